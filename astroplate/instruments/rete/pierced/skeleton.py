"""What every pierced rete has, whatever its design: two rings, a hub and an index."""

from functools import cached_property
from typing import NamedTuple

import numpy as np
import shapely

from ....drawing.move import Move
from ....frozen import frozen
from ....geometry import Arcs, Floats, Points
from ....geometry.arrays import points
from ....geometry.polygons import Region, disc, line_strings, xy
from ...instrument import Instrument
from ...options import PLATE_DIAMETER_MM
from ..ecliptic_ring import EclipticRing

_BAR_MM, _WIDEST_BAR_MM, _TRACERY_MM = 3.4, 5.0, 2.0
# A name with its ascenders and descenders, in heights of its capitals, and the margins beside it.
_NAME_HEIGHTS, _NAME_MARGINS_MM = 1.7, 0.68
# The outer ring lies beyond the tropic, where it hides none of the plate.
_OVERHANG_MM = 3.8
# From the solstice, where the outer ring begins to turn in.
_HORN_DEG = 54.0
_LONGEST_POINTER_MM = 12.0
# Of the diameter: the width at which a member covers about 4° of the ecliptic at an equinox.
_GATE_SHARE = 1 / 44


class Member(NamedTuple):
    """Bars of one width."""

    #: Their middle lines.
    arcs: Arcs
    width_mm: float
    #: If given, each narrows to this at its end.
    end_width_mm: float | None = None
    #: Whether its ends are cut square.
    square: bool = False

    def mirrored(self) -> "Member":
        """With their like on the other side."""
        return self._replace(arcs=Arcs.joined([self.arcs, Move(mirror=True).arcs(self.arcs)]))

    def regions(self) -> list[Region]:
        if self.end_width_mm in (None, self.width_mm):
            lines, cap = line_strings(self.arcs, 0.002), "flat" if self.square else "round"
            return list(shapely.buffer(lines, self.width_mm / 2, quad_segs=12, cap_style=cap))
        along = np.linspace(0, 1, 49)[:, None]
        middles = self.arcs.at(along * self.arcs.length)
        headings = self.arcs.heading * np.exp(1j * self.arcs.curvature * along * self.arcs.length)
        widths_mm = self.width_mm + along**2 * (self.end_width_mm - self.width_mm)
        across = 0.5j * headings * widths_mm
        sides = np.vstack([middles + across, (middles - across)[::-1]])
        # The round start closes the seam with the bar that it continues.
        starts = shapely.buffer(
            shapely.points(xy(self.arcs.start)), self.width_mm / 2, quad_segs=12
        )
        return [*shapely.polygons(xy(sides.T)), *([] if self.square else starts)]


