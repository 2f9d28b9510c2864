"""Dates, clocks and the Earth's turning."""
