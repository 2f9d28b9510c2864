"""Days that depend on when they are said: "tomorrow", "Friday" and "25 December"."""

import re

from .dates import WEEKDAYS, Date, date_of, day_number, read_date, weekday_named

DAYS_AHEAD = {"": 0, "today": 0, "tomorrow": 1, "yesterday": -1, "day after tomorrow": 2}
# The first of the seven days among which a weekday is sought, counted from today.
_WEEK_BEGINS = {"": 0, "next": 1, "last": -7}


def day_meant(where: str, text: str, today: Date, earliest: Date | None = None) -> Date:
    """A date without a year is the first from `earliest` on, or else from today."""
    if text in DAYS_AHEAD:
        return date_of(day_number(today) + DAYS_AHEAD[text])
    which, _, name = text.rpartition(" ")
    if which in _WEEK_BEGINS and (weekday := weekday_named(name)):
        first = day_number(today) + _WEEK_BEGINS[which]
        return date_of(first + (WEEKDAYS.index(weekday) - first) % 7)
    return read_date(where, text, earliest or today)


def is_loose(text: str) -> bool:
    """Whether it lacks a year, which has three digits or an era."""
    return not re.search(r"\d{3}|(?<![^ ])-\d|(?<![a-z])(?:bce?|ad|ce)(?![a-z])", text)
