"""The round obstacles that labels keep off: stars, and the points along lines."""

import numpy as np
from numpy.typing import ArrayLike

from ...geometry import Floats, Points
from ...geometry.arrays import floats, points
from ...geometry.point_index import PointIndex

# Up to this many are tried one by one sooner than they are sorted.
_MOST_UNSORTED = 20_000
_STRIP_MM = 2.0


class Discs:
    def __init__(self) -> None:
        self._centres, self._radii_mm = points([]), floats([])
        #: Of the first so many, with the largest radius among them.
        self._index, self._largest_mm = PointIndex(self._centres, _STRIP_MM), 0.0

    def add(self, centres: ArrayLike, radii_mm: ArrayLike) -> None:
        added = np.ravel(points(centres))
        self._centres = np.append(self._centres, added)
        self._radii_mm = np.append(self._radii_mm, np.broadcast_to(radii_mm, added.shape))

    def near(self, middle: complex, reach_mm: float) -> tuple[Points, Floats]:
        """The centres and radii of those that come within that reach."""
        centres, radii_mm = self._centres, self._radii_mm
        if len(centres) - len(self._index.at) > _MOST_UNSORTED:
            self._index, self._largest_mm = PointIndex(centres, _STRIP_MM), radii_mm.max()
        if indexed := len(self._index.at):
            around = self._index.around(middle, reach_mm + self._largest_mm)
            rows = np.append(around, np.arange(indexed, len(centres)))
            centres, radii_mm = centres[rows], radii_mm[rows]
        near = abs(centres - middle) < radii_mm + reach_mm
        return centres[near], radii_mm[near]
