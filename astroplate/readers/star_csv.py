"""A plain table of stars: name, ra, dec, mag, for J2000."""

import csv
import io
import math
import os
import re
from collections.abc import Callable, Iterator
from itertools import islice
from typing import NamedTuple, TypeVar

import numpy as np

from ..astronomy.stars import Stars
from ..errors import InputError, shown
from ..geometry import direction
from ..options.angles import Angle, parse_angle, parse_degrees
from ..options.text_files import read_text
from ..options.values import plain_text

# Matched against a heading's lower-case letters and digits.
_HEADINGS = {
    "name": re.compile("name|starname|star|object|id"),
    "ra": re.compile("(?:ra|rightascension)(?:j?2000|icrs)?(?P<unit>deg|degrees|h|hours?|hms)?"),
    "dec": re.compile("(?:dec?|decl|declination)(?:j?2000|icrs)?(?:deg|degrees|dms)?"),
    "mag": re.compile("v?mag|magv|magnitude|v"),
}
_SEPARATORS = ",;\t|"
# A title or notes may stand above the header.
_HEADER_SEARCH_ROWS = 100
_Parsed = TypeVar("_Parsed")


class _Layout(NamedTuple):
    separator: str
    #: The line number of the header, or 0 without one.
    header_line: int
    headings: list[str]
    columns: dict[str, int]
    ra_unit: str | None


class _Row(NamedTuple):
    line: int
    name: str
    ra_text: str
    ra: Angle
    dec_deg: float
    mag: float


def read_stars(path: str | os.PathLike[str], ra_unit: str | None = None) -> Stars:
    """The file's stars. Any row that cannot be read is an error: none is dropped."""
    file, text = os.fspath(path), read_text(path)
    layout = _layout(file, text)
    rows = [
        _row(file, line, cells, layout)
        for line, cells in _records(file, text, layout.separator)
        if line > layout.header_line
    ]
    if not rows:
        raise InputError(f"{file} has a header but no stars. Add a row for each.")
    position = direction(_ra_deg(file, rows, ra_unit or layout.ra_unit), [r.dec_deg for r in rows])
    return Stars(
        ids=np.array([row.name or f"line {row.line}" for row in rows], dtype=object),
        names=np.array([row.name for row in rows], dtype=object),
        mag=np.array([row.mag for row in rows]),
        b_v=np.full(len(rows), np.nan),
        position=position,
        motion_rad_per_year=np.zeros_like(position),
    )


def _records(file: str, text: str, separator: str) -> Iterator[tuple[int, list[str]]]:
    """The rows that hold something, each with the number of its first line."""
    reader = csv.reader(io.StringIO(text, newline=None), delimiter=separator, skipinitialspace=True)
    line = 1
    try:
        for raw in reader:
            cells = [cell.strip() for cell in raw]
            if any(cells):
                yield line, cells
            line = reader.line_num + 1
    except csv.Error:
        raise InputError(f"{file} line {line} runs on too long. Is a quote left open?") from None


def _layout(file: str, text: str) -> _Layout:
    openings = {s: list(islice(_records(file, text, s), _HEADER_SEARCH_ROWS)) for s in _SEPARATORS}
    layouts = [_as_header(s, line, cells) for s, rows in openings.items() for line, cells in rows]
    if not layouts:
        raise InputError(f"{file} is empty. It needs the columns name, ra, dec and mag.")
    best = max(
        layouts, key=lambda layout: (len(layout.columns), len(layout.headings), -layout.header_line)
    )
    if {"ra", "dec", "mag"} <= set(best.columns):
        _refuse_twins(file, best)
        return best
    for separator, rows in openings.items():
        if (
            rows
            and len(rows[0][1]) == 4
            and all(re.search(r"\d", c) for c in rows[0][1][1:])
            and not best.columns
        ):
            return _Layout(
                separator, 0, rows[0][1], dict(zip(_HEADINGS, range(4), strict=True)), None
            )
    missing = " or ".join(name for name in ("ra", "dec", "mag") if name not in best.columns)
    raise InputError(
        f"{file} has no {missing} column; "
        f"line {best.header_line} has: {shown(', '.join(best.headings))}\n"
        "Head the columns name, ra, dec, mag, with positions for J2000."
    )


