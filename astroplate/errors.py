"""What astroplate raises and warns about."""

import warnings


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
