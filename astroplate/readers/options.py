"""The options that name a user's files and say how to read them."""

import os
import re
from collections.abc import Iterable
from typing import Any, Protocol, Self, TypeAlias, cast

from ..errors import InputError, shown
from ..options.checks import (
    Check,
    Choice,
    File,
    FileName,
    Several,
    Text,
    Value,
)
from ..options.declaration import (
    OWN_STARS,
    MaybeWord,
    Option,
    Options,
)
from ..options.limits import EPOCH_RANGE

MaybeCount: TypeAlias = Option[int | str | None, int | None]

_SEPARATOR_WORDS = {
    **dict.fromkeys(("\t", "\\t", "tab", "tabs"), "tab"),
    **dict.fromkeys((" ", "space", "spaces"), "spaces"),
    **{"comma": ",", "semicolon": ";", "bar": "|", "pipe": "|"},
}
_BEFORE_CHRIST = ("bc", "bce", "vchr", "avjc", "ac")
# An --epoch from then on says nothing of a table's year: every recipe records one.
_MODERN_YEAR = 1900


def parse_equinox(text: str) -> str | float:
    """As "J2000", a Besselian equinox such as "B1950", or a Julian year. Raises ValueError."""
    text = "".join(text.lower().replace("−", "-").replace("–", "-").replace(",", ".").split())
    if text in ("icrs", "fk5", "fk4"):
        return "B1950" if text == "fk4" else "J2000"
    match = re.fullmatch(
        r"(a\.?d\.?|ce|[jb]|)([+-]?\d{1,5}(?:\.\d*)?)([a-z][a-z.-]*|)", text, re.ASCII
    )
    era = re.sub("[.-]", "", match[3]) if match else ""
    if not match or era not in ("", "ad", "ce", "nchr", "apjc", "dc", "ah", *_BEFORE_CHRIST):
        raise ValueError("is not a year")
    year = float(match[2])
    if era and year < 1:
        raise ValueError("is not a year of that era")
    if era in _BEFORE_CHRIST:
        year = 1 - year
    elif era == "ah":
        # Lunar years from the Hijra, in July 622.
        year = round(622.54 + (year - 1) * 354.367 / 365.25, 1)
    if not EPOCH_RANGE[0] <= year <= EPOCH_RANGE[1]:
        raise ValueError(f"is outside {EPOCH_RANGE[0]:g} to {EPOCH_RANGE[1]:g}")
    if match[1] == "b" or (year == 1950 and match[1] != "j"):
        return f"B{year:g}"
    return "J2000" if year == 2000 else year + 0.0


class Equinox(Check[str | float]):
    metavar, limits = "YEAR", f"{EPOCH_RANGE[0]:g} to {EPOCH_RANGE[1]:g}"

    def read(self, flag: str, value: Value) -> str | float:
        try:
            return parse_equinox(str(value))
        except ValueError as cause:
            raise InputError(
                f'{flag} {shown(value)} {cause}. Write it as 1391, B1950, J2000, -127 or "128 BC".'
            ) from None

    def typed(self, checked: str | float) -> list[str]:
        return [checked if isinstance(checked, str) else f"J{checked:.10g}"]


class Columns(Protocol):
    """A table in memory: an astropy table, a DataFrame or a dict of arrays."""

    def keys(self) -> Iterable[Any]: ...

    def __getitem__(self, heading: Any, /) -> Any: ...


Source: TypeAlias = FileName | Columns
Sources: TypeAlias = Source | Iterable[Source] | None


def _is_table(value: object) -> bool:
    """A SkyCoord and a structured array have no keys, but are tables all the same."""
    has_fields = getattr(getattr(value, "dtype", None), "names", None)
    return hasattr(value, "keys") or hasattr(value, "transform_to") or bool(has_fields)


