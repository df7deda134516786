"""Infills in the report and in JSON."""
