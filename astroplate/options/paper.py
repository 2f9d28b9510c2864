"""Sizes of paper and of sheet."""

from typing import NamedTuple

from ..errors import InputError, shown
from .checks import Check, listed
from .lengths import pair_text, sides_mm, sides_text

PAPERS_MM = {
    "a4": (210, 297),
    "letter": (215.9, 279.4),
    "legal": (215.9, 355.6),
    "a3": (297, 420),
    "tabloid": (279.4, 431.8),
    "ledger": (431.8, 279.4),
    "executive": (184.15, 266.7),
    "a0": (841, 1189),
    "a1": (594, 841),
    "a2": (420, 594),
    "a5": (148, 210),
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
#: For a poster without --paper: any copy shop prints it, and frames come ready-made.
POSTER_PAPER = Paper(*PAPERS_MM["a3"])


class PaperSize(Check[Paper]):
    metavar = "SIZE"
    limits = "{:g} to {:g} mm a side".format(*_SIDE_RANGE_MM)

    def read(self, flag: str, value: object) -> Paper:
        given = pair_text(value)
        way = next((way for way in ("landscape", "portrait") if way in given.lower()), "")
        size = given.lower().replace(way, "", 1).strip("-_,: ")
        size_mm = _named_mm(size) or sides_mm(size)
        if not size_mm:
            raise InputError(
                f"{flag} {shown(given)} is not known. "
                f"Use {listed([*PAPERS_MM, 'a size such as 420x594, 50x70cm or 18x24in'])}."
            )
        low_mm, high_mm = _SIDE_RANGE_MM
        if not (low_mm <= min(size_mm) and max(size_mm) <= high_mm):
            raise InputError(
                f"{flag} {shown(given)} is outside {low_mm:g} to {high_mm:g} mm a side. "
                "Give it in millimetres, such as 420x594, or with its unit: 50x70cm, 18x24in."
            )
        return Paper(*(sorted(size_mm, reverse=way == "landscape") if way else size_mm))

    def is_absent(self, value: object) -> bool:
        return value is None or value == ""

    def typed(self, checked: Paper) -> list[str]:
        names = [name for name, size_mm in PAPERS_MM.items() if size_mm == checked[:2]]
        return names or [sides_text(*checked[:2])]


def _named_mm(text: str) -> tuple[float, float] | None:
    name = "".join(text.replace("-", " ").replace("_", " ").split())
    for standard in ("din", "iso", "us"):
        name = name.removeprefix(standard)
    return PAPERS_MM.get(name)
