"""Clusters, nebulae, galaxies and the Milky Way."""
