"""One checker for each flag, so that it means the same everywhere.

Each takes a number, or text as typed, and raises `InputError` with the cause and the fix.
"""

import math
import time
import unicodedata
from collections.abc import Callable, Mapping, Sequence
from typing import Literal, TypeAlias, TypeVar

from ..errors import InputError, shown
from . import defaults
from .angles import parse_angle, parse_degrees

#: A number, or the text that the command line would take for it.
Value: TypeAlias = float | str
Choice = TypeVar("Choice", bound=str)


def latitude_deg(value: Value) -> float:
    spellings = "Write it as 52, 51.48, 33.9S, -33.9 or 51:50."
    degrees = _read("--lat", value, _north_south, spellings)
    if not abs(degrees) <= 90:
        fix = "Is it the longitude?" if abs(degrees) <= 180 else spellings
        raise InputError(f"--lat {shown(value)} is not a latitude (-90 to 90). {fix}")
    return degrees + 0.0


def longitude_deg(value: Value) -> float:
    fix = "Write it as 151.2, 0.13W or -0.13."
    return _within(
        "--lon", value, lambda text: parse_degrees(text, "EW"), (-180, 180), " degrees", fix
    )


def depression_deg(flag: str, value: Value) -> float:
    fix = "Give how far the Sun is below the horizon, such as 18."
    return _within(flag, value, parse_degrees, defaults.DEPRESSION_RANGE_DEG, " degrees", fix)


def field_deg(value: Value) -> float:
    return _within("--field", value, parse_degrees, defaults.FIELD_RANGE_DEG, " degrees", "Try 40.")


def font_scale(value: Value) -> float:
    return _within("--font-scale", value, _decimal, defaults.FONT_SCALE_RANGE, "", "Try 1.3.")


def refuse_unknown(keywords: Mapping[str, object], known: type) -> None:
    """`known` is a TypedDict. A misspelt keyword is a programmer's mistake, not a user's."""
    for keyword in keywords.keys() - known.__annotations__.keys():
        raise TypeError(f"unexpected keyword {keyword!r}; use {', '.join(known.__annotations__)}")


def dpi(value: Value) -> float:
    return _within("--dpi", value, _decimal, defaults.DPI_RANGE, "", "Try 300 for print.")


def dec_limit_deg(value: Value) -> float:
    cause = "A chart cannot end at a pole. Try -30, or 30 with --eye north."
    limits = defaults.DEC_LIMIT_RANGE_DEG
    return _within("--dec-limit", value, _north_south, limits, " degrees", cause)


def step_deg(flag: str, value: Value) -> float:
    return _within(flag, value, parse_degrees, defaults.STEP_RANGE_DEG, " degrees", "Try 5 or 10.")


def obliquity_deg(value: Value | None) -> float | None:
    if value is None:
        return None
    fix = "Try 23.44 or 23:51:20, or leave it out to use the epoch's."
    limits = defaults.OBLIQUITY_RANGE_DEG
    return _within("--obliquity", value, parse_degrees, limits, " degrees", fix)


def diameter_mm(value: Value) -> float:
    def millimetres(text: str) -> float:
        return _decimal(text.strip().lower().removesuffix("mm"))

    fix = "Give it in millimetres, such as 150."
    return _within("--diameter", value, millimetres, defaults.DIAMETER_RANGE_MM, " mm", fix)


def epoch_year(value: Value | None) -> float:
    if value is None:
        return float(time.gmtime().tm_year)
    fix = "Give a year for which precession is known, such as 2000, or -127 for 128 BC."
    return _within(
        "--epoch",
        value,
        lambda text: _decimal(text.strip().lstrip("Jj")),
        defaults.EPOCH_RANGE,
        "",
        fix,
    )


def magnitude(value: Value) -> float:
    fix = "Give the faintest magnitude to draw, such as 6."
    return _within("--mag", value, _decimal, defaults.MAG_RANGE, "", fix)


def sidereal_time_hours(value: Value) -> float:
    def hours(text: str) -> float:
        angle = parse_angle(text)
        return angle.value / 15 if angle.unit == "degrees" else angle.value

    fix = "Write it as 6.5, 6:30 or 6h30m."
    return _within("--sidereal-time", value, hours, (0, 24), " hours", fix) % 24


def eye(value: str | None, lat_deg: float | None) -> Literal["south", "north"]:
    if value is None:
        return "north" if lat_deg is not None and lat_deg < 0 else "south"
    poles: tuple[Literal["south", "north"], ...] = ("south", "north")
    return choice("--eye", value, poles)


def choice(flag: str, value: object, choices: Sequence[Choice]) -> Choice:
    for candidate in choices:
        if candidate == str(value).strip().lower():
            return candidate
    raise InputError(f"{flag} {shown(value)} is not known. Use {listed(choices)}.")


def listed(words: Sequence[str]) -> str:
    return " or ".join(filter(None, [", ".join(words[:-1]), words[-1]]))


def title(value: str | None, flag: str = "--title") -> str:
    text = plain_text(flag, value or "")
    if len(text) > defaults.TITLE_MAX_CHARACTERS:
        raise InputError(
            f"{flag} has {len(text)} characters. "
            f"Shorten it to {defaults.TITLE_MAX_CHARACTERS} or fewer."
        )
    return text


def plain_text(where: str, value: str) -> str:
    """One line of text that every output format can hold."""
    text = unicodedata.normalize("NFC", " ".join(str(value).split()))
    for character in text:
        if unicodedata.category(character) in ("Cc", "Cs") or character in "\ufffe\uffff":
            raise InputError(
                f'{where} "{shown(text)}" holds the unprintable character '
                f"U+{ord(character):04X}. Remove it."
            )
    return text


def _north_south(text: str) -> float:
    return parse_degrees(text, "NS")


def _decimal(text: str) -> float:
    if len(text.strip().partition(",")[2]) == 3:
        raise ValueError("has a comma that may mark thousands or decimals")
    try:
        return float(text.replace(",", ".").replace("−", "-"))
    except ValueError:
        raise ValueError("is not a number") from None


def _read(flag: str, value: Value, parse: Callable[[str], float], fix: str) -> float:
    try:
        number = parse(value) if isinstance(value, str) else float(value)
    except ValueError as cause:
        raise InputError(f"{flag} {shown(value)} {cause}. {fix}") from None
    except (TypeError, OverflowError):
        number = math.nan
    if math.isnan(number) or isinstance(value, bool):
        raise InputError(f"{flag} {shown(value)} is not a number. {fix}")
    return number


def _within(
    flag: str,
    value: Value,
    parse: Callable[[str], float],
    limits: tuple[float, float],
    unit: str,
    fix: str,
) -> float:
    number = _read(flag, value, parse, fix)
    low, high = limits
    if not low <= number <= high:
        raise InputError(f"{flag} {shown(value)} is outside {low:g} to {high:g}{unit}. {fix}")
    return number + 0.0


def length_mm(flag: str, value: Value, least_mm: float, most_mm: float) -> float:
    def parse(text: str) -> float:
        return _decimal(text.strip().removesuffix("mm"))

    return _within(flag, value, parse, (least_mm, most_mm), " mm", "Give it in millimetres.")


def angle_deg(flag: str, value: Value, least_deg: float, most_deg: float) -> float:
    return _within(flag, value, _decimal, (least_deg, most_deg), " degrees", "Try 30.")
