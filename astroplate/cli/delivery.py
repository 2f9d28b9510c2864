"""Running a command, and sending its result where -o says.

Each checks where and how the result is to go before it is made.
"""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import click

from ..commands import Command
from ..errors import InputError, note
from ..export import saving
from ..export.formats import FOR_BOOKS, FOR_DRAWINGS, FOR_KITS, FOR_LISTINGS, FOR_TABLES
from ..export.options import OutputOptions
from ..export.output import Output, Rendered
from ..export.rendering import note_unused
from ..export.writers.table_text import to_csv
from ..options.inputs import noting_inputs
from ..results import Book, Drawing, Kit, Table
from .standard_output import print_whole
from .status import status_line

_STANDARD_OUTPUT = "-"
_MOST_LISTED = 20


class Delivery(NamedTuple):
    #: For standard error.
    report: Sequence[str] = ()
    #: For standard output.
    printed: bytes | str = b""
    #: The file that was written, or the folder of several.
    path: str | None = None


def deliver(command: Command, values: dict[str, Any]) -> None:
    path, to_open = values.pop("output"), values.pop("open")
    output = Output.of(OutputOptions(**{name: values[name] for name in command.writing}))
    options = command.options(**{name: values[name] for name in command.options.declared})
    make = partial(command.run, options.for_machine(saving.machine_for(path, output)))
    with status_line(), noting_inputs() as read:
        delivery = _BY_KIND[command.product.kind](make, path, output)
    if delivery.printed:
        inputs = {**output.inputs, **read}
        print_whole(
            delivery.printed, inputs, may_be_cut=command.product.kind in ("table", "listing")
        )
    for line in delivery.report:
        click.echo(line, err=True)
    if to_open:
        _open(delivery.path)


def _drawing(make: Callable[[], Drawing], path: str | None, output: Output) -> Delivery:
    if path == _STANDARD_OUTPUT:
        return _printed_svg(make(), output)
    if path is not None:
        saving.file_target(path, FOR_DRAWINGS)
    drawing = make()
    path = path or _usual_name(drawing.name, ".svg", output)
    return _saved(saving.save_drawing(drawing, path, output.made_by(drawing.recipe)))


def _kit(make: Callable[[], Kit], path: str | None, output: Output) -> Delivery:
    if path == _STANDARD_OUTPUT:
        if output.options.cut:
            raise InputError("A kit to cut may fill several sheets. Name a file with -o.")
        return _printed_svg(make().picture(), output)
    if path is not None:
        saving.file_or_folder(path, FOR_KITS)
    kit = make()
    path = path or _usual_name(kit.name, ".pdf", output)
    return _saved(saving.save_kit(kit, path, output.made_by(kit.recipe)))


def _book(make: Callable[[], Book], path: str | None, output: Output) -> Delivery:
    if path == _STANDARD_OUTPUT:
        book = make()
        first, *others = book.leaves(output.paper)
        if others:
            raise InputError(
                f"This has {len(others) + 1} pages, and an SVG has one. Name a .pdf file with -o."
            )
        document, summary = saving.as_svg(first().drawing, output.made_by(book.recipe))
        return Delivery([f"Wrote standard output ({summary})"], document)
    if path is not None:
        saving.file_or_folder(path, FOR_BOOKS)
    book = make()
    return _saved(saving.save_book(book, path or f"{book.name}.pdf", output.made_by(book.recipe)))


def _table(make: Callable[[], Table], path: str | None, output: Output) -> Delivery:
    if path is None or path == _STANDARD_OUTPUT:
        return Delivery(printed=str(make()))
    saving.file_target(path, FOR_TABLES)
    table = make()
    return _saved(saving.save_table(table, path, output.made_by(table.recipe)))


def _listing(make: Callable[[], Table], path: str | None, output: Output) -> Delivery:
    """The rows are CSV, and the heading is a report that goes beside them."""
    if path is None or path == _STANDARD_OUTPUT:
        table = make()
        return Delivery(table.heading, to_csv(table).encode())
    saving.file_target(path, FOR_LISTINGS)
    table = make()
    saved = _saved(saving.save_table(table, path, output.made_by(table.recipe)))
    return saved._replace(report=[*table.heading, *saved.report])


_BY_KIND: dict[str, Callable[[Any, str | None, Output], Delivery]] = {
    "drawing": _drawing,
    "kit": _kit,
    "book": _book,
    "table": _table,
    "listing": _listing,
}


def _usual_name(name: str, suffix: str, output: Output) -> str:
    return f"{name}-cut{suffix}" if output.options.cut else name + suffix


def _printed_svg(drawing: Drawing, output: Output) -> Delivery:
    note_unused(output, ".svg", poster=drawing.sheet is not None)
    document, summary = saving.as_svg(drawing, output.made_by(drawing.recipe))
    return Delivery([f"Wrote standard output ({summary})"], document)


def _saved(written: Rendered) -> Delivery:
    first, *others = written.files
    names = ", ".join(map(str, written.files))
    if len(others) >= _MOST_LISTED:
        names = f"{first} to {others[-1]}"
    report = f"Wrote {names} ({written.summary})"
    return Delivery([report], path=str(first.parent if others else first))


def _open(path: str | None) -> None:
    if path is None:
        note("--open needs a file. Name one with -o.")
        return
    if click.launch(str(Path(path).resolve())):
        note(f"No viewer could be started. Open {path} yourself.")
