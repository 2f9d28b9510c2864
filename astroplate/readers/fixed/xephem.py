"""XEphem's databases (.edb). Each fixed object has its own equinox and proper motion."""

import math
import re
from collections.abc import Iterator, Sequence
from typing import BinaryIO, NamedTuple

import numpy as np

from ...astronomy import frames
from ...errors import shown
from ...geometry import Floats, direction, lon_lat_deg
from ...geometry.arrays import dot
from ...options import limits
from ...options.angles import parse_angle, parse_degrees
from ...options.text_files import parse_lines
from ..account.remarks import Remarks
from ..catalogue import Catalogue
from ..cells.sheet import Record
from ..options import HintOptions
from .entries import MOVES, content, from_entries

_HEADINGS = (
    "name",
    "ra_deg",
    "dec_deg",
    "pmra_mas",
    "pmdec",
    "mag",
    "type",
    "size_arcmin",
    "minor_arcmin",
    "pa",
)
# A name, the letter of a type, and for all but a planet, numbers.
_ENTRY = r'[^,"]+, *(?:P *(?:,|$)|[fB](?:\|[^,]*)?(?:, *[+-]?[\d.][^,]*){2}|[ehpE] *, *[+-]?[\d.])'
_COMMENT_MARKS = "#*!"
# Fixed, and a true binary, which begins in the same way.
_FIXED = ("f", "B")
_ORBITING = ("e", "h", "p", "E", "P")
_CLASSES = {
    "galaxy": "GH",
    "globular-cluster": "C",
    "open-cluster": "OU",
    "nebula": "FKNR",
    "planetary-nebula": "P",
    "other": "AJLQ",
}
_KINDS = {letter: kind for kind, letters in _CLASSES.items() for letter in letters}


class _Fixed(NamedTuple):
    line: int
    name: str
    #: Right ascension and declination in degrees, their yearly motions in mas, and the epoch.
    numbers: tuple[float, float, float, float, float]
    #: Magnitude, kind, the two axes and their position angle.
    cells: tuple[str, ...]


def recognises(opening: str, hints: HintOptions) -> bool:
    lines = [line for _, line in content(opening.split("\n", 200)[:200], _COMMENT_MARKS)]
    entries = [line for line in lines if re.match(_ENTRY, line)]
    # A table may have a column of such letters, but it has a header, and no classes after bars.
    plain = entries[:1] == lines[:1] and len(entries) == len(lines)
    classed = any(re.match(r"[^,]+, *[fB]\|", line) for line in entries)
    return bool(entries) and not hints.says_it_is_a_table and (plain or classed)


def read(file: str, source: BinaryIO, hints: HintOptions) -> Catalogue:
    return parse_lines(file, source, lambda lines: _read(file, lines, hints), hints.encoding)


def _read(file: str, lines: Iterator[str], hints: HintOptions) -> Catalogue:
    objects, remarks = [], Remarks()
    for number, line in content(lines, _COMMENT_MARKS):
        try:
            objects.append(_fixed(number, line))
        except ValueError as cause:
            remarks.add(number, str(cause))
    # The user's equinox beats the file's, and is applied later, as to any table.
    convert = "--equinox" not in hints.hint_flags()
    kind = "XEphem database, each object from its own epoch" if convert else "XEphem database"
    return from_entries(file, kind, _HEADINGS, _entries(objects, convert=convert), remarks, hints)


def _fixed(number: int, line: str) -> _Fixed:
    fields = [[part.strip() for part in field.split("|")] for field in line.split(",")]
    names, kind, ra, dec, mag, epoch, size = (fields + [[""]] * 6)[:7]
    name = names[0]
    if kind[0] in _ORBITING:
        raise ValueError(f'"{shown(name)}" {MOVES}')
    if kind[0] not in _FIXED or len(fields) < 4:
        raise ValueError(f'"{shown(line)}" is not name, f, right ascension and declination')
    try:
        numbers = (*_place_deg(ra[0], dec[0]), _motion_mas(ra), _motion_mas(dec), _year(epoch[0]))
        # After a binary's epoch comes its orbit.
        major, minor, angle = [*(size if kind[0] == "f" else ()), "", "", ""][:3]
        axes = [f"{_number('size', axis or '0') / 60:g}" for axis in (major, minor)]
    except ValueError as cause:
        raise ValueError(f"{cause} ({shown(name)})") from None
    symbol = _KINDS.get("".join(kind[1:2]), "") if kind[0] == "f" else ""
    return _Fixed(number, name, numbers, (mag[0], symbol, *axes, angle))


def _place_deg(ra: str, dec: str) -> tuple[float, float]:
    try:
        angle, dec_deg = parse_angle(ra), parse_degrees(dec, "NS")
    except ValueError as cause:
        raise ValueError(f'its position "{shown(ra)}, {shown(dec)}" {cause}') from None
    ra_deg = angle.value if angle.unit == "degrees" else 15 * angle.value
    if not (0 <= ra_deg <= 360 and abs(dec_deg) <= 90):
        raise ValueError(f'its position "{shown(ra)}, {shown(dec)}" is beyond 24 hours or the pole')
    return ra_deg, dec_deg


def _motion_mas(field: Sequence[str]) -> float:
    return _number("proper motion", "|".join(field[1:]) or "0")


def _number(role: str, text: str) -> float:
    try:
        value = float(text)
    except ValueError:
        value = math.nan
    if not abs(value) < 1e9:
        raise ValueError(f'its {role} "{shown(text)}" is not a number')
    return value


def _year(text: str) -> float:
    """A decimal year, or month/day/year."""
    if date := re.fullmatch(r"(1[0-2]|0?[1-9])/([0-3]?\d(?:\.\d*)?)/(-?\d{1,4})", text):
        year = int(date[3]) + (int(date[1]) - 1) / 12 + (float(date[2]) - 1) / 365.25
    else:
        year = _number("epoch", text or "2000")
    first, last = limits.EPOCH_RANGE
    if not first <= year <= last:
        raise ValueError(f"its epoch {shown(text)} is not from {first:g} to {last:g}")
    return year


def _entries(objects: Sequence[_Fixed], *, convert: bool) -> list[Record]:
    numbers = np.array([one.numbers for one in objects]).reshape(-1, 5)
    for year in set(numbers[:, 4].tolist()) - {2000.0} if convert else ():
        own = numbers[:, 4] == year
        numbers[own, :4] = _in_2000(numbers[own, :4], year)
    return [
        (one.line, [one.name, *(f"{value:.9f}" for value in row[:4]), *one.cells])
        for one, row in zip(objects, numbers.tolist(), strict=True)
    ]


def _in_2000(numbers: Floats, year: float) -> Floats:
    """As in XEphem, the epoch is both the equinox and the time from which an object moves."""
    ra_deg, dec_deg, east_mas, north_mas = numbers.T
    motion = frames.motion_rad_per_year(ra_deg, dec_deg, east_mas, north_mas)
    then = direction(ra_deg, dec_deg)
    now, next_year = (frames.to_j2000(then + motion * (end - year), year) for end in (2000, 2001))
    ra_deg, dec_deg = lon_lat_deg(now)
    step_mas = np.degrees(next_year - now) * frames.MAS_PER_DEG
    east, north = direction(ra_deg + 90, 0), direction(ra_deg, dec_deg + 90)
    return np.column_stack([ra_deg, dec_deg, dot(step_mas, east), dot(step_mas, north)])
