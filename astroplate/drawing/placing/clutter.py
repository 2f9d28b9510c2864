"""What a label may cover, but would rather not."""

import math
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike

from ...geometry import Boxes, Flags, Floats, Indices, Points
from ...geometry.arrays import floats

_MOST_CELLS = 1500
# Trying a spot against a box costs about as much as summing a cell. So does a call, for this many.
_CELLS_PER_CALL = 6000


class Clutter:
    """Costs at spots within a radius of the origin, mapped in square cells."""

    def __init__(self, radius_mm: float, grain_mm: float) -> None:
        self._radius_mm = radius_mm
        self._cells = min(math.ceil(2 * radius_mm / grain_mm), _MOST_CELLS)
        self._spots, self._costs = np.empty((2, 0), np.intp), floats([])
        self._sums: Floats | None = None
        #: How much more work is done spot by spot, before a table of sums is worth making.
        self._patience = self._cells**2 // 2

    def add(self, spots: Points, costs: ArrayLike) -> None:
        cells = self._cell(np.array([spots.real, spots.imag]))
        self._spots = np.append(self._spots, cells, axis=1)
        self._costs = np.append(self._costs, np.broadcast_to(floats(costs), spots.shape))
        self._sums = None

    def under(self, boxes: Boxes, margin_mm: float) -> Floats:
        """The cost in each box's upright bounds."""
        if not len(self._costs) or not len(boxes):
            return np.zeros(len(boxes))
        middle = np.array([boxes.centre.real, boxes.centre.imag])
        turn = abs(np.array([boxes.axis.real, boxes.axis.imag]))
        half = turn * (boxes.half_width + margin_mm) + turn[::-1] * (boxes.half_height + margin_mm)
        first, last = self._cell(np.array([middle - half, middle + half]))
        if self._sums is None and self._patience > 0:
            around = first.min(axis=1, keepdims=True), last.max(axis=1, keepdims=True)
            near = np.flatnonzero(_between(self._spots, *around))
            self._patience -= _CELLS_PER_CALL + len(self._costs) + len(near) * len(boxes)
            if self._patience > 0:
                inside = _between(self._spots[:, near, None], first[:, None], last[:, None])
                return floats(self._costs[near] @ inside)
        (left, low), (right, high), sums = first, last + 1, self._summed_areas()
        return floats(sums[right, high] - sums[left, high] - sums[right, low] + sums[left, low])

    def _cell(self, position_mm: Floats) -> Indices:
        across = (position_mm / self._radius_mm + 1) / 2 * self._cells
        return np.minimum(np.maximum(across, 0), self._cells - 1).astype(np.intp)

    def _summed_areas(self) -> Floats:
        if self._sums is None:
            grid = np.zeros((self._cells + 1, self._cells + 1))
            np.add.at(grid, tuple(self._spots + 1), self._costs)
            # Row by row, because numpy's cumsum down the columns is several times slower.
            for above, row in pairwise(grid):
                row += above
            self._sums = grid.cumsum(axis=1, out=grid)
        return self._sums


def _between(cells: Indices, first: Indices, last: Indices) -> Flags:
    across, up = (cells >= first) & (cells <= last)
    return np.asarray(across & up)
