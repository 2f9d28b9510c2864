"""Help in sections, which are the same for every command."""

from typing import Any

import click

from .flags import Decorator

# Flags that are not listed are the command's own.
_SECTIONS = {
    "Where and when": "lat lon place time tz sidereal_time epoch eye obliquity",
    "Drawing": "diameter alt_step az_step show hide title subtitle",
    "{own}": "",
    "Stars": "mag label font_scale signs mirror",
    "Pierced rete": "style pointer stars min_width",
    "Your own stars": "catalog mark figures columns ra_unit encoding",
    "Back": "calendar calendar_ring shadow_square upper_left upper_right",
    "Workshop": "cut kerf thickness clearance sheet pin",
    "Output": "output open theme paper dpi text help",
}
_SECTION_OF = {name: section for section, names in _SECTIONS.items() for name in names.split()}
_COMMANDS = {
    "Instruments": "astrolabe planisphere saphea",
    "Charts": "starchart sky diagram",
    "Parts of the astrolabe": "plate horizons mater rete back rule alidade",
    "Tables": "table catalog",
}


class _Command(click.Command):
    def format_options(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        rows: dict[str, list[tuple[str, str]]] = {section: [] for section in _SECTIONS}
        for parameter in self.get_params(ctx):
            if isinstance(parameter, click.Option) and (row := parameter.get_help_record(ctx)):
                name = parameter.opts[-1].lstrip("-").replace("-", "_")
                rows[_SECTION_OF.get(name, "{own}")].append(row)
        for section, own in rows.items():
            if own:
                with formatter.section(section.format(own=str(self.name).capitalize())):
                    formatter.write_dl(own, col_max=24)


def command(**settings: Any) -> Decorator:
    return click.command(cls=_Command, **settings)


def list_commands(group: click.Group, formatter: click.HelpFormatter) -> None:
    for section, names in _COMMANDS.items():
        with formatter.section(section):
            formatter.write_dl(
                [
                    (f"{name:11}", group.commands[name].get_short_help_str(70))
                    for name in names.split()
                ]
            )
