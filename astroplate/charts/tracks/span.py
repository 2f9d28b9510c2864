"""The first and last day of the tracks."""

from datetime import UTC, datetime
from typing import NamedTuple

from ...astronomy.time.clock import dates_of, day_start_jd
from ...errors import InputError, note, shown
from ...options.limits import EPOCH_RANGE
from ...options.time.clock_readings import split_clock
from ...options.time.dates import FIRST_GREGORIAN, FIX, Date, date_text, read_date

_DAYS_AHEAD = {"now": 0, "today": 0, "tonight": 0, "tomorrow": 1, "yesterday": -1}
_LONGEST_TEXT = 200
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
    first_jd, last_jd = _day_jd("--from", first), _day_jd("--to", last)
    if first_jd is None:
        first_jd = _today_jd() if start_jd is None else (start_jd - 0.5) // 1 + 0.5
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


def _day_jd(flag: str, text: str | None) -> float | None:
    if text is None:
        return None
    where = f'{flag} "{shown(text)}"'
    if (word := text.strip().lower()) in _DAYS_AHEAD:
        return _today_jd() + _DAYS_AHEAD[word]
    if len(text) > _LONGEST_TEXT:
        raise InputError(f"{where} is not a date. {_FIX}")
    try:
        reading, day = split_clock(where, text)
        date = read_date(where, day)
    except InputError as error:
        # Those refusals are worded for a moment, and this is a day.
        message = str(error).replace(FIX, _FIX).replace("a date and time", "a date")
        raise InputError(message) from None
    if reading and reading.hours:
        note(f"{where} is taken as {date_text(date)}: tracks begin and end at 0h UTC.")
    return _jd(date)


def _today_jd() -> float:
    now = datetime.now(UTC)
    return _jd((now.year, now.month, now.day))


def _jd(date: Date) -> float:
    return float(day_start_jd(*date, julian=date < FIRST_GREGORIAN, lon_deg=0))
