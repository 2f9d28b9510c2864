"""Carrying shapes to another place, angle or size."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..geometry import Arcs, Points
from ..geometry.arrays import points


class Move(NamedTuple):
    """Swap left and right if `mirror`, multiply by `factor` to turn and scale, then shift."""

    offset: complex = 0j
    factor: complex = 1 + 0j
    mirror: bool = False

    @property
    def scale(self) -> float:
        return abs(self.factor)

    def vectors(self, vectors: ArrayLike) -> Points:
        return points(self.factor * (-np.conj(points(vectors)) if self.mirror else points(vectors)))

    def points(self, at: ArrayLike) -> Points:
        return self.vectors(at) + self.offset

    def arcs(self, arcs: Arcs) -> Arcs:
        return Arcs(
            self.points(arcs.start),
            self.vectors(arcs.heading) / self.scale,
            arcs.curvature / (-self.scale if self.mirror else self.scale),
            arcs.length * self.scale,
            arcs.source,
        )
