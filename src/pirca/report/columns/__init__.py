"""Listed columns and their joints in the report and in JSON."""
