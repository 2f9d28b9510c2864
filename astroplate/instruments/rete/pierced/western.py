"""After al-Andalus and Morocco: horseshoe arches, and stars of eight points."""

from collections.abc import Iterator
from itertools import product

import numpy as np

from ....geometry import Arcs, Points
from .members import (
    Chooser,
    below_mm,
    counterchanged_bar,
    equator_arc,
    is_tied,
    post,
    roomy_halves_deg,
    roundels,
    to_the_ring,
)
from .skeleton import Member, Skeleton, from_bottom
from .tracery import Flourish, Tracery

# The handsomest first. Shares of the opening: the arch's radius, and its centre's height.
_ARCHES, _RISES = (0.5, 0.56, 0.44, 0.62), (0.36, 0.3, 0.42)
_EQUATORS_DEG = (56, 50, 62, 44)
# Above the level, from the arch's centre.
_STAYS_DEG = (30, 26, 34, 22, 38, 18, 42, 54, 58)
# Two squares make a star whose corners between the points are this far out.
_STAR_WAIST = np.cos(np.pi / 4) / np.cos(np.pi / 8)
# Hooks need length to show their curve.
_STAR_ROOM_MM = 5.5


def western(skeleton: Skeleton, stars: Points) -> Tracery:
    bar = counterchanged_bar(skeleton)
    chooser = Chooser(skeleton, stars, bar, _STAR_ROOM_MM)
    arch = chooser.upper(_horseshoe(skeleton, *form) for form in product(_ARCHES, _RISES))
    halves_deg = roomy_halves_deg(skeleton, _EQUATORS_DEG)
    middle = [Flourish([member]) for member in (_support(skeleton, 0), post(skeleton, 0))]
    if not is_tied(skeleton):
        # An arc that is not tied to the ecliptic needs a stem near each end.
        forms = (
            [*equator_arc(skeleton, half), _support(skeleton, 0.75 * half).mirrored()]
            for half in halves_deg
        )
        return Tracery([*bar, *arch, *chooser.lower(forms)], [middle])
    equator = chooser.lower(equator_arc(skeleton, half) for half in halves_deg)
    return Tracery([*bar, *arch, *equator], [_niches(skeleton), middle, _stays(skeleton, arch[0])])


def _star(skeleton: Skeleton, centre: complex, reach: complex) -> Member:
    """A ring, if it is too small to show its points."""
    if abs(reach) < 3.5 * skeleton.tracery_mm:
        return Member(Arcs.rings(centre, abs(reach)), skeleton.tracery_mm)
    steps = np.arange(17)
    corners = centre + reach * np.where(steps % 2, _STAR_WAIST, 1) * np.exp(1j * np.pi * steps / 8)
    edges = Arcs.segments(corners[:-1], corners[1:])
    # Each side runs on by half its width, which makes the points sharp.
    half_mm, outwards = skeleton.tracery_mm / 2, steps[:-1] % 2 == 1
    edges = edges.between(
        np.where(outwards, -0.4, -1) * half_mm, edges.length + np.where(outwards, 1, 0.4) * half_mm
    )
    return Member(edges, skeleton.tracery_mm, square=True)


def _horseshoe(skeleton: Skeleton, share: float, rise_share: float) -> list[Member]:
    """It stands on the bar, and a star joins its crown to the ecliptic."""
    inner_mm, bar_mm = skeleton.inner_mm, skeleton.bar_mm
    radius_mm, centre = share * inner_mm, 1j * rise_share * inner_mm
    foot = np.sqrt(radius_mm**2 - centre.imag**2) + 0j
    crown = centre + 1j * radius_mm
    top = skeleton.ecliptic.edge.centre + 1j * (inner_mm + skeleton.tracery_mm / 2)
    middle, reach = (
        (crown + top) / 2,
        max(0.34, min(3.6 * skeleton.tracery_mm / abs(top - crown), 0.44)) * (top - crown),
    )
    stems = Arcs.segments(np.array([crown, middle + reach]), np.array([middle - reach, top]))
    return [
        Member(Arcs.through(foot, crown, -foot), bar_mm),
        Member(stems, skeleton.tracery_mm),
        _star(skeleton, middle, reach),
    ]


def _support(skeleton: Skeleton, angle_deg: float) -> Member:
    near, far = (radius_mm * from_bottom(angle_deg) for radius_mm in below_mm(skeleton))
    return _ringed(near, far, skeleton.tracery_mm)


def _stays(skeleton: Skeleton, arch: Member) -> Iterator[Flourish]:
    """From the arch's shoulders out to the ecliptic."""
    circle = arch.arcs.circles()
    for ray in np.exp(1j * np.radians(_STAYS_DEG)):
        line = Arcs.of(circle.centre + circle.radius * ray, ray, 0, skeleton.inner_mm)
        stay = to_the_ring(skeleton, line)
        yield Flourish([_ringed(stay.start[0], stay.end[0], skeleton.tracery_mm).mirrored()])


def _ringed(start: complex, end: complex, width_mm: float) -> Member:
    """A stem with a ring halfway, if a knife could enter that."""
    middle, reach = (start + end) / 2, 0.17 * (end - start)
    if abs(reach) < width_mm / 2 + 2:
        return Member(Arcs.segments(start, end), width_mm)
    stems = Arcs.segments(np.array([start, middle + reach]), np.array([middle - reach, end]))
    return Member(Arcs.joined([stems, Arcs.rings(middle, abs(reach))]), width_mm)


def _niches(skeleton: Skeleton) -> Iterator[Flourish]:
    """A horseshoe arch on two posts, which stand on the outer ring."""
    for centre, up, stems in roundels(skeleton):
        # Across and up from the middle, in halves of the height.
        springs, shoulders, feet = (
            centre - 1j * up * (across * np.array([1, -1]) + 1j * height)
            for across, height in ((0.44, -0.22), (0.72, -0.22), (0.72, -0.96))
        )
        arch = Arcs.through(springs[0], centre + up, springs[1])
        posts = [Arcs.segments(springs, shoulders), Arcs.segments(shoulders, feet)]
        yield Flourish(
            [*stems, Member(Arcs.joined([arch, *posts]), skeleton.tracery_mm).mirrored()]
        )
