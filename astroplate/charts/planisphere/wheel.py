"""The wheel of stars and dates, and the backing that holds a pin behind it."""

from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from ...drawing.lettering.text import LETTERING_GAP_MM, Label, TextStyle
from ...drawing.model import Drawing, Frame
from ...drawing.placing.placer import Placer
from ...drawing.scales import Ring
from ...drawing.shapes import Shape, Strokes
from ...geometry import Arcs, Points
from ...options.limits import GREGORIAN_FROM_YEAR
from ...sky_layers import calendar_ring
from ...sky_layers.contents import Contents
from ...sky_layers.face import Face
from ...sky_layers.grids import equatorial
from ...sky_layers.sky_map import SkyMap, squeezed_dot_size
from ...sky_layers.stars.names import CRAMPED_LEADER_MM
from ...sky_layers.stars.room import room_remark
from .model import Planisphere, Side

# From the dates' reading edge, clear of the sleeve's lip. A J hangs outwards on the front only.
_FRONT_MONTHS_MM, _REVERSE_MONTHS_MM = 6.0, 6.6
_LETTER = TextStyle("sign", 2.1)
_LETTER_ROOM_MM, _LEAST_MONTH_MM = 2.4, 28.0
# A cross with an open middle, where Polaris is.
_CROSS_MM = (1.3, 2.1)


class _OutwardPlacer(Placer):
    def heading(self, at: ArrayLike) -> Points:
        return -super().heading(at)


class _ReverseFace(Face):
    """Its pole is under the horizon, so names stand with their feet to it."""

    def placer(self, grain_mm: float) -> Placer:
        gap_mm = LETTERING_GAP_MM * self.size
        return _OutwardPlacer(self.radius_mm, gap_mm, grain_mm * self.size, radial=True)


def wheel(side: Side) -> Drawing:
    planisphere, sky_map = side.planisphere, _sky_map(side)
    words, radius_mm = planisphere.words, planisphere.sleeve.wheel_radius_mm
    face, placer, rim = sky_map.face, sky_map.placer(), Arcs.rings(0, radius_mm)
    # No pin comes through the front, where it would hide the pole star.
    pinned = bool(planisphere.options.pin) and not side.is_front
    centre = planisphere.pin_hole() if pinned else [pole_cross(planisphere)]
    for mark in centre:
        if isinstance(mark, Strokes):
            placer.avoid_lines(mark.arcs, 0.1)
    shapes = {
        **sky_map.shapes,
        **sky_map.other_names(placer, sky_map.first_names(placer)),
        "parallels": equatorial.parallels(face, 30, with_equator=True),
        "meridians": equatorial.meridians(face, 30, "ra"),
        "rim": [Ring(face.radius_mm, face.bearing).circle("minor-tick")],
        "calendar": _calendar(side),
        "outline": [Strokes(rim, "outline")],
        "centre": centre,
    }
    if planisphere.two_sided:
        shapes["inscription"] = _side_letter(side)
    year = planisphere.contents.epoch_year
    calendar = words.calendar(year // 1, julian=year < GREGORIAN_FROM_YEAR)
    remark = room_remark(sky_map.pen_face, sky_map.field, words)
    return planisphere.finished(
        side.part_name("wheel"),
        shapes,
        extent=Frame.of_disc(radius_mm),
        description=[side.heading("wheel"), words.epoch(year), calendar, *filter(None, [remark])],
        blank=planisphere.blank([rim], pinned=pinned),
    )


def backing(planisphere: Planisphere) -> Drawing:
    """As large as the wheel, so that laying edge on edge puts the pin under the pole."""
    words, radius_mm = planisphere.words, planisphere.sleeve.wheel_radius_mm
    rim = Arcs.rings(0, radius_mm)
    return planisphere.finished(
        "backing",
        {"outline": [Strokes(rim, "outline")], "centre": planisphere.pin_hole()},
        extent=Frame.of_disc(radius_mm),
        description=[words.say("backing"), words.say("behind-wheel")],
        blank=planisphere.blank([rim], pinned=True),
    )


def pole_cross(planisphere: Planisphere) -> Strokes:
    arms = 1j ** np.arange(4) * planisphere.sleeve.size
    return Strokes(Arcs.segments(_CROSS_MM[0] * arms, _CROSS_MM[1] * arms), "minor-tick")


def _sky_map(side: Side) -> SkyMap:
    plain, kind = side.wheel_face, Face if side.is_front else _ReverseFace
    face = kind(plain.projection, plain.radius_mm, plain.size, plain.words, radial=True)
    # Smaller dots than a chart's, or Crux would be one blot.
    return SkyMap(face, _contents(side), 0.8 * squeezed_dot_size(face), CRAMPED_LEADER_MM)


def _contents(side: Side) -> Contents:
    """What lies only on the other side is for that side to label."""
    planisphere, contents = side.planisphere, side.planisphere.contents
    if not planisphere.two_sided:
        return contents
    face = side.wheel_face
    own = [one for one in contents.forced if face.holds(face.projection.project(one.direction))]
    return replace(contents, forced=own)


def _month_row(side: Side) -> Ring:
    out_mm = (_FRONT_MONTHS_MM if side.is_front else _REVERSE_MONTHS_MM) * side.face.size
    return Ring(side.planisphere.sleeve.hours_radius_mm + out_mm, side.wheel_face.bearing)


def _calendar(side: Side) -> list[Shape]:
    planisphere, size = side.planisphere, side.face.size
    edge = Ring(planisphere.sleeve.hours_radius_mm, side.wheel_face.bearing)
    band, _ = calendar_ring.calendar_band(
        edge, size, planisphere.days, planisphere.words, inward=False
    )
    row = _month_row(side)

    def set_upright(label: Label) -> Label:
        if abs(label.at) > row.radius_mm:
            label = row.label(label.text, label.style, label.at / abs(label.at) * row.radius_mm)
        return side.along_ring(label)

    return [edge.circle(), *(set_upright(s) if isinstance(s, Label) else s for s in band)]


def _side_letter(side: Side) -> list[Shape]:
    """At the start of January, where the two wheels' letters come back to back."""
    planisphere, size = side.planisphere, side.face.size
    row = _month_row(side)
    if np.radians(30 * row.radius_mm) < _LEAST_MONTH_MM * size:
        return []
    angle_deg = planisphere.days.angle_deg[0] + np.degrees(_LETTER_ROOM_MM * size / row.radius_mm)
    return [
        side.along_ring(row.label(side.letter, _LETTER.scaled(size), complex(row.at(angle_deg))))
    ]
