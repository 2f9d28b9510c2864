"""After the Latin west: a great quatrefoil within the ecliptic, and trefoils and lancets below."""

from collections.abc import Iterator
from itertools import product

import numpy as np

from ....geometry import Arcs, Points
from .members import (
    Chooser,
    below_mm,
    bowed,
    counterchanged_bar,
    equator_arc,
    foil,
    has_room_for_ornament,
    is_tied,
    post,
    roomy_halves_deg,
    roundels,
)
from .skeleton import Member, Skeleton, from_bottom
from .tracery import Flourish, Tracery

# The handsomest first. Of the quatrefoil's height: how far out its cusps are, and its side lobes.
_CUSPS, _SIDES = (0.54, 0.5, 0.58), (1.0, 0.94, 1.06)
# Of the opening: where the arch stands that takes its place on a small rete.
_PIERS = (0.52, 0.6, 0.44, 0.68)
_EQUATORS_DEG = (56, 50, 62, 44)
# From the bottom, where a lancet's feet are.
_LANCETS_DEG = (5.5, 7.5, 4, 10, 13)


def gothic(skeleton: Skeleton, stars: Points) -> Tracery:
    bar = counterchanged_bar(skeleton)
    chooser = Chooser(skeleton, stars, bar)
    if has_room_for_ornament(skeleton):
        window = chooser.upper(_quatrefoil(skeleton, *form) for form in product(_CUSPS, _SIDES))
    else:
        window = chooser.upper(_pointed_arch(skeleton, share) for share in _PIERS)
    halves_deg = roomy_halves_deg(skeleton, _EQUATORS_DEG)
    if not is_tied(skeleton):
        return Tracery(
            [*bar, *window, *chooser.lower(_arcade(skeleton, half) for half in halves_deg)]
        )
    equator = chooser.lower(equator_arc(skeleton, half) for half in halves_deg)
    middles = [*(_lancet(skeleton, 0, half) for half in _LANCETS_DEG), post(skeleton, 0)]
    flourishes = [_roses(skeleton), [Flourish([member]) for member in middles]]
    return Tracery([*bar, *window, *equator], flourishes)


def _quatrefoil(skeleton: Skeleton, cusp_share: float, side_share: float) -> list[Member]:
    """It reaches from the hub to the ecliptic, and a ring holds each side."""
    bar_mm, middle = skeleton.bar_mm, skeleton.ecliptic.edge.centre
    top, foot = middle + 1j * (skeleton.inner_mm + bar_mm / 2), 1j * (skeleton.hub_mm - bar_mm / 2)
    centre, reach_mm = (top + foot) / 2, abs(top - foot) / 2
    cusps = centre + cusp_share * reach_mm * np.exp(1j * np.radians([-45, 45, 135, 225]))
    side = centre + side_share * reach_mm
    lobes = Arcs.through(cusps, np.array([side, top, -side.conjugate(), foot]), np.roll(cusps, -1))
    lobe = lobes[:1].circles()
    outward = (complex(lobe.centre[0]) - middle) / abs(lobe.centre[0] - middle)
    start = complex(lobe.centre[0] + outward * lobe.radius[0])
    end = middle + outward * (skeleton.inner_mm + skeleton.tracery_mm / 2)
    start += outward * (bar_mm - skeleton.tracery_mm) / 2
    if abs(end - start) > 3 * skeleton.tracery_mm + 2:
        holder = foil((start + end) / 2, (end - start) / 2, skeleton.tracery_mm, 3)
    else:
        holder = Member(Arcs.segments(start, end), skeleton.tracery_mm)
    return [Member(lobes, bar_mm), holder.mirrored()]


def _pointed_arch(skeleton: Skeleton, pier_share: float) -> list[Member]:
    top = skeleton.ecliptic.edge.centre + 1j * (skeleton.inner_mm + skeleton.bar_mm / 3)
    return [Member(bowed(pier_share * skeleton.inner_mm, top, 0.13), skeleton.bar_mm).mirrored()]


def _lancet(skeleton: Skeleton, apex_deg: float, half_deg: float) -> Member:
    """A pointed arch that stands on the outer ring, and carries the equator."""
    near_mm, far_mm = below_mm(skeleton)
    apex, bow = near_mm * from_bottom(apex_deg), 0.06 + half_deg / 200
    sides = [
        bowed(far_mm * from_bottom(apex_deg + way * half_deg), apex, way * bow) for way in (-1, 1)
    ]
    return Member(Arcs.joined(sides), skeleton.tracery_mm)


def _arcade(skeleton: Skeleton, half_deg: float) -> list[Member]:
    """An arc that is not tied to the ecliptic needs an arch under each end."""
    return [*equator_arc(skeleton, half_deg), _lancet(skeleton, half_deg - 3, 14).mirrored()]


def _roses(skeleton: Skeleton) -> Iterator[Flourish]:
    """A trefoil on each side, in a ring if a knife could enter between the two."""
    width_mm = skeleton.tracery_mm
    for centre, reach, stems in roundels(skeleton):
        members = [*stems, foil(centre, reach, width_mm, 3).mirrored()]
        if abs(reach) > 6 * width_mm:
            members.append(Member(Arcs.rings(centre, abs(reach)), width_mm).mirrored())
        yield Flourish(members)
