"""How comets and asteroids are designated: packed, in full, and as people say it."""

import re
import string

from ...astronomy.names.spelling import plain

# A packed "digit" counts to 61.
_DIGITS = string.digits + string.ascii_uppercase + string.ascii_lowercase
_FIRST_TILDE_NUMBER = 620_000
_SURVEYS = {"PL": "P-L", "T1": "T-1", "T2": "T-2", "T3": "T-3"}
_COMET = re.compile(r"(\d+[PDI](?:-[A-Z]+)?)(?:/(.+))?|([A-Z]/-?\d+ \S+)(?: \((.+)\))?")
_ASTEROID = re.compile(r"\((\d+)\) ?(.*)")
_PROVISIONAL = r"[\dA]\d{3} (?:[A-Z]{2}\d*|[PT]-[L123])"
# In order, these bring JPL's and XEphem's ways of naming to the Minor Planet Center's.
_NAME_REWRITES = (
    (r"^([^(/]+) \(([A-Z]/-?\d+ \S+)\)$", r"\2 (\1)"),
    (r"^(\d+[PD])/(.+)-([A-Z]{1,2})$", r"\1-\3/\2"),
    (r"^(\d+[PDI]) (?=\D)", r"\1/"),
    (rf"^\(({_PROVISIONAL})\)$", r"\1"),
    (rf"^(\d+) \(({_PROVISIONAL})\)$", r"\1 \2"),
    (rf"^(\d+ .+) \({_PROVISIONAL}\)$", r"\1"),
    (rf"^(?!{_PROVISIONAL}$)(\d+)(?= |$)", r"(\1)"),
)


def usual_form(name: str) -> str:
    """1 Ceres (A801 AA) is (1) Ceres, and ATLAS (C/2019 Y4) is C/2019 Y4 (ATLAS)."""
    name = " ".join(name.split())
    for pattern, replacement in _NAME_REWRITES:
        name = re.sub(pattern, replacement, name)
    return name


def is_comet(name: str) -> bool:
    return bool(re.match(r"\d+[PDI]\b|[CPDXI]/", name))


def unpacked_date(packed: str) -> tuple[int, int, int]:
    """K205V is 31 May 2020."""
    century, month, day = (_DIGITS.index(packed[place]) for place in (0, 3, 4))
    return 100 * century + int(packed[1:3]), month, day


def packed_number(number: int) -> str:
    if number < _FIRST_TILDE_NUMBER:
        return f"{_DIGITS[number // 10_000]}{number % 10_000:04}"
    rest = number - _FIRST_TILDE_NUMBER
    return "~" + "".join(_DIGITS[rest // 62**power % 62] for power in (3, 2, 1, 0))


def unpacked(packed: str) -> str:
    """A0001 is (100001), K24Y04R is 2024 YR4 and K20F030 is 2020 F3. Other text stays."""
    if re.fullmatch(r"\d{1,7}", packed):
        return f"({int(packed)})"
    if re.fullmatch(r"[A-Za-z]\d{4}", packed):
        return f"({10_000 * _DIGITS.index(packed[0]) + int(packed[1:])})"
    if re.fullmatch(r"~[0-9A-Za-z]{4}", packed):
        rest = sum(_DIGITS.index(digit) * 62**power for power, digit in enumerate(packed[:0:-1]))
        return f"({_FIRST_TILDE_NUMBER + rest})"
    if survey := re.fullmatch(r"(PL|T[123])S(\d{4})", packed):
        return f"{survey[2]} {_SURVEYS[survey[1]]}"
    if not re.fullmatch(r"[A-L]\d\d[A-Z][0-9A-Za-z]\d[0A-Za-z]", packed):
        return packed
    begin = f"{_DIGITS.index(packed[0])}{packed[1:3]} {packed[3]}"
    count, last = 10 * _DIGITS.index(packed[4]) + int(packed[5]), packed[6]
    if last.isupper():
        return f"{begin}{last}{count or ''}"
    return f"{begin}{count}" if last == "0" else f"{begin}{count}-{last.upper()}"


def key(text: str) -> str:
    """Only the letters and digits, in lower case."""
    return re.sub(r"[^a-z0-9]", "", plain(text))


def asked_key(text: str) -> str:
    """Also without the words that people put around a name."""
    bare = re.sub(r"(?i)['’]s(?= comet\b)|(?<=halley)s\b", "", text)
    bare = re.sub(r"(?i)\b(?:the|comet|asteroid|minor planet|dwarf planet)\b", " ", bare)
    # A designation says all, whether a name stands before it or after.
    if comet := re.search(r"(?i)\b[CPDXA] ?/ ?\d{4} ?[A-Z]{1,2}\d+(?:-[A-Z]\b)?", bare):
        return key(comet[0])
    # Periodic comets' names are said with their discoverer's count, which the files leave out.
    bare = re.sub(r"(?i)(?<=[a-z]{3}) \d$", "", bare.strip())
    return key(bare).lstrip("0")


def parts(name: str) -> tuple[str, str]:
    """The designation and the proper name, which may be empty."""
    if comet := _COMET.fullmatch(name):
        return comet[1] or comet[3], comet[2] or comet[4] or ""
    if asteroid := _ASTEROID.fullmatch(name):
        return asteroid[1], asteroid[2]
    return name, ""


def closeness(asked: str, name: str, packed: str) -> int:
    """How well an `asked_key` fits: 2 for a whole name or designation, 1 for a word, or 0."""
    designation, proper = parts(name)
    whole = (name, designation, designation.partition("/")[2], proper, packed)
    if asked in map(key, whole) or asked in map(asked_key, (name, proper)):
        return 2
    words = [key(word) for word in re.split(r"[- ]", proper)]
    begun = [key(designation) + word for word in words[:1]]
    return 1 if not asked.isdigit() and asked in (*words, *begun) else 0


def short_name(name: str) -> str:
    """For lettering. An asteroid's name is its own, but a comet shares its discoverer's."""
    asteroid = _ASTEROID.fullmatch(name)
    return asteroid[2] if asteroid and asteroid[2] else name
