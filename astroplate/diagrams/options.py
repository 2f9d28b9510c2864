"""The diagram's layers and options."""

from ..options.checks import (
    Value,
)
from ..options.common import (
    DrawingOptions,
    LatitudeOptions,
    PlaceOptions,
)
from ..options.declaration import (
    MaybeNumber,
    Option,
)
from ..options.layers import layer_set
from ..options.quantities import Angle

DIAGRAM = layer_set(
    """plane sphere rays circle image points names section construction section-points section-names
    caption"""
)


class DiagramCommand(LatitudeOptions, PlaceOptions, DrawingOptions, section="Diagram"):
    """Explain the projection in a picture."""

    group = "Charts"
    layers = DIAGRAM
    examples = ("diagram --lat 52", "diagram --lat 52 --az 60 -o az.pdf")

    alt: Option[Value | None, float] = Option(
        "The almucantar to project.", Angle(-85, 85, "Try 30."), default=30
    )
    az: MaybeNumber = Option(
        "An azimuth circle to project instead, from north through east.",
        Angle(0, 360, "Try 30."),
        default=None,
    )
