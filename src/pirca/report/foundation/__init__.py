"""Footings and rafts in the report and in JSON."""
