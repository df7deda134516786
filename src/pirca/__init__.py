"""Earthquake analysis and design of housing under Peru's building code."""
