"""A region's parallels and meridians, at steps that suit its field."""

import math

import numpy as np

from ...drawing.lettering.text import Label
from ...drawing.placing.placer import Placer
from ...drawing.scales import marks
from ...drawing.shapes import Shape, Strokes, facts
from ...geometry import lon_lat_deg
from ...geometry.arrays import floats
from ...sky_layers.face import Face
from ...sky_layers.grids.equatorial import GRID_NUMERAL
from ...sky_layers.grids.numerals import on_parallel
from .field_of_view import FieldOfView
from .margin import Margin

DEC_STEPS_DEG = (1 / 12, 1 / 6, 0.25, 0.5, 1, 2, 5, 10, 15, 30)
_RA_STEPS_MINUTES = (0.5, 1, 2, 5, 10, 20, 30, 60, 120)
# At most about this many lines of each kind cross the field.
_LINES = 8


class Grid:
    def __init__(self, face: Face, view: FieldOfView) -> None:
        self._face = face
        self._ra_deg, dec_deg = map(float, lon_lat_deg(view.centre))
        # A rectangle is ruled like the round field that is as wide as its sides' mean.
        aspect = (view.height_mm or view.width_mm) / view.width_mm
        field_deg = min(view.field_deg * math.sqrt(aspect), 180)
        dec_step_deg = next((s for s in DEC_STEPS_DEG if s * _LINES >= field_deg), 30)
        ra_deg = marks(_ra_step_deg(field_deg, dec_deg), 0, 360)
        poles = [pole for pole in (1, -1) if face.holds(face.point(0, 90 * pole))]
        arcs = face.meridians(
            ra_deg, *(face.clear_of_pole(ra_deg, pole, dec_step_deg) for pole in poles)
        )
        self.parallels = face.parallels(marks(dec_step_deg, -90 + 1e-6, 90), "grid", "dec")
        self.meridians = Strokes(arcs, "grid", facts("ra", ra_deg))

    def right_ascensions(self, margin: Margin) -> list[Shape]:
        words, lines = self._face.words, self.meridians
        hours = [words.right_ascension(float(about["ra"])) for about in lines.facts]
        return margin.numerals(lines.arcs, hours)

    def declinations(self, margin: Margin, inside: Placer) -> list[Shape]:
        face, arcs = self._face, self.parallels.arcs
        values = [float(about["dec"]) for about in self.parallels.facts]
        texts = [face.words.degrees_and_minutes(dec, signed=True) for dec in values]
        labels = margin.numerals(arcs, texts)
        # Those around a pole never reach the edge.
        reaching = arcs.source[~face.holds(arcs.start, 1e-6) | ~face.holds(arcs.end, 1e-6)]
        for source in sorted({*arcs.source.tolist()} - {*reaching.tolist()}):
            numeral = Label(texts[source], GRID_NUMERAL.scaled(face.size))
            ra_deg = self._ra_deg + floats([15, -15, 45, -45, 165, 195])
            places = on_parallel(face, numeral, values[source], ra_deg)
            labels += inside.clearest(places, step_cost=1, most_clutter=np.inf)
        return labels


def _ra_step_deg(field_deg: float, dec_deg: float) -> float:
    # Near a pole the field takes in more hours, and at last all of them.
    sine = math.sin(math.radians(field_deg / 2)) / max(math.cos(math.radians(dec_deg)), 1e-9)
    span_minutes = 8 * math.degrees(math.asin(sine)) if sine < 1 else 1440
    return next((step for step in _RA_STEPS_MINUTES if step * _LINES >= span_minutes), 120) / 4
