"""Deep-sky objects by number or name: "NGC0253", "Caldwell 14", "the Ring Nebula"."""

import re
from functools import cache

from ..bundle import load_json
from ..deep_sky import ngc
from .designations import Known, designated_star, has_two_numbers, name_key

# Each catalogue as we write it, and how else it is written.
_CATALOGUES = {
    "M ": "m messier",
    "NGC ": "ngc",
    "IC ": "ic",
    "C ": "c cal cald caldwell",
    "Mel ": "mel melotte",
    "Cr ": "cr cl col coll collinder",
    "B ": "b barnard",
    "H ": "h harvard",
    "HCG ": "hcg hickson",
    "Stock ": "st stock",
    "Kemble ": "kemble",
    "WN ": "wn wnc winnecke",
    "MWSC ": "mwsc",
    "PGC ": "pgc leda",
    "UGC ": "ugc",
}
# The 2 is the catalogue's edition, and is often left out.
_SHARPLESS = r"(?i)\W*sh(?:arpless)?[\W_]*(?:2[\W_]+|2(?=\d{3}))?0*(\d{1,3})\W*"
KIND_WORDS = r"(?i) (nebula|galaxy|galaxies|(globular |star )?cluster)$"
# Most short names are everyday words too: a list that mentions a box does not mean the Box Nebula.
_SHORTEST_ALONE = 7
_KNOWN_ALONE = ("Veil", "Helix", "Trifid", "Lagoon", "Eskimo", "Crab")


def designation(text: str) -> str | None:
    """As we write it, whether or not there is such an object."""
    if eso := re.fullmatch(r"(?i)\s*ESO[ _]?0*(\d+) ?- ?G? ?0*(\d+)\s*", text):
        return f"ESO {eso[1]}-{eso[2]}"
    if sharpless := re.fullmatch(_SHARPLESS, text):
        return f"Sh2-{sharpless[1]}"
    match = re.fullmatch(r"([a-z]+)0*(\d{1,7})([a-z]{0,2})", name_key(text).replace("_", ""))
    if not match or match[1] not in _prefixes() or has_two_numbers(text):
        return None
    return f"{_prefixes()[match[1]]}{match[2]}{match[3].upper()}"


def numbered_object(text: str) -> Known | None:
    if not (written := designation(text)):
        return None
    object_id = _other_designations().get(written, written)
    return Known("deep-sky", object_id, written) if len(ngc.rows_of([object_id])) else None


@cache
def named_objects() -> dict[str, Known]:
    """By the key of a name. Of two that share one, it is Messier's, or else the first."""
    entries = []
    for item in load_json("messier"):
        names = [item["name"], *load_json("other_names")["messier"].get(item["id"], [])]
        entries += [Known("deep-sky", item["id"], name) for name in names if name]
    common = load_json("deep_sky_names")["names"]
    for object_id in sorted(common, key=lambda one: not one.startswith("M ")):
        entries += [Known("deep-sky", object_id, name) for name in common[object_id]]
    entries += [Known("deep-sky", one, one) for one in ngc.unnumbered_ids()]
    return {name_key(entry.written): entry for entry in reversed(entries)}


def loosely_named_object(text: str) -> Known | None:
    """With or without the word for its kind: "Dumbbell", "Pleiades Cluster", "M 13 cluster"."""
    kind = re.search(KIND_WORDS, text.strip())
    bare = re.sub(KIND_WORDS, "", text.strip())
    if not kind:
        return _without_kinds().get(name_key(bare))
    known = numbered_object(bare) or named_objects().get(name_key(bare))
    facts = ngc.facts_of(known.id) if known else None
    return known if facts and kind[1].lower().split()[-1][:5] in facts.kind else None


def named_after(text: str) -> Known | None:
    """The cluster that is called by the star of this designation, as NGC 884 is by χ Persei."""
    if star := designated_star(text):
        for known in named_objects().values():
            bare = known.written.removesuffix(" Cluster")
            if bare != known.written and (own := designated_star(bare)) and own.id == star.id:
                return known
    return None


@cache
def _without_kinds() -> dict[str, Known]:
    """What is left must be one object's alone, and no constellation's."""
    shortened: dict[str, list[Known]] = {}
    for known in named_objects().values():
        bare = re.sub(KIND_WORDS, "", known.written)
        if (
            bare != known.written
            and len(bare) >= _SHORTEST_ALONE
            and name_key(bare) not in _constellations()
        ):
            shortened.setdefault(name_key(bare), []).append(known)
    short = {name_key(name): named_objects()[name_key(f"{name} Nebula")] for name in _KNOWN_ALONE}
    return short | {
        key: own[0] for key, own in shortened.items() if len({one.id for one in own}) == 1
    }


@cache
def _constellations() -> set[str]:
    return {name_key(entry["name"]) for entry in load_json("constellations")}


@cache
def _prefixes() -> dict[str, str]:
    return {word: prefix for prefix, words in _CATALOGUES.items() for word in words.split()}


@cache
def _other_designations() -> dict[str, str]:
    others = load_json("deep_sky_names")["designations"]
    return {other: object_id for object_id, own in others.items() for other in own}
