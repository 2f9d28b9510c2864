"""The ring of right ascension around a polar chart."""

from ..drawing.lettering.text import SMALLEST_MM, Label, TextStyle
from ..drawing.scales import FULL_CIRCLE_DEG, Division, Ring, roomy_marks, ticks
from ..drawing.shapes import Shape
from ..sky_layers.face import Face

_WIDTH_MM = 7.2
_HOUR = TextStyle("numeral", 2.1)
_MINUTE = TextStyle("numeral", SMALLEST_MM, italic=True)
_MINUTE_DEG = 0.25


def rim_radius_mm(face: Face) -> float:
    return face.radius_mm + _WIDTH_MM * face.size


def rim_rings(face: Face) -> list[Shape]:
    outer = Ring(rim_radius_mm(face), face.bearing)
    return [outer.inset(0.7 * face.size).circle(), outer.circle("border")]


def right_ascension_rim(face: Face) -> list[Shape]:
    size = face.size
    edge = Ring(face.radius_mm, face.bearing)
    divisions = [
        Division(60 * _MINUTE_DEG, 2.1 * size, "major-tick"),
        Division(20 * _MINUTE_DEG, 2.1 * size),
        Division(10 * _MINUTE_DEG, 1.5 * size),
        Division(2 * _MINUTE_DEG, 0.9 * size),
    ]
    shapes: list[Shape] = [
        edge.circle(),
        *rim_rings(face),
        *ticks(edge.outward, FULL_CIRCLE_DEG, divisions, "ra"),
    ]
    hour, minute, row = _HOUR.scaled(size), _MINUTE.scaled(size), edge.inset(-4.25 * size)
    room_mm = 1.4 * Label("20ʰ", hour).width_mm
    ra_deg = roomy_marks(edge.outward, FULL_CIRCLE_DEG, (5, 15, 30, 45, 90), room_mm)
    for ra, at in zip(ra_deg.tolist(), row.at(ra_deg).tolist(), strict=True):
        hours, minutes = divmod(round(ra / _MINUTE_DEG), 60)
        if minutes:
            shapes.append(row.label(str(minutes), minute, at).upright())
        else:
            # Lowered, to leave room for the raised letter.
            label = row.label(f"{hours}ʰ", hour, at, f"{hours}h").upright()
            shapes.append(label.moved(-0.25j * label.heading * hour.height_mm))
    return shapes
