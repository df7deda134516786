"""Coupled masonry walls and their mechanism by E.070."""
