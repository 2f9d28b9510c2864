"""What the small pictures beside steps are drawn with."""

from collections.abc import Iterable, Sequence

import numpy as np
from numpy.typing import ArrayLike

from ...geometry import Arcs, Points
from ..lettering.text import SMALLEST_MM, Label, TextStyle, flush_left, wrapped
from ..model import Drawing, Frame, compose
from ..move import Move
from ..shapes import Dots, Shape, Strokes

#: The room for a picture beside a block of text.
SKETCH_WIDTH_MM = 58.0
NAME = TextStyle("name", 1.9, italic=True)
NUMERAL = TextStyle("numeral", SMALLEST_MM)
_NAME_WIDTH_MM = 19.0


def sketch(shapes: Sequence[Shape], extent: Frame | None = None) -> Drawing:
    """Without an extent it is measured, and shrunk should its names be too long for its room."""
    if extent:
        return compose({"sketch": shapes}, extent=extent)
    drawing = Drawing({"sketch": shapes}, Frame.around(*map(_spots, shapes)).grown(1))
    excess = drawing.bounds.width / SKETCH_WIDTH_MM
    return drawing.placed(Move(factor=1 / excess)) if excess > 1 else drawing


def _spots(shape: Shape) -> Points:
    if isinstance(shape, Label):
        return shape.boxes.corners()
    if isinstance(shape, Dots):
        return shape.centres
    return shape.arcs.at(shape.arcs.length * np.linspace(0, 1, 13)[:, None])


def name(text: str, at: complex = 0j, width_mm: float = _NAME_WIDTH_MM) -> Label:
    return Label(wrapped(text, NAME, width_mm), NAME, at)


def callout(text: str, spot: ArrayLike, at: complex) -> list[Shape]:
    """A name that begins at a point, with a line to the thing."""
    return [Strokes(Arcs.segments(spot, at - 0.8), "leader"), flush_left(name(text), at)]


def lines(outlines: Iterable[Arcs], move: Move, role: str = "outline") -> list[Strokes]:
    return [Strokes(move.arcs(outline), role) for outline in outlines]


def polygon(corners: Points) -> Arcs:
    return Arcs.polyline(np.append(corners, corners[0]))


def arrow(tail: complex, tip: complex) -> Strokes:
    barbs = tip + 1.4 * (tail - tip) / abs(tail - tip) * np.exp([0.5j, -0.5j])
    return Strokes(Arcs.segments([tail, *barbs], tip), "pointer-line")
