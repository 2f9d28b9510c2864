"""The bundled towns, by name."""

import re
import unicodedata
from collections.abc import Iterable
from functools import cache
from typing import Any, NamedTuple

from ..errors import InputError, near_misses, note, shown
from .bundle import load_json

# Letters that Unicode does not build from a plain one and an accent.
_PLAIN = str.maketrans(
    {"ø": "o", "ł": "l", "đ": "d", "ð": "d", "ı": "i", "ħ": "h", "æ": "ae", "œ": "oe", "þ": "th"}
)
_COUNTRY_ALIASES = {"uk": "gb", "usa": "us"}
_NAMESAKES_SHOWN = 6


class Place(NamedTuple):
    name: str
    country: str
    lat_deg: float
    lon_deg: float
    zone: str
    population: int
    #: Such as a US state. Often empty.
    region: str

    def __str__(self) -> str:
        return ", ".join(filter(None, [self.name, self.region, self.country]))


def plain(name: str) -> str:
    """Without case, accents or punctuation."""
    letters = unicodedata.normalize("NFKD", name.casefold()).translate(_PLAIN)
    return " ".join(re.sub(r"[^\w\s-]|[ʻʿʾ]", "", letters).replace("-", " ").split())


def find_place(text: str) -> Place:
    """The largest town of that name, with a note of it. A country or state may follow."""
    name, *within = [plain(part) for part in str(text).split(",")]
    key = _spelt_out(name)
    towns = _towns_with_initial(key[:1])
    namesakes = sorted(
        towns.get(key, []) + towns.get(f"{key} city", []), key=lambda town: -town.population
    )
    if not namesakes:
        towns = _all_towns()
        starting = [other for other in towns if name and other.startswith(f"{key} ")][:2]
        close = sorted(
            near_misses(key, towns, 8, 0.75), key=lambda other: -towns[other][0].population
        )
        near = dict.fromkeys([*starting, *close[:3]])
        guess = (
            f"Did you mean {'; '.join(str(towns[other][0]) for other in near)}? Or give"
            if near
            else "Give"
        )
        raise InputError(
            f'--place "{shown(text)}" is not among the towns of over 15,000 people.\n{guess} --lat '
            f"and --lon."
        )
    matches = [town for town in namesakes if all(_lies_in(town, part) for part in within if part)]
    if not matches:
        raise InputError(
            f'--place "{shown(text)}" is not there. Choose from: {_listed(namesakes)}.'
        )
    town, *others = matches
    also = f" Others of that name: {_listed(others)}." if others else ""
    note(
        f"Using {town}: latitude {town.lat_deg}, longitude {town.lon_deg}, zone {town.zone}.{also}"
    )
    return town


def _lies_in(town: Place, part: str) -> bool:
    country_name = plain(load_json("countries").get(town.country, ""))
    return _COUNTRY_ALIASES.get(part, part) in (
        town.country.lower(),
        town.region.lower(),
        country_name,
    )


def _listed(towns: list[Place]) -> str:
    more = len(towns) - _NAMESAKES_SHOWN
    return "; ".join(map(str, towns[:_NAMESAKES_SHOWN])) + (
        f"; and {more} more" if more > 0 else ""
    )


def _spelt_out(plain_name: str) -> str:
    return re.sub(r"^st ", "saint ", plain_name)


@cache
def _towns_with_initial(letter: str) -> dict[str, list[Place]]:
    """And a few more. Making every town's name plain takes as long as drawing the sky."""
    rows = load_json("cities")
    # A name that begins with punctuation may go on with any letter.
    firsts = {first for first in {row[0][0] for row in rows} if plain(first)[:1] in (letter, "")}
    return _by_name(row for row in rows if row[0][0] in firsts)


@cache
def _all_towns() -> dict[str, list[Place]]:
    return _by_name(load_json("cities"))


def _by_name(rows: Iterable[Any]) -> dict[str, list[Place]]:
    towns: dict[str, list[Place]] = {}
    for row in rows:
        towns.setdefault(_spelt_out(plain(row[0])), []).append(Place(*row))
    return towns
