"""Structural and limited-ductility concrete walls by E.060."""
