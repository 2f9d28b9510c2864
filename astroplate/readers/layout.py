"""What a table's columns mean."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

#: A row's line number and cells.
Record: TypeAlias = tuple[int, Sequence[str]]

#: What a column of its own may say of the declination.
DEC_SIGNS = dict.fromkeys(("+", "n", "north"), 1) | dict.fromkeys(("-", "−", "–", "s", "south"), -1)


class Identifier(NamedTuple):
    column: int
    #: Put before a bare number, such as "HIP ".
    prefix: str = ""


@dataclass
class Layout:
    format: str
    headings: Sequence[str]
    #: Each angle's columns: one, or those it has of sign, whole part, minutes and seconds.
    ra: Sequence[int] = ()
    dec: Sequence[int] = ()
    #: A column elsewhere that holds the declination's sign.
    dec_sign: int | None = None
    #: Whether the one column of `ra` holds the declination too.
    paired: bool = False
    #: "hours", "degrees" or "radians", where the file says.
    ra_unit: str | None = None
    dec_in_radians: bool = False
    #: "J2000", "B1950", "galactic", or the Julian year of an equinox.
    frame: str | float = "J2000"
    #: Of these, the first that a row has counts.
    names: Sequence[int] = ()
    ids: Sequence[Identifier] = ()
    mags: Sequence[int] = ()
    #: Further columns by role: pm_ra, pm_dec, epoch, equinox, b_v, type, size.
    extras: dict[str, int] = field(default_factory=dict)
    pm_unit_mas: float = 1.0
    #: When the stars stood at these positions, unless a column says.
    epoch_year: float = 2000.0
    has_header: bool = True

    @property
    def has_position(self) -> bool:
        return bool(self.ra and (self.dec or self.paired))

    def heading(self, columns: Sequence[int]) -> str:
        return " + ".join(
            f'"{self.headings[at]}"' if self.headings[at] else f"column {at + 1}" for at in columns
        )


Table: TypeAlias = tuple[Layout, Iterator[Record]]
