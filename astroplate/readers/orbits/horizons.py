"""The text that JPL's Horizons gives, in which one set of elements takes several lines."""

import re
from collections.abc import Iterator
from typing import NamedTuple

import erfa

from ...astronomy.solar_system.orbits import Orbit
from .elements import number
from .jpl import orbit_of

_NAME = re.compile(
    r"JPL/HORIZONS\s+(.{1,80}?)\s+\d{4}-\w{3}-\d\d|Target body name: *(.{1,80}?) *(?:\{|$)", re.M
)
_SOLUTION = re.compile(r"ecliptic osc.*\s+EPOCH= *(\S+).*(\s+EC=.*\s+OM=.*)")
_TABLE_ROW = re.compile(r"(\d{7}\.\d+) = A\.D\..*(\s+EC=.*\s+OM=.*)")
_FIELD = re.compile(r"(?<!\S)(EC|QR|T[Pp]|OM|W|IN|H|G|M1|k1) ?= *(\S+)")
_QUERY_NAMES = {"ec": "e", "qr": "q", "in": "i"}
_ABOUT_THE_SUN = r"Center body name: *Sun \(10\)"
_ON_THE_ECLIPTIC = r"(?:Reference frame|Coordinate syste?m) *: *Ecliptic"


class Block(NamedTuple):
    line_number: int
    name: str
    fields: dict[str, str]
    in_km: bool = False

    def orbit(self) -> Orbit:
        if not self.name:
            raise ValueError("the line JPL/HORIZONS, which names it, is missing")
        size = number(self.fields.get("q", "")) / (erfa.DAU / 1000 if self.in_km else 1)
        return orbit_of(self.name, self.fields | {"q": str(size)})


def blocks(text: str) -> Iterator[Block]:
    """The elements of each solution, and those of each date in a table of elements."""
    if "EC=" not in text:
        return
    names = {0: ""} | {found.start(): found[1] or found[2] for found in _NAME.finditer(text)}
    for begin, end in zip(names, [*names, len(text)][1:], strict=True):
        section = text[begin:end]
        magnitudes = _fields(section.partition(" physical ")[2].partition("***")[0])
        # A table about another centre, or on the equator, would give a wrong orbit.
        is_ours = re.search(_ABOUT_THE_SUN, section) and re.search(_ON_THE_ECLIPTIC, section)
        in_km = bool(re.search(r"Output units *: *KM", section))
        for pattern in (_SOLUTION, _TABLE_ROW) if is_ours else (_SOLUTION,):
            for found in pattern.finditer(section):
                yield Block(
                    line_number=text.count("\n", 0, begin + found.start(1)) + 1,
                    name=names[begin],
                    fields=magnitudes | _fields(found[2]) | {"epoch": found[1]},
                    in_km=in_km and pattern is _TABLE_ROW,
                )


def _fields(text: str) -> dict[str, str]:
    pairs = ((key.lower(), value) for key, value in _FIELD.findall(text))
    return {_QUERY_NAMES.get(key, key): value for key, value in pairs}
