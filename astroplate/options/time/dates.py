"""Days of the calendar as people write them. Before 15 October 1582 the calendar is Julian."""

import calendar
import datetime
import re

from ...errors import InputError
from .. import limits

#: Year, month and day. Year 0 is 1 BC.
Date = tuple[int, int, int]

FIRST_GREGORIAN, _LAST_JULIAN = (1582, 10, 15), (1582, 10, 4)
MJD_ZERO_JD = 2_400_000.5
FIX = 'Write it as "2027-01-15 22:00".'
# In English, German, French, Spanish, Italian, Portuguese, Dutch, Turkish and Russian. Three
# letters may do.
_MONTHS = (
    "january januar jänner janvier enero gennaio janeiro januari ocak январь января",
    "february februar février fevrier febrero febbraio fevereiro februari şubat февраль февраля",
    "march märz maerz mars marzo março marco maart mart марта",
    "april avril abril aprile nisan апрель апреля",
    "may mai mayo maggio maio mei mayıs май мая",
    "june juni juin junio giugno junho haziran июнь июня",
    "july juli juillet julio luglio julho temmuz июль июля",
    "august août aout agosto augustus ağustos августа",
    "september septembre septiembre settembre setembro eylül сентябрь сентября",
    "october oktober octobre octubre ottobre outubro ekim октябрь октября",
    "november novembre noviembre novembro kasım ноябрь ноября",
    "december dezember décembre decembre diciembre dicembre dezembro aralık декабрь декабря",
)
# A leap day may be eight years off.
_MOST_YEARS_AHEAD = 8
_DAY_NUMBER_OF_ORDINAL_0 = 1_721_425
# Of 1 March in the Julian year 0. From March, a year ends with its leap day.
_JULIAN_MARCH_0 = 1_721_118
_ROMAN_MONTHS = "i ii iii iv v vi vii viii ix x xi xii".split()
WEEKDAYS = "monday tuesday wednesday thursday friday saturday sunday".split()
_ERA = r"(?P<era>bce?|ad|ce)"
# In "August 24 AD 79" the era goes with the last number, and in "44 BC 15 March" with the first.
_YEARS_WITH_ERAS = (
    rf"\b{_ERA} ?(?P<year>\d+)$",
    rf"^{_ERA} ?(?P<year>\d+)",
    rf"(?P<year>\d+) ?{_ERA}\b",
)


def read_date(where: str, text: str, earliest: Date) -> Date:
    """From lower-case words with single spaces. `where` begins each refusal.

    Without a year, it is the first such day from `earliest` on.
    """
    text, weekday = _without_weekday(text)
    text, era = _without_era(text)
    year, month, day = _numeric_date(where, text) or _worded_date(where, text)
    if year is None:
        year = _next_year_with(month, day, earliest)
    if era and year < 1:
        raise InputError(f"{where} has no such year: BC and AD both count from 1. {FIX}")
    date = checked(where, (1 - year if era.startswith("bc") else year, month, day))
    if weekday and weekday != (actual := weekday_of(date)):
        raise InputError(
            f"{where} is a {actual.title()}, not a {weekday.title()}, as {date_text(date)}. "
            "Correct the day or the year."
        )
    return date


def day_number(date: Date) -> int:
    """The Julian day that begins at its noon."""
    if date >= FIRST_GREGORIAN:
        return datetime.date(*date).toordinal() + _DAY_NUMBER_OF_ORDINAL_0
    years, months = divmod(12 * date[0] + date[1] - 3, 12)
    # Four years have 1461 days, and five months from March have 153.
    return _JULIAN_MARCH_0 + 1461 * years // 4 + (153 * months + 2) // 5 + date[2] - 1


