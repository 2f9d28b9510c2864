"""What lettering needs to know of a language, beyond the characters themselves."""

import re
import unicodedata
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import lru_cache, wraps
from typing import Any, TypeVar, cast

from ..lazy import imported

Measure = TypeVar("Measure", bound=Callable[..., Any])

#: Marks that steer the order of text, and are not printed.
LEFT_ISOLATE, END_ISOLATE, RIGHT_MARK = "\u2066", "\u2069", "\u200f"
_UNSEEN = str.maketrans("", "", LEFT_ISOLATE + END_ISOLATE + RIGHT_MARK)
#: For `str.translate`. Either kind of kana may spell a name.
AS_HIRAGANA = {code: code - 0x60 for code in range(ord("ァ"), ord("ヶ") + 1)}
# Without a character of one of these classes, a line runs plainly from left to right.
_REORDERING = {"R", "AL", "AN", "RLE", "RLI", "RLO"}
_CONTINUING_BYTES = range(0x80, 0xC0)
# A longer piece must be free to break over lines.
_LONGEST_KEPT_WHOLE = 28
#: The code of the language being lettered. Chinese and Japanese draw one character differently.
lettering_language: ContextVar[str] = ContextVar("lettering language", default="en")


@contextmanager
def lettering_in(code: str) -> Iterator[None]:
    token = lettering_language.set(code)
    try:
        yield
    finally:
        lettering_language.reset(token)


def cached_by_language(measure: Measure) -> Measure:
    """A cache for whatever depends on the fonts, as the language chooses among them."""
    cached = lru_cache(4096)(lambda _, *arguments: measure(*arguments))

    @wraps(measure)
    def in_language(*arguments: Any) -> Any:
        return cached(lettering_language.get(), *arguments)

    return cast("Measure", in_language)


def is_latin(text: str) -> bool:
    """Whether all its letters are."""
    letters = (c for c in text if c.isalpha() and not c.isascii())
    return all(unicodedata.name(c, "").startswith(("LATIN", "MODIFIER")) for c in letters)


def has_right_to_left(text: str) -> bool:
    return not text.isascii() and any(unicodedata.bidirectional(c) in ("R", "AL") for c in text)


def runs_leftwards(text: str) -> bool:
    """By its first letter."""
    return has_right_to_left(text) and imported("bidi").get_base_level(_encodable(text)) == 1


def direction_levels(text: str) -> list[int]:
    """How deep each character is nested in changes of direction. Odd is right to left."""
    if _REORDERING.isdisjoint(map(unicodedata.bidirectional, text)):
        return [0] * len(text)
    text = _encodable(text)
    # python-bidi tells them only in this report, and once for each byte.
    report = imported("bidi").get_display(text, debug=True).rpartition("levels:")[2]
    of_bytes = zip(text.encode(), re.findall(r"Level\(\s*(\d+)", report), strict=False)
    return [int(level) for byte, level in of_bytes if byte not in _CONTINUING_BYTES]


def _encodable(text: str) -> str:
    return text.encode(errors="replace").decode()


def kept_whole(fact: str) -> str:
    """In a sentence that runs to the left, "−5° 23′" would otherwise come apart."""
    if not fact or fact.isdigit() or len(fact) > _LONGEST_KEPT_WHOLE or has_right_to_left(fact):
        return fact
    return LEFT_ISOLATE + without_marks(fact).replace(" ", "\N{NO-BREAK SPACE}") + END_ISOLATE


def without_marks(text: str) -> str:
    return text if text.isascii() else text.translate(_UNSEEN)
