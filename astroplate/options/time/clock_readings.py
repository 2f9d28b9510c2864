"""Times of day as people write them, picked out from the date around them."""

import re
from datetime import timezone
from typing import NamedTuple

from ...errors import InputError, shown
from .dates import FIX, month_named, weekday_named
from .vocabulary import in_english
from .zones import fixed_offset, zones_called

_ISO = r"\d{4}-\d\d-\d\d(?:[t ]\d\d:\d\d[-+:\dz]*)?"
_HOUR = r"(?<![^ ])(\d\d?)"
# In order, these bring other spellings to the form "15 jan 2027 10:00 pm +01:00".
_REWRITES = (
    (r"[−–]", "-"),
    (r"(?<=:\d\d:\d\d),(?=\d+(?:$|z|[-+]))", "."),
    (r" ?, ?", " "),
    (r"\(((?:utc|gmt|ut)[-+\d:]*)\)", r"\1"),
    (r"([-+]\d\d:?\d\d) \([a-z ]+\)$", r"\1"),
    (r"(?<![a-z])([ap])\. ?m\b\.?", r"\1m"),
    (r"(?<![a-z])b\. ?c\b(?:\. ?e\b)?\.?", "bc"),
    (r"(?<![a-z])(?:a\. ?d|c\. ?e)\b\.?", "ad"),
    (r"(\d+)[年년] ?(\d+)[月월] ?(\d+)[日일] ?", r"\1-\2-\3 "),
    (r"(\d+)[時时点](\d)分", r"\1:0\2"),
    (r"(\d+)[時时点](\d\d)分?", r"\1:\2"),
    (r"(\d+)[時时点]半", r"\1:30"),
    (r"(\d+)[時时点]", r"\1:00"),
    (r"(?:午後|下午|晚上) ?(\d+:\d\d)", r" \1 pm"),
    (r"午前 ?(\d+:\d\d)", r" \1 am"),
    (r"^am ", ""),
    (r"^(\d{4}):(\d\d):(\d\d) ", r"\1-\2-\3 "),
    (r"^(\d{4})(\d\d)(\d\d)(?=[t ]|$)", r"\1-\2-\3"),
    (r"(?<=\d)[t_](?=\d)", " "),
    (r"(?<=-\d\d )(\d\d)(\d\d)(\d\d)(?![\d:])", r"\1:\2:\3"),
    (r"(?<=-\d\d )(\d\d)(\d\d)(?![\d:])", r"\1:\2"),
    (r"(?<![^ ])(\d\d)(\d\d) ?(?:(z)|hrs|hours|h)\b", r"\1:\2\3"),
    (rf"{_HOUR}\.(\d\d)(?![\d./]|-\d+-)", r"\1:\2"),
    (rf"{_HOUR} ?h ?(\d\d) ?m(?:in)? ?(\d\d(?:\.\d+)?) ?s\b", r"\1:\2:\3"),
    (rf"{_HOUR}(?:h(\d\d)(?:m|min)?| ?h(?:rs)? (\d\d) ?(?:m|min|$))(?![\w])", r"\1:\2\3"),
    (rf"{_HOUR} ?(?:h|hrs|uhr)\b", r"\1:00"),
    (r"(?<=:\d\d) ?(?:h|hrs|hours|uhr)\b", ""),
    (r"(?:(?<![^ ])12(?::00)? ?)?\b(?:noon|midday)\b", "12:00"),
    (r"(?<![^ ])(?:12|00?)(?::00)? ?(?=midnight)", ""),
    (r" ?o['’]?clock(?= (?:in the|at night|[ap]m))", ""),
    (rf"{_HOUR}(:[\d:]+)? in the morning", r"\1\2 am"),
    # Russian counts the small hours to the day that they are in.
    (r"(?<![^ ])([1-5])(:\d\d)? ночи", r"\1\2 am"),
    (rf"{_HOUR}(:[\d:]+)? in the afternoon", r"\1\2 pm"),
    (r"(?:in the )?morning(?: at| [àa])? (0?\d|1[01])(:\d\d)?(?: ?am)?$", r"\1\2 am"),
    (r"\bat (1[3-9]|2[0-3])$", r"\1:00"),
    (r"(night|evening)(?: at| [àa])? (0?[6-9]|1[01])(:\d\d)?$", r"\1 \2\3 pm"),
    (r"(?<![^ ])(0?[4-9]|1[01])(:\d\d)? in the evening", r"\1\2 pm"),
    (r"(?<![^ ])(0?[6-9]|1[01])(:\d\d)? (?:at night|tonight)", r"\1\2 pm"),
    (r"(?<![^ ])(?:at(?! night| \d\d?$)|on|the|of|de|um|à|@|-)(?: |$)", ""),
)
_CLOCK = (
    r"(?<![^ ])(?:(?P<hour>\d{1,2})"
    r"(?::(?P<minute>\d\d)(?::(?P<second>\d\d(?:\.\d+)?))?|(?= ?[ap]m))"
    r"(?: ?(?P<half>[ap]m))?|midnight)"
)
_IN_A_DATE = r"\d{3}|\d/\d|(?<![a-z])(?:bce?|ad|ce)\b|day|morrow|night|evening"
_OFFSET = r" ?((?:(?:utc|gmt|ut|z) ?)?[-+][\d:]+|utc|gmt|ut|z)(?: |$)"


