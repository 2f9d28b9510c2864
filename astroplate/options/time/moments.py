"""The moment that a date and a time of day mean, in some zone."""

from datetime import UTC, datetime, timedelta, timezone, tzinfo
from typing import NamedTuple

from ...errors import InputError, note
from .clock_readings import Reading
from .dates import FIRST_GREGORIAN, Date, checked, date_of, date_text, day_number, weekday_of
from .days import day_meant, is_loose
from .phrases import Phrase, SunTime

_UNIX_EPOCH, _UNIX_EPOCH_JD = datetime(1970, 1, 1, tzinfo=UTC), 2440587.5
_DAY_SECONDS = 86400
_EVENING = Reading(18 * 60, "", None)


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

    @property
    def in_full(self) -> str:
        """For a note."""
        text = f"{weekday_of(self[:3]).title()} {self.written}"
        return f"{text} local mean time" if self.local_mean else text


class WallClock(NamedTuple):
    """The clock that a user's times are read on."""

    zone: tzinfo | None
    #: With a longitude, that place's mean time stands in before the zone began.
    mean_time_lon_deg: float | None = None

    def moment(self, phrase: Phrase) -> Moment:
        """A time by the Sun gives 18:00 of its night's evening, which is enough to name that."""
        where, day, time = phrase
        if time is None or phrase.is_tonight:
            return self.at(where, now_jd())
        if isinstance(time, float):
            when = self.at(where, time, step_seconds=1)
            note(f"{where} is taken as a Julian day in UT: {when.in_full}.")
            return when
        reading = _EVENING if isinstance(time, SunTime) else time
        if not (zone := reading.offset or self.zone):
            raise InputError(
                f"{where} has no time zone. Add --tz, such as --tz Europe/Oslo, or end it in Z or "
                f"+01:00."
            )
        date = day_meant(where, day, today_in(zone))
        if isinstance(time, SunTime) and time.is_morning:
            date = date_of(day_number(date) - 1)
        if reading.minutes == 24 * 60:
            note(f"Midnight is taken as the end of {date_text(date)}. For its start, write 00:00.")
            date, reading = date_of(day_number(date) + 1), reading._replace(minutes=0)
        when = self.showing(where, date, reading, zone)
        if is_loose(day):
            note(f"{where} is taken as {when.in_full}.")
        return when

    def at(self, where: str, ut_jd: float, step_seconds: int = 60) -> Moment:
        """Rounded to a step of this clock, so that what is written is just what is drawn."""
        # Python's dates end soon after ours.
        checked(where, date_of(int(ut_jd + 0.5)))
        offset = self._offset_at(ut_jd)
        ahead = timedelta(hours=self._mean_hours) if offset is None else offset
        steps = round(((ut_jd + 0.5) * _DAY_SECONDS + ahead.total_seconds()) / step_seconds)
        number, seconds = divmod(steps * step_seconds, _DAY_SECONDS)
        reading = Reading(seconds // 60, f"{seconds % 60:02}", None)
        if offset is None:
            return self.showing(where, date_of(number), reading, self.zone or UTC)
        return self.showing(where, date_of(number), reading, timezone(offset))

    @property
    def _mean_hours(self) -> float:
        return (self.mean_time_lon_deg or 0) / 15

    def _keeps_mean_time(self, clock: datetime) -> bool:
        return clock.tzname() == "LMT" and self.mean_time_lon_deg is not None

    def _offset_at(self, ut_jd: float) -> timedelta | None:
        """None for the place's mean time."""
        days = max(ut_jd, day_number(FIRST_GREGORIAN)) - _UNIX_EPOCH_JD
        clock = (_UNIX_EPOCH + timedelta(days)).astimezone(self.zone or UTC)
        return None if self._keeps_mean_time(clock) else clock.utcoffset()

    def showing(self, where: str, date: Date, reading: Reading, zone: tzinfo) -> Moment:
        hours, written = reading.hours, f"{date_text(checked(where, date))} {reading}"
        # No zone changed before the Gregorian calendar, and Python's dates do not reach back far.
        clock = datetime(*max(date, FIRST_GREGORIAN), tzinfo=zone) + timedelta(hours=hours)
        if self._keeps_mean_time(clock):
            return Moment(*date, hours, self._mean_hours, local_mean=True, written=written)
        offset = _offset(where, clock)
        written += _offset_text(offset)
        return Moment(*date, hours, offset / timedelta(hours=1), written=written)


def now_jd() -> float:
    """The start of this minute."""
    now = datetime.now(UTC).replace(second=0, microsecond=0)
    return _UNIX_EPOCH_JD + (now - _UNIX_EPOCH) / timedelta(days=1)


def today_in(zone: tzinfo) -> Date:
    now = datetime.now(zone)
    return now.year, now.month, now.day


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
