"""The pierced rete's frame: the skeleton and a design's members, as one piece."""

from collections.abc import Iterator

import numpy as np
import shapely

from ....frozen import frozen
from ....geometry import Arcs, Points
from ....geometry.polygons import Region, holds, vertices, xy
from .free_edge import FreeEdge
from .skeleton import Member, Skeleton

#: No slit is narrower than twice this, so that a knife can take it out.
FILLET_MM = 0.8
#: Between parts that must stay apart: fillets would close a narrower gap.
OPEN_GAP_MM = 2.3 * FILLET_MM
# The radius of a disc that fits into every opening.
_LEAST_OPENING_MM = 1.6
_BLUNT_MM = 0.25


@frozen
class PiercedFrame:
    skeleton: Skeleton
    members: list[Member]
    region: Region
    free_edge: FreeEdge

    @staticmethod
    def of(skeleton: Skeleton, ornament: list[Member]) -> "PiercedFrame":
        members = [*skeleton.outer_ring, *ornament]
        bars = [region for member in members for region in member.regions()]
        joined = shapely.union_all([*skeleton.solids(), *bars])
        free_edge = FreeEdge(skeleton, joined, 2 * FILLET_MM * skeleton.size)
        return PiercedFrame(skeleton, members, _cuttable(joined, skeleton, free_edge), free_edge)

    def with_member(self, member: Member) -> "PiercedFrame":
        region = self.with_parts(member.regions())
        return PiercedFrame(self.skeleton, [*self.members, member], region, self.free_edge)

    def with_parts(self, parts: list[Region]) -> Region:
        return _cuttable(shapely.union_all([self.region, *parts]), self.skeleton, self.free_edge)

    def arches(self, star: complex, feet: Points) -> Iterator[Member]:
        """Round arches that stand on the frame near one of those points, and rise to the star."""
        skeleton = self.skeleton
        nearest = feet[np.argsort(abs(feet - star), kind="stable")[:160:16]]
        for centre in nearest.tolist():
            toward = (star - centre) / abs(star - centre)
            for pointer_mm in (5.5, 3.5, 8.5):
                radius_mm = abs(star - centre) - pointer_mm * skeleton.size - skeleton.bar_mm / 2
                if radius_mm < skeleton.bar_mm / 2 + 3 * _LEAST_OPENING_MM:
                    continue
                turns = np.linspace(0, 0.75 * np.pi, 90)
                sides = centre + radius_mm * toward * np.exp(1j * np.outer([-1, 1], turns))
                landed = holds(self.region, sides)
                if landed.any(axis=1).all() and not landed[:, :10].any():
                    first, last = sides[[0, 1], landed.argmax(axis=1)]
                    yield Member(Arcs.through(first, sides[0, 0], last), skeleton.bar_mm)

    def nearest(self, at: Points) -> Points:
        return vertices(shapely.shortest_line(self.region, shapely.points(xy(at))))[::2]


def _cuttable(region: Region, skeleton: Skeleton, free_edge: FreeEdge) -> Region:
    """Without slits and specks of openings. Corners on the ecliptic stay sharp, to hide less."""
    radius_mm = FILLET_MM * skeleton.size
    # Fillets that meet across a gap would leave a needle, which the last step rounds off.
    closed = region.buffer(radius_mm, quad_segs=8).buffer(-radius_mm - _BLUNT_MM, quad_segs=12)
    closed = closed.buffer(_BLUNT_MM - 0.003, quad_segs=4)
    # What is much larger than a corner's fillet is a slit, and is filled even on the ecliptic.
    fills = shapely.get_parts((closed & free_edge.air) - region)
    slits = shapely.buffer(fills[shapely.area(fills) > radius_mm**2], 0.01)
    whole = shapely.union_all([region, closed - free_edge.air, *slits])
    body = max(shapely.get_parts(whole), key=shapely.area)
    openings = [ring for ring in body.interiors if _admits_knife(shapely.Polygon(ring))]
    # Joining two all but equal outlines leaves many needless corners.
    piece = shapely.Polygon(body.exterior, openings).simplify(0.0005, preserve_topology=False)
    shapely.prepare(piece)
    return piece


def _admits_knife(opening: Region) -> bool:
    # A shape holds a disc whose radius is its area over its perimeter.
    if opening.area > _LEAST_OPENING_MM * opening.length:
        return True
    return not opening.buffer(-_LEAST_OPENING_MM).is_empty
