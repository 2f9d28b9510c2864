"""PDF path operators for arcs and glyphs. Like the page's, PDF's y runs up."""

import numpy as np

from ..drawing.fonts import Glyph
from ..geometry import Arcs
from .curves import is_straight, safe_pieces

# PDF has only cubics. One for each 30° is within 4e-7 of the radius.
_MOST_TURN_DEG = 30


def arc_path(arcs: Arcs) -> str:
    pieces, lifts = safe_pieces(arcs, _MOST_TURN_DEG)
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
    operators, pen = [], 0j
    for move, targets in glyph.outline():
        if move == "Q":
            control, end = targets
            targets = (pen + (control - pen) * 2 / 3, end + (control - end) * 2 / 3, end)
        operators += [f"{target.real:.1f} {target.imag:.1f}" for target in targets]
        operators.append({"M": "m", "L": "l", "Q": "c", "Z": "h"}[move])
        pen = targets[-1] if targets else pen
    return " ".join(operators)
