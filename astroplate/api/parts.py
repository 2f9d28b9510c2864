"""The astrolabe and its parts.

All take `place`, `eye`, `diameter`, `epoch`, `obliquity`, `show`, `hide` and `title`. Where a part
does not depend on the latitude, `lat` only chooses the hemisphere.
"""

from dataclasses import replace
from typing import TYPE_CHECKING, Unpack

from ..astronomy import sites
from ..astronomy.sites import Values, several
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
)

if TYPE_CHECKING:
    from ..drawing.kit import Kit
    from ..drawing.model import Drawing
    from ..drawing.table import Table
    from ..instruments.instrument import Instrument
    from ..instruments.plate.lines import PlateOptions


def astrolabe(lat: Values = None, *, lon: Values = None, **keywords: Unpack[KitKeywords]) -> "Kit":
    """A whole astrolabe, with a plate for each latitude and instructions for the first.

    It takes the keywords of `plate`, `mater`, `rete`, `back` and `alidade`. The first `lon` is the
    calendar's; the qibla needs one for each latitude.
    """
    found = sites.required(sites.sites(lat, lon, keywords.get("place")))
    titled = checked.instrument(keywords, KitKeywords, layers.KIT, found)
    base, lat_deg = replace(titled, title=""), [site.lat_deg for site in found]
    if "qibla" in base.layers.show and any(site.lon_deg is None for site in found):
        raise InputError("The qibla differs from place to place. Give one --lon for each plate.")
    plates = list(dict.fromkeys(checked.plate(base, site, keywords) for site in found))
    if len({round(one.lat_deg, 4) for one in plates}) < len(plates):
        raise InputError("Two plates have the same --lat. Make a kit or a plate for each place.")
    if any(one * base.pole < 0 for one in lat_deg):
        note(
            f"The rete is projected from the {base.eye} pole, and so is every plate. "
            "One for the other hemisphere lacks part of its sky."
        )
    from ..instruments.astrolabe.kit import KitOptions, astrolabe

    rear = checked.back(base, list(dict.fromkeys(lat_deg)), found[0].lon_deg, keywords)
    parts = checked.mater(base, keywords), checked.rete(base, keywords), rear
    zones = {site.lat_deg: site.zone_name for site in found}
    return astrolabe(KitOptions(plates, *parts, checked.arms(keywords), titled.title, zones))


def plate(
    lat: Value | None = None, *, lon: Value | None = None, **keywords: Unpack[PlateKeywords]
) -> "Drawing":
    """The plate for a latitude in degrees, north positive. `lon` is for the qibla.

    Keywords: `alt_step`, `az_step`, `dawn_depression` and `dusk_depression`, all in degrees.
    """
    options = _plate_options(lat, lon, keywords)
    from ..instruments.plate.draw import plate

    return plate(options)


def table(
    lat: Value | None = None, *, lon: Value | None = None, **keywords: Unpack[PlateKeywords]
) -> "Table":
    """The centre, radius and meridian crossings of every circle that `plate` would draw."""
    options = _plate_options(lat, lon, keywords)
    from ..instruments.plate.table import plate_table

    return plate_table(options)


def horizons(lat: Values = None, **keywords: Unpack[Common]) -> "Drawing":
    """The plate of horizons, for the given latitudes or for every second degree from 12 to 66."""
    found = sites.sites(lat, None, keywords.get("place"))
    base, lat_deg = (
        checked.instrument(keywords, Common, layers.HORIZONS, found),
        [site.lat_deg for site in found],
    )
    from ..instruments.horizons.draw import horizons

    return horizons(base, lat_deg or [base.pole * one for one in defaults.HORIZONS_DEG])


def mater(lat: Value | None = None, **keywords: Unpack[MaterKeywords]) -> "Drawing":
    """The body. Keywords: `degrees` (90 or 360), `hours` ("arabic", "roman" or "letters")."""
    base = _instrument(lat, keywords, MaterKeywords, layers.MATER)
    from ..instruments.mater.draw import mater

    return mater(checked.mater(base, keywords))


def rete(lat: Value | None = None, **keywords: Unpack[ReteKeywords]) -> "Drawing":
    """The stars and ecliptic. Keywords: `mag`, `signs` ("names" or "symbols"), `mirror`."""
    base = _instrument(lat, keywords, ReteKeywords, layers.RETE)
    from ..instruments.rete.draw import rete

    return rete(checked.rete(base, keywords))


def back(
    lat: Values = None, *, lon: Value | None = None, **keywords: Unpack[BackKeywords]
) -> "Drawing":
    """The back. Days start at midnight at `lon`, and each `lat` gets a noon line among the signs.

    Keywords: `calendar` ("julian" or "gregorian"), `calendar_ring` ("concentric" or "eccentric"),
    `shadow_square` (12, 10 or 7), `upper_left` and `upper_right` ("hours", "sines", "signs" or
    "none").
    """
    found = sites.sites(lat, lon, keywords.get("place"))
    base = checked.instrument(keywords, BackKeywords, layers.BACK, found)
    if several(lat) and "signs" not in (keywords.get("upper_left"), keywords.get("upper_right")):
        note("On the back, --lat changes only the quadrant of signs. Add --upper-left signs.")
    from ..instruments.back.draw import back

    return back(
        checked.back(
            base, [site.lat_deg for site in found], found[0].lon_deg if found else lon, keywords
        )
    )


def rule(lat: Value | None = None, **keywords: Unpack[ArmKeywords]) -> "Drawing":
    """The pointer for the front. Keyword: `arms` ("counterchanged" or "straight")."""
    base = _instrument(lat, keywords, ArmKeywords, layers.RULE)
    from ..instruments.arms.draw import rule

    return rule(base, checked.arms(keywords))


def alidade(lat: Value | None = None, **keywords: Unpack[ArmKeywords]) -> "Drawing":
    """The pointer with sights for the back. Keyword: `arms` ("counterchanged" or "straight")."""
    base = _instrument(lat, keywords, ArmKeywords, layers.ALIDADE)
    from ..instruments.arms.draw import alidade

    return alidade(base, checked.arms(keywords))


def saphea(
    lat: Value | None = None, *, step: Value = defaults.SAPHEA_STEP_DEG, **keywords: Unpack[Common]
) -> "Drawing":
    """The universal plate with its rule. `step` is the degrees between the equator's grid lines."""
    base = _instrument(lat, keywords, Common, layers.SAPHEA)
    from ..instruments.saphea.draw import SapheaOptions, saphea

    return saphea(SapheaOptions(base, values.step_deg("--step", step)))


def _instrument(
    lat: Value | None, keywords: Common, known: type, part: layers.LayerSet
) -> "Instrument":
    return checked.instrument(keywords, known, part, sites.sites(lat, None, keywords.get("place")))


def _plate_options(lat: Value | None, lon: Value | None, keywords: PlateKeywords) -> "PlateOptions":
    site = sites.one(sites.sites(lat, lon, keywords.get("place")))
    base = checked.instrument(keywords, PlateKeywords, layers.PLATE, [site])
    if lon is not None and "qibla" not in base.layers.show:
        note("On a plate, --lon changes only the qibla. Add --show qibla.")
    return checked.plate(base, site, keywords)
