"""What a zone's clocks read: their history before 1970, and their standard time."""

import zipfile
from datetime import datetime, timedelta, tzinfo
from functools import cached_property
from typing import NamedTuple
from zoneinfo import ZoneInfo

from ...options.time.zones import zone
from ..bundle import data_file

_HOUR, _NONE = timedelta(hours=1), timedelta()
# Before any zone began, and within the reach of Python's dates.
_EARLIEST_YEAR = 1800
# Ireland's and Namibia's winters are longer, Morocco's Ramadan shorter.
_SHORTEST_SEASON_DAYS = 100


class ZoneWithHistory(tzinfo):
    """The tzdata package merges zones that agree since 1970, so its Oslo has Berlin's past."""

    def __init__(self, merged: ZoneInfo) -> None:
        self._merged = merged

    def __str__(self) -> str:
        return self._merged.key

    def utcoffset(self, clock: datetime | None) -> timedelta | None:
        return self._zone_at(clock).utcoffset(clock)

    def dst(self, clock: datetime | None) -> timedelta | None:
        return self._zone_at(clock).dst(clock)

    def tzname(self, clock: datetime | None) -> str | None:
        return self._zone_at(clock).tzname(clock)

    def fromutc(self, instant: datetime) -> datetime:
        rules = self._zone_at(instant)
        return rules.fromutc(instant.replace(tzinfo=rules)).replace(tzinfo=self)

    def _zone_at(self, clock: datetime | None) -> ZoneInfo:
        return self._own if clock and clock.year < 1970 else self._merged

    @cached_property
    def _own(self) -> ZoneInfo:
        with zipfile.ZipFile(data_file("zones_before_1970.zip")) as histories:
            if self._merged.key not in histories.namelist():
                return self._merged
            with histories.open(self._merged.key) as file:
                return ZoneInfo.from_file(file)


class StandardTime(NamedTuple):
    offset_hours: float
    #: How much summer time adds.
    summer_hours: float


class _Setting(NamedTuple):
    offset: timedelta
    #: How much of the offset is daylight saving.
    saving: timedelta


def chosen_zone(tz: str | None, towns_zone: str | None) -> tzinfo | None:
    name = towns_zone if tz is None else tz
    if name is None:
        return None
    chosen = zone(name)
    return ZoneWithHistory(chosen) if isinstance(chosen, ZoneInfo) else chosen


def standard_time(zone: tzinfo, year: int) -> StandardTime | None:
    """By the rule in force at the end of the year. None before the place had a zone."""
    year = max(year, _EARLIEST_YEAR)
    this_year, next_year = _each_noon(zone, year), _each_noon(zone, year + 1)
    last = datetime(year, 12, 31, 23, 59, tzinfo=zone)
    if last.tzname() in ("LMT", "-00"):
        return None
    standard = _without_saving(last, this_year, next_year)
    # A rule shows in both years. In one alone, it was dropped or is still to come.
    if len(set(this_year)) == 1 and not last.dst():
        return StandardTime(standard / _HOUR, 0)
    # Ireland's law calls its summer's clock the standard, and sets it back in winter.
    winter = [day.offset for day in next_year if day.saving and day.offset < standard]
    if len(winter) >= _SHORTEST_SEASON_DAYS:
        return StandardTime(winter[0] / _HOUR, (standard - winter[0]) / _HOUR)
    if all(day.offset <= standard for day in next_year):
        return StandardTime(standard / _HOUR, 0)
    summer = _largest_saving(next_year, standard) or _largest_saving(this_year, standard)
    return StandardTime(standard / _HOUR, summer / _HOUR)


def _setting(clock: datetime) -> _Setting:
    return _Setting(clock.utcoffset() or _NONE, clock.dst() or _NONE)


def _each_noon(zone: tzinfo, year: int) -> list[_Setting]:
    first = datetime(year, 1, 1, 12, tzinfo=zone)
    return [_setting(first + timedelta(days)) for days in range(365)]


def _without_saving(clock: datetime, before: list[_Setting], after: list[_Setting]) -> timedelta:
    """Zone files do not state the saving, and Python's guess is off where the zone changed."""
    offset, saving = _setting(clock)
    if not saving or (saving > _NONE and _Setting(offset - saving, _NONE) in before):
        return offset - saving
    returned_to = next((day.offset for day in after if not day.saving), offset)
    return returned_to if returned_to < offset else offset - saving


def _largest_saving(days: list[_Setting], standard: timedelta) -> timedelta:
    return max([_NONE, *(day.offset - standard for day in days if day.saving)])
