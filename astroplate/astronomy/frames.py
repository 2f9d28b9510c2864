"""Other frames of reference, and motion across the sky."""

import numpy as np
from numpy.typing import ArrayLike

from ..geometry import Vectors, direction
from ..geometry.arrays import floats, unit
from ..lazy import imported
from .epoch import ecliptic_frame, epoch_year_of, obliquity_deg, precession

MAS_PER_DEG = 3_600_000


def motion_rad_per_year(
    ra_deg: ArrayLike, dec_deg: ArrayLike, east_mas: ArrayLike, north_mas: ArrayLike
) -> Vectors:
    """From yearly proper motions, the eastward one being a true angle."""
    motion = direction(floats(ra_deg) + 90, 0) * floats(east_mas)[:, None]
    motion += direction(ra_deg, floats(dec_deg) + 90) * floats(north_mas)[:, None]
    return np.radians(motion / MAS_PER_DEG)


def equinox_year(frame: str | float) -> float:
    """The Julian year of an equinox such as "J2000", "B1875" or 1391."""
    if not isinstance(frame, str):
        return frame
    if not frame.startswith("B"):
        return 2000.0
    erfa = imported("erfa")
    return epoch_year_of(float(sum(erfa.epb2jd(float(frame[1:])))))


def to_j2000(directions: Vectors, frame: str | float) -> Vectors:
    """From "J2000", "galactic", a Besselian equinox such as "B1950", or that of a Julian year."""
    if frame == "J2000":
        return unit(directions)
    if frame not in ("B1950", "galactic"):
        # The drawings' own precession, so that drawing at that year undoes it exactly.
        return unit(directions) @ precession(equinox_year(frame))
    erfa = imported("erfa")
    lon, lat = erfa.c2s(directions)
    return floats(
        erfa.s2c(*(erfa.fk45z(lon, lat, 1950) if frame == "B1950" else erfa.g2icrs(lon, lat)))
    )


def ecliptic_to_j2000(
    directions: Vectors, frame: str | float, tilt_deg: float | None = None
) -> Vectors:
    """From the ecliptic of an equinox, at its true obliquity unless another is given."""
    year = equinox_year(frame)
    equatorial = directions @ ecliptic_frame(tilt_deg or obliquity_deg(year)).T
    return unit(equatorial) @ precession(year)
