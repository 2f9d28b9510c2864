"""A year's dates around a circle."""

from collections.abc import Callable

import numpy as np

from ...frozen import frozen
from ...geometry import Floats, Indices
from ...geometry.arrays import floats
from .clock import day_start_jd

# Between samples this far apart, the Sun's longitude is straight to 0.002°.
_SAMPLE_DAYS = 4


@frozen
class YearRing:
    """An angle that goes round once a year, at the start of each date, averaged over four years."""

    month: Indices
    day: Indices
    #: Rising through the year, from 1 January.
    angle_deg: Floats

    @property
    def month_borders_deg(self) -> Floats:
        """From 1 January round to the next."""
        return np.append(self.angle_deg[self.day == 1], self.angle_deg[0] + 360)

    @staticmethod
    def of(
        angle_deg_at: Callable[[Floats], Floats], first_year: int, *, julian: bool, lon_deg: float
    ) -> "YearRing":
        """`angle_deg_at` is asked only for midnights, as Julian dates."""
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
        running_deg = np.interp(starts, samples, np.unwrap(angle_deg_at(samples), period=360))
        yearly_deg = running_deg - 360 * np.arange(4)[:, None]
        dated = real.any(axis=0)
        mean_deg = (yearly_deg * real).sum(axis=0)[dated] / real.sum(axis=0)[dated]
        return YearRing(month[dated], day[dated], mean_deg)
