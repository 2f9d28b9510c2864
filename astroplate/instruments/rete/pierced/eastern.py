"""After Iraq and Iran: straight bars, two great scrolls above, and a running vine below."""

from collections.abc import Iterable, Iterator
from itertools import product

import numpy as np

from ....drawing.move import Move
from ....geometry import Arcs, Circles, Points, clip
from .frame import OPEN_GAP_MM
from .members import (
    Chooser,
    Roundel,
    below_mm,
    bowed,
    bud,
    equator_arc,
    equinoctial_bar,
    is_tied,
    post,
    roomy_halves_deg,
    roundel,
    roundels,
    side_roundels,
    to_the_ring,
)
from .skeleton import Member, Skeleton
from .tracery import Flourish, Tracery

# The handsomest first. How far a scroll's eye is above the ring's centre, as a share of the
# opening, and how much each of its half turns shrinks.
_RISES, _SHRINKS = (0.2, 0.25, 0.15, 0.1), (0.74, 0.78, 0.7)
_TURNS_DEG, _SHRINK_POWERS = (180, 90, 90, 110, 215), np.array([0, 0.6, 1.4, 2.4, 4.2])
_EQUATORS_DEG = (50, 56, 44, 62)
# Leaves need length to show their shape.
_STAR_ROOM_MM = 5.0
# Half a bud's width, as a share of its length.
_HIPS = (0.17, 0.2, 0.14)
_BUD_WIDTHS = 1.35


def eastern(skeleton: Skeleton, stars: Points) -> Tracery:
    bar = equinoctial_bar(skeleton)
    chooser = Chooser(skeleton, stars, bar, _STAR_ROOM_MM)
    stem = _stem(skeleton)
    scrolls = [one for form in product(_RISES, _SHRINKS) if (one := _scrolls(skeleton, *form))]
    tree = chooser.upper([*stem, *one] for one in scrolls or [_branches(skeleton)])
    halves_deg = roomy_halves_deg(skeleton, _EQUATORS_DEG)
    (near_mm, far_mm), tracery_mm = below_mm(skeleton), skeleton.tracery_mm
    buds = [_ogee(-1j * near_mm, -1j * (far_mm + tracery_mm / 2), hip, tracery_mm) for hip in _HIPS]
    flourishes: list[Iterable[Flourish]] = [[Flourish([one]) for one in (*buds, post(skeleton, 0))]]
    if not is_tied(skeleton):
        # An arc that is not tied to the ecliptic needs a ring under each end.
        places = [roundel(skeleton, half - 3) for half in halves_deg]
        forms = [
            [*equator_arc(skeleton, half), _rings(place, tracery_mm)]
            for half, place in zip(halves_deg, places, strict=True)
        ]
        chosen = chooser.lower(forms)
        place = next(place for place, form in zip(places, forms, strict=True) if form is chosen)
        curls = [[Flourish(side)] for side in _both_tendrils(place, 1, tracery_mm)]
        return Tracery([*bar, *tree, *chosen], [*curls, *flourishes])
    equator = chooser.lower(equator_arc(skeleton, half) for half in halves_deg)
    vine = [
        _tendrils(skeleton, roundels(skeleton), 1),
        _tendrils(skeleton, side_roundels(skeleton), -1),
    ]
    return Tracery([*bar, *tree, *equator], [*vine, *flourishes])


def _winding(start: complex, heading: complex, turns: Iterable[tuple[float, float]]) -> Arcs:
    """Arcs that follow on smoothly, each by its radius (negative to the right) and its degrees."""
    arcs: list[Arcs] = []
    for radius_mm, turn_deg in turns:
        arc = Arcs.of(start, heading, 1 / radius_mm, abs(radius_mm) * np.radians(turn_deg))
        start, heading = complex(arc.end[0]), complex(arc.heading_at(arc.length)[0])
        arcs.append(arc)
    return Arcs.joined(arcs)


def _ogee(foot: complex, tip: complex, hip_share: float, width_mm: float) -> Member:
    """A bud on the middle line: round at its foot, and drawn out to a point."""
    hip = foot + (tip - foot) * (2 - 1j) * hip_share
    return Member(
        Arcs.joined([bowed(foot, hip, 0.27), bowed(hip, tip, -0.05)]), width_mm
    ).mirrored()


