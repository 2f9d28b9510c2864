"""What can be said of a name that will not do, on any command."""

import re
import string
from collections.abc import Iterable
from typing import NamedTuple

from ...errors import quoted
from ...options.checks import listed
from ..stars.table import BUNDLED_FAINTEST_MAG
from .deep_sky import designation, numbered_object
from .designations import designated_star, has_two_numbers, is_designation, name_key
from .english import english_meaning
from .meanings import EVERY_KIND, Cause, Use, meanings, translated_meaning
from .minor_bodies import minor_body
from .near_misses import holding, misspelt, respelt_number
from .other_languages import Translation

_MOST_GUESSES = 3
_KIND_WORDS = ("Nebula", "Galaxy", "Cluster")
_KINDS = {
    "constellation": "a constellation",
    "asterism": "an asterism",
    "star": "a star",
    "deep-sky": "a deep-sky object",
    "planet": "in the solar system, and moves among the stars",
}
_WHOLE_CATALOGUES = {"M": 110, "C": 109, "NGC": 7840, "IC": 5386}


class Advice(NamedTuple):
    #: None if the hint says what to type.
    cause: Cause | None
    #: Such as "an asteroid".
    what: str = ""
    #: A sentence that names no flag.
    hint: str = ""
    #: In English, if it is known.
    name: str = ""


def advice_on(text: str, use: Use) -> Advice:
    """A guess comes last, so that what is known for something else is never guessed at."""
    if found := meanings(text, use):
        which = _question(one.written for one in found)
        return (
            Advice(None, "the name of more than one object", which) if found[1:] else Advice(None)
        )
    if found := meanings(text, use._replace(kinds=EVERY_KIND)):
        return Advice(found[0].kind, _KINDS[found[0].kind], name=found[0].written)
    if what := minor_body(text):
        return Advice("minor-body", what, name=quoted(text))
    if written := designation(text):
        return _on_number(written)
    if re.fullmatch(r"(hip|hd|hr|)\d+", name_key(text)) or is_designation(text):
        return _on_star(text)
    if guesses := _guesses(text, use):
        return Advice(None, hint=_question(guesses))
    for name in misspelt(text) if "planet" in use.fixes else ():
        if planet := english_meaning(name.english, ["planet"]):
            return Advice("planet", hint=_question([planet.id]), name=planet.id)
    # A number follows its catalogue's name, but leads an asteroid's.
    return Advice("unbundled" if re.search(r"[^\d\s].*\d", text) else "unknown")


def _question(names: Iterable[str]) -> str:
    return f"Did you mean {listed(list(names))}?"


def _on_number(written: str) -> Advice:
    """Another number is another object, so only its letter may be mended."""
    for other in (written.rstrip(string.ascii_uppercase), f"{written}A"):
        if known := numbered_object(other):
            return Advice(None, hint=_question([known.written]))
    catalogue = re.split(r"[ -]", written)[0]
    if last := _WHOLE_CATALOGUES.get(catalogue):
        return Advice("unbundled", hint=f"Bundled is what exists of {catalogue} 1 to {last}.")
    return Advice("unbundled", hint=f"Only the best known {catalogue} objects are bundled.")


def _on_star(text: str) -> Advice:
    hint = f"Few stars beyond magnitude {BUNDLED_FAINTEST_MAG:g} are bundled."
    if re.match(r"[MN]U\b", text) and (greek := designated_star(text.lower())):
        hint = f"In capitals it is a variable star, and not {greek.written}."
    return Advice("unbundled", hint="" if has_two_numbers(text) else hint)


def _guesses(text: str, use: Use) -> list[str]:
    """Only what the use would take."""
    if (known := respelt_number(text)) and known.kind in use.kinds:
        return [known.written]
    wholes = (english_meaning(f"{text} {kind}", use.kinds) for kind in _KIND_WORDS)
    if guesses := [*dict.fromkeys(known.written for known in wholes if known)]:
        return guesses
    numbers = re.findall(r"\d+", text)
    alike = [name for name in misspelt(text) if re.findall(r"\d+", name.said) == numbers]
    if guesses := _one_for_each_object(alike, use):
        return guesses[:_MOST_GUESSES]
    # A word that many names hold tells nothing.
    guesses = _one_for_each_object(holding(text), use)
    return [] if guesses[_MOST_GUESSES:] else guesses


def _one_for_each_object(names: Iterable[Translation], use: Use) -> list[str]:
    spellings: dict[str, str] = {}
    for said, english in names:
        meaning = english_meaning if said == english else translated_meaning
        if known := meaning(english, use.kinds):
            spellings.setdefault(known.id, said if said == english else f"{said} ({english})")
    return list(spellings.values())
