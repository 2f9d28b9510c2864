"""The machine and the material. Lengths are in mm."""

from ..errors import InputError, shown
from ..options.checks import (
    Pair,
    Switch,
    Value,
)
from ..options.declaration import (
    WORKSHOP,
    Option,
    Options,
)
from ..options.lengths import pair_text, sides_mm, sides_text
from ..options.paper import Paper, PaperSize
from ..options.quantities import Length


class BedSize(PaperSize):
    metavar = "WxH"
    limits = "50 to 2000 mm a side"

    def read(self, flag: str, value: object) -> Paper:
        size_mm = sides_mm(value)
        if not size_mm or not all(50 <= side_mm <= 2000 for side_mm in size_mm):
            raise InputError(
                f"{flag} {shown(pair_text(value))} is not a bed of {self.limits}. "
                "Give its width and depth, such as 250x210 in mm, or 25x21cm."
            )
        return Paper(*size_mm)

    def typed(self, checked: Paper) -> list[str]:
        return [sides_text(*checked[:2])]


class CuttingOptions(Options, section=WORKSHOP):
    cut: Option[bool, bool] = Option(
        "For a laser: the layers cut, score and engrave.", Switch(), default=False
    )
    kerf: Option[Value | None, float] = Option(
        "The width that the cutter removes.", Length(0, 1), default=0
    )
    thickness: Option[Value | None, float] = Option(
        "Of the sheet, or of .stl and .3mf parts.", Length(0.3, 7), default=3
    )


class PrinterOptions(CuttingOptions, section=WORKSHOP):
    nozzle: Option[Value | None, float] = Option(
        "For .stl and .3mf: the least groove and wall.", Length(0.1, 1), default=0.4
    )
    bed: Option[Pair | None, Paper | None] = Option(
        "For .stl and .3mf: the printer's bed: 250x210 or 25x21cm.", BedSize(), default=None
    )


class RecessOptions(PrinterOptions, section=WORKSHOP):
    clearance: Option[Value | None, float] = Option(
        "The play around plates and rete in the mater.", Length(0.05, 1), default=0.3
    )


class WorkshopOptions(RecessOptions, section=WORKSHOP):
    sheet: Option[Pair | None, Paper] = Option(
        "The boards to cut the kit from: 600x400 or 24x12in.", PaperSize(), default="600x400"
    )
