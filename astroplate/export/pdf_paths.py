"""PDF path operators for arcs and glyphs. Like the page's, PDF's y runs up."""

import numpy as np

from ..drawing.fonts import Glyph
from ..geometry import Arcs
from ..geometry.arrays import points
from .curves import is_straight, safe_pieces

# PDF has only cubics. One for each 30° is within 4e-7 of the radius, and for 90° within 3e-4.
_MOST_TURN_DEG, _TIGHT_TURN_DEG, _TIGHT_RADIUS_MM = 30, 90, 1.0
_OPERATORS = {"M": "%.1f %.1f m", "L": "%.1f %.1f l", "Q": "%.1f %.1f " * 3 + "c", "Z": "h"}


def arc_path(arcs: Arcs) -> str:
    tight = abs(arcs.curvature) * _TIGHT_RADIUS_MM > 1
    pieces, lifts = safe_pieces(arcs, np.where(tight, _TIGHT_TURN_DEG, _MOST_TURN_DEG))
    quarter_turn = pieces.curvature * pieces.length / 4
    handle = pieces.length / 3 * np.sinc(quarter_turn / np.pi) / np.cos(quarter_turn)
    first = pieces.start + pieces.heading * handle
    second = pieces.end - pieces.heading_at(pieces.length) * handle
    curved = ~is_straight(pieces)
    written = np.column_stack([lifts, curved, curved, np.ones_like(lifts)])
    spots = np.column_stack([pieces.start, first, second, pieces.end])[written]
    moves = np.where(lifts, "%.4f %.4f m ", "")
    lines = np.where(curved, "%.4f %.4f %.4f %.4f %.4f %.4f c\n", "%.4f %.4f l\n")
    template = "".join(np.column_stack([moves, lines]).ravel().tolist())
    return template % tuple(spots.view(float).tolist())


def glyph_path(glyph: Glyph) -> str:
    """In font units."""
    operators: list[str] = []
    spots: list[complex] = []
    for move, targets in glyph.outline():
        if move == "Q":
            pen, (control, end) = spots[-1], targets
            targets = (pen + (control - pen) * 2 / 3, end + (control - end) * 2 / 3, end)
        operators.append(_OPERATORS[move])
        spots += targets
    return " ".join(operators) % tuple(points(spots).view(float).tolist())
