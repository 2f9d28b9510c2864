"""The usual design: a lily within the ecliptic, and quatrefoils."""

from itertools import product

import numpy as np

from ....geometry import Arcs, Points
from .members import (
    LEAST_FOIL_WIDTHS,
    Chooser,
    below_mm,
    clears_ecliptic,
    equator_arc,
    equinoctial_bar,
    foil,
    has_room_for_ornament,
    is_tied,
    to_the_ring,
)
from .skeleton import Member, Skeleton, from_bottom
from .tracery import Tracery

# The forms that each part may take, the handsomest first.
# From the bottom: where the equator's arc ends, and where a quatrefoil holds it.
_EQUATORS_DEG = ((44, 44), (40, 40), (48, 48), (36, 36), (56, 56), (62, 62))
_TIED_EQUATORS_DEG = ((44, 32), (56, 44), (50, 0), (44, 0), (56, 0))
# The crown's share of the opening, and the angle at which the bud leaves the hub, in radians.
_CROWNED_BUDS = tuple(product((0.27, 0.23, 0.2), (1.2, 1.0, 1.4)))
_TALL_BUDS = ((0, 1.0), (0, 0.85), (0, 1.15), (0, 0.7))
_LEAF_SHARES = (0.7, 0.58, 1.0)
# How much awkwardness for the stars a crown makes up for.
_CROWN_WORTH = 14.0


def lily(skeleton: Skeleton, stars: Points) -> Tracery:
    bar = equinoctial_bar(skeleton)
    chooser = Chooser(skeleton, stars, bar)
    best, within = chooser.best, chooser.within

    # A crown too small for lobes is no ornament.
    least_share = LEAST_FOIL_WIDTHS * skeleton.tracery_mm / skeleton.inner_mm
    crowned_buds = [bud for bud in _CROWNED_BUDS if bud[0] > 1.25 * least_share]
    (crowned_cost, crowned), (tall_cost, tall) = (
        best(
            (_lily(skeleton, *form) for form in product(buds, _LEAF_SHARES)),
            within & (stars.imag > 0),
        )
        for buds in (crowned_buds, _TALL_BUDS)
    )
    lily = crowned if crowned_cost < tall_cost + _CROWN_WORTH * skeleton.size**2 else tall
    forms_deg = [*_EQUATORS_DEG, *(_TIED_EQUATORS_DEG if is_tied(skeleton) else ())]
    roomy_deg = [form for form in forms_deg if clears_ecliptic(skeleton, form[0])]
    equator = chooser.lower(_equator(skeleton, *form) for form in roomy_deg or [(36, 36)])
    return Tracery([*bar, *equator, *lily])


def _equator(skeleton: Skeleton, half_deg: float, foil_deg: float) -> list[Member]:
    """An arc whose outer edge is the equator, held to the outer ring by quatrefoils."""
    (near_mm, far_mm), tracery_mm = below_mm(skeleton), skeleton.tracery_mm
    ray = from_bottom(foil_deg)
    holder = foil(ray * (near_mm + far_mm) / 2, ray * (far_mm - near_mm) / 2, tracery_mm)
    holder = holder.mirrored() if foil_deg else holder
    return [*equator_arc(skeleton, half_deg), holder]


def _lily(skeleton: Skeleton, bud_form: tuple[float, float], leaf_share: float) -> list[Member]:
    """A bud that rises from the hub to its crown, between two leaves that bend to the ring."""
    crown_share, turn_rad = bud_form
    centre, inner_mm = skeleton.ecliptic.edge.centre, skeleton.inner_mm
    bar_mm, tracery_mm = skeleton.bar_mm, skeleton.tracery_mm
    top, reach = centre + 1j * (inner_mm + tracery_mm / 2), 1j * crown_share * inner_mm
    crown = [foil(top - reach, reach, tracery_mm)] if crown_share else []
    foot = 1j * (skeleton.hub_mm - bar_mm / 2)
    head = top - 2 * reach - 0.5j * (bar_mm - tracery_mm)
    radius_mm = abs(head - foot) / (2 * np.sin(turn_rad))
    bud = Arcs.of(foot, 1j * np.exp(-1j * turn_rad), 1 / radius_mm, 2 * turn_rad * radius_mm)
    members = [*crown, Member(bud, bar_mm).mirrored()]
    if not has_room_for_ornament(skeleton):
        return members
    # A leaf parts from the bud where that leans this far from upright.
    lean_rad, leaf_mm = 0.55, leaf_share * inner_mm
    fork = bud.at((turn_rad - lean_rad) * radius_mm)
    leaf = Arcs.of(fork, 1j * np.exp(-1j * lean_rad), -1 / leaf_mm, np.pi * leaf_mm)
    return [*members, Member(to_the_ring(skeleton, leaf), bar_mm).mirrored()]
