"""From what was made to its files: the table of formats, rendering and saving."""
