"""Ways to cut lines of text into cells."""

import csv
import re
from collections import deque
from collections.abc import Iterator, Sequence
from itertools import chain, islice, pairwise
from typing import NamedTuple

import numpy as np

from ...errors import InputError
from ...options.limits import LONGEST_ROW
from ...options.text_files import refuse_long_lines
from .sheet import Record

SEPARATORS = {",": "commas", ";": "semicolons", "\t": "tabs", "|": "bars"}
_BATCH_LINES, _BATCH_CHARACTERS = 20_000, 2_000_000
_MOST_COLUMNS, _MOST_OVERHANG = 20_000, 2
_RULE = re.compile(r"[\s\-=+|_:;,]*")


def refuse_wide(file: str, count: int) -> None:
    if count > _MOST_COLUMNS:
        raise InputError(
            f"{file} has {count:,} columns, and the limit is {_MOST_COLUMNS:,}. Export fewer."
        )


def is_rule(text: str) -> bool:
    """Whether it is blank, or only a line drawn with dashes."""
    return bool(_RULE.fullmatch(text))


class Batch(NamedTuple):
    lines: list[str]
    #: The same, joined.
    text: str
    #: No line has more characters, though all may have far fewer.
    most_characters: int


class TextRows(Iterator[Record]):
    """Rows, each with the number of its first line. They can also be had as batches of lines."""

    def __init__(self, file: str, lines: Iterator[str], separator: str, skipped: int) -> None:
        """`separator` is empty for spaces."""
        self.file, self.separator = file, separator
        #: The number of the first line that has been neither cut nor passed over.
        self.number = skipped + 1
        #: Rows that were looked at and put back.
        self.ahead: deque[Record] = deque()
        self._lines = lines

    def __next__(self) -> Record:
        return self.ahead.popleft() if self.ahead else next(self.cut([next(self._lines)]))

    def batch(self) -> Batch:
        """The next lines. Either `cut` them or add their count to `number`."""
        lines: list[str] = []
        pieces, characters = [], 0
        while characters < _BATCH_CHARACTERS and len(lines) < _BATCH_LINES:
            if not (more := list(islice(self._lines, 200))):
                break
            pieces.append("".join(more))
            if len(pieces[-1]) > LONGEST_ROW:
                refuse_long_lines(self.file, more, self.number + len(lines), LONGEST_ROW)
            lines += more
            characters += len(pieces[-1])
        return Batch(lines, "".join(pieces), max(map(len, pieces), default=0))

    def cut(self, lines: Sequence[str]) -> Iterator[Record]:
        raise NotImplementedError

    def is_plain(self, batch: Batch) -> bool:
        """Whether numpy, if it finds a cell for every heading, finds those that `cut` does."""
        raise NotImplementedError


class Separated(TextRows):
    def is_plain(self, batch: Batch) -> bool:
        lines, text, most_characters = batch
        if most_characters > csv.field_size_limit() < max(map(len, lines)):
            return False
        if '"' not in text:
            return True
        try:
            next(csv.reader(lines[-1:], delimiter=self.separator, strict=True))
        except csv.Error:
            return False
        return ' "' not in text

    def cut(self, lines: Sequence[str]) -> Iterator[Record]:
        """Their rows. The last may go on into further lines, within its quotes."""
        reader = csv.reader(
            chain(lines, self._lines), delimiter=self.separator, skipinitialspace=True
        )
        first = self.number
        while reader.line_num < len(lines):
            line = self.number
            try:
                cells = next(reader)
            except csv.Error:
                cells = None
            self.number = first + reader.line_num
            if cells is None or (self.number > line + 1 and self._swallows_rows(cells)):
                raise InputError(
                    f"{self.file} line {line} runs on into the next ones. Close its quote."
                    if self.number > line + 1
                    else f"{self.file} line {line} has a cell of over "
                    f"{csv.field_size_limit():,} characters. Is it a table?"
                )
            yield line, cells

    def _swallows_rows(self, cells: Sequence[str]) -> bool:
        """As a quote does that is never closed."""
        return any(cell.count(self.separator) > 1 and "\n" in cell for cell in cells)


def alone(line: str, separator: str) -> list[str]:
    """One line's cells, whatever the other lines hold."""
    try:
        return [
            cell.strip()
            for cell in next(
                csv.reader([line.rstrip("\n")], delimiter=separator, skipinitialspace=True), []
            )
        ]
    except csv.Error:
        return []


def aligned_headings(line: str, *, wide: bool) -> list[re.Match[str]]:
    """Headings parted by two spaces or more, or else by any. Bracketed units stay with them."""
    pattern = r"\S+(?: \S+)*" if wide else r"\S+(?: [(\[][^)\]]*[)\]])?"
    return list(re.finditer(pattern, line.expandtabs()))


def cuts_under(headings: Sequence[re.Match[str]], rows: Sequence[str]) -> list[int]:
    """In the widest gutter between each two, or 0 where there is none."""
    return [_gutter(left.end(), right.start(), rows) for left, right in pairwise(headings)]


