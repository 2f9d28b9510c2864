"""PDF path operators for arcs and glyphs. Like the page's, PDF's y runs up."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ....drawing.lettering.fonts import Glyph
from ....geometry import Arcs, Points
from ....geometry.arrays import points
from ....geometry.batches import batches
from ..curves import is_straight, safe_pieces

# PDF has only cubics. One for each 30° is within 4e-7 of the radius, and for 90° within 3e-4.
_MOST_TURN_DEG, _TIGHT_TURN_DEG, _TIGHT_RADIUS_MM = 30, 90, 1.0
_STEPS = [
    move + step
    for move in ("", "%.4f %.4f m ")
    for step in ("%.4f %.4f l\n", "%.4f %.4f %.4f %.4f %.4f %.4f c\n")
]
_OPERATORS = {"M": "%.1f %.1f m", "L": "%.1f %.1f l", "Q": "%.1f %.1f " * 3 + "c", "Z": "h"}


def arc_paths(figures: Sequence[Arcs]) -> list[str]:
    """A path for each list of arcs. All at once is several times quicker than one by one."""
    if not figures:
        return []
    arcs = Arcs.joined(figures)
    # Each figure's curves are numbered apart from the others'.
    curves = int(arcs.source.max(initial=0)) + 1
    first_curves = curves * np.repeat(np.arange(len(figures)), [len(one) for one in figures])
    arcs = replace(arcs, source=arcs.source + first_curves)
    tight = abs(arcs.curvature) * _TIGHT_RADIUS_MM > 1
    pieces, lifts = safe_pieces(arcs, np.where(tight, _TIGHT_TURN_DEG, _MOST_TURN_DEG))
    quarter_turn = pieces.curvature * pieces.length / 4
    handle = pieces.length / 3 * np.sinc(quarter_turn / np.pi) / np.cos(quarter_turn)
    first = pieces.start + pieces.heading * handle
    second = pieces.end - pieces.heading_at(pieces.length) * handle
    curved = ~is_straight(pieces)
    written = np.column_stack([lifts, curved, curved, np.ones_like(lifts)])
    spots = np.column_stack([pieces.start, first, second, pieces.end])
    steps = [*(_STEPS[kind] for kind in (2 * lifts + curved).tolist()), ""]
    for begin in np.searchsorted(pieces.source // curves, np.arange(1, len(figures))).tolist():
        steps[begin] = "|" + steps[begin]
    # As Python's floats, a whole chart's numbers would take hundreds of MB.
    return "".join(
        "".join(steps[rows]) % tuple(spots[rows][written[rows]].view(float).tolist())
        for rows in batches(len(steps), 8)
    ).split("|")


def polyline_path(lines: Sequence[Points]) -> str:
    template = " ".join("%.3f %.3f m" + " %.3f %.3f l" * (len(line) - 1) for line in lines)
    return template % tuple(np.concatenate(lines).view(float).tolist())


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
