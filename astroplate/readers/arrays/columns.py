"""From typed columns to a catalogue, by the same road as a table in text."""

import re
from collections.abc import Iterable, Iterator, Sequence
from copy import copy
from dataclasses import replace
from itertools import chain, islice
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...errors import InputError
from ...geometry import Floats
from ...options import limits
from ..catalogue import Catalogue, from_table
from ..cells.sheet import Record, Sheet
from ..cells.splitting import Separated
from ..meanings import notations, statements
from ..meanings.interpret import interpret
from ..meanings.layout import Block, Layout, Prepared, Table
from ..objects.clean_blocks import NumberRules
from ..options import HintOptions

USUAL_EQUINOXES = (1855, 1875, 1900, 1950, 2000)
_SAMPLE_ROWS, _BLOCK_ROWS, _LONGEST_REMARKS = 100, 20_000, 50_000
# The heading that stands for a column whose own says less than its UCD.
_HEADINGS_BY_UCD = {
    r"pos\.pm;pos\.eq\.ra(;meta\.main)?": "pmra",
    r"pos\.pm;pos\.eq\.dec(;meta\.main)?": "pmdec",
    r"pos\.galactic\.lon(;meta\.main)?": "glon",
    r"pos\.galactic\.lat(;meta\.main)?": "glat",
    r"phot\.color;em\.opt\.b;em\.opt\.v": "B-V",
}


class UnsoundFileError(InputError):
    """A file that its format's own reader cannot make out."""


class Column(NamedTuple):
    name: str
    #: With a mask, NaN or None where a cell is empty.
    values: NDArray[Any]
    #: As in a row of units.
    unit: str = ""
    #: What it holds, in the Virtual Observatory's words (UCD1+), in lower case.
    ucd: str = ""
    #: Such as "equinox J1975" or "FK4 B1950". Where no keyword says, the table's comments.
    frame: str = ""
    #: When the stars stood at these positions.
    epoch_year: float | None = None
    description: str = ""


def refuse_long(file: str, rows: int) -> None:
    if rows > limits.MOST_LINES:
        raise InputError(
            f"{file} has over {limits.MOST_LINES:,} rows, which is the limit. Export fewer rows."
        )


def from_columns(
    file: str,
    kind: str,
    columns: Sequence[Column],
    hints: HintOptions,
    *,
    lines: Sequence[int] | None = None,
    rows: Separated | None = None,
) -> Catalogue:
    """Each row is on the line of its number, or of `lines`. `rows` replace the columns' values."""
    if not columns:
        raise InputError(f"{file} has no columns. It needs name, ra, dec and mag.")
    refuse_long(file, len(columns[0].values))
    numbers = lines or range(1, len(columns[0].values) + 1)
    sample = list(islice(rows or _first_records(columns, numbers), _SAMPLE_ROWS))
    if not sample:
        raise InputError(f"{file} has columns but no stars. Add a row for each.")
    headings, units = _headings(columns, hints), [column.unit for column in columns]

    def table(chosen: HintOptions, frame: str, records: Iterable[Record]) -> Table:
        top: list[Record] = [(0, headings)] if any(headings) else []
        if any(units) and len(units) > 1:
            top.append((0, units))
        return interpret(file, Sheet(kind, chain(top, records), frame), chosen)

    # The headings go first. What they leave open, the UCDs fill in.
    chosen = _choosing(hints, _position_by_ucd(columns))
    layout, _ = table(chosen, "", sample)
    if len(columns) == 1 and not layout.has_header:
        headings[0] = "name"
    if layout.has_position:
        chosen = _choosing(chosen, _others_by_ucd(columns, layout))
    stated = columns[layout.ra[0]] if layout.ra else Column("", np.empty(0))
    own, general = _of_a_frame(stated.description), _of_a_frame(stated.frame)
    own_frames, frames = (statements.in_text(text).equinoxes for text in (own, general))
    title = [*_notations(columns, layout), "" if own_frames else general, own]
    layout, first = table(chosen, "\n".join(title), sample)
    if own_frames and frames and not {*own_frames} & {*frames} and not layout.frame_is_headed:
        layout.equinox_doubt = "its header and its column's description name different equinoxes"
    if stated.epoch_year is not None:
        layout.epoch_year = stated.epoch_year
    if rows:
        rows.ahead.extend(first)
    # The flag may yet turn both angles into radians, which brings the pole nearer.
    radians = layout.dec_in_radians or hints.ra_unit == "radians"
    blocks = _blocks(columns, numbers, replace(layout, dec_in_radians=radians))
    found = from_table(file, (layout, rows or Prepared(first, blocks)), hints)
    if lines is None and rows is None and found.account.remarks.count:
        facts = {**found.account.facts, "Lines": "its rows, from 1"}
        return replace(found, account=replace(found.account, facts=facts))
    return found


