"""A table of measurements: the other thing that a command can make."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from os import PathLike
from typing import TypeAlias

Cell: TypeAlias = float | str | None


@dataclass(frozen=True, repr=False)
class Table:
    """Rows with named columns. `str` gives it as aligned text."""

    #: Lines that say what the table is and how to read it.
    heading: Sequence[str]
    #: The values that the table was made from.
    settings: Mapping[str, Cell]
    columns: Sequence[str]
    #: None stands where a value does not exist, such as the radius of a line.
    rows: Sequence[Mapping[str, Cell]]

    def save(self, path: str | PathLike[str]) -> None:
        """Write a .txt, .csv or .json file, whole or not at all."""
        from ..export import save_table

        save_table(self, path)

    def __str__(self) -> str:
        from ..export.tables import to_text

        return to_text(self)

    def __repr__(self) -> str:
        return f"<Table of {len(self.rows)} rows>"
