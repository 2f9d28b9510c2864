"""The back's layers and options."""

from ...options.checks import (
    Choice,
)
from ...options.common import (
    LATITUDES,
    LONGITUDES,
    Numbers,
)
from ...options.declaration import (
    WHERE,
    MaybeWord,
    Option,
    Word,
)
from ...options.layers import layer_set
from ...options.limits import GREGORIAN_FROM_YEAR
from ..options import InstrumentOptions

BACK = layer_set(
    """upper-left upper-right shadow-square (medallion) axes equation-of-time (mansions) calendar
    zodiac cotangent altitudes throne outline centre caption"""
)

_QUADRANT = Choice("hours", "sines", "signs", "none")


class BackOptions(InstrumentOptions, section="Back"):
    calendar: MaybeWord = Option(
        "The back's calendar.",
        Choice("julian", "gregorian"),
        default=None,
        usual=f"julian before {GREGORIAN_FROM_YEAR}",
    )
    calendar_ring: Word = Option(
        "Eccentric has evenly spaced days.", Choice("concentric", "eccentric"), default="concentric"
    )
    shadow_square: Option[int | str, int] = Option(
        "The gnomon's length in the shadow scales.", Choice(12, 10, 7), default=12
    )
    upper_left: Word = Option("The back's upper left quadrant.", _QUADRANT, default="sines")
    upper_right: Word = Option("Its upper right one.", _QUADRANT, default="hours")

    @property
    def has_signs(self) -> bool:
        return "signs" in (self.upper_left, self.upper_right)


class BackCommand(BackOptions, section=WHERE):
    """Draw the back: altitudes, zodiac, calendar and shadows."""

    group = "Parts of the astrolabe"
    layers = BACK
    examples = (
        "back",
        "back --epoch 1391 --calendar-ring eccentric --show mansions",
        "back --lat 52 --upper-left signs",
    )

    lat: Numbers = Option(
        "Latitude in degrees, for a noon line in the quadrant of signs.",
        LATITUDES,
        default=None,
        repeat=True,
        kw_only=False,
    )
    lon: Numbers = Option(
        "Longitude in degrees, east positive, at whose midnight days start.",
        LONGITUDES,
        default=None,
        usual="0",
    )
