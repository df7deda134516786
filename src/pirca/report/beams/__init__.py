"""Beams, lintels and coupling beams in the report and in JSON."""
