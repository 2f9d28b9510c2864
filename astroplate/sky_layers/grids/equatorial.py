"""The circles fixed to the pole: tropics, parallels and meridians."""

from collections.abc import Sequence

import numpy as np

from ...drawing.lettering.text import SMALLEST_MM, Label, TextStyle
from ...drawing.placing.placer import Placer
from ...drawing.scales import marks
from ...drawing.shapes import Shape, Strokes, facts
from ...geometry import Floats
from ..face import Face
from .numerals import on_parallel, parallel_interval_deg

HOURS_DEG = marks(15, 0, 360)
GRID_NUMERAL = TextStyle("grid-numeral", SMALLEST_MM)


def central_pole(face: Face) -> int:
    """1 if the north pole is at the centre, -1 if the south."""
    return 1 if face.projection.axes[2, 2] > 0 else -1


def tropics(face: Face, obliquity_deg: float) -> list[Shape]:
    return [face.parallels([-obliquity_deg, 0, obliquity_deg], "tropic", "dec")]


def parallels(face: Face, step_deg: float, *, with_equator: bool) -> list[Shape]:
    dec_deg = _declinations_deg(step_deg)
    equator = [face.parallels(0, "major-grid", "dec")] if with_equator else []
    return [face.parallels(dec_deg[dec_deg != 0], "grid", "dec"), *equator]


def meridians(face: Face, dec_step_deg: float, fact: str) -> list[Shape]:
    arcs = face.meridians(
        HOURS_DEG, face.clear_of_pole(HOURS_DEG, central_pole(face), dec_step_deg)
    )
    return [Strokes(arcs, "grid", facts(fact, HOURS_DEG))]


def declination_numerals(
    face: Face, placer: Placer, step_deg: float, columns_deg: Sequence[float], clear_mm: float = 0.0
) -> list[Shape]:
    """Columns of numerals. Each numeral may slide along its parallel to find room.

    None stands within `clear_mm` of the centre.
    """
    style = GRID_NUMERAL.scaled(face.size)
    interval_deg = parallel_interval_deg(face, step_deg, central_pole(face), style.height_mm)
    labels: list[Shape] = []
    for dec in _declinations_deg(interval_deg).tolist():
        numeral = Label(face.words.degrees_and_minutes(dec, signed=True), style)
        radius_mm = float(abs(face.point(0, dec)))
        if max(numeral.width_mm, clear_mm) < radius_mm < face.radius_mm:
            slides_deg = np.degrees(
                np.array([0, 1, -1, 2, -2, 3, -3]) * style.height_mm / radius_mm
            )
            for column_deg in columns_deg:
                places = on_parallel(face, numeral, dec, column_deg + slides_deg)
                labels += placer.clearest(places, step_cost=0.7, most_clutter=9)
    return labels


def _declinations_deg(step_deg: float) -> Floats:
    dec_deg = marks(step_deg, -90, 90)
    return dec_deg[dec_deg > -90]
