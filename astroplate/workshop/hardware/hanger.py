"""The ring, shackle and bolt that an astrolabe hangs by.

The bolt turns in the throne, and its ends lie in two notches of the shackle, which bear the weight.
The shackle stands across the throne and the ring across the shackle, so it swings both ways.
"""

import math
from typing import NamedTuple

import shapely

from ...drawing.holes import BOLT_PLAY_MM
from ...geometry.polygons import Region, disc, filleted
from ..fit import Fit
from ..pieces import Piece

# The alidade's end passes just under the shackle, so the bolt and the ledge under it stay low.
_MOST_BOLT_MM, _LEDGE_MM = 4.0, 2.8
_NOTCH_MM = 3.0
_FINGER_MM = 24.0
# The radius of the throne's head for which the other sizes are given. They grow with it.
_USUAL_HEAD_MM = 6.6


class Hanger(NamedTuple):
    """Each piece is drawn upright. The shackle's origin is in the middle of the bolt."""

    ring: Piece
    shackle: Piece
    bolt: Piece
    #: The middle of the hanging hole, above the pivot.
    eye_mm: float
    #: The middle of the ring, above the bolt.
    ring_mm: float

    @property
    def pieces(self) -> list[Piece]:
        return [self.ring, self.shackle, self.bolt]


def hanger(fit: Fit) -> Hanger:
    _, low_mm, _, high_mm = max((one.bounds for one in fit.body.interiors), key=lambda box: box[3])
    eye_mm, hole_mm = (low_mm + high_mm) / 2, high_mm - low_mm
    head_mm = fit.body.bounds[3] - eye_mm
    size = head_mm / _USUAL_HEAD_MM
    bar_mm, gap_mm = 3.6 * size, fit.body_mm + 2 * fit.clearance_mm

    across_mm = hole_mm - min(fit.clearance_mm, BOLT_PLAY_MM)
    high_mm = min(math.sqrt(across_mm**2 - fit.sheet_mm**2), _MOST_BOLT_MM * size)
    reach_mm = gap_mm / 2 + _NOTCH_MM * size
    bolt = shapely.box(-reach_mm, -high_mm / 2, reach_mm, high_mm / 2)
    # A cut notch is a push fit, like the sights' mortises. A printed one needs room.
    notches = bolt.buffer(fit.clearance_mm / 4, join_style="mitre") if fit.solid else bolt

    bow_mm = max(gap_mm / 2 + 2.5 * size, math.hypot(fit.sheet_mm, bar_mm) + 2 * size)
    middle_mm = head_mm + max(0.6 * bow_mm, bar_mm + 3 * size - 0.5 * bow_mm)
    outside = _legs(gap_mm, middle_mm, bar_mm, high_mm / 2 + _LEDGE_MM * size, reach_mm)
    outside = filleted(outside | disc(1j * middle_mm, bow_mm + bar_mm), 1.5 * size)
    inside = disc(1j * middle_mm, bow_mm) | shapely.box(-gap_mm / 2, -999, gap_mm / 2, middle_mm)

    finger_mm = _FINGER_MM * size / 2
    return Hanger(
        ring=Piece("ring", disc(0, finger_mm + bar_mm) - disc(0, finger_mm)),
        shackle=Piece("shackle", outside - inside - notches),
        bolt=Piece("bolt", bolt),
        eye_mm=eye_mm,
        ring_mm=middle_mm + _resting_mm(bow_mm, fit) + _resting_mm(finger_mm, fit),
    )


def _legs(gap_mm: float, top_mm: float, bar_mm: float, foot_mm: float, reach_mm: float) -> Region:
    """Both in one, each with a round foot about its notch."""
    half_mm = gap_mm / 2 + bar_mm
    feet = shapely.LineString([(-reach_mm, 0), (reach_mm, 0)])
    return shapely.box(-half_mm, 0, half_mm, top_mm) | feet.buffer(foot_mm, quad_segs=32)


def _resting_mm(radius_mm: float, fit: Fit) -> float:
    """How far from a loop's middle the flat side of the other loop comes to rest."""
    return math.sqrt(radius_mm**2 - fit.sheet_mm**2 / 4)
