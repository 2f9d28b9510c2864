"""Things in the sky, by name or by coordinates."""

import re
from collections.abc import Callable
from difflib import get_close_matches
from functools import partial
from typing import Literal, NamedTuple

import numpy as np

from ..errors import InputError, shown
from ..geometry import Vectors, direction
from ..geometry.arrays import unit
from ..options.angles import parse_angle, parse_degrees
from .bundle import load_json
from .constellations import bundled_figures
from .deep_sky import DeepSky, messier_objects
from .epoch import precession
from .places import plain
from .stars import Stars, hipparcos_numbers, hipparcos_stars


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
    """A star of the user's, a constellation, a Messier object, a star's name or a HIP number."""
    index: dict[str, tuple[str, Callable[[float], Target]]] = {}

    def add(names: list[str], make: Callable[[float], Target]) -> None:
        for name in filter(None, names):
            index.setdefault(_key(name), (name, make))

    for row in range(len(catalog)) if catalog is not None else ():
        assert catalog is not None
        add([catalog.names[row], catalog.ids[row]], partial(_star, catalog, row))
    for part in bundled_figures().constellations:
        add(
            [part.name, part.name.removesuffix(" Caput"), part.abbreviation],
            partial(_constellation, part.abbreviation),
        )
    for item in messier_objects():
        add([item.id, item.id.replace("M", "Messier"), item.name], partial(_deep_sky, item))
    names = {int(hip): name for hip, name in load_json("designations")["name"].items()}
    if number := re.fullmatch(r"hip(\d{1,6})", _key(text)):
        names = {int(number[1]): f"HIP {int(number[1])}"}
    for hip in np.intersect1d(list(names), hipparcos_numbers()).tolist():
        add([names[hip]], partial(_bundled_star, hip))
    if _key(text) in index:
        return index[_key(text)][1](epoch_year)
    near = [index[key][0] for key in get_close_matches(_key(text), index, 3, 0.7) if not number]
    fix = (
        f"Did you mean {' or '.join(near)}?"
        if near
        else 'Try "Orion", "Vega", "HIP 32349" or "M 31".'
    )
    raise InputError(
        f'{flag} "{shown(text)}" is not a known constellation, star or Messier object.\n{fix}'
    )


def centre(text: str, epoch_year: float, catalog: Stars | None) -> Target:
    """A name, or right ascension and declination on the epoch's own grid."""
    text = " ".join(str(text).split())
    if not re.match(r"[\d.]", text) or (catalog is not None and text in catalog.names):
        return find("--centre", text, epoch_year, catalog)
    halves = re.fullmatch(r"(.+?),? ?([+−–-].+)", text) or re.fullmatch(
        r"([^ ,]+)(?:, ?| )([^ ]+)", text
    )
    try:
        if not halves:
            raise ValueError("needs a right ascension and a signed declination")
        ra, dec_deg = parse_angle(halves[1]), parse_degrees(halves[2], "NS")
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


def _star(stars: Stars, row: int, epoch_year: float) -> Target:
    star = stars[np.array([row])]
    return Target("star", star.ids[0], star.names[0] or star.ids[0], star.directions(epoch_year)[0])


def _bundled_star(hip: int, epoch_year: float) -> Target:
    return _star(hipparcos_stars([hip]), 0, epoch_year)


def _deep_sky(item: DeepSky, epoch_year: float) -> Target:
    return Target(
        "deep-sky", item.id, item.id, precession(epoch_year) @ item.position, item.size_deg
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
