"""Members that several designs share, and the choice of the forms that suit the stars."""

from collections.abc import Iterable, Iterator
from itertools import product
from operator import itemgetter
from typing import NamedTuple

import numpy as np

from ....geometry import Arcs, Circles, Flags, Floats, Points, clip
from .skeleton import Member, Skeleton, arc_under_pole, distances_mm, from_bottom

#: A foil's least radius, in widths of its tracery.
LEAST_FOIL_WIDTHS = 3.2
#: Of the diameter. Wider bars leave no room for lesser ornament.
LEAFY_SHARE = 1 / 29
# Wider members than these hide too much ecliptic.
_TIED_SHARE, _STEPPED_SHARE, _SLANTING_SHARE = 1 / 58, 1 / 43, 1 / 36
# The places for a round ornament, from the bottom, and its shares of the room there.
_ROUNDELS_DEG, _ROUNDEL_SHARES = (32, 30, 34, 28, 36, 38, 40, 26, 42), (1, 0.8, 0.64)
# What each step down a list of forms counts as.
_PLAINER_COST = 0.5
# A star is best this far from the frame, or further.
_STAR_ROOM_MM = 3.5


class Chooser:
    """Picks among forms, given the members that are there whatever is picked."""

    def __init__(
        self, skeleton: Skeleton, stars: Points, fixed: list[Member], room_mm: float = _STAR_ROOM_MM
    ) -> None:
        self._room_mm = room_mm * skeleton.size
        self._skeleton, self._stars, edge = skeleton, stars, skeleton.ecliptic.edge
        from_centre_mm = abs(stars - edge.centre)
        #: Which stars lie within the ecliptic.
        self.within = from_centre_mm < edge.radius_mm
        self._fixed_mm = np.minimum(
            distances_mm([*fixed, *skeleton.outer_ring], stars),
            np.where(self.within, skeleton.inner_mm - from_centre_mm, np.inf),
        )
        # The first stars matter most.
        self._weights = 0.93 ** np.arange(len(stars))

    def best(self, forms: Iterable[list[Member]], rows: Flags) -> tuple[float, list[Member]]:
        """The forms come handsomest first. Returns its cost for those stars, and the form."""
        step = _PLAINER_COST * self._skeleton.size**2
        costs = ((self._cost(form, rows) + rank * step, form) for rank, form in enumerate(forms))
        return min(costs, key=itemgetter(0), default=(np.inf, []))

    def upper(self, forms: Iterable[list[Member]]) -> list[Member]:
        return self.best(forms, self.within & (self._stars.imag > 0))[1]

    def lower(self, forms: Iterable[list[Member]]) -> list[Member]:
        return self.best(forms, ~self.within)[1]

    def _cost(self, form: list[Member], rows: Flags) -> float:
        each = _awkwardness(
            self._skeleton, form, self._stars[rows], self._fixed_mm[rows], self._room_mm
        )
        return float(self._weights[rows] @ each)


def _awkwardness(
    skeleton: Skeleton, form: list[Member], stars: Points, fixed_mm: Floats, room_mm: float
) -> Floats:
    """A star should be a short pointer's length from a bar, and further from the thin tracery."""
    size = skeleton.size
    each_mm = np.array([distances_mm([member], stars) for member in form])
    is_bar = np.array([member.width_mm >= skeleton.bar_mm for member in form])
    bar_mm = np.minimum(each_mm[is_bar].min(axis=0), fixed_mm)
    tracery_mm = each_mm[~is_bar].min(axis=0, initial=np.inf)
    crowded_mm = np.clip(room_mm - each_mm.min(axis=0), 0, room_mm)
    far_mm = np.clip(bar_mm - 0.8 * skeleton.reach_mm, 0, 4 * size)
    # Out of reach, it would need an arch of its own.
    far_mm = np.where(bar_mm > 0.95 * skeleton.reach_mm, 7 * size, far_mm)
    hemmed_mm = np.clip(np.maximum(bar_mm, 8 * size) - tracery_mm, 0, 7 * size)
    return np.asarray(crowded_mm**2 + far_mm**2 + hemmed_mm**2)


