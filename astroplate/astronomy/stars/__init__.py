"""The bundled stars, and the figures that they make."""
