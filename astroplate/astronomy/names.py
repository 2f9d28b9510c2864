"""Things in the sky, by name or by coordinates."""

import re
from functools import cache
from typing import Literal, NamedTuple

import numpy as np

from ..errors import InputError, near_misses, shown
from ..geometry import Vectors, direction
from ..geometry.arrays import unit
from ..options.angles import parse_angle, parse_degrees, split_pair
from .bundle import load_json
from .constellations import bundled_figures, constellation_at
from .deep_sky import KINDS, DeepSky, as_table, messier_objects
from .places import plain
from .stars import Stars, designations, hipparcos_numbers, hipparcos_stars

# A longer catalogue is searched only for the exact spelling.
_MOST_SEARCHED = 150_000
_LETTER_NAMES = """alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi
    omicron pi rho sigma tau upsilon phi chi psi omega""".split()
# In full, by their first three letters, and as SIMBAD spells three of them.
_GREEK = {"alf": "α", "tet": "θ", "ksi": "ξ"} | {
    spelling: letter
    for name, letter in zip(_LETTER_NAMES, "αβγδεζηθικλμνξοπρστυφχψω", strict=True)
    for spelling in (name, name[:3])
}


class Target(NamedTuple):
    kind: Literal["star", "constellation", "deep-sky", "point"]
    #: As in the SVG's data-id.
    id: str
    name: str
    #: On the axes of the epoch that was asked for.
    direction: Vectors
    #: From side to side.
    size_deg: float = 0.0


def find(flag: str, text: str, epoch_year: float, catalog: Stars | None = None) -> Target:
    """Something in the user's catalogue, a constellation, a Messier object or a bundled star."""
    key = _key(text)
    if catalog is not None:
        rows = np.flatnonzero((catalog.names == text) | (catalog.ids == text))
        if not len(rows) and len(catalog) < _MOST_SEARCHED:
            rows = np.flatnonzero(
                [key in (_key(a), _key(b)) for a, b in zip(catalog.names, catalog.ids, strict=True)]
            )
        if len(rows):
            return _object(catalog[rows[:1]], epoch_year)
    constellations = {
        _key(name): part
        for part in bundled_figures().constellations
        for name in (part.name, part.name.removesuffix(" Caput"), part.abbreviation)
    }
    if key in constellations:
        return _constellation(constellations[key].abbreviation, epoch_year)
    if found := look_up(text):
        return _object(found, epoch_year)
    names = {other: part.name for other, part in constellations.items()} | {
        other: name for other, (name, _) in _bundled().items()
    }
    near = [names[other] for other in near_misses(key, names, 3, 0.7) if not key.startswith("hip")]
    fix = (
        f"Did you mean {' or '.join(near)}?"
        if near
        else 'Try "Orion", "Vega", "HIP 32349" or "M 31".'
    )
    raise InputError(
        f'{flag} "{shown(text)}" is not a known constellation, star or Messier object.\n{fix}'
    )


def look_up(text: str) -> Stars | None:
    """A bundled star by name, designation or HIP number, or a Messier object, as one row."""
    number = re.fullmatch(r"(?:hip)?(\d{1,6})", _key(str(text).removesuffix(".0")), re.ASCII)
    found = int(number[1]) if number else _bundled().get(_key(text), ("", None))[1]
    if isinstance(found, DeepSky):
        return as_table([found])
    return hipparcos_stars([found]) if found and found in _numbers() else _designated(text)


