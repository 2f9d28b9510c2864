"""A place on Earth, from a town's name or from coordinates."""

from collections.abc import Callable, Sequence
from itertools import chain, repeat
from typing import TYPE_CHECKING, NamedTuple

from ...errors import InputError, counted
from ...language.script import lettering_language
from ...lazy import Lazy
from ...options.checks import plain_text
from ...options.limits import MOST_LATITUDES
from ..names.spelling import plain

if TYPE_CHECKING:
    from .towns.gazetteer import Town

_FIND_TOWN = Lazy[Callable[[str], "Town"]]("astronomy.places.towns.search:find_town")
_LOCAL_NAME = Lazy[Callable[["Town", str], str]]("astronomy.places.towns.local_names:local_name")
_PASTED = Lazy[Callable[[str], tuple[float, float] | None]](
    "options.coordinates:pasted_coordinates"
)
_ZONE_NEAR = Lazy[Callable[[float, float], str | None]]("astronomy.places.towns.nearest:zone_near")


class Site(NamedTuple):
    lat_deg: float
    lon_deg: float | None = None
    #: As it is printed.
    name: str = ""
    zone_name: str | None = None
    #: What files are named after: the town, before any translation. Empty for coordinates.
    town: str = ""


def find_sites(
    towns: Sequence[str],
    lat_deg: Sequence[float],
    lon_deg: Sequence[float] = (),
    names: Sequence[str] = (),
) -> list[Site]:
    """There may be no site at all. `names` are the user's own, to print in place of ours."""
    sites = _sites(towns, lat_deg, lon_deg)
    if names and len(names) != len(sites):
        raise InputError(
            f"--place-name gives {counted(len(names), 'name')} for {counted(len(sites), 'place')}. "
            "Give it once for each --place or --lat."
        )
    return [site._replace(name=name) for site, name in zip(sites, names, strict=False)] or sites


def _sites(towns: Sequence[str], lat_deg: Sequence[float], lon_deg: Sequence[float]) -> list[Site]:
    """A single longitude goes to the first latitude."""
    if towns and (lat_deg or lon_deg):
        raise InputError("--place and --lat or --lon both say where. Give one or the other.")
    if (count := len(lat_deg) + len(towns)) > MOST_LATITUDES:
        raise InputError(f"There are {count} latitudes. Give at most {MOST_LATITUDES}.")
    if towns:
        return [_site_of(text) for text in towns]
    if len(lon_deg) > 1 and len(lon_deg) != len(lat_deg):
        raise InputError(
            f"--lon is given {len(lon_deg)} times. Give it once, or once for each --lat."
        )
    longitudes = chain(lon_deg, repeat(None))
    return [Site(lat, lon) for lat, lon in zip(lat_deg, longitudes, strict=False)]


def _site_of(text: str) -> Site:
    if any(map(str.isdigit, text)) and (pasted := _PASTED.load()(text)):
        return Site(*pasted, zone_name=_ZONE_NEAR.load()(*pasted))
    town = _FIND_TOWN.load()(text)
    typed, code = _as_typed(text, town), lettering_language.get()
    local = code != "en" and _LOCAL_NAME.load()(town, code)
    return Site(town.lat_deg, town.lon_deg, local or typed, town.zone, typed)


def _as_typed(text: str, town: "Town") -> str:
    """Except in English, a town that was typed as Тарту is not called Tartu."""
    typed = " ".join(text.partition(",")[0].split())
    if lettering_language.get() == "en" or plain(town.name) in plain(typed):
        return town.name
    return plain_text("--place", typed.title() if typed.islower() else typed)


def at_least_one(sites: list[Site], example: str = "--lat 52") -> list[Site]:
    if not sites:
        raise InputError(f'No place is given. Add {example}, or --place "Oslo".')
    return sites


def at_most_one(sites: list[Site]) -> Site | None:
    if len(sites) > 1:
        raise InputError(
            f"There are {len(sites)} latitudes, and this drawing is for one. Choose one."
        )
    return sites[0] if sites else None


def exactly_one(sites: list[Site], example: str = "--lat 52") -> Site:
    at_most_one(sites)
    return at_least_one(sites, example)[0]
