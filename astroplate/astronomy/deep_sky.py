"""The Milky Way's outline, and Messier's objects."""

from functools import cache
from typing import NamedTuple

import numpy as np

from ..geometry import Indices, Vectors, direction
from .bundle import data_file, load_json

#: On the J2000 axes.
GALACTIC_POLE = direction(192.85948, 27.12825)
_KINDS = {
    "s": "galaxy",
    "e": "galaxy",
    "i": "galaxy",
    "oc": "open-cluster",
    "gc": "globular-cluster",
}
_KINDS |= {"pn": "planetary-nebula", "sfr": "nebula", "rn": "nebula", "snr": "nebula"}


class DeepSky(NamedTuple):
    id: str
    name: str
    #: One of the symbols' kinds, or "other".
    kind: str
    mag: float
    size_deg: float
    #: On the J2000 axes.
    position: Vectors


@cache
def messier_objects() -> list[DeepSky]:
    """Brightest first."""
    objects = [
        DeepSky(
            item["id"],
            item["name"],
            _KINDS.get(item["type"], "other"),
            float(item["mag"]),
            float(item["size_arcmin"].partition("x")[0] or 0) / 60,
            direction(*item["radec_deg"]),
        )
        for item in load_json("messier")
    ]
    return sorted(objects, key=lambda item: item.mag)


@cache
def milky_way_tones() -> list[tuple[Vectors, Indices]]:
    """From faint to bright: the J2000 corners of closed rings, and the ring of each."""
    with np.load(data_file("milky_way.npz")) as archive:
        tone, count, radec_mdeg = archive["tone"], archive["count"], archive["radec_mdeg"]
    corners, ring = direction(*radec_mdeg.T / 1000), np.repeat(np.arange(len(count)), count)
    return [(corners[tone[ring] == level], ring[tone[ring] == level]) for level in np.unique(tone)]
