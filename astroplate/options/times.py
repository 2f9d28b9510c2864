"""Dates and clock times as people write them."""

import calendar
import re
from datetime import UTC, datetime, timedelta, timezone, tzinfo
from typing import NamedTuple

from ..errors import InputError, shown
from . import limits
from .zones import fixed_offset

_FIRST_GREGORIAN, _LAST_JULIAN = (1582, 10, 15), (1582, 10, 4)
_MONTHS = "january february march april may june july august september october november december"
_CLOCK = re.compile(
    r"(?:(?P<date>.+?)(?:,? +|(?<=\d)t))??(?P<hour>\d{1,2})"
    r"(?::(?P<minute>\d\d)(?::(?P<second>\d\d(?:\.\d+)?))?|(?= ?[ap]m))"
    r" ?(?P<half>[ap]m)?(?P<offset>.*)",
    re.ASCII,
)
_FIX = 'Write it as "2027-01-15 22:00".'


class Moment(NamedTuple):
    """A reading of a clock, and how far that clock is ahead of Greenwich."""

    year: int
    month: int
    day: int
    hours: float
    offset_hours: float
    #: Whether the clock keeps the mean time of the place itself, as all did before railways.
    local_mean: bool = False
    #: Text that gives this moment again, on any later day.
    written: str = ""

    @property
    def is_julian(self) -> bool:
        return self[:3] < _FIRST_GREGORIAN


def moment(
    value: str | datetime | None, zone: tzinfo | None, mean_time_lon_deg: float | None
) -> Moment:
    """None is now. With a longitude, that place's mean time stands in before the zone began."""
    if value is None or str(value).strip().lower() == "now":
        value = datetime.now(zone or UTC).replace(second=0, microsecond=0)
    text = (
        value.isoformat() if isinstance(value, datetime) else " ".join(str(value).lower().split())
    )
    where = f'--time "{shown(value)}"'
    match = _CLOCK.fullmatch(text.lower().replace("−", "-"))
    if not match:
        _date(where, text.lower())
        raise InputError(f"{where} has no time of day. {_FIX}")
    exact = fixed_offset(match["offset"])
    if match["offset"] and not exact:
        raise InputError(
            f'{where} ends in "{shown(match["offset"].strip())}". Use Z, an offset such as +01:00, '
            f"or --tz."
        )
    if not (zone := exact or zone):
        raise InputError(
            f"{where} has no time zone. Add --tz, such as --tz Europe/Oslo, or end it in Z or "
            f"+01:00."
        )
    date = _date(where, match["date"]) if match["date"] else datetime.now(zone).timetuple()[:3]
    hours = _hours(where, match)
    # No zone changed before the Gregorian calendar, and Python's dates do not reach back far.
    clock = datetime(*max(date, _FIRST_GREGORIAN), tzinfo=zone) + timedelta(hours=hours)
    written = _date_text(*date) + " " + _clock_text(hours, match["second"])
    if clock.tzname() == "LMT" and mean_time_lon_deg is not None:
        return Moment(*date, hours, mean_time_lon_deg / 15, local_mean=True, written=written)
    offset = _offset(where, clock)
    # An offset with seconds cannot be typed. It comes from a zone, which will give it again.
    if not offset % timedelta(minutes=1):
        written += _offset_text(offset)
    return Moment(*date, hours, offset / timedelta(hours=1), written=written)


def standard_offset_hours(zone: tzinfo, year: int) -> tuple[float, float]:
    """The zone's offset in winter, and how much summer time adds."""
    offsets = [
        datetime(max(year, 1970), month, 15, tzinfo=zone).utcoffset() or timedelta()
        for month in (1, 7)
    ]
    return min(offsets) / timedelta(hours=1), (max(offsets) - min(offsets)) / timedelta(hours=1)


def _date(where: str, text: str) -> tuple[int, int, int]:
    if iso := re.fullmatch(r"(-\d{1,4}|\d{3,4})[-/.](\d\d?)[-/.](\d\d?)", text, re.ASCII):
        year, month, day = map(int, iso.groups())
    elif numeric := re.fullmatch(r"(\d\d?)[-/.](\d\d?)[-/.](\d{4})", text, re.ASCII):
        day, month, year = map(int, numeric.groups())
        if day != month and max(day, month) <= 12:
            raise InputError(
                f"{where} is ambiguous: the day or the month may come first.\n"
                f"Write {year}-{month:02}-{day:02} or {year}-{day:02}-{month:02}."
            )
        day, month = (month, day) if month > 12 else (day, month)
    else:
        year, month, day = _worded_date(where, text)
    low, high = limits.EPOCH_RANGE
    if not low <= year <= high:
        raise InputError(
            f"{where} is outside the years {low:g} to {high:g}, for which precession is known."
        )
    leap = year % 4 == 0 if (year, month, day) < _FIRST_GREGORIAN else calendar.isleap(year)
    if not (1 <= month <= 12 and 1 <= day <= calendar.monthrange(2000 if leap else 2001, month)[1]):
        raise InputError(f"{where} is not a day of the calendar. {_FIX}")
    if _LAST_JULIAN < (year, month, day) < _FIRST_GREGORIAN:
        raise InputError(
            f"{where} never was: 4 October 1582 (Julian) was followed by the 15th. Use one of "
            f"those."
        )
    return year, month, day


def _worded_date(where: str, text: str) -> tuple[int, int, int]:
    words = re.fullmatch(
        r"(?:(\d\d?)\.? ([a-z]{3,})|([a-z]{3,})\.? (\d\d?)),? (-?\d{3,4})", text, re.ASCII
    )
    for month, name in enumerate(_MONTHS.split(), 1):
        if words and name.startswith(words[2] or words[3]):
            return int(words[5]), month, int(words[1] or words[4])
    raise InputError(f"{where} is not a date and time. {_FIX}")


def _hours(where: str, match: re.Match[str]) -> float:
    hour, minute, second = (
        int(match["hour"]),
        int(match["minute"] or 0),
        float(match["second"] or 0),
    )
    if minute > 59 or second >= 61 or hour > 23 or (match["half"] and not 1 <= hour <= 12):
        raise InputError(f"{where} is not a time of day from 00:00 to 23:59. {_FIX}")
    if match["half"]:
        hour = hour % 12 + 12 * (match["half"] == "pm")
    return hour + minute / 60 + second / 3600


def _offset(where: str, clock: datetime) -> timedelta:
    first, second = (clock.replace(fold=fold).utcoffset() or timedelta() for fold in (0, 1))
    if first != second:
        event = (
            "is skipped when the clocks go forward"
            if first < second
            else "is repeated when the clocks go back"
        )
        choices = " or ".join(_offset_text(offset) for offset in (first, second))
        raise InputError(
            f"{where} {event} in {clock.tzinfo} (daylight saving).\nEnd it in {choices} to say "
            f"which you mean."
        )
    return first


def _offset_text(offset: timedelta) -> str:
    return str(timezone(offset)).removeprefix("UTC") or "Z"


def _date_text(year: int, month: int, day: int) -> str:
    return f"{'-' if year < 0 else ''}{abs(year):04}-{month:02}-{day:02}"


def _clock_text(hours: float, second: str | None) -> str:
    minutes = round(hours * 60 - float(second or 0) / 60)
    text = "{:02}:{:02}".format(*divmod(minutes, 60))
    return f"{text}:{second}" if second and float(second) else text
