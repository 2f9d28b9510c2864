"""Clusters, nebulae, galaxies and the Milky Way on any face."""
