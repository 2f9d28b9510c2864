"""From a table's cells to numbers, a block of rows at a time. No row is lost without a word."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

import numpy as np

from ...errors import shown
from ...geometry import Floats
from ..account.remarks import Remarks
from ..cells.sheet import Record
from ..cells.splitting import TextRows, is_rule
from ..meanings import statements
from ..meanings.layout import Block, Layout, Prepared
from .clean_blocks import CleanBlocks

_DASHES = "-–—−‐‑‒"
#: What stands in a cell for want of a value.
NOTHING = {"", "~", *_DASHES, "--", "---", "?", "nan", "null", "none", "n/a", "na", "#n/a"}
_NO_NAME = re.compile(f"[{_DASHES} ]+|[~?]|NaN|nan|NULL|null|#?N/A|n/a")
_BLOCK_ROWS, _BLOCK_CELLS = 20_000, 400_000
# How VizieR begins one.
_NEXT_TABLE = ("#Table", "#RESOURCE")
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]+")
LONGEST_NAME = 200


def blocks(layout: Layout, records: Iterator[Record], remarks: Remarks) -> Iterator[Block]:
    """The rows of the file's first table."""
    sifter = _Sifter(layout, remarks)
    if not isinstance(records, TextRows):
        yield from sifter.blocks(records)
        if isinstance(records, Prepared):
            yield from records.blocks
        return
    yield from sifter.blocks(records.ahead)
    clean = CleanBlocks(layout, records) if layout.has_position else None
    while not sifter.has_ended:
        batch = records.batch()
        if not batch.lines:
            return
        if clean and (block := clean.read(batch, records.number)):
            records.number += len(batch.lines)
            yield block
        else:
            yield from sifter.blocks(records.cut(batch.lines))


@dataclass
class _Sifter:
    """The careful way, which tells rows from rules, comments and scraps one by one."""

    layout: Layout
    remarks: Remarks
    has_ended: bool = False

    def blocks(self, records: Iterable[Record]) -> Iterator[Block]:
        rows = self._whole_rows(records)
        # Wide tables come in shorter blocks, so that memory stays the same.
        count = max(min(_BLOCK_ROWS, _BLOCK_CELLS // len(self.layout.headings)), 1)
        while block := list(islice(rows, count)):
            lines, cells = zip(*block, strict=True)
            yield Block(lines, dict(enumerate(zip(*cells, strict=True))), {})

    def _whole_rows(self, records: Iterable[Record]) -> Iterator[Record]:
        """Each with a cell for every heading."""
        layout, remarks = self.layout, self.remarks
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
                self.has_ended = True
                return
            if text.startswith("#") and layout.has_position:
                self._heed_comment(line, " ".join(cells)[:500])
            if is_rule(text) or _is_comment(text, len(cells), width):
                continue
            if len(cells) <= last_angle or "".join(cells[width:]).strip():
                shortened = shown(" ".join(cells)[:100])
                remarks.add(line, f'it has {len(cells)} of {width} fields: "{shortened}"')
                continue
            yield line, [*cells[:width], *[""] * (width - len(cells))]

    def _heed_comment(self, line: int, text: str) -> None:
        if not re.search(r"(?i)quino|epoch|[bj] ?\d{4}|fk4|1950", text):
            return
        said = statements.in_text(text.replace(" 1950.0", " B1950")).equinoxes
        if said and self.layout.frame not in (*said, "galactic"):
            self.remarks.add(
                line,
                f"it speaks of {statements.name_of(said[0])}, but the table is read as "
                f"{statements.name_of(self.layout.frame)}. If that is wrong, give its --equinox",
                skipped=False,
            )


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


def texts(cells: Sequence[str]) -> list[str]:
    """As one line of printable text each. A dash, or the like, is no text."""
    if _are_tidy(cells):
        return list(cells)
    tidy = (" ".join(_UNPRINTABLE.sub(" ", cell).split())[:LONGEST_NAME] for cell in cells)
    # The apostrophe is the guard that our own CSV puts before what looks like a formula.
    return [
        "" if _NO_NAME.fullmatch(text) else text[1:] if re.match(r"'[=+@-]", text) else text
        for text in tidy
    ]


def _are_tidy(cells: Sequence[str]) -> bool:
    """Told from all at once, which is many times faster than tidying each."""
    joined = f"|{'|'.join(cells)}|"
    if not joined.isprintable() or max(map(len, cells), default=0) >= LONGEST_NAME:
        return False
    if " " in joined and any(gap in joined for gap in ("  ", "| ", " |")):
        return False
    starts = (*_DASHES, *"'~?#", "NaN", "nan", "NULL", "null", "N/A", "n/a")
    return not any(start[0] in joined and f"|{start}" in joined for start in starts)
