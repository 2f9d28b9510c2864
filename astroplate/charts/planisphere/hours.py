"""A panel's rings of standard time and summer time."""

import numpy as np

from ...drawing.lettering.text import SMALLEST_MM, Label, TextStyle
from ...drawing.placing.placer import Placer
from ...drawing.scales import Division, Ring, roomy_marks, ticks
from ...drawing.shapes import Shape
from ...geometry import Floats, Points
from ...geometry.arrays import floats
from .model import Side

_HOUR = TextStyle("hour-numeral", 2.1)
_SUMMER_HOUR = TextStyle("hour-numeral", 1.7, italic=True)
_RING_NAME = TextStyle("caption", SMALLEST_MM, italic=True)
_MINUTES_A_DAY = 1440.0
# From the reading edge inwards.
_HOURS_MM, _SUMMER_RING_MM, _SUMMER_HOURS_MM = 3.15, 4.8, 6.7
# The rings are named between two hours of the evening, by standard time.
_NAMED_AT_MINUTE = 22.5 * 60
# A summer numeral steps aside for a point of the compass.
_STEPS_ASIDE_MM = floats([0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5])


def standard_hours(side: Side) -> list[Shape]:
    edge, size = _edge(side, 0), side.face.size
    divisions = [
        Division(60, 1.7 * size, "major-tick"),
        Division(30, 1.7 * size),
        Division(10, 1.0 * size),
    ]
    minutes, row = _numbered_minutes(edge, size), edge.inset(_HOURS_MM * size)
    texts = (side.face.words.number(minute / 60) for minute in minutes)
    return [
        *ticks(edge.inward, (0, _MINUTES_A_DAY), divisions, lambda minute: {"hour": minute / 60}),
        *map(side.along_ring, row.labels(minutes, texts, _HOUR.scaled(size))),
    ]


def summer_hours(side: Side, placer: Placer) -> list[Shape]:
    """Within the standard hours, whose finer ticks serve both."""
    ahead_minutes, size = 60 * side.planisphere.summer_hours, side.face.size
    edge, style = _edge(side, ahead_minutes), _SUMMER_HOUR.scaled(size)
    ring, row = edge.inset(_SUMMER_RING_MM * size), edge.inset(_SUMMER_HOURS_MM * size)
    minutes = _numbered_minutes(edge, size)
    aside = np.exp(1j * _STEPS_ASIDE_MM * size / row.radius_mm)
    numerals = placer.each(
        [side.along_ring(row.label(side.face.words.number(minute / 60), style, at)) for at in spots]
        for minute, spots in zip(minutes, (row.at(minutes)[:, None] * aside).tolist(), strict=True)
    )
    divisions = [Division(60, 0.6 * size, "major-tick")]
    return [
        ring.circle("minor-tick"),
        *ticks(ring.inward, (0, _MINUTES_A_DAY), divisions, lambda minute: {"hour": minute / 60}),
        *numerals,
        *_ring_name(side, placer, "standard-ring-name", _HOURS_MM),
        *_ring_name(side, placer, "summer-ring-name", _SUMMER_HOURS_MM),
    ]


def _edge(side: Side, ahead_minutes: float) -> Ring:
    """By the minutes of a clock that is so far ahead of standard time."""

    def bearing(minutes: Floats) -> Points:
        return side.face.bearing(side.planisphere.hour_angle_deg((minutes - ahead_minutes) / 60))

    return Ring(side.planisphere.sleeve.hours_radius_mm, bearing)


def _numbered_minutes(edge: Ring, size: float) -> Floats:
    return roomy_marks(edge.inward, (0, _MINUTES_A_DAY), (60, 120, 180), 7 * size)


def _ring_name(side: Side, placer: Placer, key: str, inset_mm: float) -> list[Label]:
    """In the first gap between its numerals that has room, going back through the evening."""
    size = side.face.size
    row = _edge(side, 0).inset(inset_mm * size)
    minutes = _NAMED_AT_MINUTE - 30 * np.arange(8)
    names = row.labels(minutes, [side.face.words.say(key)] * len(minutes), _RING_NAME.scaled(size))
    return placer.first(map(side.along_ring, names))
