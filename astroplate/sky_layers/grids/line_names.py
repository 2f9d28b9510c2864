"""Names written along the circles that they belong to."""

from itertools import islice

from ...drawing.lettering.text import SMALLEST_MM, Label, TextStyle
from ...drawing.placing.placer import Placer
from ...drawing.placing.positions import along
from ...geometry import Arcs
from ..face import Face

_STYLE = TextStyle("name", SMALLEST_MM, italic=True, tracking_em=0.04)
_TRIES = 10


def line_name(
    face: Face,
    placer: Placer,
    word: str,
    arcs: Arcs,
    towards: complex,
    *,
    beneath: bool = False,
    either_side: bool = False,
    further_mm: float = 0,
) -> list[Label]:
    """The name over its line or beneath it, near a point. It may not fit at all."""
    label = Label(face.words.say(word), _STYLE.scaled(face.size))
    heights_mm = label.boxes.corners().imag
    clearance_mm = 1.6 * placer.gap_mm + further_mm * face.size
    over_mm, under_mm = clearance_mm - heights_mm.min(), -heights_mm.max() - clearance_mm
    lifts_mm = [under_mm, over_mm] if beneath else [over_mm, under_mm]
    return placer.first(
        place
        for lift_mm in (lifts_mm if either_side else lifts_mm[:1])
        for place in islice(along(label, arcs, towards, float(lift_mm)), _TRIES)
    )
