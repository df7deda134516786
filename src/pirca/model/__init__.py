"""The building as its file describes it, and its geometry. No code rules."""
