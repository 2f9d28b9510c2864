"""The plate of horizons."""
