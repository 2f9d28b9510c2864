"""The moment that a date and a time of day mean, in some zone."""

from datetime import UTC, datetime, timedelta, timezone, tzinfo
from typing import NamedTuple

from ...errors import InputError, note, shown
from .clock_readings import Reading, split_clock
from .dates import FIRST_GREGORIAN, FIX, Date, date_text, day_after, read_date

_DAYS_AHEAD = {"": 0, "today": 0, "tonight": 0, "tomorrow": 1, "yesterday": -1}
_LONGEST_TEXT = 200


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
        return self[:3] < FIRST_GREGORIAN


def moment(
    value: str | datetime | None, zone: tzinfo | None, mean_time_lon_deg: float | None
) -> Moment:
    """None is now. With a longitude, that place's mean time stands in before the zone began."""
    if value is None or str(value).strip().lower() == "now":
        value = datetime.now(zone or UTC).replace(second=0, microsecond=0)
    where = f'--time "{shown(value)}"'
    reading, day = _reading_and_day(where, value)
    if not (zone := reading.offset or zone):
        raise InputError(
            f"{where} has no time zone. Add --tz, such as --tz Europe/Oslo, or end it in Z or "
            f"+01:00."
        )
    date = _date(where, day, zone)
    if reading.minutes == 24 * 60:
        note(f"Midnight is taken as the end of {date_text(date)}. For its start, write 00:00.")
        # Read again, because the next day may be past the last year.
        date, reading = read_date(where, date_text(day_after(date))), reading._replace(minutes=0)
    hours, written = reading.hours, f"{date_text(date)} {reading}"
    # No zone changed before the Gregorian calendar, and Python's dates do not reach back far.
    clock = datetime(*max(date, FIRST_GREGORIAN), tzinfo=zone) + timedelta(hours=hours)
    if clock.tzname() == "LMT" and mean_time_lon_deg is not None:
        return Moment(*date, hours, mean_time_lon_deg / 15, local_mean=True, written=written)
    offset = _offset(where, clock)
    return Moment(*date, hours, offset / timedelta(hours=1), written=written + _offset_text(offset))


def evening_of(value: str | datetime | None) -> str | datetime | None:
    """For naming a night, where a date without a time of day is enough."""
    if not isinstance(value, str) or len(value) > _LONGEST_TEXT:
        return value
    if value.strip().lower() in ("now", "tonight"):
        return None
    reading, _ = split_clock(f'--time "{shown(value)}"', value)
    return value if reading else f"{value} 18:00"


def _reading_and_day(where: str, value: str | datetime) -> tuple[Reading, str]:
    text = value.isoformat() if isinstance(value, datetime) else str(value)
    if len(text) > _LONGEST_TEXT:
        raise InputError(f"{where} is not a date and time. {FIX}")
    reading, day = split_clock(where, text)
    if not reading:
        read_date(where, day)
        raise InputError(f"{where} has no time of day. {FIX}")
    if day == "tonight" and reading.hours < 12:
        raise InputError(f"{where} is ambiguous. Write today or tomorrow, and am or pm.")
    return reading, day


def _date(where: str, day: str, zone: tzinfo) -> Date:
    if day not in _DAYS_AHEAD:
        return read_date(where, day)
    date = datetime.now(zone).date() + timedelta(days=_DAYS_AHEAD[day])
    return date.year, date.month, date.day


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
