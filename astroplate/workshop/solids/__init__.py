"""Pieces as meshes for a 3D printer."""
