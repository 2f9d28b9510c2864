"""Scales of tangents: the length of a gnomon's shadow for each altitude of the Sun."""

from functools import partial

import numpy as np

from ...drawing.lettering.text import SMALLEST_MM, Label, TextStyle
from ...drawing.scales import Division, Ring, Track, ticks
from ...drawing.shapes import Shape, Strokes
from ...geometry import Arcs, Floats, Points
from ...geometry.arrays import floats, points
from ...language.words import Words
from .rings import DEGREE, NUMERAL_ROW_MM

_BAND_MM = 5.6
_NUMERAL = TextStyle("numeral", 1.9)
_NAME = TextStyle("name", SMALLEST_MM * 1.2, tracking_em=0.1, small_caps=True)
# The cotangent scale ends at a shadow of this many gnomons, 11° above the horizon.
_LONGEST_SHADOW = 5


def cotangent_scale(edge: Ring, size: float, gnomon: int, words: Words) -> list[Shape]:
    """On the lower half of the rim, from 0 at the bottom out to either side."""
    style, shapes = DEGREE._replace(italic=True).scaled(size), list[Shape]()
    divisions = [Division(5, 2.0 * size, "major-tick"), Division(1, 1.2 * size)]
    for side in (1, -1):
        ring = Ring(edge.radius_mm, partial(_shadow_tip, side, gnomon))
        start = 0 if side == 1 else 0.5
        shapes += ticks(ring.inward, (start, _LONGEST_SHADOW * gnomon + 0.5), divisions, "shadow")
        row, numbered = ring.inset(NUMERAL_ROW_MM * size), [0.0]
        for shadow in range(5, _LONGEST_SHADOW * gnomon + 1, 5):
            # Far out, only every tenth has room.
            gap_mm = abs(np.diff(row.at([numbered[-1], shadow, shadow + 5])))
            if gap_mm[0] > 2.1 * style.height_mm and (
                shadow % 10 == 0 or gap_mm[1] > 2.1 * style.height_mm
            ):
                numbered.append(shadow)
        values = numbered[side == -1 :]
        shapes += row.labels(values, map(words.number, values), style)
        name = row.field_names(floats([0.6, 4.4]), [[words.say("cotangents")]], style.scaled(0.85))
        shapes += [label.upright() for label in name]
    return shapes


def _shadow_tip(side: int, gnomon: int, shadow: Floats) -> Points:
    return points(side * shadow - 1j * gnomon)


def shadow_square(radius_mm: float, size: float, gnomon: int, words: Words) -> list[Shape]:
    """Two squares under the pivot: umbra recta along the bottom, umbra versa at the sides."""
    side_mm = radius_mm / np.sqrt(2)
    band_mm = min(_BAND_MM * size, side_mm / 3)
    frame = points([-1, -1 - 1j, 1 - 1j, 1])
    shapes: list[Shape] = [
        Strokes(Arcs.polyline(frame * side_mm), "ring"),
        Strokes(Arcs.polyline(frame * (side_mm - band_mm)), "ring"),
        Strokes(
            Arcs.segments(0, frame[1:3] * side_mm),
            "major-tick",
            [{"recta": gnomon, "versa": gnomon}] * 2,
        ),
    ]
    for fact, out, across in (
        ("recta", -1j, 1),
        ("recta", -1j, -1),
        ("versa", 1, -1j),
        ("versa", -1, -1j),
    ):
        track = _side(out * side_mm, across * side_mm / gnomon)
        divisions = [
            Division(1, 1.9 * size, "major-tick"),
            Division(0.5, 1.3 * size),
            Division(0.25, 0.8 * size),
        ]
        shapes += ticks(track, (0.1, gnomon), divisions, fact)
        if band_mm >= _BAND_MM * size:
            style, row_mm = _NUMERAL.scaled(size), side_mm - 3.9 * size
            values = np.arange(1, gnomon)
            if row_mm / gnomon <= 2.3 * style.height_mm:
                values = values[values % 2 == gnomon % 2]
            spots = _side(out * row_mm, across * row_mm / gnomon)(floats(values))[0]
            shapes += [
                Label(words.number(int(v)), style, at, 1j * out)
                for v, at in zip(values, spots.tolist(), strict=True)
            ]
        inside_mm = side_mm - band_mm
        name = Label(words.say(fact), _NAME.scaled(size), heading=1j * out)
        if name.width_mm < 0.6 * inside_mm:
            shapes.append(name.moved(out * (inside_mm - 2.6 * size) + across * 0.43 * inside_mm))
    return shapes


def _side(start: complex, step: complex) -> Track:
    """A straight scale whose ticks point at the pivot."""

    def track(values: Floats) -> tuple[Points, Points]:
        feet = points(start + step * values)
        return feet, -feet / abs(feet)

    return track
