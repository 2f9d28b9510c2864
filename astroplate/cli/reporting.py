"""What the user is told: errors, notes and what was written."""

import sys
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from .. import export, progress
from ..errors import AstroplateWarning, InputError, note
from ..export.targets import checked_output
from ..options.output import OutputOptions
from .help import list_commands

if TYPE_CHECKING:
    from ..drawing.kit import Kit
    from ..drawing.model import Drawing
    from ..drawing.table import Table

_STANDARD_OUTPUT = "standard output"


class Mistake(click.ClickException):
    exit_code = 2


class Commands(click.Group):
    """Reports every mistake in a line or two, without click's usage block."""

    def make_context(self, *args: Any, **kwargs: Any) -> click.Context:
        with _reported():
            return super().make_context(*args, **kwargs)

    def invoke(self, ctx: click.Context) -> Any:
        with _reported():
            return super().invoke(ctx)

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        list_commands(self, formatter)


@contextmanager
def _reported() -> Iterator[None]:
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", AstroplateWarning)
        progress.listener.set(_progress_bar if sys.stderr.isatty() else progress.unheard)
        try:
            yield
        except InputError as error:
            raise Mistake(str(error)) from None
        except click.exceptions.NoArgsIsHelpError:
            raise
        except click.UsageError as error:
            command = error.ctx.command_path if error.ctx else "astroplate"
            raise Mistake(f"{error.format_message()}\nSee '{command} --help'.") from None
    for message in dict.fromkeys(str(warning.message) for warning in caught):
        click.echo(f"Note: {message}", err=True)


# Each of these checks where and how the result is to go before it is made.


def deliver(draw: Callable[..., "Drawing"], options: dict[str, Any]) -> None:
    path, output = _destination(options)
    if path not in (None, "-"):
        export.check_drawing_output(str(path))
    drawing = draw(**options)
    if path == "-":
        _report(_STANDARD_OUTPUT, _print_svg(drawing, output))
    else:
        path = f"{drawing.name}{'-cut' * output.cut}.svg" if path is None else path
        _report(path, export.save_drawing(drawing, path, output))


def deliver_kit(make: Callable[..., "Kit"], options: dict[str, Any]) -> None:
    path, output = _destination(options)
    if path not in (None, "-"):
        export.check_kit_output(str(path))
    if path == "-" and output.cut:
        raise InputError("A kit to cut may fill several sheets. Name a file with -o.")
    kit = make(**options)
    if path == "-":
        _report(_STANDARD_OUTPUT, _print_svg(kit.picture(), output))
    else:
        path = f"{kit.name}{'-cut' * output.cut}.pdf" if path is None else path
        _report(path, export.save_kit(kit, path, output))


def deliver_table(make: Callable[..., "Table"], options: dict[str, Any]) -> None:
    path, output = _destination(options)
    if path is None or path == "-":
        click.echo(str(make(**options)), nl=False)
        _open(None)
    else:
        checked_output(path, export.TABLE_SUFFIXES)
        _report(path, export.save_table(make(**options), path, output))


def deliver_listing(make: Callable[..., "Table"], options: dict[str, Any]) -> None:
    """The rows are CSV, and the heading is a report that goes beside them."""
    from ..export.table_text import to_csv

    path = _path(options)
    if path not in (None, "-"):
        checked_output(path, export.LISTING_SUFFIXES)
    table = make(**options)
    click.echo("\n".join(table.heading), err=True)
    if path is None or path == "-":
        click.echo(to_csv(table).encode(), nl=False)
        _open(None)
    else:
        _report(path, export.save_table(table, path, export.Output.checked()))


@contextmanager
def _progress_bar(label: str, total: int) -> Iterator[progress.Report]:
    with click.progressbar(length=total, label=label, file=sys.stderr) as bar:
        yield lambda done: bar.update(done - bar.pos)
        bar.update(total - bar.pos)


def _destination(options: dict[str, Any]) -> tuple[str | None, export.Output]:
    """Takes the flags that concern writing out of the options."""
    how = {name: options.pop(name) for name in OutputOptions.__annotations__ if name in options}
    return _path(options), export.Output.checked(**how)


def _path(options: dict[str, Any]) -> str | None:
    options.pop("open")
    path: str | None = options.pop("output")
    return path


def _print_svg(drawing: "Drawing", output: export.Output) -> str:
    from ..export.svg import to_svg

    output.note_unused(".svg")
    drawing, output = export.as_written(drawing, output)
    click.echo(to_svg(drawing, output).encode(), nl=False)
    return export.size_of(drawing)


def _report(where: str, what: str) -> None:
    # Several files may have been named after the one asked for.
    is_there = where == _STANDARD_OUTPUT or Path(where).exists()
    click.echo(f"Wrote {where} ({what})" if is_there else f"Wrote {what}", err=True)
    _open(None if where == _STANDARD_OUTPUT else where)


def _open(path: str | None) -> None:
    if not click.get_current_context().params["open"]:
        return
    if path is None:
        note("--open needs a file. Name one with -o.")
        return
    target = Path(path).resolve()
    if click.launch(str(target if target.exists() else target.parent)):
        note(f"No viewer could be started. Open {path} yourself.")
