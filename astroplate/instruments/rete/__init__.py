"""The rete: the turning sky, on film or pierced."""
