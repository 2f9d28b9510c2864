"""What a drawing is made of. A shape has a role; the theme decides how a role looks."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TypeAlias

import numpy as np

from ..geometry import Arcs, Boxes, Floats, Points, cut_out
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

    def around(self, boxes: Boxes) -> "Strokes":
        """The same curves, stopping short of the boxes."""
        pieces = cut_out(self.arcs, boxes)
        crumbs = pieces.length < _CRUMB_MM
        if crumbs.any():
            # Short strokes that were drawn so, such as fine ticks, stay.
            ends = np.stack([pieces.start[crumbs], pieces.end[crumbs]])
            gaps = boxes.distances(ends.ravel()).min(axis=1, initial=np.inf)
            crumbs[crumbs] = (gaps.reshape(ends.shape) < 1e-4).any(axis=0)
        return replace(self, arcs=pieces[~crumbs])


@dataclass(frozen=True)
class Dots:
    """Filled discs."""

    centres: Points
    radii_mm: Floats
    role: str
    facts: Sequence[Facts] = ()


Shape: TypeAlias = Strokes | Dots | Label
