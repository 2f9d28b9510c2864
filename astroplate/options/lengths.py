"""Lengths as people write them, alone or as a width and a height. A bare number is in mm."""

import re
import unicodedata
from fractions import Fraction

_UNITS_MM = {
    name: size_mm
    for size_mm, names in {
        1.0: "mm millimetre millimetres millimeter millimeters",
        10.0: "cm cms centimetre centimetres centimeter centimeters",
        1000.0: "m metre metres meter meters",
        25.4: "in ins inch inches \" ” '' ′′",
        304.8: "ft foot feet",
        25.4 / 72: "pt",
    }.items()
    for name in names.split()
}
# A comma with three digits after it might mark thousands.
_DECIMAL = r"\d{1,9}(?:\.\d*|,\d\d?)?|\.\d+"
_FRACTION = r"(?:(?P<whole>\d{1,9})[ -])?(?P<fraction>\d{1,3}/[1-9]\d{0,2})"
_LENGTH = rf"(?:{_FRACTION}|(?P<decimal>{_DECIMAL})) ?(?P<unit>[^\d.]*)\.?"


def length_mm(text: str, usual_unit: str = "") -> float | None:
    """From "150", "15 cm", '6"' or "1 1/8in"."""
    found = re.fullmatch(_LENGTH, _tidy(text))
    if not found:
        return None
    # A fraction alone is most likely of an inch, so it is not taken for mm.
    unit = found["unit"] or usual_unit or ("" if found["fraction"] else "mm")
    if unit not in _UNITS_MM:
        return None
    if found["fraction"]:
        number = float(int(found["whole"] or 0) + Fraction(found["fraction"]))
    else:
        number = float(found["decimal"].replace(",", "."))
    # Rounded, so that a file records 152.4 and not 152.39999999999998.
    return round(number * _UNITS_MM[unit], 6)


def sides_mm(value: object) -> tuple[float, float] | None:
    """From "420x594", "50x70cm", "18in by 24in" or a pair. A lone unit is that of both sides."""
    sides = [_tidy(side) for side in re.split(r"(?i)[x×*]|by", pair_text(value))]
    if len(sides) != 2:
        return None
    found = [re.fullmatch(_LENGTH, side) for side in sides]
    unit = max(side["unit"] if side else "" for side in found)
    width_mm, height_mm = (length_mm(side, unit) for side in sides)
    return None if width_mm is None or height_mm is None else (width_mm, height_mm)


def pair_text(value: object) -> str:
    return "x".join(map(str, value)) if isinstance(value, list | tuple) else str(value)


def sides_text(width_mm: float, height_mm: float) -> str:
    return "x".join(str(side_mm).removesuffix(".0") for side_mm in (width_mm, height_mm))


def _tidy(text: str) -> str:
    # Without the space, 8½ would become 81/2.
    spaced = re.sub("(?=[¼-¾⅐-⅞])", " ", text)
    return " ".join(unicodedata.normalize("NFKC", spaced).replace("⁄", "/").lower().split())
