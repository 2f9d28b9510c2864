"""A place on Earth, from a town's name or from coordinates."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, NamedTuple, TypeAlias

from ..errors import InputError
from ..options import defaults, values
from ..options.values import Value

if TYPE_CHECKING:
    from datetime import tzinfo

#: One value or several.
Values: TypeAlias = Value | Iterable[Value] | None


class Site(NamedTuple):
    lat_deg: float
    lon_deg: float | None = None
    name: str = ""
    zone_name: str | None = None

    def zone(self, tz: str | None) -> "tzinfo | None":
        from ..options.zones import zone

        name = self.zone_name if tz is None else tz
        return None if name is None else zone(name)


def several(given: Values) -> list[Value]:
    if given is None:
        return []
    return list(given) if isinstance(given, Iterable) and not isinstance(given, str) else [given]


def sites(lat: Values, lon: Values, place: Values) -> list[Site]:
    """A single longitude goes to the first latitude. There may be no site at all."""
    latitudes, longitudes, places = several(lat), several(lon), several(place)
    if places and (latitudes or longitudes):
        raise InputError("--place and --lat or --lon both say where. Give one or the other.")
    if len(latitudes) + len(places) > defaults.MOST_LATITUDES:
        raise InputError(
            f"There are {len(latitudes) + len(places)} latitudes. Give at most "
            f"{defaults.MOST_LATITUDES}."
        )
    if places:
        from .places import find_place

        return [
            Site(town.lat_deg, town.lon_deg, town.name, town.zone)
            for town in map(find_place, map(str, places))
        ]
    if len(longitudes) > 1 and len(longitudes) != len(latitudes):
        raise InputError(
            f"--lon is given {len(longitudes)} times. Give it once, or once for each --lat."
        )
    lon_deg = [*map(values.longitude_deg, longitudes), *[None] * len(latitudes)]
    return [Site(values.latitude_deg(one), lon_deg[index]) for index, one in enumerate(latitudes)]


def required(found: list[Site], example: str = "--lat 52") -> list[Site]:
    if not found:
        raise InputError(f'No place is given. Add {example}, or --place "Oslo".')
    return found


def one(found: list[Site], example: str = "--lat 52") -> Site:
    only(found)
    return required(found, example)[0]


def only(found: list[Site]) -> Site | None:
    if len(found) > 1:
        raise InputError(
            f"There are {len(found)} latitudes, and this drawing is for one. Choose one."
        )
    return found[0] if found else None
