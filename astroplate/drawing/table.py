"""A table of measurements: the other thing that a command can make."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from os import PathLike
from typing import TYPE_CHECKING, TypeAlias, Unpack

if TYPE_CHECKING:
    from ..options.output import OutputOptions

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

    def texts(self, minus: str = "-") -> list[list[str]]:
        """The rows as they are printed."""

        def text(column: str, cell: Cell) -> str:
            if cell is None or isinstance(cell, str):
                return cell or minus
            digits = f"{cell:z.3f}" if column.endswith("_mm") else f"{round(cell, 4):z.10g}"
            return digits.replace("-", minus)

        return [[text(column, row[column]) for column in self.columns] for row in self.rows]

    def save(self, path: str | PathLike[str], **options: Unpack["OutputOptions"]) -> None:
        """Write a .txt, .csv, .json, .pdf or .png file, whole or not at all."""
        from ..export import Output, save_table

        save_table(self, path, Output.checked(**options))

    def __str__(self) -> str:
        from ..export.tables import to_text

        return to_text(self)

    def __repr__(self) -> str:
        return f"<Table of {len(self.rows)} rows>"
