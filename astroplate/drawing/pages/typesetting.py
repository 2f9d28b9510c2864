"""Running text and tables as drawings."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from ...language.script import RIGHT_MARK
from ..lettering.text import Label, TextStyle, flush_left, flush_right, least_pitch_em, wrapped
from ..model import Drawing, Frame
from ..move import Move
from ..shapes import Shape
from ..table import Table

HEADING = TextStyle("sign", 3.0, tracking_em=0.02)
BODY = TextStyle("caption", 2.3)
_CELL = TextStyle("caption", 1.75)
_LEADING = 1.95


def paragraph(
    text: str, style: TextStyle, corner: complex, width_mm: float
) -> tuple[list[Label], float]:
    """Lines hanging from their upper left corner, and the height at which they end.

    Text that runs to the left stands against the right side.
    """
    lines = wrapped(text, style, width_mm).split("\n")
    pitch_mm, leftwards = _LEADING * style.height_mm, lines[0].startswith(RIGHT_MARK)
    if not text.isascii():
        shaped = [style.shaped(line) for line in lines]
        # Any line may lie under any other, the next paragraph's too.
        pitch_mm = max(pitch_mm, least_pitch_em([*shaped, *shaped[:1]]) * style.em_mm)
    flush, start = (flush_right, corner + width_mm) if leftwards else (flush_left, corner)
    labels = [
        flush(Label(line, style), start - 1j * (row + 0.5) * pitch_mm)
        for row, line in enumerate(lines)
    ]
    return labels, corner.imag - len(lines) * pitch_mm


def right_to_left(shapes: Iterable[Shape], middle_mm: float = 0.0) -> list[Shape]:
    """Level lettering and its lines, with left and right exchanged about an upright line."""
    return [
        replace(shape, at=2 * middle_mm - shape.at.conjugate())
        if isinstance(shape, Label)
        else shape.placed(Move(2 * middle_mm, mirror=True))
        for shape in shapes
    ]


def table_sheets(table: Table, most_height_mm: float) -> list[Drawing]:
    """The table in as many pieces as the height calls for, each under its own column heads."""
    heads = [Label(name.replace("_", "\n"), _CELL._replace(italic=True)) for name in table.columns]
    rows = [[Label(text, _CELL) for text in row] for row in table.texts(minus="−")]
    widths_mm = [
        max(cell.width_mm for cell in column) + 3 for column in zip(heads, *rows, strict=True)
    ]
    pitch_mm, width_mm = _LEADING * _CELL.height_mm, sum(widths_mm)

    def line(cells: Sequence[Label], y_mm: float) -> list[Label]:
        return [
            cell.moved(complex(sum(widths_mm[: index + 1]) - cell.width_mm / 2, y_mm))
            for index, cell in enumerate(cells)
        ]

    labels: list[Label] = []
    y_mm = 0.0
    for index, text in enumerate(table.heading):
        lines, y_mm = paragraph(text, _CELL if index else BODY, 1j * y_mm, width_mm)
        labels += lines
    sheets: list[Drawing] = []
    while rows or not sheets:
        labels += line(heads, y_mm - 2 * pitch_mm)
        y_mm -= 4 * pitch_mm
        while rows and pitch_mm - y_mm < most_height_mm:
            labels += line(rows.pop(0), y_mm - pitch_mm / 2)
            y_mm -= pitch_mm
        sheets.append(
            Drawing({"table": labels}, Frame(0, y_mm, width_mm, 0), table.heading[0], "table")
        )
        labels, y_mm = [], 0.0
    return sheets
