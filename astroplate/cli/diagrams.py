"""The command for the teaching figure."""

from typing import Any

from .. import api
from ..options import defaults, layers
from . import flags
from .flags import flag
from .help import command
from .reporting import deliver


@command(
    epilog=flags.epilog(layers.DIAGRAM, "diagram --lat 52", "diagram --lat 52 --az 60 -o az.pdf")
)
@flag("--lat", "DEG", flags.LAT_HELP)
@flags.place
@flag("--alt", "DEG", f"The almucantar to project.  [default: {defaults.DIAGRAM_ALT_DEG:g}]")
@flag("--az", "DEG", "An azimuth circle to project instead, from north through east.")
@flags.layers
@flags.title
@flags.drawing_output
def diagram(**options: Any) -> None:
    """Explain the projection in a picture."""
    deliver(api.diagram, options)


COMMANDS = (diagram,)
