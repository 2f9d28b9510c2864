"""From keywords to each part's checked options. The TypedDicts list the keywords."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any, Literal, TypedDict

from ..astronomy.sites import Site, Values, several
from ..errors import InputError, note, shown
from ..language.words import load_words
from ..options import defaults, values
from ..options.layers import LayerNames, LayerSet
from ..options.values import Value
from . import own_stars
from .own_stars import FileKeywords
from .piercing import piercing

if TYPE_CHECKING:
    from ..instruments.arms.draw import ArmShape
    from ..instruments.back.draw import BackOptions
    from ..instruments.back.quadrants import QuadrantKind
    from ..instruments.instrument import Instrument
    from ..instruments.mater.draw import MaterOptions
    from ..instruments.plate.lines import PlateOptions
    from ..instruments.rete.draw import ReteOptions


class Common(TypedDict, total=False):
    #: A town's name, or several, in place of `lat` and `lon`.
    place: Values
    #: The pole projected from, "south" or "north". By default the one under the horizon.
    eye: str | None
    #: Of the outer tropic, in mm. Parts made with the same value fit together.
    diameter: Value
    #: The year, from -3000 to 6000. By default the current one.
    epoch: Value | None
    #: Degrees, in place of the epoch's.
    obliquity: Value | None
    #: Ids of layers to add, and to leave out.
    show: LayerNames
    hide: LayerNames
    #: A heading for the caption.
    title: str | None
    #: The diameter of the pivot's hole in mm.
    pin: Value | None


class PlateKeywords(Common, total=False):
    #: Degrees between almucantars, and between azimuths.
    alt_step: Value
    az_step: Value
    #: Degrees below the horizon, for the layer of prayers.
    dawn_depression: Value
    dusk_depression: Value


class MaterKeywords(Common, total=False):
    #: 90 for four quadrants, or 360.
    degrees: int | str
    #: "arabic", "roman" or "letters".
    hours: str


class ReteKeywords(Common, FileKeywords, total=False):
    #: The faintest magnitude drawn.
    mag: Value | None
    #: "names" or "symbols".
    signs: str
    #: For printing on the underside of the film.
    mirror: bool
    #: Stars that must be named.
    label: str | Iterable[str] | None
    #: How much larger than usual the names are.
    font_scale: Value
    #: "film", or "pierced" for openwork. The rest are for a pierced rete.
    style: str
    #: "flame" or "dagger".
    pointer: str | None
    #: Names or HIP numbers, as "Vega,Altair" or a list.
    stars: str | Iterable[str] | None
    #: The narrowest bridge that the material bears, in mm.
    min_width: Value | None


class BackKeywords(Common, total=False):
    #: "julian" or "gregorian". By default Julian before 1583.
    calendar: str | None
    #: "concentric" or "eccentric".
    calendar_ring: str
    #: The gnomon's length: 12, 10 or 7.
    shadow_square: int | str
    #: "hours", "sines", "signs" or "none".
    upper_left: str
    upper_right: str


class ArmKeywords(Common, total=False):
    #: "counterchanged" or "straight".
    arms: str


class KitKeywords(
    PlateKeywords, MaterKeywords, ReteKeywords, BackKeywords, ArmKeywords, total=False
):
    pass


def instrument(
    keywords: Common,
    known: type,
    layers: LayerSet,
    sites: Sequence[Site],
) -> "Instrument":
    values.refuse_unknown(keywords, known)
    lat_deg = [site.lat_deg for site in sites if site.lat_deg]
    needs = (
        {}
        if any(site.lon_deg is not None for site in sites)
        else dict.fromkeys(("qibla", "qibla-name"), "--lon")
    )
    checked: dict[str, Any] = {
        "eye": values.eye(keywords.get("eye"), next(iter(lat_deg), None)),
        "diameter_mm": values.diameter_mm(keywords.get("diameter", defaults.PLATE_DIAMETER_MM)),
        "epoch_year": values.epoch_year(keywords.get("epoch")),
        "obliquity_override_deg": values.obliquity_deg(keywords.get("obliquity")),
        "layers": layers.choose(keywords.get("show"), keywords.get("hide"), needs),
        "words": load_words("en"),
        "title": values.title(keywords.get("title")),
    }
    if (pin := keywords.get("pin")) is not None:
        checked["pin_mm"] = values.length_mm("--pin", pin, 1, min(checked["diameter_mm"] / 8, 12))
    from ..instruments.instrument import Instrument

    return Instrument(**checked)


def plate(base: "Instrument", site: Site, keywords: PlateKeywords) -> "PlateOptions":
    from ..instruments.plate.lines import PlateOptions

    dawn_deg = values.depression_deg(
        "--dawn-depression", keywords.get("dawn_depression", defaults.DEPRESSION_DEG)
    )
    dusk_deg = values.depression_deg(
        "--dusk-depression", keywords.get("dusk_depression", defaults.DEPRESSION_DEG)
    )
    if {dawn_deg, dusk_deg} != {defaults.DEPRESSION_DEG} and "prayers" not in base.layers.show:
        note("The depressions of dawn and dusk change only the prayer lines. Add --show prayers.")
    return PlateOptions(
        base,
        site.lat_deg,
        site.lon_deg,
        values.step_deg("--alt-step", keywords.get("alt_step", defaults.PLATE_ALT_STEP_DEG)),
        values.step_deg("--az-step", keywords.get("az_step", defaults.PLATE_AZ_STEP_DEG)),
        dawn_deg,
        dusk_deg,
    )


def mater(base: "Instrument", keywords: MaterKeywords) -> "MaterOptions":
    from ..instruments.mater.draw import MaterOptions

    degrees: tuple[Literal["90", "360"], ...] = ("90", "360")
    hours: tuple[Literal["arabic", "roman", "letters"], ...] = ("arabic", "roman", "letters")
    return MaterOptions(
        base, _chosen(keywords, "degrees", degrees), _chosen(keywords, "hours", hours)
    )


def rete(base: "Instrument", keywords: ReteKeywords) -> "ReteOptions":
    from ..astronomy.names import find
    from ..instruments.rete.draw import ReteOptions

    own, mag = own_stars.read(keywords), keywords.get("mag")
    faintest_mag = own.faintest_mag(
        mag, defaults.RETE_MAG - 0.5 * (base.diameter_mm < defaults.SMALL_RETE_MM)
    )
    if own.catalog is None and faintest_mag > defaults.RETE_FAINTEST_MAG:
        raise InputError(
            f"--mag {shown(mag)} is more stars than a rete can show through. Use "
            f"{defaults.RETE_FAINTEST_MAG:g} or less."
        )
    if (
        own.catalog is not None
        and mag is None
        and len(own.catalog) <= defaults.RETE_MOST_CHOSEN_STARS
    ):
        # So few were chosen one by one.
        faintest_mag = float(own.catalog.mag[own.catalog.mag < 99].max(initial=faintest_mag))
    base = replace(
        base, layers=base.layers._replace(hide=(*base.layers.hide, *own.unused_layers()))
    )
    signs: tuple[Literal["names", "symbols"], ...] = ("names", "symbols")
    forced = [
        find("--label", str(name), base.epoch_year, own.catalog)
        for name in several(keywords.get("label"))
    ]
    for target in forced:
        if target.kind != "star" or base.pole * target.direction[2] < -math.sin(
            math.radians(base.obliquity_deg)
        ):
            note(
                f"--label {target.name} is not drawn: a rete names only stars within its outer "
                f"tropic."
            )
    return ReteOptions(
        base,
        faintest_mag,
        _chosen(keywords, "signs", signs),
        bool(keywords.get("mirror")),
        *own,
        [target.id for target in forced],
        values.font_scale(keywords.get("font_scale", 1)),
        piercing(base, keywords, own.catalog),
    )


def back(
    base: "Instrument", lat_deg: Sequence[float], lon: Value | None, keywords: BackKeywords
) -> "BackOptions":
    from ..instruments.back.draw import BackOptions

    kinds: tuple[QuadrantKind, ...] = ("hours", "sines", "signs", "none")
    left = values.choice("--upper-left", keywords.get("upper_left", "sines"), kinds)
    right = _chosen(keywords, "upper_right", kinds)
    if "signs" in (left, right) and not lat_deg:
        raise InputError("The quadrant of signs needs a latitude for its noon line. Add --lat.")
    usual = "julian" if base.epoch_year < defaults.GREGORIAN_FROM_YEAR else "gregorian"
    calendar = values.choice(
        "--calendar", keywords.get("calendar") or usual, ("julian", "gregorian")
    )
    return BackOptions(
        base,
        tuple(lat_deg),
        0.0 if lon is None else values.longitude_deg(lon),
        julian=calendar == "julian",
        eccentric=_chosen(keywords, "calendar_ring", ("concentric", "eccentric")) == "eccentric",
        gnomon=int(_chosen(keywords, "shadow_square", ("12", "10", "7"))),
        upper_left=left,
        upper_right=right,
    )


def arms(keywords: ArmKeywords) -> "ArmShape":
    shapes: tuple[ArmShape, ...] = ("counterchanged", "straight")
    return _chosen(keywords, "arms", shapes)


def _chosen(
    keywords: Mapping[str, object], keyword: str, choices: Sequence[values.Choice]
) -> values.Choice:
    """The first of the choices is the default."""
    return values.choice(
        f"--{keyword.replace('_', '-')}", keywords.get(keyword, choices[0]), choices
    )
