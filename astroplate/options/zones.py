"""Time zones, from the tzdata package alone: the machine's own never count."""

import re
from datetime import timedelta, timezone, tzinfo
from importlib.resources import files
from zoneinfo import ZoneInfo

from ..errors import InputError, near_misses, shown

OFFSET = r"(?:utc|gmt|ut|z)?\s?(?:(?P<sign>[+−-])(?P<hours>\d{1,2})(?::?(?P<minutes>[0-5]\d))?)?"


def fixed_offset(text: str) -> timezone | None:
    """From "Z", "UTC", "+01:00" or "UTC-5"."""
    match = re.fullmatch(OFFSET, text.strip(), re.IGNORECASE) if text.strip() else None
    if not match or int(match["hours"] or 0) > 15:
        return None
    size = timedelta(hours=int(match["hours"] or 0), minutes=int(match["minutes"] or 0))
    return timezone(size if match["sign"] == "+" else -size)


def zone(name: str) -> tzinfo:
    if offset := fixed_offset(str(name)):
        return offset
    known = {
        key.lower(): key for key in files("tzdata").joinpath("zones").read_text("utf-8").split()
    }
    wanted = "_".join(str(name).lower().split())
    if wanted not in known:
        near = [key for key in known if key.endswith(f"/{wanted}")] or near_misses(wanted, known, 1)
        example = known[near[0]] if near else "Europe/Oslo"
        raise InputError(
            f"--tz {shown(name)} is not a time zone. Use a name such as {example}, or +01:00."
        )
    with files("tzdata.zoneinfo").joinpath(*known[wanted].split("/")).open("rb") as file:
        return ZoneInfo.from_file(file, key=known[wanted])


def chosen_zone(tz: str | None, towns_zone: str | None) -> tzinfo | None:
    name = towns_zone if tz is None else tz
    return None if name is None else zone(name)
