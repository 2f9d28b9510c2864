"""The constellations: their figures, and which one a direction lies in."""

from collections.abc import Mapping, Sequence
from dataclasses import field, replace
from functools import cache
from itertools import pairwise
from types import SimpleNamespace
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from skyfield.constellationlib import load_constellation_map

from ...frozen import frozen
from ...geometry import Flags, Indices, Vectors, direction, lon_lat_deg
from ...geometry.arrays import unit
from ..bundle import load_json
from ..epoch import precession
from .table import Stars, hipparcos_stars

# B1875.0
_BORDER_EPOCH_YEAR = 1875.0014


class Constellation(NamedTuple):
    abbreviation: str
    #: Empty for a figure that its culture's files only number.
    name: str
    #: 1 for the most prominent, 3 for the least.
    rank: int
    #: Transliterated or in English, for when the fonts lack the letters of `name`.
    other_names: Sequence[str] = ()
    #: Other cultures' figures have no borders, and their abbreviations are only keys.
    is_iau: bool = True


@frozen
class Figures:
    """Lines from star to star. Serpens counts as two constellations."""

    constellations: tuple[Constellation, ...]
    #: The index of each line's constellation.
    owner: Indices
    starts: Stars
    ends: Stars
    #: The figures that are a single star, by their index.
    lone_stars: Mapping[int, Stars] = field(default_factory=dict)
    #: A culture's names for each star, the best first, by the star's id.
    star_names: Mapping[str, Sequence[str]] = field(default_factory=dict)
    #: Whether the stars that it does not name keep their usual names.
    keeps_usual_names: bool = True

    def only(self, lines: Flags) -> "Figures":
        return replace(
            self, owner=self.owner[lines], starts=self.starts[lines], ends=self.ends[lines]
        )

    def hearts(self, epoch_year: float) -> Vectors:
        """Where each figure's light is centred: for Ursa Major, the Plough."""
        sums = np.zeros((len(self.constellations), 3))
        for stars in (self.starts, self.ends):
            np.add.at(
                sums, self.owner, stars.directions(epoch_year) * 10 ** (-0.3 * stars.mag[:, None])
            )
        for index, star in self.lone_stars.items():
            sums[index] = star.directions(epoch_year)[0]
        # A figure without stars is put anywhere.
        return unit(np.where(sums.any(axis=1, keepdims=True), sums, 1))


@cache
def bundled_figures() -> Figures:
    return load_figures("constellations")


def load_figures(name: str) -> Figures:
    table = load_json(name)
    owner, starts, ends = np.array(
        [(index, *line) for index, entry in enumerate(table) for line in entry["lines"]]
    ).T
    constellations = tuple(Constellation(e["id"], e["name"], e["rank"]) for e in table)
    return Figures(constellations, owner, hipparcos_stars(starts), hipparcos_stars(ends))


@cache
def border_edges() -> tuple[Vectors, Indices, list[list[str]]]:
    """Each edge's start, middle and end (J2000), its border's index, and whom each border parts.

    The borders follow the parallels and meridians of 1875, not great circles.
    """
    table = load_json("borders")
    lines = [(index, line) for index, border in enumerate(table) for line in border["lines"]]
    owner = np.array([index for index, line in lines for _ in line[1:]])
    ends = direction(*np.array([pair for _, line in lines for pair in pairwise(line)]).T)
    to_1875 = precession(_BORDER_EPOCH_YEAR)
    ra_deg, dec_deg = lon_lat_deg(ends @ to_1875.T)
    step_deg = (ra_deg[1] - ra_deg[0] + 180) % 360 - 180
    middle = direction(ra_deg[0] + step_deg / 2, dec_deg.mean(axis=0)) @ to_1875
    return np.stack([ends[0], middle, ends[1]]), owner, [border["between"] for border in table]


class _Positions(NamedTuple):
    """All that the map asks of a position. Skyfield's own class is slow to load and to use."""

    j2000: Vectors

    def radec(self, epoch: Any) -> tuple[SimpleNamespace, SimpleNamespace, None]:
        ra_deg, dec_deg = lon_lat_deg(self.j2000 @ epoch.M.T)
        return SimpleNamespace(hours=ra_deg / 15), SimpleNamespace(degrees=dec_deg), None


def constellation_at(directions: Vectors, epoch_year: float) -> NDArray[np.str_]:
    """The IAU abbreviation for each of a list of directions on the epoch's axes."""
    return np.asarray(_boundary_map()(_Positions(directions @ precession(epoch_year))))


@cache
def _boundary_map() -> Any:
    return load_constellation_map()
