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
    """Of rows that take so many entries each."""
    numbers = (np.cumsum(sizes) - sizes) // BATCH_SIZE
    firsts = np.flatnonzero(np.diff(numbers)) + 1
    return [slice(*ends) for ends in pairwise([0, *firsts.tolist(), len(sizes)])]
