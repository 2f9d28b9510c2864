"""Lists as people type them, with numbers, headings, remarks and several objects on a line."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import BinaryIO

from ...errors import InputError, held_notes, shown
from ...options.text_files import parse_lines
from ..account.remarks import Remarks
from ..catalogue import Catalogue
from ..cells import header_search
from ..cells.sheet import Record
from ..fixed.entries import from_entries
from ..meanings import likeness
from ..meanings.interpret import interpret
from ..options import HintOptions
from .lines import objects_in
from .numbering import Numbering

_SAMPLE_LINES = 200
# Two numbers side by side, of which one has a fraction, a unit or a sign.
_COORDINATES = r"\d[.:]\d+°?[\s,;|]+[+−–-]?\d|\d ?[hʰ°] ?\d|\d[,;|\s]+[+−-]\d|\d,\d+[;\t|][+−-]?\d"
_MARKUP = r'\A\s*(?:[{<]|\[\s*["{])|[{,]\s*"\w+"\s*:'
_NUMBER = r"[+−-]?\d*[.,]?\d+"


def recognises(opening: str, hints: HintOptions) -> bool:
    """Only what is surely no table, so that a table's faults are still told as such."""
    all_lines = opening.splitlines(keepends=True)
    lines = [line.strip() for line in all_lines[hints.skip_lines :] if _has_content(line)][
        :_SAMPLE_LINES
    ]
    if hints.says_it_is_a_table or not lines or re.search(_MARKUP, opening):
        return False
    if 2 * sum(bool(re.search(_COORDINATES, line[:500])) for line in lines) > len(lines):
        return False
    # These would pass for a name, a right ascension and a declination.
    if re.match(r"\w+: *\d+, *\d+,", lines[0]) or (
        hints.numbers and re.fullmatch(r"[\d, ]+", lines[0])
    ):
        return True
    try:
        with held_notes():
            layout, _ = interpret("", header_search.from_text("", iter(all_lines), hints), hints)
    except InputError:
        numbering = Numbering(hints.numbers)
        found = (numbering.read(line, is_first=not at) for at, line in enumerate(lines[:40]))
        return not _has_columns(lines) and any(one.names for one in found)
    return len(layout.headings) == 1 and not layout.has_position


def _has_content(line: str) -> bool:
    """Not blank, a rule or a comment. "#1" is a number."""
    return bool(re.search(r"[^\W_]|\?", line)) and not re.match(r"\s*#(?!\d+[.:)]?\s)", line)


def _has_columns(lines: Sequence[str]) -> bool:
    """Whether most lines have as many cells, under a header or with a column of numbers."""
    for separator in (r"\t", ";", r"\|", ",", " {2,}"):
        rows = [[cell.strip() for cell in re.split(separator, line)] for line in lines]
        width = len(rows[-1])
        alike = [row for row in rows if len(row) == width]
        if width < 2 or 3 * len(alike) < 2 * len(rows):
            continue
        numeric = [row for row in alike if any(re.fullmatch(_NUMBER, cell) for cell in row[1:])]
        if len(alike) > 1 and not any(objects_in(cell).names for cell in alike[0]):
            return True
        if 2 * len(numeric) > len(alike) and not all(map(_continues_a_series, numeric)):
            return True
    return False


def _continues_a_series(row: Sequence[str]) -> bool:
    """As "M81, 82" does."""
    first = re.search(r"[A-Za-z] ?(\d\d+)$", row[0])
    return first is not None and all(
        cell.isdecimal() and len(cell) == len(first[1]) for cell in row[1:]
    )


def read(file: str, source: BinaryIO, hints: HintOptions) -> Catalogue:
    return parse_lines(file, source, lambda lines: _read(file, lines, hints), hints.encoding)


def _read(file: str, lines: Iterator[str], hints: HintOptions) -> Catalogue:
    entries: list[Record] = []
    remarks = Remarks()
    numbering, is_first = Numbering(hints.numbers), True
    for number, line in islice(enumerate(map(str.strip, lines), 1), hints.skip_lines, None):
        if not _has_content(line) or (is_first and _is_header(line, hints)):
            numbering.heed(line, is_heading=_has_content(line))
            continue
        found, is_first = numbering.read(line, is_first=is_first), False
        entries += [(number, [name]) for name in found.names]
        for text in found.unknown:
            remarks.add_unknown(number, text)
        for text, meaning in found.taken_for:
            remarks.add(number, f'"{shown(text)}" is taken for {meaning}', skipped=False)
    return from_entries(file, "list of names", ["name"], entries, remarks, hints)


def _is_header(line: str, hints: HintOptions) -> bool:
    """Whether it is a column's heading, such as "Name"."""
    return likeness.has_header([line], hints) and not objects_in(line).names
