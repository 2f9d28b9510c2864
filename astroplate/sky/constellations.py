"""The constellations: their figures, and which one a direction lies in."""

from dataclasses import dataclass
from functools import cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from skyfield.constellationlib import load_constellation_map
from skyfield.positionlib import ICRF

from ..geometry import Indices, Vectors
from .bundle import load_json
from .epoch import precession
from .stars import Stars, hipparcos_stars


class Constellation(NamedTuple):
    abbreviation: str
    name: str
    #: 1 for the most prominent, 3 for the least.
    rank: int


@dataclass(frozen=True)
class Figures:
    """Lines from star to star. Serpens counts as two constellations."""

    constellations: tuple[Constellation, ...]
    #: The index of each line's constellation.
    owner: Indices
    starts: Stars
    ends: Stars


@cache
def bundled_figures() -> Figures:
    table = load_json("constellations")
    owner, starts, ends = np.array(
        [(index, *line) for index, entry in enumerate(table) for line in entry["lines"]]
    ).T
    constellations = tuple(Constellation(e["id"], e["name"], e["rank"]) for e in table)
    return Figures(constellations, owner, hipparcos_stars(starts), hipparcos_stars(ends))


def constellation_at(directions: Vectors, epoch_year: float) -> NDArray[np.str_]:
    """The IAU abbreviation for each of a list of directions on the epoch's axes."""
    return np.asarray(_boundary_map()(ICRF((directions @ precession(epoch_year)).T)))


@cache
def _boundary_map() -> Any:
    return load_constellation_map()
