"""Figures and asterisms on any face, and their names."""
