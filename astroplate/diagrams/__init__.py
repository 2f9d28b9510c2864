"""Teaching figures."""
