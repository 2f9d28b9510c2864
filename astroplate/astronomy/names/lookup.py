"""Stars, deep-sky objects, constellations and asterisms, by name."""

import re
import string
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cache
from typing import Literal, NamedTuple

import numpy as np

from ...errors import InputError, near_misses, shown
from ...geometry import Indices, Vectors
from ...geometry.arrays import unit
from ..bundle import load_json
from ..deep_sky import ngc
from ..deep_sky.kinds import KINDS
from ..stars.asterisms import asterisms
from ..stars.constellations import Figures, bundled_figures
from ..stars.table import BUNDLED_FAINTEST_MAG, Stars, bundled_stars, star_with_id
from .deep_sky import designation, loosely_named_object, named_objects, numbered_object
from .designations import Known, designated_star, name_key, numbered_star

# A longer catalogue is searched only for the exact spelling.
_MOST_SEARCHED = 150_000


class Target(NamedTuple):
    kind: Literal["star", "constellation", "asterism", "deep-sky", "point", "track"]
    #: As in the SVG's data-id.
    id: str
    #: Its proper name, or without one its id.
    name: str
    #: On the axes of the epoch that was asked for.
    direction: Vectors
    #: From side to side.
    size_deg: float = 0.0
    #: For a bundled star without a proper name, what it was asked for by, such as "η Car".
    designation: str = ""

    @property
    def label(self) -> str:
        return self.designation or self.name


def find(flag: str, text: str, epoch_year: float, catalog: Stars | None = None) -> Target:
    """Something in the user's catalogue, or else anything that is bundled."""
    if catalog is not None and (listed := _in_catalogue(text, catalog)):
        if listed.kinds[0] == "duplicate":
            listed = _original(text, catalog) or look_up(text) or listed
        return _object(listed, epoch_year)
    if figure := _figure_named(text):
        return _figure(figure, epoch_year)
    known = identify(text)
    if not (known and (row := _row(known))):
        raise InputError(
            f'{flag} "{shown(text)}" is not a known constellation, star or deep-sky object.\n'
            f"{_advice(text)}"
        )
    if catalog is None:
        return _object(row, epoch_year)._replace(designation="" if row.names[0] else known.written)
    if row.kinds[0] and (listed := _original(text, catalog)):
        return _object(listed, epoch_year)
    # The catalogue may have the North Star as Polaris.
    own = catalog[catalog.names == row.labels[0]] if row.ids[0] not in catalog.ids else None
    return _object(own or row, epoch_year)


def look_up(text: str) -> Stars | None:
    """A bundled star by name, designation or number, or a deep-sky object, as one row."""
    known = identify(text)
    return _row(known) if known else None


def identify(text: str) -> Known | None:
    """Which star or deep-sky object the text means."""
    # SIMBAD marks proper names so, and spreadsheets turn whole numbers into decimals.
    text = str(text).removeprefix("NAME ").removesuffix(".0")
    key = name_key(text)
    return (
        numbered_star(key)
        or numbered_object(text)
        or _stars().get(key)
        or named_objects().get(key)
        or designated_star(text)
        or _objects().get(name_key(_without_article(text)))
        or loosely_named_object(_without_article(text))
    )


def rows_meant(text: str, catalog: Stars) -> Indices:
    """Where a catalogue has that deep-sky object, under any designation."""
    known = identify(text)
    facts = ngc.facts_of(known.id) if known else None
    wanted = {*facts.designations} if facts else {designation(text)} - {None}
    if not wanted or len(catalog) >= _MOST_SEARCHED:
        return np.array([], dtype=np.intp)
    common = {name_key(name) for name in facts.common_names} if facts else set()
    # Reading every row's designation would be slow, and few have the right number.
    numbers = "|".join(re.findall(r"\d+", " ".join(map(str, wanted))))
    likely = re.compile(rf"(?<![1-9])(?:{numbers})(?!\d)|^\D+$").search

    def is_meant(name: str) -> bool:
        return bool(likely(name)) and (
            (designation(name) or name) in wanted or name_key(name) in common
        )

    pairs = zip(catalog.names, catalog.ids, strict=True)
    return np.flatnonzero([is_meant(name) or is_meant(id_) for name, id_ in pairs])


