"""Which moments of a track get a tick: as many round ones as the page has room for."""

from typing import NamedTuple

import numpy as np

from ...astronomy.time.clock import dates_of
from ...geometry import Flags, Floats, Indices
from ...geometry.arrays import floats
from .path import Path

#: The ranks of ticks. Each divides the intervals of the one before.
END, DECADE, FIVE_YEARS, YEAR, HALF_YEAR, QUARTER, MONTH = range(7)
TEN_DAYS, FIVE_DAYS, DAY, SIX_HOURS, HOUR = range(7, 12)
#: About how long each rank's intervals are.
INTERVAL_DAYS = (np.inf, 3652, 1826, 365, 182, 91, 30, 10, 5, 1, 1 / 4, 1 / 24)
# A rank is used if its ticks are so far apart where the body is brisk, and then down to the least.
_USUAL_GAP_MM, _LEAST_GAP_MM = 2.0, 1.2
# Ticks of laps that lie on each other are mixed up, and must be fewer.
_MOST_LAPS = 3
# Hours are marked only if days are too far apart to judge between.
_DAY_GAP_FOR_HOURS_MM = 36.0


class Ticks(NamedTuple):
    """In order of time."""

    ut_jd: Floats
    ranks: Indices

    def only(self, rows: Flags | Indices) -> "Ticks":
        return Ticks(self.ut_jd[rows], self.ranks[rows])


def ticks_along(path: Path) -> Ticks:
    """Those that are in sight."""
    size, speed = path.face.size, path.brisk_mm_per_day
    finest = HOUR if speed > _DAY_GAP_FOR_HOURS_MM * size else DAY
    usual_gap_mm = _USUAL_GAP_MM * size * min(path.laps, _MOST_LAPS) ** 2
    while finest > DECADE and INTERVAL_DAYS[finest] * speed < usual_gap_mm:
        finest -= 1
    every = _moments(path, with_hours=finest > DAY)
    run_mm, kept = path.run_mm(every.ut_jd), every.ranks == END
    for rank in range(DECADE, finest + 1):
        kept |= _with_room(run_mm, kept, every.ranks <= rank, _LEAST_GAP_MM * size)
    return every.only(kept & path.face.holds(path.at(every.ut_jd), 0.3 * size))


def _moments(path: Path, *, with_hours: bool) -> Ticks:
    first_jd, last_jd = path.track.first_jd, path.track.last_jd
    days_jd = np.arange(first_jd, last_jd + 0.5)
    ranks = calendar_ranks(days_jd)
    ranks[[0, -1]] = END
    if not with_hours:
        return Ticks(days_jd, ranks)
    hours = np.arange(1, 24)
    seen_jd = sorted(
        {
            day
            for come, go in path.passes_jd
            for day in days_jd[(days_jd > come - 1) & (days_jd < go)]
        }
    )
    ut_jd = np.append(days_jd, floats(seen_jd)[:, None] + hours / 24)
    ranks = np.append(ranks, np.tile(np.where(hours % 6, HOUR, SIX_HOURS), len(seen_jd)))
    return Ticks(ut_jd, ranks).only(np.argsort(ut_jd))


def calendar_ranks(days_jd: Floats) -> Indices:
    year, month, day = dates_of(days_jd).T
    first, new_year = day == 1, (day == 1) & (month == 1)
    rules = {
        DECADE: new_year & (year % 10 == 0),
        FIVE_YEARS: new_year & (year % 5 == 0),
        YEAR: new_year,
        HALF_YEAR: first & (month == 7),
        QUARTER: first & (month % 3 == 1),
        MONTH: first,
        TEN_DAYS: (day == 11) | (day == 21),
        FIVE_DAYS: (day % 5 == 1) & (day < 31),
    }
    return np.select(list(rules.values()), list(rules), DAY).astype(np.intp)


def _with_room(run_mm: Floats, kept: Flags, wanted: Flags, least_mm: float) -> Flags:
    """Between two kept ticks come all that are wanted or none, so that they can be counted."""
    rows = np.flatnonzero(kept | wanted)
    interval = np.cumsum(kept[rows]) - 1
    tight = np.diff(run_mm[rows]) < least_mm
    added = np.zeros_like(kept)
    # The ends fall on any day. A tick too near to one of them goes alone.
    added[rows] = ~np.isin(interval, interval[1:-2][tight[1:-1]])
    added[rows[1]] &= ~tight[0]
    added[rows[-2]] &= ~tight[-1]
    return added
