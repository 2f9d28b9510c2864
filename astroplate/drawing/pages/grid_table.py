"""A small table of figures, to stand among running text."""

from collections.abc import Sequence

import numpy as np

from ...geometry import Arcs
from ..lettering.text import Label, TextStyle
from ..model import Drawing, Frame
from ..move import Move
from ..shapes import Shape, Strokes

FIGURE = TextStyle("caption", 1.9)
_ROW_MM, _AIR_MM = 4.2, 2.0


def grid_table(
    rows: Sequence[Sequence[Label]], width_mm: float, name: str, *, leftwards: bool = False
) -> list[Drawing]:
    """The first row and column are heads. On narrow paper its columns are dealt into several."""
    widths_mm = [
        max(cell.width_mm for cell in column) + _AIR_MM for column in zip(*rows, strict=True)
    ]
    count = len(widths_mm) - 1
    pieces = next(
        n
        for n in range(1, count + 1)
        if widths_mm[0] + -(-count // n) * max(widths_mm[1:]) <= width_mm or n == count
    )
    return [
        _ruled(
            [[row[0], *(row[c] for c in columns)] for row in rows],
            widths_mm[0],
            width_mm,
            name,
            leftwards=leftwards,
        )
        for columns in np.array_split(np.arange(1, count + 1), pieces)
    ]


def _ruled(
    rows: Sequence[Sequence[Label]], head_mm: float, width_mm: float, name: str, *, leftwards: bool
) -> Drawing:
    pitch_mm = (width_mm - head_mm) / (len(rows[0]) - 1)
    across_mm = [head_mm / 2, *(head_mm + (n + 0.5) * pitch_mm for n in range(len(rows[0]) - 1))]
    cells: list[Shape] = [
        cell.placed(Move(complex(width_mm - x_mm if leftwards else x_mm, -(index + 0.5) * _ROW_MM)))
        for index, row in enumerate(rows)
        for x_mm, cell in zip(across_mm, row, strict=True)
    ]
    heights = -1j * _ROW_MM * np.array([0, 1, len(rows)])
    rules = Strokes(Arcs.segments(heights, heights + width_mm), "minor-tick")
    return Drawing(
        {"table": [rules, *cells]}, Frame(0, -len(rows) * _ROW_MM, width_mm, 0), name=name
    )
