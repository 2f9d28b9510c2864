"""SVG path data for arcs and glyphs. The page's y runs up, and SVG's runs down."""

from functools import cache, lru_cache

import numpy as np

from ....drawing.lettering.fonts import Glyph
from ....geometry import Arcs
from ....geometry.arrays import points
from ..curves import is_straight, safe_pieces

#: Glyph paths count half font units, so that the points between two controls are whole numbers.
GLYPH_STEPS = 2
_PAIRS = ("", "%g %g", "%g %g %g %g")


def number(value: float, decimals: int = 4) -> str:
    return f"{value:z.{decimals}f}".rstrip("0").rstrip(".")


def pair(point: complex, decimals: int = 4) -> str:
    return f"{number(point.real, decimals)} {number(-point.imag, decimals)}"


def matrix(origin: complex, x_axis: complex, y_axis: complex) -> str:
    return f"matrix({_axes(x_axis, y_axis)} {pair(origin, 3)})"


@lru_cache(maxsize=64)
def _axes(x_axis: complex, y_axis: complex) -> str:
    """The letters of a straight label all have the same."""
    return f"{pair(x_axis, 7)} {pair(-y_axis, 7)}"


def arc_paths(arcs: Arcs) -> dict[int, str]:
    """The path data of each source curve."""
    if not len(arcs):
        return {}
    # End points fix an arc's centre badly near a half turn, so no piece is more than a quarter.
    pieces, lifts = safe_pieces(arcs, 90)
    curved = ~is_straight(pieces)
    with np.errstate(divide="ignore"):
        radii = (1 / abs(pieces.curvature))[:, None].repeat(2, axis=1)
    starts, ends = (np.column_stack([at.real, -at.imag]) for at in (pieces.start, pieces.end))
    written = np.column_stack([lifts, curved, np.ones_like(lifts)]).repeat(2, axis=1)
    values = np.hstack([starts, radii, ends])[written].round(4) + 0.0
    # One template for all, cut at the bars: far quicker than a call for each number.
    firsts = np.diff(pieces.source, prepend=-1) != 0
    moves = np.array(["", "M%.10g %.10g", "|M%.10g %.10g"])[lifts.astype(int) + firsts]
    lines = np.array(["L", "A%.10g %.10g 0 0 0 ", "A%.10g %.10g 0 0 1 "])[
        curved * (1 + (pieces.curvature < 0))
    ]
    template = "".join(
        np.column_stack([moves, lines, np.full(len(lines), "%.10g %.10g")]).ravel().tolist()
    )
    paths: dict[int, str] = {}
    for source, data in zip(
        pieces.source[firsts].tolist(),
        (template % tuple(values.tolist())).split("|")[1:],
        strict=True,
    ):
        paths[source] = paths.get(source, "") + data
    return paths


@cache
def glyph_path(glyph: Glyph) -> str:
    """The outline in relative moves, which halves the size of a drawing's lettering."""
    template, steps = [], []
    pen, contour_start, mirrored, last = 0j, 0j, None, ""
    for move, targets in glyph.outline():
        smooth = move == "Q" and targets[0] == mirrored
        command, written = ("t", targets[1:]) if smooth else (move.lower(), targets)
        template += [" " if command == last != "m" else command, _PAIRS[len(written)]]
        steps += [target - pen for target in written]
        mirrored = 2 * targets[1] - targets[0] if move == "Q" else None
        pen = targets[-1] if targets else contour_start
        contour_start = pen if move == "M" else contour_start
        last = command
    # Adding zero turns -0 into 0.
    values = points(steps).conj().view(float) * GLYPH_STEPS + 0.0
    return ("".join(template) % tuple(values.tolist())).replace(" -", "-")
