"""Superseded rules, for comparison only. Their official texts were not available: see `values`."""
