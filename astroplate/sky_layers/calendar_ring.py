"""A ring of days and months, as on the astrolabe's back and the planisphere's wheel."""

import numpy as np

from ..astronomy.time.year_ring import YearRing
from ..drawing.lettering.text import SMALLEST_MM, TextStyle
from ..drawing.scales import Ring
from ..drawing.shapes import Facts, Shape, Strokes
from ..geometry import Arcs
from ..language.words import Words

BAND_MM = 9.4
_NUMERAL = TextStyle("numeral", SMALLEST_MM)
_MONTH = TextStyle("name", 2.1, tracking_em=0.06, small_caps=True)


def calendar_band(
    edge: Ring, size: float, days: YearRing, words: Words, *, inward: bool
) -> tuple[list[Shape], Ring]:
    """The band on one side of the reading edge, without its rims, and its far rim."""
    depth = size if inward else -size
    far, day, angle_deg = edge.inset(BAND_MM * depth), days.day, days.angle_deg
    dates: list[Facts] = [{"date": f"{m:02}-{d:02}"} for m, d in zip(days.month, day, strict=True)]
    first, tenth, fifth = day == 1, np.isin(day, (10, 20)), np.isin(day, (5, 15, 25))
    length_mm = size * np.select(
        [tenth, fifth, (days.month == 2) & (day == 29)], [2.0, 1.7, 0.6], 1.1
    )
    length_mm[first] = abs(edge.at(angle_deg) - far.at(angle_deg))[first]
    arcs = Arcs.of(*(edge.inward if inward else edge.outward)(angle_deg), 0, length_mm)
    day_mm = 0.95 * np.radians(edge.radius_mm)
    row, style = edge.inset(3.3 * depth), _NUMERAL.scaled(size)
    numbered = tenth & (np.radians(9 * row.radius_mm) > 2.4 * style.height_mm)
    names = words.series("month")
    spellings = (names, words.series("month-short"), _initials(names, words))
    # The names' descenders hang towards the centre.
    months = far.inset(-2.85 * size if inward else 2.2 * size)
    borders_deg, month = days.month_borders_deg, _MONTH.scaled(size)
    # Between the numerals 10 and 20, which are a little before the month's middle.
    earlier_deg = borders_deg - 0.04 * np.diff(borders_deg).mean()
    tall = far.inset(-3.15 * depth).tall_names(earlier_deg, names, month, 5.2 * size, 0.24)
    shapes: list[Shape] = [
        Strokes(arcs[first | tenth], "major-tick", dates),
        Strokes(arcs[~(first | tenth) & (fifth | (day_mm >= 0.6))], "minor-tick", dates),
        *row.labels(angle_deg[numbered], map(words.number, day[numbered]), style),
        *(tall or months.field_names(borders_deg, spellings, month)),
    ]
    return shapes, far


def _initials(names: list[str], words: Words) -> list[str]:
    """A script without capitals has no initials, and numbers its months instead."""
    if names[0][0].lower() == names[0][0].upper():
        return [words.number(month) for month in range(1, 13)]
    return [name[0].upper() for name in names]
