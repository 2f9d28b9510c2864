"""From keywords to each part's checked options. The TypedDicts list the keywords."""

from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, Literal, TypeAlias, TypedDict

from ..errors import InputError, note, shown
from ..options import defaults, values
from ..options.layers import LayerNames, LayerSet
from ..options.values import Value

if TYPE_CHECKING:
    from ..instruments.arms import ArmShape
    from ..instruments.back import BackOptions
    from ..instruments.instrument import Instrument
    from ..instruments.mater import MaterOptions
    from ..instruments.plate_lines import PlateOptions
    from ..instruments.quadrants import QuadrantKind
    from ..instruments.rete import ReteOptions

#: One value or several.
Values: TypeAlias = Value | Iterable[Value] | None


class Common(TypedDict, total=False):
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


class ReteKeywords(Common, total=False):
    #: The faintest magnitude drawn.
    mag: Value | None
    #: "names" or "symbols".
    signs: str
    #: For printing on the underside of the film.
    mirror: bool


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


def several(given: Values) -> list[Value]:
    if given is None:
        return []
    return list(given) if isinstance(given, Iterable) and not isinstance(given, str) else [given]


def latitudes_deg(lat: Values) -> list[float]:
    found = [values.latitude_deg(one) for one in several(lat)]
    if len(found) > defaults.MOST_LATITUDES:
        raise InputError(
            f"--lat is given {len(found)} times. Give it at most {defaults.MOST_LATITUDES}."
        )
    return found


def instrument(
    keywords: Common,
    known: type,
    layers: LayerSet,
    lat_deg: Sequence[float],
    needs: Mapping[str, str] | None = None,
) -> "Instrument":
    for keyword in keywords.keys() - known.__annotations__.keys():
        raise TypeError(f"unexpected keyword {keyword!r}; use {', '.join(known.__annotations__)}")
    checked: dict[str, Any] = {
        "eye": values.eye(keywords.get("eye"), next(iter(lat_deg), None)),
        "diameter_mm": values.diameter_mm(keywords.get("diameter", defaults.PLATE_DIAMETER_MM)),
        "epoch_year": values.epoch_year(keywords.get("epoch")),
        "obliquity_override_deg": values.obliquity_deg(keywords.get("obliquity")),
        "layers": layers.choose(keywords.get("show"), keywords.get("hide"), needs),
        "title": values.title(keywords.get("title")),
    }
    from ..instruments.instrument import Instrument

    return Instrument(**checked)


def qibla_needs(lon: Values) -> dict[str, str]:
    return {} if several(lon) else {"qibla": "--lon", "qibla-name": "--lon"}


def plate(
    base: "Instrument", lat_deg: float, lon: Value | None, keywords: PlateKeywords
) -> "PlateOptions":
    from ..instruments.plate_lines import PlateOptions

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
        lat_deg,
        None if lon is None else values.longitude_deg(lon),
        values.step_deg("--alt-step", keywords.get("alt_step", defaults.PLATE_ALT_STEP_DEG)),
        values.step_deg("--az-step", keywords.get("az_step", defaults.PLATE_AZ_STEP_DEG)),
        dawn_deg,
        dusk_deg,
    )


def mater(base: "Instrument", keywords: MaterKeywords) -> "MaterOptions":
    from ..instruments.mater import MaterOptions

    degrees: tuple[Literal["90", "360"], ...] = ("90", "360")
    hours: tuple[Literal["arabic", "roman", "letters"], ...] = ("arabic", "roman", "letters")
    return MaterOptions(
        base, _chosen(keywords, "degrees", degrees), _chosen(keywords, "hours", hours)
    )


def rete(base: "Instrument", keywords: ReteKeywords) -> "ReteOptions":
    from ..instruments.rete import ReteOptions

    mag = keywords.get("mag")
    if mag is None:
        mag = defaults.RETE_MAG - 0.5 * (base.diameter_mm < defaults.SMALL_RETE_MM)
    if values.magnitude(mag) > defaults.RETE_FAINTEST_MAG:
        raise InputError(
            f"--mag {shown(mag)} is more stars than a rete can show through. "
            f"Use {defaults.RETE_FAINTEST_MAG:g} or less."
        )
    signs: tuple[Literal["names", "symbols"], ...] = ("names", "symbols")
    return ReteOptions(
        base, values.magnitude(mag), _chosen(keywords, "signs", signs), bool(keywords.get("mirror"))
    )


def back(
    base: "Instrument", lat_deg: Sequence[float], lon: Value | None, keywords: BackKeywords
) -> "BackOptions":
    from ..instruments.back import BackOptions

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
