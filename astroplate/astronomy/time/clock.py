"""From dates to the Earth's turning. Civil time is taken as UT1, which it tracks to 0.9 s."""

from functools import cache
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike
from skyfield.iokit import Loader
from skyfield.timelib import GREGORIAN_START, compute_calendar_date, julian_day

from ...geometry import Floats, Indices
from ...geometry.arrays import floats

if TYPE_CHECKING:
    from ...options.time.moments import Moment

#: How far the sky turns in an hour of clock time.
SIDEREAL_DEG_PER_HOUR = 15 * 1.00273790935


def day_start_jd(
    year: int, month: ArrayLike, day: ArrayLike, *, julian: bool, lon_deg: float
) -> Floats:
    """Local mean midnight. Days past a month's end run on into the next."""
    number = julian_day(year, np.asarray(month), np.asarray(day), 10**9 if julian else None)
    return floats(number - 0.5 - lon_deg / 360)


def dates_of(ut_jd: ArrayLike) -> Indices:
    """A row of year, month and day for each. Before 15 October 1582 they are Julian."""
    numbers = np.floor(floats(ut_jd) + 0.5).astype(np.intp)
    return np.stack(compute_calendar_date(numbers, GREGORIAN_START), axis=-1)


def moment_jd(moment: "Moment") -> float:
    midnight = day_start_jd(
        moment.year, moment.month, moment.day, julian=moment.is_julian, lon_deg=0
    )
    return float(midnight) + (moment.hours - moment.offset_hours) / 24


def calendar_date(jd: float) -> tuple[int, int, int]:
    """Julian before October 1582."""
    year, month, day = compute_calendar_date(int(jd + 0.5), GREGORIAN_START)
    return int(year), int(month), int(day)


def terrestrial_jd(ut_jd: ArrayLike) -> Floats:
    return floats(_timescale().ut1_jd(floats(ut_jd)).tt)


def sidereal_time_deg(ut_jd: ArrayLike, lon_deg: float) -> Floats:
    """The mean one, to go with the mean equinox."""
    return floats((15 * _timescale().ut1_jd(floats(ut_jd)).gmst + lon_deg) % 360)


@cache
def _timescale() -> Any:
    # The tables come with Skyfield: nothing is fetched or written.
    return Loader(".").timescale()
