"""Structural and limited-ductility concrete walls in the report and in JSON."""
