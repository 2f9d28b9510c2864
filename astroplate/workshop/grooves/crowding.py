"""Which steps of lines crowd each other: those that run side by side, but not those that cross."""

import math
from collections.abc import Iterator

import numpy as np

from ...frozen import frozen
from ...geometry import Floats, Indices, Points
from ...geometry.batches import batches
from ...geometry.point_index import PointIndex

# The sine of the widest angle at which two lines still count as side by side.
_ALONGSIDE = 0.25
# Lines that are closer than this are the same line.
_SAME_MM = 0.03


@frozen
class Crowding:
    #: For each step, the widest nozzle at which it would have room. Infinite if it has room.
    fitting_mm: Floats
    #: Whether most of the crowding is by grooves that these steps all but follow.
    in_other_grooves: bool


@frozen
class Steps:
    """Short pieces of lines."""

    middles: Points
    headings: Points
    curvatures: Floats
    lengths_mm: Floats
    #: A curve does not crowd itself.
    curves: Indices
    #: Half its groove and half the wall beside it.
    shares_mm: Floats
    nozzle_mm: float

    def crowding(self, own: Indices, earlier: Indices) -> Crowding:
        """Of some steps, by each other and by the earlier ones.

        Close lines make tens of millions of pairs, so only their tally is kept.
        """
        is_own = np.zeros(len(self.middles), dtype=bool)
        is_own[own] = True
        fitting_mm, median = np.full(len(is_own), np.inf), _MedianTest(self.nozzle_mm / 4)
        for asking, among in ((own, np.append(own, earlier)), (earlier, own)):
            for one, other, pair_mm in self._pairs(asking, among):
                for step in (one, other):
                    np.minimum.at(fitting_mm, step, pair_mm)
                    median.add(pair_mm[is_own[step]])
        return Crowding(fitting_mm[own], median.is_below)

    def _pairs(self, asking: Indices, among: Indices) -> Iterator[tuple[Indices, Indices, Floats]]:
        """In batches, steps that crowd each other, and the widest nozzle where they would not."""
        index = PointIndex(self.middles[among], 2 * self.nozzle_mm)
        widest_mm = self.shares_mm.max()
        for part in batches(len(asking)):
            some = asking[part]
            # Each step is paired with those whose middles lie beside it.
            reach = abs(self.headings[some].real) + 1j * abs(self.headings[some].imag)
            aside_mm = self.shares_mm[some] + widest_mm
            reach = reach * self.lengths_mm[some] / 2 + 1j * reach.conj() * aside_mm
            for box, row in index.in_boxes(self.middles[some], reach):
                yield self._too_close(some[box], among[row])

    def _too_close(self, own: Indices, other: Indices) -> tuple[Indices, Indices, Floats]:
        turn = self.headings[other] * self.headings[own].conj()
        alongside = (self.curves[own] != self.curves[other]) & (abs(turn.imag) < _ALONGSIDE)
        own, other = own[alongside], other[alongside]
        offset = (self.middles[other] - self.middles[own]) * self.headings[own].conj()
        apart_mm = abs(offset.imag - self.curvatures[own] * offset.real**2 / 2)
        need_mm = self.shares_mm[own] + self.shares_mm[other]
        beside = abs(offset.real) <= 0.55 * self.lengths_mm[own]
        close = beside & (apart_mm > _SAME_MM) & (apart_mm < need_mm - 1e-6)
        return own[close], other[close], (self.nozzle_mm * apart_mm / need_mm)[close]


class _MedianTest:
    """Whether a median is below a bound, without keeping the values."""

    def __init__(self, bound: float) -> None:
        self._bound, self._more_below = bound, 0
        self._next_below, self._next_above = -math.inf, math.inf

    def add(self, values: Floats) -> None:
        below = values < self._bound
        self._more_below += 2 * int(below.sum()) - len(values)
        self._next_below = float(values[below].max(initial=self._next_below))
        self._next_above = float(values[~below].min(initial=self._next_above))

    @property
    def is_below(self) -> bool:
        if self._more_below:
            return self._more_below > 0
        return (self._next_below + self._next_above) / 2 < self._bound
