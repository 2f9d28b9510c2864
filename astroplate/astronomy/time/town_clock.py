"""The clock of a place, against its Sun."""

from datetime import UTC, datetime, timedelta, tzinfo
from typing import NamedTuple

from ...errors import InputError, note
from ..places.sites import Site
from .civil_time import chosen_zone, standard_time

_HOUR = timedelta(hours=1)
_UNIX_EPOCH_JD = 2440587.5


class TownClock(NamedTuple):
    lon_deg: float
    #: Of the zone's standard time from Greenwich.
    offset_hours: float
    #: How much summer time adds.
    summer_hours: float
    zone: tzinfo

    @property
    def mean_noon_hours(self) -> float:
        """By standard time. Kiribati's date is a day ahead of its longitude."""
        return (12 + self.offset_hours - self.lon_deg / 15) % 24

    def is_summer(self, ut_jd: float) -> bool:
        return bool(self.summer_hours) and offset_hours_at(self.zone, ut_jd) > self.offset_hours


def town_clock(
    site: Site, tz: str | None, year: int, *, zone_optional: bool, otherwise: str
) -> TownClock | None:
    """None where there is no zone to go by. `otherwise` says what is done without one."""
    zone = chosen_zone(tz, site.zone_name)
    if zone is None and (site.lon_deg is None or zone_optional):
        return None
    if zone is None or site.lon_deg is None:
        raise InputError(
            "Clock time needs both --lon and --tz. Give both, or neither for local mean time."
        )
    standard = standard_time(zone, year)
    if standard is None:
        note(f"{zone} had no standard time yet, so {otherwise}.")
        return None
    if abs((site.lon_deg - 15 * standard.offset_hours + 180) % 360 - 180) > 60:
        note(
            "--lon and --tz are over four hours apart. Longitude is east positive: "
            "is one of them wrong?"
        )
    return TownClock(site.lon_deg, *standard, zone)


def offset_hours_at(zone: tzinfo, ut_jd: float) -> float:
    instant = datetime(1970, 1, 1, tzinfo=UTC) + timedelta(days=ut_jd - _UNIX_EPOCH_JD)
    return (instant.astimezone(zone).utcoffset() or timedelta()) / _HOUR
