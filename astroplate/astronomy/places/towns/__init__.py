"""Finding a bundled town, by its name or by coordinates near it."""
