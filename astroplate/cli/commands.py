"""The commands."""

from typing import Any

import click

from .. import __version__, api
from ..export import TABLE_SUFFIXES
from ..export.files import checked_output
from ..options import defaults, layers
from . import flags
from .flags import flag
from .reporting import Commands, deliver


@click.group(
    cls=Commands,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
    epilog=flags.examples_of("plate --lat 52", "starchart", "table --lat 52"),
)
@click.version_option(__version__, prog_name="astroplate")
def main() -> None:
    """Draw exact, true-to-size astrolabe plates and star charts.

    Angles are in degrees and lengths in mm. Print at 100%.
    """


@main.command(
    epilog=flags.epilog(
        layers.PLATE,
        "plate --lat 52",
        "plate --lat 33.9S --diameter 180 --title Sydney -o sydney.svg",
        "plate --lat 51:50 --epoch 1391 --alt-step 2 --hide twilight",
        "plate --lat 40 --show parallels,meridians",
    )
)
@flags.plate
@flags.drawing_output
def plate(output: str | None, text: str, **options: Any) -> None:
    """Draw the astrolabe plate for a latitude."""
    deliver(lambda: api.plate(**options), output, text)


@main.command(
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
def starchart(output: str | None, text: str, **options: Any) -> None:
    """Draw a star chart about a celestial pole.

    The northern sky by default, and the southern with --eye north.
    """
    deliver(lambda: api.starchart(**options), output, text)


@main.command(
    epilog=flags.epilog(
        layers.PLATE,
        "table --lat 52",
        "table --lat 36 --diameter 200 --alt-step 6 -o rhodes.csv",
    )
)
@flags.plate
@click.option(
    "-o",
    "--output",
    metavar="FILE",
    default="-",
    help="A .txt, .csv or .json file to write.  [default: text on standard output]",
)
def table(output: str, **options: Any) -> None:
    """List the plate's circles in mm, for compass and ruler.

    Gives the centre, radius and meridian crossings of every circle that plate draws with the
    same options.
    """
    if output == "-":
        click.echo(str(api.table(**options)), nl=False)
        return
    checked_output(output, TABLE_SUFFIXES)
    result = api.table(**options)
    result.save(output)
    click.echo(f"Wrote {output} ({len(result.rows)} rows)", err=True)
