"""Which columns hold an object's size, and in what unit."""

import re

from ..options import HintOptions
from .headings import Header, columns_headed
from .layout import Layout, column_of
from .vocabulary import squeezed, unit_of

_UNIT = "(?:in)?(?P<unit>(?:arc)?min(?:ute)?s?|(?:arc)?sec(?:ond)?s?|deg(?:ree)?s?)?"
_SIZE = "(?:app(?:arent)?|ang(?:ular)?)?(?:size|diam(?:eter)?|dim(?:ensions?)?)"
# These are surely angles on the sky. A plain size may be a star's, or a telescope's.
_AXIS = f"(?:majax|maj(?:or)?(?:axis|diam)|major|maj|{_SIZE}(?:max|maj(?:or)?|1)|max{_SIZE}){_UNIT}"
_PLAIN = f"(?:{_SIZE}|durchmesser|ausdehnung|taille|tamano|dimensioni){_UNIT}"
_MINOR = f"(?:minax|min(?:or)?(?:axis|diam)|minor|min|{_SIZE}(?:min(?:or)?|2)|min{_SIZE}){_UNIT}"
_ANGLE = "(?:posang|pa|positionangle)(?:deg)?"
_TITLED = r"\b(?:size|diameter|ax[ei])s?\b[^\n,;.]{0,20}?\b((?:arc ?)?(?:sec|min)[a-z]*|degrees)\b"
_UNIT_NAMES = {"minutes": "arcmin", "seconds": "arcsec", "degrees": "degrees"}


def find(layout: Layout, header: Header, chosen: set[str]) -> None:
    taken = layout.used_columns
    words = ["" if at in taken else squeezed(one) for at, one in enumerate(header.headings)]
    plain = [
        at
        for at in columns_headed(words, [_PLAIN])
        if "type" in layout.extras or _stated_unit(header, at, _PLAIN) or not _bare(header, at)
    ]
    sizes = [at for at in (*columns_headed(words, [_AXIS]), *plain) if _may_be_sizes(header, at)]
    if sizes and "size" not in chosen:
        layout.extras["size"] = sizes[0]
    # Without a size, a position angle is a double star's.
    for role, pattern in (("minor", _MINOR), ("angle", _ANGLE)):
        found = [at for at in columns_headed(words, [pattern]) if at != layout.extras.get("size")]
        if found and "size" in layout.extras and role not in chosen:
            layout.extras[role] = found[0]


def settle_units(layout: Layout, header: Header, hints: HintOptions) -> None:
    if (major := layout.extras.get("size")) is None:
        return
    usual = "arcmin" if layout.format.startswith("OpenNGC") else ""
    titled = re.search(_TITLED, header.preamble[:2000].lower())
    usual = _UNIT_NAMES.get(unit_of(titled[1]) or "", "") if titled else usual
    unit = hints.size_unit or _stated_unit(header, major, _AXIS, _PLAIN) or usual
    layout.size_units = {"size": unit or "arcmin"}
    minor = layout.extras.get("minor")
    if minor is not None and not hints.size_unit and (own := _stated_unit(header, minor, _MINOR)):
        layout.size_units["minor"] = own
    if not unit and _bare(header, major):
        layout.doubts.append(
            f"{layout.heading([major])} names no unit, and is read as arcminutes. If that is "
            "wrong, add --size-unit arcsec or --size-unit degrees."
        )


def _stated_unit(header: Header, column: int, *patterns: str) -> str:
    heading = header.headings[column]
    bracketed = re.search(r"[(\[]([^)\]]*)[)\]]|([\"']+)$", heading)
    suffixes = (re.fullmatch(pattern, squeezed(heading)) for pattern in patterns)
    said = [
        header.units[column],
        unit_of(bracketed[1] or bracketed[2] or "") if bracketed else "",
        *(unit_of(match["unit"] or "") for match in suffixes if match),
    ]
    return next((_UNIT_NAMES[one] for one in said if one in _UNIT_NAMES), "")


def _bare(header: Header, column: int) -> bool:
    """Whether any of its cells lacks a unit of its own."""
    return any(re.fullmatch(r"[\d., x×]+", cell) for cell in column_of(header.sample, column))


def _may_be_sizes(header: Header, column: int) -> bool:
    cells = column_of(header.sample, column)
    return 2 * sum(bool(re.match(r"~?[.,]?\d", cell)) for cell in cells) >= len(cells)
