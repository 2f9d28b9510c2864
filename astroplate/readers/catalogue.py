"""The stages in their order: cells, meanings, objects, and the account."""

from collections.abc import Iterator
from dataclasses import replace
from typing import BinaryIO

from ..astronomy.stars.table import Stars
from ..errors import InputError
from ..frozen import frozen
from ..options.text_files import parse_lines
from .account.account import Account, column_uses
from .account.remarks import Remarks
from .cells import header_search
from .cells.sheet import Sheet
from .meanings.interpret import interpret
from .meanings.layout import Layout, Table
from .meanings.statements import name_of
from .objects import looking_up, placing
from .options import HintOptions


@frozen
class Catalogue:
    stars: Stars
    account: Account
    #: The year that a table of ecliptic places is for, if it names one.
    ecliptic_year: float | None = None


def from_text(file: str, source: BinaryIO, hints: HintOptions) -> Catalogue:
    def read(lines: Iterator[str]) -> Catalogue:
        return from_sheet(file, header_search.from_text(file, lines, hints), hints)

    return parse_lines(file, source, read, hints.encoding)


def from_sheet(
    file: str, sheet: Sheet, hints: HintOptions, remarks: Remarks | None = None
) -> Catalogue:
    return from_table(file, interpret(file, sheet, hints), hints, remarks)


def from_table(
    file: str, table: Table, hints: HintOptions, remarks: Remarks | None = None
) -> Catalogue:
    """`remarks` are those that a format's own reader has made already."""
    (layout, records), remarks = table, remarks or Remarks()
    if layout.has_position:
        layout = _with_hints(file, layout, hints)
        stars, ra_unit, facts = placing.placed_stars(file, layout, records, hints, remarks)
    else:
        stars, ra_unit = looking_up.named_stars(layout, records, remarks), ""
        facts = {"Positions": "looked up in the bundled stars and deep-sky objects"}
    if stars is None:
        if not remarks.lines:
            raise InputError(f"{file} has a header but no stars. Add a row for each.")
        advice = "If the columns were mistaken, choose them with --columns."
        raise InputError(f"{file} has no row that can be read. {remarks.first_fault(advice)}")
    uses = column_uses(layout, ra_unit)
    account = Account(file, layout.format, uses, facts, layout.doubts, len(stars), remarks)
    year = layout.frame if layout.ecliptic and isinstance(layout.frame, float) else None
    return Catalogue(stars, account, year)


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
        if layout.second and layout.second.frame == layout.frame:
            layout.second = replace(layout.second, frame=hints.equinox)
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
