"""How each role looks."""

from collections.abc import Mapping
from typing import NamedTuple

# An engraver's three gravers.
_FINE_MM, _MEDIUM_MM, _HEAVY_MM = 0.09, 0.18, 0.45
_BLACK, _DARK, _GREY = "#000000", "#444444", "#a0a0a0"


class Pen(NamedTuple):
    colour: str = _BLACK
    width_mm: float = _FINE_MM
    #: Alternate lengths of dash and gap.
    dashes_mm: tuple[float, ...] = ()


INK: Mapping[str, Pen] = {
    "horizon": Pen(width_mm=_HEAVY_MM),
    "tropic": Pen(width_mm=_MEDIUM_MM),
    "axis": Pen(width_mm=_MEDIUM_MM),
    "almucantar": Pen(),
    "major-almucantar": Pen(width_mm=_MEDIUM_MM),
    "azimuth": Pen(),
    "overlay": Pen(dashes_mm=(0.7, 0.45)),
    "twilight": Pen(dashes_mm=(1.6, 0.8)),
    "grid": Pen(_GREY),
    "equator": Pen(_GREY, _MEDIUM_MM),
    "ecliptic": Pen(),
    "circumpolar": Pen(width_mm=_MEDIUM_MM),
    "figure": Pen(_DARK, _MEDIUM_MM),
    "ring": Pen(width_mm=_MEDIUM_MM),
    "border": Pen(width_mm=_HEAVY_MM),
    "major-tick": Pen(width_mm=_MEDIUM_MM),
    "minor-tick": Pen(),
    "mark": Pen(width_mm=_MEDIUM_MM),
    "leader": Pen(),
    "star": Pen(),
    "numeral": Pen(),
    "grid-numeral": Pen(_DARK),
    "name": Pen(),
    "constellation-name": Pen(_DARK),
    "caption": Pen(),
}
