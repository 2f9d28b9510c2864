"""SVG path data for arcs and glyphs. The page's y runs up, and SVG's runs down."""

from functools import cache

import numpy as np

from ..drawing.fonts import Glyph
from ..geometry import Arcs
from .curves import LARGEST_RADIUS_MM, bezier_controls, is_straight

#: Glyph paths count half font units, so that the points between two controls are whole numbers.
GLYPH_STEPS = 2


def number(value: float, decimals: int = 4) -> str:
    return f"{value:z.{decimals}f}".rstrip("0").rstrip(".")


def pair(point: complex, decimals: int = 4) -> str:
    return f"{number(point.real, decimals)} {number(-point.imag, decimals)}"


def arc_paths(arcs: Arcs) -> dict[int, str]:
    """The path data of each source curve."""
    # End points fix an arc's centre badly near a half turn, so no piece is more than a quarter.
    pieces = arcs.divided(abs(arcs.curvature) * arcs.length / (np.pi / 2) - 1e-9)
    columns = pieces.source, pieces.start, pieces.end, pieces.curvature, is_straight(pieces)
    paths: dict[int, str] = {}
    pen = None
    for source, start, end, curvature, straight, first, second in zip(
        *(column.tolist() for column in (*columns, *bezier_controls(pieces))), strict=True
    ):
        move = "" if pen == (source, pair(start)) else f"M{pair(start)}"
        pen = source, pair(end)
        if straight:
            line = "L"
        elif abs(curvature) * LARGEST_RADIUS_MM < 1:
            line = f"C{pair(first)} {pair(second)} "
        else:
            radius = number(1 / abs(curvature))
            line = f"A{radius} {radius} 0 0 {int(curvature < 0)} "
        paths[source] = paths.get(source, "") + move + line + pen[1]
    return paths


@cache
def glyph_path(glyph: Glyph) -> str:
    """The outline in relative moves, which halves the size of a drawing's lettering."""
    data, pen, contour_start, mirrored, last = [], 0j, 0j, None, ""
    for move, targets in glyph.outline():
        steps = [(target - pen) * GLYPH_STEPS for target in targets]
        command = move.lower()
        if move == "Q" and targets[0] == mirrored:
            command, steps = "t", steps[1:]
        mirrored = 2 * targets[1] - targets[0] if move == "Q" else None
        pen = targets[-1] if targets else contour_start
        contour_start = pen if move == "M" else contour_start
        data.append(" " if command == last != "m" else command)
        data.append(" ".join(f"{step.real:z.6g} {-step.imag:z.6g}" for step in steps))
        last = command
    return "".join(data).replace(" -", "-")
