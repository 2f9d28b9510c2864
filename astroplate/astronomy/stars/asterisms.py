"""Familiar patterns that are not constellations, such as the Big Dipper."""

from functools import cache

from .constellations import Figures, load_figures


@cache
def asterisms() -> Figures:
    """Their ids, such as "big-dipper", stand where constellations have abbreviations."""
    return load_figures("asterisms")
