"""Errors and notes, as the user is told them."""

import errno
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import click

from ..errors import AstroplateWarning, InputError
from .help import list_commands
from .standard_output import refuse_output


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
def _exhaustion_explained() -> Iterator[None]:
    try:
        yield
    except MemoryError:
        raise InputError(
            "There is not enough memory for this. Try a smaller --diameter, --mag or --dpi."
        ) from None
    except OSError as error:
        # Files report their own failures, so this is help or the version on its way out.
        if error.errno != errno.ENOSPC:
            raise
        refuse_output(error)


@contextmanager
def _reported() -> Iterator[None]:
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", AstroplateWarning)
        try:
            with _exhaustion_explained():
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
