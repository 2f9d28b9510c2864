"""True circles on the sky, as a sight or an eyepiece shows them."""

from collections.abc import Sequence

import numpy as np

from ...drawing.lettering.text import SMALLEST_MM, Label, TextStyle
from ...drawing.placing.placer import Placer
from ...drawing.shapes import Shape, Strokes, facts
from ...geometry import Vectors
from ...geometry.arrays import floats
from ...sky_layers.face import Face

_NUMERAL = TextStyle("hour-numeral", SMALLEST_MM)
# From the bottom, where names of stars seldom stand, to either side.
_BEARINGS = np.exp(1j * np.radians(-90 + 15 * np.array(sorted(range(-12, 12), key=abs))))
# In numerals' widths. By a smaller ring, a numeral could be taken for the next one's.
_LEAST_RADIUS = 1.2


class Rings:
    def __init__(
        self, face: Face, centre: Vectors, diameters_deg: Sequence[float], role: str = "sight"
    ) -> None:
        self._face, self._diameters_deg = face, floats(sorted({*diameters_deg}))
        arcs = face.visible(face.plane.circles(centre, self._diameters_deg / 2))
        self.lines = Strokes(arcs, role, facts("angle", self._diameters_deg))

    @property
    def out_of_sight_deg(self) -> list[float]:
        return list(np.delete(self._diameters_deg, self.lines.arcs.source).tolist())

    def reserve(self, placer: Placer) -> None:
        """Labels keep off the rings, which stay whole."""
        circles = self.lines.arcs.circles()
        first = np.flatnonzero(np.diff(self.lines.arcs.source, prepend=-1))
        for centre, radius_mm in zip(circles.centre[first], circles.radius[first], strict=True):
            placer.avoid_band(complex(centre), float(radius_mm), 0.1)

    def numerals(self, placer: Placer) -> list[Shape]:
        """Each ring's diameter, along its outside."""
        face, arcs, labels = self._face, self.lines.arcs, list[Shape]()
        circles, style = arcs.circles(), _NUMERAL.scaled(face.size)
        for row in np.flatnonzero(np.diff(arcs.source, prepend=-1)).tolist():
            text = face.words.angular_size(float(self._diameters_deg[arcs.source[row]]))
            numeral, radius_mm = Label(text, style), float(circles.radius[row])
            if radius_mm < _LEAST_RADIUS * numeral.width_mm:
                continue
            places = (
                Label(text, style, circles.centre[row] + reach_mm * out, -1j * out).upright()
                for reach_mm in radius_mm + floats([1, -1.15]) * style.height_mm
                for out in _BEARINGS.tolist()
            )
            labels += placer.clearest(places, step_cost=0.3, most_clutter=np.inf)
        return labels
