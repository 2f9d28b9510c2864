"""The bundled names and designations."""

import re
from functools import cache

from ..bundle import load_json
from .deep_sky import loosely_named_object, named_objects, numbered_object
from .designations import Known, designated_star, name_key, numbered_star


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
        or object_names().get(name_key(without_article(text)))
        or loosely_named_object(without_article(text))
    )


def figure_named(text: str) -> Known | None:
    """Of an English name and a star's, the star's wins: Peacock is α Pav, the Peacock is Pavo."""
    key = name_key(text)
    figure = figure_names().get(name_key(without_article(text)))
    return None if figure and key in _stars() else figure


def without_article(text: str) -> str:
    return re.sub(r"(?i)^\s*the\s+", "", text)


@cache
def _stars() -> dict[str, Known]:
    """By the key of a name."""
    entries = [Known(f"HIP {hip}", name) for hip, name in load_json("designations")["name"].items()]
    entries += [Known(id_, name) for name, id_ in load_json("star_index")["names"].items()]
    return {name_key(entry.written): entry for entry in reversed(entries)}


@cache
def object_names() -> dict[str, Known]:
    return named_objects() | _stars()


@cache
def figure_names() -> dict[str, Known]:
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