def _match(column: str, heading: str) -> re.Match[str] | None:
    letters = re.sub(r"[^a-z0-9]", "", heading.lower().replace("°", "deg"))
    return _HEADINGS[column].fullmatch(letters)


def _as_header(separator: str, line: int, cells: list[str]) -> _Layout:
    columns, ra_unit = {}, None
    for column in _HEADINGS:
        found = [(at, match) for at, cell in enumerate(cells) if (match := _match(column, cell))]
        if found:
            # "name" is preferred to "id", and "mag" to "v".
            columns[column], match = min(found, key=lambda item: column not in item[1][0])
            if unit := match.groupdict().get("unit"):
                ra_unit = "degrees" if unit.startswith("d") else "hours"
    return _Layout(separator, line, cells, columns, ra_unit)


def _refuse_twins(file: str, layout: _Layout) -> None:
    for column, at in layout.columns.items():
        if [heading.lower() for heading in layout.headings].count(layout.headings[at].lower()) > 1:
            raise InputError(
                f"{file} line {layout.header_line} has two {column} columns. Rename one."
            )


def _row(file: str, line: int, cells: list[str], layout: _Layout) -> _Row:
    where, width = f"{file} line {line}", len(layout.headings)
    if len(cells) <= max(layout.columns.values()) or any(cells[width:]):
        raise InputError(
            f"{where} has {len(cells)} fields, not {width}. "
            f'Fill each column, and put quotes around a value that holds "{layout.separator}".'
        )

    def field(column: str, label: str, parse: Callable[[str], _Parsed], example: str) -> _Parsed:
        text = cells[layout.columns[column]]
        try:
            return parse(text)
        except ValueError as cause:
            problem = f'"{shown(text)}" {cause}' if text else "is empty"
            raise InputError(f"{where}: {label} {problem}. Write it like {example}.") from None

    name = cells[layout.columns["name"]] if "name" in layout.columns else ""
    return _Row(
        line,
        plain_text(f"{where}: name", name),
        cells[layout.columns["ra"]],
        field("ra", "right ascension", parse_angle, "101.287 or 06:45:08.9"),
        field("dec", "declination", _declination_deg, "-16.716 or -16:42:58"),
        field("mag", "magnitude", _magnitude, "-1.46"),
    )


def _declination_deg(text: str) -> float:
    dec_deg = parse_degrees(text, "NS")
    if abs(dec_deg) > 90:
        raise ValueError("is beyond the pole")
    return dec_deg


def _magnitude(text: str) -> float:
    try:
        mag = float(text.replace(",", ".").replace("−", "-"))
    except ValueError:
        mag = math.nan
    if not abs(mag) <= 40:
        raise ValueError("is not a number from -40 to 40")
    return mag


def _ra_deg(file: str, rows: list[_Row], stated_unit: str | None) -> list[float]:
    bare = [row.ra.value for row in rows if not (row.ra.unit or row.ra.sexagesimal)]
    # One slip of the finger in a column of hours must not turn it into degrees.
    if bare and not stated_unit and 5 * sum(value > 24 for value in bare) < len(bare):
        raise InputError(
            f"{file}: right ascension such as {bare[0]:g} could be in hours or in degrees.\n"
            "Add --ra-unit hours or --ra-unit degrees, or head the column ra_hours or ra_deg."
        )
    result = []
    for row in rows:
        unit = row.ra.unit or stated_unit or ("hours" if row.ra.sexagesimal else "degrees")
        full_turn = 24 if unit == "hours" else 360
        if not 0 <= row.ra.value <= full_turn:
            raise InputError(
                f"{file} line {row.line}: right ascension {shown(row.ra_text)} is outside "
                f"0 to {full_turn} {unit}. Correct it, or give the right --ra-unit."
            )
        result.append(row.ra.value * 360 / full_turn)
    return result
