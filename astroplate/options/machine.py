"""The machine and material that an instrument's parts are drawn for."""

from typing import NamedTuple

#: An 8 is three grooves and two walls high, and its loops need a little more to be round.
LETTER_NOZZLES = 6

#: Arabic stands taller than numerals of its size, and may be smaller by this much.
ARABIC_LEAST_SHARE = 0.7


class Machine(NamedTuple):
    #: True for a 3D printer, and False for a cutter.
    solid: bool
    thickness_mm: float
    clearance_mm: float
    #: The least groove and the least wall of a solid. It is 0 for a cutter.
    nozzle_mm: float = 0.0

    @property
    def least_letter_mm(self) -> float:
        """The height of the smallest numerals that the nozzle can form. It is 0 for a cutter."""
        return round(LETTER_NOZZLES * self.nozzle_mm, 6)
