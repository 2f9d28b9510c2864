"""What a tradition's file says."""

import tomllib
from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path
from types import MappingProxyType
from typing import Any, NamedTuple


class Tradition(NamedTuple):
    #: "western", or the letters of abjad's units, tens and hundreds.
    numerals: str | Sequence[str]
    #: What stands beside a plate's latitude: "town" or "longest-day".
    inscription: str
    throne: str
    #: The design of the pierced rete.
    frame: str
    options: Mapping[str, object]
    phrases: Mapping[str, str]
    #: By their modern names.
    stars: Mapping[str, str]
    #: What else finds those stars: fuller names, and names in Latin letters.
    other_names: Mapping[str, Sequence[str]] = MappingProxyType({})
    show: Sequence[str] = ()
    hide: Sequence[str] = ()


@cache
def load_tradition(name: str) -> Tradition:
    held: dict[str, Any] = tomllib.loads(
        Path(__file__).with_name(f"{name}.toml").read_text("utf-8")
    )
    held["stars"] = {
        star: said for group in held.get("stars", ()) for star, said in group["names"].items()
    }
    if parent := held.pop("words_from", None):
        words = load_tradition(parent)
        for table in ("phrases", "stars", "other_names"):
            held[table] = {**getattr(words, table), **held.get(table, {})}
    return Tradition(**held)
