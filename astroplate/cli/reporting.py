"""What the user is told: errors, notes and what was written."""

import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

import click

from ..errors import AstroplateWarning, InputError
from ..export import DRAWING_SUFFIXES, TEXT_MODES
from ..export.files import checked_output
from ..options.values import choice

if TYPE_CHECKING:
    from ..drawing.model import Drawing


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


@contextmanager
def _reported() -> Iterator[None]:
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", AstroplateWarning)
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


def deliver(draw: Callable[[], "Drawing"], output: str | None, text: str) -> None:
    """Check where the drawing is to go, make it, write it and say so."""
    choice("--text", text, TEXT_MODES)
    if output not in (None, "-"):
        checked_output(str(output), DRAWING_SUFFIXES)
    drawing = draw()
    if output == "-":
        click.echo(drawing.to_svg(text=text).encode(), nl=False)
        output = "standard output"
    else:
        output = output or f"{drawing.name}.svg"
        drawing.save(output, text=text)
    click.echo(f"Wrote {output} ({drawing.width_mm:g} x {drawing.height_mm:g} mm)", err=True)