def _designated(text: str) -> Stars | None:
    """Such as "α Ori", "Alpha Centauri", "alf2 Lib" or "61 Cygni". Of a pair, the brighter."""
    match = re.fullmatch(r"(\d+|[^\W\d]+) ?(\d?) (.+)", plain(str(text)))
    within = match and _constellation_words().get(match[3].replace(" ", ""))
    if not (match and within):
        return None
    wanted = _GREEK.get(match[1], match[1])
    numbers = [
        int(star.split()[1])
        for kind in ("bayer", "flamsteed")
        for star, own in designations(kind).items()
        if wanted + match[2] in (plain(own), own.rstrip("¹²³⁴⁵⁶⁷⁸⁹"))
    ]
    stars = hipparcos_stars(np.array([hip for hip in numbers if hip in _numbers()], dtype=int))
    stars = stars[constellation_at(stars.directions(2000), 2000) == within] if len(stars) else stars
    return stars[stars.mag.argsort()[:1]] if len(stars) else None


@cache
def _constellation_words() -> dict[str, str]:
    entries = load_json("constellations")
    return {_key(one[form]): one["id"] for one in entries for form in ("id", "name", "genitive")}


@cache
def _numbers() -> frozenset[int]:
    return frozenset(hipparcos_numbers().tolist())


@cache
def _bundled() -> dict[str, tuple[str, int | DeepSky]]:
    entries: list[tuple[str, int | DeepSky]] = [
        (name, int(hip)) for hip, name in load_json("designations")["name"].items()
    ]
    entries += [
        (name, item)
        for item in messier_objects()
        for name in (item.id, item.id.replace("M", "Messier"), item.name)
    ]
    by_id = {item.id: item for item in messier_objects()}
    entries += [(row["designation"], by_id[row["id"]]) for row in load_json("messier")]
    entries += [
        (f"{item.name} {item.kind.rpartition('-')[2]}", item)
        for item in by_id.values()
        if item.name
    ]
    return {_key(name): (name, entry) for name, entry in reversed(entries) if name}


def centre(text: str, epoch_year: float, catalog: Stars | None) -> Target:
    """A name, or right ascension and declination on the epoch's own grid."""
    text = " ".join(str(text).split())
    if (
        not re.match(r"[\d.]", text)
        or _designated(text)
        or (catalog is not None and text in catalog.names)
    ):
        return find("--centre", text, epoch_year, catalog)
    halves = split_pair(text)
    try:
        if not halves:
            raise ValueError("needs a right ascension and a signed declination")
        ra, dec_deg = parse_angle(halves[0]), parse_degrees(halves[1], "NS")
        ra_deg = ra.value * (15 if ra.unit == "hours" or (ra.sexagesimal and not ra.unit) else 1)
        if not (0 <= ra_deg <= 360 and abs(dec_deg) <= 90):
            raise ValueError("is off the sphere")
    except ValueError as cause:
        raise InputError(
            f'--centre "{shown(text)}" {cause}. Write it as "5h35m -5d" or "83.8 -5.4".'
        ) from None
    # Just off a pole, so that the right ascension still says which way is up.
    return Target("point", "", "", direction(ra_deg, np.clip(dec_deg, -90 + 1e-7, 90 - 1e-7)))


def _key(name: str) -> str:
    return plain(str(name)).replace(" ", "")


def _object(row: Stars, epoch_year: float) -> Target:
    at, deep = row.directions(epoch_year)[0], row.kinds[0] in KINDS
    return Target(
        "deep-sky" if deep else "star", row.ids[0], row.labels[0], at, float(row.size_deg[0])
    )


def _constellation(abbreviation: str, epoch_year: float) -> Target:
    figures = bundled_figures()
    parts = [
        i for i, part in enumerate(figures.constellations) if part.abbreviation == abbreviation
    ]
    own = np.isin(figures.owner, parts)
    stars = np.concatenate(
        [ends[own].directions(epoch_year) for ends in (figures.starts, figures.ends)]
    )
    # Halfway between the two stars that are furthest apart.
    first, second = np.unravel_index((stars @ stars.T).argmin(), (len(stars), len(stars)))
    middle = unit(stars[first] + stars[second])
    name = figures.constellations[parts[0]].name.removesuffix(" Caput")
    return Target(
        "constellation",
        abbreviation,
        name,
        middle,
        2 * float(np.degrees(np.arccos((stars @ middle).min()))),
    )
