"""The rete's ring of the zodiac. Its outer edge is the ecliptic."""

from collections.abc import Iterator

import numpy as np

from ...astronomy.epoch import ecliptic_frame
from ...drawing.lettering.text import SMALLEST_MM, Label, TextStyle
from ...drawing.placing.placer import Placer
from ...drawing.scales import FULL_CIRCLE_DEG, Division, Ring, degree_divisions, marks, ticks
from ...drawing.shapes import Strokes, facts
from ...frozen import frozen
from ...geometry import Circles
from ...geometry.arrays import floats
from ...language.script import has_right_to_left
from ...language.words import SIGN_SYMBOLS, Words
from ...sky_layers.face import Face

_WIDTH_MM, _NARROW_WIDTH_MM = 8.2, 5.6
# A ring with a smaller radius than this has no row of numerals.
_NUMBERED_RADIUS_MM = 40.0
# From the inner edge, the middle of what the ticks leave free.
_TALL_ROW_MM = 3.2
_NAME = TextStyle("sign", 1.8, tracking_em=0.02, small_caps=True)
_SYMBOL = TextStyle("sign", 2.0)
_NUMERAL = TextStyle("numeral", SMALLEST_MM)


@frozen
class EclipticRing:
    #: Its values are ecliptic longitudes, read along the rule.
    edge: Ring
    size: float
    words: Words
    #: Names are made this high, and numerals that are not are left out.
    least_letter_mm: float = 0.0

    @staticmethod
    def on(face: Face, obliquity_deg: float, least_letter_mm: float = 0.0) -> "EclipticRing":
        ecliptic = face.for_frame(ecliptic_frame(obliquity_deg))
        circle = ecliptic.plane.parallels(0)
        return EclipticRing(
            Ring(float(circle.radius), ecliptic.bearing, complex(circle.centre)),
            face.size,
            face.words,
            least_letter_mm,
        )

    @property
    def _numbered(self) -> bool:
        return self.edge.radius_mm >= _NUMBERED_RADIUS_MM

    @property
    def inner(self) -> Ring:
        width_mm = self.size * (_WIDTH_MM if self._numbered else _NARROW_WIDTH_MM)
        # The pivot must stay inside, or rays from it would miss the ring.
        return self.edge.inset(min(width_mm, 0.6 * (self.edge.radius_mm - abs(self.edge.centre))))

    @staticmethod
    def disc(ring: Ring) -> Circles:
        return Circles.discs(ring.centre, ring.radius_mm)

    def lines(self) -> list[Strokes]:
        borders_deg = marks(30, *FULL_CIRCLE_DEG)
        divisions = degree_divisions(0.85 * self.size, Division(30, 0))
        return [
            self.edge.circle("reading-edge"),
            self.inner.circle(),
            self.edge.dividers(borders_deg, self.inner, facts("lon", borders_deg)),
            *ticks(self.edge.inward, FULL_CIRCLE_DEG, divisions, "lon"),
        ]

    def reserve(self, placer: Placer) -> None:
        """Keep other lettering off the ring."""
        half_mm = (self.edge.radius_mm - self.inner.radius_mm) / 2
        placer.avoid_band(
            self.edge.centre, self.edge.radius_mm - half_mm, half_mm + 0.25 * self.size
        )
        placer.add_clutter_lines(self.edge.inset(0.5 * self.size).circle().arcs, 3)

    def sign_names(self, placer: Placer, signs: str) -> list[Label]:
        """Each slides or shortens to clear the stars."""
        if self.edge.radius_mm - self.inner.radius_mm < _NARROW_WIDTH_MM * self.size - 1e-6:
            return []
        return [
            label for sign in range(12) for label in placer.first(self._sign_places(sign, signs))
        ]

    def numerals(self, placer: Placer) -> list[Label]:
        """They give way to stars and names."""
        if (
            not self._numbered
            or self.least_letter_mm > _NUMERAL.height_mm * self.size
            or self.edge.radius_mm - self.inner.radius_mm < _NARROW_WIDTH_MM * self.size
        ):
            return []
        lon_deg = marks(10, *FULL_CIRCLE_DEG)
        lon_deg = lon_deg[lon_deg % 30 > 0]
        style = _NUMERAL.scaled(self.size)
        # Where a name has taken its row, a numeral takes the name's.
        rows = [self.edge.inset(depth_mm * self.size) for depth_mm in (3.0, 6.7, 6.0, 5.0)]
        texts = [self.words.number(lon % 30) for lon in lon_deg]
        return placer.each(zip(*(row.labels(lon_deg, texts, style) for row in rows), strict=True))

    def _large_places(self, sign: int, name: str) -> Iterator[Label]:
        """An Arabic name is short, and may stand tall between its sign's two numerals."""
        row = self.inner.inset(-_TALL_ROW_MM * self.size)
        before, middle, after = row.at(floats([10, 15, 20]) + 30 * sign).tolist()
        for growth in (1.6, 1.45, 1.3, 1.15):
            style = _NAME.scaled(growth * self.size)
            label = row.label(
                name, style, middle, name, tallest_mm=2 * (_TALL_ROW_MM - 0.5) * self.size
            )
            fits = label.width_mm + 3.0 * self.size < abs(after - before)
            if fits and label.style.height_mm >= self.least_letter_mm:
                yield label

    def _sign_places(self, sign: int, signs: str) -> Iterator[Label]:
        least_mm = self.least_letter_mm / self.size
        row = self.inner.inset(-max(1.85, least_mm / 2 + 0.6) * self.size)
        name = self.words.series("sign")[sign]
        # Rather than shorten, a name moves out among the numerals.
        lifts_mm = (0, -0.3, 0.6, 1.2, 1.8, 2.4, 3.0) if self._numbered else (0, -0.3, 0.6)
        rows = [row.inset(-lift_mm * self.size) for lift_mm in lifts_mm]
        start, middle, end = row.at(floats([0, 15, 30]) + 30 * sign)
        spellings = [(SIGN_SYMBOLS[sign], _SYMBOL)]
        if signs == "names":
            small = _NAME._replace(height_mm=SMALLEST_MM, tracking_em=0)
            spellings[:0] = [
                (name, _NAME),
                (name, small),
                (self.words.series("sign-short")[sign], _NAME),
                (self.words.series("sign-short")[sign], small),
            ]
            # On a small ring some names could never fit, so all are short alike.
            spellings = spellings if self._numbered else spellings[3:]
        if signs == "names" and self._numbered and has_right_to_left(name):
            yield from self._large_places(sign, name)
        for text, usual in spellings:
            style = usual._replace(height_mm=max(usual.height_mm, least_mm))
            width_mm = Label(text, style.scaled(self.size)).width_mm
            slack = 1 - (width_mm + 1.3 * self.size) / (abs(middle - start) + abs(end - middle))
            if slack > 0:
                slides = np.array([0, 0.2, -0.2, 0.4, -0.4, 0.6, -0.6, 0.8, -0.8, 0.95, -0.95])
                for nudged in rows:
                    for at in nudged.at(30 * sign + 15 + 15 * slack * slides).tolist():
                        yield nudged.label(text, style.scaled(self.size), at, name)
