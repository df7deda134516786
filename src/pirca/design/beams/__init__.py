"""Beams, lintels and coupling beams by E.060."""
