"""Checking where a result is to go, and putting it there.

Each `save_` function returns what it wrote.
"""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import wraps
from pathlib import Path
from typing import TypeVar

from ..drawing.book import Book
from ..drawing.kit import Kit
from ..drawing.model import Drawing
from ..drawing.table import Table
from ..errors import InputError, note
from ..language.script import lettering_in
from ..options.inputs import refuse_input
from ..options.machine import Machine
from .formats import FOR_BOOKS, FOR_DRAWINGS, FOR_KITS, FOR_TABLES, FORMATS, format_of
from .output import Output, Rendered
from .rendering import (
    note_unused,
    render_book,
    render_drawing,
    render_kit,
    render_parts,
    render_table,
)
from .whole_files import checked_folder, checked_output, is_folder, write_whole

Made = TypeVar("Made")


def file_target(path: str, suffixes: Sequence[str]) -> Path:
    target = checked_output(path, suffixes)
    format_of(target)
    return target


def file_or_folder(path: str, suffixes: Sequence[str]) -> Path:
    if is_folder(path):
        return checked_folder(path)
    if not Path(path).suffix:
        raise InputError(
            f"Cannot write {path}: it has no suffix. End the name in .pdf, or in / for a folder."
        )
    return file_target(path, suffixes)


def machine_for(path: str | None, output: Output) -> Machine | None:
    """None unless the file is for a machine."""
    form, shop = FORMATS.get(Path(path or "").suffix.lower()), output.options
    solid = bool(form and form.solid) and not is_folder(path or "")
    if not (solid or shop.cut):
        return None
    return Machine(solid, shop.thickness, shop.clearance, nozzle_mm=shop.nozzle if solid else 0.0)


def _lettered(
    save: Callable[[Made, str, Output], Rendered],
) -> Callable[[Made, str, Output], Rendered]:
    """Pages and pictures are drawn only now, in the language that the rest was."""

    @wraps(save)
    def in_its_language(made: Made, path: str, output: Output) -> Rendered:
        with lettering_in(output.words.code):
            return save(made, path, output)

    return in_its_language


@_lettered
def save_drawing(drawing: Drawing, path: str, output: Output) -> Rendered:
    target = file_target(path, FOR_DRAWINGS)
    note_unused(output, target.suffix, poster=drawing.sheet is not None)
    return _written(render_drawing(drawing, target, output), output)


@_lettered
def save_kit(kit: Kit, path: str, output: Output) -> Rendered:
    target = file_or_folder(path, FOR_KITS)
    has_guide = bool(kit.usage and machine_for(path, output))
    note_unused(output, ".svg" if is_folder(path) else target.suffix, kit=True, book=has_guide)
    render = render_parts if is_folder(path) else render_kit
    return _written(render(kit, target, output), output)


@_lettered
def save_book(book: Book, path: str, output: Output) -> Rendered:
    target = file_or_folder(path, FOR_BOOKS)
    if is_folder(path):
        target /= f"{book.name}.svg"
    note_unused(output, target.suffix, book=True)
    return _written(render_book(book, target, output), output)


@_lettered
def save_table(table: Table, path: str, output: Output) -> Rendered:
    target = file_target(path, FOR_TABLES)
    note_unused(output, target.suffix)
    return _written(render_table(table, target, output), output)


def as_svg(drawing: Drawing, output: Output) -> tuple[bytes, str]:
    """The document, and a few words on it."""
    with lettering_in(output.words.code):
        rendered = render_drawing(drawing, Path("drawing.svg"), output)
    (document,) = rendered.files.values()
    if output.stroke_text:
        output.stroke_text.note_outlines()
    return document, rendered.summary


def _written(rendered: Rendered, output: Output) -> Rendered:
    # Files that are named after the target have not been checked yet.
    for file in rendered.files:
        refuse_input(file, file, output.inputs)
        if file.parent.exists():
            checked_output(file, list(FORMATS))
    write_whole(rendered.files)
    _note_stale(rendered)
    if output.stroke_text:
        output.stroke_text.note_outlines()
    return rendered


def _note_stale(rendered: Rendered) -> None:
    """An earlier run's files of the same set would be cut or printed along with the new ones."""
    if not rendered.family:
        return
    folder = next(iter(rendered.files)).parent
    with suppress(OSError):
        family = (file for file in folder.iterdir() if re.fullmatch(rendered.family, file.name))
        if stale := sorted(str(file) for file in family if file not in rendered.files):
            note(
                f"Left from an earlier run, and not part of this set: {', '.join(stale)}. "
                "Delete them, or do not mix them with the new files."
            )
