"""Masonry loaded out of its plane by E.070."""
