"""What to say of a name that is not known."""

import re
import string
from collections.abc import Iterable

from ...errors import near_misses
from ..stars.table import BUNDLED_FAINTEST_MAG
from .deep_sky import designation, numbered_object
from .designations import Known, name_key
from .english import figure_names, object_names, without_article


def advice_on(text: str) -> str:
    key = name_key(without_article(text))
    if re.fullmatch(r"(hip|hd|hr|)\d+", key):
        return (
            f"Stars are known by number to magnitude {BUNDLED_FAINTEST_MAG:g}. "
            "Give others with --catalog."
        )
    if written := designation(text):
        return _advice_on_number(written)
    if numbered := _with_catalogue_respelt(key):
        return f"Did you mean {numbered.written}?"
    known = object_names() | figure_names()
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
