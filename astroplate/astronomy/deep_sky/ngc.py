"""The bundled clusters, nebulae and galaxies: Messier's, NGC, IC, Caldwell and some others."""

import math
from collections.abc import Iterable, Iterator
from functools import cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...geometry import Floats, Indices, Vectors, direction
from ..bundle import data_file, load_json
from ..stars.table import Stars

#: How well an object is known. The first are stars, lost objects and whole groups of objects.
ON_REQUEST, ORDINARY, FAMOUS, MESSIER = range(4)
MAGELLANIC_CLOUDS = ("LMC", "SMC")
#: Asterisms that are clusters too.
CLUSTER_OF_ASTERISM = {"hyades": "C 41", "coathanger": "Cr 399"}
_KINDS_OF_TYPES = {
    "association": "open-cluster",
    "asterism": "open-cluster",
    "cluster-with-nebula": "open-cluster",
    "open-cluster": "open-cluster",
    "globular-cluster": "globular-cluster",
    "planetary-nebula": "planetary-nebula",
    "supernova-remnant": "nebula",
}
# They keep the data-type that charts have always given them.
_NEITHER_CLUSTERS_NOR_NEBULAE = (b"M 24", b"M 73")
_CATALOGUES_PRINTED = ("M ", "NGC ", "IC ", *MAGELLANIC_CLOUDS)


class Facts(NamedTuple):
    id: str
    #: Its id first, such as "M 57" and "NGC 6720".
    designations: tuple[str, ...]
    #: The best known first.
    common_names: tuple[str, ...]
    #: One of `deep_sky.KINDS`.
    kind: str
    #: The phrase for its finer type, such as "type.spiral-galaxy".
    type_key: str
    #: NaN if it is not known.
    mag: float
    #: 0 if it is not known.
    major_deg: float
    #: The same as the major axis, if it is round or only that is known.
    minor_deg: float
    #: Of the major axis, from J2000's north through east. NaN if it is not known.
    angle_deg: float
    #: On the J2000 axes.
    position: Vectors
    #: The IAU's abbreviation.
    constellation: str


def facts_of(id: str) -> Facts | None:
    """By the id of a `Target`."""
    rows = rows_of([id])
    if not len(rows):
        return None
    row = table(rows)
    id, (minor_deg, angle_deg) = row.ids[0], row.minor_and_angle_deg[0].tolist()
    return Facts(
        id=id,
        designations=designations_of(id),
        common_names=common_names_of(id),
        kind=row.kinds[0],
        type_key=f"type.{types(rows)[0]}",
        mag=float(row.mag[0]),
        major_deg=float(row.size_deg[0]),
        minor_deg=minor_deg or float(row.size_deg[0]),
        angle_deg=angle_deg,
        position=row.position[0],
        constellation=_column("constellation")[rows[0]].decode(),
    )


def designations_of(object_id: str) -> tuple[str, ...]:
    return (object_id, *load_json("deep_sky_names")["designations"].get(object_id, ()))


def common_names_of(object_id: str) -> tuple[str, ...]:
    return tuple(load_json("deep_sky_names")["names"].get(object_id, ()))


def all_names() -> Iterator[tuple[str, tuple[str, ...]]]:
    """Each id, with all that its object is called."""
    for object_id in map(bytes.decode, _column("id").tolist()):
        yield object_id, (*designations_of(object_id), *common_names_of(object_id))


def rows_of(ids: Iterable[str]) -> Indices:
    """Of those that are bundled."""
    wanted = [CLUSTER_OF_ASTERISM.get(one, one).encode(errors="replace") for one in ids]
    return np.array([_row_of_id()[one] for one in wanted if one in _row_of_id()], dtype=np.intp)


def rows_near(centre: Vectors, radius_deg: float, rows: Indices) -> Indices:
    """Those of the rows that may reach within so many degrees of a J2000 direction."""
    # A nebula's corners lie beyond its radius.
    furthest_deg = np.minimum(radius_deg + 0.6 * _column("major_arcmin")[rows] / 60, 180)
    # Declination alone rules out most, and needs no trigonometry.
    centre_dec_deg = math.degrees(math.asin(np.clip(centre[2], -1, 1)))
    band = abs(_column("dec_arcsec")[rows] / 3600 - centre_dec_deg) <= furthest_deg
    rows, furthest_deg = rows[band], furthest_deg[band]
    return np.compress(positions(rows) @ centre >= np.cos(np.radians(furthest_deg)), rows)


def all_rows() -> Indices:
    return np.arange(len(_column("id")))


def unnumbered_ids() -> list[str]:
    """Such as "LMC" and "Leo Triplet"."""
    letters = _column("id").view(np.uint8).reshape(len(_column("id")), -1)
    has_digit = ((letters >= ord("0")) & (letters <= ord("9"))).any(axis=1)
    return [one.decode() for one in _column("id")[~has_digit]]


def magnitudes(rows: Indices) -> Floats:
    return _column("mag")[rows].astype(float).round(2)


def sizes_deg(rows: Indices) -> Floats:
    return _degrees("major_arcmin", rows)


def fame(rows: Indices) -> NDArray[Any]:
    return _column("fame")[rows]


def types(rows: Indices) -> NDArray[Any]:
    """Finer than kinds, such as "dark-nebula"."""
    return np.asarray(_column("types")[_column("type")[rows]])


def kinds(rows: Indices) -> NDArray[np.object_]:
    of_types = np.array([_kind(name) for name in _column("types")], dtype=object)
    is_neither = np.isin(_column("id")[rows], _NEITHER_CLUSTERS_NOR_NEBULAE)
    return np.where(is_neither, "other", of_types[_column("type")[rows]])


def table(rows: Indices) -> Stars:
    """Each is named as a chart prints it: M 31 and NGC 7000, but the Hyades and not C 41."""
    ids = [one.decode() for one in _column("id")[rows].tolist()]
    position = positions(rows)
    return Stars(
        ids=np.array(ids, dtype=object),
        names=np.array([_printed_name(one) for one in ids], dtype=object),
        mag=magnitudes(rows),
        position=position,
        motion_rad_per_year=np.zeros_like(position),
        b_v=np.full(len(rows), np.nan),
        kinds=kinds(rows),
        size_deg=sizes_deg(rows),
        ellipses_deg=np.column_stack([_degrees("minor_arcmin", rows), _column("angle_deg")[rows]]),
    )


def _printed_name(object_id: str) -> str:
    if object_id.startswith(_CATALOGUES_PRINTED):
        return object_id
    return (*common_names_of(object_id), object_id)[0]


def _kind(type_name: str) -> str:
    broad = next((kind for kind in ("galaxy", "nebula") if kind in type_name), "other")
    return _KINDS_OF_TYPES.get(type_name, broad)


def _degrees(column: str, rows: Indices) -> Floats:
    return np.asarray(_column(column)[rows].astype(float).round(2) / 60)


def positions(rows: Indices) -> Vectors:
    return direction(_column("ra_arcsec")[rows] / 3600, _column("dec_arcsec")[rows] / 3600)


@cache
def _row_of_id() -> dict[bytes, int]:
    return {one: row for row, one in enumerate(_column("id").tolist())}


def _column(name: str) -> NDArray[Any]:
    return _columns()[name]


@cache
def _columns() -> dict[str, NDArray[Any]]:
    with np.load(data_file("deep_sky.npz")) as archive:
        return dict(archive)
