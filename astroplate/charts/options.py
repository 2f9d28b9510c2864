"""The layers and options that all charts share."""

from collections.abc import Iterable
from datetime import date

from ..options.checks import (
    Choice,
    File,
    FileName,
    Lines,
    Names,
    Several,
    Switch,
    Text,
    Verses,
)
from ..options.common import (
    DrawingOptions,
    NameOptions,
    PlaceOptions,
    SheetOptions,
    altitude_step,
    azimuth_step,
    diameter_of,
)
from ..options.declaration import (
    DRAWING,
    MaybeNumber,
    Number,
    Option,
    Options,
    Word,
)
from ..options.quantities import Angle, Magnitude
from ..readers.options import OwnStarOptions

SKY_LINES = "(borders) (galactic-equator) ecliptic (precession) figures asterisms"
SKY_NAMES = (
    "constellation-names asterism-names star-names deep-sky-names (bayer) (flamsteed) "
    "precession-years mark-names"
)
BODY_NAMES = "sun moon mercury venus mars jupiter saturn uranus neptune".split()
# The largest round figure whose rim still prints on both A4 and Letter.
CHART_DIAMETER_MM = 180
DECLINATION_LIMIT = Angle(
    -89, 89, "A chart cannot end at a pole. Try -30, or 30 with --eye north.", "NS"
)


def faintest_stars(usual: str) -> MaybeNumber:
    help = "Draw every star to this magnitude; the bundled ones reach 10."
    return Option(
        help, Magnitude(), default=None, usual=f"as room allows, to {usual}", section="Stars"
    )


def faintest_deep_sky() -> MaybeNumber:
    help = "Draw every cluster, nebula and galaxy to this magnitude."
    return Option(help, Magnitude(), default=None, usual="to suit the field", section="Stars")


def sky_diameter(default_mm: float) -> Number:
    return diameter_of("Diameter of the sky in mm, without the rim.", default_mm)


def projection_choice(default: str) -> Word:
    kinds = Choice("stereographic", "equidistant", "equal-area")
    help = "Stereographic keeps shapes; the others squeeze the middle less."
    return Option(help, kinds, default=default, section=DRAWING, pinned=True)


class ChartOptions(PlaceOptions, DrawingOptions, NameOptions, OwnStarOptions):
    mag: MaybeNumber = faintest_stars("suit the chart")
    deep_sky_mag: MaybeNumber = faintest_deep_sky()
    diameter: Number = sky_diameter(CHART_DIAMETER_MM)
    alt_step: Number = altitude_step(15)
    az_step: Number = azimuth_step(30)


def orbit_files() -> Option[FileName | Iterable[FileName] | None, tuple[str, ...]]:
    return Option(
        "Elements of comets or asteroids: the Minor Planet Center's, JPL's or XEphem's.",
        Several(File()),
        default=None,
        repeat=True,
    )


class TrackOptions(Options, section="Tracks"):
    track: Option[Names, tuple[str, ...]] = Option(
        "Draw the dated path of the Sun, the Moon, a planet or a body of --orbits. "
        "Repeat for more.",
        Several(Text("BODY")),
        default=None,
        repeat=True,
    )
    from_: Option[str | date | None, str | None] = Option(
        "The track's first day, such as 2026-11-01.",
        Text("DATE"),
        default=None,
        usual="today, or the day of --time",
    )
    to: Option[str | date | None, str | None] = Option(
        "Its last day.", Text("DATE"), default=None, usual="10 days to a year later, by the body"
    )
    orbits: Option[FileName | Iterable[FileName] | None, tuple[str, ...]] = orbit_files()

    @property
    def about_tracks(self) -> bool:
        return bool(self.given("track", "from_", "to", "orbits"))


class CaptionedOptions(ChartOptions, SheetOptions, section=DRAWING):
    projection: Word = projection_choice("stereographic")
    subtitle: Option[str | None, str] = Option(
        "A second line under the title.", Lines(), default=None
    )
    poster: Option[bool, bool] = Option(
        "Fill the --paper with the chart and its title, to be framed.", Switch(), default=False
    )
    dedication: Option[Names, tuple[str, ...]] = Option(
        "A line for the poster. Repeat it, or break it with \\n.",
        Verses(),
        default=None,
        repeat=True,
    )
