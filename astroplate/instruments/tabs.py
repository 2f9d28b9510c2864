"""The tabs that keep a plate from turning in the mater.

A machine cuts one, for the notch in the limb. A paper plate has two, which tuck into slits. They
are opposite, so that it need not lean on a loose pin, and unlike, so that it fits only one way.
"""

import numpy as np

from ..drawing.shapes import Strokes
from ..geometry import Arcs, Points
from ..geometry.arrays import points
from .instrument import Instrument

# Of its height, how far each side of a tab leans in, to find its way into the slit.
_TAPER = 0.3


def paper_tabs(instrument: Instrument, clearance_mm: float = 0.0) -> Points:
    """The four corners of the narrow upper tab and of the wide lower one, counter-clockwise."""
    corner = complex(instrument.tab().start[1])
    half_mm = corner.real * np.array([[1], [2]]) + clearance_mm
    foot_mm = np.sqrt(instrument.face.radius_mm**2 - half_mm**2)
    lean_mm = np.minimum(_TAPER * (corner.imag - foot_mm), half_mm / 2)
    right = np.hstack(
        [half_mm + 1j * foot_mm, half_mm - lean_mm + 1j * (corner.imag + clearance_mm)]
    )
    return points(np.hstack([right, -right[:, ::-1].conj()]) * [[1], [-1]])


def paper_edge(instrument: Instrument, clearance_mm: float = 0.0) -> Arcs:
    """All round a paper plate and its tabs."""
    upper, lower = paper_tabs(instrument, clearance_mm)
    radius_mm = instrument.face.radius_mm
    return Arcs.chained(
        [
            Arcs.polyline(upper),
            Arcs.through(upper[-1], -radius_mm, lower[0]),
            Arcs.polyline(lower),
            Arcs.through(lower[-1], radius_mm, upper[0]),
        ]
    )


def tab_lines(instrument: Instrument) -> list[Strokes]:
    if instrument.options.machine:
        return [Strokes(instrument.tab(), "outline")]
    return [Strokes(Arcs.polyline(tab), "outline") for tab in paper_tabs(instrument)]
