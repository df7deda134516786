"""Reinforced masonry walls by E.070."""
