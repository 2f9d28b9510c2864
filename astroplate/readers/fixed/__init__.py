"""Formats with a fixed layout, in which nothing needs guessing."""
