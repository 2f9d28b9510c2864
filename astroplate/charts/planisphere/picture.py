"""The finished planisphere, as it is held by someone who faces the equator."""

from collections.abc import Callable, Mapping
from dataclasses import replace

import numpy as np

from ...drawing.lettering.text import Label
from ...drawing.model import Drawing, bare, together
from ...drawing.move import Move
from ...drawing.shapes import Dots, Shape
from ...geometry import Arcs, Flags, Points
from ...geometry.arrays import floats
from .model import Planisphere, Side

#: The picture is set for this evening.
MONTH, DAY, HOUR = 1, 15, 22.0
# Lines end within half of this of a window's edge, and so under its pen.
_STEP_MM = 0.2
_APART_MM = 8.0
# Of its height, what a label may lose at an edge and still be drawn.
_MAY_HIDE = 0.2
_ON_THE_RIM = ("calendar", "outline", "inscription")


def assembled(planisphere: Planisphere, parts: Mapping[str, Drawing]) -> Drawing:
    """The front, and any second side at its right."""
    sleeve, drawings = planisphere.sleeve, []
    half_mm = sleeve.wheel_radius_mm + sleeve.size
    bounds = sleeve.extent.grown(sleeve.size)._replace(left=-half_mm, right=half_mm)
    for index, side in enumerate(planisphere.sides):
        place = index - (len(planisphere.sides) - 1) / 2
        move = Move(place * (bounds.width + _APART_MM), side.upright)
        panel = bare(parts["holder" if side.is_front else "base"])
        for part in (_in_sight(side, parts[side.part_name("wheel")]), panel):
            drawings.append(replace(part, bounds=bounds).placed(move))
    return together(drawings)


def _in_sight(side: Side, wheel: Drawing) -> Drawing:
    planisphere, days = side.planisphere, side.planisphere.days
    midnight_deg = days.angle_deg[(days.month == MONTH) & (days.day == DAY)]
    turn = complex(side.face.bearing(midnight_deg + planisphere.hour_angle_deg(floats(HOUR)))[0])
    turned = bare(wheel, "milky-way", "rim").placed(Move(factor=turn / abs(turn) / 1j))
    layers = {
        name: [
            part
            for shape in shapes
            for part in _seen(
                shape, planisphere.sleeve.bares if name in _ON_THE_RIM else side.shows
            )
        ]
        for name, shapes in turned.layers.items()
    }
    return replace(turned, layers=layers)


def _seen(shape: Shape, clear: Callable[[Points], Flags]) -> list[Shape]:
    if isinstance(shape, Label):
        ink = shape.boxes.grown(-_MAY_HIDE * shape.style.height_mm)
        return [shape] if clear(ink.corners()).all() else []
    if isinstance(shape, Dots):
        seen = clear(shape.centres)
        return [Dots(shape.centres[seen], shape.radii_mm[seen], shape.role)]
    return [replace(shape, arcs=clear_runs(shape.arcs, clear))]


def clear_runs(arcs: Arcs, clear: Callable[[Points], Flags]) -> Arcs:
    """The parts of the arcs that pass a test of points."""
    steps = replace(arcs, source=np.arange(len(arcs))).divided(arcs.length / _STEP_MM)
    kept = clear(steps.at(steps.length / 2))
    if not kept.any():
        return steps[kept]
    joins = kept[1:] & kept[:-1] & (np.diff(steps.source) == 0)
    first = np.flatnonzero(kept & ~np.append(False, joins))
    last = np.flatnonzero(kept & ~np.append(joins, False))
    runs = steps[first].between(0, steps.length[first] * (last - first + 1))
    return replace(runs, source=arcs.source[runs.source])
