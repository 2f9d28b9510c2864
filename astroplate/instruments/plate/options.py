"""The plate's layers and options."""

from typing import ClassVar

from ...options.common import (
    LONGITUDES,
    LatitudeOptions,
    Numbers,
    PlaceNameOptions,
    altitude_step,
    azimuth_step,
)
from ...options.declaration import (
    WHERE,
    Number,
    Option,
)
from ...options.layers import layer_set
from ...options.quantities import Angle
from ..options import InstrumentOptions

PLATE = layer_set(
    """(parallels) (meridians) azimuths almucantars twilight unequal-hours (hours-from-sunrise)
    (hours-from-sunset) (houses) (prayers) (qibla) axes tropics horizon zenith tab centre
    altitude-numerals azimuth-numerals declination-numerals hour-angle-numerals hour-numerals
    sunrise-numerals sunset-numerals house-numerals prayer-names qibla-name compass line-names
    inscription caption"""
)

_DEPRESSION = Angle(1, 30, "Give how far the Sun is below the horizon, such as 18.")


class PlateOptions(InstrumentOptions, PlaceNameOptions, section="Plate"):
    alt_step: Number = altitude_step(5)
    az_step: Number = azimuth_step(10)
    dawn_depression: Number = Option("The Sun's depth at the dawn prayer.", _DEPRESSION, default=18)
    dusk_depression: Number = Option(
        "The Sun's depth at the night prayer.", _DEPRESSION, default=18
    )


class PlateCommand(LatitudeOptions, PlateOptions, section=WHERE):
    """Draw the plate: the sky of one latitude."""

    group = "Parts of the astrolabe"
    layers = PLATE
    examples: ClassVar[tuple[str, ...]] = (
        "plate --lat 52",
        "plate --lat 33.9S --diameter 180 --title Sydney -o sydney.pdf",
        "plate --lat 51:50 --epoch 1391 --alt-step 2 --show houses",
        "plate --lat 37.9 --lon 4.8W --show prayers,qibla",
    )

    lon: Numbers = Option(
        "Longitude in degrees, east positive, for --show qibla.", LONGITUDES, default=None
    )


class TableCommand(PlateCommand):
    """List the plate's circles in mm, for compass and ruler.

    Gives the centre, radius and meridian crossings of every circle that plate draws with the
    same options.
    """

    group = "Tables"
    examples = ("table --lat 52", "table --lat 36 --diameter 200 --alt-step 6 -o rhodes.csv")
