"""The view towards one part of the horizon.

The projection's centre is the point of the horizon that one faces. That makes the horizon a
straight line in every projection.
"""

import math
from collections.abc import Collection

import numpy as np

from ...drawing.lettering.text import SMALLEST_MM, Label, TextStyle
from ...drawing.model import Frame, Layers
from ...drawing.placing.placer import Placer
from ...drawing.placing.positions import beside
from ...drawing.scales import marks
from ...drawing.shapes import Shape, Strokes, facts
from ...geometry import Arcs, direction, lon_lat_deg
from ...geometry.arrays import floats, points
from ...geometry.azimuthal import PROJECTIONS, Projection
from ...language.words import Words
from ...options.quantities import Azimuth
from ...sky_layers.face import Face, size_for
from ...sky_layers.grids import equatorial
from ...sky_layers.grids.local_sky import LocalSky
from ...sky_layers.grids.numerals import on_parallel
from ..options import CHART_DIAMETER_MM
from .facing_rim import POINT_DEG, FacingRim
from .options import FIELD_DEG, SkyCommand
from .view import DEC_STEP_DEG, View

# The view goes this far up from the horizon, so that the zenith is inside it.
_HIGHEST_DEG = 95.0
# Further from the centre than this, figures are stretched past knowing.
_FURTHEST_CORNER_DEG = 125.0
_ALTITUDE = TextStyle("numeral", SMALLEST_MM)
_OVERHEAD = TextStyle("numeral", SMALLEST_MM, italic=True)
_CROSS_MM = 1.0


class Facing(View):
    def __init__(self, options: SkyCommand, words: Words) -> None:
        self.az_deg, self.field_deg = options.facing or 0.0, options.field or FIELD_DEG
        kind, half_mm = PROJECTIONS[options.projection], options.diameter / 2
        axes = direction([self.az_deg + 90, 0, self.az_deg], [0, 90, 0])
        projection = kind(half_mm / _out_mm(kind(), self.field_deg / 2), axes)
        self.frame = Frame(-half_mm, 0, half_mm, _height_mm(projection, half_mm))
        size = size_for(options.diameter, CHART_DIAMETER_MM)
        self.pen_face = Face.framed(projection, self.frame, size, words)
        if self.az_deg % POINT_DEG:
            self.way = words.say("azimuth", angle=words.degrees(self.az_deg))
            self.suffix = f"-{self.az_deg:.0f}"
        else:
            point = round(self.az_deg / POINT_DEG)
            self.way, self.suffix = words.series("direction")[point], f"-{Azimuth.points[point]}"
        self.details = [words.say("facing", direction=self.way)]

    def heading(self, place: str) -> str:
        return self.pen_face.words.say("facing-from", direction=self.way, place=place)

    def extent(self, face: Face) -> Frame:
        return FacingRim.extent(self.frame, face.size)

    def edge(self, local: LocalSky) -> Layers:
        horizon = Arcs.segments(self.frame.left, self.frame.right)
        return {
            "horizon": [Strokes(horizon, "horizon", [{"alt": 0.0}])],
            "rim": self._rim(local).shapes(),
        }

    def lettering(self, local: LocalSky, placer: Placer, shown: Collection[str]) -> Layers:
        layers = {}
        if "zenith" in shown:
            layers["zenith"] = _overhead(local.face, placer)
        if "altitude-numerals" in shown:
            layers["altitude-numerals"] = self._high_altitudes(local, placer)
        return layers

    def meridians(self, face: Face) -> list[Shape]:
        ra_deg = equatorial.HOURS_DEG
        clear = (face.clear_of_pole(ra_deg, pole, DEC_STEP_DEG) for pole in (1, -1))
        return [Strokes(face.meridians(ra_deg, *clear), "grid", facts("ra", ra_deg))]

    def declination_numerals(self, face: Face, placer: Placer, sidereal_deg: float) -> list[Shape]:
        """As near as may be to the hour circle through the middle of the view."""
        middle_deg = float(lon_lat_deg(face.projection.unproject(self.frame.centre))[0])
        between_deg = equatorial.HOURS_DEG + 7.5
        columns_deg = between_deg[np.argsort(-np.cos(np.radians(between_deg - middle_deg)))]
        style, labels = equatorial.GRID_NUMERAL.scaled(face.size), list[Shape]()
        for dec in marks(DEC_STEP_DEG, DEC_STEP_DEG - 90, 90).tolist():
            numeral = Label(face.words.degrees_and_minutes(dec, signed=True), style)
            if places := list(on_parallel(face, numeral, dec, columns_deg)):
                labels += placer.clearest(places, step_cost=3, most_clutter=9)
        return labels

    def _rim(self, local: LocalSky) -> FacingRim:
        return FacingRim(local.face, self.frame, self.az_deg, self.field_deg, local.alt_step_deg)

    def _high_altitudes(self, local: LocalSky, placer: Placer) -> list[Shape]:
        """Numerals on the almucantars that do not reach the sides."""
        face, rim, labels = local.face, self._rim(local), list[Shape]()
        interval_deg = max(rim.numbered_alt_deg, local.alt_step_deg)
        slides_deg = floats([0, 4, -4, 8, -8, 12, -12, 20, -20, 30, -30])
        for alt in marks(interval_deg, rim.highest_deg, 90).tolist():
            numeral = Label(face.words.degrees(alt), _ALTITUDE.scaled(face.size))
            if places := list(on_parallel(face, numeral, alt, self.az_deg + slides_deg)):
                labels += placer.clearest(places, step_cost=1, most_clutter=math.inf)
        return labels


def _out_mm(projection: Projection, angle_deg: float) -> float:
    """How far from the origin a point is drawn that lies at that angle from the centre."""
    return float(abs(projection.project(direction(0, 90 - angle_deg) @ projection.axes)))


def _height_mm(projection: Projection, half_width_mm: float) -> float:
    """To just past the zenith, unless that is taller than wide or spoils the corners."""
    to_corner_mm = math.sqrt(_out_mm(projection, _FURTHEST_CORNER_DEG) ** 2 - half_width_mm**2)
    return min(_out_mm(projection, _HIGHEST_DEG), 2 * half_width_mm, to_corner_mm)


def _overhead(face: Face, placer: Placer) -> list[Shape]:
    """A cross and a word. A dot would pass for a star."""
    at, reach_mm = complex(face.point(0, 90)), _CROSS_MM * face.size
    if not face.holds(at, reach_mm):
        return []
    arms = reach_mm * points([1, 1j])
    cross = Strokes(Arcs.chained([Arcs.segments(at - arms, at + arms)]), "mark", [{"alt": 90.0}])
    label = Label(face.words.say("overhead"), _OVERHEAD.scaled(face.size))
    return [cross, *beside(label, placer, at, reach_mm, points([]), math.inf)]
