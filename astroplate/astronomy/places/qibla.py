"""The direction of Mecca."""

import math

_KAABA_LAT_DEG, _KAABA_LON_DEG = 21.4225241, 39.8261818


def qibla_azimuth_deg(lat_deg: float, lon_deg: float) -> float | None:
    """Along the great circle to the Kaaba. There, and opposite it, there is no one direction."""
    here, there = math.radians(lat_deg), math.radians(_KAABA_LAT_DEG)
    apart = math.radians(_KAABA_LON_DEG - lon_deg)
    east = math.sin(apart)
    north = math.cos(here) * math.tan(there) - math.sin(here) * math.cos(apart)
    return math.degrees(math.atan2(east, north)) % 360 if math.hypot(east, north) > 1e-5 else None
