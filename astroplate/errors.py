"""What astroplate raises and warns about."""

import warnings
from collections.abc import Iterable


class InputError(ValueError):
    """A value or file that cannot be used. The message names it, the cause and the fix."""


class AstroplateWarning(UserWarning):
    """The result is sound, but something was left out or assumed."""


def note(message: str) -> None:
    warnings.warn(message, AstroplateWarning, stacklevel=2)


def shown(value: object) -> str:
    """A user's value as it can stand in a one-line message."""
    text = "".join(c if c.isprintable() else ascii(c)[1:-1] for c in str(value))
    return (text if len(text) <= 60 else text[:57] + "...") or '""'


def counted(count: int, noun: str) -> str:
    return f"1 {noun}" if count == 1 else f"{count} {noun}s"


def near_misses(word: str, known: Iterable[str], count: int, cutoff: float = 0.6) -> list[str]:
    """What a mistyped word may have meant."""
    from difflib import get_close_matches

    return get_close_matches(word, list(known), count, cutoff)
