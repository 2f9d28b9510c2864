"""Arcs in pieces that every renderer draws in the right place."""

import numpy as np
from numpy.typing import ArrayLike

from ...geometry import Arcs, Flags

# Renderers find an arc's centre in single precision, which at this radius is good to 0.001 mm.
# A flatter arc is written as chords that stay this close to it.
_LARGEST_RADIUS_MM, _CHORD_BOW_MM = 10_000.0, 0.0003
# Skia, which draws for Chrome and resvg, straightens an arc that turns less than about a degree.
_SHALLOW_TURN_RAD, _SHALLOW_BOW_MM = 0.04, 0.003


def is_straight(arcs: Arcs) -> Flags:
    return np.asarray(abs(arcs.curvature) * _LARGEST_RADIUS_MM < 1)


def safe_pieces(arcs: Arcs, most_turn_deg: ArrayLike) -> tuple[Arcs, Flags]:
    """The pieces, and which of them do not continue the one before."""
    turn, straight = abs(arcs.curvature) * arcs.length, is_straight(arcs)
    bow_mm = turn * arcs.length / 8
    flat_pieces = np.sqrt(bow_mm / np.where(straight, _CHORD_BOW_MM, _SHALLOW_BOW_MM))
    round_pieces = turn / np.radians(most_turn_deg) - 1e-9
    counts = np.where(straight | (turn < _SHALLOW_TURN_RAD), flat_pieces, round_pieces)
    pieces = arcs.divided(counts) if (counts > 1).any() else arcs
    lifts = np.ones(len(pieces), dtype=bool)
    lifts[1:] = (abs(pieces.start[1:] - pieces.end[:-1]) > 1e-5) | (np.diff(pieces.source) != 0)
    return pieces, lifts
