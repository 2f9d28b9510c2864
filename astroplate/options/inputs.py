"""Which files a piece of work has read, so that its result is never written over one of them."""

import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from typing import TypeAlias

from ..errors import InputError

#: Each file's name as it was given, by its absolute path.
Inputs: TypeAlias = Mapping[str, str]

_notes: ContextVar[tuple[dict[str, str], ...]] = ContextVar("notes", default=())


@contextmanager
def noting_inputs() -> Iterator[Inputs]:
    found: dict[str, str] = {}
    token = _notes.set((*_notes.get(), found))
    try:
        yield found
    finally:
        _notes.reset(token)


def note_input(path: str | os.PathLike[str]) -> None:
    for found in _notes.get():
        found[os.path.realpath(path)] = os.fspath(path)


def refuse_input(target: str | os.PathLike[str] | int, shown_as: object, inputs: Inputs) -> None:
    """`target` is a path or a file descriptor. Links of either kind are seen through."""
    for path, name in inputs.items():
        with suppress(OSError):
            if os.path.isfile(path) and os.path.samestat(os.stat(target), os.stat(path)):  # noqa: PTH113, PTH116
                raise InputError(
                    f"Cannot write {shown_as}: it is the input {name}, which would be lost. "
                    "Choose another name with -o."
                )