class Reading(NamedTuple):
    #: From the start of the day. "Midnight" is 24.
    minutes: int
    #: As they were typed.
    seconds: str
    #: None when the text does not say.
    offset: timezone | None

    @property
    def hours(self) -> float:
        hour, minute = divmod(self.minutes, 60)
        return hour + minute / 60 + float(self.seconds or 0) / 3600

    def __str__(self) -> str:
        text = "{:02}:{:02}".format(*divmod(self.minutes, 60))
        return f"{text}:{self.seconds}" if float(self.seconds or 0) else text


def split_clock(where: str, text: str) -> tuple[Reading | None, str]:
    """The time of day, if there is one, and the rest, from lower-case words with single spaces."""
    text = _tidy(text)
    clock = re.search(_CLOCK, text, re.ASCII)
    if not clock and re.search(r"\bat \d\d?$", text):
        raise InputError(f"{where} is ambiguous. Add am or pm, or write the hour as 21:00.")
    if not clock:
        return None, text
    before, after = text[: clock.start()], text[clock.end() :]
    offset, after = _split_offset(after)
    _refuse_unknown_ending(where, after)
    reading = Reading(_minutes(where, clock), clock["second"] or "", offset)
    return reading, " ".join(f"{before} {after}".split())


def _tidy(text: str) -> str:
    if re.fullmatch(_ISO, text):
        return text.replace("t", " ")
    text = in_english(text)
    for pattern, replacement in _REWRITES:
        text = re.sub(pattern, replacement, text)
    return text.strip()


def _split_offset(text: str) -> tuple[timezone | None, str]:
    """It follows the time, or ends the whole text."""
    for found in (re.match(_OFFSET, text), re.search(f" {_OFFSET}$", text)):
        if found and (offset := fixed_offset(found[1])):
            return offset, f"{text[: found.start()]} {text[found.end() :]}"
    return None, text


def _refuse_unknown_ending(where: str, after: str) -> None:
    """Only a date, or the end of one, may follow the time and its offset."""
    if not after.strip():
        return
    names_a_day = any(month_named(word) or weekday_named(word) for word in re.split("[ .]", after))
    if after[0] == " " and (names_a_day or re.search(_IN_A_DATE, after)):
        return
    ending = after.strip()
    zones = zones_called(ending)
    fix = f"--tz {' or '.join(zones)}" if zones else "--tz"
    # As such abbreviations are written.
    ending = shown(ending.upper() if zones and ending.isalpha() else ending)
    raise InputError(
        f'{where} ends in "{ending}". Remove "{ending}", and use Z, an offset such as +01:00, or '
        f"{fix}."
    )


def _minutes(where: str, clock: re.Match[str]) -> int:
    if not clock["hour"]:
        return 24 * 60
    hour, minute = int(clock["hour"]), int(clock["minute"] or 0)
    second = float(clock["second"] or 0)
    if minute > 59 or second >= 61 or hour > 23 or (clock["half"] and not 1 <= hour <= 12):
        raise InputError(f"{where} is not a time of day from 00:00 to 23:59. {FIX}")
    if clock["half"]:
        hour = hour % 12 + (12 if clock["half"] == "pm" else 0)
    return 60 * hour + minute
