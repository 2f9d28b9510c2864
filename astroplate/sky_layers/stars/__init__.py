"""Stars on any face: which, how large, and their names."""
