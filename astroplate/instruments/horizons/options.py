"""The layers and options of the plate of horizons."""

from ...options.common import (
    LATITUDES,
    Numbers,
)
from ...options.declaration import (
    WHERE,
    Option,
)
from ...options.layers import layer_set
from ..options import InstrumentOptions

HORIZONS = layer_set("horizons declinations axes tropics tab centre latitude-numerals caption")

USUAL_LATITUDES_DEG = range(12, 67, 2)


class HorizonsCommand(InstrumentOptions, section=WHERE):
    """Draw the plate of horizons, for many latitudes."""

    group = "Parts of the astrolabe"
    layers = HORIZONS
    examples = ("horizons", "horizons --lat 30 --lat 40 --lat 50 --lat 60")

    lat: Numbers = Option(
        "A latitude in degrees; repeat it.",
        LATITUDES,
        default=None,
        usual="every 2 from 12 to 66",
        repeat=True,
        kw_only=False,
    )
