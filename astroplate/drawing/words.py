"""Every word that appears on a drawing, and how numbers are written there."""

WORDS = {
    "north": "N",
    "east": "E",
    "south": "S",
    "west": "W",
    "equator": "Equator",
    "northern-tropic": "Tropic of Cancer",
    "southern-tropic": "Tropic of Capricorn",
    "twilight": "Twilight",
    "latitude": "Latitude {}",
    "epoch": "Epoch {}",
    "before-christ": "{year} ({bc} BC)",
    "obliquity": "Obliquity {}",
    "eye-south": "Projected from the south pole",
    "eye-north": "Projected from the north pole",
    "northern-sky": "The Northern Sky",
    "southern-sky": "The Southern Sky",
    "to-declination": "To declination {}",
    "circumpolar": "Circumpolar from {}",
    "sidereal-time": "Sidereal time {}",
    "globe-view": "Seen from outside, as on a globe",
    "magnitude": "Magnitude",
}


def number(value: float, decimals: int = 4, *, signed: bool = False) -> str:
    """With a true minus sign and no trailing zeros."""
    rounded = round(value, decimals)
    digits = f"{abs(rounded):.{decimals + 1}f}".rstrip("0").rstrip(".")
    return ("−" if rounded < 0 else "+" if signed and rounded > 0 else "") + digits


def degrees(value_deg: float, *, signed: bool = False) -> str:
    """As it was most likely typed: 51.48°, but 51° 50′ rather than 51.8333°."""
    minutes, seconds = divmod(round(abs(value_deg) * 3600), 60)
    whole_seconds = abs(abs(value_deg) * 3600 - (minutes * 60 + seconds)) < 1e-6
    if not whole_seconds or abs(value_deg - round(value_deg, 4)) < 1e-10:
        return number(value_deg, signed=signed) + "°"
    sign = "−" if value_deg < 0 else "+" if signed else ""
    return f"{sign}{minutes // 60}° {minutes % 60}′" + (f" {seconds}″" if seconds else "")


def latitude(lat_deg: float) -> str:
    side = f" {WORDS['north' if lat_deg > 0 else 'south']}" if lat_deg else ""
    return WORDS["latitude"].format(degrees(abs(lat_deg)) + side)


def epoch(epoch_year: float) -> str:
    year = number(epoch_year)
    if epoch_year < 1:
        year = WORDS["before-christ"].format(year=year, bc=1 - int(epoch_year // 1))
    return WORDS["epoch"].format(year)


def clock(hours: float) -> str:
    minutes, seconds = divmod(round(hours * 3600) % 86400, 60)
    return f"{minutes // 60}h {minutes % 60:02}m" + (f" {seconds:02}s" if seconds else "")


def latitude_slug(lat_deg: float) -> str:
    """For a file name."""
    return number(abs(lat_deg)) + ("S" if lat_deg < 0 else "N")