def equinoctial_bar(skeleton: Skeleton) -> list[Member]:
    edge, bar_mm = skeleton.ecliptic.edge, skeleton.bar_mm
    within_mm = np.sqrt((edge.radius_mm - bar_mm / 2 - 0.3) ** 2 - abs(edge.centre) ** 2)
    equinox, outward = complex(skeleton.instrument.face.projection.equator_radius), 1 + 0j
    if skeleton.gate_mm > _SLANTING_SHARE * skeleton.instrument.diameter_mm:
        outward = (equinox - edge.centre) / edge.radius_mm
    ray = Arcs.of(equinox - 0.4 * skeleton.gate_mm * outward, outward, 0, skeleton.ring_mm)
    spoke = clip(ray, Circles.discs(0, skeleton.ring_mm - 0.01))
    return [
        Member(Arcs.segments(-within_mm, within_mm), bar_mm),
        Member(Arcs.segments(spoke.end, spoke.start), bar_mm, skeleton.gate_mm).mirrored(),
    ]


def clears_ecliptic(skeleton: Skeleton, half_deg: float) -> bool:
    """Whether an equator's arc of that span leaves the Sun room at its ends."""
    edge = skeleton.ecliptic.edge
    end = skeleton.instrument.face.projection.equator_radius * from_bottom(half_deg)
    return abs(end - edge.centre) - edge.radius_mm - skeleton.bar_mm > 3.5 * skeleton.size


def is_tied(skeleton: Skeleton) -> bool:
    """Whether the ecliptic can spare the edge for the ends of the equator's arc."""
    return skeleton.tracery_mm < _TIED_SHARE * skeleton.instrument.diameter_mm


def foil(centre: complex, reach: complex, width_mm: float, lobes: int = 4) -> Member:
    """A plain ring, if it is too small for a knife to enter its lobes."""
    if abs(reach) < LEAST_FOIL_WIDTHS * width_mm:
        return Member(Arcs.rings(centre, abs(reach)), width_mm)
    turns = np.exp(2j * np.pi * np.arange(lobes) / lobes)
    cusps = centre + (0.58 if lobes > 3 else 0.42) * reach * turns * np.exp(-1j * np.pi / lobes)
    return Member(Arcs.through(cusps, centre + reach * turns, np.roll(cusps, -1)), width_mm)


def counterchanged_bar(skeleton: Skeleton) -> list[Member]:
    """It steps from one side of the line through the equinoxes to the other."""
    if skeleton.gate_mm > _STEPPED_SHARE * skeleton.instrument.diameter_mm:
        return equinoctial_bar(skeleton)
    bar_mm, edge = skeleton.bar_mm, skeleton.ecliptic.edge
    # The two sides overlap a little, so that they join.
    up, lap_mm = 1j * (bar_mm / 2 - 0.05), bar_mm / 2

    def crossing_mm(side: complex, radius_mm: float) -> float:
        return float(np.sqrt(radius_mm**2 - (edge.centre - side).imag ** 2))

    inside_mm = crossing_mm(up, edge.radius_mm - bar_mm / 2 - 0.3)
    outside_mm = crossing_mm(-up, edge.radius_mm - 0.4 * skeleton.gate_mm)
    first_mm = (skeleton.hub_mm + crossing_mm(0, skeleton.inner_mm)) / 2
    second_mm = (outside_mm + skeleton.ring_mm - bar_mm / 2) / 2
    steps = Arcs.segments(
        np.array([-up, first_mm - lap_mm + up, second_mm - lap_mm + up]),
        np.array([first_mm + lap_mm - up, inside_mm + up, skeleton.ring_mm + up]),
    )
    gate = Arcs.segments(second_mm + lap_mm - up, outside_mm - up)
    return [
        Member(steps, bar_mm, square=True).mirrored(),
        Member(gate, bar_mm, skeleton.gate_mm, square=True).mirrored(),
    ]


