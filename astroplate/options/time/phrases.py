"""What a --time says, taken apart: a day, and a time by the clock or by the Sun."""

import re
import unicodedata
from datetime import date
from typing import NamedTuple

from ...errors import InputError, shown
from .clock_readings import Reading, split_clock
from .dates import FIX, MJD_ZERO_JD

_LONGEST_TEXT = 200
#: The Sun's centre when its upper edge is on the horizon, allowing for refraction.
SUNRISE_DEG = -0.83
_TWILIGHTS_DEG = {"civil": -6, "nautical": -12, "astronomical": -18}
_NIGHT = r"(?<![^ ])(?:tonight|(?:at |in )?(?:night|evening))(?![^ ])"
_BY_THE_SUN = (
    r"(?<![^ ])(?:(?P<count>\d{1,3}|half an|an|one) ?(?P<unit>hour|min)(?:ute)?s? "
    r"(?P<side>before|after) )?(?:(?P<depth>civil|nautical|astronomical) (?=dusk|dawn))?"
    r"(?:in )?(?P<name>sunset|sunrise|dusk|dawn|dark|morning)(?![^ ])"
)
_COUNTS = {"half an": 0.5, "an": 1, "one": 1}
_DAY_COUNT = r"(?P<kind>m?jd|(?:modified )?julian (?:day|date)(?: number)?)"
_DAYS = r"(?P<days>\d{1,7}(?:[.,]\d*)?)"


class SunTime(NamedTuple):
    name: str = "dark"
    is_morning: bool = False
    #: The Sun's altitude. None is as dark as that night gets.
    alt_deg: float | None = None
    minutes_later: float = 0


class Phrase(NamedTuple):
    #: Begins each refusal and note.
    where: str
    #: For `day_meant`. It is empty if no day is named.
    day: str
    #: The number is a Julian day, in UT. None is this minute.
    time: Reading | SunTime | float | None

    @property
    def is_tonight(self) -> bool:
        return not self.day and self.time == SunTime()


def read_phrase(value: str | date | None, flag: str = "--time") -> Phrase:
    """A day alone means its evening, once it is dark."""
    where = f'{flag} "{shown(value)}"'
    text = value.isoformat() if isinstance(value, date) else str("now" if value is None else value)
    if len(text) > _LONGEST_TEXT:
        raise InputError(f"{where} is not a date and time. {FIX}")
    text = " ".join(unicodedata.normalize("NFKC", text).lower().split())
    if (ut_jd := _julian_day(text)) is not None:
        return Phrase(where, "", ut_jd)
    reading, day = split_clock(where, text)
    if day == "now" and not reading:
        return Phrase(where, "", None)
    if not (reading or day):
        raise InputError(f"{where} is not a date and time. {FIX}")
    day, nights = re.subn(_NIGHT, "", day)
    time, day = (reading, day) if reading else _split_sun_time(day)
    # "12:30 at night" is in the morning too.
    if nights and (time.hours < 13 if isinstance(time, Reading) else time.is_morning):
        raise InputError(
            f"{where} is ambiguous: a night has two dates. Write the morning's own day, such as "
            '"tomorrow 2am".'
        )
    return Phrase(where, " ".join(day.split()), time)


def _julian_day(text: str) -> float | None:
    """Seven digits can be nothing else. Other numbers need JD or MJD beside them."""
    if not re.search(r"jd|julian|^\d{7}(?!\d)", text):
        return None
    for pattern in (rf"{_DAY_COUNT} ?[:=]? ?{_DAYS}", rf"{_DAYS} ?{_DAY_COUNT}?"):
        if found := re.fullmatch(rf"{pattern}(?: utc?)?", text):
            is_modified = (found["kind"] or "").startswith("m")
            return float(found["days"].replace(",", ".")) + (MJD_ZERO_JD if is_modified else 0)
    return None


def _split_sun_time(text: str) -> tuple[SunTime, str]:
    found = re.search(_BY_THE_SUN, text)
    if not found:
        return SunTime(), text
    name, depth, minutes = found["name"], found["depth"] or "civil", 0.0
    if count := found["count"]:
        minutes = float(_COUNTS.get(count, count)) * (60 if found["unit"] == "hour" else 1)
        minutes *= 1 if found["side"] == "after" else -1
    is_morning = name in ("sunrise", "dawn", "morning")
    if name in ("dusk", "dawn"):
        time = SunTime(f"{depth} {name}", is_morning, _TWILIGHTS_DEG[depth], minutes)
    else:
        time = SunTime(name, is_morning, SUNRISE_DEG if name.startswith("sun") else None, minutes)
    return time, text[: found.start()] + text[found.end() :]
