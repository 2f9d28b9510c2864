"""From a table's layout and rows to stars, with an account of how they were understood."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import BinaryIO

import numpy as np

from ..astronomy.names.lookup import look_up
from ..astronomy.stars.table import Stars
from ..errors import InputError, note
from ..frozen import frozen
from ..options.text_files import parse_lines
from .cells import header_search
from .cells.sheet import Record, Sheet
from .meanings.interpret import interpret
from .meanings.layout import Layout, Table
from .meanings.statements import name_of
from .objects import placing, rows
from .objects.row_values import ids_of, names_of
from .options import HintOptions

_REMARKS_IN_A_NOTE = 3


@frozen
class Catalogue:
    file: str
    stars: Stars
    #: How the file was understood.
    description: Sequence[str]
    remarks: rows.Remarks
    #: The year that a table of ecliptic places is for, if it names one.
    ecliptic_year: float | None = None

    def report(self) -> list[str]:
        lines = [f"Line {line} {problem}." for line, problem in sorted(self.remarks.lines)]
        more = self.remarks.count - len(lines)
        return [
            *self.description,
            f"Rows: {len(self.stars)} read, {self.remarks.skipped} skipped",
            *lines,
            *[f"... and {more} more."] * bool(more),
        ]

    def note_remarks(self, *, every: bool = False) -> None:
        if every and self.remarks.count == len(self.remarks.lines):
            for line, why in sorted(self.remarks.lines):
                note(f"{self.file} line {line} {why}.")
        elif self.remarks.count:
            first = "; ".join(
                f"line {line} {why}"
                for line, why in sorted(self.remarks.lines)[:_REMARKS_IN_A_NOTE]
            )
            more = self.remarks.count - _REMARKS_IN_A_NOTE
            note(f"{self.file} {first}." + f" 'astroplate catalog' lists {more} more." * (more > 0))


def from_text(file: str, source: BinaryIO, hints: HintOptions) -> Catalogue:
    def read(lines: Iterator[str]) -> Catalogue:
        return from_sheet(file, header_search.from_text(file, lines, hints), hints)

    return parse_lines(file, source, read, hints.encoding)


def from_sheet(file: str, sheet: Sheet, hints: HintOptions) -> Catalogue:
    return from_table(file, interpret(file, sheet, hints), hints)


def from_table(file: str, table: Table, hints: HintOptions) -> Catalogue:
    (layout, records), remarks = table, rows.Remarks()
    if layout.has_position:
        layout = _with_hints(file, layout, hints)
        stars, description = placing.placed_stars(file, layout, records, hints, remarks)
    else:
        stars, description = (
            _looked_up(layout, records, remarks),
            ["Positions: looked up in the bundled stars and deep-sky objects"],
        )
    if stars is None or not len(stars):
        if not remarks.lines:
            raise InputError(f"{file} has a header but no stars. Add a row for each.")
        line, problem = min(remarks.lines)
        raise InputError(
            f"{file} has no row that can be read. Line {line} {problem}.\nIf the columns were "
            f"mistaken, choose them with --columns."
        )
    for doubt in layout.doubts:
        note(f"{file}: {doubt}")
    year = layout.frame if layout.ecliptic and isinstance(layout.frame, float) else None
    return Catalogue(file, stars, [f"Format: {layout.format}", *description], remarks, year)


def _with_hints(file: str, layout: Layout, hints: HintOptions) -> Layout:
    """The user's flags beat whatever the file says."""
    layout = replace(layout, doubts=[*layout.doubts], extras={**layout.extras})
    if hints.ra_unit:
        # Radians are for both angles or for neither.
        if "radians" in (hints.ra_unit, layout.ra_unit):
            layout.dec_in_radians = hints.ra_unit == "radians"
        layout.ra_unit = hints.ra_unit
    if hints.equinox is not None and layout.frame == "galactic":
        layout.doubts.append("galactic coordinates have no equinox, so --equinox changed nothing.")
    elif hints.equinox is not None:
        layout.frame = hints.equinox
        layout.extras.pop("equinox", None)
    elif layout.frame_problem:
        raise InputError(f"{file}: {layout.frame_problem}.\nGive the year with --equinox.")
    elif layout.equinox_doubt:
        if layout.is_undated_ecliptic and (year := hints.old_epoch_year()) is not None:
            layout.frame = float(year)
        layout.doubts.append(
            f"{layout.equinox_doubt}, and it is read as {name_of(layout.frame)}. "
            f"If that is wrong, give its --equinox."
        )
    return layout


def _looked_up(layout: Layout, records: Iterator[Record], remarks: rows.Remarks) -> Stars | None:
    found = []
    for block in rows.blocks(layout, records, remarks):
        for line, name, number in zip(
            block.lines, names_of(layout, block), ids_of(layout, block), strict=True
        ):
            star = look_up(number if number.startswith("HIP") else name or number) or look_up(name)
            if star:
                found.append(
                    star
                    if star.names[0] or re.match(r"(?i)hip|\d", name)
                    else replace(star, names=np.array([name], dtype=object))
                )
            else:
                remarks.add_unknown(line, name or number)
    return Stars.joined(found) if found else None
