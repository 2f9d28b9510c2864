"""The equator, equinox and ecliptic of a year (IAU 2006, through Skyfield).

They are the mean ones: nutation, at most 17″, comes and goes within a drawing's life.
"""

from functools import lru_cache

import numpy as np
from skyfield.precessionlib import compute_precession

from ..geometry import Floats, direction
from ..lazy import imported

J2000_JD = 2451545.0
_JULIAN_YEAR_DAYS = 365.25
# Capitaine et al. (2003), equation 39, from the highest power of centuries down. Skyfield has it
# too, but in a module that loads all its tables of nutation.
_OBLIQUITY_ARCSEC = (-0.0000000434, -0.000000576, 0.00200340, -0.0001831, -46.836769, 84381.406)


def julian_date(epoch_year: float) -> float:
    return J2000_JD + (epoch_year - 2000) * _JULIAN_YEAR_DAYS


def epoch_year_of(jd: float) -> float:
    return 2000 + (jd - J2000_JD) / _JULIAN_YEAR_DAYS


def obliquity_deg(epoch_year: float) -> float:
    centuries = (julian_date(epoch_year) - J2000_JD) / (100 * _JULIAN_YEAR_DAYS)
    return float(np.polyval(_OBLIQUITY_ARCSEC, centuries)) / 3600


@lru_cache(64)
def precession(epoch_year: float) -> Floats:
    """The matrix from J2000 directions to those of the epoch."""
    matrix = np.asarray(compute_precession(julian_date(epoch_year)))
    matrix.flags.writeable = False
    return matrix


def pole_of(years: Floats) -> Floats:
    """The north pole of the sky on the J2000 axes, by a theory that holds for a whole turn."""
    erfa = imported("erfa")
    return np.asarray(erfa.ltpequ(years))


def ecliptic_frame(obliquity_deg: float) -> Floats:
    """The matrix from ecliptic directions to equatorial ones."""
    solstice, pole = direction(90, obliquity_deg), direction(270, 90 - obliquity_deg)
    return np.column_stack([direction(0, 0), solstice, pole])
