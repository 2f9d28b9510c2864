"""How numbers, places and times are written on a drawing."""

from typing import TYPE_CHECKING

from .english import HOUR_LETTERS, INSTRUCTIONS, MONTHS, SIGNS, WORDS

if TYPE_CHECKING:
    from ..options.times import Moment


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


def latitude(lat_deg: float, *, bare: bool = False) -> str:
    text = _sided(lat_deg, "north", "south")
    return text if bare else WORDS["latitude"].format(text)


def longitude(lon_deg: float) -> str:
    return WORDS["longitude"].format(_sided(lon_deg, "east", "west"))


def _sided(value_deg: float, positive: str, negative: str) -> str:
    side = f" {WORDS[positive if value_deg > 0 else negative]}" if value_deg else ""
    return degrees(abs(value_deg)) + side


def diameter(diameter_mm: float) -> str:
    return WORDS["diameter"].format(number(diameter_mm))


def roman(value: int) -> str:
    """From 1 to 39."""
    return (
        "X" * (value // 10)
        + ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")[value % 10]
    )


def hour_name(hour: int, style: str) -> str:
    """An hour of the day from 0 to 23, in "arabic", "roman" or "letters"."""
    if style == "letters":
        return HOUR_LETTERS[(hour - 12) % 24]
    return roman((hour - 1) % 12 + 1) if style == "roman" else str(hour or 24)


def epoch(epoch_year: float) -> str:
    return WORDS["epoch"].format(year(epoch_year))


def clock(hours: float) -> str:
    minutes, seconds = divmod(round(hours * 3600) % 86400, 60)
    return f"{minutes // 60}h {minutes % 60:02}m" + (f" {seconds:02}s" if seconds else "")


def time_of_day(hours: float) -> str:
    return "{}:{:02}".format(*divmod(round(hours * 60) % 1440, 60))


def date(month: int, day: int) -> str:
    return INSTRUCTIONS["date"].format(day=day, month=MONTHS[month - 1])


def zodiac_place(lon_deg: float) -> str:
    """To the half degree, which is as fine as the rings can be read."""
    sign, halves = divmod(round(2 * lon_deg) % 720, 60)
    return f"{SIGNS[sign]} {halves // 2}{'½' * (halves % 2)}°"


def right_ascension(ra_deg: float) -> str:
    """Only as fine as it needs to be."""
    return clock(ra_deg / 15).removesuffix(" 00m")


def coordinates(lat_deg: float, lon_deg: float) -> str:
    return f"{_sided(lat_deg, 'north', 'south')}, {_sided(lon_deg, 'east', 'west')}"


def utc_offset(hours: float) -> str:
    whole, minutes = divmod(round(abs(hours) * 60), 60)
    return "UTC" + (
        f"{'−' if hours < 0 else '+'}{whole}" + f":{minutes:02}" * bool(minutes)
    ) * bool(hours)


def year(value: float) -> str:
    text = number(value)
    return WORDS["before-christ"].format(year=text, bc=1 - int(value // 1)) if value < 1 else text


def moment(when: "Moment") -> str:
    day = (
        f"{date(when.month, when.day)} {year(when.year)}"
        + f" {WORDS['in-julian']}" * when.is_julian
    )
    zone = WORDS["local-mean-time"] if when.local_mean else utc_offset(when.offset_hours)
    return f"{day}, {time_of_day((when.hours * 60 + 1e-6) // 1 / 60)} {zone}"


def latitude_slug(lat_deg: float) -> str:
    """For a file name."""
    return number(abs(lat_deg)) + ("S" if lat_deg < 0 else "N")
