"""A writer for each format. They know no part, and load only when they are used."""
