"""Angles and times in the ways that people write them."""

import re
import unicodedata
from typing import Literal, NamedTuple

_LOOKALIKES = str.maketrans(
    {"−": "-", "–": "-", "′": "'", "’": "'", "´": "'", "″": '"', "”": '"', "º": "°", "˚": "°"}
    | {"ʰ": "h", "ᵐ": "m", "ˢ": "s", ",": "."}
    | {"—": "-", "‐": "-", "‑": "-", "‒": "-", "＋": "+", "‘": "'", "ʹ": "'", "“": '"', "ʺ": '"'}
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
# Rarer spellings, each with the usual one. They are compiled only when an angle needs them.
_RESPELLINGS = (
    (r"(?<=\d) ?(?:hours?|hrs?|std|uur|u|час|ч)\.?(?![a-zа-я])", "h"),
    (r"(?<=\d) ?(?:degrees?|degs|deg\.|grad|град|\*|o)(?![a-z])", "°"),
    (r"(?<=\d) ?(?:arc ?)?(?:minutes?|mins?|mn|мин|м)(?:\.(?!\d))?(?![a-z])", "'"),
    (r"(?<=\d) ?(?:arc ?)?(?:seconds?|secs?|sek|сек|с)(?:\.(?!\d))?(?![a-z])", '"'),
    # A spreadsheet doubles a quotation mark each time that it saves it.
    (r'"{2,}$', '"'),
    # Almanacs set the unit over the point: 56s.3.
    (r"(?<=\d)(''|[°dhms'\"])(\.\d+)$", r"\2\1"),
)
_SIDES = {"north": "N", "south": "S", "east": "E", "west": "W"}


class Angle(NamedTuple):
    #: In the unit that it was written in.
    value: float
    #: None when the text does not say.
    unit: Literal["degrees", "hours"] | None
    sexagesimal: bool


def parse_angle(text: str) -> Angle:
    """Read 51.48, 51,48, 51:50, 51 50 10, 51°50′10″ or 5h32m. Raises ValueError with the cause."""
    text = _tidy(text)
    match = _ANGLE.fullmatch(text) or _ANGLE.fullmatch(_respelt(text))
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
    body, letter = _without_side(_tidy(text), hemispheres)
    angle = parse_angle(body)
    if angle.unit == "hours":
        raise ValueError("is in hours, not degrees")
    if letter and body[0] in "+-":
        raise ValueError(f"has both a sign and {letter}")
    return -angle.value if letter and letter == hemispheres[1] else angle.value


def _without_side(text: str, hemispheres: str) -> tuple[str, str]:
    """The angle, and the letter that stood before it, after it, or after its degrees."""
    if not hemispheres or (_ANGLE.fullmatch(text) and text[-1] not in "sS"):
        return text, ""
    for word, letter in _SIDES.items():
        if letter in hemispheres and word in text.lower():
            return re.sub(f"(?i)^{word}|{word}$", "", text).strip(), letter
    if text and text[0].upper() in hemispheres:
        return text[1:].strip(), text[0].upper()
    if text and text[-1].upper() in hemispheres and not _ends_in_seconds(text):
        return text[:-1].strip(), text[-1].upper()
    if within := re.fullmatch(rf"(?i)(\d+°?) ?([{hemispheres}])[ :]?(\d.*)", text):
        return f"{within[1]} {within[3]}", within[2].upper()
    return text, ""


def _ends_in_seconds(text: str) -> bool:
    """In 33d54m10s the last letter is a unit, not south. After a sign it can be nothing else."""
    return text[-1] in "sS" and bool(
        re.search(r"m[ :]?[\d.]+ ?s$|M[ :]?[\d.]+ ?S$|[a-z]{2}s$|^[+-](?:\d+\D+){2}[\d.]+s$", text)
    )


def split_pair(text: str) -> tuple[str, str] | None:
    """Right ascension and declination from one text, cut at the sign or else the middle."""
    text = " ".join(text.split())
    if signed := re.fullmatch(r"(.+?)[,;]? ?(?<![eE])([+−–-].+)", text):
        return signed[1], signed[2]
    words = re.split(r"[,;] | ", text) if " " in text else text.split(",")
    half = len(words) // 2
    return (" ".join(words[:half]), " ".join(words[half:])) if len(words) in (2, 6) else None


def _tidy(text: str) -> str:
    if ";" in text:
        # Historians write 17°20′30″ as 17;20,30.
        text = re.sub(
            r"(\d); ?(\d+)(?:,(\d+))?", lambda m: ":".join(filter(None, m.groups())), text
        )
    return " ".join(text.translate(_LOOKALIKES).split())


def _respelt(text: str) -> str:
    if not any(map(str.isnumeric, text[:3])) or len(text) > 80:
        return text
    for pattern, usual in _RESPELLINGS:
        text = re.sub(pattern, usual, text, flags=re.IGNORECASE)
    return _with_decimal_fraction(text)


def _with_decimal_fraction(text: str) -> str:
    """Ptolemy's catalogue has 17⅓, which is also typed 17 1/3."""
    match = re.fullmatch(r"([+-]? ?)(\d*?)°? ?(?:([¼-¾⅐-⅞])|(?<!\d)(\d)[/⁄]([2-8]))([°h]?)", text)
    if not match:
        return text
    fraction = unicodedata.numeric(match[3]) if match[3] else int(match[4]) / int(match[5])
    if fraction >= 1:
        return text
    unit = match[6] or ("°" if "°" in text else "")
    return f"{match[1]}{int(match[2] or 0) + fraction!r}{unit}"
