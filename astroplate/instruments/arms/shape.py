"""The shape and scales that the rule and the alidade share.

Both lie level, with their reading edge on the line through the pivot.
"""

from collections.abc import Callable, Sequence

import numpy as np

from ...drawing.lettering.text import SMALLEST_MM, Label, TextStyle
from ...drawing.model import Frame
from ...drawing.scales import Division, Span, marks, ticks
from ...drawing.shapes import Shape
from ...frozen import frozen
from ...geometry import Arcs, Boxes, Floats, Points
from ...geometry.arrays import floats, points
from ...language.words import Words

WIDTH_MM, _HUB_RADIUS_MM = 7.0, 8.0
# The width of a pointed arm's tip, as a share of the arm's.
_TIP = 0.36
_NUMERAL = TextStyle("numeral", SMALLEST_MM)


@frozen
class Arms:
    """A hub with two arms. The right one lies under the reading line."""

    #: "straight" or "counterchanged".
    shape: str
    length_mm: float
    size: float
    words: Words

    @property
    def hub_mm(self) -> float:
        return min(_HUB_RADIUS_MM * self.size, self.length_mm / 4)

    @property
    def width_mm(self) -> float:
        return self.hub_mm * WIDTH_MM / _HUB_RADIUS_MM

    @property
    def extent(self) -> Frame:
        return Frame(-self.length_mm, -self.hub_mm, self.length_mm, self.hub_mm)

    def on_left(self, on_right: Points) -> Points:
        """The left arm is the right one mirrored, or if counterchanged, turned half way round."""
        return points(-on_right.conj() if self.shape == "straight" else -on_right)

    def outline(self, tip: Points) -> Arcs:
        """`tip` ends the right arm from back to reading edge: corner, via, corner and so on."""
        hub_mm, width_mm = self.hub_mm, self.width_mm
        root = complex(np.sqrt(hub_mm**2 - width_mm**2), -width_mm)
        right = np.concatenate([[root, (root + tip[0]) / 2], tip, [(tip[-1] + hub_mm) / 2, hub_mm]])
        left = self.on_left(right)
        # Between the arms the outline follows the hub.
        over = 1j * hub_mm
        corners = np.concatenate(
            [right, [over], left[::-1] if self.shape == "straight" else left, [-over, root]]
        )
        return Arcs.chained([Arcs.through(corners[:-1:2], corners[1::2], corners[2::2])])

    def cover(self, *, blunt: bool) -> Boxes:
        """Nearly what the arms hide. A pointed one narrows in steps."""
        width_mm = self.width_mm * floats([1] if blunt else [1, 0.88, 0.74, 0.6, 0.47, _TIP])
        length_mm = self.length_mm - self.width_mm * floats(
            [0] if blunt else [2.05, 1.75, 1.53, 1.33, 1.05, 0]
        )
        centres = points((length_mm - 1j * width_mm) / 2)
        both = np.append(centres, self.on_left(centres))
        return Boxes.of(both, 1, np.tile(length_mm, 2), np.tile(width_mm, 2))

    def pointed_outline(self) -> Arcs:
        """An ogee narrows each end to a square tip, on one side of the reading edge."""
        ogee = [-2.4 - 1j, -1.95 - 0.92j, -1.55 - 0.68j, -1.15 - 0.44j, -0.7 - 1j * _TIP]
        tip = [-0.35 - 1j * _TIP, -1j * _TIP, -0.5j * _TIP, 0]
        return self.outline(self.length_mm + self.width_mm * points([*ogee, *tip]))

    def scales(
        self,
        radius_mm: Callable[[Floats], Floats],
        span: Span,
        intervals: Sequence[float],
        fact: str,
        *,
        signed: bool = True,
    ) -> list[Shape]:
        """The same scale along the reading edge of each arm, where that is clear of the hub."""
        size, shapes = self.size, list[Shape]()
        values = marks(intervals[-1], *span)
        values = values[radius_mm(values) > self.hub_mm + 0.5 * size]
        if len(values) < 2:
            return shapes
        span = (values.min(), values.max() + intervals[-1] / 2)
        lengths = zip(
            intervals, (2.3, 1.7, 1.1), ("major-tick", "minor-tick", "minor-tick"), strict=True
        )
        divisions = [
            Division(interval, length_mm * size, role) for interval, length_mm, role in lengths
        ]
        for place in (points, self.on_left):

            def track(
                values: Floats, place: Callable[[Points], Points] = place
            ) -> tuple[Points, Points]:
                return place(points(radius_mm(values))), place(np.full(len(values), -1j))

            shapes += ticks(track, span, divisions, fact)
            shapes += self._numerals(radius_mm, marks(intervals[0], *span), place, signed)
        return shapes

    def _numerals(
        self,
        radius_mm: Callable[[Floats], Floats],
        values: Floats,
        place: Callable[[Points], Points],
        signed: bool,
    ) -> list[Label]:
        style = _NUMERAL.scaled(self.size)
        if self.width_mm < 5.5 * self.size:
            return []
        room_mm = Label("+80", style).width_mm + 0.6 * self.size
        for stride in (1, 2, 3):
            chosen = values[np.round(values / abs(np.diff(values)).min(initial=10)) % stride == 0]
            if abs(np.diff(radius_mm(chosen))).min(initial=np.inf) >= room_mm:
                chosen = chosen[radius_mm(chosen) < self.length_mm - 1.8 * self.width_mm]
                spots = place(points(radius_mm(chosen) - 3.9j * self.size)).tolist()
                return [
                    self.label(self.words.number(v, signed=signed), style, at)
                    for v, at in zip(chosen, spots, strict=True)
                ]
        return []

    def label(self, text: str, style: TextStyle, at: complex) -> Label:
        """Lettering with its top to the reading edge."""
        return Label(text, style, at, 1 if at.imag < 0 else -1)
