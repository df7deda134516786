"""Coupling in the report and in JSON."""
