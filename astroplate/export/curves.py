"""Arcs as the pieces that a renderer draws in the right place."""

import numpy as np

from ..geometry import Arcs, Flags, Points

# Renderers find an arc's centre in single precision, which at this radius is good to 0.001 mm.
LARGEST_RADIUS_MM = 10_000.0
# An arc that bows less than this is its chord.
_STRAIGHT_MM = 0.0001


def is_straight(arcs: Arcs) -> Flags:
    return np.asarray(abs(arcs.curvature) * arcs.length**2 / 8 < _STRAIGHT_MM)


def bezier_controls(arcs: Arcs) -> tuple[Points, Points]:
    """The inner points of the cubic that shares each arc's ends, tangents and middle."""
    quarter_turn = arcs.curvature * arcs.length / 4
    handle = arcs.length / 3 * np.sinc(quarter_turn / np.pi) / np.cos(quarter_turn)
    return arcs.start + arcs.heading * handle, arcs.end - arcs.heading_at(arcs.length) * handle
