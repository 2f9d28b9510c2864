"""From cells to columns with a meaning."""
