"""What a drawing is made of. A shape has a role; the theme decides how a role looks."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TypeAlias

import numpy as np

from ..geometry import Arcs, Boxes, Floats, Points, cut_out
from .move import Move
from .text import Label

#: What a curve or dot stands for, such as {"alt": 30}. It becomes data-alt in SVG.
Facts: TypeAlias = Mapping[str, float | str]

# Between two labels, a shorter piece of line reads as a speck of dirt.
_CRUMB_MM = 0.7


@dataclass(frozen=True)
class Strokes:
    """Curves of one role. Arcs with the same `source` are one curve, with ``facts[source]``."""

    arcs: Arcs
    role: str
    facts: Sequence[Facts] = ()
    #: How much heavier than the theme's its pen is.
    weight: float = 1.0
    #: False for chains of arcs that only follow a curve.
    circular: bool = True
    #: Whether each curve is a closed outline, to be filled instead of traced.
    filled: bool = False
    #: Whether each curve ends where it began, and is to be joined there.
    closed: bool = False

    def around(self, boxes: Boxes) -> "Strokes":
        """The same curves, stopping short of the boxes."""
        pieces = self.arcs if self.filled else cut_out(self.arcs, boxes)
        if pieces is self.arcs:
            return self
        crumbs = (pieces.length < _CRUMB_MM) & self.circular
        if crumbs.any():
            # Short strokes that were drawn so, such as fine ticks, stay.
            ends = np.stack([pieces.start[crumbs], pieces.end[crumbs]])
            gaps = boxes.distances(ends.ravel()).min(axis=1, initial=np.inf)
            crumbs[crumbs] = (gaps.reshape(ends.shape) < 1e-4).any(axis=0)
        return replace(self, arcs=pieces[~crumbs])

    def placed(self, move: Move) -> "Strokes":
        return replace(self, arcs=move.arcs(self.arcs), weight=self.weight * move.scale)


@dataclass(frozen=True)
class Dots:
    """Filled discs."""

    centres: Points
    radii_mm: Floats
    role: str
    facts: Sequence[Facts] = ()

    def placed(self, move: Move) -> "Dots":
        return replace(self, centres=move.points(self.centres), radii_mm=self.radii_mm * move.scale)


Shape: TypeAlias = Strokes | Dots | Label


def facts(name: str, values: Floats) -> list[Facts]:
    """One number for each curve."""
    return [{name: value} for value in values.astype(float).tolist()]
