"""Writers, one for each format. They know no astronomy, and load only when they are used.

Each `save_` function returns a few words on what it wrote.
"""

import math
import os
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from ..errors import InputError, note
from ..options import defaults, values
from ..options import output as output_options
from ..options.output import DEFAULT_PAPER, Paper
from ..options.values import Value
from .files import checked_folder, checked_output, is_folder, write_whole

if TYPE_CHECKING:
    from ..drawing.kit import Kit
    from ..drawing.model import Drawing
    from ..drawing.table import Table
    from ..drawing.theme import Theme

DRAWING_SUFFIXES = (".svg", ".pdf", ".png")
LISTING_SUFFIXES = (".txt", ".csv", ".json")
TABLE_SUFFIXES = (*LISTING_SUFFIXES, ".pdf", ".png")


class Output(NamedTuple):
    live_text: bool
    theme: "Theme"
    paper: Paper | None
    dpi: float | None

    @staticmethod
    def checked(
        *,
        text: str = "outline",
        theme: str | os.PathLike[str] = "ink",
        paper: str | None = None,
        dpi: Value | None = None,
    ) -> "Output":
        from ..drawing.theme import load_theme

        return Output(
            values.choice("--text", text, ("outline", "live")) == "live",
            load_theme(theme),
            None if paper is None else output_options.paper(paper),
            None if dpi is None else values.dpi(dpi),
        )

    def note_unused(self, suffix: str) -> None:
        only_for = {"--text live": (self.live_text, ".svg"), "--paper": (self.paper, ".pdf")}
        for flag, (given, own_suffix) in (only_for | {"--dpi": (self.dpi, ".png")}).items():
            if given and suffix != own_suffix:
                note(f"{flag} applies only to a {own_suffix} file, and changed nothing here.")


def size_of(drawing: "Drawing") -> str:
    return f"{drawing.width_mm:g} x {drawing.height_mm:g} mm"


def save_drawing(drawing: "Drawing", path: str | os.PathLike[str], output: Output) -> str:
    target = checked_output(path, DRAWING_SUFFIXES)
    suffix, size = target.suffix.lower(), size_of(drawing)
    if suffix == ".pdf":
        return f"{size}, {_save_pages([[drawing]], drawing.title, target, output)}"
    output.note_unused(suffix)
    if suffix == ".png":
        from .png import to_png

        dpi = output.dpi or defaults.DPI
        write_whole({target: to_png(drawing, output, dpi)})
        return f"{size} at {dpi:g} dpi"
    from .svg import to_svg

    write_whole({target: to_svg(drawing, output).encode()})
    return size


def check_kit_output(path: str | os.PathLike[str]) -> Path:
    if is_folder(path):
        return checked_folder(path)
    if not Path(path).suffix:
        raise InputError(
            f"Cannot write {path}: it has no suffix. End the name in .pdf, or in / for a folder."
        )
    return checked_output(path, DRAWING_SUFFIXES)


def save_kit(kit: "Kit", path: str | os.PathLike[str], output: Output) -> str:
    from ..drawing.pages import drawing_area

    target = check_kit_output(path)
    if is_folder(path):
        from .svg import to_svg

        output.note_unused(".svg")
        files = {
            target / f"{name}.svg": to_svg(part, output).encode()
            for name, part in kit.parts.items()
        }
        for file in files if target.exists() else ():
            checked_output(file, DRAWING_SUFFIXES)
        write_whole(files)
        return ", ".join(file.name for file in files)
    if target.suffix.lower() != ".pdf":
        note("This is a picture of the instrument. For its parts, write a .pdf or a folder/.")
        return save_drawing(kit.picture(), target, output)
    sections = kit.sections(drawing_area(output.paper or DEFAULT_PAPER))
    return _save_pages(sections, kit.title, target, output)


def save_table(table: "Table", path: str | os.PathLike[str], output: Output) -> str:
    from .tables import to_csv, to_json, to_text

    target = checked_output(path, TABLE_SUFFIXES)
    suffix = target.suffix.lower()
    if write := {".txt": to_text, ".csv": to_csv, ".json": to_json}.get(suffix):
        output.note_unused(suffix)
        write_whole({target: write(table).encode()})
        return f"{len(table.rows)} rows"
    from ..drawing.pages import drawing_area
    from ..drawing.typesetting import table_sheets

    if suffix == ".png":
        return save_drawing(table_sheets(table, math.inf)[0], target, output)
    sheets = table_sheets(table, drawing_area(output.paper or DEFAULT_PAPER).height)
    return _save_pages([sheets], table.heading[0], target, output)


def _save_pages(
    sections: Sequence[Sequence["Drawing"]], title: str, target: Path, output: Output
) -> str:
    from ..drawing.pages import paginate
    from .pdf import to_pdf

    output.note_unused(".pdf")
    paper = output.paper or DEFAULT_PAPER
    pages = paginate(sections, paper)
    if output.theme.is_dark and any(page.on_film for page in pages):
        note(
            "A dark theme's pale ink cannot be printed on transparency. To build it, use --theme "
            "ink or parchment."
        )
    if tiled := dict.fromkeys(page.placements[0].drawing.name for page in pages if page.marks):
        note(
            f"Too large for the paper, and tiled at true size: {', '.join(tiled)}. "
            "Join the sheets on their crosses, or choose a larger --paper."
        )
    write_whole({target: to_pdf(pages, title, output.theme)})
    count = "1 page" if len(pages) == 1 else f"{len(pages)} pages"
    return f"{count} of {paper.width_mm:g} x {paper.height_mm:g} mm"
