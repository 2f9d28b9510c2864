"""Finding room for labels among lines, dots and each other."""
