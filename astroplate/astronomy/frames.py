"""Other frames of reference, and motion across the sky."""

import numpy as np
from numpy.typing import ArrayLike

from ..geometry import Vectors, direction
from ..geometry.arrays import floats, unit
from .epoch import precession

MAS_PER_DEG = 3_600_000


def motion_rad_per_year(
    ra_deg: ArrayLike, dec_deg: ArrayLike, east_mas: ArrayLike, north_mas: ArrayLike
) -> Vectors:
    """From yearly proper motions, the eastward one being a true angle."""
    motion = direction(floats(ra_deg) + 90, 0) * floats(east_mas)[:, None]
    motion += direction(ra_deg, floats(dec_deg) + 90) * floats(north_mas)[:, None]
    return np.radians(motion / MAS_PER_DEG)


def to_j2000(directions: Vectors, frame: str | float) -> Vectors:
    """From "J2000", "B1950", "galactic", or the equinox of a Julian year."""
    if frame == "J2000":
        return unit(directions)
    if not isinstance(frame, str):
        return unit(directions) @ precession(frame)
    import erfa

    lon, lat = erfa.c2s(directions)
    return floats(
        erfa.s2c(*(erfa.fk45z(lon, lat, 1950) if frame == "B1950" else erfa.g2icrs(lon, lat)))
    )
