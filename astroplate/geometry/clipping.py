"""Exact clipping of arcs: end points are roots of a quadratic, never samples."""

from dataclasses import replace

import numpy as np

from .arcs import Arcs
from .arrays import Floats, Indices, floats
from .boxes import Boxes
from .circles import Circles

# Anything shorter is what rounding leaves of a tangent.
_SLIVER = 1e-5


def within_disc(circles: Circles, radius: float) -> Arcs:
    """The part of each circle or line that lies within `radius` of the origin."""
    curves = circles.flat()
    nearest, outward = curves.nearest_to_origin()
    curvature = curves.a / curves.root
    # No arc in the disc is longer than its rim, so a line or huge circle can be cut to that first.
    half_length = np.pi / np.maximum(abs(curvature), 1 / radius)
    arcs = Arcs.of(nearest, 1j * outward, curvature, half_length)
    return clip(arcs.between(-half_length, half_length), Circles.discs(0, radius))


def clip(arcs: Arcs, regions: Circles) -> Arcs:
    """The parts of the arcs inside a region, its edge included.

    Give one region for all, or an array with one for each source curve. For the outside of a
    disc, use ``Circles.discs(...).outside()``.
    """
    paired = regions[arcs.source] if regions.a.ndim else regions
    return _pieces(arcs, *_spans_inside(arcs, paired))


def cut_out(arcs: Arcs, boxes: Boxes) -> Arcs:
    """The arcs without the parts that lie in any of the boxes."""
    arc, box = _near_pairs(arcs, boxes)
    if not len(arc):
        return arcs
    hidden = replace(arcs[arc], source=np.arange(len(arc)))
    offset = np.zeros(len(arc))
    near = boxes[box]
    for turn, reach in ((1, near.half_width), (1j, near.half_height)):
        for outward in (near.axis * turn, -near.axis * turn):
            sides = Circles.half_planes(near.centre + outward * reach, outward)
            index, begin, finish = _spans_inside(hidden, sides[hidden.source])
            hidden, offset = hidden[index].between(begin, finish), offset[index] + begin
    return _pieces(arcs, *_remainder(arcs, arc[hidden.source], offset, offset + hidden.length))


def _crossings(arcs: Arcs, regions: Circles) -> Floats:
    """The two distances along each arc at which it meets its region's edge, or its length.

    With u = 2·tan(k·s/2)/k, a point of the arc is start + heading·u/(1 − i·k·u/2), and the
    region's equation is a quadratic in u whose terms stay modest as the curvature k goes to 0.
    """
    k = arcs.curvature
    constant = regions.power(arcs.start)
    gradient = (regions.a * arcs.start - regions.b) * arcs.heading.conj()
    square = constant * k * k / 4 + k * gradient.imag + regions.a
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        spread = np.sqrt(gradient.real**2 - square * constant)
        larger = -(gradient.real + np.copysign(spread, gradient.real))
        u = np.stack([larger / square, constant / larger])
        around = (2 * np.arctan(abs(k) * u / 2)) % (2 * np.pi) / abs(k)
    distance = np.where(k == 0, u, around)
    return np.sort(np.where((distance > 0) & (distance < arcs.length), distance, arcs.length), 0)


def _spans_inside(arcs: Arcs, regions: Circles) -> tuple[Indices, Floats, Floats]:
    cuts = np.vstack([np.zeros(len(arcs)), _crossings(arcs, regions), arcs.length])
    begin, finish = cuts[:-1], cuts[1:]
    # Two probes, because a span that only touches the edge may do so at one of them.
    probes = arcs.at(begin + (finish - begin) * floats([[[0.3]], [[0.7]]]))
    inside = (finish > begin) & regions.contains(probes).all(axis=0)
    arc, span = np.nonzero(inside.T)
    return arc, begin[span, arc], finish[span, arc]


def _remainder(
    arcs: Arcs, arc: Indices, begin: Floats, finish: Floats
) -> tuple[Indices, Floats, Floats]:
    """The spans that are left when the given ones, which may overlap, are taken away."""
    every = np.arange(len(arcs))
    # Count the gaps that are open while walking along each arc. Beyond its ends is one more.
    owner = np.concatenate([every, arc, arc, every])
    place = np.concatenate([np.zeros(len(arcs)), begin, finish, arcs.length])
    place = np.minimum(place, arcs.length[owner])
    change = np.repeat([-1, 1, -1, 1], [len(arcs), len(arc), len(arc), len(arcs)])
    order = np.lexsort((place, owner))
    owner, place = owner[order], place[order]
    clear = np.flatnonzero(1 + np.cumsum(change[order]) == 0)
    return owner[clear], place[clear], place[clear + 1]


def _pieces(arcs: Arcs, arc: Indices, begin: Floats, finish: Floats) -> Arcs:
    """Ordered spans as arcs, with those that touch joined, even across a circle's own start."""
    if not len(arc):
        return arcs[arc]
    opens = np.append(True, (arc[1:] != arc[:-1]) | (begin[1:] - finish[:-1] > _SLIVER))
    arc, begin, finish = arc[opens], begin[opens], finish[np.roll(opens, -1)]
    first = np.flatnonzero(np.append(True, arc[1:] != arc[:-1]))
    last = np.append(first[1:], len(arc)) - 1
    length = arcs.length[arc[first]]
    wraps = arcs.is_closed[arc[first]] & (begin[first] + length - finish[last] <= _SLIVER)
    begin[first[wraps]] = (begin[last] - length)[wraps]
    finish[first[wraps & (first == last)]] = (begin[first] + length)[wraps & (first == last)]
    keep = finish - begin > _SLIVER
    keep[last[wraps & (first != last)]] = False
    return arcs[arc[keep]].between(begin[keep], finish[keep])


def _near_pairs(arcs: Arcs, boxes: Boxes) -> tuple[Indices, Indices]:
    """The arcs and boxes that may meet."""
    middle, heading = arcs.at(arcs.length / 2), arcs.heading_at(arcs.length / 2)
    reach = boxes.half_diagonal
    # First by x alone, which is far cheaper for every pair than a distance.
    apart = abs(boxes.centre.real - middle.real[:, None]) - reach
    arc, box = np.nonzero(apart <= arcs.length[:, None] / 2)
    offset = boxes.centre[box] - middle[arc]
    close = offset.real**2 + offset.imag**2 <= (arcs.length[arc] / 2 + reach[box]) ** 2
    arc, box, offset = arc[close], box[close], offset[close]
    local, k = offset * heading[arc].conj(), arcs.curvature[arc]
    from_circle = floats(abs(k * abs(local) ** 2 - 2 * local.imag) / (1 + abs(k * local - 1j)))
    in_box = offset * boxes.axis[box].conj()
    beyond = np.maximum(
        abs(in_box.real) - boxes.half_width[box], abs(in_box.imag) - boxes.half_height[box]
    )
    near = (from_circle <= reach[box]) & (beyond <= arcs.length[arc] / 2)
    return arc[near], box[near]
