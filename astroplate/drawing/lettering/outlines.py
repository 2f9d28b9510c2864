"""Lettering as plain polygons, for formats that have no curves for it."""

import math
from functools import cache

import numpy as np

from ...geometry import Points
from ...geometry.arrays import points
from .fonts import Glyph
from .text import Label

# Of the em: 0.003 mm in the smallest lettering.
_BOW_EM = 0.001


def label_polygons(label: Label) -> list[list[Points]]:
    """Each glyph's closed contours on the page. Ink is where their windings do not cancel."""
    return [
        [
            origin + contour.real * x_axis + contour.imag * y_axis
            for contour in glyph_contours(glyph)
        ]
        for glyph, origin, x_axis, y_axis in label.glyphs()
    ]


@cache
def glyph_contours(glyph: Glyph) -> list[Points]:
    """In font units."""
    contours: list[list[complex]] = []
    for move, targets in glyph.outline():
        if move == "M":
            contours.append([])
        if move == "Q":
            start, (control, end) = contours[-1][-1], targets
            bow = abs(start - 2 * control + end) / 4 / (_BOW_EM * glyph.units_per_em)
            weights = _curve_weights(int(math.sqrt(bow)) + 1)
            contours[-1] += [a * start + b * control + c * end for a, b, c in weights]
        else:
            contours[-1] += targets
    return [points(one[:-1] if one[0] == one[-1] else one) for one in contours if len(one) > 2]


@cache
def _curve_weights(chords: int) -> list[list[float]]:
    """The shares of a quadratic curve's start, control and end, at the end of each chord."""
    t = np.linspace(0, 1, chords + 1)[1:]
    return list(np.column_stack([(1 - t) ** 2, 2 * t * (1 - t), t**2]).tolist())
