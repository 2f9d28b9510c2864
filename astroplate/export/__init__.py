"""Writers, one for each format. They know no astronomy."""

from os import PathLike
from typing import TYPE_CHECKING

from .files import checked_output, write_whole

if TYPE_CHECKING:
    from ..drawing.model import Drawing
    from ..drawing.table import Table

DRAWING_SUFFIXES = (".svg",)
TABLE_SUFFIXES = (".txt", ".csv", ".json")
TEXT_MODES = ("outline", "live")


def save_drawing(drawing: "Drawing", path: str | PathLike[str], *, text: str) -> None:
    from .svg import to_svg

    write_whole(checked_output(path, DRAWING_SUFFIXES), to_svg(drawing, text).encode())


def save_table(table: "Table", path: str | PathLike[str]) -> None:
    from .tables import to_csv, to_json, to_text

    target = checked_output(path, TABLE_SUFFIXES)
    write = {".txt": to_text, ".csv": to_csv, ".json": to_json}[target.suffix.lower()]
    write_whole(target, write(table).encode())
