"""The commands for star charts."""

from typing import Any

import click

from .. import api
from ..options import defaults, layers
from . import flags
from .flags import flag
from .reporting import deliver


@click.command(
    epilog=flags.epilog(
        layers.STARCHART,
        "starchart",
        "starchart --eye north --mag 5",
        "starchart --lat 52 --sidereal-time 6:30",
        "starchart --epoch -127 --view globe -o hipparchus.svg",
    )
)
@flag("--lat", "DEG", f"{flags.LAT_HELP} Shows what rises there, and marks what never sets.")
@flag("--sidereal-time", "HOURS", "With --lat, lays the horizon over the stars: 6.5 or 6:30.")
@flags.eye
@flag("--view", "sky|globe", "As seen from the ground, or mirrored as on an astrolabe.", "sky")
@flag(
    "--dec-limit",
    "DEG",
    f"Declination of the edge in degrees.  [default: -{defaults.CHART_REACH_DEG:g}; "
    f"{defaults.CHART_REACH_DEG:g} with --eye north]",
)
@flag(
    "--mag", "MAG", "The faintest magnitude drawn; the bundled stars reach 8.", defaults.CHART_MAG
)
@flag("--catalog", "FILE", "Your own stars: a CSV with name, ra, dec, mag (J2000).")
@flag("--ra-unit", "hours|degrees", "The unit of that file's ra, if it is not plain.")
@flag("--diameter", "MM", "Diameter of the sky in mm, without the rim.", defaults.CHART_DIAMETER_MM)
@flags.epoch
@flags.steps(defaults.CHART_ALT_STEP_DEG, defaults.CHART_AZ_STEP_DEG)
@flags.layers
@flags.title
@flags.drawing_output
def starchart(**options: Any) -> None:
    """Draw a star chart about a celestial pole.

    The northern sky by default, and the southern with --eye north.
    """
    deliver(api.starchart, options)


COMMANDS = (starchart,)
