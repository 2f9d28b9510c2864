"""What astroplate raises and warns about."""

import sys
import warnings
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from types import FrameType

_HELD: ContextVar[list[str] | None] = ContextVar("held notes", default=None)


class InputError(ValueError):
    """A value or file that cannot be used. The message names it, the cause and the fix."""


class AstroplateWarning(UserWarning):
    """The result is sound, but something was left out or assumed."""


def note(message: str) -> None:
    if (held := _HELD.get()) is None:
        warnings.warn(message, AstroplateWarning, stacklevel=_callers_level())
    else:
        held.append(message)


def _callers_level() -> int:
    """So that a warning points to the user's own line."""
    frame: FrameType | None = sys._getframe(1)
    level, ours = 1, (__package__, "contextlib", "functools")
    while frame and frame.f_globals.get("__name__", "").partition(".")[0] in ours:
        frame, level = frame.f_back, level + 1
    return level


@contextmanager
def held_notes() -> Iterator[list[str]]:
    """Within this, notes go to a list instead, for a caller that knows better what to say."""
    held: list[str] = []
    token = _HELD.set(held)
    try:
        yield held
    finally:
        _HELD.reset(token)


@contextmanager
def new_notes(told: Collection[str]) -> Iterator[list[str]]:
    """Passes on all but those that were told before, and lists them."""
    held: list[str] = []
    try:
        with held_notes() as held:
            yield held
    finally:
        for message in held:
            if message not in told:
                note(message)


def shown(value: object) -> str:
    """A user's value as it can stand in a one-line message."""
    text = "".join(c if c.isprintable() else ascii(c)[1:-1] for c in str(value))
    return (text if len(text) <= 60 else text[:57] + "...") or '""'


def quoted(value: str) -> str:
    """The same, as it is typed after a flag."""
    return shown(value) if value.isalnum() else f'"{shown(value)}"'


def counted(count: int, noun: str) -> str:
    return f"1 {noun}" if count == 1 else f"{count} {noun}s"


def near_misses(word: str, known: Iterable[str], count: int, cutoff: float = 0.6) -> list[str]:
    """What a mistyped word may have meant."""
    from difflib import get_close_matches

    return get_close_matches(word, list(known), count, cutoff)
