"""The frame of a view one way: azimuths and compass points under it, altitudes at its sides."""

from functools import cached_property, partial

import numpy as np

from ...drawing.lettering.text import SMALLEST_MM, Label, TextStyle
from ...drawing.model import Frame
from ...drawing.scales import Division, Span, is_multiple, marks, roomy_marks, ticks
from ...drawing.shapes import Shape, Strokes
from ...frozen import frozen
from ...geometry import Arcs, Floats, Points, lon_lat_deg
from ...geometry.arrays import floats, points
from ...sky_layers.face import Face, numbered_interval_deg

#: Between two of the 16 points of the compass.
POINT_DEG = 22.5
_DEGREE = TextStyle("numeral", SMALLEST_MM)
# Of the four chief points, of those halfway between, and of the rest.
_POINT_HEIGHTS_MM = {90.0: 3.4, 45.0: 2.6, POINT_DEG: 1.8}
_SIDE_MM, _FOOT_MM = 7.2, 10.4
# How far out from the frame each row of lettering has its middle.
_NUMERALS_MM, _POINTS_MM = 3.7, 8.0
_TICK_ROOM_MM = 2.7
# A narrow view has room to number every fifth degree of altitude.
_ROOMY_FIVE_DEG_MM = 14.0
_SIDE_SAMPLES, _MOST_STRETCH = 4000, 1.6


@frozen
class FacingRim:
    #: Projects azimuth and altitude.
    face: Face
    frame: Frame
    az_deg: float
    field_deg: float
    alt_step_deg: float

    @staticmethod
    def extent(frame: Frame, size: float) -> Frame:
        return frame.grown(_SIDE_MM * size)._replace(bottom=-_FOOT_MM * size, top=frame.top)

    def shapes(self) -> list[Shape]:
        # The horizon is the fourth side.
        sides = Strokes(Arcs.polyline(np.roll(self.frame.corners, -1)), "ring")
        return [sides, *self._azimuths(), *self._compass(), *self._altitudes()]

    @property
    def highest_deg(self) -> float:
        """The greatest altitude that the sides reach."""
        return float(self._side[0][-1])

    @cached_property
    def numbered_alt_deg(self) -> float:
        """Every how many degrees. The numerals fall on almucantars, or every fifth degree."""
        mm_per_deg = float(self.face.mm_per_deg(self.az_deg, 0)) / self.face.size
        if 5 * mm_per_deg > _ROOMY_FIVE_DEG_MM and is_multiple(floats(self.alt_step_deg), 5):
            return 5.0
        least_deg = 3 * _DEGREE.height_mm / mm_per_deg
        return numbered_interval_deg(self.alt_step_deg, least_deg, (1, 2, 5, 10, 15, 20, 30, 45))

    @property
    def _span(self) -> Span:
        return self.az_deg - self.field_deg / 2, self.az_deg + self.field_deg / 2 + 1e-6

    def _divisions(self, coarsest_deg: float) -> list[Division]:
        size = self.face.size
        return [
            Division(coarsest_deg, 2.0 * size, "major-tick"),
            Division(5, 1.6 * size),
            Division(1, 0.9 * size),
        ]

    def _horizon(self, az_deg: Floats) -> tuple[Points, Points]:
        return points(self.face.point(az_deg, 0).real), np.full(len(az_deg), -1j)

    def _azimuths(self) -> list[Shape]:
        face = self.face
        numbered_deg = roomy_marks(self._horizon, self._span, (5, 15, 45, 90), 12 * face.size)
        numerals = [
            Label(face.words.degrees(az % 360), _DEGREE.scaled(face.size), at)
            for az, at in self._row(numbered_deg, _NUMERALS_MM)
        ]
        scale = ticks(self._horizon, self._span, self._divisions(15), lambda az: {"az": az % 360})
        return [*scale, *numerals]

    def _compass(self) -> list[Shape]:
        words, size, labels = self.face.words, self.face.size, list[Shape]()
        pairs = zip(words.series("compass"), words.series("compass-between"), strict=True)
        names = [name for pair in pairs for name in pair]
        points_deg = roomy_marks(self._horizon, self._span, (POINT_DEG, 45, 90), 11 * size)
        for az, at in self._row(points_deg, _POINTS_MM):
            height_mm = next(mm for every, mm in _POINT_HEIGHTS_MM.items() if az % every == 0)
            name = names[round(az % 360 / POINT_DEG)]
            labels.append(Label(name, TextStyle("sign", height_mm * size), at))
        return labels

    def _row(self, az_deg: Floats, drop_mm: float) -> list[tuple[float, complex]]:
        at = self._horizon(az_deg)[0] - 1j * drop_mm * self.face.size
        return list(zip(az_deg.tolist(), at.tolist(), strict=True))

    @cached_property
    def _side(self) -> tuple[Floats, Floats]:
        """Altitudes up a side for as long as they grow, and their heights on the page."""
        heights_mm = np.linspace(0, self.frame.top, _SIDE_SAMPLES)
        alt_deg = lon_lat_deg(self.face.projection.unproject(self.frame.right + 1j * heights_mm))[1]
        end = int(alt_deg.argmax()) + 1
        return alt_deg[:end], heights_mm[:end]

    @property
    def _evenly_up_to_deg(self) -> float:
        """Higher up, a side runs nearly along the almucantars, and its ticks would straggle."""
        alt_deg = self._side[0]
        rises_deg = np.diff(alt_deg)
        return float(alt_deg[1:][rises_deg > rises_deg[0] / _MOST_STRETCH][-1])

    def _up_side(self, outward: int, alt_deg: Floats) -> tuple[Points, Points]:
        feet = outward * self.frame.right + 1j * np.interp(alt_deg, *self._side)
        return points(feet), np.full(len(alt_deg), complex(outward))

    def _altitudes(self) -> list[Shape]:
        face, shapes = self.face, list[Shape]()
        style = _DEGREE.scaled(face.size)
        numbered_deg = marks(self.numbered_alt_deg, 0.5, self.highest_deg)
        span = (0.5, numbered_deg.max(initial=self._evenly_up_to_deg) + 1e-6)
        divisions = self._divisions(10 if self.numbered_alt_deg in (10, 20) else 15)
        for outward in (-1, 1):
            track = partial(self._up_side, outward)
            shapes += ticks(track, span, divisions, "alt")
            for alt, foot in zip(numbered_deg.tolist(), track(numbered_deg)[0], strict=True):
                label = Label(face.words.degrees(alt), style, complex(foot))
                shapes.append(
                    label.moved(outward * (_TICK_ROOM_MM * face.size + label.width_mm / 2))
                )
        return shapes
