"""The designs of pierced rete. Strength, tips and names are seen to elsewhere."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple, TypeAlias

from ....geometry import Points
from ....lazy import Lazy
from .skeleton import Member, Skeleton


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


Design: TypeAlias = Callable[[Skeleton, Points], Tracery]

DESIGNS: dict[str, Lazy[Design]] = {
    "lily": Lazy("instruments.rete.pierced.lily:lily"),
    "gothic": Lazy("instruments.rete.pierced.gothic:gothic"),
    "eastern": Lazy("instruments.rete.pierced.eastern:eastern"),
    "western": Lazy("instruments.rete.pierced.western:western"),
}
