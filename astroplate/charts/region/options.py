"""The options that match a region to a page or an eyepiece."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from ...errors import InputError, shown
from ...options.checks import Check, Choice, Several, Values
from ...options.declaration import MaybeNumber, Option, Word
from ...options.lengths import pair_text, sides_mm, sides_text
from ...options.quantities import Angle, ApparentSize

#: The diameters of the rings in two common sights.
SIGHTS_DEG = {"telrad": (0.5, 2.0, 4.0), "quikfinder": (0.5, 2.0)}
_SIDES_MM = (20.0, 5000.0)
_MOST_RINGS = 20


class Sides(NamedTuple):
    width_mm: float
    height_mm: float


class FrameSize(Check[Sides]):
    metavar = "WxH"
    limits = "{:g} to {:g} mm a side".format(*_SIDES_MM)

    def read(self, flag: str, value: object) -> Sides:
        text, size_mm = pair_text(value), sides_mm(value)
        if not size_mm:
            raise InputError(
                f"{flag} {shown(text)} is not a width and a height. Write it as 180x240 in mm, "
                "which fits on A4, or as 7x9in."
            )
        if not (_SIDES_MM[0] <= min(size_mm) and max(size_mm) <= _SIDES_MM[1]):
            raise InputError(
                f"{flag} {shown(text)} is outside {self.limits}. It is the size on paper, such as "
                "180x240; --field gives the degrees."
            )
        return Sides(*size_mm)

    def typed(self, checked: Sides) -> list[str]:
        return [sides_text(*checked)]


class RingSizes(Several[float]):
    """Diameters and the names of sights, with commas between."""

    def __init__(self) -> None:
        super().__init__(
            ApparentSize(0.01, 180, "Give diameters such as 5,1.2 or 30', or telrad or quikfinder.")
        )
        self.metavar = "DEG,..."

    def read(self, flag: str, value: object) -> tuple[float, ...]:
        diameters_deg: list[float] = []
        for one in Several(_AsGiven()).read(flag, value):
            for part in re.split("[,;]", one) if isinstance(one, str) else [one]:
                sight = SIGHTS_DEG.get(str(part).strip().lower().replace("rigel", "quikfinder"))
                diameters_deg += sight or [self.each.read(flag, part)]
        if len(diameters_deg) > _MOST_RINGS:
            raise InputError(f"{flag} has {len(diameters_deg)} rings. Give at most {_MOST_RINGS}.")
        return tuple(sorted({*diameters_deg}))

    def typed(self, checked: Sequence[float]) -> list[str]:
        return [",".join(super().typed(checked))] if checked else []


class _AsGiven(Check[object]):
    def read(self, flag: str, value: object) -> object:
        return value


def ring_sizes(help: str, default: str | None) -> Option[Values, tuple[float, ...]]:
    return Option(help, RingSizes(), default=default, repeat=True)


def rotation(what: str) -> MaybeNumber:
    return Option(
        f"Turn {what} anticlockwise to match an eyepiece: 180 for a Newtonian.",
        Angle(-360, 360, "Try 90 or 180."),
        default=None,
        usual="north up",
    )


def view_choice(help: str) -> Word:
    return Option(help, Choice("sky", "globe"), default="sky")