def has_wide_gaps(rows: Sequence[str]) -> bool:
    """Whether two spaces or more part all of these rows alike, into three cells or more."""
    counts = {len(re.split(r" {2,}", row.strip())) for row in rows}
    if len(counts) == 1:
        return counts.pop() > 2
    cuts = cuts_under(aligned_headings(rows[0], wide=True), rows)
    return (
        len(cuts) > 1
        and all(cuts)
        and not any("  " in one for row in rows for one in _cut(row, cuts))
    )


def _cut(line: str, cuts: Sequence[int]) -> list[str]:
    return [line[start:end].strip() for start, end in pairwise([0, *cuts, len(line)])]


class Fixed(TextRows):
    """Cut where the user says, even through what touches."""

    def __init__(
        self, file: str, lines: Iterator[str], starts: Sequence[int], skipped: int
    ) -> None:
        super().__init__(file, lines, "", skipped)
        self._cuts = sorted({start - 1 for start in starts} - {0})

    def cut(self, lines: Sequence[str]) -> Iterator[Record]:
        for line in lines:
            self.number += 1
            yield self.number - 1, self._cells(line.expandtabs().rstrip())

    def _cells(self, line: str) -> list[str]:
        return _cut(line, self._cuts)

    def is_plain(self, batch: Batch) -> bool:
        return False


class Aligned(Fixed):
    """Cut in the gutters between headings, or where there are none, at the spaces."""

    def __init__(
        self,
        file: str,
        lines: Iterator[str],
        cuts: Sequence[int],
        starts: Sequence[int],
        skipped: int,
    ) -> None:
        """`lines` are those after the header, whose later headings begin at `starts`."""
        super().__init__(file, lines, (), skipped)
        self._cuts, self._starts = [*cuts], starts

    def _cells(self, line: str) -> list[str]:
        cuts, wide = self._cuts, re.split(r" {2,}", line.strip())
        fits_wide = len(wide) == len(cuts) + 1
        is_astray = not all(cuts) or any(line[cut : cut + 1].strip() for cut in cuts)
        if is_astray and fits_wide:
            return wide
        if cuts.count(0) == 1 < len(cuts) - 1 and len(line.split()) != len(cuts) + 1:
            # One column is so wide in some rows that it has no gutter.
            at = cuts.index(0)
            own = line.ljust(self._starts[at]).rfind(" ", 0, self._starts[at])
            cuts = [
                *cuts[:at],
                own if own >= self._starts[at] - _MOST_OVERHANG - 1 else 0,
                *cuts[at + 1 :],
            ]
        if is_astray and not all(cuts := [_past_overhang(line, cut) for cut in cuts]):
            return _words(line, len(cuts) + 1)
        cells = _cut(line, cuts)
        return wide if fits_wide and _is_cut_amiss(line, cuts, cells) else cells

    def is_plain(self, batch: Batch) -> bool:
        if '"' in batch.text:
            return False
        if not all(self._cuts):
            return True
        if not batch.text.isascii() or "\t" in batch.text or max(map(len, batch.lines)) > 2000:
            return False
        # A name of two words and a blank cell make as many words as a whole row has.
        letters = np.array(batch.lines, dtype=bytes)[:, None].view(np.uint8) > ord(" ")
        cells = np.split(letters, self._cuts, axis=1)
        return all(cell.any(axis=1).all() for cell in cells)


def _is_cut_amiss(line: str, cuts: Sequence[int], cells: Sequence[str]) -> bool:
    """At a single space, though a wider gap is left within a cell: one cell has overflowed."""
    return any("  " in cell for cell in cells) and any(
        len(line[cut - 1 : cut + 2].split()) == 2 for cut in cuts
    )


def _past_overhang(line: str, cut: int) -> int:
    """A number may reach a little into the gutter on its left, as -1.44 does under 0.03."""
    if not cut or not line[cut : cut + 1].strip():
        return cut
    blank = line.rfind(" ", max(cut - _MOST_OVERHANG, 0), cut)
    is_number = re.match(r"[-+−]?\d[\d.,:]*\d(?!\S)", line[blank + 1 :])
    return blank if blank > 0 and is_number and line[cut + 1 : cut + 2].strip() else 0


def _words(line: str, count: int) -> list[str]:
    """Quotes hold a name's words together. The last cell may be a remark of several words."""
    words = [quoted or word for quoted, word in re.findall(r'"([^"]+)"(?!\S)|(\S+)', line)]
    # A number there was pushed along by a name of two words.
    if len(words) > count > 2 and words[count - 1][0].isalpha():
        words[count - 1 :] = [" ".join(words[count - 1 :])]
    return words


def _gutter(start: int, end: int, rows: Sequence[str]) -> int:
    """A column that is blank in nearly every row, or 0."""
    blank = "".join(
        " " if sum(bool(row[at : at + 1].strip()) for row in rows) <= len(rows) // 20 else "x"
        for at in range(start, end)
    )
    runs = sorted(re.finditer(" +", blank), key=lambda run: (len(run[0]), run.start()))
    return start + runs[-1].end() - 1 if runs else 0
