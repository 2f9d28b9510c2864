"""The places that a label can take: beside a point, at the end of a leader, along a curve."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...geometry import Arcs, Boxes, Floats, Points
from ...geometry.arrays import floats, points
from ...language.script import cached_by_language
from ..lettering.text import Label, TextStyle
from ..shapes import Shape, Strokes
from .placer import Placer

_BEARINGS = np.exp(1j * np.radians(np.arange(0, 360, 15)))
# For each place beside a dot: round it, then sliding over and under it; and all again further off.
_OUTWARD = np.concatenate([_BEARINGS, [1j] * 4, [-1j] * 4] * 2)
_GAPS = np.repeat([1.2, 2.4], len(_OUTWARD) // 2)
# Close and to the right is where a reader looks first.
_COSTS = 1.5 * abs(np.angle(_OUTWARD)) / np.pi + 4 * (_GAPS - _GAPS[0])
_LEADER_BEARINGS = np.exp(1j * np.radians(np.arange(0, 360, 7.5)))
_LEADER_LENGTHS = (1.2, 1.8, 2.5, 3.3, 4.2, 5.3, 6.5, 8, 10, 12.5, 16)


def beside(
    label: Label,
    placer: Placer,
    at: complex,
    radius_mm: float,
    rivals: Points,
    most_cost: float = math.inf,
    *,
    least_lead: float = 0.15,
) -> list[Shape]:
    """Place a label next to a dot, where it hides least and names none of the rivals.

    It is nearer to its own dot by `least_lead`, in letters' heights.
    """
    heading = _heading(placer, at, label)
    (bounds, to_centre), costs = _around(label.text, label.style), _COSTS
    # From the dot, with x along the heading.
    offsets = to_centre + _OUTWARD * (radius_mm + _GAPS * placer.gap_mm) - bounds.centre[0]
    rivals = rivals - at
    if len(rivals := rivals[abs(rivals) < 2 * label.width_mm]):
        costs = costs + _confusion(bounds, offsets, rivals / heading, least_lead, label.style)
    found = placer.cheapest(
        label, at + heading * offsets, costs, headings=heading, most_cost=most_cost
    )
    return [placer.take(found[1])] if found else []


@cached_by_language
def _around(text: str, style: TextStyle) -> tuple[Boxes, Points]:
    """A label's bounds, and its centre in each place beside a dot of no size."""
    label = Label(text, style)
    half = complex(label.bounds.half_width[0], label.bounds.half_height[0])
    slides = np.array([-0.7, -0.35, 0.35, 0.7]) * half.real
    over_or_under = np.concatenate([slides + 1j * half.imag, slides - 1j * half.imag])
    to_centre = np.concatenate([facing(label, _BEARINGS), over_or_under] * 2)
    return label.bounds, to_centre


def with_leader(
    label: Label,
    placer: Placer,
    at: complex,
    radius_mm: float,
    rivals: Points | None = None,
    *,
    longest_mm: float = math.inf,
) -> list[Shape]:
    """Place a label further off, with a line that points at the dot."""
    heading = _heading(placer, at, label)
    lengths = np.tile(_LEADER_LENGTHS, len(_LEADER_BEARINGS))
    lengths_mm, bearings = (
        lengths * label.style.height_mm,
        np.repeat(heading * _LEADER_BEARINGS, len(_LEADER_LENGTHS)),
    )
    starts = at + bearings * (radius_mm + 1.01 * placer.gap_mm)
    ends, shapes = starts + bearings * (lengths_mm + placer.gap_mm), foldings(label)
    spots = [
        points(ends + heading * (facing(shape, bearings / heading) - shape.bounds.centre[0]))
        for shape in shapes
    ]
    # In a crowd there is seldom room, and that is where leaders are slowest to judge.
    if not any(placer.has_room(*one, heading) for one in zip(shapes, spots, strict=True)):
        return []
    leaders = Boxes.of(starts + bearings * lengths_mm / 2, bearings, lengths_mm, 0)
    costs = 12 * (1 + lengths) ** 2 + placer.leader_costs(leaders)
    clear = np.flatnonzero(np.isfinite(costs) & (lengths_mm <= longest_mm))
    near = (
        points([])
        if rivals is None
        else rivals[abs(rivals - at) < label.width_mm + lengths_mm.max()]
    )
    options = []
    for shape, own in zip(shapes, spots, strict=True):
        offsets = own[clear]
        # Beside another dot, it would be read as that one's name, leader or no.
        apart_mm = shape.bounds.distances((near[:, None] - offsets).ravel() / heading).reshape(
            len(near), len(clear)
        )
        confusion = 900 * np.maximum(1 - apart_mm / (1.3 * label.style.height_mm), 0).sum(axis=0)
        if found := placer.cheapest(shape, offsets, costs[clear] + confusion, headings=heading):
            options.append((*found, clear[[abs(offsets - found[1].at).argmin()]]))
    if not options:
        return []
    _, placed, chosen = min(options, key=lambda option: option[0])
    placer.avoid_boxes(leaders[chosen])
    leader = Arcs.of(starts[chosen], bearings[chosen], 0, lengths_mm[chosen])
    return [Strokes(leader, "leader"), placer.take(placed)]


def _heading(placer: Placer, at: complex, label: Label) -> complex:
    """Close to the centre, no side is the top."""
    return complex(placer.heading(at)) if abs(at) > label.style.height_mm else 1 + 0j


def foldings(label: Label) -> list[Label]:
    """On one line, and if it has words enough, on two."""
    first, _, rest = label.text.partition(" ")
    return (
        [label, replace(label, text=f"{first}\n{rest}")] if len(rest) > 3 < len(first) else [label]
    )


def facing(label: Label, bearings: Points) -> Points:
    """From the point of a label's outline that faces against each bearing, to its centre."""
    across = np.sign(bearings.real.round(9)) * label.bounds.half_width[0]
    return points(across + 1j * np.clip(2 * bearings.imag, -1, 1) * label.bounds.half_height[0])


def _confusion(
    bounds: Boxes, offsets: Points, rivals: Points, least_lead: float, style: TextStyle
) -> Floats:
    """A cost for each move of a label that brings it nearly as close to a rival as to 0."""
    spots = np.concatenate([[0], rivals])
    distances_mm = bounds.distances((spots[:, None] - offsets).ravel()).reshape(len(spots), -1)
    lead = (distances_mm[1:] - distances_mm[0]) / style.height_mm
    return floats((60 * np.maximum(1 - lead, 0) + np.where(lead < least_lead, 1e6, 0)).sum(axis=0))


def along(label: Label, arcs: Arcs, towards: complex, lift_mm: float) -> Iterator[Label]:
    """Places for a label along the arcs, nearest to a point first.

    The lift off the arc is positive towards the letters' tops.
    """
    long_enough = arcs[np.bincount(arcs.source, arcs.length)[arcs.source] > label.width_mm]
    spots = long_enough.divided(long_enough.length / (2 * label.style.height_mm))
    for index in np.argsort(abs(spots.start - towards).round(6), kind="stable"):
        at, heading = complex(spots.start[index]), complex(spots.heading[index])
        on_arc = replace(label, at=at, heading=heading, curvature=float(spots.curvature[index]))
        on_arc = on_arc.upright()
        shrink = 1 - on_arc.curvature * lift_mm
        if abs(on_arc.curvature) * label.width_mm < 1.5 * shrink:
            lifted = at + 1j * on_arc.heading * lift_mm
            yield replace(on_arc, at=lifted, curvature=on_arc.curvature / shrink)
