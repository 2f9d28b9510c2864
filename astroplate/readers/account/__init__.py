"""How a file was understood, as data."""
