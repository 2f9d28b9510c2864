"""The program and its commands."""

import click

from .. import __version__
from . import catalog, charts, diagrams, flags, parts
from .reporting import Commands


@click.group(
    cls=Commands,
    commands=[*parts.COMMANDS, *charts.COMMANDS, *diagrams.COMMANDS, *catalog.COMMANDS],
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
    epilog=flags.examples_of("astrolabe --lat 52", "plate --lat 52", "starchart"),
)
@click.version_option(__version__, prog_name="astroplate")
def main() -> None:
    """Draw exact, true-to-size astrolabes and star charts.

    Angles are in degrees and lengths in mm. Print at 100%.
    """
