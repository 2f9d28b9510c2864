"""Time zones, from the tzdata package alone: the machine's own never count."""

import re
from datetime import timedelta, timezone, tzinfo
from importlib.resources import files
from zoneinfo import ZoneInfo

from ...errors import InputError, near_misses, shown

_OFFSET = (
    r"(?:utc|gmt|ut|z)?\s?"
    r"(?:(?P<sign>[+−-])(?P<hours>\d{1,2})(?::?(?P<minutes>[0-5]\d)(?::(?P<seconds>[0-5]\d))?)?)?"
)
# Model-compiled: the zones that people mean by each group of abbreviations. Many have several
# meanings, and people write PST in July too, so these are suggested and never taken.
_ABBREVIATIONS = {
    "pst pdt pt pacific": "America/Los_Angeles America/Vancouver",
    "mst mdt mt mountain": "America/Denver America/Phoenix",
    "cst cdt ct central": "America/Chicago",
    "est edt et eastern": "America/New_York America/Toronto",
    "ast adt at atlantic": "America/Halifax America/Puerto_Rico",
    "nst ndt": "America/St_Johns",
    "akst akdt akt": "America/Anchorage",
    "hst hdt hast": "Pacific/Honolulu",
    "brt brst": "America/Sao_Paulo",
    "art": "America/Argentina/Buenos_Aires",
    "clt clst": "America/Santiago",
    "cot": "America/Bogota",
    "pet": "America/Lima",
    "bst uk": "Europe/London",
    "wet west": "Europe/Lisbon",
    "cet cest mez mesz": "Europe/Berlin Europe/Paris",
    "eet eest": "Europe/Athens Europe/Helsinki",
    "msk": "Europe/Moscow",
    "trt": "Europe/Istanbul",
    "wat": "Africa/Lagos",
    "cat": "Africa/Maputo",
    "eat": "Africa/Nairobi",
    "sast": "Africa/Johannesburg",
    "ist": "Asia/Kolkata Europe/Dublin Asia/Jerusalem",
    "idt": "Asia/Jerusalem",
    "ast": "Asia/Riyadh",
    "gst": "Asia/Dubai",
    "irst": "Asia/Tehran",
    "pkt": "Asia/Karachi",
    "npt": "Asia/Kathmandu",
    "bst": "Asia/Dhaka",
    "ict": "Asia/Bangkok",
    "wib": "Asia/Jakarta",
    "wita": "Asia/Makassar",
    "wit": "Asia/Jayapura",
    "sgt": "Asia/Singapore",
    "myt": "Asia/Kuala_Lumpur",
    "pht": "Asia/Manila",
    "hkt": "Asia/Hong_Kong",
    "cst": "Asia/Shanghai",
    "jst": "Asia/Tokyo",
    "kst": "Asia/Seoul",
    "awst": "Australia/Perth",
    "acst acdt": "Australia/Adelaide Australia/Darwin",
    "aest aedt aet": "Australia/Sydney Australia/Brisbane",
    "nzst nzdt nzt": "Pacific/Auckland",
}


def fixed_offset(text: str) -> timezone | None:
    """From "Z", "UTC", "+01:00" or "UTC-5"."""
    match = re.fullmatch(_OFFSET, text.strip(), re.IGNORECASE) if text.strip() else None
    if not match or int(match["hours"] or 0) > 15:
        return None
    size = timedelta(**{unit: int(match[unit] or 0) for unit in ("hours", "minutes", "seconds")})
    return timezone(size if match["sign"] == "+" else -size)


def zone(name: str) -> tzinfo:
    """As the tzdata package has it. `civil_time.chosen_zone` adds its own past before 1970."""
    if offset := fixed_offset(str(name)):
        return offset
    known, wanted = _known_zones(), "_".join(str(name).lower().split())
    if wanted not in known:
        raise InputError(f"--tz {shown(name)} is not a time zone. {_advice(str(name), wanted)}")
    with files("tzdata.zoneinfo").joinpath(*known[wanted].split("/")).open("rb") as file:
        return ZoneInfo.from_file(file, key=known[wanted])


def zones_called(text: str) -> list[str]:
    """The zones that may be meant by "Oslo", "PST" or "Pacific Standard Time"."""
    words = text.lower().replace(".", "").strip("() ").split()
    town = "/" + "_".join(words)
    by_town = [key for lower, key in _known_zones().items() if f"/{lower}".endswith(town)]
    spellings = {"".join(words)}
    if words[-1:] == ["time"]:
        spellings.add("".join(word[0] for word in words))
    by_letters = [
        key
        for abbreviations, keys in _ABBREVIATIONS.items()
        if spellings.intersection(abbreviations.split())
        for key in keys.split()
    ]
    return by_letters or by_town[:1]


def _advice(name: str, wanted: str) -> str:
    if meant := zones_called(name):
        return f"Use {' or '.join(meant)}, or an offset such as +01:00."
    # An abbreviation that is one letter off is another zone altogether.
    known = {lower: key for lower, key in _known_zones().items() if "/" in key}
    near = near_misses(wanted, known, 1)
    return f"Use a name such as {known[near[0]] if near else 'Europe/Oslo'}, or +01:00."


def _known_zones() -> dict[str, str]:
    keys = files("tzdata").joinpath("zones").read_text("utf-8").split()
    return {key.lower(): key for key in keys}
