"""What a name means: in the chosen language, or else in English, or else in any other."""

import re
from collections.abc import Mapping, Sequence
from types import MappingProxyType
from typing import Literal, NamedTuple, TypeAlias

from ...language.words import Words
from .designations import Kind, Known, designated_star, is_variable
from .english import english_meaning
from .other_languages import Glossary, glossary_of, whole_glossary

OBJECTS: tuple[Kind, ...] = ("star", "deep-sky")
FIXED: tuple[Kind, ...] = ("constellation", "asterism", *OBJECTS)
EVERY_KIND: tuple[Kind, ...] = (*FIXED, "planet")

#: Why a name is refused: it is of a kind that will not do, or we do not have it.
Cause: TypeAlias = Kind | Literal["minor-body", "unbundled", "unknown", "several"]


class Use(NamedTuple):
    """What a flag or a list takes, and what its command can do about the rest."""

    #: The one that it prefers comes first.
    kinds: tuple[Kind, ...] = FIXED
    #: The chosen tradition's words and the chosen language's.
    languages: Sequence[Words] = ()
    #: Sentences, in which {name} is the thing's English name.
    fixes: Mapping[Cause, str] = MappingProxyType({})


def meanings(text: str, use: Use, *, in_any_language: bool = True) -> list[Known]:
    """The bundled things of the use's kinds that have this name, the preferred kind first."""
    if is_variable(text):
        star = designated_star(text) if "star" in use.kinds else None
        return [star] if star else []
    for words in use.languages:
        if found := _translated(text, glossary_of(words), use.kinds):
            return found
    if known := english_meaning(text, use.kinds):
        return [known]
    # Only a miss loads the other languages. None of their names has a long number, or two.
    is_numbered = re.search(r"\d{3}|\d\D+\d", text)
    if not in_any_language or is_numbered or english_meaning(text, EVERY_KIND):
        return []
    return _translated(text, whole_glossary(), use.kinds)


def planet_named(text: str, words: Words) -> str:
    """The English name of the Sun, the Moon or a planet, or nothing."""
    found = meanings(text, Use(("planet",), [words]))
    return found[0].id if found else ""


def described(known: Known) -> str:
    """Such as "the star Regulus"."""
    has_kind_in_name = known.kind in ("deep-sky", "planet")
    return known.written if has_kind_in_name else f"the {known.kind} {known.written}"


def translated_meaning(english: str, kinds: tuple[Kind, ...]) -> Known | None:
    """Triangulum may be the galaxy, but the German Dreieck is only the constellation."""
    figure = english_meaning(english, FIXED)
    if figure and figure.kind == "constellation" and figure.kind not in kinds:
        return None
    return english_meaning(english, kinds)


def _translated(text: str, glossary: Glossary, kinds: tuple[Kind, ...]) -> list[Known]:
    found = filter(None, (translated_meaning(name, kinds) for name in glossary.english(text)))
    return sorted({one.id: one for one in found}.values(), key=lambda one: kinds.index(one.kind))
