"""Writers, one for each format. They know no astronomy, and load only when they are used.

Each `save_` function returns a few words on what it wrote.
"""

import math
import os
from collections.abc import Mapping, Sequence
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, Unpack

from ..errors import InputError, note
from ..language.words import load_words
from ..options import defaults, values
from ..options import output as output_options
from ..options.output import DEFAULT_PAPER, OutputOptions, Paper, Workshop
from .targets import checked_folder, checked_output, is_folder, write_whole

if TYPE_CHECKING:
    from ..drawing.kit import Kit
    from ..drawing.model import Drawing
    from ..drawing.table import Table
    from ..drawing.theme import Theme

MESH_SUFFIXES = (".stl", ".3mf")
DRAWING_SUFFIXES = (".svg", ".pdf", ".png", ".dxf", *MESH_SUFFIXES)
LISTING_SUFFIXES = (".txt", ".csv", ".json")
TABLE_SUFFIXES = (*LISTING_SUFFIXES, ".pdf", ".png")


class Output(NamedTuple):
    live_text: bool
    theme: "Theme"
    paper: Paper | None
    dpi: float | None
    cut: bool
    shop: Workshop
    #: The keywords that were set to something other than the usual.
    given: frozenset[str]

    @staticmethod
    def checked(**options: Unpack[OutputOptions]) -> "Output":
        from ..drawing.theme import load_theme

        values.refuse_unknown(options, OutputOptions)
        paper, dpi = options.get("paper"), options.get("dpi")
        usual = {"text": "outline", "theme": "ink", "cut": False}
        return Output(
            values.choice("--text", options.get("text", "outline"), ("outline", "live")) == "live",
            load_theme(options.get("theme", "ink")),
            None if paper is None else output_options.paper(paper),
            None if dpi is None else values.dpi(dpi),
            bool(options.get("cut")),
            Workshop.checked(options),
            frozenset(name for name, value in options.items() if value != usual.get(name)),
        )

    def note_unused(self, suffix: str, *, kit: bool = False) -> None:
        solid = suffix in MESH_SUFFIXES
        cut = self.cut and not solid
        applies = {
            "text": (suffix == ".svg", "a .svg file"),
            "paper": (suffix == ".pdf" and not cut, "a .pdf file" + " for print" * cut),
            "dpi": (suffix == ".png", "a .png file"),
            "theme": (not cut and not solid, "a file for print"),
            "cut": (not solid, "a flat file"),
            "kerf": (cut, "--cut"),
            "sheet": (cut and kit, "a whole kit with --cut"),
            "thickness": (cut or solid, "--cut, .stl and .3mf"),
            "clearance": (cut or solid, "--cut, .stl and .3mf"),
        }
        for name, (used, where) in applies.items():
            if name in self.given and not used:
                flag = "--text live" if name == "text" else f"--{name}"
                note(f"{flag} applies only to {where}, and changed nothing here.")


def size_of(drawing: "Drawing") -> str:
    return f"{drawing.width_mm:g} x {drawing.height_mm:g} mm"


def check_drawing_output(path: str | os.PathLike[str], also: Sequence[str] = ()) -> Path:
    target = checked_output(path, (*DRAWING_SUFFIXES, *also))
    needed = {".dxf": "ezdxf", **dict.fromkeys(MESH_SUFFIXES, "manifold3d")}.get(
        target.suffix.lower()
    )
    if needed and not find_spec(needed):
        raise InputError(
            f"A {target.suffix} file needs {needed}. Install it with: pip install "
            f"'astroplate[workshop]'"
        )
    return target


def as_written(drawing: "Drawing", output: Output) -> tuple["Drawing", Output]:
    """With `cut`, the drawing for a cutter takes the place of the one for print."""
    if not output.cut:
        return drawing, output
    from .making import cut_part

    return cut_part(drawing, output)


def encoded(drawing: "Drawing", suffix: str, output: Output) -> bytes:
    """The drawing as it stands, in a flat format."""
    if suffix == ".png":
        from .png import to_png

        return to_png(drawing, output, output.dpi or defaults.DPI)
    if suffix == ".dxf":
        from .dxf import to_dxf

        return to_dxf(drawing, output.theme)
    if suffix == ".pdf":
        from .pdf import to_bare_pdf

        return to_bare_pdf([drawing], output.theme)
    from .svg import to_svg

    return to_svg(drawing, output).encode()


