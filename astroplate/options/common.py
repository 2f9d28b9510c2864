"""The options that several drawings share, so that a flag means the same on each."""

import re
from collections.abc import Mapping
from typing import ClassVar, Literal, Self, TypeAlias

from ..language import LANGUAGES
from .checks import (
    Choice,
    CommaList,
    File,
    FileName,
    Names,
    Pair,
    Several,
    Text,
    Title,
    Value,
    Values,
)
from .declaration import (
    DRAWING,
    OUTPUT,
    WHERE,
    MaybeNumber,
    MaybeWord,
    Number,
    Option,
    Options,
)
from .layers import LayerChoice, LayerSet
from .machine import Machine
from .paper import Paper, PaperSize
from .quantities import Angle, Latitude, Length, Quantity, Year

Numbers: TypeAlias = Option[Values, tuple[float, ...]]

LATITUDES = Several(Latitude())
LONGITUDES = Several(Angle(-180, 180, "Write it as 151.2, 0.13W or -0.13.", "EW"))
LATITUDE_HELP = "Latitude in degrees, north positive: 52, 51.48, 33.9S, -33.9 or 51:50."
LONGITUDE_HELP = "Longitude in degrees, east positive."
PLACE_HELP = 'A town in place of --lat and --lon, such as Oslo or "Toledo, ES".'


class CommandOptions(Options):
    # A command's docstring is its help.

    #: Where the program's help lists it.
    group: ClassVar[str]
    #: What follows "astroplate" in each example of the help.
    examples: ClassVar[tuple[str, ...]] = ()
    #: The options that most people need, which help lists first.
    essentials: ClassVar[tuple[str, ...]] = ()
    layers: ClassVar[LayerSet] = LayerSet(())
    #: Whether it draws otherwise for a machine than for paper.
    follows_machine: ClassVar[bool] = False

    @property
    def machine(self) -> Machine | None:
        """None for paper and screen."""
        return vars(self).get("_machine")

    def completed(self) -> Self:
        """With the defaults that follow from other options."""
        return self

    def for_machine(self, machine: Machine | None) -> Self:
        other = self.with_checked()
        vars(other)["_machine"] = machine
        return other


class PlaceName(Title):
    metavar = "NAME"

    def typed(self, checked: str) -> list[str]:
        """An empty one counts too: it leaves the town unnamed."""
        return [checked]


class PlaceOptions(Options, section=WHERE):
    place: Option[Values, tuple[str, ...]] = Option(PLACE_HELP, Several(Text("TOWN")), default=None)


class PlaceNameOptions(Options, section=WHERE):
    place_name: Option[Names, tuple[str, ...]] = Option(
        "The name to print for the place. Give one for each --place or --lat.",
        Several(PlaceName()),
        default=None,
        repeat=True,
        usual="the town's, in --lang",
    )


class LatitudeOptions(Options, section=WHERE):
    lat: Numbers = Option(LATITUDE_HELP, LATITUDES, default=None, kw_only=False)


class CoordinateOptions(LatitudeOptions, section=WHERE):
    lon: Numbers = Option(LONGITUDE_HELP, LONGITUDES, default=None, kw_only=False)


class EpochOptions(Options, section=WHERE):
    epoch: Option[Value | None, float] = Option(
        "The year of the sky, -3000 to 6000; -127 is 128 BC.",
        Year(),
        default=None,
        usual="this year",
    )


class PoleOptions(EpochOptions, section=WHERE):
    eye: MaybeWord = Option(
        "The pole projected from.",
        Choice("south", "north"),
        default=None,
        usual="south; north if --lat is negative",
    )
    obliquity: MaybeNumber = Option(
        "Tilt of the ecliptic in degrees, in place of the epoch's.",
        Angle(1, 60, "Try 23.44 or 23:51:20, or leave it out to use the epoch's."),
        default=None,
    )

    def eye_at(self, lat_deg: float) -> Literal["south", "north"]:
        """The pole that was asked for, or else the one under the horizon."""
        northern = self.eye == "north" if self.eye else lat_deg < 0
        return "north" if northern else "south"


class Language(File):
    """A code as people write it (DE, pt-BR, zh_CN, Spanish), or else a file."""

    def read(self, flag: str, value: FileName) -> str:
        text = super().read(flag, value)
        bare = text.strip().lower()
        code = re.sub(r"[-_](?:[a-z]{2}|hans|419)(?:\.utf-?8)?$", "", bare)
        named = (code for code, name in LANGUAGES.items() if name.lower() == bare)
        return code if code in LANGUAGES else next(named, text)


class DrawingOptions(CommandOptions, section=DRAWING):
    lang: Option[FileName, str] = Option(
        f"The language of all that is printed: {', '.join(LANGUAGES)} or your own .po.",
        Language("CODE|FILE"),
        default="en",
        aliases=("--language",),
    )
    show: Option[Names, tuple[str, ...]] = Option(
        "Layers to add, or groups of them.", CommaList(), default=None, repeat=True
    )
    hide: Option[Names, tuple[str, ...]] = Option(
        "Layers to leave out, or groups of them.", CommaList(), default=None, repeat=True
    )
    title: Option[str | None, str] = Option("A heading for the caption.", Title(), default=None)

    def layer_choice(self, needs: Mapping[str, str] | None = None) -> LayerChoice:
        return self.layers.choose(self.show, self.hide, needs)


class PaperOptions(Options, section=OUTPUT):
    paper: Option[Pair | None, Paper | None] = Option(
        'For PDF and posters: a0 to a5, letter, legal, tabloid, "a2 landscape", 50x70cm, 18x24in '
        "or WxH in mm.",
        PaperSize(),
        default=None,
        usual="A4, within Letter's height; A3 for a poster",
    )


class SheetOptions(PaperOptions, section=OUTPUT):
    bleed: MaybeNumber = Option(
        "For a poster: mm of background beyond each edge, for the printer to trim off.",
        Length(0, 50, "Printers mostly ask for 3 mm."),
        default=None,
    )


class NameOptions(Options, section="Stars"):
    label: Option[Names, tuple[str, ...]] = Option(
        'Something that must be labelled, or several: "Vega,Deneb".',
        Several(Text("NAME")),
        default=None,
        repeat=True,
    )
    font_scale: Number = Option(
        "How much larger than usual the lettering is.", Quantity(0.7, 4, "Try 1.3."), default=1
    )


def diameter_of(help: str, default_mm: float) -> Number:
    check = Length(20, 5000, "Give it in millimetres, such as 150, or as 15cm or 6in.")
    return Option(help, check, default=default_mm, section=DRAWING, pinned=True)


def grid_step(lines: str, default_deg: float) -> Number:
    check = Angle(0.1, 90, "Try 5 or 10.")
    return Option(f"Degrees between {lines}.", check, default=default_deg, section=DRAWING)


def altitude_step(default_deg: float) -> Number:
    return grid_step("almucantars (altitude circles)", default_deg)


def azimuth_step(default_deg: float) -> Number:
    return grid_step("azimuth lines", default_deg)
