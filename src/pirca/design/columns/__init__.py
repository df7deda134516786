"""Listed columns and their joints by E.060."""
