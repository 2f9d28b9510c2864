"""The Milky Way's outline and pole."""

from functools import cache

import numpy as np

from ...geometry import Indices, Vectors, direction
from ...geometry.arrays import distinct
from ..bundle import data_file

#: On the J2000 axes.
GALACTIC_POLE = direction(192.85948, 27.12825)


@cache
def milky_way_tones() -> list[tuple[Vectors, Indices]]:
    """From faint to bright: the J2000 corners of closed rings, and the ring of each."""
    with np.load(data_file("milky_way.npz")) as archive:
        tone, count, radec_mdeg = archive["tone"], archive["count"], archive["radec_mdeg"]
    corners, ring = direction(*radec_mdeg.T / 1000), np.repeat(np.arange(len(count)), count)
    return [(corners[tone[ring] == level], ring[tone[ring] == level]) for level in distinct(tone)]
