"""Users' files of stars: for the charts and the rete, and to be listed."""

import math
from os import PathLike
from typing import TYPE_CHECKING, NamedTuple, TypedDict

from ..errors import InputError, note
from ..options import values
from ..options.values import Value

if TYPE_CHECKING:
    from ..astronomy.constellations import Figures
    from ..astronomy.stars import Stars
    from ..drawing.table import Table
    from ..readers.layout import Hints


class FileKeywords(TypedDict, total=False):
    #: Stars to draw in place of the bundled ones.
    catalog: str | PathLike[str] | None
    #: An observing list to mark over them.
    mark: str | PathLike[str] | None
    #: Stellarium's figures, in place of the bundled ones.
    figures: str | PathLike[str] | None
    #: These three describe the catalogue, or without one, the list.
    columns: str | None
    ra_unit: str | None
    encoding: str | None


class Files(NamedTuple):
    #: None for the bundled stars.
    catalog: "Stars | None"
    marks: "Stars | None"
    figures: "Figures"

    def unused_layers(self) -> tuple[str, ...]:
        return () if self.marks else ("marks", "mark-names")

    def faintest_mag(self, mag: Value | None, usual_mag: float) -> float:
        """Unless told, a catalogue that is all fainter than usual is drawn whole."""
        if mag is not None:
            return values.magnitude(mag)
        if self.catalog is None:
            return usual_mag
        known = self.catalog.mag[(self.catalog.kinds == "") & (self.catalog.mag < 99)]
        return (
            float(math.ceil(known.max())) if len(known) and known.min() > usual_mag else usual_mag
        )


def read(keywords: FileKeywords) -> Files:
    paths = keywords.get("catalog"), keywords.get("mark")
    described = keywords.get("columns"), keywords.get("ra_unit"), keywords.get("encoding")
    if paths == (None, None) and any(described):
        raise InputError(
            "--columns, --ra-unit and --encoding describe a file. Add --catalog FILE or --mark "
            "FILE."
        )
    tables: list[Stars | None] = []
    for path in paths:
        if path is None:
            tables.append(None)
            continue
        from ..readers.catalogue import read_catalogue

        found = read_catalogue(path, _hints(*described))
        found.note_remarks()
        tables.append(found.stars)
        described = None, None, None
    from ..astronomy.constellations import bundled_figures
    from ..astronomy.stars import with_proper_names

    stars = with_proper_names(tables[0]) if tables[0] else None
    if (figures := keywords.get("figures")) is None:
        return Files(stars, tables[1], bundled_figures())
    from ..readers.stellarium import read_figures

    return Files(stars, tables[1], read_figures(figures))


def catalog(
    file: str | PathLike[str] | None = None,
    *,
    mag: Value | None = None,
    search: str | None = None,
    columns: str | None = None,
    ra_unit: str | None = None,
    encoding: str | None = None,
    figures: str | PathLike[str] | None = None,
) -> "Table":
    """The stars of a file as they were understood, for J2000, or without one the bundled stars.

    The table's heading tells the format, columns and units, and which rows were skipped and why.

    Args:
        mag: List only what is at least this bright.
        search: List only names and ids that hold this, whatever their case and accents.
        columns: Such as "ra=RAJ2000,dec=4", in place of the guess.
        ra_unit: "hours" or "degrees", where the file does not make it plain.
        encoding: Such as "cp1251", for text that is not Unicode or Windows-1252.
        figures: A file of Stellarium's figures to list instead.
    """
    faintest_mag, hints = (
        None if mag is None else values.magnitude(mag),
        _hints(columns, ra_unit, encoding),
    )
    if figures is not None and file is not None:
        raise InputError("A catalogue and --figures are two tables. List one at a time.")
    if file is None and any(hints):
        note("--columns, --ra-unit and --encoding describe a FILE, and changed nothing here.")
    from ..listing import tabulate

    if figures is not None:
        from ..readers.stellarium import read_figures

        return tabulate.of_figures(read_figures(figures))
    if file is None:
        return tabulate.of_bundled_stars(faintest_mag, search)
    from ..readers.catalogue import read_catalogue

    found = read_catalogue(file, hints)
    return tabulate.of_stars(found.stars, found.report(), faintest_mag, search)


def _hints(columns: str | None, ra_unit: str | None, encoding: str | None) -> "Hints":
    from ..readers.layout import Hints

    return Hints(
        columns,
        None if ra_unit is None else values.choice("--ra-unit", ra_unit, ("hours", "degrees")),
        encoding,
    )
