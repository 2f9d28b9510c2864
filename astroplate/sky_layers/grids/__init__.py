"""The circles of the sky, with their numerals and names."""
