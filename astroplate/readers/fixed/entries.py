"""What the readers of lists share: from the entries that they found to a catalogue."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain

from ...errors import InputError
from ..account.remarks import Remarks
from ..catalogue import Catalogue, from_sheet
from ..cells.sheet import Record, Sheet
from ..options import HintOptions

MOVES = "moves across the sky, and only fixed objects are read"


def content(lines: Iterable[str], comment_marks: str) -> Iterator[tuple[int, str]]:
    """The lines that are neither blank nor comments, with their numbers."""
    for number, line in enumerate(lines, 1):
        if (text := line.strip()) and text[0] not in comment_marks:
            yield number, text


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
        raise InputError(f"{file} has no object that can be drawn. {remarks.first_fault()}")
    return from_sheet(file, Sheet(kind, chain([(0, headings)], entries)), hints, remarks)
