"""Whether a part fits on a printer's bed."""

import numpy as np

from ...drawing.blank import Blank
from ...geometry.polygons import enclosed, vertices
from ...options.paper import Paper

#: A slicer's skirt stands up to 6 mm off, and is a line or two wide.
SKIRT_MM = 7.0
_BOW_MM = 0.02
# The plainest turns come first.
_TURNS_DEG = np.array([0, 90, 45, 135, *range(5, 180, 5), *range(180)])


def fit(blank: Blank, bed: Paper) -> tuple[float, int]:
    """The share of the bed's side that it takes with its skirt, and at which turn in degrees.

    That is the plainest turn that fits, or else the one that comes nearest.
    """
    corners = vertices(enclosed(blank.contours, _BOW_MM).convex_hull)
    turned = corners * np.exp(1j * np.radians(_TURNS_DEG))[:, None]
    shares = np.maximum(
        (np.ptp(turned.real, axis=1) + 2 * (SKIRT_MM + _BOW_MM)) / bed.width_mm,
        (np.ptp(turned.imag, axis=1) + 2 * (SKIRT_MM + _BOW_MM)) / bed.height_mm,
    )
    best = (shares <= 1).argmax() if shares.min() <= 1 else shares.argmin()
    return float(shares[best]), int(_TURNS_DEG[best])
