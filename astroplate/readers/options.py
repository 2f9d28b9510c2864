"""The options that name a user's files and say how to read them."""

from ..options.checks import (
    Choice,
    File,
    FileName,
    Text,
)
from ..options.declaration import (
    OWN_STARS,
    MaybeWord,
    Option,
    Options,
)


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
    catalog: Option[FileName | None, str | None] = Option(
        "Your own stars, in place of the bundled ones. See 'catalog --help'.", File(), default=None
    )
    mark: Option[FileName | None, str | None] = Option(
        "An observing list to mark: a table, or only names.", File(), default=None
    )
    figures: Option[FileName | None, str | None] = Option(
        "Stellarium's constellationship.fab or index.json.", File(), default=None
    )


class OwnStarOptions(FileOptions, HintOptions):
    pass
