"""Slabs and stairs in the report and in JSON."""
