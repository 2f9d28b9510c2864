"""SVG path data for arcs and glyphs. The page's y runs up, and SVG's runs down."""

from functools import cache

import numpy as np

from ..drawing.fonts import Glyph
from ..geometry import Arcs

#: Glyph paths count half font units, so that the points between two controls are whole numbers.
GLYPH_STEPS = 2
# Renderers find an arc's centre in single precision, which at this radius is good to 0.001 mm.
# A flatter arc is written as chords that stay this close to it.
_LARGEST_RADIUS_MM, _CHORD_BOW_MM = 10_000.0, 0.0003
# Skia, which draws for Chrome and resvg, straightens an arc that turns less than about a degree.
_SHALLOW_TURN_RAD, _SHALLOW_BOW_MM = 0.04, 0.003


def number(value: float, decimals: int = 4) -> str:
    return f"{value:z.{decimals}f}".rstrip("0").rstrip(".")


def pair(point: complex, decimals: int = 4) -> str:
    return f"{number(point.real, decimals)} {number(-point.imag, decimals)}"


def arc_paths(arcs: Arcs) -> dict[int, str]:
    """The path data of each source curve."""
    pieces = _safe_pieces(arcs)
    columns = pieces.source, pieces.start, pieces.end, pieces.curvature
    paths: dict[int, str] = {}
    pen = None
    for source, start, end, curvature in zip(*(c.tolist() for c in columns), strict=True):
        move = "" if pen == (source, pair(start)) else f"M{pair(start)}"
        pen = source, pair(end)
        if abs(curvature) * _LARGEST_RADIUS_MM < 1:
            line = "L"
        else:
            radius = number(1 / abs(curvature))
            line = f"A{radius} {radius} 0 0 {int(curvature < 0)} "
        paths[source] = paths.get(source, "") + move + line + pen[1]
    return paths


def _safe_pieces(arcs: Arcs) -> Arcs:
    """The arcs in pieces that every renderer draws in the right place."""
    turn = abs(arcs.curvature) * arcs.length
    bow_mm = turn * arcs.length / 8
    as_chords = abs(arcs.curvature) * _LARGEST_RADIUS_MM < 1
    flat_pieces = np.sqrt(bow_mm / np.where(as_chords, _CHORD_BOW_MM, _SHALLOW_BOW_MM))
    # End points fix an arc's centre badly near a half turn, so no piece is more than a quarter.
    quarters = turn / (np.pi / 2) - 1e-9
    return arcs.divided(np.where(as_chords | (turn < _SHALLOW_TURN_RAD), flat_pieces, quarters))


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
