"""Lines of which lettering may hide only a small share."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ...geometry import Arcs, Boxes, Flags, Floats, Indices, Points
from ...geometry.arrays import floats, points

_STEP_MM = 0.25


class ProtectedLines(NamedTuple):
    """Curves as short pieces."""

    middles: Points
    lengths_mm: Floats
    curves: Indices
    #: How much more of each curve may be hidden.
    spare_mm: Floats

    @staticmethod
    def none() -> "ProtectedLines":
        return ProtectedLines(points([]), floats([]), np.empty(0, np.intp), floats([]))

    def adding(self, arcs: Arcs, share: ArrayLike) -> "ProtectedLines":
        pieces = arcs.divided(arcs.length / _STEP_MM)
        return ProtectedLines(
            np.append(self.middles, pieces.at(pieces.length / 2)),
            np.append(self.lengths_mm, pieces.length),
            np.append(self.curves, pieces.source + len(self.spare_mm)),
            np.append(self.spare_mm, floats(share) * np.bincount(arcs.source, arcs.length)),
        )

    def _under(self, boxes: Boxes) -> tuple[Indices, Indices]:
        """The pairs of a piece and a box that hides it."""
        x, y, at = boxes.centre.real, boxes.centre.imag, self.middles
        width, height = boxes.half_width + _STEP_MM, boxes.half_height + _STEP_MM
        cosine, sine = abs(boxes.axis.real), abs(boxes.axis.imag)
        across, up = width * cosine + height * sine, width * sine + height * cosine
        near = ((at.real > (x - across).min()) & (at.real < (x + across).max())).nonzero()[0]
        heights = at.imag[near]
        near = near[(heights > (y - up).min()) & (heights < (y + up).max())]
        if not len(near):
            return near, near
        local = (at[near, None] - boxes.centre) * boxes.axis.conj()
        within = abs(local.imag) < boxes.half_height + _STEP_MM / 2
        piece, box = np.nonzero(within & (abs(local.real) < boxes.half_width + _STEP_MM / 2))
        return near[piece], box

    def clear_of(self, boxes: Boxes) -> Flags:
        """Which boxes hide nothing."""
        if not len(self.middles):
            return np.ones(len(boxes), dtype=bool)
        return np.asarray(np.bincount(self._under(boxes)[1], minlength=len(boxes)) == 0)

    def can_spare(self, boxes: Boxes, each: int) -> Flags:
        """For each label of `each` boxes, whether every curve can spare what it would hide."""
        if not len(self.middles):
            return np.ones(len(boxes) // each, dtype=bool)
        piece, box = self._under(boxes)
        spared = np.ones(len(boxes) // each, dtype=bool)
        if len(piece):
            label, curve = box // each, self.curves[piece]
            pair = label * len(self.spare_mm) + curve
            hidden_mm = np.bincount(pair, self.lengths_mm[piece])[pair]
            spared[label[hidden_mm > self.spare_mm[curve]]] = False
        return spared

    def less(self, boxes: Boxes) -> "ProtectedLines":
        if not len(self.middles) or not len(boxes):
            return self
        piece = self._under(boxes)[0]
        if not len(piece):
            return self
        hidden_mm = np.bincount(self.curves[piece], self.lengths_mm[piece], len(self.spare_mm))
        return self._replace(spare_mm=np.maximum(self.spare_mm - hidden_mm, 0))
