"""The layers and options of the sky at one moment."""

from datetime import date

from ...options.checks import (
    Text,
)
from ...options.common import (
    CoordinateOptions,
    PlaceNameOptions,
)
from ...options.declaration import (
    WHERE,
    MaybeNumber,
    MaybeWord,
    Option,
)
from ...options.layers import layer_set
from ...options.quantities import Angle, Azimuth
from ..options import (
    SKY_LINES,
    SKY_NAMES,
    CaptionedOptions,
    TrackOptions,
    faintest_stars,
)

SKY = layer_set(
    f"""milky-way deep-sky-tint
    (parallels) (meridians) {SKY_LINES} (azimuths) (almucantars) horizon (zenith)
    (deep-sky) tracks stars marks bodies rim altitude-numerals declination-numerals {SKY_NAMES}
    body-names magnitude-key legend caption"""
)

# In a view towards the horizon, altitudes curve up to the sides, and need their lines to be read.
FACING = SKY._replace(
    optional=tuple(name for name in SKY.optional if name not in ("almucantars", "zenith"))
)

USUAL_MAG = 5.5
FIELD_DEG = 120.0


class SkyCommand(
    CoordinateOptions, CaptionedOptions, TrackOptions, PlaceNameOptions, section=WHERE
):
    """Draw the visible sky from a place, at any time."""

    group = "Charts"
    layers = SKY
    essentials = ("place", "time", "facing", "output", "theme", "poster")
    examples = (
        "sky --place Oslo",
        "sky --place Oslo --time tonight --facing SW",
        'sky --place "Toledo, ES" --time "2027-01-15 22:00" --theme night --title "That Night"',
        'sky --place Oslo --poster --paper a2 --title "Anna & Tom" --dedication "With love"',
        "sky --lat 33.9S --lon 18.4 --time 2027-06-01T20:00Z --show almucantars,azimuths",
    )

    time: Option[str | float | date | None, str | None] = Option(
        '"2027-01-15 22:00", "Friday 9pm", tonight, sunset, or a date for its evening.',
        Text("TIME"),
        default=None,
        usual="now",
    )
    tz: MaybeWord = Option(
        "The time's zone, such as Europe/Oslo.", Text("ZONE"), default=None, usual="the place's"
    )
    facing: MaybeNumber = Option(
        "Draw the view one way, --diameter wide: SW, south-west or 225.",
        Azimuth(),
        default=None,
        usual="all the sky",
    )
    field: MaybeNumber = Option(
        "Degrees of horizon in that view.",
        Angle(10, 180, "Try 90, or leave out --facing and --field for all the sky."),
        default=None,
        usual=f"{FIELD_DEG:g}",
    )
    mag: MaybeNumber = faintest_stars(f"{USUAL_MAG:g}")
