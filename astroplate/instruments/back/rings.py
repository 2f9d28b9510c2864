"""The rings of the back. Each fills a band inside a ring, and returns the band's inner edge.

Angles are longitudes: 0 is at the right, and they run counter-clockwise.
"""

import numpy as np

from ...astronomy.solar_system.sun import orbit
from ...astronomy.time.year_ring import YearRing
from ...drawing.lettering.text import SMALLEST_MM, TextStyle
from ...drawing.scales import (
    FULL_CIRCLE_DEG,
    Division,
    Ring,
    counter_clockwise,
    degree_divisions,
    marks,
    roomy_marks,
    ticks,
)
from ...drawing.shapes import Facts, Shape, facts
from ...language.words import SIGN_SYMBOLS, Words
from ...sky_layers.calendar_ring import calendar_band

ALTITUDE_BAND_MM = 5.6
NUMERAL_ROW_MM = 3.7
DEGREE = TextStyle("numeral", 1.9)
_ZODIAC_BAND_MM, _MANSION_BAND_MM = 8.8, 6.6
_NUMERAL = TextStyle("numeral", SMALLEST_MM)
_SIGN = TextStyle("sign", 2.2, tracking_em=0.06, small_caps=True)
_MANSION = TextStyle("name", SMALLEST_MM, italic=True)


def altitudes(
    edge: Ring, size: float, words: Words, *, all_round: bool
) -> tuple[list[Shape], Ring]:
    """Four quadrants of 90°. The lower two leave their numerals to the cotangent scale."""
    span = FULL_CIRCLE_DEG if all_round else (0, 180.5)
    row, style = edge.inset(NUMERAL_ROW_MM * size), DEGREE.scaled(size)
    angle_deg = roomy_marks(row.inward, span, (10, 30), 2.4 * style.height_mm)

    def altitude(angle_deg: float) -> Facts:
        return {"alt": 90 - abs((angle_deg + 90) % 360 - 180)}

    numerals = [words.number(abs(float(altitude(angle)["alt"]))) for angle in angle_deg]
    shapes: list[Shape] = [
        *ticks(edge.inward, span, degree_divisions(size), altitude),
        *row.labels(angle_deg, numerals, style),
    ]
    return shapes, edge.inset(ALTITUDE_BAND_MM * size)


def zodiac(outer: Ring, size: float, words: Words) -> tuple[list[Shape], Ring]:
    """Graduated on its inner edge, which faces the days."""
    edge, borders_deg = outer.inset(_ZODIAC_BAND_MM * size), marks(30, 0, 361)
    row, style = edge.inset(-3.3 * size), _NUMERAL.scaled(size)
    lon_deg = roomy_marks(row.outward, FULL_CIRCLE_DEG, [10], 2.4 * style.height_mm)
    lon_deg = lon_deg[lon_deg % 30 > 0]
    spellings = (words.series("sign"), words.series("sign-short"), SIGN_SYMBOLS)
    sign = _SIGN.scaled(size)
    # Between its two numerals, a name has their row too.
    names = outer.inset(3.3 * size).tall_names(borders_deg, spellings[0], sign, 5 * size, 0.27)
    names = names or outer.inset(2.2 * size).field_names(borders_deg, spellings, sign)
    shapes: list[Shape] = [
        outer.circle("border"),
        edge.circle(),
        edge.dividers(borders_deg[:-1], outer, facts("lon", borders_deg)),
        *ticks(edge.outward, FULL_CIRCLE_DEG, degree_divisions(size, Division(30, 0)), "lon"),
        *row.labels(lon_deg, map(words.number, lon_deg % 30), style),
        *names,
    ]
    return shapes, edge


def eccentric_within(ring: Ring, epoch_year: float, size: float) -> Ring:
    """Hipparchus's circle, set off towards the apogee, on which the Sun moves evenly."""
    perigee_deg, eccentricity = orbit(epoch_year)
    radius_mm = (ring.radius_mm - 0.6 * size) / (1 + 2 * eccentricity)
    centre = -2 * eccentricity * radius_mm * complex(counter_clockwise(np.array(perigee_deg)))
    return Ring(radius_mm, ring.bearing, centre)


def calendar(edge: Ring, size: float, days: YearRing, words: Words) -> tuple[list[Shape], Ring]:
    shapes, inner = calendar_band(edge, size, days, words, inward=True)
    rims = [edge.circle(), inner.circle()] if edge.centre else [inner.circle("border")]
    return [*rims, *shapes], inner


def mansions(outer: Ring, size: float, words: Words) -> tuple[list[Shape], Ring]:
    """The 28 stations of the Moon, as equal parts of the ecliptic from the equinox."""
    inner, borders_deg = outer.inset(_MANSION_BAND_MM * size), np.linspace(0, 360, 29)
    about: list[Facts] = [
        {"mansion": n + 1, "lon": lon} for n, lon in enumerate(borders_deg.tolist())
    ]
    full = words.series("mansion")
    dividers = outer.dividers(borders_deg[:-1], inner, about)
    # Arabic letters are tall, and take the numerals' row too.
    middle = inner.inset(-_MANSION_BAND_MM * size / 2)
    if names := middle.tall_names(borders_deg, full, _MANSION.scaled(1.1 * size), 5 * size, 0.85):
        return [inner.circle(), dividers, *names], inner
    short = [name.rpartition("-")[2] for name in full]
    names = inner.inset(-1.9 * size).field_names(borders_deg, (full, short), _MANSION.scaled(size))
    row = outer.inset(size * (1.7 if names else _MANSION_BAND_MM / 2))
    numerals = row.field_names(
        borders_deg, [[words.number(n) for n in range(1, 29)]], _NUMERAL.scaled(size)
    )
    return [
        inner.circle(),
        dividers,
        *numerals,
        *names,
    ], inner