def equator_arc(skeleton: Skeleton, half_deg: float) -> list[Member]:
    """Its outer edge is the equator."""
    radius_mm = skeleton.instrument.face.projection.equator_radius - skeleton.bar_mm / 2
    if is_tied(skeleton):
        return skeleton.horned_arc(radius_mm, half_deg, skeleton.tracery_mm)
    return [Member(arc_under_pole(radius_mm, half_deg), skeleton.bar_mm)]


def roomy_halves_deg(skeleton: Skeleton, halves_deg: Iterable[float]) -> list[float]:
    """Of those spans of the equator's arc, the ones that leave the Sun room."""
    return [half for half in halves_deg if clears_ecliptic(skeleton, half)] or [36.0]


def below_mm(skeleton: Skeleton) -> tuple[float, float]:
    """The radii between which tracery joins the equator's arc to the outer ring."""
    equator_mm, half_mm = (
        skeleton.instrument.face.projection.equator_radius,
        skeleton.tracery_mm / 2,
    )
    return equator_mm - half_mm, skeleton.edge_mm - skeleton.bar_mm + half_mm


def has_room_for_ornament(skeleton: Skeleton) -> bool:
    return skeleton.bar_mm <= LEAFY_SHARE * skeleton.instrument.diameter_mm + 0.3


def to_the_ring(skeleton: Skeleton, arcs: Arcs) -> Arcs:
    """As far as they run within the ecliptic ring, and a little into it."""
    return clip(
        arcs,
        Circles.discs(skeleton.ecliptic.edge.centre, skeleton.inner_mm + 0.3 * skeleton.bar_mm),
    )


def bowed(start: complex, end: complex, bow: float) -> Arcs:
    """It bulges to the right of its way by that share of its chord."""
    return Arcs.through(start, (start + end) / 2 - 1j * bow * (end - start), end)


def bud(at: complex, width_mm: float) -> Member:
    """A round end, which nobody takes for a pointer."""
    return Member(Arcs.of(at, 1, 0, 1e-3), width_mm)


class Roundel(NamedTuple):
    """Room for a round ornament below the ecliptic, on the right."""

    centre: complex
    #: From there to its edge, towards the pole.
    reach: complex
    #: What joins it to the equator's arc, if it is too small to touch that.
    stems: list[Member]


def roundel(skeleton: Skeleton, angle_deg: float, share: float = 1) -> Roundel:
    """It stands on the outer ring, and takes that share of the room under the equator's arc."""
    near_mm, far_mm = below_mm(skeleton)
    ray, radius_mm = from_bottom(angle_deg), share * (far_mm - near_mm) / 2
    stem = Arcs.segments(near_mm * ray, (far_mm - 2 * radius_mm) * ray)
    stems = [Member(stem, skeleton.tracery_mm).mirrored()] if share < 1 else []
    return Roundel((far_mm - radius_mm) * ray, -radius_mm * ray, stems)


def roundels(skeleton: Skeleton) -> Iterator[Roundel]:
    """The largest come first."""
    return (roundel(skeleton, at, share) for share, at in product(_ROUNDEL_SHARES, _ROUNDELS_DEG))


def side_roundels(skeleton: Skeleton) -> Iterator[Roundel]:
    """They hang under the straight bar, and lean on the outer ring."""
    near_mm, far_mm = below_mm(skeleton)
    for share in _ROUNDEL_SHARES:
        radius_mm = share * (far_mm - near_mm) / 2
        drop_mm = radius_mm + (skeleton.gate_mm - skeleton.tracery_mm) / 2
        centre = complex(np.sqrt((far_mm - radius_mm) ** 2 - drop_mm**2), -drop_mm)
        yield Roundel(centre, -radius_mm * centre / abs(centre), [])


def post(skeleton: Skeleton, angle_deg: float) -> Member:
    """The plainest support of the equator's arc."""
    near, far = (radius_mm * from_bottom(angle_deg) for radius_mm in below_mm(skeleton))
    return Member(Arcs.segments(near, far), skeleton.tracery_mm)
