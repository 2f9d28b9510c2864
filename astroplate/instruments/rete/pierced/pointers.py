"""Star pointers: where on the frame each can grow, and its shape."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import shapely

from ....geometry import Floats, Points
from ....geometry.arrays import floats, points
from ....geometry.polygons import Region, disc, holds, vertices, xy
from .frame import PiercedFrame

_BEST_LENGTHS_MM, _WIDEST_MM = (14.0, 24.0), 4.9
# Shorter than this, a pointer is a plain thorn.
_THORN_MM = 4.0
_TRIED = 90
# From the foot, 0, to the tip, 1.
_ALONG, _PROBES = np.linspace(0, 1, 41), slice(2, None, 2)


@dataclass(frozen=True, repr=False, eq=False)
class Pointer:
    #: From its foot on the frame's edge to its star.
    spine: Points
    half_widths_mm: Floats
    #: A point within the frame, behind the foot.
    root: complex

    @property
    def length_mm(self) -> float:
        return float(abs(self.spine[-1] - self.spine[0]))

    def region(self, narrowest_mm: float) -> Region:
        heading = np.gradient(self.spine)
        across = 1j * heading / abs(heading) * self.half_widths_mm
        left, right = self.spine + across, self.spine - across
        blade = shapely.Polygon(xy(np.append(left, right[-2::-1]))).buffer(0)
        foot = shapely.multipoints(xy(points([left[0], right[0], self.spine[1]])))
        return blade | (foot | disc(self.root, narrowest_mm / 2)).convex_hull


class PointerFinder:
    """Offers pointers that keep clear of the frame, of each other and of the other stars."""

    def __init__(self, frame: PiercedFrame, shape: str) -> None:
        self.frame, self.shape = frame, shape
        feet, normals, bends = [], [], []
        for ring in frame.region.interiors:
            count = max(round(ring.length / (0.8 * frame.size)), 8)
            at = vertices(ring.interpolate(np.arange(count) / count, normalized=True))
            along = np.roll(at, -1) - np.roll(at, 1)
            feet.append(at)
            normals.append(along / abs(along) * (1j if ring.is_ccw else -1j))
            bends.append(abs(np.angle(np.roll(along, 3) * np.roll(along, -3).conj())))
        self.feet, self.normals = np.concatenate(feet), np.concatenate(normals)
        edge = frame.ecliptic.edge
        on_reading_edge = abs(abs(self.feet - edge.centre) - edge.radius_mm) < 0.1
        # A foot is best on a plain stretch, and not on the edge that is read.
        self._foot_costs = 1.2 * on_reading_edge + 3 * np.concatenate(bends) ** 2
        self._taken, self._taken_mm = points([]), floats([])

    def take(self, pointer: Pointer) -> None:
        self.avoid(pointer.spine, pointer.half_widths_mm)

    def avoid(self, at: Points, radii_mm: Floats) -> None:
        self._taken, self._taken_mm = (
            np.append(self._taken, at),
            np.append(self._taken_mm, radii_mm),
        )

    def offers(
        self, star: complex, others: Points, gap_mm: float, wanted_mm: float
    ) -> Iterator[Pointer]:
        """From the handsomest down, which is about `wanted_mm` long if that is reasonable."""
        size = self.frame.size
        best_mm = np.clip(wanted_mm, *np.multiply(_BEST_LENGTHS_MM, size))
        nearest = vertices(
            shapely.shortest_line(self.frame.region, shapely.Point(star.real, star.imag))
        )[0]
        feet = np.append(self.feet, nearest)
        normals = np.append(self.normals, (star - nearest) / abs(star - nearest))
        length_mm, slant = abs(star - feet), np.angle(normals * (star - feet).conj())
        flame = self.shape == "flame"
        costs = (
            np.where(length_mm < best_mm, 4, 8) * np.log(length_mm / best_mm) ** 2
            + 5 * (abs(slant) - 0.3 * flame) ** 2
            + np.append(self._foot_costs, 0)
        )
        costs[abs(slant) > np.where(length_mm > _THORN_MM * size, 0.8 if flame else 0.6, 0.3)] = (
            np.inf
        )
        # Only the last resort, with its narrow gaps, may also reach far.
        clear = np.isfinite(costs) & (
            length_mm < (min(1.9 * best_mm, 34 * size) if gap_mm > size else np.inf)
        )
        middles = (star + feet[clear, None]) / 2 + (star - feet[clear, None]) * [-0.25, 0, 0.25]
        clear[clear] = ~holds(self.frame.region, middles).any(axis=1)
        order = np.flatnonzero(clear)[np.argsort(costs[clear], kind="stable")]
        for batch in np.array_split(order, np.arange(30, len(order), _TRIED)):
            spines, halves_mm = self._shaped(feet[batch], star, slant[batch])
            for index in self._roomy(spines, halves_mm, others, gap_mm):
                root = feet[batch[index]] - normals[batch[index]] * self.frame.narrowest_mm / 2
                yield Pointer(spines[index], halves_mm[index], complex(root))

    def _shaped(self, feet: Points, star: complex, slant: Floats) -> tuple[Points, Floats]:
        """A row for each foot."""
        size, u = self.frame.size, _ALONG
        chord = (star - feet)[:, None]
        length_mm = abs(chord)
        grown = np.clip(length_mm / (_THORN_MM * size) - 1, 0, 1)
        if self.shape == "flame":
            # It leaves the frame squarely, leans over, and flicks back at the tip.
            sway = (
                np.where(slant < 0, -1, 1)[:, None] * 0.062 * np.sin(2 * np.pi * u**1.35) * u**0.3
            )
            aside = grown * (0.6 * np.tan(slant)[:, None] * u * (1 - u) ** 1.5 + sway)
            profile = (1 - u) * (0.72 + 2.5 * u - 1.0 * u**2 - 1.3 * u**3)
        else:
            aside, profile = 0 * u, np.interp(u, [0, 0.1, 0.2, 0.6, 1], [0.72, 0.72, 1, 0.62, 0])
        width_mm = np.clip(0.17 * length_mm + 1.55 * size, 0, _WIDEST_MM * size)
        # A blade may swell beyond its neck only if the neck is strong enough.
        width_mm = np.maximum(width_mm, self.frame.narrowest_mm / 0.7)
        thorn_mm = np.minimum(0.9 * length_mm, 2.6 * size) * (1 - u)
        stout = length_mm > np.maximum(_THORN_MM * size * 1.4, 1.7 * width_mm)
        widths_mm = np.where(stout, width_mm * profile, thorn_mm)
        return points(feet[:, None] + chord * (u + 1j * aside)), floats(widths_mm / 2)

    def _roomy(self, spines: Points, halves_mm: Floats, others: Points, gap_mm: float) -> list[int]:
        probes, reach_mm = spines[:, _PROBES], halves_mm[:, _PROBES] + gap_mm
        # The foot needs room for its fillets too.
        feet_mm = (halves_mm[:, :1] + gap_mm + 0.8 * self.frame.size) * (halves_mm[:, :1] > 0.5)
        spots, room_mm = np.hstack([spines[:, :1], probes]), np.hstack([feet_mm, reach_mm])
        obstacles, radii_mm = (
            np.append(self._taken, others),
            np.append(self._taken_mm, 0 * others.real),
        )
        span_mm = abs(spines[:, 0] - spines[:, -1])[:, None] + 8 * self.frame.size
        near = (abs(obstacles - spines[:, -1:]) < span_mm).any(axis=0)
        apart_mm = abs(spots[..., None] - obstacles[near]) - radii_mm[near]
        free = np.flatnonzero((apart_mm > room_mm[..., None]).all(axis=(1, 2)))
        # Near its own foot a pointer is bound to be near the frame.
        needed_mm = np.minimum(reach_mm, 0.68 * abs(probes - spines[:, :1]))[free]
        crowded = shapely.dwithin(self.frame.region, shapely.points(xy(probes[free])), needed_mm)
        return list(free[~crowded.any(axis=1)])
