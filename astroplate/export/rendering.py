"""From a drawing, a kit or a table to the bytes of its files."""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from ..drawing.book import Book, Leaf
from ..drawing.kit import Kit
from ..drawing.model import Drawing
from ..drawing.pages.pagination import bare_paper, drawing_area, paginate
from ..drawing.pages.typesetting import table_sheets
from ..drawing.table import Table
from ..errors import InputError, counted, note
from ..lazy import LOADING
from ..progress import progress
from .formats import FORMATS, format_of
from .output import Output, Rendered, names_like


def render_drawing(drawing: Drawing, target: Path, output: Output) -> Rendered:
    form, drawing = format_of(target), drawing.printed(output.options.paper, output.options.bleed)
    if form.solid or output.options.cut:
        return _for_machines(drawing, target, output)
    if drawing.sheet and form.poster:
        page = form.poster.load()(drawing, output)
        return Rendered({target: page}, f"1 page of {drawing.size_text}")
    if form.book and (paper := bare_paper(drawing, output.paper)):
        on_paper = output._replace(options=output.options.with_checked(paper=paper))
        book = Book(drawing.title, drawing.name, lambda _: [lambda: Leaf(drawing)])
        paged = render_book(book, target, on_paper)
        return paged._replace(summary=f"{drawing.size_text}, {paged.summary}")
    if form.flat is None:
        paged = _on_paper([[drawing]], drawing.title, target, output)
        return paged._replace(summary=f"{drawing.size_text}, {paged.summary}")
    resolution = f" at {output.options.dpi:g} dpi" if form.option == "dpi" else ""
    return Rendered({target: form.flat.load()(drawing, output)}, drawing.size_text + resolution)


def render_kit(kit: Kit, target: Path, output: Output) -> Rendered:
    form = format_of(target)
    if form.model:
        if kit.working_model is None or output.options.cut:
            raise InputError("Only an astrolabe without --cut can be an .html page. Write a .pdf.")
        page = form.model.load()(kit.working_model(), output)
        return Rendered({target: page}, f"one page of {len(page) / 1000:.0f} kB")
    if form.solid or output.options.cut:
        return _for_machines(kit, target, output)
    if form.pages:
        return _on_paper(kit.sections(drawing_area(output.paper)), kit.title, target, output)
    note("This is a picture of the instrument. For its parts, write a .pdf or a folder/.")
    return render_drawing(kit.picture(), target, output)


def render_parts(kit: Kit, folder: Path, output: Output) -> Rendered:
    """An SVG for each part, or with `cut` for each sheet."""
    if output.options.cut:
        return _for_machines(kit, folder / "sheet.svg", output, in_folder=True)
    files: dict[Path, bytes] = {}
    for name, part in kit.parts.items():
        files |= render_drawing(part, folder / f"{name}.svg", output).files
    return Rendered(files, counted(len(files), "part"), rf"({names_like(kit.parts)})\.svg")


def render_book(book: Book, target: Path, output: Output) -> Rendered:
    """One file if the format has pages or the book has only one, and else a file for each."""
    form, paper = format_of(target), output.paper
    leaves = book.leaves(paper)
    summary = counted(len(leaves), "page")
    if form.book:
        document = form.book.load()(_drawn(leaves), book.title, output)
        return Rendered(
            {target: document}, f"{summary} of {paper.width_mm:g} x {paper.height_mm:g} mm"
        )
    files: dict[Path, bytes] = {}
    for number, leaf in enumerate(_drawn(leaves), 1):
        numbered = target.with_stem(f"{target.stem}-{number:0{len(str(len(leaves)))}}")
        files |= render_drawing(leaf.drawing, numbered if leaves[1:] else target, output).files
    return Rendered(
        files,
        summary,
        rf"{re.escape(target.stem)}-\d+{re.escape(target.suffix)}" if leaves[1:] else "",
    )


def _drawn(leaves: Sequence[Callable[[], Leaf]]) -> Iterator[Leaf]:
    with progress(f"Drawing {counted(len(leaves), 'page')}", len(leaves)) as report:
        for done, draw in enumerate(leaves, 1):
            yield draw()
            report(done)


def render_table(table: Table, target: Path, output: Output) -> Rendered:
    form = format_of(target)
    if form.rows:
        return Rendered({target: form.rows.load()(table).encode()}, f"{len(table.rows)} rows")
    if form.pages:
        sheets = table_sheets(table, drawing_area(output.paper).height)
        return _on_paper([sheets], table.heading[0], target, output)
    return render_drawing(table_sheets(table, math.inf)[0], target, output)


def note_unused(
    output: Output, suffix: str, *, kit: bool = False, poster: bool = False, book: bool = False
) -> None:
    """Tell of each option that was set and has no bearing on this format."""
    options, form = output.options, FORMATS[suffix.lower()]
    solid = form.solid is not None
    cut = options.cut and not solid
    applies = {
        "text": (
            (bool(form.flat or form.pages or solid), "a drawing")
            if options.text == "stroke"
            else (form.option == "text", "a .svg file")
        ),
        "paper": (
            poster or book or (form.option == "paper" and not cut),
            "a .pdf file for print" if cut else "a .pdf file",
        ),
        "bleed": (poster, "--poster"),
        "dpi": (form.option == "dpi", "a .png file"),
        "theme": (not cut and not solid, "a file for print"),
        "cut": (not solid, "a flat file"),
        "kerf": (cut, "--cut"),
        "sheet": (cut and kit, "a whole kit with --cut"),
        "thickness": (cut or solid, "--cut, .stl and .3mf"),
        "nozzle": (solid, ".stl and .3mf"),
        "bed": (solid, ".stl and .3mf"),
        "clearance": (cut or solid, "--cut, .stl and .3mf"),
    }
    for name, (used, where) in applies.items():
        # Every format has outlines, and machines are given plain ink.
        flags = options.changed(name) if name in ("text", "theme") else options.given(name)
        if flags and not used:
            flag = f"--text {options.text}" if name == "text" else flags[0]
            note(f"{flag} applies only to {where}, and changed nothing here.")


def _for_machines(
    made: Drawing | Kit, target: Path, output: Output, *, in_folder: bool = False
) -> Rendered:
    # It needs shapely, which is slow to load.
    with LOADING:
        from .machines import files

    if format_of(target).solid:
        return files.solids(made, target, output)
    if isinstance(made, Kit):
        return files.cut_kit(made, target, output, "" if in_folder else f"{target.stem}-")
    return files.cut_part(made, target, output)


def _on_paper(
    sections: Sequence[Sequence[Drawing]], title: str, target: Path, output: Output
) -> Rendered:
    paper, write = output.paper, format_of(target).pages
    assert write
    pages = paginate(sections, paper, output.words)
    if output.theme.is_dark and any(page.on_film for page in pages):
        note(
            "A dark theme's pale ink cannot be printed on transparency. "
            "To build it, use --theme ink or parchment."
        )
    if tiled := dict.fromkeys(page.placements[0].drawing.name for page in pages if page.marks):
        note(
            f"Too large for the paper, and tiled at true size: {', '.join(tiled)}. "
            "Join the sheets on their crosses, or choose a larger --paper."
        )
    size = f"{paper.width_mm:g} x {paper.height_mm:g} mm"
    return Rendered(
        {target: write.load()(pages, title, output)}, f"{counted(len(pages), 'page')} of {size}"
    )
