"""The commands for the astrolabe and its parts."""

from typing import Any

import click

from .. import api
from ..options import defaults, layers
from . import flags, part_flags
from .flags import flag
from .help import command
from .reporting import deliver, deliver_kit, deliver_table


@command(
    epilog=flags.epilog(
        layers.KIT,
        "astrolabe --lat 52",
        "astrolabe --lat 52 -o astrolabe.html",
        "astrolabe --lat 52 --lat 41.9 --paper letter --theme parchment",
        "astrolabe --lat 33.9S --lon 151.2 -o parts/",
        "astrolabe --lat 52 --style pierced --cut --kerf 0.15 -o laser.svg",
    )
)
@click.option(
    "--lat",
    metavar="DEG",
    multiple=True,
    help=f"{flags.LAT_HELP} Repeat it for more plates.",
)
@click.option(
    "--lon",
    metavar="DEG",
    multiple=True,
    help="Longitude in degrees, east positive, for the calendar's midnight. "
    "For the qibla, one for each --lat.",
)
@part_flags.instrument
@part_flags.plate
@part_flags.mater
@part_flags.rete
@part_flags.back
@part_flags.arms
@flags.output(
    "A .pdf kit, an .html page that works, a folder/ of SVG parts, a .png or .svg picture, or "
    ".dxf, .stl or .3mf.  [default: a PDF here]"
)
@part_flags.workshop
@part_flags.clearance
@part_flags.sheet
def astrolabe(**options: Any) -> None:
    """Make a whole astrolabe: to print, for the browser, or to cut."""
    deliver_kit(api.astrolabe, options)


@command(
    epilog=flags.epilog(
        layers.PLATE,
        "plate --lat 52",
        "plate --lat 33.9S --diameter 180 --title Sydney -o sydney.pdf",
        "plate --lat 51:50 --epoch 1391 --alt-step 2 --show houses",
        "plate --lat 37.9 --lon 4.8W --show prayers,qibla",
    )
)
@part_flags.latitude
@part_flags.qibla_longitude
@part_flags.plate
@part_flags.instrument
@part_flags.output
def plate(**options: Any) -> None:
    """Draw the plate: the sky of one latitude."""
    deliver(api.plate, options)


@command(
    epilog=flags.epilog(
        layers.PLATE, "table --lat 52", "table --lat 36 --diameter 200 --alt-step 6 -o rhodes.csv"
    )
)
@part_flags.latitude
@part_flags.qibla_longitude
@part_flags.plate
@part_flags.instrument
@flags.output("A .txt, .csv, .json, .pdf or .png file.  [default: text on standard output]")
def table(**options: Any) -> None:
    """List the plate's circles in mm, for compass and ruler.

    Gives the centre, radius and meridian crossings of every circle that plate draws with the
    same options.
    """
    deliver_table(api.table, options)


@command(
    epilog=flags.epilog(layers.HORIZONS, "horizons", "horizons --lat 30 --lat 40 --lat 50 --lat 60")
)
@click.option(
    "--lat",
    metavar="DEG",
    multiple=True,
    help="A latitude in degrees; repeat it.  [default: every 2 from 12 to 66]",
)
@part_flags.instrument
@part_flags.output
def horizons(**options: Any) -> None:
    """Draw the plate of horizons, for many latitudes."""
    deliver(api.horizons, options)


@command(epilog=flags.epilog(layers.MATER, "mater", "mater --lat 34S --degrees 360 --hours roman"))
@part_flags.hemisphere
@part_flags.mater
@part_flags.instrument
@part_flags.output
@part_flags.clearance
def mater(**options: Any) -> None:
    """Draw the mater: the body, with degrees and hours."""
    deliver(api.mater, options)


@command(
    epilog=flags.epilog(
        layers.RETE,
        "rete",
        "rete --epoch 1391 --signs symbols --mirror -o rete.pdf",
        "rete --style pierced --stars Vega,Altair,Sirius,Arcturus --cut --kerf 0.15",
    )
)
@part_flags.hemisphere
@part_flags.rete
@part_flags.instrument
@part_flags.output
def rete(**options: Any) -> None:
    """Draw the rete: stars and ecliptic, on film or pierced."""
    deliver(api.rete, options)


@command(
    epilog=flags.epilog(
        layers.BACK,
        "back",
        "back --epoch 1391 --calendar-ring eccentric --show mansions",
        "back --lat 52 --upper-left signs --show equation-of-time",
    )
)
@click.option(
    "--lat",
    metavar="DEG",
    multiple=True,
    help="Latitude in degrees, for a noon line in the quadrant of signs.",
)
@flag(
    "--lon",
    "DEG",
    "Longitude in degrees, east positive, at whose midnight days start.  [default: 0]",
)
@part_flags.back
@part_flags.instrument
@part_flags.output
def back(**options: Any) -> None:
    """Draw the back: altitudes, zodiac, calendar and shadows."""
    deliver(api.back, options)


@command(epilog=flags.epilog(layers.RULE, "rule", "rule --lat 34S --arms straight"))
@part_flags.hemisphere
@part_flags.arms
@part_flags.instrument
@part_flags.output
def rule(**options: Any) -> None:
    """Draw the rule: the front's pointer, with declinations."""
    deliver(api.rule, options)


@command(epilog=flags.epilog(layers.ALIDADE, "alidade", "alidade --arms straight --diameter 120"))
@part_flags.hemisphere
@part_flags.arms
@part_flags.instrument
@part_flags.output
def alidade(**options: Any) -> None:
    """Draw the alidade: the back's pointer, with sights."""
    deliver(api.alidade, options)


@command(
    epilog=flags.epilog(
        layers.SAPHEA, "saphea", "saphea --diameter 240 --step 2.5 --theme parchment"
    )
)
@part_flags.hemisphere
@flag("--step", "DEG", "Degrees between the lines of the equator's grid.", defaults.SAPHEA_STEP_DEG)
@part_flags.instrument
@part_flags.output
def saphea(**options: Any) -> None:
    """Draw the saphea: one plate for all latitudes."""
    deliver(api.saphea, options)


COMMANDS = (astrolabe, plate, table, horizons, mater, rete, back, rule, alidade, saphea)
