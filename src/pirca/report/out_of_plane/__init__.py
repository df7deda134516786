"""Out of plane in the report and in JSON."""
