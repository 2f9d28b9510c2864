"""From a table's cells to numbers, a block of rows at a time. No row is lost without a word."""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..errors import shown
from ..geometry import Floats
from ..options.angles import parse_angle, parse_degrees, split_pair
from .layout import DEC_SIGNS, Layout, Record
from .splitting import is_rule

#: How a right ascension was written.
BARE, SEXAGESIMAL, HOURS, DEGREES = range(4)
_NOTHING = {"", "~", "-", "--", "---", "?", "nan", "null", "none", "n/a", "na"}
_BLOCK_ROWS, _BLOCK_CELLS = 20_000, 400_000
# How VizieR begins one.
_NEXT_TABLE = ("#Table", "#RESOURCE")
_MOST_REMARKS = 1000
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]+")
_LONGEST_NAME = 200


@dataclass
class Remarks:
    """What went wrong with which line. Past a limit they are only counted."""

    lines: list[tuple[int, str]] = field(default_factory=list)
    skipped: int = 0
    count: int = 0

    def add(self, line: int, problem: str, *, skipped: bool = True) -> None:
        self.skipped += skipped
        self.count += 1
        if len(self.lines) < _MOST_REMARKS:
            self.lines.append((line, f"{'skipped' if skipped else 'kept'}: {problem}"))


def blocks(
    layout: Layout, records: Iterator[Record], remarks: Remarks
) -> Iterator[tuple[list[int], list[Sequence[str]]]]:
    """Line numbers, and the cells of those rows by column."""
    rows = _whole_rows(layout, records, remarks)
    # Wide tables come in shorter blocks, so that memory stays the same.
    count = max(min(_BLOCK_ROWS, _BLOCK_CELLS // len(layout.headings)), 1)
    while block := list(islice(rows, count)):
        lines, cells = zip(*block, strict=True)
        yield list(lines), list(zip(*cells, strict=True))


def _whole_rows(layout: Layout, records: Iterator[Record], remarks: Remarks) -> Iterator[Record]:
    """The rows of the file's first table, each with a cell for every heading."""
    width, last_angle = len(layout.headings), max([*layout.ra, *layout.dec, 0])
    for record in records:
        line, cells = record
        # Nearly every row is plain, and is told by a glance.
        if len(cells) == width and cells[last_angle][-1:].isdigit() and cells[0][:1] != "#":
            yield record
            continue
        text = "".join(cells).strip()
        if text.startswith(_NEXT_TABLE):
            remarks.add(line, "another table begins here, and only the first is read")
            return
        if _speaks_of_b1950(text) and layout.frame == "J2000":
            remarks.add(
                line,
                "it speaks of B1950, but the table is read as J2000. "
                "If it is for B1950, say so above the header",
                skipped=False,
            )
        if is_rule(text) or _is_comment(text, len(cells), width):
            continue
        if len(cells) <= last_angle or "".join(cells[width:]).strip():
            remarks.add(line, f'it has {len(cells)} of {width} fields: "{shown(" ".join(cells))}"')
            continue
        yield line, [*cells[:width], *[""] * (width - len(cells))]


def _speaks_of_b1950(text: str) -> bool:
    return text.startswith("#") and bool(re.search(r"B ?1950|1950\.0|FK4", text))


def _is_comment(text: str, cells: int, width: int) -> bool:
    """A full row that begins with # is a star of that name, such as "#1"."""
    return text.startswith("#") and (cells != width or width == 1)


def numbers(cells: Sequence[str]) -> Floats | None:
    """All at once, with NaN for blanks, or None if any needs more care."""
    try:
        values = np.array([cell or "nan" for cell in cells], dtype=float)
    except ValueError:
        return None
    return None if np.isinf(values).any() or "_" in "".join(cells) else values


def optional(cells: Sequence[str], complain: Callable[[int, str], None] | None = None) -> Floats:
    """Numbers that a row may do without."""
    values = numbers(cells)
    if values is None:
        values = np.full(len(cells), np.nan)
        for row, cell in enumerate(cells):
            text = cell.strip().lower().replace("−", "-").replace("–", "-")
            # A variable star's magnitude may be marked as such.
            if match := re.fullmatch(
                r"([+-]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[+-]?\d\d?)?) ?(?:v|var\.?|\(var\.?\)|:)?",
                text,
                re.ASCII,
            ):
                values[row] = float(match[1].replace(",", "."))
            elif complain and text not in _NOTHING:
                complain(row, cell)
    return values


def texts(cells: Sequence[str]) -> list[str]:
    """As one line of printable text each."""
    joined = "".join(cells)
    if (
        joined.isascii()
        and joined.isalnum()
        and len(joined) < 40 * len(cells)
        and max(map(len, cells)) <= _LONGEST_NAME
    ):
        return list(cells)
    tidy = (" ".join(_UNPRINTABLE.sub(" ", cell).split())[:_LONGEST_NAME] for cell in cells)
    # The apostrophe is the guard that our own CSV puts before what looks like a formula.
    return [
        "" if text == "~" else text[1:] if re.match(r"'[=+@-]", text) else text for text in tidy
    ]


def positions(
    layout: Layout, columns: Sequence[Sequence[str]]
) -> tuple[Floats, NDArray[Any], Floats, dict[int, str]]:
    """Right ascension as written, how it was written, declination, and the faults by row."""
    ra_cells, dec_cells = (
        _joined([columns[at] for at in axis]) for axis in (layout.ra, layout.dec or layout.ra)
    )
    faults: dict[int, str] = {}
    if layout.paired:
        pairs = [split_pair(cell) or (cell, "") for cell in ra_cells]
        ra_cells, dec_cells = [pair[0] for pair in pairs], [pair[1] for pair in pairs]
    written = np.full(len(ra_cells), BARE, dtype=np.int8)

    def read_ra(row: int, text: str) -> float:
        angle = parse_angle(text)
        written[row] = {"hours": HOURS, "degrees": DEGREES, None: SEXAGESIMAL * angle.sexagesimal}[
            angle.unit
        ]
        return angle.value

    ra = _angles(ra_cells, read_ra, "right ascension", faults)
    dec = _angles(dec_cells, lambda _, text: parse_degrees(text, "NS"), "declination", faults)
    dec = np.degrees(dec) if layout.dec_in_radians else dec
    for row, cell in enumerate(columns[layout.dec_sign] if layout.dec_sign is not None else ()):
        sign = DEC_SIGNS.get(cell.strip().lower())
        if cell.strip() and (sign is None or (sign > 0 and dec[row] < 0)):
            faults.setdefault(row, f'the sign "{shown(cell)}" does not suit its declination')
        dec[row] = -abs(dec[row]) if sign == -1 else dec[row]
    for row in np.flatnonzero(abs(dec) > 90 + 1e-7).tolist():
        faults.setdefault(row, f'declination "{shown(dec_cells[row].strip())}" is beyond the pole')
    return ra, written, dec, faults


def _joined(parts: Sequence[Sequence[str]]) -> Sequence[str]:
    if len(parts) == 1:
        return parts[0]
    rows = ([cell.strip() for cell in cells] for cells in zip(*parts, strict=True))
    # A blank between two parts must not let the seconds move up to be minutes.
    return [
        ":".join(cells).strip(":").replace("+:", "+").replace("-:", "-").replace("−:", "-")
        if any(cells[:2]) and (cells[0] or len(cells) == 4)
        else ""
        for cells in rows
    ]


def _angles(
    cells: Sequence[str], read: Callable[[int, str], float], label: str, faults: dict[int, str]
) -> Floats:
    values = numbers(cells)
    careful = range(len(cells)) if values is None else np.flatnonzero(np.isnan(values)).tolist()
    values = np.full(len(cells), math.nan) if values is None else values
    for row in careful:
        text = cells[row].strip()
        try:
            values[row] = read(row, text)
        except ValueError as cause:
            faults.setdefault(
                row,
                f"it has no {label}"
                if text.lower() in _NOTHING
                else f'{label} "{shown(text)}" {cause}',
            )
    return values
