"""The ecliptic's outer edge, where the Sun is read, and how much of it may be covered."""

import numpy as np
import shapely

from ....geometry import Flags
from ....geometry.polygons import Region, disc, holds, vertices
from .skeleton import Skeleton

# Enough to see an almucantar come to the edge. It is less on a small instrument.
_AIR_MM, _AIR_SHARE = 2.0, 1 / 75
_STEP_DEG = 0.25
# A little under the 35° and 8° that are promised.
_MOST_COVERED_DEG, _LONGEST_RUN_DEG = 33.5, 7.5


class FreeEdge:
    def __init__(self, skeleton: Skeleton, frame: Region, slit_mm: float) -> None:
        edge = skeleton.ecliptic.edge
        self._edge, self._slit_mm = edge, slit_mm
        equator_mm = skeleton.instrument.face.projection.equator_radius
        self._chink_deg = max(float(np.degrees(slit_mm / equator_mm)), 2)
        air_mm = min(_AIR_MM * skeleton.size, _AIR_SHARE * skeleton.instrument.diameter_mm)
        outward = (edge.at(np.arange(0, 360, _STEP_DEG)) - edge.centre) / edge.radius_mm
        radii_mm = edge.radius_mm + np.linspace(0.1, air_mm, 5)[:, None]
        self._probes = edge.centre + outward * radii_mm
        #: The strip of air along the edge.
        self.air = disc(edge.centre, edge.radius_mm + air_mm) - disc(
            edge.centre, edge.radius_mm - 0.05
        )
        shapely.prepare(self.air)
        self._covered = self._under(frame)

    def is_touched_by(self, region: Region) -> bool:
        return bool(self.air.intersects(region))

    def would_weld(self, region: Region) -> bool:
        """Whether it lies so close outside the edge that the slit between them would be filled."""
        beyond_mm = abs(vertices(region) - self._edge.centre).min() - self._edge.radius_mm
        return bool(0 < beyond_mm < self._slit_mm)

    def can_spare(self, region: Region) -> bool:
        if not self.is_touched_by(region):
            return True
        added = self._under(region) & ~self._covered
        covered = _without_chinks(self._covered | added, self._chink_deg)
        runs = np.cumsum(np.roll(~covered, -covered.argmin()))
        touched = runs[np.roll(added, -covered.argmin())]
        longest_deg = _STEP_DEG * (np.bincount(runs)[touched].max(initial=1) - 1)
        total_deg = _STEP_DEG * covered.sum()
        return not added.any() or bool(
            total_deg <= _MOST_COVERED_DEG and longest_deg <= _LONGEST_RUN_DEG
        )

    def cover(self, region: Region) -> None:
        if self.is_touched_by(region):
            self._covered |= self._under(region)

    def _under(self, region: Region) -> Flags:
        shapely.prepare(region)
        return np.asarray(holds(region, self._probes).any(axis=0))


def _without_chinks(covered: Flags, chink_deg: float) -> Flags:
    """So little air between two covers shows nothing, and no knife would enter."""
    reach = round(chink_deg / 2 / _STEP_DEG)
    shifts = range(-reach, reach + 1)
    grown = np.any([np.roll(covered, shift) for shift in shifts], axis=0)
    return np.asarray(np.all([np.roll(grown, shift) for shift in shifts], axis=0))