def _original(text: str, catalog: Stars) -> Stars:
    """The object's own row, and not a duplicate. The one typed, or else the largest."""
    rows = rows_meant(text, catalog)
    rows = rows[catalog.kinds[rows] != "duplicate"]
    typed = designation(text)
    others = [typed is None or designation(name) != typed for name in catalog.names[rows]]
    return catalog[rows[np.lexsort((-catalog.size_deg[rows], others))[:1]]]


def each_name(texts: Iterable[str], catalog: Stars | None) -> list[str]:
    """ "Vega,Deneb" is two names, unless the catalogue has one that is spelt so."""
    return [name for text in texts for name in _parted(text, catalog)]


def bundled_stars_with(targets: Sequence[Target], faintest_mag: float) -> Stars:
    """The stars to a magnitude and those among `targets`, which are named as they were asked."""
    return with_targets(bundled_stars(faintest_mag), targets)


def with_targets(stars: Stars, targets: Sequence[Target]) -> Stars:
    for target in targets:
        if target.kind == "star" and (row := star_with_id(target.id)):
            if target.id not in stars.ids:
                stars = stars.followed_by(row)
            names = np.where(stars.ids == target.id, target.label, stars.names)
            stars = replace(stars, names=names)
    return stars


def _parted(text: str, catalog: Stars | None) -> Iterator[str]:
    if "," not in text or re.fullmatch(r"(?i)(hip|hd) ?\d{1,3},\d{3}", text):
        yield text
        return
    own = set() if catalog is None else {name_key(name) for name in catalog.labels if "," in name}
    parts = text.split(",")
    while parts:
        runs = range(len(parts), 1, -1) if own else ()
        count = next((n for n in runs if name_key("".join(parts[:n])) in own), 1)
        if name := ",".join(parts[:count]).strip():
            yield name
        del parts[:count]


def _in_catalogue(text: str, catalog: Stars) -> Stars:
    rows = np.flatnonzero((catalog.names == text) | (catalog.ids == text))
    if not len(rows) and len(catalog) < _MOST_SEARCHED and (key := name_key(text)):
        pairs = zip(catalog.names, catalog.ids, strict=True)
        rows = np.flatnonzero([key in (name_key(name), name_key(id_)) for name, id_ in pairs])
    return catalog[rows[:1]]


def _without_article(text: str) -> str:
    return re.sub(r"(?i)^\s*the\s+", "", text)


def _figure_named(text: str) -> Known | None:
    """Of an English name and a star's, the star's wins: Peacock is α Pav, the Peacock is Pavo."""
    key = name_key(text)
    figure = _figures().get(name_key(_without_article(text)))
    return None if figure and key in _stars() else figure


def suggestion(text: str) -> str:
    """A question that names what an unknown name may have meant, or nothing."""
    advice = _advice(text)
    return advice if advice.endswith("?") else ""


def _advice(text: str) -> str:
    key = name_key(_without_article(text))
    if re.fullmatch(r"(hip|hd|hr|)\d+", key):
        return (
            f"Stars are known by number to magnitude {BUNDLED_FAINTEST_MAG:g}. "
            "Give others with --catalog."
        )
    if written := designation(text):
        return _advice_on_number(written)
    if numbered := _with_catalogue_respelt(key):
        return f"Did you mean {numbered.written}?"
    known = _objects() | _figures()
    holding = [other for other in known if len(key) > 3 and key in other]
    near = [known[other] for other in (*_misspelt(key, known), *holding) if other != key]
    first_spellings = {one.id: one.written for one in reversed(near)}
    if others := [first_spellings[id_] for id_ in dict.fromkeys(one.id for one in near)][:3]:
        return f"Did you mean {' or '.join(others)}?"
    return 'Try "Orion", "Vega", "HIP 32349", "M 31" or "NGC 7000".'