@frozen
class Skeleton:
    instrument: Instrument
    ecliptic: EclipticRing
    min_width_mm: float
    #: The height of the stars' names.
    letter_mm: float

    @property
    def size(self) -> float:
        return self.instrument.size

    @property
    def narrowest_mm(self) -> float:
        """A little over the least width, so that rounding never takes a bridge under it."""
        return self.min_width_mm + 0.12

    @property
    def name_room_mm(self) -> float:
        return _NAME_HEIGHTS * self.letter_mm + _NAME_MARGINS_MM

    @property
    def bar_mm(self) -> float:
        """The width of a member that carries names."""
        wanted_mm = np.clip(self.name_room_mm, _BAR_MM * self.size, _WIDEST_BAR_MM * self.size)
        return max(float(wanted_mm), self.narrowest_mm)

    @property
    def tracery_mm(self) -> float:
        return max(_TRACERY_MM * self.size, self.narrowest_mm)

    @property
    def gate_mm(self) -> float:
        """The width of a bar where it meets the edge at which the Sun is read."""
        return max(min(self.bar_mm, _GATE_SHARE * self.instrument.diameter_mm), self.narrowest_mm)

    @property
    def reach_mm(self) -> float:
        """The length of the longest pointer."""
        return _LONGEST_POINTER_MM * max(self.instrument.diameter_mm / PLATE_DIAMETER_MM, 0.8)

    @property
    def edge_mm(self) -> float:
        return self.instrument.face.radius_mm + min(self.bar_mm, _OVERHANG_MM * self.size)

    @property
    def ring_mm(self) -> float:
        """The radius of the outer ring's middle line."""
        return self.edge_mm - self.bar_mm / 2

    @property
    def hub_mm(self) -> float:
        return self.instrument.workshop_pin_mm / 2 + max(3.5 * self.size, self.narrowest_mm)

    @property
    def inner_mm(self) -> float:
        """The radius of the opening within the ecliptic ring."""
        ring = self.ecliptic
        return min(ring.inner.radius_mm, ring.edge.radius_mm - self.narrowest_mm)

    @cached_property
    def outer_ring(self) -> list[Member]:
        """It is open at the solstice, where it would hide the Sun for seven weeks."""
        return self.horned_arc(self.ring_mm, 180 - _HORN_DEG, self.gate_mm)

    def horned_arc(self, radius_mm: float, half_deg: float, end_mm: float) -> list[Member]:
        """An arc about the pole, under the ecliptic. Its ends curl in to meet that squarely."""
        edge, ray = self.ecliptic.edge, from_bottom(half_deg)
        ahead_mm = (edge.centre * ray.conjugate()).real
        # The circle that touches the arc from within and cuts the ecliptic at right angles.
        curl_mm = (abs(radius_mm * ray - edge.centre) ** 2 - edge.radius_mm**2) / (
            2 * (radius_mm - ahead_mm)
        )
        to_centre = edge.centre - (radius_mm - curl_mm) * ray
        turn_rad = np.angle(to_centre / ray) % (2 * np.pi) - np.arctan2(edge.radius_mm, curl_mm)
        # It runs on into the ring, so that both its corners are buried.
        length_mm = curl_mm * turn_rad + 0.4 * end_mm
        horn = Arcs.of(radius_mm * ray, 1j * ray, 1 / curl_mm, length_mm)
        return [
            Member(arc_under_pole(radius_mm, half_deg), self.bar_mm),
            Member(horn, self.bar_mm, end_mm).mirrored(),
        ]

    def solids(self) -> list[Region]:
        """The ecliptic ring, the hub and the index."""
        edge = self.ecliptic.edge
        ring = disc(edge.centre, edge.radius_mm) - disc(edge.centre, self.inner_mm)
        return [ring, disc(0, self.hub_mm), self._index()]

    def _index(self) -> Region:
        """A tooth that stands on the ecliptic at the solstice, and reaches the limb."""
        tip_mm, foot_mm = self.instrument.rete_radius_mm, self.instrument.face.radius_mm - 0.5
        half_mm = max(1.3 * self.size, min(self.narrowest_mm / 2, 2 * self.size))
        right = half_mm + 1j * points([foot_mm, tip_mm - 2 * half_mm])
        return shapely.Polygon(xy(np.r_[right, 1j * tip_mm, -right[::-1].conj()]))


def from_bottom(angle_deg: float) -> complex:
    """The direction at that angle from straight down, towards the right."""
    return complex(-1j * np.exp(1j * np.radians(angle_deg)))


def arc_under_pole(radius_mm: float, half_deg: float) -> Arcs:
    start = from_bottom(-half_deg)
    return Arcs.of(
        radius_mm * start, 1j * start, 1 / radius_mm, 2 * np.radians(half_deg) * radius_mm
    )


def distances_mm(members: list[Member], at: Points) -> Floats:
    """Roughly how far each point is from the nearest edge of them. Negative within."""
    apart_mm = [
        abs(member.arcs.sampled(member.width_mm / 2) - at[:, None]).min(axis=1, initial=np.inf)
        - member.width_mm / 2
        for member in members
    ]
    return np.asarray(np.min(apart_mm, axis=0))
