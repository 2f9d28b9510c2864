"""The pierced rete. It needs shapely, which is slow to load."""
