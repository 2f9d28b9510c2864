"""The star chart's layers and options."""

from ...options.checks import (
    Names,
    Pair,
    Several,
    Switch,
    Text,
    Values,
)
from ...options.common import (
    LATITUDE_HELP,
    LATITUDES,
    Numbers,
    PoleOptions,
)
from ...options.declaration import (
    WHERE,
    MaybeNumber,
    MaybeWord,
    Option,
    Word,
)
from ...options.layers import layer_set
from ...options.quantities import ApparentSize, SiderealTime
from ..options import (
    DECLINATION_LIMIT,
    SKY_LINES,
    SKY_NAMES,
    CaptionedOptions,
    TrackOptions,
    faintest_stars,
)
from ..region.options import FrameSize, Sides, ring_sizes, rotation, view_choice

STARCHART = layer_set(
    f"""milky-way deep-sky-tint parallels meridians (tropics) {SKY_LINES} azimuths almucantars
    (twilight) circumpolar horizon zenith (deep-sky) rings tracks stars marks rim (orientation)
    altitude-numerals azimuth-numerals declination-numerals right-ascension-numerals compass
    {SKY_NAMES} ring-numerals hemisphere-names scale-bar magnitude-key legend caption"""
)

POLAR_MAG = 6.0
#: How far a polar chart reaches past the equator.
REACH_DEG = 30.0
# Two discs of this size, with their rims, print sideways on both A4 and Letter.
WHOLE_SKY_DIAMETER_MM = 118
WHOLE_SKY_MAG = 5.0
#: How far each of them reaches past the equator: far enough for all of Orion's figure.
OVERLAP_DEG = 15.0


class StarchartCommand(PoleOptions, CaptionedOptions, TrackOptions, section="Starchart"):
    """Draw a star chart of a pole, the whole sky or a region.

    The northern sky by default, and the southern with --eye north. WHAT is a region's --centre. A
    region also shows borders, deep-sky objects and Bayer letters.
    """

    group = "Charts"
    layers = STARCHART
    essentials = ("centre", "field", "whole_sky", "eye", "output", "theme")
    examples = (
        "starchart",
        "starchart --eye north --theme night --show borders,deep-sky",
        "starchart --whole-sky",
        "starchart Ring Nebula",
        "starchart --centre Orion --field 40",
        'starchart --centre "M 31" --field 6 --frame 180x220 --rings 1.2',
        "starchart --centre Mars --from 2026-11-01 --to 2027-06-01",
        "starchart --lat 52 --sidereal-time 6:30",
        "starchart --epoch -127 --view globe -o hipparchus.svg",
    )

    what: Option[Names, tuple[str, ...]] = Option(
        "The same as --centre. A name of several words needs no quotes.",
        Several(Text("WHAT")),
        default=None,
        repeat=True,
        argument=True,
        kw_only=False,
    )
    whole_sky: Option[bool, bool] = Option(
        f"Both hemispheres side by side, by default equidistant and {WHOLE_SKY_DIAMETER_MM} mm "
        "across.",
        Switch(),
        default=False,
    )
    centre: MaybeWord = Option(
        'Chart a region: "Orion", "Vega", "M 31", "5h35m -5d", or with --from, "Mars".',
        Text("WHAT"),
        default=None,
        aliases=("--center",),
    )
    field: MaybeNumber = Option(
        "Degrees across that region.",
        ApparentSize(0.5, 180, "Try 40."),
        default=None,
        usual="to suit it",
    )
    frame: Option[Pair | None, Sides | None] = Option(
        "Draw the region in a rectangle, in mm, with --field across its width: 180x240.",
        FrameSize(),
        default=None,
        usual="round",
    )
    rings: Option[Values, tuple[float, ...]] = ring_sizes(
        "Circles about the region's centre, by diameter: 5,1.2 or telrad.", default=None
    )
    rotate: MaybeNumber = rotation("the region")
    dec_limit: MaybeNumber = Option(
        "Declination of a polar chart's edge.",
        DECLINATION_LIMIT,
        default=None,
        usual=f"{REACH_DEG:g} past the equator; {OVERLAP_DEG:g} with --whole-sky",
    )
    view: Word = view_choice(
        "As seen from the ground, or mirrored as on an astrolabe or in a star diagonal."
    )
    lat: Numbers = Option(
        f"{LATITUDE_HELP} Shows what rises there, and marks what never sets.",
        LATITUDES,
        default=None,
        section=WHERE,
    )
    sidereal_time: MaybeNumber = Option(
        "With --lat, lays the horizon over the stars: 6.5 or 6:30.",
        SiderealTime(),
        default=None,
        section=WHERE,
    )
    mag: MaybeNumber = faintest_stars(
        f"{POLAR_MAG:g}; {WHOLE_SKY_MAG:g} with --whole-sky; more in a region"
    )
