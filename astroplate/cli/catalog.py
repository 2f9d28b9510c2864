"""The command that shows how a file of stars is understood."""

from typing import Any

import click

from .. import api
from . import flags
from .flags import flag
from .help import command
from .reporting import deliver_listing


@command(
    epilog=flags.examples_of(
        "catalog stars.csv",
        "catalog stars.csv --columns name=1,mag=mag -o checked.csv",
        "catalog --mag 1.5",
        "catalog --search alde",
    )
)
@click.argument("file", required=False)
@flag("--mag", "MAG", "List only what is at least this bright.")
@click.option(
    "--search", "--name", "search", metavar="TEXT", help="List only names and ids that hold this."
)
@flags.file_hints
@flag("--figures", "FILE", "List the figures in a file of Stellarium's instead.")
@flag(
    "--output", "FILE", "A .csv, .json or .txt file.  [default: CSV on standard output]", short="-o"
)
@flags.open_result
def catalog(**options: Any) -> None:
    """List a file's stars as they are read, or the bundled ones.

    Gives CSV with J2000 positions in degrees. The format, columns, units and skipped rows go to
    standard error. Reads Hipparcos, Yale Bright Star, HYG, VizieR, SIMBAD, Gaia and OpenNGC files,
    your own CSV, xlsx or aligned text, and lists of names.
    """
    deliver_listing(api.catalog, options)


COMMANDS = (catalog,)
