"""Cross check in the report and in JSON."""
