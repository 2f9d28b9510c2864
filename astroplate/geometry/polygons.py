"""Between arcs and shapely's polygons. Shapely is slow to load, so import this only when needed."""

from dataclasses import replace
from functools import reduce
from typing import Any, TypeAlias

import numpy as np
import shapely

from .arcs import Arcs
from .arrays import Flags, Floats, Indices, Points, points

#: Any shapely geometry.
Region: TypeAlias = Any

_CORNER_RAD = 0.35


def xy(at: Points) -> Floats:
    return np.stack([at.real, at.imag], axis=-1)


def vertices(region: Region) -> Points:
    return points(shapely.get_coordinates(region) @ np.array([1, 1j]))


def rings_of(regions: Region) -> list[Floats]:
    """The corners of each edge, with the region on their left and the first not repeated."""
    rings = shapely.get_rings(shapely.orient_polygons(shapely.get_parts(regions)))
    ends = np.cumsum(shapely.get_num_coordinates(rings))
    return [ring[:-1] for ring in np.split(shapely.get_coordinates(rings), ends)[:-1]]


def holds(region: Region, at: Points) -> Flags:
    return np.asarray(shapely.contains_xy(region, at.real, at.imag))


def flattened(arcs: Arcs, bow_mm: float) -> Arcs:
    """Pieces that stray no further than this from their chords."""
    turn = abs(arcs.curvature) * arcs.length
    return arcs.divided(np.maximum(np.sqrt(turn * arcs.length / (8 * bow_mm)), turn / 0.2))


def line_strings(arcs: Arcs, bow_mm: float) -> Region:
    """An array of them, one for each arc."""
    pieces = flattened(replace(arcs, source=np.arange(len(arcs))), bow_mm)
    owner = np.append(pieces.source, np.arange(len(arcs)))
    order = np.argsort(owner, kind="stable")
    return shapely.linestrings(xy(np.append(pieces.start, arcs.end)[order]), indices=owner[order])


def enclosed(contours: Arcs, bow_mm: float = 0.001) -> Region:
    """What lies within an odd number of the closed curves."""
    pieces = flattened(contours, bow_mm)
    rings = [xy(pieces.start[pieces.source == index]) for index in np.unique(pieces.source)]
    return reduce(shapely.symmetric_difference, [shapely.Polygon(ring).buffer(0) for ring in rings])


def disc(centre: complex, radius_mm: float) -> Region:
    return shapely.Polygon(xy(flattened(Arcs.rings(centre, radius_mm), 0.001).start))


def filleted(region: Region, radius_mm: float) -> Region:
    """With its inner corners rounded, and gaps filled that are too narrow for that."""
    return region.buffer(radius_mm, quad_segs=12).buffer(-radius_mm, quad_segs=12)


def contours(region: Region, tolerance_mm: float) -> Arcs:
    """Its edges as closed chains of arcs, with sharp corners kept exactly. Holes come first."""
    rings = [
        ring for part in shapely.get_parts(region) for ring in (*part.interiors, part.exterior)
    ]
    loops = [_from_sharpest_corner(vertices(ring.simplify(tolerance_mm / 20))) for ring in rings]
    at = np.concatenate(loops)
    owner = np.repeat(np.arange(len(loops)), [len(loop) for loop in loops])
    turns = np.concatenate([np.r_[np.pi, abs(_turns(loop))[1:], np.pi] for loop in loops])
    circles = {i: ring for i, loop in enumerate(loops) if (ring := _circle(loop, tolerance_mm))}
    breaks = np.flatnonzero((turns > _CORNER_RAD) & ~np.isin(owner, list(circles)))
    first, last = breaks[:-1], breaks[1:]
    first, last = (ends[owner[first] == owner[last]] for ends in (first, last))
    done: list[tuple[Arcs, Indices]] = [
        (replace(ring, source=np.array([i])), np.array([0])) for i, ring in circles.items()
    ]
    while len(first):
        arcs, good = _fitted(at, first, last, tolerance_mm)
        done.append((replace(arcs, source=owner[first])[good], first[good]))
        first, last = first[~good], last[~good]
        middle = (first + last) // 2
        first, last = np.append(first, middle), np.append(middle, last)
    arcs = Arcs.joined([arcs for arcs, _ in done])
    return arcs[np.lexsort((np.concatenate([place for _, place in done]), arcs.source))]


def _turns(loop: Points) -> Floats:
    edges = np.diff(loop)
    return np.angle(edges * np.roll(edges, 1).conj())


def _from_sharpest_corner(loop: Points) -> Points:
    rolled = np.roll(loop[:-1], -int(abs(_turns(loop)).argmax()))
    return np.append(rolled, rolled[0])


def _circle(loop: Points, tolerance_mm: float) -> Arcs | None:
    terms = np.column_stack([2 * xy(loop), np.ones(len(loop))])
    x_mm, y_mm, _ = np.linalg.lstsq(terms, abs(loop) ** 2)[0]
    centre = complex(x_mm, y_mm)
    radius_mm = abs(loop - centre).mean()
    off_mm = abs(np.append(loop, (loop[1:] + loop[:-1]) / 2) - centre) - radius_mm
    return Arcs.rings(centre, radius_mm) if abs(off_mm).max() < tolerance_mm else None


def _fitted(at: Points, first: Indices, last: Indices, tolerance_mm: float) -> tuple[Arcs, Flags]:
    """An arc over each run of vertices, and whether it follows them and the edges between."""
    counts = last - first
    via = np.where(counts > 1, at[(first + last) // 2], (at[first] + at[last]) / 2)
    whole = at[first] == at[last]
    arcs = Arcs.through(at[first], via, np.where(whole, via, at[last]))
    starts = np.cumsum(counts) - counts
    run = np.repeat(np.arange(len(first)), counts)
    index = first[run] + np.arange(len(run)) - starts[run]
    probes = np.array([at[index], (at[index] + at[index + 1]) / 2])
    off_mm = abs(arcs[run].circles().power(probes)).max(axis=0) / 2
    good = (np.maximum.reduceat(off_mm, starts) < tolerance_mm) & ~whole
    return arcs, (good & (abs(arcs.curvature) * arcs.length < 4)) | (counts == 1)
