"""What this stage gives to the next."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple, TypeAlias

#: A row's line number and cells.
Record: TypeAlias = tuple[int, Sequence[str]]


class Sheet(NamedTuple):
    #: Such as "table with commas".
    kind: str
    #: The header, or in a table without one the first row, and all that follows.
    records: Iterator[Record]
    #: The lines above.
    preamble: str = ""
