"""The flags that commands share. Values go to the library as typed, and it checks them."""

import textwrap
from collections.abc import Callable
from typing import Any, TypeAlias

import click

from ..options import defaults
from ..options.layers import LayerSet

Decorator: TypeAlias = Callable[[Any], Any]


def flag(
    name: str, metavar: str, text: str, default: float | str | None = None, short: str = ""
) -> Decorator:
    if isinstance(default, float):
        default = f"{default:g}"
    return click.option(
        *filter(None, [short, name]), metavar=metavar, help=text, default=default, show_default=True
    )


def together(*decorators: Decorator) -> Decorator:
    def decorate(command: Any) -> Any:
        for decorator in reversed(decorators):
            command = decorator(command)
        return command

    return decorate


def epilog(layers: LayerSet, *examples: str) -> str:
    """Help's closing paragraphs. A leading \\b stops click from rewrapping one."""

    def listing(ids: list[str]) -> str:
        return textwrap.indent(textwrap.fill(", ".join(ids), 76, break_on_hyphens=False), "  ")

    usual = listing([name for name in layers.ids if name not in layers.optional])
    optional = f"\nOnly with --show:\n{listing(list(layers.optional))}" if layers.optional else ""
    return f"\b\nLayers:\n{usual}{optional}\n\n{examples_of(*examples)}"


def examples_of(*examples: str) -> str:
    return "\b\nExamples:\n" + "\n".join(f"  astroplate {example}" for example in examples)


LAT_HELP = "Latitude in degrees, north positive: 52, 51.48, 33.9S, -33.9 or 51:50."

eye = flag(
    "--eye", "south|north", "The pole projected from.  [default: south; north if --lat is negative]"
)
PLACE_HELP = 'A town in place of --lat and --lon, such as Oslo or "Toledo, ES".'
place = flag("--place", "TOWN", PLACE_HELP)
epoch = flag(
    "--epoch",
    "YEAR",
    "The year of the sky, {:g} to {:g}; -127 is 128 BC.  [default: this year]".format(
        *defaults.EPOCH_RANGE
    ),
)
obliquity = flag("--obliquity", "DEG", "Tilt of the ecliptic in degrees, in place of the epoch's.")
file_hints = together(
    flag(
        "--columns", "ROLES", "The file's columns, if the guess is wrong: ra=RAJ2000,dec=4,mag=V."
    ),
    flag("--ra-unit", "hours|degrees", "The unit of its right ascensions, if that is not plain."),
    flag("--encoding", "NAME", "Its code page, such as cp1251, if names look wrong."),
)
files = together(
    flag(
        "--catalog", "FILE", "Your own stars, in place of the bundled ones. See 'catalog --help'."
    ),
    flag("--mark", "FILE", "An observing list to mark: a table, or only names."),
    flag("--figures", "FILE", "Stellarium's constellationship.fab or index.json."),
    file_hints,
)
labels = together(
    click.option("--label", metavar="NAME", multiple=True, help="Something that must be labelled."),
    flag("--font-scale", "N", "How much larger than usual the lettering is.", 1.0),
)
layers = together(
    click.option("--show", metavar="A,B", multiple=True, help="Layers to add."),
    click.option("--hide", metavar="A,B", multiple=True, help="Layers to leave out."),
)
title = flag("--title", "TEXT", "A heading for the caption.")


open_result = click.option("--open", is_flag=True, help="Show the result in the default viewer.")


def output(where: str) -> Decorator:
    return together(
        click.option("-o", "--output", metavar="FILE", help=where),
        open_result,
        flag("--theme", "NAME|FILE", f"{', '.join(defaults.THEMES)} or your own .toml.", "ink"),
        flag(
            "--paper",
            "SIZE",
            "For PDF: a4, letter, a3, tabloid or WxH in mm.  [default: A4, within Letter's height]",
        ),
        flag("--dpi", "N", f"For PNG: pixels per inch.  [default: {defaults.DPI:g}]"),
        flag("--text", "outline|live", "For SVG: lettering as outlines, or editable.", "outline"),
    )


drawing_output = output(
    "An .svg, .pdf, .png or .dxf file, or - for SVG on standard output.  [default: an SVG here]"
)


kit_output = output(
    "A .pdf, a folder/ for one SVG a part, or a .png or .svg picture.  [default: a PDF here]"
)


def steps(alt_step_deg: float, az_step_deg: float) -> Decorator:
    return together(
        flag("--alt-step", "DEG", "Degrees between almucantars (altitude circles).", alt_step_deg),
        flag("--az-step", "DEG", "Degrees between azimuth lines.", az_step_deg),
    )