def _notations(columns: Sequence[Column], layout: Layout) -> list[str]:
    """As a title would say it, where a description has "hh.mm" or the like."""
    return [
        f"{axis} in {notation}"
        for axis, places in (("ra", layout.ra), ("dec", layout.dec))
        if places and (notation := notations.named_in(columns[places[0]].description))
    ]


def _of_a_frame(text: str) -> str:
    """Nothing, if it names only an epoch: in an archive, that is when the stars were seen."""
    # These names would have the text taken for the top of their own files.
    text = re.sub("VizieR|SIMBAD", "", text[:_LONGEST_REMARKS])
    said = statements.in_text(text)
    is_epoch = not said.is_firm and said.equinoxes == (said.epoch_year,)
    return "" if is_epoch and said.epoch_year not in USUAL_EQUINOXES else text


def _headings(columns: Sequence[Column], hints: HintOptions) -> list[str]:
    """Their own, but where only the UCD tells what a column is, and --columns does not name it."""
    headings = [column.name for column in columns]
    # A DataFrame without a header numbers its columns.
    if all(heading.isdecimal() for heading in headings):
        return [""] * len(columns)
    taken = {_letters(heading) for heading in headings}
    if "pmde" in taken:
        taken.add("pmdec")
    for pattern, heading in _HEADINGS_BY_UCD.items():
        found = [
            at for at in _with_ucd(columns, pattern) if headings[at] not in (hints.columns or "")
        ]
        if found and _letters(heading) not in taken:
            headings[found[0]] = heading
    return headings


def _letters(heading: str) -> str:
    return re.sub(r"[^a-z]", "", heading.lower())


def _with_ucd(columns: Sequence[Column], pattern: str) -> list[int]:
    return [at for at, column in enumerate(columns) if re.fullmatch(pattern, column.ucd)]


def _position_by_ucd(columns: Sequence[Column]) -> dict[str, int]:
    """Only if there is no doubt: hours, minutes and seconds may all have the same UCD."""
    for suffix in (r";meta\.main", ""):
        ra, dec = (_with_ucd(columns, rf"pos\.eq\.{axis}{suffix}") for axis in ("ra", "dec"))
        if len(ra) == len(dec) == 1 and not _has_minutes_after(columns, ra[0]):
            return {"ra": ra[0], "dec": dec[0]}
    return {}


def _has_minutes_after(columns: Sequence[Column], at: int) -> bool:
    return at + 1 < len(columns) and columns[at + 1].unit in ("min", "arcmin")


def _others_by_ucd(columns: Sequence[Column], layout: Layout) -> dict[str, int]:
    names = _with_ucd(columns, r"meta\.id;meta\.main")
    visual = _with_ucd(columns, r"phot\.mag;(.*;)?em\.opt\.v(;meta\.main)?")
    mags = visual or _with_ucd(columns, r"phot\.mag(;(em|meta)\.[\w.-]+)*")
    roles = {}
    if names and not layout.names and not layout.ids:
        roles["name"] = names[0]
    if mags and (not layout.mags or (visual and layout.mags[0] not in visual)):
        roles["mag"] = mags[0]
    return roles


