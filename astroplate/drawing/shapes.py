"""What a drawing is made of. A shape has a role; the theme decides how a role looks."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import TypeAlias, TypeGuard

import numpy as np

from ..frozen import frozen
from ..geometry import Arcs, Boxes, Floats, Points, cut_out
from .lettering.text import Label
from .move import Move

#: What a curve or dot stands for, such as {"alt": 30}. It becomes data-alt in SVG.
Facts: TypeAlias = Mapping[str, float | str]

# Between two labels, a shorter piece of line reads as a speck of dirt.
_CRUMB_MM = 0.7


@frozen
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
    #: Whether each is a tick, which is read at its start and so is useless without it.
    rooted: bool = False
    #: The curves as they were before lettering made gaps in them.
    whole: Arcs | None = None

    def placed(self, move: Move) -> "Strokes":
        return replace(self, arcs=move.arcs(self.arcs), weight=self.weight * move.scale, whole=None)


@frozen
class Dots:
    """Filled discs."""

    centres: Points
    radii_mm: Floats
    role: str
    facts: Sequence[Facts] = ()

    def placed(self, move: Move) -> "Dots":
        return replace(self, centres=move.points(self.centres), radii_mm=self.radii_mm * move.scale)


Shape: TypeAlias = Strokes | Dots | Label


def trimmed(
    layers: Mapping[str, Sequence[Shape]], trim: Callable[[Arcs], Arcs]
) -> dict[str, list[Shape]]:
    """The layers with what `trim` leaves of their lines. All at once is several times quicker."""
    lines = [s for shapes in layers.values() for s in shapes if _is_line(s)]
    left = iter(_trimmed_together(lines, trim) if lines else ())
    return {
        name: [next(left) if _is_line(s) else s for s in shapes] for name, shapes in layers.items()
    }


def stopped_short(layers: Mapping[str, Sequence[Shape]], boxes: Boxes) -> dict[str, list[Shape]]:
    """The same layers, with their lines stopping short of the boxes."""
    lines = [s for shapes in layers.values() for s in shapes if _is_line(s)]
    counts = [len(s.arcs) for s in lines]
    circular = np.repeat([s.circular for s in lines], counts)
    rooted = np.repeat([s.rooted for s in lines], counts)

    def trim(whole: Arcs) -> Arcs:
        pieces = cut_out(whole, boxes)
        # Short strokes that were drawn so, such as fine ticks, stay.
        crumbs = pieces.length < np.minimum(whole.length[pieces.source] - 1e-9, _CRUMB_MM)
        uprooted = rooted[pieces.source] & (abs(pieces.start - whole.start[pieces.source]) > 1e-6)
        return pieces[~((crumbs & circular[pieces.source]) | uprooted)]

    return trimmed(layers, trim)


def _is_line(shape: Shape) -> TypeGuard[Strokes]:
    return isinstance(shape, Strokes) and not shape.filled


def _trimmed_together(lines: Sequence[Strokes], trim: Callable[[Arcs], Arcs]) -> list[Strokes]:
    whole = Arcs.joined([strokes.arcs for strokes in lines])
    pieces = trim(replace(whole, source=np.arange(len(whole))))
    owner = np.repeat(np.arange(len(lines)), [len(s.arcs) for s in lines])[pieces.source]
    pieces = replace(pieces, source=whole.source[pieces.source])
    return [replace(strokes, arcs=pieces[owner == index]) for index, strokes in enumerate(lines)]


def facts(name: str, values: Floats) -> list[Facts]:
    """One number for each curve."""
    return [{name: value} for value in values.astype(float).tolist()]
