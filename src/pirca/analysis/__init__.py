"""From a building to its loads, its model and the forces in its members."""