def _choosing(hints: HintOptions, roles: dict[str, int]) -> HintOptions:
    """As if --columns had also chosen these, where it is silent."""
    given = hints.columns or ""
    if given and "=" not in given:
        return hints
    taken = {entry.partition("=")[0].strip().lower() for entry in given.split(",")}
    if taken - {"", "name", "mag", "ra", "dec"}:
        # Perhaps a longitude: the user has another position in mind.
        taken |= {"ra", "dec"}
    more = [f"{role}={at + 1}" for role, at in roles.items() if role not in taken]
    chosen = copy(hints)
    setattr(chosen, "columns", ",".join(filter(None, [given, *more])) or None)  # noqa: B010
    return chosen


def _first_records(columns: Sequence[Column], lines: Sequence[int]) -> Iterator[Record]:
    cells = (_cells(column.values[:_SAMPLE_ROWS]) for column in columns)
    return zip(lines, zip(*cells, strict=True), strict=False)


def _blocks(columns: Sequence[Column], lines: Sequence[int], layout: Layout) -> Iterator[Block]:
    """The rows after the first. Numbers stay numbers, unless a remark may have to quote them."""
    rules = NumberRules(layout)
    for first in range(_SAMPLE_ROWS, len(lines), _BLOCK_ROWS):
        part = slice(first, first + _BLOCK_ROWS)
        values = {at: columns[at].values[part] for at in rules.used}
        numbers = {
            at: floats for at in rules.may_be_numbers if (floats := _floats(values[at])) is not None
        }
        if rules.position and not _is_sound_position(layout, numbers):
            numbers = {at: numbers[at] for at in numbers.keys() - rules.position}
        cells = {at: _cells(values[at]) for at in values.keys() - numbers.keys()}
        yield Block(lines[part], cells, numbers)


def _floats(values: NDArray[Any]) -> Floats | None:
    if values.ndim > 1 or values.dtype.kind not in "iuf":
        return None
    data = np.ma.getdata(values)
    floats = data.astype(float)
    if data.dtype.kind == "f" and data.itemsize < 8:
        # Widened, a single-precision 2.23 would be 2.2300000190734863.
        for places in range(7, 0, -1):
            short = floats.round(places)
            floats = np.where(short.astype(data.dtype) == data, short, floats)
    floats[np.ma.getmaskarray(values)] = np.nan
    return None if np.isinf(floats).any() else floats


def _is_sound_position(layout: Layout, numbers: dict[int, Floats]) -> bool:
    ra, dec = numbers.get(layout.ra[0]), numbers.get(layout.dec[0])
    if ra is None or dec is None:
        return False
    pole = np.pi / 2 if layout.dec_in_radians else 90
    return bool((abs(dec) <= pole).all() and not np.isnan(ra).any())


def _cells(values: NDArray[Any]) -> list[str]:
    data, empty = np.ma.getdata(values), np.ma.getmaskarray(values)
    if data.ndim > 1 or data.dtype.names:
        return [""] * len(data)
    if data.dtype.kind == "f":
        empty = empty | np.isnan(data)
        # Widened, a single-precision 2.23 would be 2.2300000190734863.
        cells = data.astype(str).tolist() if data.itemsize < 8 else list(map(repr, data.tolist()))
    elif data.dtype.kind in "iuU":
        cells = list(map(str, data.tolist()))
    else:
        cells = list(map(_cell, data.tolist()))
    for row in np.flatnonzero(empty).tolist():
        cells[row] = ""
    return list(cells)


def _cell(value: object) -> str:
    if isinstance(value, bytes):
        return value.decode("utf-8", "replace")
    is_nan = isinstance(value, float | np.floating) and np.isnan(value)
    return "" if value is None or value is np.ma.masked or is_nan else str(value)
