"""Angles and times in the ways that people write them."""

import re
from typing import Literal, NamedTuple

_LOOKALIKES = str.maketrans(
    {"−": "-", "–": "-", "′": "'", "’": "'", "´": "'", "″": '"', "”": '"', "º": "°", "˚": "°"}
    | {"ʰ": "h", "ᵐ": "m", "ˢ": "s", ",": "."}
)
_NUMBER = r"(?:\d+\.?\d*|\.\d+)"
_ANGLE = re.compile(
    rf"""(?P<sign>[+-]?)\ ?
    (?P<whole>{_NUMBER}(?:e[+-]?\d+)?) \ ?(?P<unit>°|deg|d|h)?
    (?: (?:\ ?:\ ?|\ |(?<=[°gdh])) (?P<minutes>{_NUMBER}) \ ?['m]?
        (?: (?:\ ?:\ ?|\ |(?<=['m])) (?P<seconds>{_NUMBER}) \ ?(?:"|''|s)? )?
    )?""",
    re.VERBOSE | re.IGNORECASE | re.ASCII,
)
# In 33d54m10s the last letter is a unit, not south.
_ENDS_IN_SECONDS = re.compile(r"m ?[\d.]+ ?s$|M ?[\d.]+ ?S$")


class Angle(NamedTuple):
    #: In the unit that it was written in.
    value: float
    #: None when the text does not say.
    unit: Literal["degrees", "hours"] | None
    sexagesimal: bool


def parse_angle(text: str) -> Angle:
    """Read 51.48, 51,48, 51:50, 51 50 10, 51°50′10″ or 5h32m. Raises ValueError with the cause."""
    match = _ANGLE.fullmatch(_tidy(text))
    if not match:
        raise ValueError("is not a number or an angle")
    fields = [field for field in match.group("whole", "minutes", "seconds") if field]
    if not all(field.isdigit() for field in fields[:-1]):
        raise ValueError("has a fraction before its last part")
    if any(float(field) >= 60 for field in fields[1:]):
        raise ValueError("has 60 or more minutes or seconds")
    size = sum(float(field) / 60**place for place, field in enumerate(fields))
    value = -size if match["sign"] == "-" else size
    if not match["unit"]:
        return Angle(value, None, len(fields) > 1)
    return Angle(value, "hours" if match["unit"] in "hH" else "degrees", len(fields) > 1)


def parse_degrees(text: str, hemispheres: str = "") -> float:
    """Degrees, with an optional letter from `hemispheres` ("NS": the second is negative)."""
    body, letter = _tidy(text), ""
    if body and body[0].upper() in hemispheres:
        body, letter = body[1:].strip(), body[0].upper()
    elif body and body[-1].upper() in hemispheres and not _ENDS_IN_SECONDS.search(body):
        body, letter = body[:-1].strip(), body[-1].upper()
    angle = parse_angle(body)
    if angle.unit == "hours":
        raise ValueError("is in hours, not degrees")
    if letter and body[0] in "+-":
        raise ValueError(f"has both a sign and {letter}")
    return -angle.value if letter and letter == hemispheres[1] else angle.value


def split_pair(text: str) -> tuple[str, str] | None:
    """Right ascension and declination from one text, cut at the sign or else the middle."""
    text = " ".join(text.split())
    if signed := re.fullmatch(r"(.+?)[,;]? ?(?<![eE])([+−–-].+)", text):
        return signed[1], signed[2]
    words = re.split(r"[,;] | ", text) if " " in text else text.split(",")
    half = len(words) // 2
    return (" ".join(words[:half]), " ".join(words[half:])) if len(words) in (2, 6) else None


def _tidy(text: str) -> str:
    return " ".join(text.translate(_LOOKALIKES).split())
