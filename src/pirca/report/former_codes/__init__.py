"""Former codes in the report and in JSON."""
