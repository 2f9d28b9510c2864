"""Users' files, read into the same star table as the bundled one."""
