"""Infills in frames by E.070."""
