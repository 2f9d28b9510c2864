"""From a table of names or numbers to the bundled objects that they mean."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ...astronomy.names.lookup import look_up
from ...astronomy.stars.table import Stars
from ...errors import shown
from ...geometry.arrays import apart_deg
from ..account.remarks import Remarks
from ..cells.sheet import Record
from ..meanings.catalogues import BARE
from ..meanings.layout import Layout
from ..typed.lines import objects_in
from . import rows
from .row_values import names_of, numbered

# Nearer than this, two names may be those of a cluster and its nebula, or of a double's stars.
_SAME_PLACE_DEG = 0.5
# In old lists 342* is from the IC, and M 2-9 is Minkowski's.
_UNSURE = r"\d\*$|^M ?[1-4]-\d+$"


def named_stars(layout: Layout, records: Iterator[Record], remarks: Remarks) -> Stars | None:
    found, bare, above = list[Stars](), "", ""
    for block in rows.blocks(layout, records, remarks):
        ids = [numbered(block.cells[at], prefix) for at, prefix in layout.ids]
        for line, name, *numbers in zip(block.lines, names_of(layout, block), *ids, strict=True):
            if layout.names[1:] and BARE.fullmatch(name):
                # A column of catalogues may be filled in only where it changes.
                name = f"{above} {name}".strip()
            above = name.rpartition(" ")[0]
            # A catalogue's number is surer than a common name. A bare one is the last resort.
            texts = [text for text in (*numbers, name) if text]
            texts = [text for text in texts if not BARE.fullmatch(text)] or texts[:1]
            if meant := _meant(line, texts, remarks):
                found += [_under_name(star, name) for star in meant] if len(meant) == 1 else meant
                bare = bare or (texts[0] if BARE.fullmatch(texts[0]) else "")
            else:
                remarks.add_unknown(line, next(iter(texts), ""))
    if bare:
        layout.doubts.append(
            f"its bare numbers, such as {bare}, are taken for Hipparcos stars (HIP). For another "
            "catalogue, name it, as in --numbers NGC."
        )
    return Stars.joined(found) if found else None


def _meant(line: int, texts: Sequence[str], remarks: Remarks) -> list[Stars]:
    """By the first that is known. What a row says twice is compared."""
    known = [(text, stars) for text in dict.fromkeys(texts) if (stars := _objects(text))]
    if not known:
        return []
    (text, stars), others = known[0], known[1:]
    for other, own in others:
        if apart_deg(Stars.joined(stars).position, own[0].position).min() > _SAME_PLACE_DEG:
            problem = (
                f'"{shown(text)}" and "{shown(other)}" are different objects, and the first is used'
            )
            remarks.add(line, problem, skipped=False)
    return stars


def _objects(text: str) -> list[Stars]:
    """A cell may hold a pair, such as NGC 4038/9."""
    found = objects_in(text)
    names = [] if found.unknown or re.search(_UNSURE, text) else found.names
    return [star for name in names if (star := look_up(name))]


def _under_name(star: Stars, name: str) -> Stars:
    if star.names[0] or not name or re.match(r"(?i)hip|\d", name):
        return star
    return replace(star, names=np.array([name], dtype=object))
