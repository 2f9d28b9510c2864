"""The first and last day of the tracks."""

from datetime import UTC
from typing import NamedTuple

from ...astronomy.time.clock import dates_of, day_start_jd
from ...errors import InputError, note
from ...options.limits import EPOCH_RANGE
from ...options.time.clock_readings import Reading
from ...options.time.dates import FIRST_GREGORIAN, FIX, Date, checked, date_of, date_text
from ...options.time.days import DAYS_AHEAD, day_meant, is_loose
from ...options.time.moments import today_in
from ...options.time.phrases import read_phrase

_FIX = "Write it as 2027-01-15."


class Span(NamedTuple):
    """Both at 0h UTC."""

    first_jd: float
    last_jd: float

    @property
    def dates(self) -> list[Date]:
        return [(year, month, day) for year, month, day in dates_of(self).tolist()]


def read_span(first: str | None, last: str | None, usual_days: int, start_jd: float | None) -> Span:
    """Without a first day, it is that of `start_jd` or today, if that comes before the last."""
    first_day = _day("--from", first, None)
    days = (first_day, _day("--to", last, first_day))
    first_jd, last_jd = (_jd(day) if day else None for day in days)
    if first_jd is None:
        first_jd = _jd(today_in(UTC)) if start_jd is None else (start_jd - 0.5) // 1 + 0.5
        if last_jd is not None and not 0 < last_jd - first_jd <= 4 * usual_days:
            first_jd = max(last_jd - usual_days, _jd((int(EPOCH_RANGE[0]), 1, 1)))
    if last_jd is None:
        last_jd = min(first_jd + usual_days, _jd((int(EPOCH_RANGE[1]), 12, 31)))
    span = Span(first_jd, last_jd)
    if last_jd <= first_jd:
        begin, end = map(date_text, span.dates)
        fix = "Swap them." if last_jd < first_jd else "A track needs at least one day."
        raise InputError(f"--to {end} is not after --from {begin}. {fix}")
    return span


def _day(flag: str, text: str | None, earliest: Date | None) -> Date | None:
    if text is None:
        return None
    try:
        where, day, time = read_phrase(text, flag)
        if isinstance(time, float):
            date = checked(where, date_of(int(time + 0.5)))
        else:
            date = day_meant(where, day, today_in(UTC), earliest)
    except InputError as error:
        # Those refusals are worded for a moment, and this is a day.
        message = str(error).replace(FIX, _FIX).replace("a date and time", "a date")
        raise InputError(message) from None
    has_hours = isinstance(time, float) or (isinstance(time, Reading) and time.hours)
    if has_hours or (is_loose(day) and day not in DAYS_AHEAD):
        note(f"{where} is taken as {date_text(date)}: tracks begin and end at 0h UTC.")
    return date


def _jd(date: Date) -> float:
    return float(day_start_jd(*date, julian=date < FIRST_GREGORIAN, lon_deg=0))
