"""The options that name a user's files and say how to read them."""

import os
from collections.abc import Iterable
from typing import Any, Protocol, TypeAlias, cast

from ..errors import InputError
from ..options.checks import (
    Check,
    Choice,
    File,
    FileName,
    Several,
    Text,
)
from ..options.declaration import (
    OWN_STARS,
    MaybeWord,
    Option,
    Options,
)


class Columns(Protocol):
    """A table in memory: an astropy table, a DataFrame or a dict of arrays."""

    def keys(self) -> Iterable[Any]: ...

    def __getitem__(self, heading: Any, /) -> Any: ...


Source: TypeAlias = FileName | Columns
Sources: TypeAlias = Source | Iterable[Source] | None


class StarSource(Check[Source]):
    metavar = "FILE"

    def read(self, flag: str, value: Any) -> Source:
        if isinstance(value, str | bytes | os.PathLike):
            return os.fsdecode(value)
        if not hasattr(value, "keys"):
            raise InputError(
                f"{flag} cannot be of type {type(value).__name__}. "
                "Give a file's name, an astropy table, a DataFrame or a dict of arrays."
            )
        return cast("Columns", value)

    def typed(self, checked: Source) -> list[str]:
        return File().typed(checked) if isinstance(checked, str) else ["table-in-memory"]


class SeveralSources(Several[Source]):
    def __init__(self) -> None:
        super().__init__(StarSource())

    def read(self, flag: str, value: object) -> tuple[Source, ...]:
        # A table can be iterated, but is one source.
        return super().read(flag, [value] if hasattr(value, "keys") else value)


class HintOptions(Options, section=OWN_STARS):
    # They describe the catalogue, or without one, the list.
    columns: MaybeWord = Option(
        "The file's columns, if the guess is wrong: ra=RAJ2000,dec=4,mag=V.",
        Text("ROLES"),
        default=None,
    )
    ra_unit: MaybeWord = Option(
        "The unit of its right ascensions, if that is not plain.",
        Choice("hours", "degrees"),
        default=None,
    )
    encoding: MaybeWord = Option(
        "Its code page, such as cp1251, if names look wrong.", Text("NAME"), default=None
    )

    def hint_flags(self) -> list[str]:
        return [option.flag for name, option in HintOptions.declared.items() if getattr(self, name)]


class FileOptions(Options, section=OWN_STARS):
    catalog: Option[Sources, tuple[Source, ...]] = Option(
        "Your own stars, in place of the bundled ones. See 'catalog --help'.",
        SeveralSources(),
        default=None,
        repeat=True,
    )
    mark: Option[Sources, tuple[Source, ...]] = Option(
        "An observing list to mark: a table, or only names. Repeat it for more.",
        SeveralSources(),
        default=None,
        repeat=True,
    )
    figures: Option[FileName | None, str | None] = Option(
        "Stellarium's constellationship.fab or index.json.", File(), default=None
    )


class OwnStarOptions(FileOptions, HintOptions):
    pass
