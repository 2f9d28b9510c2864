"""Star pointers: where on the frame each can spring, and what keeps it sturdy."""

from collections.abc import Iterator

import numpy as np
import shapely

from ....frozen import frozen
from ....geometry import Floats, Points
from ....geometry.arrays import floats, points
from ....geometry.polygons import Region, holds, vertices, xy
from .blades import ALONG, Blade
from .frame import OPEN_GAP_MM, PiercedFrame

# Half the width gained in each mm from the tip: 1 mm wide after 1.3 mm at the latest.
_SHARPEST, _BLUNTEST, _STURDY_HALF_MM = 0.39, 0.48, 0.6
_STEEPEST_RAD = 0.75
# As so much more length: a foot on the ecliptic's edge, and on a bend of one radian.
_ON_ECLIPTIC_MM, _ON_BEND_MM = 9, 3
# A neck widens by this much in each mm, until its half is just over half the least width.
_NECK_SLOPE, _NECK_HALF_SHARE = 0.04, 0.52
# The sine of the least angle at which a pointer leaves the frame.
_LEAST_RISE = 0.68
_TRIED, _PROBES = 24, slice(4, None, 4)


@frozen
class Pointer:
    #: From its foot on the frame's edge to its star.
    spine: Points
    half_widths_mm: Floats
    #: From the foot to a point within the frame.
    root: complex

    @property
    def foot(self) -> complex:
        return complex(self.spine[0])

    def region(self) -> Region:
        chord = self.spine[-1] - self.spine[0]
        heading = np.gradient(self.spine)
        across = 1j * heading / abs(heading) * self.half_widths_mm
        # The foot lies along the frame's edge, however the blade leans.
        lean = np.angle(-self.root / chord) * (1 - ALONG) ** 2
        across *= np.exp(1j * lean) / np.cos(lean)
        left, right = self.spine + across, self.spine - across
        corners = np.r_[left[0] + self.root, left, right[-2::-1], right[0] + self.root]
        return shapely.Polygon(xy(corners)).buffer(0)


