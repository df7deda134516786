"""The chapters of the memoria, one a module. Each gives its sections, or none where it does not apply."""
