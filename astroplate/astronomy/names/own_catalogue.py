"""Names in a user's own catalogue."""

import re
from collections.abc import Iterable, Iterator

import numpy as np

from ...geometry import Indices
from ..deep_sky import ngc
from ..stars.table import Stars
from .deep_sky import designation
from .designations import name_key
from .english import identify

# A longer catalogue is searched only for the exact spelling.
_MOST_SEARCHED = 150_000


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


def original(text: str, catalog: Stars) -> Stars:
    """The object's own row, and not a duplicate. The one typed, or else the largest."""
    rows = rows_meant(text, catalog)
    rows = rows[catalog.kinds[rows] != "duplicate"]
    typed = designation(text)
    others = [typed is None or designation(name) != typed for name in catalog.names[rows]]
    return catalog[rows[np.lexsort((-catalog.size_deg[rows], others))[:1]]]


def in_catalogue(text: str, catalog: Stars) -> Stars:
    rows = np.flatnonzero((catalog.names == text) | (catalog.ids == text))
    if not len(rows) and len(catalog) < _MOST_SEARCHED and (key := name_key(text)):
        pairs = zip(catalog.names, catalog.ids, strict=True)
        rows = np.flatnonzero([key in (name_key(name), name_key(id_)) for name, id_ in pairs])
    return catalog[rows[:1]]


def each_name(texts: Iterable[str], catalog: Stars | None) -> list[str]:
    """ "Vega,Deneb" is two names, unless the catalogue has one that is spelt so."""
    return [name for text in texts for name in _parted(text, catalog)]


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
