"""A table of measurements: the other thing that a command can make."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

from numpy.typing import NDArray

Cell: TypeAlias = float | str | None


class ColumnRows(Sequence[Mapping[str, Cell]]):
    """The rows of a long table, made from its columns only as they are asked for."""

    def __init__(self, columns: Mapping[str, NDArray[Any]]) -> None:
        self._columns = columns

    def __len__(self) -> int:
        return len(next(iter(self._columns.values())))

    def __getitem__(self, index: Any) -> Any:
        if isinstance(index, slice):
            return list(self._rows(index))
        row = range(len(self))[index]
        return next(self._rows(slice(row, row + 1)))

    def __iter__(self) -> Iterator[Mapping[str, Cell]]:
        for start in range(0, len(self), 10_000):
            yield from self._rows(slice(start, start + 10_000))

    def _rows(self, rows: slice) -> Iterator[dict[str, Cell]]:
        lists = [_cells(values[rows]) for values in self._columns.values()]
        return (dict(zip(self._columns, row, strict=True)) for row in zip(*lists, strict=True))


def _cells(values: NDArray[Any]) -> list[Cell]:
    if values.dtype.kind != "f":
        return list(values.tolist())
    return [value if value == value else None for value in (values + 0.0).tolist()]


@dataclass(frozen=True, repr=False)
class Table:
    """Rows with named columns."""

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

    def __repr__(self) -> str:
        return f"<Table of {len(self.rows)} rows>"
