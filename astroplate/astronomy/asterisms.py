"""Familiar patterns that are not constellations, such as the Big Dipper."""

from functools import cache

import numpy as np

from .bundle import load_json
from .constellations import Constellation, Figures
from .stars import hipparcos_stars


@cache
def asterisms() -> Figures:
    """Their ids, such as "big-dipper", stand where constellations have abbreviations."""
    table = load_json("asterisms")
    owner, starts, ends = np.array(
        [(index, *line) for index, entry in enumerate(table) for line in entry["lines"]]
    ).T
    patterns = tuple(Constellation(entry["id"], entry["name"], entry["rank"]) for entry in table)
    return Figures(patterns, owner, hipparcos_stars(starts), hipparcos_stars(ends))
