"""The Milky Way's outline, and Messier's objects."""

from collections.abc import Sequence
from functools import cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..geometry import Indices, Vectors, direction
from ..geometry.arrays import distinct
from .bundle import data_file, load_json
from .stars import Stars

#: On the J2000 axes.
GALACTIC_POLE = direction(192.85948, 27.12825)
KINDS = ("galaxy", "open-cluster", "globular-cluster", "nebula", "planetary-nebula", "other")
_MESSIER_TYPES = {"s": "g", "e": "g", "i": "g", "sfr": "neb", "rn": "neb", "pos": "other"}
# By a type's letters: OpenNGC's and SIMBAD's codes, and plain words.
_TYPES = {
    "galaxy": "g gpair gtrpl ggroup gal gx galaxy spiralgalaxy ellipticalgalaxy irregulargalaxy",
    "open-cluster": "ocl oc opc *ass cl+n opencluster cluster",
    "globular-cluster": "gcl gc glc globular globularcluster",
    "nebula": "neb hii emn rfn drkn snr nebula emissionnebula reflectionnebula "
    "diffusenebula supernovaremnant",
    "planetary-nebula": "pn planetary planetarynebula",
    "other": "other nova asterism",
    "duplicate": "dup nonex duplicate",
}
_KIND_OF_TYPE = {word: kind for kind, words in _TYPES.items() for word in words.split()}


def kind_of(type_name: str) -> str:
    """Empty for a star, and for a type that is not known."""
    return _KIND_OF_TYPE.get(type_name.lower().replace(" ", "").replace("-", ""), "")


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
            kind_of(_MESSIER_TYPES.get(item["type"], item["type"])),
            float(item["mag"]),
            float(item["size_arcmin"].partition("x")[0] or 0) / 60,
            direction(*item["radec_deg"]),
        )
        for item in load_json("messier")
    ]
    return sorted(objects, key=lambda item: item.mag)


def as_table(objects: Sequence[DeepSky]) -> Stars:
    def column(name: str, dtype: type) -> NDArray[Any]:
        return np.array([getattr(item, name) for item in objects], dtype=dtype)

    ids, position = column("id", object), column("position", float).reshape(-1, 3)
    unknown = np.full(len(objects), np.nan)
    return Stars(
        ids,
        ids,
        column("mag", float),
        position,
        0 * position,
        unknown,
        column("kind", object),
        column("size_deg", float),
    )


@cache
def milky_way_tones() -> list[tuple[Vectors, Indices]]:
    """From faint to bright: the J2000 corners of closed rings, and the ring of each."""
    with np.load(data_file("milky_way.npz")) as archive:
        tone, count, radec_mdeg = archive["tone"], archive["count"], archive["radec_mdeg"]
    corners, ring = direction(*radec_mdeg.T / 1000), np.repeat(np.arange(len(count)), count)
    return [(corners[tone[ring] == level], ring[tone[ring] == level]) for level in distinct(tone)]
