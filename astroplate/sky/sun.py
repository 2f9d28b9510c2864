"""The Sun's place through the calendar year."""

from dataclasses import dataclass
from functools import cache
from typing import Any

import erfa
import numpy as np
from numpy.typing import ArrayLike
from skyfield.api import load
from skyfield.timelib import julian_day

from ..geometry import Floats, Indices
from ..geometry.arrays import floats
from .epoch import obliquity_deg

_ABERRATION_DEG = 20.5 / 3600
_J2000_JD = 2451545.0
# Between samples this far apart the longitude is straight to 0.002°.
_SAMPLE_DAYS = 4


def longitude_deg(ut_jd: ArrayLike) -> Floats:
    """The apparent longitude, from the mean equinox of date."""
    days = floats(_timescale().ut1_jd(floats(ut_jd)).tt) - _J2000_JD
    # The raw function, which does not warn outside 1900 to 2100: it is good to 1′ in 2000 BC.
    earth = erfa.ufunc.epv00(_J2000_JD, days)[0]["p"]
    x, y, _ = np.moveaxis(erfa.rxp(erfa.ltecm(2000 + days / 365.25), -earth), -1, 0)
    return floats((np.degrees(np.arctan2(y, x)) - _ABERRATION_DEG) % 360)


def day_start_jd(
    year: int, month: ArrayLike, day: ArrayLike, *, julian: bool, lon_deg: float
) -> Floats:
    """Local mean midnight. Days past a month's end run on into the next."""
    number = julian_day(year, np.asarray(month), np.asarray(day), 10**9 if julian else None)
    return floats(number - 0.5 - lon_deg / 360)


def equation_of_time_minutes(lon_deg: ArrayLike, epoch_year: float) -> Floats:
    """How far the sundial is ahead of the clock when the Sun is at each longitude."""
    perigee_deg, eccentricity = orbit(epoch_year)
    true_anomaly = np.radians(floats(lon_deg) - perigee_deg)
    squash = np.sqrt((1 - eccentricity) / (1 + eccentricity))
    eccentric_anomaly = 2 * np.arctan(squash * np.tan(true_anomaly / 2))
    mean_lon_deg = perigee_deg + np.degrees(
        eccentric_anomaly - eccentricity * np.sin(eccentric_anomaly)
    )
    lon = np.radians(floats(lon_deg))
    ra_deg = np.degrees(
        np.arctan2(np.cos(np.radians(obliquity_deg(epoch_year))) * np.sin(lon), np.cos(lon))
    )
    return floats(4 * ((mean_lon_deg - ra_deg + 180) % 360 - 180))


def orbit(epoch_year: float) -> tuple[float, float]:
    """The longitude of the Sun's perigee in degrees, and the eccentricity (Simon et al. 1994)."""
    centuries = (epoch_year - 2000) / 100
    perigee_deg = 282.93735 + 1.71946 * centuries + 0.00046 * centuries**2
    return perigee_deg, 0.016708634 - 0.000042037 * centuries - 0.0000001267 * centuries**2


@dataclass(frozen=True)
class SolarCalendar:
    """The Sun's longitude at the start of each date, averaged over four years."""

    month: Indices
    day: Indices
    #: Rising through the year, from 1 January.
    lon_deg: Floats

    @property
    def month_borders_deg(self) -> Floats:
        """From 1 January round to the next."""
        return np.append(self.lon_deg[self.day == 1], self.lon_deg[0] + 360)

    @staticmethod
    def of(first_year: int, *, julian: bool, lon_deg: float) -> "SolarCalendar":
        # 29 February is among the dates, and counts only in the year that has it.
        lengths = [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]
        month = np.repeat(np.arange(1, 13), lengths)
        day = np.concatenate([np.arange(1, length + 1) for length in lengths])
        starts = floats(
            [
                day_start_jd(first_year + n, month, day, julian=julian, lon_deg=lon_deg)
                for n in range(4)
            ]
        )
        real = np.diff(starts, append=np.inf) > 0.5
        samples = np.arange(starts.min(), starts.max() + _SAMPLE_DAYS, _SAMPLE_DAYS)
        running_deg = np.interp(starts, samples, np.unwrap(longitude_deg(samples), period=360))
        yearly_deg = running_deg - 360 * np.arange(4)[:, None]
        dated = real.any(axis=0)
        mean_deg = (yearly_deg * real).sum(axis=0)[dated] / real.sum(axis=0)[dated]
        return SolarCalendar(month[dated], day[dated], mean_deg)


@cache
def _timescale() -> Any:
    return load.timescale()
