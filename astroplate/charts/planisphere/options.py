"""The planisphere's layers and options."""

from ...options.checks import (
    Text,
)
from ...options.common import (
    CoordinateOptions,
    EpochOptions,
)
from ...options.declaration import (
    WHERE,
    MaybeNumber,
    MaybeWord,
    Number,
    Option,
)
from ...options.layers import layer_set
from ..options import (
    DECLINATION_LIMIT,
    SKY_LINES,
    SKY_NAMES,
    ChartOptions,
    faintest_stars,
    sky_diameter,
)

PLANISPHERE = layer_set(
    f"""milky-way (parallels) (meridians) {SKY_LINES} azimuths almucantars horizon zenith
    (deep-sky) stars marks rim calendar hours window outline centre altitude-numerals
    azimuth-numerals compass {SKY_NAMES} inscription caption"""
)

PLANISPHERE_DIAMETER_MM = 160
USUAL_MAG = 4.5
#: How far past the equator a wheel reaches at most. Any further, and Crux is too small to make out.
REACH_DEG = 40.0


class PlanisphereCommand(CoordinateOptions, EpochOptions, ChartOptions, section="Planisphere"):
    """Make a planisphere: a PDF kit of star wheel and holder."""

    group = "Instruments"
    layers = PLANISPHERE
    examples = (
        "planisphere --lat 52",
        "planisphere --place Sydney --paper letter",
        "planisphere --lat 40.4 --lon 3.7W --tz Europe/Madrid -o parts/",
    )

    tz: MaybeWord = Option(
        "With --lon, makes the hour ring keep this zone's clock time.",
        Text("ZONE"),
        default=None,
        section=WHERE,
    )
    dec_limit: MaybeNumber = Option(
        "Declination of the wheel's edge.",
        DECLINATION_LIMIT,
        default=None,
        usual=f"at most {REACH_DEG:g} past the equator",
    )
    mag: MaybeNumber = faintest_stars(f"{USUAL_MAG:g}")
    diameter: Number = sky_diameter(PLANISPHERE_DIAMETER_MM)
