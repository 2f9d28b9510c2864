"""The parts of an astrolabe: frozen options in, a drawing out."""
