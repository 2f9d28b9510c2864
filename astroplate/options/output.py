"""The options that say how a drawing is written."""

import re
from os import PathLike
from typing import Any, NamedTuple, TypedDict

from ..errors import InputError, shown
from . import defaults, values
from .values import Value, listed

PAPERS_MM = {
    "a4": (210, 297),
    "letter": (215.9, 279.4),
    "a3": (297, 420),
    "tabloid": (279.4, 431.8),
}


class OutputOptions(TypedDict, total=False):
    text: str
    theme: str | PathLike[str]
    paper: str | None
    dpi: Value | None
    cut: bool
    kerf: Value | None
    thickness: Value | None
    clearance: Value | None
    sheet: str | None


class Paper(NamedTuple):
    width_mm: float
    height_mm: float
    #: Left blank, half at the top and half at the bottom.
    spare_height_mm: float = 0.0

    def turned(self) -> "Paper":
        return Paper(self.height_mm, self.width_mm)


#: A4, used only as far as Letter reaches, so that it prints whole on both.
DEFAULT_PAPER = Paper(*PAPERS_MM["a4"], PAPERS_MM["a4"][1] - PAPERS_MM["letter"][1])


class Workshop(NamedTuple):
    """The machine and the material."""

    kerf_mm: float
    thickness_mm: float
    clearance_mm: float
    sheet: Paper

    @staticmethod
    def checked(given: OutputOptions) -> "Workshop":
        def length_mm(name: str, usual_mm: float, least_mm: float, most_mm: float) -> float:
            value: Any = given.get(name)
            return values.length_mm(
                f"--{name}", usual_mm if value is None else value, least_mm, most_mm
            )

        return Workshop(
            length_mm("kerf", 0, 0, 1),
            length_mm("thickness", defaults.THICKNESS_MM, 0.3, 6),
            length_mm("clearance", defaults.CLEARANCE_MM, 0.05, 1),
            paper(given.get("sheet") or defaults.SHEET, "--sheet"),
        )


def paper(value: str, flag: str = "--paper") -> Paper:
    text = str(value).strip().lower()
    if text in PAPERS_MM:
        return Paper(*PAPERS_MM[text])
    size = re.fullmatch(r"(\d+(?:\.\d+)?) ?[x×] ?(\d+(?:\.\d+)?) ?(?:mm)?", text)
    if not size:
        raise InputError(
            f"{flag} {shown(value)} is not known. Use {listed([*PAPERS_MM, 'mm such as 420x594'])}."
        )
    low_mm, high_mm = defaults.PAPER_RANGE_MM
    width_mm, height_mm = map(float, size.groups())
    if not (low_mm <= min(width_mm, height_mm) and max(width_mm, height_mm) <= high_mm):
        raise InputError(
            f"{flag} {shown(value)} is outside {low_mm:g} to {high_mm:g} mm a side. "
            "Give it in millimetres, such as 420x594."
        )
    return Paper(width_mm, height_mm)