class PointerFinder:
    """Offers pointers that keep clear of the frame, of each other and of the other stars."""

    def __init__(self, frame: PiercedFrame, blade: Blade) -> None:
        self.blade = blade
        self.taken, self.taken_mm = points([]), floats([])
        self.survey(frame)

    def survey(self, frame: PiercedFrame) -> None:
        """Find the places for a foot."""
        self.frame, skeleton = frame, frame.skeleton
        feet: list[Points] = []
        normals, bends = [], []
        for ring in (frame.region.exterior, *frame.region.interiors):
            corners = vertices(ring)
            run_mm = np.r_[0, np.cumsum(abs(np.diff(corners)))]
            count = max(round(run_mm[-1] / (0.6 * skeleton.size)), 8)
            at = np.interp(np.arange(count) / count * run_mm[-1], run_mm, corners)
            along = np.roll(at, -1) - np.roll(at, 1)
            metal_on_left = ring.is_ccw != bool(feet)
            feet.append(at)
            normals.append(along / abs(along) * (-1j if metal_on_left else 1j))
            bends.append(abs(np.angle(np.roll(along, 3) * np.roll(along, -3).conj())))
        self.feet, self.normals = np.concatenate(feet), np.concatenate(normals)
        edge = skeleton.ecliptic.edge
        self.on_ecliptic = abs(abs(self.feet - edge.centre) - edge.radius_mm) < 0.1
        # A foot is best on a plain stretch, and worst on the edge that is read.
        self._foot_costs_mm = skeleton.size * (
            _ON_ECLIPTIC_MM * self.on_ecliptic + _ON_BEND_MM * np.concatenate(bends) ** 2
        )

    def avoid(self, at: Points, radii_mm: Floats | float) -> None:
        self.taken = np.append(self.taken, at)
        self.taken_mm = np.append(self.taken_mm, np.broadcast_to(radii_mm, at.shape))

    def offers(self, star: complex, others: Points, *, insist: bool) -> Iterator[Pointer]:
        """From the nearest part of the frame first. Only `insist` allows a foot on the ecliptic."""
        skeleton = self.frame.skeleton
        length_mm = abs(star - self.feet)
        slant = abs(np.angle(self.normals * (star - self.feet).conj()))
        usable = (length_mm < skeleton.reach_mm) & (slant < _STEEPEST_RAD)
        rows = np.flatnonzero(usable & (insist | ~self.on_ecliptic))
        costs_mm = (length_mm + 4 * skeleton.size * slant**2 + self._foot_costs_mm)[rows]
        rows = rows[np.argsort(costs_mm, kind="stable")]
        # Neighbouring feet fare alike.
        rows = np.r_[rows[:1], rows[1:][rows[1:] % 2 == 0]][: _TRIED * (3 if insist else 1)]
        spines, halves_mm = self._shaped(self.feet[rows], self.normals[rows], star)
        for index in self._roomy(spines, halves_mm, others):
            pointer = self._rooted(spines[index], halves_mm[index], self.normals[rows[index]])
            region, edge = pointer.region(), self.frame.free_edge
            is_welded = not self.on_ecliptic[rows[index]] and edge.would_weld(region)
            if not is_welded and edge.can_spare(region):
                yield pointer

    def raised(self, pointer: Pointer, plinth: Region) -> Pointer:
        """The same pointer standing on the plinth, if that lies over its foot."""
        star = complex(pointer.spine[-1])
        under = vertices(shapely.LineString(xy(pointer.spine[[0, -1]])) & plinth)
        if not len(under):
            return pointer
        foot, normal = under[abs(under - star).argmin()], -pointer.root / abs(pointer.root)
        spines, halves_mm = self._shaped(points([foot]), points([normal]), star)
        return self._rooted(spines[0], halves_mm[0], normal)

    def _rooted(self, spine: Points, halves_mm: Floats, normal: complex) -> Pointer:
        return Pointer(spine, halves_mm, complex(-0.7 * normal * self.frame.skeleton.tracery_mm))

    def _shaped(self, feet: Points, normals: Points, star: complex) -> tuple[Points, Floats]:
        """The design's blade for each foot, made no thinner than is safe."""
        skeleton, chord = self.frame.skeleton, (star - feet)[:, None]
        length_mm = floats(abs(chord))
        aside_mm, halves_mm = self.blade(length_mm, skeleton.size)
        # Along the blade, which may curl.
        steps_mm = np.hypot(np.diff(ALONG * length_mm), np.diff(aside_mm))
        to_tip_mm = np.pad(np.cumsum(steps_mm[:, ::-1], axis=1)[:, ::-1], ((0, 0), (0, 1)))
        sturdy_mm = np.maximum(_STURDY_HALF_MM, _SHARPEST * to_tip_mm[:, -2:-1])
        halves_mm = np.maximum(halves_mm, np.minimum(_SHARPEST * to_tip_mm, sturdy_mm))
        halves_mm = np.minimum(halves_mm, _BLUNTEST * to_tip_mm)
        # Behind a swelling there is no neck under the least width.
        widest_ahead_mm = np.maximum.accumulate(halves_mm[:, ::-1], axis=1)[:, ::-1]
        neck_mm = np.minimum(
            widest_ahead_mm + _NECK_SLOPE * to_tip_mm, _NECK_HALF_SHARE * skeleton.narrowest_mm
        )
        halves_mm = np.maximum(halves_mm, neck_mm)
        # Pointers on the left mirror those on the right.
        side = np.where((normals.conj() * star).imag < 0, -1, 1)[:, None]
        spines = feet[:, None] + chord * (ALONG + 1j * side * aside_mm / length_mm)
        return points(spines), floats(halves_mm)

    def _roomy(self, spines: Points, halves_mm: Floats, others: Points) -> list[int]:
        if not len(spines):
            return []
        skeleton = self.frame.skeleton
        # In a narrower gap the fillets would meet, and weld the pointer to its neighbour.
        room_mm = halves_mm + OPEN_GAP_MM * skeleton.size
        obstacles = np.append(self.taken, others)
        radii_mm = np.append(self.taken_mm, np.zeros(len(others)))
        near = abs(obstacles - spines[0, -1]) < skeleton.reach_mm + 6 * skeleton.size
        apart_mm = abs(spines[:, ::4, None] - obstacles[near]) - radii_mm[near]
        free = np.flatnonzero((apart_mm > room_mm[:, ::4, None]).all(axis=(1, 2)))
        free = free[~holds(self.frame.region, spines[free, _PROBES]).any(axis=1)]
        probes = spines[free, _PROBES]
        # Near its own foot a pointer is bound to be near the frame.
        needed_mm = np.minimum(room_mm[free, _PROBES], _LEAST_RISE * abs(probes - spines[free, :1]))
        crowded = shapely.dwithin(self.frame.region, shapely.points(xy(probes)), needed_mm)
        return list(free[~crowded.any(axis=1)])