def _misspelt(key: str, known: Iterable[str]) -> list[str]:
    """That two names both end in "nebula" does not make them alike."""
    kind = r"(nebula|galaxy|cluster)$"
    return [
        other
        for other in near_misses(key, known, 6, 0.7)
        if near_misses(key, [other], 1, 0.88)
        or near_misses(re.sub(kind, "", key), [re.sub(kind, "", other)], 1, 0.7)
    ]


def _advice_on_number(written: str) -> str:
    if whole := numbered_object(written.rstrip(string.ascii_uppercase)):
        return f"Did you mean {whole.written}?"
    if part := numbered_object(f"{written}A"):
        return f"Did you mean {part.written}?"
    return (
        "Bundled are M 1 to M 110, C 1 to C 109, and what exists of NGC 1 to 7840 and IC 1 to "
        "5386. Give others with --catalog."
    )


def _with_catalogue_respelt(key: str) -> Known | None:
    """Such as NCG 253."""
    if not (match := re.fullmatch(r"([a-z]+)(\d+)", key)):
        return None
    near = near_misses(match[1], ("ngc", "ic", "messier", "caldwell", "melotte"), 1, 0.65)
    return numbered_object(near[0] + match[2]) if near else None


@cache
def _stars() -> dict[str, Known]:
    """By the key of a name."""
    entries = [Known(f"HIP {hip}", name) for hip, name in load_json("designations")["name"].items()]
    entries += [Known(id_, name) for name, id_ in load_json("star_index")["names"].items()]
    return {name_key(entry.written): entry for entry in reversed(entries)}


@cache
def _objects() -> dict[str, Known]:
    return named_objects() | _stars()


@cache
def _figures() -> dict[str, Known]:
    """Constellations and asterisms by the key of a name."""
    entries = {
        name_key(name): Known(entry["id"], name)
        for entry in load_json("asterisms")
        for name in (entry["name"], *entry["also"])
    }
    others = load_json("other_names")["constellations"]
    for entry in load_json("constellations"):
        id_, whole = entry["id"], entry["name"].removesuffix(" Caput")
        entries |= {
            name_key(name): Known(id_, name) for name in (*others[id_], entry["name"], whole)
        }
        entries |= {name_key(name): Known(id_, whole) for name in (id_, entry["genitive"])}
    return entries


def _row(known: Known) -> Stars | None:
    is_star = known.id.startswith(("HIP ", "HR "))
    return star_with_id(known.id) if is_star else ngc.table(ngc.rows_of([known.id]))


def _object(row: Stars, epoch_year: float) -> Target:
    at, deep = row.directions(epoch_year)[0], row.kinds[0] in KINDS
    return Target(
        "deep-sky" if deep else "star", row.ids[0], row.labels[0], at, float(row.size_deg[0])
    )


def _figure(known: Known, epoch_year: float) -> Target:
    names = [
        part.name for part in bundled_figures().constellations if part.abbreviation == known.id
    ]
    if names:
        extent = _extent(bundled_figures(), known.id, epoch_year)
        return Target("constellation", known.id, names[0].removesuffix(" Caput"), *extent)
    return Target("asterism", known.id, known.written, *_extent(asterisms(), known.id, epoch_year))


def _extent(figures: Figures, figure_id: str, epoch_year: float) -> tuple[Vectors, float]:
    """A figure's middle, and its size in degrees."""
    parts = [i for i, part in enumerate(figures.constellations) if part.abbreviation == figure_id]
    own = np.isin(figures.owner, parts)
    stars = np.concatenate(
        [ends[own].directions(epoch_year) for ends in (figures.starts, figures.ends)]
    )
    # Halfway between the two stars that are furthest apart.
    first, second = np.unravel_index((stars @ stars.T).argmin(), (len(stars), len(stars)))
    middle = unit(stars[first] + stars[second])
    return middle, 2 * float(np.degrees(np.arccos((stars @ middle).min())))
