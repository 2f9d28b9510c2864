"""One circle of the sky and its image, on a unit sphere.

z points to the pole above the horizon, x to the upper meridian, and the eye is at z = −1.
"""

from collections.abc import Iterable, Sequence
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ..drawing.lettering.text import LETTERING_GAP_MM, Label, TextStyle
from ..drawing.placing.placer import Placer
from ..drawing.placing.positions import beside, with_leader
from ..drawing.shapes import Shape, Strokes
from ..frozen import frozen
from ..geometry import Circles, Perspective, Stereographic, Vectors, direction
from ..geometry.arrays import floats, points, unit
from ..language.words import Words

EYE, POLE = floats([0, 0, -1]), floats([0, 0, 1])
ONTO_PLANE = Perspective(EYE, [0, 0, 0], POLE)
DOT_MM = 0.6
_BY_EYE = ("eye", "pole", "space")
_NAME = TextStyle("name", 2.2, italic=True)


@frozen
class Scene:
    lat_deg: float
    alt_deg: float
    #: If given, the circle is this azimuth's and not the almucantar.
    az_deg: float | None
    words: Words

    @cached_property
    def zenith(self) -> Vectors:
        return direction(0, abs(self.lat_deg))

    @cached_property
    def axis(self) -> Vectors:
        """Through the middle of the circle."""
        if self.az_deg is None:
            return self.zenith
        poleward, az = direction(180, 90 - abs(self.lat_deg)), np.radians(self.az_deg)
        return floats(np.cos(az) * direction(90, 0) - np.sin(az) * poleward)

    @property
    def radius_deg(self) -> float:
        return 90 - self.alt_deg if self.az_deg is None else 90.0

    @cached_property
    def image(self) -> Circles:
        return Stereographic().circles(self.axis, self.radius_deg)

    def on_circle(self, turns: ArrayLike) -> Vectors:
        return on_sphere(self.axis, self.radius_deg, turns)

    def word(self, key: str) -> str:
        eye = "south" if self.lat_deg >= 0 else "north"
        return self.words.say(f"diagram.{key}-{eye}" if key in _BY_EYE else f"diagram.{key}")


def on_sphere(axis: Vectors, radius_deg: float, turns: ArrayLike) -> Vectors:
    """Points of the circle around an axis, for turns from 0 to 1."""
    first = unit(np.cross(axis, np.eye(3)[abs(axis).argmin()]))
    angle, radius = 2 * np.pi * floats(turns)[..., None], np.radians(radius_deg)
    around = np.cos(angle) * first + np.sin(angle) * np.cross(axis, first)
    return floats(np.cos(radius) * axis + np.sin(radius) * around)


def named(
    spots: Sequence[tuple[str, complex]],
    dots: Sequence[complex],
    lines: Iterable[Shape],
    reach_mm: float,
) -> list[Shape]:
    """A name for each spot, where it hides least."""
    placer = Placer(reach_mm, 1.4 * LETTERING_GAP_MM, 0.4)
    placer.avoid_discs(points(dots), DOT_MM)
    for shape in lines:
        if isinstance(shape, Strokes) and len(shape.arcs) and not shape.filled:
            placer.add_clutter_lines(shape.arcs, 9 if "curve" in shape.role else 3)
    shapes: list[Shape] = []
    for text, at in spots:
        label, rivals = Label(text, _NAME), points([dot for dot in dots if abs(dot - at) > 0.1])
        shapes += beside(label, placer, at, DOT_MM, rivals, 55) or with_leader(
            label, placer, at, DOT_MM, rivals
        )
    return shapes
