"""The fast way through a table: numpy cuts a block of lines in which nothing needs a remark.

Whatever is in doubt is left to the careful way in `rows`, so the two give the same stars.
"""

import re
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..cells.splitting import Batch, TextRows
from ..meanings.layout import Block, Layout

_DIGIT = re.compile(r"\d")


class NumberRules:
    """Which of a table's columns may go straight into numbers, without their cells' text."""

    def __init__(self, layout: Layout) -> None:
        self.used = sorted(layout.used_columns)
        words = {*layout.names, *(identifier.column for identifier in layout.ids)}
        words |= {at for role, at in layout.extras.items() if role in ("type", "equinox")}
        words |= {*layout.second.position_columns} if layout.second else set()
        is_plain = len(layout.position_columns) == 2 and len(layout.dec) == 1
        is_plain &= not (
            layout.ra_packing or layout.dec_packing or words & {*layout.position_columns}
        )
        is_plain &= not (layout.is_hour_angle or layout.dec_counted)
        #: The two columns of a position in decimals, which are numbers together or not at all.
        self.position = {*layout.position_columns} if is_plain else set()
        self.may_be_numbers = {*self.used} - words - {*layout.position_columns} | self.position


class CleanBlocks(NumberRules):
    def __init__(self, layout: Layout, source: TextRows) -> None:
        super().__init__(layout)
        self.layout, self.source = layout, source
        #: Those that were numbers, the last time that it was found out.
        self.numeric = self.may_be_numbers

    def read(self, batch: Batch, first_line: int) -> Block | None:
        """None if any of its lines is not a plain, whole row."""
        if batch.text.isspace() or self._has_comment(batch.text) or not self.source.is_plain(batch):
            return None
        lines = batch.lines
        numbered = range(first_line, first_line + len(lines))
        table = self._load(lines, self.numeric)
        if table is not None and self._is_sound(table):
            return self._block(table, numbered, self.numeric)
        # A blank or a sexagesimal angle makes words of its column, and the others stay numbers.
        if not self.numeric or (table := self._load(lines, set())) is None:
            return None
        self.numeric = {at for at in self.may_be_numbers if _all_numbers(table[str(at)])}
        if not self.position <= self.numeric:
            self.numeric -= self.position
        return self._block(table, numbered, set())

    def _has_comment(self, text: str) -> bool:
        return "#" in text and bool(
            re.search(rf'(?m)^[\s"{self.source.separator}]{{0,999}}#', text)
        )

    def _load(self, lines: Sequence[str], numeric: set[int]) -> NDArray[Any] | None:
        # Unused columns get no room, but are still counted.
        kinds = dict.fromkeys(self.used, "O") | dict.fromkeys(numeric, "f8")
        fields = [(str(at), kinds.get(at, "U0")) for at in range(len(self.layout.headings))]
        try:
            table = np.loadtxt(
                lines,
                fields,
                comments=None,
                delimiter=self.source.separator or None,
                quotechar='"',
                ndmin=1,
            )
        except ValueError:
            return None
        # It passes over empty lines, and joins those within quotes.
        return table if len(table) == len(lines) else None

    def _is_sound(self, table: NDArray[Any]) -> bool:
        """A remark on a number would quote its cell, which numpy has not kept."""
        if any(np.isinf(table[str(at)]).any() for at in self.numeric):
            return False
        if not self.position & self.numeric:
            return True
        pole = np.pi / 2 if self.layout.dec_in_radians else 90
        ra, dec = table[str(self.layout.ra[0])], table[str(self.layout.dec[0])]
        return bool((abs(dec) <= pole).all() and not np.isnan(ra).any())

    def _block(self, table: NDArray[Any], lines: range, numeric: set[int]) -> Block | None:
        cells = {at: table[str(at)].tolist() for at in self.used if at not in numeric}
        # A row without a digit there may be only a rule, or empty cells.
        if not all(map(_DIGIT.search, cells.get(self.layout.ra[0], ()))):
            return None
        return Block(lines, cells, {at: table[str(at)].copy() for at in numeric})


def _all_numbers(cells: NDArray[Any]) -> bool:
    try:
        cells.astype(float)
    except ValueError:
        return False
    return True
