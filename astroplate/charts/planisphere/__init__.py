"""The planisphere: a star wheel in a sleeve."""
