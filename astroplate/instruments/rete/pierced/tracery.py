"""What a design of pierced rete gives."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from .skeleton import Member


class Flourish(NamedTuple):
    """Ornament that carries nothing, and so can wait until the stars have their room."""

    members: list[Member]
    #: They grow from those members, and each may be left out by itself.
    extras: Sequence[list[Member]] = ()


class Tracery(NamedTuple):
    #: They join the skeleton's hub and rings, and are laid out to pass near the stars.
    #: Those that meet the ecliptic from outside should do so squarely, and `gate_mm` wide at most.
    members: list[Member]
    #: For each place, the forms that it may take, the handsomest first.
    flourishes: Sequence[Iterable[Flourish]] = ()