def date_of(number: int) -> Date:
    """The inverse of `day_number`."""
    if number >= day_number(FIRST_GREGORIAN):
        ordinal = min(number - _DAY_NUMBER_OF_ORDINAL_0, datetime.date.max.toordinal())
        return datetime.date.fromordinal(ordinal).timetuple()[:3]
    years, quarter_days = divmod(4 * (number - _JULIAN_MARCH_0) + 3, 1461)
    months, fifth_days = divmod(5 * (quarter_days // 4) + 2, 153)
    year, month = divmod(12 * years + months + 2, 12)
    return year, month + 1, fifth_days // 5 + 1


def weekday_of(date: Date) -> str:
    return WEEKDAYS[day_number(date) % 7]


def weekday_named(word: str) -> str:
    """Empty if it is none."""
    stem = word.rstrip(".")
    return next((name for name in WEEKDAYS if len(stem) >= 3 and name.startswith(stem)), "")


def date_text(date: Date) -> str:
    year, month, day = date
    return f"{'-' if year < 0 else ''}{abs(year):04}-{month:02}-{day:02}"


def _without_weekday(text: str) -> tuple[str, str]:
    words = text.split()
    for word in words:
        if weekday := weekday_named(word):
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


def _numeric_date(where: str, text: str) -> tuple[int | None, int, int] | None:
    gap = r"(?:[-/.] ?| )"
    if iso := re.fullmatch(rf"(-\d{{1,4}}|\d{{3,4}}){gap}(\d\d?){gap}(\d\d?)\.?", text, re.ASCII):
        return int(iso[1]), int(iso[2]), int(iso[3])
    numeric = re.fullmatch(rf"(\d\d?){gap}(\d\d?){gap}(\d{{4}})", text, re.ASCII)
    # Without a year, 10.11 or 10 11 may as well be a time of day.
    numeric = numeric or re.fullmatch(r"(\d\d?)(?:/|\.(?=\d+\.))(\d\d?)\.?()", text, re.ASCII)
    if not numeric:
        return None
    day, month, year = int(numeric[1]), int(numeric[2]), int(numeric[3]) if numeric[3] else None
    if day != month and max(day, month) <= 12:
        either = f"{year:04}-{month:02}-{day:02} or {year:04}-{day:02}-{month:02}" if year else ""
        raise InputError(
            f"{where} is ambiguous: the day or the month may come first.\n"
            f"Write {either or 'the month by its name'}."
        )
    return (year, day, month) if month > 12 else (year, month, day)


def _worded_date(where: str, text: str) -> tuple[int | None, int, int]:
    """A month's name, a day and perhaps a year, in any order. Nothing else may be there."""
    text = re.sub(r"(?<=\d)(?:st|nd|rd|th|er|o)\b", "", text)
    # A minus begins a word; a hyphen is within one.
    parts = re.findall(r"(?<![^ ])-[0-9]+|[0-9]+|[^-/. 0-9]+", text)
    numbers = [part for part in parts if part[-1] in "0123456789"]
    months = [month_named(part) for part in parts if part not in numbers]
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
        return None, months[0], int(days[0])
    raise InputError(f"{where} is not a date and time. {FIX}")


def month_named(word: str) -> int | None:
    if word in _ROMAN_MONTHS:
        return _ROMAN_MONTHS.index(word) + 1
    months = [month for month, names in enumerate(_MONTHS, 1) if f" {word}" in f" {names}"]
    return months[0] if len(months) == 1 and len(word) >= 3 else None


def _next_year_with(month: int, day: int, earliest: Date) -> int:
    years = range(earliest[0], earliest[0] + _MOST_YEARS_AHEAD + 1)
    later = (year for year in years if (year, month, day) >= earliest)
    return next((year for year in later if _exists((year, month, day))), earliest[0])


def checked(where: str, date: Date) -> Date:
    low, high = limits.EPOCH_RANGE
    if not low <= date[0] <= high:
        raise InputError(
            f"{where} is outside the years {low:g} to {high:g}, for which precession is known."
        )
    if not _exists(date):
        raise InputError(f"{where} is not a day of the calendar. {FIX}")
    if _LAST_JULIAN < date < FIRST_GREGORIAN:
        raise InputError(
            f"{where} never was: 4 October 1582 (Julian) was followed by the 15th. Use one of "
            f"those."
        )
    return date


def _exists(date: Date) -> bool:
    year, month, day = date
    leap = year % 4 == 0 if year <= FIRST_GREGORIAN[0] else calendar.isleap(year)
    return 1 <= month <= 12 and 1 <= day <= calendar.monthrange(2000 if leap else 2001, month)[1]
