"""Days of the calendar as people write them. Before 15 October 1582 the calendar is Julian."""

import calendar
import re

from ...errors import InputError
from .. import limits

#: Year, month and day. Year 0 is 1 BC.
Date = tuple[int, int, int]

FIRST_GREGORIAN, _LAST_JULIAN = (1582, 10, 15), (1582, 10, 4)
FIX = 'Write it as "2027-01-15 22:00".'
# In English, German, French, Spanish, Italian, Portuguese and Dutch. Three letters may do.
_MONTHS = (
    "january januar janvier enero gennaio janeiro januari",
    "february februar février fevrier febrero febbraio fevereiro februari",
    "march märz maerz mars marzo março maart",
    "april avril abril aprile",
    "may mai mayo maggio maio mei",
    "june juni juin junio giugno junho",
    "july juli juillet julio luglio julho",
    "august août aout agosto augustus",
    "september septembre septiembre settembre setembro",
    "october oktober octobre octubre ottobre outubro",
    "november novembre noviembre novembro",
    "december dezember décembre decembre diciembre dicembre dezembro",
)
_ROMAN_MONTHS = "i ii iii iv v vi vii viii ix x xi xii".split()
_WEEKDAYS = "monday tuesday wednesday thursday friday saturday sunday".split()
_ERA = r"(?P<era>bce?|ad|ce)"
# In "August 24 AD 79" the era goes with the last number, and in "44 BC 15 March" with the first.
_YEARS_WITH_ERAS = (
    rf"\b{_ERA} ?(?P<year>\d+)$",
    rf"^{_ERA} ?(?P<year>\d+)",
    rf"(?P<year>\d+) ?{_ERA}\b",
)


def read_date(where: str, text: str) -> Date:
    """From lower-case words with single spaces. `where` begins each refusal."""
    text, weekday = _without_weekday(text)
    text, era = _without_era(text)
    year, month, day = _numeric_date(where, text) or _worded_date(where, text)
    if era and year < 1:
        raise InputError(f"{where} has no such year: BC and AD both count from 1. {FIX}")
    date = (1 - year if era.startswith("bc") else year, month, day)
    _check(where, date)
    if weekday and weekday != (actual := _weekday(date)):
        raise InputError(
            f"{where} is a {actual.title()}, not a {weekday.title()}. Correct one of the two."
        )
    return date


def day_after(date: Date) -> Date:
    year, month, day = date
    if date == _LAST_JULIAN:
        return FIRST_GREGORIAN
    if day < _days_in_month(year, month):
        return year, month, day + 1
    return (year, month + 1, 1) if month < 12 else (year + 1, 1, 1)


def date_text(date: Date) -> str:
    year, month, day = date
    return f"{'-' if year < 0 else ''}{abs(year):04}-{month:02}-{day:02}"


def _without_weekday(text: str) -> tuple[str, str]:
    words = text.split()
    for word in words:
        for weekday in _WEEKDAYS:
            if len(word) >= 3 and weekday.startswith(word.rstrip(".")):
                words.remove(word)
                return " ".join(words), weekday
    return text, ""


def _without_era(text: str) -> tuple[str, str]:
    """The year is left with four digits, which tells it from the day."""
    if not any(era in text for era in ("bc", "ad", "ce")):
        return text, ""
    if iso := re.fullmatch(rf"(\d{{3,4}}-\d\d?-\d\d?) {_ERA}", text):
        return iso[1], iso["era"]
    if re.fullmatch(rf"\d+[-/.]\d+[-/.]\d\d? ?{_ERA}", text):
        # Either end may be the year.
        return text, ""
    for pattern in _YEARS_WITH_ERAS:
        if found := re.search(pattern, text):
            return text[: found.start()] + found["year"].zfill(4) + text[found.end() :], found[
                "era"
            ]
    return text, ""


def _numeric_date(where: str, text: str) -> Date | None:
    gap = r"(?:[-/.] ?| )"
    if iso := re.fullmatch(rf"(-\d{{1,4}}|\d{{3,4}}){gap}(\d\d?){gap}(\d\d?)\.?", text, re.ASCII):
        return int(iso[1]), int(iso[2]), int(iso[3])
    numeric = re.fullmatch(rf"(\d\d?){gap}(\d\d?){gap}(\d{{4}})", text, re.ASCII)
    if not numeric:
        return None
    day, month, year = map(int, numeric.groups())
    if day != month and max(day, month) <= 12:
        raise InputError(
            f"{where} is ambiguous: the day or the month may come first.\n"
            f"Write {year:04}-{month:02}-{day:02} or {year:04}-{day:02}-{month:02}."
        )
    return (year, day, month) if month > 12 else (year, month, day)


def _worded_date(where: str, text: str) -> Date:
    """A month's name, a day and a year, in any order. Nothing else may be there."""
    text = re.sub(r"(?<=\d)(?:st|nd|rd|th|er)\b", "", text)
    # A minus begins a word; a hyphen is within one.
    parts = re.findall(r"(?<![^ ])-[0-9]+|[0-9]+|[^-/. 0-9]+", text)
    numbers = [part for part in parts if part[-1] in "0123456789"]
    months = [_month(part) for part in parts if part not in numbers]
    years = [number for number in numbers if len(number) > 2 or number[0] == "-"]
    days = [number for number in numbers if number not in years]
    if len(months) == len(years) == len(days) == 1 and months[0] and len(years[0]) < 10:
        return int(years[0]), months[0], int(days[0])
    if all(months) and not years and len(parts) == 3:
        raise InputError(
            f"{where} has a year of one or two digits. Write it in full, or name the month and "
            f'the era: "24 Aug AD 79".'
        )
    if len(months) == len(days) == 1 and months[0] and not years:
        raise InputError(f"{where} has no year. {FIX}")
    raise InputError(f"{where} is not a date and time. {FIX}")


def _month(word: str) -> int | None:
    if word in _ROMAN_MONTHS:
        return _ROMAN_MONTHS.index(word) + 1
    months = [month for month, names in enumerate(_MONTHS, 1) if f" {word}" in f" {names}"]
    return months[0] if len(months) == 1 and len(word) >= 3 else None


def _check(where: str, date: Date) -> None:
    year, month, day = date
    low, high = limits.EPOCH_RANGE
    if not low <= year <= high:
        raise InputError(
            f"{where} is outside the years {low:g} to {high:g}, for which precession is known."
        )
    if not (1 <= month <= 12 and 1 <= day <= _days_in_month(year, month)):
        raise InputError(f"{where} is not a day of the calendar. {FIX}")
    if _LAST_JULIAN < date < FIRST_GREGORIAN:
        raise InputError(
            f"{where} never was: 4 October 1582 (Julian) was followed by the 15th. Use one of "
            f"those."
        )


def _days_in_month(year: int, month: int) -> int:
    leap = year % 4 == 0 if year <= FIRST_GREGORIAN[0] else calendar.isleap(year)
    return calendar.monthrange(2000 if leap else 2001, month)[1]


def _weekday(date: Date) -> str:
    year, month, day = date
    if date >= FIRST_GREGORIAN:
        return _WEEKDAYS[calendar.weekday(*date)]
    # Julian weekdays come round every 28 years. From 1901 to 2099 the calendar is 13 days behind.
    alike_year = 1988 + year % 28
    return _WEEKDAYS[(calendar.weekday(alike_year, month, day) + 13) % 7]
