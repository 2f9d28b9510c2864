"""Regions of the sphere with any outline, as they fill a round field or a frame in it."""

import numpy as np

from .arcs import Arcs
from .arrays import Floats, Indices, Points, Vectors, dot, points
from .azimuthal import Projection


def region_outline(
    projection: Projection,
    radius: float,
    corners: Vectors,
    ring: Indices,
    outside: Vectors,
    *,
    grain: float = 0.0,
    frame: Points | None = None,
) -> Arcs:
    """Closed curves within the field whose even-odd fill is the region's image.

    `corners` are the points of closed rings, whose last point repeats their first, and `ring` is
    each one's ring. `outside` is any direction not in the region, other than the field's centre.
    Corners less than `grain` apart on the page are merged. `frame` cuts the field down to a convex
    polygon within it, whose corners run counter-clockwise.
    """
    at = projection.project(corners)
    # A corner at the eye is as good as anywhere far away.
    at = np.where(np.isfinite(at), at, 1e9 * radius)
    starts = np.flatnonzero(np.diff(ring, prepend=-1))
    pieces = [_ring_in_field(one, radius, grain) for one in np.split(at, starts[1:])]
    # The image of a region that holds the eye is the outside of its rings.
    if _crossings(corners, ring, -projection.axes[2], outside) % 2:
        pieces.append((points([radius, radius]), np.array([2 * np.pi])))
    # Two fills of the whole field cancel, and would leave a shape that shows nothing.
    whole = [row for row, (_, sweeps) in enumerate(pieces) if sweeps.tolist() == [2 * np.pi]]
    for row in whole[len(whole) % 2 :]:
        pieces[row] = (points([radius]), np.empty(0))
    if frame is not None:
        rings = _rings_in_frame([_straightened(*piece) for piece in pieces], frame)
        pieces = [(spots, np.zeros(len(spots[1:]))) for spots in rings]
    start = np.concatenate([spots[:-1] for spots, _ in pieces])
    end = np.concatenate([spots[1:] for spots, _ in pieces])
    sweep = np.concatenate([sweeps for _, sweeps in pieces])
    straight, turn = Arcs.segments(start, end), np.sign(sweep)
    arcs = Arcs.of(
        start,
        np.where(turn, 1j * turn * start / radius, straight.heading),
        turn / radius,
        np.where(turn, abs(sweep) * radius, straight.length),
    )
    return Arcs.chained([arcs[arcs.length > 0]])


def _ring_in_field(at: Points, radius: float, grain: float) -> tuple[Points, Floats]:
    """Corners, and the angle that each step sweeps along the rim (0 for a straight one).

    Each excursion is replaced by the arc of the rim that goes as far round, which leaves the
    winding about every point inside as it was.
    """
    inside = abs(at) < radius
    angle = np.append(0, np.cumsum(np.angle(at[1:] * at[:-1].conj())))
    if not inside.any():
        odd = round(angle[-1] / (2 * np.pi)) % 2
        return points([radius] * (1 + odd)), np.full(odd, 2 * np.pi)
    if not inside[0]:
        first = int(inside.argmax())
        return _ring_in_field(np.append(at[first:-1], at[: first + 1]), radius, grain)
    leaving, entering = (
        np.flatnonzero(inside[:-1] > inside[1:]),
        np.flatnonzero(inside[:-1] < inside[1:]),
    )
    exits, entries = (
        _on_rim(at[leaving], at[leaving + 1], radius),
        _on_rim(at[entering + 1], at[entering], radius),
    )
    sweeps = (
        angle[entering]
        - angle[leaving + 1]
        + np.angle(at[leaving + 1] / exits)
        + np.angle(entries / at[entering])
    )
    kept = inside.copy()
    if grain:
        travelled = np.cumsum(np.minimum(abs(np.diff(at)), grain)) // grain
        kept[1:-1] &= (np.diff(travelled) > 0) | ~inside[:-2] | ~inside[2:]
    order = np.argsort(np.concatenate([np.flatnonzero(kept), leaving + 0.5, entering + 0.5]))
    spots = np.concatenate([at[kept], exits, entries])[order]
    return spots, np.concatenate([np.zeros(kept.sum()), sweeps, np.zeros(len(entries))])[order][:-1]


def _straightened(spots: Points, sweeps: Floats) -> Points:
    """The ring with straight steps only: each sweep along the rim becomes a detour outside it."""
    steps = np.flatnonzero(sweeps)
    parts = np.split(spots, steps + 1)
    for index, step in enumerate(steps):
        # At twice the radius, chords of one radian stay well clear of the field.
        turns = np.linspace(0, sweeps[step], int(abs(sweeps[step])) + 2)
        parts[index] = np.append(parts[index], 2 * spots[step] * np.exp(1j * turns))
    return np.concatenate(parts)


def _rings_in_frame(rings: list[Points], frame: Points) -> list[Points]:
    """Those that pass by the frame or around it come down to its own outline, or to nothing."""
    outline, crossing, turns = np.append(frame, frame[0]), [], 0
    for ring in rings:
        cut = _ring_in_frame(ring, frame)
        share = _area(cut) / _area(outline)
        if abs(share - round(share)) < 1e-10:
            turns += round(share)
        else:
            crossing.append(cut)
    return [*crossing, outline if turns % 2 else points([])]


def _ring_in_frame(at: Points, frame: Points) -> Points:
    """Cut by one side after another, after Sutherland and Hodgman. Nothing may be left."""
    for corner, side in zip(frame, np.roll(frame, -1) - frame, strict=True):
        depth = ((at - corner) / side).imag
        inside = depth >= 0
        cut = np.flatnonzero(inside[:-1] != inside[1:])
        meetings = at[cut] + (at[cut + 1] - at[cut]) * depth[cut] / (depth[cut] - depth[cut + 1])
        kept = np.insert(at, cut + 1, meetings)[np.insert(inside, cut + 1, True)]
        at = np.append(kept, kept[:1])
    return at


def _area(at: Points) -> float:
    return float(abs((at[:-1].conj() * at[1:]).imag.sum()) / 2)


def _on_rim(inner: Points, outer: Points, radius: float) -> Points:
    heading = (outer - inner) / abs(outer - inner)
    local = inner * heading.conj()
    return points(inner + heading * (np.sqrt(radius**2 - local.imag**2) - local.real))


def _crossings(corners: Vectors, ring: Indices, start: Vectors, end: Vectors) -> int:
    """How many edges the short way from one direction to another crosses."""
    side = dot(corners, np.cross(start, end))
    edge = np.flatnonzero(((side[:-1] > 0) != (side[1:] > 0)) & (np.diff(ring) == 0))
    meeting = corners[edge] * abs(side[edge + 1, None]) + corners[edge + 1] * abs(side[edge, None])
    normal = np.cross(start, end)
    between = (dot(np.cross(start, meeting), normal) > 0) & (
        dot(np.cross(meeting, end), normal) > 0
    )
    return int(between.sum())
