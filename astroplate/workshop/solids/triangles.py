"""Triangles that fill a region with thousands of holes.

The triangulator tries every hole against every edge that it is given, so it is given little at a
time: the region is cut into upright strips, and each strip into its separate patches.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
import shapely
from manifold3d import triangulate

from ...geometry import Floats, Indices, Points

_CORNERS_PER_STRIP = 3000
# A seam may shift by this many corners to find room.
_SEAM_PLAY = 300
_FLAT_MM2 = 1e-9


class Edges(NamedTuple):
    """Closed rings that touch nowhere. Edge i runs from corner i to corner ``following[i]``."""

    #: Rows of x and y.
    corners: Floats
    following: Indices
    #: Which of the rings first given each corner is on.
    ring: Indices
    #: The upright seam that each corner is on, or -1.
    seam: Indices

    @staticmethod
    def with_seams(rings: Sequence[Floats]) -> "Edges":
        """The rings, with a corner added wherever one crosses from strip to strip."""
        corners, sizes = np.concatenate(rings), [len(ring) for ring in rings]
        following, ends = np.arange(1, len(corners) + 1), np.cumsum(sizes)
        following[ends - 1] = ends - sizes
        ring = np.repeat(np.arange(len(rings)), sizes)
        edges = Edges(corners, following, ring, np.full(len(corners), -1))
        for seam, x in enumerate(_seam_places(corners[:, 0])):
            edges = edges._split(seam, x)
        return edges

    def _split(self, seam: int, x: float) -> "Edges":
        is_left = self.corners[:, 0] < x
        cut = np.flatnonzero(is_left != is_left[self.following])
        start, end = self.corners[cut], self.corners[self.following[cut]]
        y = start[:, 1] + (x - start[:, 0]) * (end - start)[:, 1] / (end - start)[:, 0]
        following = np.append(self.following, self.following[cut])
        following[cut] = len(self.corners) + np.arange(len(cut))
        return Edges(
            np.concatenate([self.corners, np.column_stack([np.full(len(cut), x), y])]),
            following,
            np.append(self.ring, self.ring[cut]),
            np.append(self.seam, np.full(len(cut), seam)),
        )


def filled(edges: Edges, chosen: Indices, *, on_left: bool = True) -> Indices:
    """Anticlockwise triangles over the region beside the whole rings of the chosen corners."""
    following = edges.following if on_left else np.argsort(edges.following)
    triangles = [np.empty((0, 3), np.intp)]
    for patch in _patches(edges.corners, list(_strip_rings(edges, following, chosen))):
        found = triangulate([edges.corners[ring] for ring in patch])
        triangles.append(np.concatenate(patch)[found])
    return _without_flat_ones(edges.corners, np.concatenate(triangles))


def _seam_places(x: Floats) -> Iterator[float]:
    """Each in a wide gap between corners, so that no new corner is close to an old one."""
    ordered = np.sort(x)
    for middle in range(_CORNERS_PER_STRIP, len(x) - _SEAM_PLAY, _CORNERS_PER_STRIP):
        near = ordered[middle - _SEAM_PLAY : middle + _SEAM_PLAY]
        widest = np.diff(near).argmax()
        if near[widest] < near[widest + 1]:
            yield float(near[widest : widest + 2].mean())


def _strip_rings(edges: Edges, following: Indices, chosen: Indices) -> Iterator[Indices]:
    """The rings that result when each turns along a seam instead of crossing it."""
    crossings = chosen[edges.seam[chosen] >= 0]
    # Going up a seam, the region begins at one crossing and ends at the next.
    upwards = crossings[np.lexsort((edges.corners[crossings, 1], edges.seam[crossings]))]
    lower, upper = upwards[::2].tolist(), upwards[1::2].tolist()
    across = dict(zip(lower + upper, upper + lower, strict=True))
    unvisited = dict(zip(chosen.tolist(), following[chosen].tolist(), strict=True))
    for corner in chosen.tolist():
        ring = []
        while corner in unvisited:
            corner = unvisited.pop(corner)
            ring.append(corner)
            if corner in across:
                corner = across[corner]
                ring.append(corner)
        if ring:
            yield np.array(ring)


def _patches(corners: Floats, rings: Sequence[Indices]) -> list[list[Indices]]:
    """Each anticlockwise ring, with the holes that lie directly in it."""
    if not rings:
        return []
    owner = np.repeat(np.arange(len(rings)), [len(ring) for ring in rings])
    loops = shapely.linearrings(corners[np.concatenate(rings)], indices=owner)
    is_shell, polygons = shapely.is_ccw(loops), shapely.polygons(loops)
    shells, holes = np.flatnonzero(is_shell), np.flatnonzero(~is_shell)
    shells = shells[np.argsort(-shapely.area(polygons[shells]), kind="stable")]
    probes = shapely.STRtree(shapely.get_point(loops[holes], 0))
    around, within = probes.query(polygons[shells], predicate="intersects")
    # The largest shells come first, so the last one around a hole is its own.
    shell_of = dict(zip(holes[within].tolist(), shells[around].tolist(), strict=True))
    patches = {shell: [rings[shell]] for shell in shells.tolist()}
    for hole, shell in shell_of.items():
        patches[shell].append(rings[hole])
    return list(patches.values())


def _without_flat_ones(corners: Floats, triangles: Indices) -> Indices:
    """Where holes line up, some triangles have no area, and so no normal for a mesh file.

    Each swaps its long side for the other diagonal of the pair that it makes with its neighbour.
    """
    at = corners @ np.array([1, 1j])
    first, second, third = at[triangles.T]
    flat = abs(((second - first).conj() * (third - first)).imag) < _FLAT_MM2
    near = np.flatnonzero(np.isin(triangles, triangles[flat]).any(axis=1))
    waiting = near[flat[near]].tolist()
    # One whose neighbour is flat too has to wait for that one.
    while waiting:
        for index in waiting:
            flat[index] = not _swap_long_side(at, triangles, index, near[~flat[near]])
        if flat[waiting].all():
            break
        waiting = near[flat[near]].tolist()
    return triangles


def _swap_long_side(at: Points, triangles: Indices, index: int, among: Indices) -> bool:
    """False if the triangle across that side is not among the given ones."""
    own = triangles[index]
    start, end, middle = np.roll(own, -abs(at[np.roll(own, -1)] - at[own]).argmax())
    on_side = (triangles[among] == start) | (triangles[among] == end)
    shares = on_side.sum(axis=1) == 2
    if not shares.any():
        return False
    neighbour = among[shares.argmax()]
    apex = triangles[neighbour, on_side[shares.argmax()].argmin()]
    triangles[index], triangles[neighbour] = (start, apex, middle), (apex, end, middle)
    return True