class StarSource(Check[Source]):
    metavar = "FILE"

    def read(self, flag: str, value: Any) -> Source:
        if isinstance(value, str | bytes | os.PathLike):
            return os.fsdecode(value)
        if not _is_table(value):
            # The listing's file is an argument, and has no flag.
            subject = "The file" if flag == "--file" else flag
            raise InputError(
                f"{subject} cannot be of type {type(value).__name__}. "
                "Give a file's name, an astropy table or SkyCoord, a DataFrame or a dict of arrays."
            )
        return cast("Columns", value)

    def typed(self, checked: Source) -> list[str]:
        return File().typed(checked) if isinstance(checked, str) else ["table-in-memory"]


class SeveralSources(Several[Source]):
    def __init__(self) -> None:
        super().__init__(StarSource())

    def read(self, flag: str, value: object) -> tuple[Source, ...]:
        # A table can be iterated, but is one source.
        return super().read(flag, [value] if _is_table(value) else value)


class _Count(Check[int]):
    metavar = "N"

    def read(self, flag: str, value: Value) -> int:
        if not re.fullmatch(r"\d{1,7}", str(value).strip(), re.ASCII):
            raise InputError(f"{flag} {shown(value)} is not a count of lines. Write it as 3.")
        return int(value)


class _Separator(Check[str]):
    metavar = "MARK"

    def read(self, flag: str, value: Value) -> str:
        text = _SEPARATOR_WORDS.get(str(value).lower(), str(value))
        is_character = len(text) == 1 and text.isprintable() and not (text.isalnum() or text == '"')
        if is_character or re.fullmatch(r"tab|spaces|gaps|[1-9]\d{0,3}(,[1-9]\d{0,3})+", text):
            return text
        raise InputError(
            f'{flag} {shown(value)} is not known. Use a character such as ";", or tab, spaces, '
            "gaps, or the places at which cells begin, as in 1,12,25."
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
        Choice("hours", "degrees", "radians"),
        default=None,
    )
    equinox: Option[Value | None, str | float | None] = Option(
        "The equinox of its positions: 1391, B1950, -127.",
        Equinox(),
        default=None,
        usual="what it says, or J2000",
    )
    encoding: MaybeWord = Option(
        "Its code page, such as cp1251, if names look wrong.", Text("NAME"), default=None
    )

    skip_lines: MaybeCount = Option(
        "How many lines stand above its header, or above its first row if it has none.",
        _Count(),
        default=None,
    )
    separator: MaybeWord = Option(
        "What parts its cells: a character, tab, spaces, gaps (of two spaces or more), or the "
        "places at which cells begin, as in 1,12,25.",
        _Separator(),
        default=None,
    )
    size_unit: MaybeWord = Option(
        "The unit of its objects' sizes.", Choice("arcmin", "arcsec", "degrees"), default=None
    )
    numbers: MaybeWord = Option(
        "The catalogue of its bare numbers, such as NGC, M or HD.",
        Text("CATALOGUE"),
        default=None,
        usual="what its heading says, or HIP",
    )

    @property
    def says_it_is_a_table(self) -> bool:
        return bool(self.columns or self.separator)

    def hint_flags(self) -> list[str]:
        return [
            option.flag
            for name, option in HintOptions.declared.items()
            if getattr(self, name) not in (None, "")
        ]

    def without_hints(self) -> Self:
        """For a file that the hints do not describe, on the same drawing."""
        bare = object.__new__(type(self))
        vars(bare).update(vars(self), **dict.fromkeys(HintOptions.declared))
        return bare

    def drawn_obliquity_deg(self) -> float | None:
        """The drawing's --obliquity, if it has one: ecliptic places must keep to its ecliptic."""
        return vars(self).get("obliquity")

    def old_epoch_year(self) -> float | None:
        """The drawing's --epoch, if it is one for which an old table may have been written."""
        year: float | None = vars(self).get("epoch")
        return year if year is not None and year < _MODERN_YEAR else None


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
        "A Stellarium sky culture: its folder, index.json or constellationship.fab.",
        File(),
        default=None,
    )


class OwnStarOptions(FileOptions, HintOptions):
    pass
