"""Help in sections: a command's examples, the options that most people need, and then the rest."""

import textwrap
from collections.abc import Sequence
from typing import Any

import click

from ..commands import COMMANDS
from ..options.common import CommandOptions
from ..options.declaration import OUTPUT, section_rank
from .loose_words import refuse_loose_words
from .other_flags import advice_on


class Flag(click.Option):
    def __init__(
        self, names: Sequence[str], section: str, *, takes_one: bool = False, **settings: Any
    ) -> None:
        # Click keeps every value only of a flag that is declared to take several.
        super().__init__(names, multiple=not settings.get("is_flag"), **settings)
        self.section, self.takes_one = section, takes_one


class SectionedCommand(click.Command):
    def __init__(self, name: str, options: type[CommandOptions], **settings: Any) -> None:
        super().__init__(name, help=options.__doc__, epilog=_layers(options), **settings)
        self.examples, self._essentials = examples_of(*options.examples), options.essentials
        self._layer_names = [*options.layers.ids, *options.layers.groups]

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        if not (ctx.resilient_parsing or {*args} & {*ctx.help_option_names}):
            refuse_loose_words(args, self.params, self._layer_names)
        try:
            return super().parse_args(ctx, args)
        except click.NoSuchOption as error:
            known = [name for parameter in self.params for name in parameter.opts]
            known += [f"--hide {name}" for name in self._layer_names]
            # Click's own guess goes by spelling, and offers --columns for --location.
            if advice := advice_on(error.option_name, str(self.name), known):
                raise click.UsageError(
                    f"No such option {error.option_name}. {advice}", ctx
                ) from None
            raise

    def format_help_text(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        super().format_help_text(ctx, formatter)
        formatter.write_paragraph()
        formatter.write_text(self.examples)

    def format_options(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        rows: dict[str, list[tuple[str, str]]] = {}
        first: dict[str | None, tuple[str, str]] = {}
        for parameter in self.get_params(ctx):
            if isinstance(parameter, click.Option) and (row := parameter.get_help_record(ctx)):
                if parameter.name in self._essentials:
                    first[parameter.name] = row
                else:
                    rows.setdefault(getattr(parameter, "section", OUTPUT), []).append(row)
        if first:
            with formatter.section("What most people need"):
                formatter.write_dl([first[name] for name in self._essentials], col_max=24)
        for section in sorted(rows, key=section_rank):
            with formatter.section(section):
                formatter.write_dl(rows[section], col_max=24)


def list_commands(program: click.Group, formatter: click.HelpFormatter) -> None:
    groups: dict[str, list[tuple[str, str]]] = {}
    for name, command in COMMANDS.items():
        summary = program.commands[name].get_short_help_str(70)
        groups.setdefault(command.options.group, []).append((f"{name:11}", summary))
    for group, rows in groups.items():
        with formatter.section(group):
            formatter.write_dl(rows)


def _layers(command: type[CommandOptions]) -> str | None:
    """Help's closing paragraph. A leading \\b stops click from rewrapping it."""
    layers = command.layers
    if not layers.ids:
        return None
    usual = _indented([name for name in layers.ids if name not in layers.optional])
    optional = f"\nOnly with --show:\n{_indented(layers.optional)}" if layers.optional else ""
    groups = f"\nGroups of layers:\n{_indented([*layers.groups])}" if layers.groups else ""
    return f"\b\nLayers:\n{usual}{optional}{groups}"


def examples_of(*examples: str) -> str:
    return "\b\nExamples:\n" + "\n".join(f"  astroplate {example}" for example in examples)


def _indented(ids: Sequence[str]) -> str:
    return textwrap.indent(textwrap.fill(", ".join(ids), 76, break_on_hyphens=False), "  ")
