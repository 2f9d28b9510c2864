"""The commands for star charts."""

from typing import Any

import click

from .. import api
from ..options import defaults, layers
from . import flags
from .flags import Decorator, flag, together
from .help import command
from .reporting import deliver, deliver_kit

_subtitle = flag("--subtitle", "TEXT", "A second line under the title.")
_longitude = flag("--lon", "DEG", "Longitude in degrees, east positive.")


def _chart(usual_mag: str, diameter_mm: float) -> Decorator:
    return together(
        flag(
            "--mag",
            "MAG",
            f"The faintest magnitude drawn; the bundled stars reach 8.  [default: {usual_mag}]",
        ),
        flags.files,
        flags.labels,
        flag("--diameter", "MM", "Diameter of the sky in mm, without the rim.", diameter_mm),
        flags.steps(defaults.CHART_ALT_STEP_DEG, defaults.CHART_AZ_STEP_DEG),
        flags.layers,
        flags.title,
    )


@command(
    epilog=flags.epilog(
        layers.STARCHART,
        "starchart",
        "starchart --eye north --theme night --show borders,deep-sky",
        "starchart --centre Orion --field 40",
        "starchart --lat 52 --sidereal-time 6:30",
        "starchart --epoch -127 --view globe -o hipparchus.svg",
    )
)
@click.option(
    "--centre",
    "--center",
    "centre",
    metavar="WHAT",
    help='Chart a region: "Orion", "Vega", "M 31" or "5h35m -5d".',
)
@flag("--field", "DEG", "Degrees across that region.  [default: to suit it]")
@flags.eye
@flag(
    "--dec-limit",
    "DEG",
    f"Declination of a polar chart's edge.  [default: {defaults.CHART_REACH_DEG:g} past the "
    f"equator]",
)
@flag("--view", "sky|globe", "As seen from the ground, or mirrored as on an astrolabe.", "sky")
@flag("--lat", "DEG", f"{flags.LAT_HELP} Shows what rises there, and marks what never sets.")
@flags.place
@flag("--sidereal-time", "HOURS", "With --lat, lays the horizon over the stars: 6.5 or 6:30.")
@flags.epoch
@flags.obliquity
@_chart(f"{defaults.CHART_MAG:g}; more in a region", defaults.CHART_DIAMETER_MM)
@_subtitle
@flags.drawing_output
def starchart(**options: Any) -> None:
    """Draw a star chart of a pole or of any region.

    The northern sky by default, and the southern with --eye north. A region also shows borders,
    Messier objects and Bayer letters.
    """
    deliver(api.starchart, options)


@command(
    epilog=flags.epilog(
        layers.SKY,
        "sky --place Oslo",
        'sky --place "Toledo, ES" --time "2027-01-15 22:00" --theme night --title "That Night"',
        "sky --lat 33.9S --lon 18.4 --time 2027-06-01T20:00Z --show almucantars,azimuths",
    )
)
@flags.place
@flag("--lat", "DEG", flags.LAT_HELP)
@_longitude
@flag("--time", "TIME", 'Such as "2027-01-15 22:00", with Z or +01:00 if you like.  [default: now]')
@flag("--tz", "ZONE", "The time's zone, such as Europe/Oslo.  [default: the place's]")
@_chart(f"{defaults.SKY_MAG:g}", defaults.CHART_DIAMETER_MM)
@_subtitle
@flags.drawing_output
def sky(**options: Any) -> None:
    """Draw the visible sky from a place, at any time."""
    deliver(api.sky, options)


@command(
    epilog=flags.epilog(
        layers.PLANISPHERE,
        "planisphere --lat 52",
        "planisphere --place Sydney --paper letter",
        "planisphere --lat 40.4 --lon 3.7W --tz Europe/Madrid -o parts/",
    )
)
@flags.place
@flag("--lat", "DEG", flags.LAT_HELP)
@_longitude
@flag("--tz", "ZONE", "With --lon, makes the hour ring keep this zone's clock time.")
@flag(
    "--dec-limit",
    "DEG",
    f"Declination of the wheel's edge.  [default: at most {defaults.PLANISPHERE_REACH_DEG:g} past "
    f"the equator]",
)
@flags.epoch
@_chart(f"{defaults.PLANISPHERE_MAG:g}", defaults.PLANISPHERE_DIAMETER_MM)
@flags.kit_output
def planisphere(**options: Any) -> None:
    """Make a planisphere: a PDF kit of star wheel and holder."""
    deliver_kit(api.planisphere, options)


COMMANDS = (starchart, sky, planisphere)
