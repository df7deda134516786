"""Footings and rafts by E.050 and E.060."""
