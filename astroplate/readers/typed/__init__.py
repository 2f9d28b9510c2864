"""Lists of names as people type them."""
