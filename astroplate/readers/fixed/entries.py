"""What the readers of lists share: from the entries that they found to a catalogue."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import chain

from ...errors import InputError
from ..catalogue import Catalogue, from_table
from ..cells.sheet import Record, Sheet
from ..meanings.interpret import interpret
from ..objects.rows import Remarks
from ..options import HintOptions

MOVES = "moves across the sky, and only fixed objects are read"


def from_entries(
    file: str,
    kind: str,
    headings: Sequence[str],
    entries: Sequence[Record],
    remarks: Remarks,
    hints: HintOptions,
) -> Catalogue:
    """`remarks` are the reader's own, on what did not become an entry."""
    if not entries:
        if not remarks.lines:
            raise InputError(f"{file} is a list without objects. Add some, and save it again.")
        line, problem = min(remarks.lines)
        raise InputError(f"{file} has no object that can be drawn. Line {line} {problem}.")
    records: Iterable[Record] = chain([(0, headings)], entries)
    table = interpret(file, Sheet(kind, iter(records)), hints)
    found = from_table(file, table, hints)
    later = found.remarks
    return replace(
        found,
        remarks=replace(
            later,
            lines=[*remarks.lines, *later.lines],
            skipped=remarks.skipped + later.skipped,
            count=remarks.count + later.count,
        ),
    )
