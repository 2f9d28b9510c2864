"""The program, with a command for each row of the table and a flag for each option."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import Any

import click

from ..commands import COMMANDS
from ..errors import note, shown
from ..lazy import Lazy
from ..options.checks import Switch, listed
from ..options.declaration import OUTPUT, Option
from ..version import __version__
from .help import Flag, SectionedCommand, examples_of
from .reporting import Commands

_DELIVER: Lazy[Any] = Lazy("cli.delivery:deliver")


def _parameter(option: Option[Any, Any]) -> click.Parameter:
    """Values go to the library as they were typed, and it checks them."""
    if option.argument:
        return click.Argument([option.name], required=False, nargs=-1 if option.repeat else 1)
    flags = [option.flag, *option.aliases, option.name]
    if isinstance(option.check, Switch):
        return Flag(flags, option.section, help=option.description, is_flag=True)
    return Flag(
        flags,
        option.section,
        help=option.description,
        metavar=option.check.metavar,
        takes_one=not option.repeat,
    )


def _last(flag: Flag, values: Sequence[str]) -> str | None:
    """A later flag overrides an earlier one, as scripts expect, but not in silence."""
    if dropped := [shown(value) for value in dict.fromkeys(values) if value != values[-1]]:
        note(
            f"{flag.opts[0]} takes one value, so {shown(values[-1])} is used and not "
            f"{listed(dropped)}."
        )
    return values[-1] if values else None


@cache
def _command(name: str) -> click.Command:
    command = COMMANDS[name]

    def run(**values: Any) -> None:
        for parameter in parameters:
            if isinstance(parameter, Flag) and parameter.takes_one:
                values[str(parameter.name)] = _last(parameter, values[str(parameter.name)])
        _DELIVER.load()(command, values)

    parameters = [
        *map(_parameter, command.drawing.values()),
        Flag(
            ["-o", "--output"],
            OUTPUT,
            metavar="FILE",
            takes_one=True,
            help=command.product.destinations,
        ),
        Flag(["--open"], OUTPUT, is_flag=True, help="Show the result in the default viewer."),
        *map(_parameter, command.writing.values()),
    ]
    return SectionedCommand(command.name, command.options, callback=run, params=parameters)


class _BuiltOnDemand(Mapping[str, click.Command]):
    """A run needs one command's flags, not the four hundred of all."""

    def __getitem__(self, name: str) -> click.Command:
        return _command(name)

    def __iter__(self) -> Iterator[str]:
        return iter(COMMANDS)

    def __len__(self) -> int:
        return len(COMMANDS)


@click.group(
    cls=Commands,
    commands=_BuiltOnDemand(),
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
    epilog=examples_of("astrolabe --lat 52", "plate --lat 52", "starchart"),
)
@click.version_option(__version__, prog_name="astroplate")
def main() -> None:
    """Draw exact, true-to-size astrolabes and star charts.

    Angles are in degrees and lengths in mm, or as 15cm or 6in. Print at 100%.
    """
