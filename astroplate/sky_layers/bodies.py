"""The Sun, the Moon in its phase, the planets, and comets and asteroids."""

from collections.abc import Sequence

import numpy as np

from ..astronomy.solar_system.bodies import Body
from ..drawing.lettering.text import Label, TextStyle
from ..drawing.placing.placer import Placer
from ..drawing.placing.positions import beside, with_leader
from ..drawing.shapes import Dots, Facts, Shape, Strokes
from ..frozen import frozen
from ..geometry import Arcs, Floats, Indices, Points, fit_curves
from ..geometry.arrays import floats, points, unit
from .face import Face
from .stars.field import DotScale, planet

_NAME = TextStyle("planet", 2.1, tracking_em=0.03)
# Far larger than life, which is under a millimetre.
_MOON_RADIUS_MM, _SUN_RADIUS_MM = 2.7, 2.1
_HALO_MM = 0.55
_MINOR_BODY_MM = 1.1
# How much further than that a comet's tail reaches.
_TAIL = 2.2


@frozen
class BodyField:
    """The bodies that are above the edge of a face."""

    bodies: Sequence[Body]
    at: Points
    #: Of all that is drawn for each.
    radii_mm: Floats
    shapes: Sequence[Shape]

    @staticmethod
    def on(face: Face, bodies: Sequence[Body], scale: DotScale) -> "BodyField":
        """The first body is the Sun, which lights the Moon even from under the horizon."""
        seen, spots, radii_mm, shapes = [], [], [], list[Shape]()
        for body in bodies:
            at = complex(face.projection.project(body.direction))
            if not face.holds(at):
                continue
            if body.name == "Sun":
                radius_mm = 1.6 * _SUN_RADIUS_MM * scale.size
                shapes += _sun(at, _SUN_RADIUS_MM * scale.size)
            elif body.name == "Moon":
                radius_mm = _MOON_RADIUS_MM * scale.size
                shapes += _moon(at, radius_mm, _towards(face, body, bodies[0]), body.phase)
            elif body.kind:
                symbol_mm, about = _MINOR_BODY_MM * scale.size, {"id": body.name}
                radius_mm = symbol_mm * (_TAIL if body.kind == "comet" else 1)
                shapes += minor_body(
                    body.kind, at, symbol_mm, -_towards(face, body, bodies[0]), about
                )
            else:
                dot_mm = max(float(scale.radius_mm(body.mag)), 0.3 * scale.size)
                radius_mm = dot_mm + _HALO_MM * scale.size
                shapes += planet(at, dot_mm, radius_mm, [{"id": body.name}])
            seen.append(body)
            spots.append(at)
            radii_mm.append(radius_mm + 0.1)
        return BodyField(seen, points(spots), floats(radii_mm), shapes)

    def names(self, face: Face, placer: Placer, bright_stars: Points) -> list[Shape]:
        """Each nearer to its own body than to another, or to one of those stars."""
        labels: list[Shape] = []
        for index, body in enumerate(self.bodies):
            label, at = (
                body_name(
                    body.label or face.words.say(f"body.{body.name.lower()}"),
                    _NAME.scaled(face.size),
                ),
                complex(self.at[index]),
            )
            radius_mm = float(self.radii_mm[index])
            rivals = np.append(np.delete(self.at, index), bright_stars)
            labels += beside(
                label, placer, at, radius_mm, rivals, 110, least_lead=0.5
            ) or with_leader(label, placer, at, radius_mm, rivals)
        return labels


def body_name(name: str, style: TextStyle) -> Label:
    """A comet's may be folded after its designation, but not within it."""
    designation, bracket, rest = name.partition(" (")
    return Label(
        designation.replace(" ", "\N{NO-BREAK SPACE}") + bracket + rest, style, meaning=name
    )


def minor_body(
    kind: str, at: complex, radius_mm: float, from_sun: complex, about: Facts | None = None
) -> list[Shape]:
    """A comet has a tail, away from the Sun. An asteroid stands in a diamond."""
    if kind == "comet":
        rays = from_sun * radius_mm * np.exp(1j * np.radians([-20, 0, 20]))
        ends = at + rays * floats([0.85, 1, 0.85]) * _TAIL
        lines, dot_mm = Arcs.chained([Arcs.segments(at + 0.75 * rays, ends)]), radius_mm / 2
    else:
        lines, dot_mm = Arcs.polyline(at + radius_mm * 1j ** np.arange(5)), radius_mm / 3
    return [
        Dots(points([at]), floats([dot_mm]), "planet", [{**about, "type": kind}] if about else []),
        Strokes(lines, "planet", closed=kind != "comet"),
    ]


def _towards(face: Face, body: Body, other: Body) -> complex:
    """The unit vector of the page."""
    along = unit(other.direction - body.direction * (other.direction @ body.direction))
    here, further = face.projection.project([body.direction, body.direction + 1e-6 * along])
    return complex((further - here) / abs(further - here))


def _sun(at: complex, radius_mm: float) -> list[Shape]:
    rays = np.exp(1j * np.radians(np.arange(0, 360, 30))) * radius_mm
    return [
        Dots(points([at]), floats([radius_mm]), "planet", [{"id": "Sun"}]),
        Strokes(Arcs.chained([Arcs.segments(at + 1.2 * rays, at + 1.6 * rays)]), "planet"),
    ]


def _moon(at: complex, radius_mm: float, sunward: complex, phase: float) -> list[Shape]:
    """A dark disc, and on it the lit part between the sunward limb and half an ellipse."""
    axis = radius_mm * sunward

    def terminator(_: Indices, t: Floats) -> Points:
        return points(at + axis * ((1 - 2 * phase) * np.sin(np.pi * t) + 1j * np.cos(np.pi * t)))

    limb = Arcs.through(at - 1j * axis, at + axis, at + 1j * axis)
    lit = Arcs.chained([limb, fit_curves(terminator, 1, 0.005)])
    return [
        Dots(points([at]), floats([radius_mm]), "moon-dark", [{"id": "Moon"}]),
        Strokes(lit, "moon-lit", [{"phase": round(phase, 4)}], filled=True),
        Strokes(Arcs.rings(at, radius_mm), "moon-edge"),
    ]
