"""The names and designations that need no translation."""

import re
from collections.abc import Collection
from functools import cache

from ..bundle import load_json
from .deep_sky import loosely_named_object, named_objects, numbered_object
from .designations import Kind, Known, designated_star, name_key, numbered_star

_PLANETS = {
    name.lower(): Known("planet", name, name)
    for name in "Sun Moon Mercury Venus Mars Jupiter Saturn Uranus Neptune".split()
}


def english_meaning(text: str, kinds: Collection[Kind]) -> Known | None:
    """Of one of those kinds. Andromeda is the constellation if that will do, and else M 31."""
    key = name_key(without_article(text))
    if "planet" in kinds and key in _PLANETS:
        return _PLANETS[key]
    figure = _figures().get(key) if "constellation" in kinds or "asterism" in kinds else None
    # Peacock is α Pav, and the Peacock is Pavo.
    if figure and figure.kind in kinds and name_key(text) not in _stars():
        return figure
    known = _object(text) if "star" in kinds or "deep-sky" in kinds else None
    return known if known and known.kind in kinds else None


def english_names() -> list[Known]:
    """All but numbers and designations."""
    tables = (_PLANETS, _stars(), _figures(), named_objects())
    return [known for table in tables for known in table.values()]


def without_article(text: str) -> str:
    return re.sub(r"(?i)^\s*the\s+", "", text)


def _object(text: str) -> Known | None:
    # SIMBAD marks proper names so, and spreadsheets turn whole numbers into decimals.
    text = text.removeprefix("NAME ").removesuffix(".0")
    bare = without_article(text)
    key = name_key(bare)
    return (
        numbered_star(text)
        or numbered_object(text)
        or _stars().get(key)
        or named_objects().get(key)
        or named_objects().get(name_key(text))
        or designated_star(text)
        or loosely_named_object(bare)
    )


@cache
def _stars() -> dict[str, Known]:
    """By the key of a name."""
    entries = [
        Known("star", f"HIP {hip}", name) for hip, name in load_json("designations")["name"].items()
    ]
    entries += [Known("star", id_, name) for name, id_ in load_json("star_index")["names"].items()]
    return {name_key(entry.written): entry for entry in reversed(entries)}


@cache
def _figures() -> dict[str, Known]:
    """Constellations and asterisms by the key of a name."""
    entries = {
        name_key(name): Known("asterism", entry["id"], name)
        for entry in load_json("asterisms")
        for name in (entry["name"], *entry["also"])
    }
    others = load_json("other_names")["constellations"]
    for entry in load_json("constellations"):
        id_, whole = entry["id"], entry["name"].removesuffix(" Caput")
        entries |= {
            name_key(name): Known("constellation", id_, name)
            for name in (*others[id_], entry["name"], whole)
        }
        entries |= {
            name_key(name): Known("constellation", id_, whole) for name in (id_, entry["genitive"])
        }
    return entries
