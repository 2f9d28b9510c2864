"""Large work in parts, so that its memory does not grow with its size."""

from itertools import pairwise

import numpy as np

from .arrays import Indices

#: Entries in the arrays of one batch: enough that a call costs little, and a few MB in all.
BATCH_SIZE = 100_000


def batches(count: int, each: int = 1) -> list[slice]:
    """Of rows that take `each` entries. There is always one, which may be empty."""
    rows = max(BATCH_SIZE // max(each, 1), 1)
    return [slice(first, first + rows) for first in range(0, max(count, 1), rows)]


def uneven_batches(sizes: Indices) -> list[slice]:
    """Of rows that take so many entries each.

    None is left small, as numpy rounds complex products differently in small arrays.
    """
    before, firsts = np.append(0, np.cumsum(sizes)), [0]
    while True:
        first = int(np.searchsorted(before, before[firsts[-1]] + BATCH_SIZE))
        if first >= len(sizes) or before[-1] - before[first] < BATCH_SIZE // 2:
            return [slice(*ends) for ends in pairwise([*firsts, len(sizes)])]
        firsts.append(first)