def _stem(skeleton: Skeleton) -> list[Member]:
    """It rises from the hub, and ends in a bud under the ecliptic."""
    bar_mm, tracery_mm = skeleton.bar_mm, skeleton.tracery_mm
    top = skeleton.ecliptic.edge.centre + 1j * (skeleton.inner_mm + tracery_mm)
    foot = top - 0.42j * skeleton.inner_mm
    return [
        Member(Arcs.segments(0, foot), bar_mm),
        _ogee(foot + 0.5j * (bar_mm - tracery_mm), top, 0.24, tracery_mm),
    ]


def _scrolls(skeleton: Skeleton, rise_share: float, shrink: float) -> list[Member]:
    """One on each side leans on the ring. There are none if their turns would close up."""
    bar_mm, tracery_mm = skeleton.bar_mm, skeleton.tracery_mm
    reach_mm, rise_mm = (
        skeleton.inner_mm - bar_mm / 2 + 0.6 * tracery_mm,
        rise_share * skeleton.inner_mm,
    )
    radii_mm = (reach_mm**2 - rise_mm**2) / (2 * reach_mm) * shrink**_SHRINK_POWERS
    if radii_mm[-1] < 1.2 * bar_mm or (1 - shrink) * radii_mm[0] < 0.85 * bar_mm:
        return []
    fork = skeleton.ecliptic.edge.centre + 1j * rise_mm
    scroll = _winding(fork, 1j, zip(-radii_mm, _TURNS_DEG, strict=True))
    tip = scroll.end[-1]
    gaps_mm = (
        abs(scroll[:4].sampled(0.5) - tip).min() - bar_mm / 2 - _BUD_WIDTHS * tracery_mm / 2,
        scroll.sampled(0.5).imag.min() - bar_mm,
    )
    if min(gaps_mm) < OPEN_GAP_MM * skeleton.size:
        return []
    # A shoot holds its inner turn, so that only the last curl stands free.
    held, holder = scroll.at(np.array([[0.58], [0.43]]) * scroll.length)[[0, 1], [3, 0]].tolist()
    members = [
        Member(scroll[:-1], bar_mm),
        Member(scroll[-1:], bar_mm, tracery_mm),
        bud(complex(tip), _BUD_WIDTHS * tracery_mm),
        Member(bowed(held, holder, -0.2), tracery_mm),
    ]
    return [member.mirrored() for member in members]


def _branches(skeleton: Skeleton) -> list[Member]:
    turn = (-0.62 * skeleton.inner_mm, 170)
    branch = _winding(0.5 * skeleton.ecliptic.edge.centre, 1j, [turn])
    return [Member(to_the_ring(skeleton, branch), skeleton.bar_mm).mirrored()]


def _rings(place: Roundel, width_mm: float) -> Member:
    return Member(Arcs.rings(place.centre, abs(place.reach)), width_mm).mirrored()


def _tendrils(skeleton: Skeleton, places: Iterable[Roundel], way: int) -> Iterator[Flourish]:
    """A ring on each side, from which a tendril curls in to its bud."""
    width_mm = skeleton.tracery_mm
    for place in places:
        yield Flourish(
            [*place.stems, _rings(place, width_mm)], _both_tendrils(place, way, width_mm)
        )


def _both_tendrils(place: Roundel, way: int, width_mm: float) -> list[list[Member]]:
    if abs(place.reach) < 3.7 * width_mm:
        return []
    right = _tendril(place, way, width_mm)
    return [right, [one._replace(arcs=Move(mirror=True).arcs(one.arcs)) for one in right]]


def _tendril(place: Roundel, way: int, width_mm: float) -> list[Member]:
    radius_mm, heading = abs(place.reach), -1j * way * place.reach / abs(place.reach)
    start = place.centre - place.reach
    if radius_mm < 5.5 * width_mm:
        curl = _winding(start, heading, [(0.52 * way * radius_mm, 165)])
        return [Member(curl, width_mm), bud(complex(curl.end[0]), 1.9 * width_mm)]
    radii_mm = way * radius_mm * np.array([0.66, 0.42, 0.3])
    curl = _winding(start, heading, zip(radii_mm, (170, 100, 50), strict=True))
    # A shoot back to the ring holds it.
    fork_mm = 0.9 * curl.length[0]
    fork, onward = complex(curl.at(fork_mm)[0]), complex(curl.heading_at(fork_mm)[0])
    shoot = _winding(fork, onward, [(-0.5 * way * radius_mm, 150)])
    shoot = clip(shoot, Circles.discs(place.centre, radius_mm))[:1]
    return [Member(Arcs.joined([curl, shoot]), width_mm), bud(complex(curl.end[-1]), 2 * width_mm)]
