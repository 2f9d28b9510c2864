"""The paper alidade's sights. Each folds up like the end of a box.

The arm widens beyond the rim to a floor, and the vane is hinged across all of it. A cheek on each
side of the vane has a foot, and with the feet glued to the floor the vane can only stand square.
"""

import numpy as np

from ...drawing.shapes import Shape, Strokes
from ...frozen import frozen
from ...geometry import Arcs, Floats, Points
from ...geometry.arrays import points
from .shape import Arms

# In widths of the arm.
_FLOOR, _HEIGHT, _CHEEK, _FOOT = 1.15, 1.8, 1.3, 0.8
_HOLE_HEIGHT, _HOLE_RADIUS = 1.0, 1 / 7


@frozen
class Sights:
    """Points are those of the right-hand sight as it is printed."""

    arms: Arms

    @property
    def fold_mm(self) -> float:
        return self.arms.length_mm + _FLOOR * self.arms.width_mm

    @property
    def reach_mm(self) -> float:
        return self.fold_mm + _HEIGHT * self.arms.width_mm

    @property
    def half_width_mm(self) -> float:
        """Across the cheeks."""
        return (1 + _FLOOR) * self.arms.width_mm

    @property
    def hole(self) -> complex:
        return self.fold_mm + _HOLE_HEIGHT * self.arms.width_mm

    @property
    def hole_radius_mm(self) -> float:
        return _HOLE_RADIUS * self.arms.width_mm

    @property
    def floor(self) -> Points:
        """Counter-clockwise from the arm's back to its reading edge."""
        return self._at(-_FLOOR - 1j, -1j, 1j, -_FLOOR + 1j, -_FLOOR)

    @property
    def vane(self) -> Points:
        shoulder = (_CHEEK - 1j, _HEIGHT - 0.5j)
        return self._at(-1j, *shoulder, *np.conj(shoulder[::-1]), 1j)

    @property
    def cheek(self) -> Points:
        """The upper one. Its right angle comes first."""
        return self._at(1j, _CHEEK + 1j, 1j * (1 + _FLOOR))

    @property
    def foot(self) -> Points:
        """The upper one. It slopes away from the floor, to let scissors in."""
        return self._at(1j * (1 + _FLOOR), -_FOOT + 1j * (1 + _FLOOR), -_FOOT + 1.4j, 1j)

    @property
    def flaps(self) -> Points:
        """Around all that folds up, from one end of the hinge to the other."""
        return points(np.concatenate([self.foot[::-1].conj(), self.vane[1:-1], self.foot]))

    def flat_outline(self) -> Arcs:
        return self._outline(np.concatenate([self.floor[:1], self.flaps, self.floor[-2:]]))

    def folded_outline(self) -> Arcs:
        return self._outline(self.floor)

    def marks(self) -> list[Strokes]:
        """What must not be glued to the card, the folds and the holes."""
        hinge, side = points([self.cheek[2].conjugate(), self.cheek[2]]), self.cheek[:2]
        shaded = self._on_both(np.append(self.flaps, self.flaps[0]))
        sides = np.concatenate([self._on_both(side), self._on_both(side.conj())])
        holes = Arcs.rings(self._on_both(points(self.hole)), self.hole_radius_mm)
        return [
            *(
                Strokes(Arcs.polyline(s), "no-glue", [{"id": "no-glue"}], filled=True)
                for s in shaded
            ),
            Strokes(Arcs.segments(*self._on_both(hinge).T), "fold", [{"id": "fold"}] * 2),
            Strokes(Arcs.segments(*sides.T), "fold", [{"id": "cheek-fold"}] * 4),
            Strokes(holes, "mark", [{"id": "sight"}] * 2),
        ]

    def standing(self, printed: Points) -> Floats:
        """Where each point goes: how far back from the hinge, how far across, and how far up."""
        half_mm, beyond_mm = self.arms.width_mm, printed.real - self.fold_mm
        aside_mm = np.maximum(abs(printed.imag) - half_mm, 0)
        short_mm = np.maximum(-beyond_mm, 0)
        on_foot = (aside_mm > 0) & (short_mm > 0)
        back_mm = np.where(aside_mm > 0, aside_mm, short_mm)
        across_mm = np.where(on_foot, half_mm - short_mm, np.minimum(abs(printed.imag), half_mm))
        return np.stack([back_mm, np.sign(printed.imag) * across_mm, np.maximum(beyond_mm, 0)], 1)

    def from_above(self) -> list[Shape]:
        """The edges of the vanes and cheeks once they stand."""
        walls = self._on_both(self.floor[:4])
        return [Strokes(Arcs.polyline(wall), "border") for wall in walls]

    def _at(self, *widths: complex) -> Points:
        return points(self.fold_mm + self.arms.width_mm * points(widths))

    def _on_both(self, on_right: Points) -> Points:
        return points([on_right, self.arms.on_left(on_right)])

    def _outline(self, corners: Points) -> Arcs:
        middles = (corners[:-1] + corners[1:]) / 2
        return self.arms.outline(np.insert(corners, np.arange(1, len(corners)), middles))
