"""The ring of right ascension around a polar chart."""

from ..drawing.scales import Division, marks, ring_track, roomy_interval, ticks
from ..drawing.shapes import Shape, Strokes
from ..drawing.text import SMALLEST_MM, Label, TextStyle, on_ring
from ..features.face import Face
from ..geometry import Arcs

_WIDTH_MM = 7.2
_HOUR = TextStyle("numeral", 2.1)
_MINUTE = TextStyle("numeral", SMALLEST_MM, italic=True)
_MINUTE_DEG = 0.25
_CIRCLE_DEG = (0.0, 360.0)


def rim_radius_mm(face: Face) -> float:
    return face.radius_mm + _WIDTH_MM * face.size


def right_ascension_rim(face: Face) -> list[Shape]:
    size = face.size
    edge = ring_track(face.radius_mm, lambda ra_deg: face.point(ra_deg, 0))
    divisions = [
        Division(60 * _MINUTE_DEG, 2.1 * size, "major-tick"),
        Division(20 * _MINUTE_DEG, 2.1 * size),
        Division(10 * _MINUTE_DEG, 1.5 * size),
        Division(2 * _MINUTE_DEG, 0.9 * size),
    ]
    shapes: list[Shape] = [
        Strokes(Arcs.rings(0, [face.radius_mm, rim_radius_mm(face) - 0.7 * size]), "ring"),
        Strokes(Arcs.rings(0, rim_radius_mm(face)), "border"),
        *ticks(edge, _CIRCLE_DEG, divisions, "ra"),
    ]
    hour, minute = _HOUR.scaled(size), _MINUTE.scaled(size)
    room_mm = 1.4 * Label("20ʰ", hour).width_mm
    ra_deg = marks(roomy_interval(edge, _CIRCLE_DEG, (5, 15, 30, 45, 90), room_mm), *_CIRCLE_DEG)
    feet, outward = edge(ra_deg)
    for ra, at in zip(ra_deg.tolist(), (feet + outward * 4.25 * size).tolist(), strict=True):
        hours, minutes = divmod(round(ra / _MINUTE_DEG), 60)
        if minutes:
            shapes.append(on_ring(str(minutes), minute, at).upright())
        else:
            # Lowered, to leave room for the raised letter.
            label = on_ring(f"{hours}ʰ", hour, at, f"{hours}h").upright()
            shapes.append(label.moved(-0.25j * label.heading * hour.height_mm))
    return shapes
