"""Angles that only a heading, a unit or a title tells from decimals: hh.mm and hhmm.m."""

import re

from ..objects.coordinates import PACKED
from .headings import Header
from .layout import Dotted, Layout, Packing, column_of

_WHOLE = r"(?<![a-z])(?:h{1,2}|d{1,3}|deg(?:rees?)?|grad|hours?|hrs?|std|°)"
# "dd.mm.yyyy" is a date.
_DOTTED = (
    rf"{_WHOLE}[.,](?P<minutes>min(?:utes?|uten)?|m+|['′]+)"
    r"(?P<seconds>[.,]?(?:sec(?:onds?)?|s+|[\"″]))?(?!\.?[a-z])"
)
_DECIMAL = rf"{_WHOLE}[.,](?:h+|d+)\b|decimal"
_WITH_MINUTES = rf"{_WHOLE}[ ,:]*(?:min|mm?|['′])(?![a-z])"
_PACKED = r"(?<![a-z])(?:hh|dd)mm(ss)?"
_IN_A_TITLE = (r"ra|r\.a\.|right ascensions?|longitudes?", r"decl?\.?|declinations?|latitudes?")


def take_stated(layout: Layout, header: Header) -> None:
    """Unless the values themselves have shown how they are packed."""
    if len(layout.ra) == 1 and not layout.ra_packing:
        layout.ra_packing = _notation(layout, header, layout.ra[0], _IN_A_TITLE[0])
    dec = layout.ra if layout.paired else layout.dec
    if len(dec) == 1 and not layout.dec_packing:
        layout.dec_packing = _notation(layout, header, dec[0], _IN_A_TITLE[1])
    cells = column_of(header.sample, dec[0])
    if (
        isinstance(layout.ra_packing, Dotted)
        and not layout.dec_packing
        and cells
        and all(map(_may_be_dotted, cells))
    ):
        layout.doubts.append(
            f"in {layout.heading(dec)}, {cells[0]} is read as a decimal. If its last digits are "
            "minutes too, head it Dec (dd.mm)."
        )


def _notation(layout: Layout, header: Header, column: int, axis: str) -> Packing | Dotted | None:
    cells = column_of(header.sample, column)
    titled = re.search(
        rf"\b(?:{axis})(?: and \w+)?(?: is| are)?(?: given)?(?: in| as|:| ?=)? \(?(\S+)",
        header.preamble.lower(),
    )
    unit = header.unit_cells[column] if header.unit_cells else ""
    for text in (unit.lower(), titled[1] if titled else "", header.headings[column].lower()):
        if dotted := re.search(_DOTTED, text):
            if dotted["minutes"] == "m" and any(re.search(r"\d[.,][1-5]$", one) for one in cells):
                layout.doubts.append(
                    f"in {layout.heading([column])}, .5 is read as 50 minutes. For 5, write .05."
                )
            has_decimals = dotted["minutes"].startswith("mmm")
            return Dotted("seconds" if dotted["seconds"] else "decimals" if has_decimals else "")
        if re.search(_DECIMAL, text):
            return None
        if (packed := re.search(_PACKED, text)) and any(map(_has_three_digits, cells)):
            return Packing(6 if packed[1] else 4, stripped=True)
        if re.search(_WITH_MINUTES, text) and cells and all(map(_may_be_dotted, cells)):
            layout.doubts.append(
                f"{layout.heading([column])} speaks of minutes, but {cells[0]} is read as a "
                "decimal. If its last digits are minutes, head "
                "the columns RA (hh.mm) and Dec (dd.mm)."
            )
            return None
    return None


def named_in(text: str) -> str:
    """The "hh.mm" or the like in a column's description."""
    match = re.search(_DOTTED, text.lower())
    return match[0] if match else ""


def _may_be_dotted(cell: str) -> bool:
    return bool(re.fullmatch(r"[-+−]?\d{1,3}[.,][0-5]\d(?:[0-5]\d)?", cell))


def _has_three_digits(cell: str) -> bool:
    match = PACKED.fullmatch(cell)
    return match is not None and len(match["whole"]) > 2
