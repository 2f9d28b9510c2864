"""The array types of the geometry, and directions on the sphere."""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats: TypeAlias = NDArray[np.float64]
Indices: TypeAlias = NDArray[np.intp]
Flags: TypeAlias = NDArray[np.bool_]
#: Points of space, with x, y and z along the last axis.
Vectors: TypeAlias = NDArray[np.float64]
#: Points of the page as ``right + 1j * up``. A turn is then a product, and a distance ``abs``.
Points: TypeAlias = NDArray[np.complex128]


def floats(values: ArrayLike) -> Floats:
    return np.asarray(values, dtype=np.float64)


def points(values: ArrayLike) -> Points:
    return np.asarray(values, dtype=np.complex128)


def broadcast(*arrays: NDArray[Any]) -> list[NDArray[Any]]:
    """As numpy's `broadcast_arrays`, which is several times slower on small arrays."""
    shape = np.broadcast(*arrays).shape
    return [array if array.shape == shape else np.full(shape, array) for array in arrays]


def columns(*arrays: NDArray[Any]) -> list[NDArray[Any]]:
    return [array.ravel() for array in broadcast(*arrays)]


def distinct(indices: Indices) -> list[int]:
    """As numpy's `unique`, whose first call spends 10 ms on importing masked arrays."""
    return sorted(set(indices.tolist()))


def dot(first: ArrayLike, second: ArrayLike) -> Floats:
    return floats(np.vecdot(floats(first), floats(second)))


def unit(vectors: ArrayLike) -> Vectors:
    return floats(floats(vectors) / np.sqrt(dot(vectors, vectors))[..., None])


def direction(lon_deg: ArrayLike, lat_deg: ArrayLike) -> Vectors:
    """Unit vectors, with x at longitude 0, y at longitude 90 and z at latitude 90."""
    lon, lat = np.radians(floats(lon_deg)), np.radians(floats(lat_deg))
    x = np.cos(lat) * np.cos(lon)
    vectors = np.empty((*x.shape, 3))
    vectors[..., 0], vectors[..., 1], vectors[..., 2] = x, np.cos(lat) * np.sin(lon), np.sin(lat)
    return vectors


def lon_lat_deg(vectors: ArrayLike) -> tuple[Floats, Floats]:
    """The inverse of `direction`, with longitudes from 0 to 360."""
    x, y, z = np.moveaxis(floats(vectors), -1, 0)
    return np.degrees(np.arctan2(y, x)) % 360, np.degrees(np.arctan2(z, np.hypot(x, y)))


def apart_deg(one: Vectors, other: Vectors) -> Floats:
    """The angle between unit vectors."""
    return np.degrees(np.arccos(np.clip(dot(one, other), -1, 1)))
