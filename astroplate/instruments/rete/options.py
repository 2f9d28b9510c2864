"""The rete's layers and options."""

from ...options.checks import (
    Choice,
    CommaList,
    Names,
    Switch,
    Value,
)
from ...options.common import (
    NameOptions,
)
from ...options.declaration import (
    MaybeNumber,
    MaybeWord,
    Option,
    Options,
    Word,
)
from ...options.layers import layer_set
from ...options.quantities import Length, Magnitude
from ...readers.options import OwnStarOptions
from ..options import HemisphereOptions, InstrumentOptions

RETE = layer_set(
    "body figures asterisms ecliptic rim index stars marks outline centre signs "
    "(constellation-names) "
    "star-names "
    "mark-names caption"
)
PIERCED_RETE = layer_set("body ecliptic index stars studs outline centre signs star-names caption")

USUAL_MAG = 4.0


class PiercingOptions(Options, section="Pierced rete"):
    pointer: Option[str | None, str] = Option(
        "The shape of its pointers.", Choice("flame", "dagger", "leaf", "hook"), default="flame"
    )
    stars: Option[Names, tuple[str, ...]] = Option(
        "Its stars, by name or HIP number.",
        CommaList(),
        default=None,
        usual="bright, traditional ones",
        repeat=True,
    )
    min_width: Option[Value | None, float] = Option(
        "Its narrowest bridge, at most a 25th of the diameter.", Length(0.5, 200), default=2
    )


class StyleOptions(Options, section="Rete"):
    style: MaybeWord = Option(
        "A rete to print on transparency, or openwork.",
        Choice("film", "pierced"),
        default=None,
        usual="film; pierced for --cut, .stl and .3mf",
    )
    mag: MaybeNumber = Option(
        "Draw every star to this magnitude on the rete.",
        Magnitude(),
        default=None,
        usual=f"as room allows, to {USUAL_MAG:g}",
    )
    signs: Word = Option(
        "How the rete's signs are written.", Choice("names", "symbols"), default="names"
    )
    mirror: Option[bool, bool] = Option(
        "Mirror the rete, to lie with its ink downwards.", Switch(), default=False
    )


class ReteOptions(InstrumentOptions, StyleOptions, PiercingOptions, NameOptions, OwnStarOptions):
    pass


class ReteCommand(HemisphereOptions, ReteOptions):
    """Draw the rete: stars and ecliptic, on film or pierced."""

    group = "Parts of the astrolabe"
    layers = RETE
    examples = (
        "rete",
        "rete --epoch 1391 --signs symbols --mirror -o rete.pdf",
        "rete --style pierced --stars Vega,Altair,Sirius,Arcturus --cut --kerf 0.15",
    )
