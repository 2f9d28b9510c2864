"""Sizes of paper and of sheet."""

import re
from typing import NamedTuple

from ..errors import InputError, shown
from .checks import Check, listed

PAPERS_MM = {
    "a4": (210, 297),
    "letter": (215.9, 279.4),
    "a3": (297, 420),
    "tabloid": (279.4, 431.8),
}


# From what holds the check rules to what a PDF page can be.
_SIDE_RANGE_MM = (125.0, 5000.0)


class Paper(NamedTuple):
    width_mm: float
    height_mm: float
    #: Left blank, half at the top and half at the bottom.
    spare_height_mm: float = 0.0

    def turned(self) -> "Paper":
        return Paper(self.height_mm, self.width_mm)


#: A4, used only as far as Letter reaches, so that it prints whole on both.
DEFAULT_PAPER = Paper(*PAPERS_MM["a4"], PAPERS_MM["a4"][1] - PAPERS_MM["letter"][1])


class PaperSize(Check[Paper]):
    metavar = "SIZE"
    limits = "{:g} to {:g} mm a side".format(*_SIDE_RANGE_MM)

    def read(self, flag: str, value: object) -> Paper:
        text = str(value).strip().lower()
        if text in PAPERS_MM:
            return Paper(*PAPERS_MM[text])
        size = re.fullmatch(r"(\d+(?:\.\d+)?) ?[x×] ?(\d+(?:\.\d+)?) ?(?:mm)?", text)
        if not size:
            raise InputError(
                f"{flag} {shown(value)} is not known. "
                f"Use {listed([*PAPERS_MM, 'mm such as 420x594'])}."
            )
        low_mm, high_mm = _SIDE_RANGE_MM
        width_mm, height_mm = map(float, size.groups())
        if not (low_mm <= min(width_mm, height_mm) and max(width_mm, height_mm) <= high_mm):
            raise InputError(
                f"{flag} {shown(value)} is outside {low_mm:g} to {high_mm:g} mm a side. "
                "Give it in millimetres, such as 420x594."
            )
        return Paper(width_mm, height_mm)

    def is_absent(self, value: object) -> bool:
        return value is None or value == ""

    def typed(self, checked: Paper) -> list[str]:
        names = [name for name, size_mm in PAPERS_MM.items() if size_mm == checked[:2]]
        return names or ["x".join(str(side_mm).removesuffix(".0") for side_mm in checked[:2])]
