"""The plate: one latitude's sky, drawn or as a table."""
