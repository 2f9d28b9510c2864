"""The finder pages' layers and options."""

from collections.abc import Iterable
from datetime import date

from ...options.checks import FileName, Names, Several, Text, Values
from ...options.common import (
    LATITUDE_HELP,
    LATITUDES,
    LONGITUDE_HELP,
    LONGITUDES,
    DrawingOptions,
    Numbers,
    PaperOptions,
    PlaceNameOptions,
    PlaceOptions,
)
from ...options.declaration import OWN_STARS, WHERE, MaybeNumber, MaybeWord, Option, Word
from ...options.layers import layer_set
from ...options.quantities import ApparentSize, Magnitude
from ...readers.options import HintOptions, SeveralSources, Source, Sources
from ..options import faintest_deep_sky, orbit_files
from ..region.options import ring_sizes, rotation, view_choice

#: Of each view. In a page's file they are led by the view's name: close-stars.
FINDER = layer_set(
    """milky-way deep-sky-tint parallels meridians borders (ecliptic) figures asterisms deep-sky
    rings next-view stars marks bodies rim orientation declination-numerals right-ascension-numerals
    constellation-names asterism-names star-names deep-sky-names bayer flamsteed mark-names
    body-names magnitude-key legend caption"""
)
FINDER_FIELD_DEG, CLOSE_FIELD_DEG = 8.0, 2.0


class FinderCommand(
    PlaceOptions, PlaceNameOptions, DrawingOptions, HintOptions, PaperOptions, section="Finder"
):
    """Make a finder page for each object, to take to the telescope.

    OBJECTS are names, or J2000 coordinates in quotes. With --place, each page says when its object
    is highest in the dark, and the pages come in that order.
    """

    group = "Charts"
    layers = FINDER
    examples = (
        "finder Ring Nebula NGC 7000 -o tonight.pdf",
        "finder M13 M27 Albireo --place Oslo --time 2027-09-04",
        'finder "18h53m35s +33d01m45s" --field 1.2 --rotate 180',
    )

    objects: Option[Names, tuple[str, ...]] = Option(
        'What to find: "M 57", "NGC 7000", "Albireo", "Uranus" or "5h35m -5d".',
        Several(Text("OBJECTS")),
        default=None,
        repeat=True,
        argument=True,
        kw_only=False,
    )
    lat: Numbers = Option(LATITUDE_HELP, LATITUDES, default=None, section=WHERE)
    lon: Numbers = Option(LONGITUDE_HELP, LONGITUDES, default=None, section=WHERE)
    mark: Option[Sources, tuple[Source, ...]] = Option(
        "An observing list, for a page for each row: a table, or only names.",
        SeveralSources(),
        default=None,
        repeat=True,
        section=OWN_STARS,
    )
    time: Option[str | float | date | None, str | None] = Option(
        "The night: its evening's date, or any time in it.",
        Text("TIME"),
        default=None,
        usual="tonight",
        section=WHERE,
    )
    tz: MaybeWord = Option(
        "The time's zone, such as Europe/Oslo.",
        Text("ZONE"),
        default=None,
        usual="the place's",
        section=WHERE,
    )
    orbits: Option[FileName | Iterable[FileName] | None, tuple[str, ...]] = orbit_files()
    rings: Option[Values, tuple[float, ...]] = ring_sizes(
        "Your sight's rings on the naked-eye view, by diameter, or telrad or quikfinder.", "telrad"
    )
    finder_field: MaybeNumber = Option(
        "Degrees across the finder-scope view.",
        ApparentSize(1, 30, "An 8x50 finder shows about 6."),
        default=None,
        usual=f"{FINDER_FIELD_DEG:g}, or more for a large object",
    )
    field: MaybeNumber = Option(
        "Degrees across the close view.",
        ApparentSize(0.25, 20, "A low-power eyepiece shows 1 or 2."),
        default=None,
        usual=f"{CLOSE_FIELD_DEG:g}, or more for a large object",
    )
    finder_rotate: MaybeNumber = rotation("the finder-scope view")
    rotate: MaybeNumber = rotation("the close view")
    view: Word = view_choice("The close view as in the sky, or mirrored as in a star diagonal.")
    mag: MaybeNumber = Option(
        "The faintest stars of the finder-scope and close views.",
        Magnitude(),
        default=None,
        usual="as room allows, to 10",
        section="Stars",
    )
    deep_sky_mag: MaybeNumber = faintest_deep_sky()
