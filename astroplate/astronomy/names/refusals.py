"""Refusing names: each with its fix, and all of them in one run."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import TypeVar

from ...errors import InputError, held_notes, shown
from .advice import Advice, advice_on
from .meanings import Use, meanings
from .unquoted import grouped

Found = TypeVar("Found")


def refusal(flag: str, text: str, use: Use) -> InputError:
    advice = advice_on(text, use)
    if "several" in use.fixes and not advice.what and (names := _several(text, use)):
        advice = Advice("several", "more than one name", name=",".join(names))
    figures = "constellation, " if use.kinds[0] == "constellation" else ""
    what = advice.what or f"not a known {figures}star or deep-sky object"
    fix = use.fixes.get(advice.cause, "").format(name=advice.name) if advice.cause else ""
    help_ = " ".join(filter(None, [advice.hint, fix])) or 'Try "Vega", "HIP 32349" or "M 31".'
    return InputError(f'{flag} "{shown(text)}" is {what}.\n{help_}'.lstrip())


def _several(text: str, use: Use) -> list[str]:
    """The names in a list that lacks its commas."""
    with held_notes():
        names = grouped(text.split(), use.languages[-1])
    are_known = all(not name.isdecimal() and meanings(name, use) for name in names)
    return names if names[1:] and are_known else []


def each_found(find: Callable[[str], Found], texts: Iterable[str]) -> list[Found]:
    """One refusal tells of all that are not."""
    found, errors = list[Found](), list[InputError]()
    for text in texts:
        try:
            found.append(find(text))
        except InputError as error:
            errors.append(error)
    if errors:
        raise together(errors)
    return found


@contextmanager
def refusing_too(find_others: Callable[[], object]) -> Iterator[None]:
    """A refusal within this tells of another flag's unknown names as well."""
    try:
        yield
    except InputError as first:
        try:
            find_others()
        except InputError as second:
            raise together([first, second]) from None
        raise


def together(errors: Iterable[InputError]) -> InputError:
    return InputError("\n".join(dict.fromkeys(map(str, errors))))
