"""The user's own word on what the columns mean: --columns."""

import re
from collections.abc import Sequence

from ...errors import InputError, shown
from . import headings, statements
from .headings import Angle, Header
from .layout import Layout
from .vocabulary import squeezed, unit_of

_EXTRAS = {
    **{role: role for role in ("type", "equinox", "size", "minor")},
    **{"pa": "angle", "pmra": "pm_ra", "pmdec": "pm_dec"},
}
ROLES = (
    "name",
    "ra",
    "dec",
    "mag",
    "lon",
    "lat",
    "glon",
    "glat",
    "sign",
    "sign0",
    "sign1",
    *_EXTRAS,
)
_SYNONYMS = {"elon": "lon", "elat": "lat", "longitude": "lon", "latitude": "lat"}
_AXES = {"ra": "ra", "lon": "ra", "glon": "ra", "dec": "dec", "lat": "dec", "glat": "dec"}


def apply(file: str, layout: Layout, header: Header, choice: str) -> set[str]:
    """Take "ra=RAJ2000,dec=3+4+5", or the roles in the columns' order. Gives the roles chosen."""
    chosen = _parse(file, layout, choice)
    for aries_number in (0, 1):
        if columns := chosen.pop(f"sign{aries_number}", None):
            chosen["sign"], layout.aries_number = columns, aries_number
    extras = {_EXTRAS[role]: columns for role, columns in chosen.items() if role in _EXTRAS}
    axes = {_AXES[role]: columns for role, columns in chosen.items() if role in _AXES}
    if axes:
        _set_position(layout, header, axes.get("ra", layout.ra), axes.get("dec", layout.dec))
    if chosen.keys() & {"glon", "glat"}:
        _set_system(layout, "galactic")
    elif chosen.keys() & {"lon", "lat", "sign"} and layout.is_equatorial:
        _set_system(layout, "ecliptic")
    layout.zodiac_sign = next(iter(chosen.get("sign", ())), layout.zodiac_sign)
    taken = {at for columns in chosen.values() for at in columns} | {*layout.ra, *layout.dec}
    layout.names = chosen.get("name", [at for at in layout.names if at not in taken])
    layout.mags = chosen.get("mag", [at for at in layout.mags if at not in taken])
    layout.ids = [one for one in layout.ids if one.column not in taken - {*layout.names}]
    layout.extras = {
        role: at for role, at in layout.extras.items() if at not in taken and role not in extras
    } | {role: columns[0] for role, columns in extras.items() if columns}
    return {(_AXES | _EXTRAS).get(role, role) for role in chosen}


def has_position(choice: str | None) -> bool:
    roles = (entry.partition("=")[0].strip().lower() for entry in (choice or "").split(","))
    return any(_SYNONYMS.get(role, role) in _AXES for role in roles)


def _parse(file: str, layout: Layout, choice: str) -> dict[str, list[int]]:
    # A heading may hold a comma, as "coord1 (ICRS,J2000/2000)" does.
    entries = [entry.strip() for entry in re.split(r",(?![^()]*\))", choice)]
    if "=" not in choice:
        entries = [
            f"{role}={at}" for at, role in enumerate(entries, 1) if role not in ("", "-", "_")
        ]
    chosen: dict[str, list[int]] = {}
    for entry in entries:
        role, _, wanted = (part.strip() for part in entry.partition("="))
        role = _SYNONYMS.get(role.lower(), role.lower())
        if role not in ROLES:
            raise InputError(
                f'--columns "{shown(entry)}" is not one of {", ".join(ROLES)}. Write it as '
                f"ra=RAJ2000,dec=4,mag=V."
            )
        parts = [wanted] if wanted in layout.headings else wanted.split("+")
        chosen.setdefault(role, []).extend(
            _column(file, layout, part.strip()) for part in parts if part.strip()
        )
    return chosen


def _column(file: str, layout: Layout, wanted: str) -> int:
    for spell in (str, str.lower, squeezed):
        if spell(wanted) and spell(wanted) in (
            spelt := [spell(heading) for heading in layout.headings]
        ):
            return spelt.index(spell(wanted))
    if wanted.isdecimal() and 1 <= int(wanted[:6]) <= len(layout.headings):
        return int(wanted) - 1
    raise InputError(
        f'--columns: {file} has no column "{shown(wanted)}".\n{headings.listing(layout.headings)}'
    )


def _set_position(layout: Layout, header: Header, ra: Sequence[int], dec: Sequence[int]) -> None:
    if ra and dec:
        whole_dec = dec[1] if len(dec) > 1 and _described(header, dec[0]).unit == "sign" else dec[0]
        lon, lat = _described(header, ra[0]), _described(header, whole_dec)
        headings.set_position(layout, header, lon, lat)
        if layout.paired:
            return
        # One column brings the minutes and seconds that are headed as its own.
        if len(ra) == 1 and lon.axis and not {*layout.ra} & {*dec}:
            ra = layout.ra
        else:
            layout.zodiac_sign = None
        dec = layout.dec if len(dec) == 1 and lat.axis and not {*layout.dec} & {*ra} else dec
    layout.ra, layout.dec, layout.paired = ra, dec, False


def _set_system(layout: Layout, system: str) -> None:
    unit = layout.ra_unit
    headings.set_system(layout, system)
    layout.ra_unit = unit or layout.ra_unit


def _described(header: Header, column: int) -> Angle:
    """What the heading of a column that the user chose says of its unit and frame."""
    for angle in headings.angles_in(header):
        if angle.column == column:
            return angle
    heading = header.headings[column]
    bracketed = re.search(r"[(\[_ ](\w+)[)\]]?$", heading)
    unit = header.units[column] or (unit_of(bracketed[1]) if bracketed else "") or ""
    # Under a heading that we do not know, a bare number may be anything.
    is_dated = re.search(r"(?i)1950|2000|[jb]\d{4}|equinox|fk4|icrs", heading)
    stated = statements.in_heading(heading)[1] if is_dated else statements.Stated()
    return Angle(column, unit=unit, stated=stated)
