"""The pierced rete's frame: rings, bars and tracery, alike on the left and the right."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from ....drawing.move import Move
from ....geometry import Arcs, Circles, Points, clip
from ....geometry.arrays import points
from ....geometry.polygons import Region, disc, filleted, line_strings, xy
from ...instrument import Instrument
from ..ecliptic_ring import EclipticRing

# A bar of this width carries a name.
_BAR_MM, _TRACERY_MM, _FILLET_MM = 3.5, 2.0, 1.2
# How far the outer ring reaches beyond the tropic, so that it hides little of the plate.
_OVERHANG_MM = 2.4
# The forms that the tracery may take, the handsomest first.
_EQUATOR_HALVES_DEG = (50.0, 47.0, 53.0, 44.0, 56.0, 41.0, 59.0, 62.0, 38.0)
_QUATREFOIL_SHARES = (0.29, 0.27, 0.31, 0.25, 0.23, 0.33, 0.21)
_RIB_SHARES = (0.75, 0.66, 0.85, 0.58, 1.0, 0.5, 1.2, 0.45, 1.5)
_STAR_ROOM_MM = 2.2


@dataclass(frozen=True, repr=False, eq=False)
class PiercedFrame:
    instrument: Instrument
    ecliptic: EclipticRing
    min_width_mm: float
    #: The tracery keeps clear of these where it can.
    stars: Points

    @property
    def size(self) -> float:
        return self.instrument.size

    @property
    def narrowest_mm(self) -> float:
        """A little over the least width, so that rounding never takes a bridge under it."""
        return 1.06 * self.min_width_mm

    @property
    def bar_mm(self) -> float:
        return max(_BAR_MM * self.size, self.narrowest_mm)

    @property
    def edge_mm(self) -> float:
        return self.instrument.face.radius_mm + _OVERHANG_MM * self.size

    @property
    def hub_mm(self) -> float:
        return self.instrument.workshop_pin_mm / 2 + self.bar_mm

    @cached_property
    def bars(self) -> Arcs:
        """The middle lines of the outer ring, the equinoctial bar, the equator and the stem."""
        ring_mm, half_rad = self.edge_mm - self.bar_mm / 2, np.radians(self._equator_half_deg)
        ends = -1j * self._equator_mm * np.exp(1j * half_rad * np.array([-1, 0, 1]))
        return Arcs.joined(
            [
                Arcs.rings(0, ring_mm),
                Arcs.segments(-ring_mm, ring_mm),
                Arcs.through(*ends),
                Arcs.segments(0, 1j * self._quatrefoil.sampled(0.2).imag.min()),
            ]
        )

    @cached_property
    def region(self) -> Region:
        edge, inner = self.ecliptic.edge, self.ecliptic.inner
        inner_mm = min(inner.radius_mm, edge.radius_mm - self.narrowest_mm)
        bars = self.bars[np.arange(1, len(self.bars))]
        members = [
            disc(0, self.edge_mm) - disc(0, self.edge_mm - self.bar_mm),
            disc(edge.centre, edge.radius_mm) - disc(edge.centre, inner_mm),
            disc(0, self.hub_mm),
            self._tooth(),
            *shapely.buffer(line_strings(bars, 0.002), self.bar_mm / 2, cap_style="flat"),
            *shapely.buffer(
                line_strings(self._tracery(), 0.002), self._tracery_mm / 2, quad_segs=12
            ),
        ]
        region = filleted(shapely.union_all(members), _FILLET_MM * self.size) | self._tooth()
        shapely.prepare(region)
        return region

    @property
    def _equator_mm(self) -> float:
        """The arc's outer edge is the equator."""
        return self.instrument.face.projection.equator_radius - self.bar_mm / 2

    @property
    def _tracery_mm(self) -> float:
        return max(_TRACERY_MM * self.size, self.narrowest_mm)

    def _tooth(self) -> Region:
        tip_mm, foot_mm = self.instrument.rete_radius_mm, self.edge_mm - self.size
        half_mm = 0.6 * (tip_mm - foot_mm)
        return shapely.Polygon(xy(1j * points([tip_mm, foot_mm, foot_mm]) + [0, -half_mm, half_mm]))

    def _tracery(self) -> Arcs:
        right = [self._roundel(self._equator_half_deg)]
        # Wide bridges leave no room for ornament.
        if self.narrowest_mm < self.instrument.diameter_mm / 42:
            right.append(self._rib(self._clearest(self._rib, _RIB_SHARES)))
        half = Arcs.joined(right)
        return Arcs.joined([self._quatrefoil, half, Move(mirror=True).arcs(half)])

    def _clearest(self, form: Callable[[float], Arcs], choices: Sequence[float]) -> float:
        stars = np.append(self.stars, -self.stars.conj())

        def crowding(choice: float) -> float:
            apart_mm = abs(form(choice).sampled(0.5) - stars[:, None]).min(axis=1)
            lack_mm = self._tracery_mm / 2 + _STAR_ROOM_MM * self.size - apart_mm
            return float((np.maximum(lack_mm, 0) ** 2).sum())

        return min(choices, key=crowding)

    @cached_property
    def _equator_half_deg(self) -> float:
        return self._clearest(self._roundel, _EQUATOR_HALVES_DEG)

    @cached_property
    def _quatrefoil(self) -> Arcs:
        return self._lobes(self._clearest(self._lobes, _QUATREFOIL_SHARES))

    def _lobes(self, share: float) -> Arcs:
        """A quatrefoil that hangs from the top of the ecliptic."""
        inner = self.ecliptic.inner
        reach_mm = share * inner.radius_mm
        centre = inner.centre + 1j * (inner.radius_mm - reach_mm + self._tracery_mm / 2)
        return _foil(centre, 1j * reach_mm, 4, 0.56)

    def _roundel(self, angle_deg: float) -> Arcs:
        """It joins the equator's end to the outer ring. A smaller one reaches the ecliptic."""
        ray, half_mm = -1j * np.exp(1j * np.radians(angle_deg)), self._tracery_mm / 2
        near_mm = self._equator_mm + self.bar_mm / 2 - half_mm
        far_mm = self.edge_mm - self.bar_mm + half_mm
        centre, radius_mm = ray * (near_mm + far_mm) / 2, (far_mm - near_mm) / 2
        parts = [Arcs.rings(centre, radius_mm)]
        if radius_mm > 5.5 * self._tracery_mm:
            parts.append(_foil(centre, ray * radius_mm, 3, 0.31))
        edge, foot = self.ecliptic.edge, ray * (self._equator_mm - self.bar_mm / 2 + half_mm)
        inward = (edge.centre - foot) / abs(edge.centre - foot)
        across_mm = abs(foot - edge.centre) - edge.radius_mm + half_mm
        if across_mm > 2.8 * self._tracery_mm:
            parts.append(Arcs.rings(foot + inward * across_mm / 2, across_mm / 2))
        else:
            parts.append(Arcs.segments(foot, foot + inward * across_mm))
        return Arcs.joined(parts)

    def _rib(self, share: float) -> Arcs:
        """It springs from the stem and bends over to the ecliptic, as in a vault."""
        inner = self.ecliptic.inner
        radius_mm = share * inner.radius_mm
        start = complex((self.bar_mm - self._tracery_mm) / 2, 0)
        rib = Arcs.of(start, 1j, -1 / radius_mm, np.pi * radius_mm)
        return clip(rib, Circles.discs(inner.centre, inner.radius_mm + self._tracery_mm / 2))


def _foil(centre: complex, reach: complex, lobes: int, cusp_share: float) -> Arcs:
    turns = np.exp(2j * np.pi * np.arange(lobes) / lobes)
    cusps = centre + cusp_share * reach * turns * np.exp(-1j * np.pi / lobes)
    return Arcs.through(cusps, centre + reach * turns, np.roll(cusps, -1))
