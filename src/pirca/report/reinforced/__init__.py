"""Reinforced in the report and in JSON."""
