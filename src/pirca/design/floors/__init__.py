"""Slabs and stairs by E.060."""
