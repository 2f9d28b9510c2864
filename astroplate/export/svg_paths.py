"""SVG path data for arcs and glyphs. The page's y runs up, and SVG's runs down."""

from functools import cache

import numpy as np

from ..drawing.fonts import Glyph
from ..geometry import Arcs
from .curves import is_straight, safe_pieces

#: Glyph paths count half font units, so that the points between two controls are whole numbers.
GLYPH_STEPS = 2


def number(value: float, decimals: int = 4) -> str:
    return f"{value:z.{decimals}f}".rstrip("0").rstrip(".")


def pair(point: complex, decimals: int = 4) -> str:
    return f"{number(point.real, decimals)} {number(-point.imag, decimals)}"


def arc_paths(arcs: Arcs) -> dict[int, str]:
    """The path data of each source curve."""
    # End points fix an arc's centre badly near a half turn, so no piece is more than a quarter.
    pieces, lifts = safe_pieces(arcs, 90)
    curvature = np.where(is_straight(pieces), 0, pieces.curvature)
    columns = pieces.source, lifts, pieces.start, pieces.end, curvature
    paths: dict[int, str] = {}
    for source, lift, start, end, bend in zip(*(c.tolist() for c in columns), strict=True):
        line = "L"
        if bend:
            radius = number(1 / abs(bend))
            line = f"A{radius} {radius} 0 0 {int(bend < 0)} "
        move = f"M{pair(start)}" if lift else ""
        paths[source] = paths.get(source, "") + move + line + pair(end)
    return paths


@cache
def glyph_path(glyph: Glyph) -> str:
    """The outline in relative moves, which halves the size of a drawing's lettering."""
    data, pen, contour_start, mirrored, last = [], 0j, 0j, None, ""
    for move, targets in glyph.outline():
        smooth = move == "Q" and targets[0] == mirrored
        command = "t" if smooth else move.lower()
        data.append(" " if command == last != "m" else command)
        for index, target in enumerate(targets[smooth:]):
            step = (target - pen) * GLYPH_STEPS
            data.append(f"{' ' * index}{step.real:g} {0 - step.imag:g}")
        mirrored = 2 * targets[1] - targets[0] if move == "Q" else None
        pen = targets[-1] if targets else contour_start
        contour_start = pen if move == "M" else contour_start
        last = command
    return "".join(data).replace(" -", "-")
