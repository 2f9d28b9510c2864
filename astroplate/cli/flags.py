"""The flags that commands share. Values go to the library as typed, and it checks them."""

import textwrap
from collections.abc import Callable
from typing import Any, TypeAlias

import click

from ..options import defaults
from ..options.layers import LayerSet

Decorator: TypeAlias = Callable[[Any], Any]


def flag(name: str, metavar: str, text: str, default: float | str | None = None) -> Decorator:
    if isinstance(default, float):
        default = f"{default:g}"
    return click.option(name, metavar=metavar, help=text, default=default, show_default=True)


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
    return (
        f"\b\nLayers:\n{usual}\nOnly with --show:\n{listing(list(layers.optional))}\n\n"
        + examples_of(*examples)
    )


def examples_of(*examples: str) -> str:
    return "\b\nExamples:\n" + "\n".join(f"  astroplate {example}" for example in examples)


LAT_HELP = "Latitude in degrees, north positive: 52, 51.48, 33.9S, -33.9 or 51:50."

eye = flag(
    "--eye", "south|north", "The pole projected from.  [default: south; north if --lat is negative]"
)
epoch = together(
    flag(
        "--epoch",
        "YEAR",
        "The year of the sky, {:g} to {:g}; -127 is 128 BC.  [default: this year]".format(
            *defaults.EPOCH_RANGE
        ),
    ),
    flag("--obliquity", "DEG", "Tilt of the ecliptic in degrees, in place of the epoch's."),
)
layers = together(
    click.option("--show", metavar="A,B", multiple=True, help="Layers to add."),
    click.option("--hide", metavar="A,B", multiple=True, help="Layers to leave out."),
)
title = flag("--title", "TEXT", "A heading for the caption.")
drawing_output = together(
    flag("--text", "outline|live", "Lettering as outlines, or as editable text.", "outline"),
    click.option(
        "-o",
        "--output",
        metavar="FILE",
        help="The .svg file to write, or - for standard output.  [default: a telling name here]",
    ),
)


def steps(alt_step_deg: float, az_step_deg: float) -> Decorator:
    return together(
        flag("--alt-step", "DEG", "Degrees between almucantars (altitude circles).", alt_step_deg),
        flag("--az-step", "DEG", "Degrees between azimuth lines.", az_step_deg),
    )


plate = together(
    click.option("--lat", metavar="DEG", required=True, help=LAT_HELP),
    eye,
    flag("--diameter", "MM", "Diameter of the outer tropic in mm.", defaults.PLATE_DIAMETER_MM),
    epoch,
    steps(defaults.PLATE_ALT_STEP_DEG, defaults.PLATE_AZ_STEP_DEG),
    layers,
    title,
)
