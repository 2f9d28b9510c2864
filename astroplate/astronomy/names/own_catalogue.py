"""Names in a user's own catalogue."""

import re

import numpy as np

from ...geometry import Indices
from ..deep_sky import ngc
from ..stars.table import Stars
from .deep_sky import designation
from .designations import Known, name_key

# A longer catalogue is searched only for the exact spelling.
_MOST_SEARCHED = 150_000


def rows_meant(known: Known, catalog: Stars) -> Indices:
    """Where a catalogue has that deep-sky object, under any designation."""
    facts = ngc.facts_of(known.id)
    wanted = {*facts.designations} if facts else {known.written}
    if len(catalog) >= _MOST_SEARCHED:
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


def original(known: Known, catalog: Stars) -> Stars:
    """The object's own row, and not a duplicate. The one typed, or else the largest."""
    rows = rows_meant(known, catalog)
    rows = rows[catalog.kinds[rows] != "duplicate"]
    typed = designation(known.written)
    others = [typed is None or designation(name) != typed for name in catalog.names[rows]]
    return catalog[rows[np.lexsort((-catalog.size_deg[rows], others))[:1]]]


def in_catalogue(text: str, catalog: Stars) -> Stars:
    rows = np.flatnonzero((catalog.names == text) | (catalog.ids == text))
    if not len(rows) and len(catalog) < _MOST_SEARCHED and (key := name_key(text)):
        pairs = zip(catalog.names, catalog.ids, strict=True)
        rows = np.flatnonzero([key in (name_key(name), name_key(id_)) for name, id_ in pairs])
    return catalog[rows[:1]]
