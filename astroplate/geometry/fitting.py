"""Curves that are not circles, as chains of arcs."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from .arcs import Arcs
from .arrays import Floats, Indices, Points

_FIRST_PIECES = 4
_MOST_HALVINGS = 12
_FRACTIONS = np.linspace(0, 1, 5)[:, None]


def fit_curves(curve: Callable[[Indices, Floats], Points], count: int, tolerance: float) -> Arcs:
    """Arcs that follow each of `count` smooth curves to within the tolerance.

    ``curve(index, t)`` gives the points of those curves for t from 0 to 1.
    """
    index = np.repeat(np.arange(count), _FIRST_PIECES)
    begin, width = np.tile(np.arange(_FIRST_PIECES) / _FIRST_PIECES, count), 1 / _FIRST_PIECES
    done: list[tuple[Indices, Floats, Points]] = []
    for halvings in range(_MOST_HALVINGS + 1):
        samples = curve(index, begin + width * _FRACTIONS)
        circles = Arcs.through(*samples[::2]).circles()
        # A third of the tolerance at the quarter points keeps the rest of the piece within it.
        good = (abs(circles.power(samples[1::2])) / 2 <= tolerance / 3).all(axis=0)
        good |= halvings == _MOST_HALVINGS
        done.append((index[good], begin[good], samples[::2, good]))
        if good.all():
            break
        width /= 2
        index, begin = np.tile(index[~good], 2), np.append(begin[~good], begin[~good] + width)
    index, begin, samples = (np.concatenate(column, axis=-1) for column in zip(*done, strict=True))
    arcs = replace(Arcs.through(*samples), source=index)[np.lexsort((begin, index))]
    return arcs[arcs.length > 0]
