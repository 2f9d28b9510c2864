"""The astrolabe and its parts.

All take `eye`, `diameter`, `epoch`, `obliquity`, `show`, `hide` and `title`. Where a part does not
depend on the latitude, `lat` only chooses the hemisphere.
"""

from dataclasses import replace
from typing import TYPE_CHECKING, Unpack

from ..errors import InputError, note
from ..options import defaults, layers, values
from ..options.values import Value
from . import part_options as checked
from .part_options import (
    ArmKeywords,
    BackKeywords,
    Common,
    KitKeywords,
    MaterKeywords,
    PlateKeywords,
    ReteKeywords,
    Values,
)

if TYPE_CHECKING:
    from ..drawing.kit import Kit
    from ..drawing.model import Drawing
    from ..drawing.table import Table
    from ..instruments.plate_lines import PlateOptions


def astrolabe(lat: Values, *, lon: Values = None, **keywords: Unpack[KitKeywords]) -> "Kit":
    """A whole astrolabe, with a plate for each latitude and instructions for the first.

    It takes the keywords of `plate`, `mater`, `rete`, `back` and `alidade`. The first `lon` is the
    calendar's; the qibla needs one for each latitude.
    """
    lat_deg, lons = checked.latitudes_deg(lat), checked.several(lon)
    if not lat_deg:
        raise InputError("An astrolabe needs a latitude. Add --lat, such as --lat 52.")
    titled = checked.instrument(
        keywords, KitKeywords, layers.KIT, lat_deg, checked.qibla_needs(lon)
    )
    base = replace(titled, title="")
    if len(lons) != len(lat_deg) and (len(lons) > 1 or "qibla" in base.layers.show):
        raise InputError(
            f"There are {len(lat_deg)} --lat and {len(lons)} --lon. Give one --lon for each plate."
        )
    places = zip(lat_deg, lons if len(lons) == len(lat_deg) else [None] * len(lat_deg), strict=True)
    plates = list(dict.fromkeys(checked.plate(base, *place, keywords) for place in places))
    if len({round(one.lat_deg, 4) for one in plates}) < len(plates):
        raise InputError("Two plates have the same --lat. Make a kit or a plate for each place.")
    if any(one * base.pole < 0 for one in lat_deg):
        note(
            f"One rete serves all the plates, so each is projected from the {base.eye} pole. "
            "Those across the equator lack part of their sky."
        )
    from ..kit.astrolabe import KitOptions, astrolabe

    rear = checked.back(base, list(dict.fromkeys(lat_deg)), next(iter(lons), None), keywords)
    parts = checked.mater(base, keywords), checked.rete(base, keywords), rear
    return astrolabe(KitOptions(plates, *parts, checked.arms(keywords), titled.title))


def plate(lat: Value, *, lon: Value | None = None, **keywords: Unpack[PlateKeywords]) -> "Drawing":
    """The plate for a latitude in degrees, north positive. `lon` is for the qibla.

    Keywords: `alt_step`, `az_step`, `dawn_depression` and `dusk_depression`, all in degrees.
    """
    options = _plate_options(lat, lon, keywords)
    from ..instruments.plate import plate

    return plate(options)


def table(lat: Value, *, lon: Value | None = None, **keywords: Unpack[PlateKeywords]) -> "Table":
    """The centre, radius and meridian crossings of every circle that `plate` would draw."""
    options = _plate_options(lat, lon, keywords)
    from ..instruments.plate_table import plate_table

    return plate_table(options)


def horizons(lat: Values = None, **keywords: Unpack[Common]) -> "Drawing":
    """The plate of horizons, for the given latitudes or for every second degree from 12 to 66."""
    lat_deg = checked.latitudes_deg(lat)
    base = checked.instrument(keywords, Common, layers.HORIZONS, [one for one in lat_deg if one])
    from ..instruments.horizons import horizons

    return horizons(base, lat_deg or [base.pole * one for one in defaults.HORIZONS_DEG])


def mater(lat: Value | None = None, **keywords: Unpack[MaterKeywords]) -> "Drawing":
    """The body. Keywords: `degrees` (90 or 360), `hours` ("arabic", "roman" or "letters")."""
    base = checked.instrument(keywords, MaterKeywords, layers.MATER, checked.latitudes_deg(lat))
    from ..instruments.mater import mater

    return mater(checked.mater(base, keywords))


def rete(lat: Value | None = None, **keywords: Unpack[ReteKeywords]) -> "Drawing":
    """The stars and ecliptic. Keywords: `mag`, `signs` ("names" or "symbols"), `mirror`."""
    base = checked.instrument(keywords, ReteKeywords, layers.RETE, checked.latitudes_deg(lat))
    from ..instruments.rete import rete

    return rete(checked.rete(base, keywords))


def back(
    lat: Values = None, *, lon: Value | None = None, **keywords: Unpack[BackKeywords]
) -> "Drawing":
    """The back. Days start at midnight at `lon`, and each `lat` gets a noon line among the signs.

    Keywords: `calendar` ("julian" or "gregorian"), `calendar_ring` ("concentric" or "eccentric"),
    `shadow_square` (12, 10 or 7), `upper_left` and `upper_right` ("hours", "sines", "signs" or
    "none").
    """
    lat_deg = checked.latitudes_deg(lat)
    base = checked.instrument(keywords, BackKeywords, layers.BACK, lat_deg)
    from ..instruments.back import back

    return back(checked.back(base, lat_deg, lon, keywords))


def rule(lat: Value | None = None, **keywords: Unpack[ArmKeywords]) -> "Drawing":
    """The pointer for the front. Keyword: `arms` ("counterchanged" or "straight")."""
    base = checked.instrument(keywords, ArmKeywords, layers.RULE, checked.latitudes_deg(lat))
    from ..instruments.arms import rule

    return rule(base, checked.arms(keywords))


def alidade(lat: Value | None = None, **keywords: Unpack[ArmKeywords]) -> "Drawing":
    """The pointer with sights for the back. Keyword: `arms` ("counterchanged" or "straight")."""
    base = checked.instrument(keywords, ArmKeywords, layers.ALIDADE, checked.latitudes_deg(lat))
    from ..instruments.arms import alidade

    return alidade(base, checked.arms(keywords))


def saphea(
    lat: Value | None = None, *, step: Value = defaults.SAPHEA_STEP_DEG, **keywords: Unpack[Common]
) -> "Drawing":
    """The universal plate with its rule. `step` is the degrees between the equator's grid lines."""
    base = checked.instrument(keywords, Common, layers.SAPHEA, checked.latitudes_deg(lat))
    from ..instruments.saphea import SapheaOptions, saphea

    return saphea(SapheaOptions(base, values.step_deg("--step", step)))


def _plate_options(lat: Value, lon: Value | None, keywords: PlateKeywords) -> "PlateOptions":
    lat_deg = values.latitude_deg(lat)
    base = checked.instrument(
        keywords, PlateKeywords, layers.PLATE, [lat_deg], checked.qibla_needs(lon)
    )
    if lon is not None and "qibla" not in base.layers.show:
        note("On a plate, --lon changes only the qibla. Add --show qibla.")
    return checked.plate(base, lat_deg, lon, keywords)