def save_drawing(drawing: "Drawing", path: str | os.PathLike[str], output: Output) -> str:
    target = check_drawing_output(path)
    suffix = target.suffix.lower()
    output.note_unused(suffix)
    if suffix in MESH_SUFFIXES:
        from .making import mesh_files

        files = mesh_files(drawing, target, output)
        names = _save_several(files)
        return f"a solid, {output.shop.thickness_mm:g} mm thick" if len(files) == 1 else names
    if suffix == ".pdf" and not output.cut:
        return f"{size_of(drawing)}, {_save_pages([[drawing]], drawing.title, target, output)}"
    drawing, output = as_written(drawing, output)
    write_whole({target: encoded(drawing, suffix, output)})
    return size_of(drawing) + f" at {output.dpi or defaults.DPI:g} dpi" * (suffix == ".png")


def check_kit_output(path: str | os.PathLike[str]) -> Path:
    if is_folder(path):
        return checked_folder(path)
    if not Path(path).suffix:
        raise InputError(
            f"Cannot write {path}: it has no suffix. End the name in .pdf, or in / for a folder."
        )
    return check_drawing_output(path, [".html"])


def save_kit(kit: "Kit", path: str | os.PathLike[str], output: Output) -> str:
    from ..drawing.pages import drawing_area

    target = check_kit_output(path)
    suffix = ".svg" if is_folder(path) else target.suffix.lower()
    if suffix == ".html":
        return _save_page(kit, target, output)
    if not (output.cut or is_folder(path) or suffix in (".pdf", *MESH_SUFFIXES)):
        note("This is a picture of the instrument. For its parts, write a .pdf or a folder/.")
        return save_drawing(kit.picture(), target, output)
    output.note_unused(suffix, kit=True)
    if suffix in MESH_SUFFIXES:
        from .making import mesh_files

        return _save_several(mesh_files(kit, target, output))
    if output.cut:
        from .making import cut_sheets, sheet_files

        sheets, output = cut_sheets(kit, output)
        names = _save_several(
            sheet_files(sheets, target / "sheet.svg" if is_folder(path) else target, output)
        )
        return (
            f"{len(sheets)} sheet{'s' * (len(sheets) > 1)} of {size_of(sheets[0])}"
            + f": {names}" * (names != target.name)
        )
    if is_folder(path):
        return _save_several(
            {
                target / f"{name}.svg": encoded(part, suffix, output)
                for name, part in kit.parts.items()
            }
        )
    sections = kit.sections(drawing_area(output.paper or DEFAULT_PAPER))
    return _save_pages(sections, kit.title, target, output)


def _save_page(kit: "Kit", target: Path, output: Output) -> str:
    from .html import to_html

    if kit.working_model is None or output.cut:
        raise InputError("Only an astrolabe without --cut can be an .html page. Write a .pdf.")
    output.note_unused(".html")
    page = to_html(kit.working_model(), output._replace(live_text=False)).encode()
    write_whole({target: page})
    return f"one page of {len(page) / 1000:.0f} kB"


def _save_several(files: Mapping[Path, bytes]) -> str:
    for file in files:
        if file.parent.exists():
            checked_output(file, DRAWING_SUFFIXES)
    write_whole(files)
    return ", ".join(file.name for file in files)


def save_table(table: "Table", path: str | os.PathLike[str], output: Output) -> str:
    from .table_text import to_csv, to_json, to_text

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
    output.note_unused(suffix)
    sheets = table_sheets(table, drawing_area(output.paper or DEFAULT_PAPER).height)
    return _save_pages([sheets], table.heading[0], target, output)


def _save_pages(
    sections: Sequence[Sequence["Drawing"]], title: str, target: Path, output: Output
) -> str:
    from ..drawing.pages import paginate
    from .pdf import to_pdf

    paper = output.paper or DEFAULT_PAPER
    pages = paginate(sections, paper, load_words("en"))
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
