"""A part as a thing to be made: the shape that is cut out of the sheet."""

from dataclasses import replace
from typing import NamedTuple

from ..frozen import frozen
from ..geometry import Arcs
from .move import Move


class Recess(NamedTuple):
    """The mater's hollow has two steps: the plates lie in the lower, the rete in the upper."""

    plate: Arcs
    rete_radius_mm: float
    #: Where the limb's scales begin.
    limb_radius_mm: float
    plates: int = 1


@frozen
class Blank:
    #: Closed curves. The material is within an odd number of them.
    contours: Arcs
    #: The diameter of the hole at each pivot.
    pin_mm: float
    pivots: tuple[complex, ...] = (0j,)
    recess: Recess | None = None
    #: Where the alidade's sights stand, and how wide they are.
    sights: tuple[complex, ...] = ()
    sight_width_mm: float = 0.0

    def placed(self, move: Move) -> "Blank":
        return replace(
            self,
            contours=move.arcs(self.contours),
            pivots=tuple(move.points(self.pivots).tolist()),
            sights=tuple(move.points(self.sights).tolist()),
        )
