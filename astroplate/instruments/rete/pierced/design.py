"""The designs of pierced rete. Strength, tips and names are seen to elsewhere."""

from collections.abc import Callable
from typing import TypeAlias

from ....geometry import Points
from ....lazy import Lazy
from .skeleton import Skeleton
from .tracery import Tracery

Design: TypeAlias = Callable[[Skeleton, Points], Tracery]

DESIGNS: dict[str, Lazy[Design]] = {
    "lily": Lazy("instruments.rete.pierced.lily:lily"),
    "gothic": Lazy("instruments.rete.pierced.gothic:gothic"),
    "eastern": Lazy("instruments.rete.pierced.eastern:eastern"),
    "western": Lazy("instruments.rete.pierced.western:western"),
}
