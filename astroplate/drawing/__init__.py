"""A drawing in millimetres: shapes with roles, lettering, scales and label placement."""
