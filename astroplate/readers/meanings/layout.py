"""What a table's columns mean."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

from ...geometry import Floats
from ..cells.sheet import Record

#: What a word or a column of its own may say of the declination or latitude.
DEC_SIGNS = dict.fromkeys(
    "+ +1 n north nord norte noord b bor boreal borealis sept septentrionalis northern nördl "
    "nördlich noordelijk norr с сев северная северное".split(),
    1,
) | dict.fromkeys(
    "- − – — -1 s south süd sud sur sul zuid a aus aust austr austral australis m mer merid "
    "meridionalis southern südl südlich z zuidelijk syd ю юж южн южная южное".split(),
    -1,
)
#: In each unit of size.
ARCMIN = {"arcmin": 1.0, "arcsec": 1 / 60, "degrees": 60.0}
#: The frame of a table that is for an equinox which it does not name.
OF_DATE = "of date"


class Packing(NamedTuple):
    """Sexagesimal angles without separators, such as 183656.3."""

    #: Before the point: 6 with seconds, 4 without.
    digits: int
    #: Whether a spreadsheet has taken them for numbers, and dropped their leading zeros.
    stripped: bool


class Dotted(NamedTuple):
    """Sexagesimal angles that look like decimals, such as 6.45 under "hh.mm"."""

    #: What the digits after the minutes are: "seconds", "decimals", or "" if there are none.
    rest: str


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
    #: Whether `ra` is counted westward, as navigators do.
    is_hour_angle: bool = False
    #: Where `dec` is no declination: "south declination", or "north" or "south polar distance".
    dec_counted: str = ""
    ra_packing: Packing | Dotted | None = None
    dec_packing: Packing | Dotted | None = None
    #: "J2000", "galactic", a Besselian equinox such as "B1950", or the Julian year of one.
    frame: str | float = "J2000"
    #: Whether the headings name that frame.
    frame_is_headed: bool = False
    #: Why the frame is not known, so that only --equinox can settle it.
    frame_problem: str = ""
    #: Why the frame may be another, which is worth a note unless --equinox is given.
    equinox_doubt: str = ""
    #: Whether it has ecliptic places, and says nothing at all of their year.
    is_undated_ecliptic: bool = False
    #: Whether `ra` and `dec` are longitude and latitude on the ecliptic of that equinox.
    ecliptic: bool = False
    #: A column that holds the sign of the zodiac, and the number that Aries has in it.
    zodiac_sign: int | None = None
    aries_number: int | None = None
    #: In Latin tables S is septentrionalis, and M is south.
    s_is_north: bool = False
    #: They are joined, as a catalogue's name and a number are.
    names: Sequence[int] = ()
    #: Put before a name that is a bare number.
    name_prefix: str = ""
    #: Of these, the first that a row has counts.
    ids: Sequence[Identifier] = ()
    mags: Sequence[int] = ()
    #: Further columns by role: pm_ra, pm_dec, epoch, equinox, b_v, type, size, minor, angle.
    extras: dict[str, int] = field(default_factory=dict)
    pm_unit_mas: float = 1.0
    #: When the stars stood at these positions, unless a column says.
    epoch_year: float = 2000.0
    #: Of "size", and of "minor" if that differs: keys of `ARCMIN`.
    size_units: dict[str, str] = field(default_factory=lambda: {"size": "arcmin"})
    #: The same table with its other columns of position, to compare with.
    second: "Layout | None" = None
    has_header: bool = True
    #: What had to be assumed, for the user to be told.
    doubts: list[str] = field(default_factory=list)
    #: The same, unless objects that we know show it to be right.
    unconfirmed: Sequence[str] = ()

    @property
    def has_position(self) -> bool:
        return bool(self.ra and (self.dec or self.paired))

    @property
    def is_equatorial(self) -> bool:
        return not self.ecliptic and self.frame != "galactic"

    @property
    def position_columns(self) -> list[int]:
        signs = (at for at in (self.zodiac_sign, self.dec_sign) if at is not None)
        return [*self.ra, *self.dec, *signs]

    @property
    def used_columns(self) -> set[int]:
        ids = (identifier.column for identifier in self.ids)
        places = [*self.position_columns, *(self.second.position_columns if self.second else ())]
        return {*places, *self.names, *ids, *self.mags, *self.extras.values()}

    def heading(self, columns: Sequence[int]) -> str:
        return " + ".join(
            f'"{self.headings[at]}"' if self.headings[at] else f"column {at + 1}" for at in columns
        )


class Block(NamedTuple):
    """Some thousands of rows. Each column in use is either among the cells or the numbers."""

    lines: Sequence[int]
    cells: Mapping[int, Sequence[str]]
    numbers: Mapping[int, Floats]


class Prepared(Iterator[Record]):
    """A table's first rows, and the others in blocks that need no cutting or sifting."""

    def __init__(self, first: Iterator[Record], blocks: Iterator[Block]) -> None:
        self.first, self.blocks = first, blocks

    def __next__(self) -> Record:
        return next(self.first)


def numbers_of(columns: Iterable[int | None]) -> str:
    """As --columns takes them: "2+3"."""
    return "+".join(str(at + 1) for at in columns if at is not None)


def column_of(rows: Sequence[Sequence[str]], column: int) -> list[str]:
    """Its cells that are not blank."""
    return [row[column].strip() for row in rows if column < len(row) and row[column].strip()]


Table: TypeAlias = tuple[Layout, Iterator[Record]]
