"""What holds a plate in a paper mater: two slits, each over a pocket that is left unglued."""

import numpy as np

from ...drawing.lettering.text import SMALLEST_MM, Label, TextStyle, wrapped
from ...drawing.shapes import Dots, Shape, Strokes
from ...geometry import Arcs, Points
from ...geometry.arrays import points
from ..instrument import Instrument
from ..tabs import paper_tabs

# A slit is longer than its tab is wide by as much as lets the plate turn this far each way.
_PLAY_DEG, _MOST_CLEARANCE_MM = 0.075, 0.1
# How far a patch reaches past its slit: to each side, and under the plate.
_BESIDE_MM, _WITHIN_MM = 4.0, 7.0
_DOT_MM = 0.65
_ADVICE = TextStyle("name", 2.4, italic=True)


def slit_clearance_mm(instrument: Instrument) -> float:
    return min(_MOST_CLEARANCE_MM, instrument.face.radius_mm * float(np.radians(_PLAY_DEG)))


def slits(instrument: Instrument) -> Arcs:
    """Straight across the foot of each tab."""
    tabs = paper_tabs(instrument, slit_clearance_mm(instrument))
    return Arcs.segments(tabs[:, 0], tabs[:, -1])


def patches(instrument: Instrument) -> list[Arcs]:
    """They end at the limb, whose scales stay clean."""
    limb_mm, outlines = instrument.limb_radius_mm, []
    scale = min(instrument.size, instrument.face.radius_mm / 30)
    for end, side in zip(slits(instrument).start.tolist(), (1, -1), strict=True):
        inner = side * end + scale * complex(_BESIDE_MM, -_WITHIN_MM)
        outer = complex(inner.real, np.sqrt(limb_mm**2 - inner.real**2))
        corners = side * points([-outer.conjugate(), -inner.conjugate(), inner, outer])
        rim = Arcs.through(corners[-1], side * 1j * limb_mm, corners[0])
        outlines.append(Arcs.chained([Arcs.polyline(corners), rim]))
    return outlines


def hold(instrument: Instrument) -> list[Shape]:
    cuts = slits(instrument)
    ends: Points = np.append(cuts.start, cuts.end)
    return [
        *(Strokes(p, "no-glue", [{"id": "no-glue"}], filled=True) for p in patches(instrument)),
        Strokes(cuts, "border", [{"id": "slit"}] * 2),
        Dots(ends, np.full(4, _DOT_MM), "mark", [{"id": "slit-end"}] * 4),
        *_advice(instrument, "cut-slits", 1),
        *_advice(instrument, "tuck-tabs", -1),
    ]


def _advice(instrument: Instrument, key: str, side: int) -> list[Label]:
    """Between the pin and a patch, where the plate will hide it, if it fits there."""
    radius_mm, size = instrument.face.radius_mm, instrument.size
    for style in (_ADVICE.scaled(size), _ADVICE._replace(height_mm=SMALLEST_MM)):
        text = wrapped(instrument.words.say(key), style, 1.1 * radius_mm)
        label = Label(text, style, side * 0.5j * radius_mm)
        reach_mm = abs(label.bounds.corners())
        height_mm = 2 * float(label.bounds.half_height[0])
        if height_mm < radius_mm - 2 * (_WITHIN_MM + 1) * size and reach_mm.max() < radius_mm - 1:
            return [label]
    return []
