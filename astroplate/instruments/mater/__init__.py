"""The mater: the astrolabe's body."""
