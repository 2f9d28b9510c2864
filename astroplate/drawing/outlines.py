"""Lettering as plain polygons, for formats that have no curves for it."""

from functools import cache

import numpy as np

from ..geometry import Points
from ..geometry.arrays import points
from .fonts import Glyph
from .text import Label

# Of the em: 0.003 mm in the smallest lettering.
_BOW_EM = 0.001


def label_polygons(label: Label) -> list[list[Points]]:
    """Each glyph's closed contours on the page. Ink is where their windings do not cancel."""
    return [
        [origin + contour.real * x_axis + contour.imag * y_axis for contour in _contours(glyph)]
        for glyph, origin, x_axis, y_axis in label.glyphs()
    ]


@cache
def _contours(glyph: Glyph) -> list[Points]:
    contours: list[list[complex]] = []
    for move, targets in glyph.outline():
        if move == "M":
            contours.append([])
        if move == "Q":
            start, (control, end) = contours[-1][-1], targets
            bow = abs(start - 2 * control + end) / 4 / (_BOW_EM * glyph.units_per_em)
            t = np.linspace(0, 1, int(np.sqrt(bow)) + 2)[1:]
            contours[-1] += ((1 - t) ** 2 * start + 2 * t * (1 - t) * control + t**2 * end).tolist()
        else:
            contours[-1] += targets
    return [points(one[:-1] if one[0] == one[-1] else one) for one in contours if len(one) > 2]
