"""A time zone for bare coordinates: that of the nearest town."""

import numpy as np

from ....errors import note
from .gazetteer import Town, all_towns

_EARTH_RADIUS_KM = 6371
# Farther off, a town says little about the clocks.
_FARTHEST_KM = 200


def zone_near(lat_deg: float, lon_deg: float) -> str | None:
    """With a note of how the coordinates were read, and of the town."""
    town, distance_km = _nearest_town(lat_deg, lon_deg)
    using = f"Using latitude {round(lat_deg, 4)}, longitude {round(lon_deg, 4)}"
    if distance_km > _FARTHEST_KM:
        note(f"{using}. No town is within {_FARTHEST_KM} km, so clock times need --tz.")
        return None
    note(
        f"{using}, and the zone {town.zone} of the nearest town: {town}, {distance_km:.0f} km off."
    )
    return town.zone


def _nearest_town(lat_deg: float, lon_deg: float) -> tuple[Town, float]:
    towns = all_towns()
    lats, lons = np.radians([(town.lat_deg, town.lon_deg) for town in towns]).T
    lat, lon = np.radians([lat_deg, lon_deg])
    cosines = np.sin(lat) * np.sin(lats) + np.cos(lat) * np.cos(lats) * np.cos(lons - lon)
    row = int(cosines.argmax())
    return towns[row], _EARTH_RADIUS_KM * float(np.arccos(min(cosines[row], 1)))
