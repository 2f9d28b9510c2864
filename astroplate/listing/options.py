"""The options of the listing."""

from ..options.checks import (
    File,
    FileName,
    Text,
)
from ..options.common import (
    CommandOptions,
)
from ..options.declaration import (
    MaybeNumber,
    MaybeWord,
    Option,
)
from ..options.quantities import Magnitude
from ..readers.options import HintOptions, Source, StarSource


class CatalogCommand(CommandOptions, HintOptions, section="Listing"):
    """List a file's stars as they are read, or the bundled ones.

    Gives CSV with J2000 positions in degrees. The format, columns, units and skipped rows go to
    standard error. Reads Hipparcos, Yale Bright Star, HYG, VizieR, SIMBAD, Gaia and OpenNGC files,
    your own CSV, xlsx or aligned text, and lists of names.
    """

    group = "Tables"
    examples = (
        "catalog stars.csv",
        "catalog stars.csv --columns name=1,mag=mag -o checked.csv",
        "catalog --mag 1.5",
        "catalog --search alde",
    )

    file: Option[Source | None, Source | None] = Option(
        "The file to list.",
        StarSource(),
        default=None,
        usual="the bundled stars",
        argument=True,
        kw_only=False,
    )
    mag: MaybeNumber = Option("List only what is at least this bright.", Magnitude(), default=None)
    search: MaybeWord = Option(
        "List only names and ids that hold this, whatever their case and accents, and the star "
        "or deep-sky object that it designates.",
        Text("TEXT"),
        default=None,
        aliases=("--name",),
    )
    figures: Option[FileName | None, str | None] = Option(
        "List the figures in a file of Stellarium's instead.", File(), default=None
    )
