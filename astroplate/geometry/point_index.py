"""Finding the points near a place without looking at them all.

Shapely's tree does that too, but it is slow to load and takes ten times the memory.
"""

from collections.abc import Iterator

import numpy as np

from .arrays import Floats, Indices, Points, points
from .batches import batches, uneven_batches


class PointIndex:
    """Points sorted into level strips, and from left to right in each."""

    def __init__(self, at: Points, strip_mm: float) -> None:
        self.at, self._strip_mm = at, strip_mm
        # Complex numbers sort by their real part first.
        keys = at.imag // strip_mm + 1j * at.real
        self._rows = np.argsort(keys)
        self._keys, self._sorted = keys[self._rows], at[self._rows]

    def around(self, middle: complex, reach_mm: float) -> Indices:
        """In order, the rows of all within that reach, and of some a little further off."""
        _, firsts, counts = self._runs(np.array([middle]), np.array([reach_mm * (1 + 1j)]))
        return np.sort(self._rows[_spread(firsts, counts)])

    def counts(self, middles: Points, reach_mm: Floats | float) -> Indices:
        """How many are nearer than that to each."""
        counts, each_mm = np.zeros(len(middles), np.intp), np.full(len(middles), reach_mm)
        for box, place in self._candidates(middles, points(each_mm * (1 + 1j))):
            near = abs(self._sorted[place] - middles[box]) < each_mm[box]
            counts += np.bincount(box[near], minlength=len(middles))
        return counts

    def in_boxes(self, middles: Points, corners: Points) -> Iterator[tuple[Indices, Indices]]:
        """In batches, each pair of an upright box and a row in it.

        A box is given by its middle, and the way from there to its upper right corner.
        """
        for box, place in self._candidates(middles, corners):
            y_mm, middle_mm = self._sorted.imag[place], middles.imag[box]
            half_mm = corners.imag[box]
            inside = (y_mm >= middle_mm - half_mm) & (y_mm <= middle_mm + half_mm)
            yield box[inside], self._rows[place[inside]]

    def _candidates(self, middles: Points, corners: Points) -> Iterator[tuple[Indices, Indices]]:
        for part in batches(len(middles)):
            box, firsts, counts = self._runs(middles[part], corners[part])
            for runs in uneven_batches(counts):
                boxes = np.repeat(box[runs] + part.start, counts[runs])
                yield boxes, _spread(firsts[runs], counts[runs])

    def _runs(self, middles: Points, corners: Points) -> tuple[Indices, Indices, Indices]:
        """For each strip that a box meets: the box, and the first and count of its points."""
        low, high = middles - corners, middles + corners
        bottom, top = ((end.imag // self._strip_mm).astype(np.intp) for end in (low, high))
        box = np.repeat(np.arange(len(middles)), top - bottom + 1)
        strips = _spread(bottom, top - bottom + 1)
        firsts = np.searchsorted(self._keys, strips + 1j * low.real[box])
        ends = np.searchsorted(self._keys, strips + 1j * high.real[box], "right")
        return box, firsts, ends - firsts


def _spread(firsts: Indices, counts: Indices) -> Indices:
    """The ranges with those starts and lengths, one after another."""
    return np.arange(counts.sum()) + np.repeat(firsts - np.cumsum(counts) + counts, counts)
