"""The shape of the sleeve: two panels, and between their ends the spacers that centre the wheel.

A panel is the disc of the hours with a plate at each end. The plate at noon is the foot. The one at
midnight hangs on two bridges, between which a slot shows the dates. At the sides the wheel is bare,
for the fingers. Angles here run clockwise from the top.
"""

import numpy as np
from numpy.typing import ArrayLike

from ...drawing.model import Frame
from ...drawing.move import Move
from ...frozen import frozen
from ...geometry import Arcs, Flags, Floats, Points
from ...geometry.arrays import floats, points
from ...sky_layers.calendar_ring import BAND_MM

#: Between the wheel's edge and the spacers.
PLAY_MM = 0.3
#: The way from one end of the sleeve to the other.
END_FOR_END = Move(factor=-1)
# With these the usual wheel just fits across A4.
_HOUR_BAND_MM = 8.4
# The panels cover this much of the wheel's rim, so that it cannot climb over a spacer.
_LIP_MM = 1.6
_END_MM, _SHOULDER_MM, _CORNER_MM = 12.0, 4.0, 5.0
# Glue spreads, so it stops this far from the wheel.
_DRY_MM = 2.5
_BRIDGE_DEG, _NARROWEST_BRIDGE_MM = 2.8, 2.5
# As wide as half an hour, so that there is always a place between two of its ticks.
_BRIDGE_PLACES_DEG = np.arange(44, 51.6, 0.1)


def _at(radius_mm: float, angle_deg: ArrayLike) -> Points:
    return points(1j * radius_mm * np.exp(-1j * np.radians(floats(angle_deg))))


def _arc(radius_mm: float, from_deg: float, to_deg: float) -> Arcs:
    return Arcs.through(*_at(radius_mm, np.linspace(from_deg, to_deg, 3)))


def bridge_place_deg(tick_deg: Floats) -> float:
    """How far from the top the two bridges stand clearest of those ticks."""
    from_top_deg = abs((tick_deg + 180) % 360 - 180)
    room_deg = abs(_BRIDGE_PLACES_DEG[:, None] - from_top_deg).min(axis=1)
    return float(_BRIDGE_PLACES_DEG[room_deg.argmax()])


@frozen
class Sleeve:
    sky_radius_mm: float
    size: float
    bridge_deg: float
    #: Whether the foot has a slot too, for a place that can be dark about noon.
    open_foot: bool

    @property
    def hours_radius_mm(self) -> float:
        """Where the hours meet the dates."""
        return self.sky_radius_mm + _HOUR_BAND_MM * self.size

    @property
    def wheel_radius_mm(self) -> float:
        return self.hours_radius_mm + BAND_MM * self.size

    @property
    def lip_radius_mm(self) -> float:
        return self.wheel_radius_mm - _LIP_MM * self.size

    @property
    def end_mm(self) -> float:
        return self.wheel_radius_mm + _END_MM * self.size

    @property
    def extent(self) -> Frame:
        half_mm = max(self.hours_radius_mm, self._shoulder.real)
        return Frame(-half_mm, -self.end_mm, half_mm, self.end_mm)

    @property
    def spacer_extent(self) -> Frame:
        tip_mm = float(_at(self.wheel_radius_mm + PLAY_MM, self._plate_deg).imag)
        return Frame(-self._shoulder.real, tip_mm, self._shoulder.real, self.end_mm)

    def outline(self) -> Arcs:
        radius_mm, plate_deg = self.hours_radius_mm, self._plate_deg
        half = Arcs.joined([self._end(radius_mm), _arc(radius_mm, plate_deg, 180 - plate_deg)])
        return Arcs.chained([half, END_FOR_END.arcs(half)])

    def slots(self) -> list[Arcs]:
        inner = _arc(self.hours_radius_mm, -self._slot_deg, self._slot_deg)
        outer = _arc(self.lip_radius_mm, self._slot_deg, -self._slot_deg)
        ends = Arcs.segments(inner.end, outer.start), Arcs.segments(outer.end, inner.start)
        slot = Arcs.chained([inner, ends[0], outer, ends[1]])
        return [slot, END_FOR_END.arcs(slot)] if self.open_foot else [slot]

    def cradle(self) -> Arcs:
        """The upper spacer's edge towards the wheel."""
        return _arc(self.wheel_radius_mm + PLAY_MM, self._plate_deg, -self._plate_deg)

    def spacer(self) -> Arcs:
        """The upper one."""
        return Arcs.chained([self._end(self.wheel_radius_mm + PLAY_MM), self.cradle()])

    def glue_line(self) -> Arcs:
        return _arc(self.wheel_radius_mm + _DRY_MM, self._plate_deg, -self._plate_deg)

    def glue(self) -> Arcs:
        """Around the part of the upper spacer that is glued."""
        return Arcs.chained([self._end(self.wheel_radius_mm + _DRY_MM), self.glue_line()])

    def bares(self, at: Points) -> Flags:
        """Whether the wheel is in sight at points of its ring of dates."""
        from_top_deg = abs(np.angle(at / 1j, deg=True))
        from_end_deg = np.minimum(from_top_deg, 180 - from_top_deg)
        in_slot = (from_end_deg if self.open_foot else from_top_deg) < self._slot_deg
        in_slot &= abs(at) < self.lip_radius_mm
        return np.asarray(in_slot | (from_end_deg > self._plate_deg))

    @property
    def _half_bridge_deg(self) -> float:
        return max(_BRIDGE_DEG, float(np.degrees(_NARROWEST_BRIDGE_MM / self.hours_radius_mm))) / 2

    @property
    def _slot_deg(self) -> float:
        return self.bridge_deg - self._half_bridge_deg

    @property
    def _plate_deg(self) -> float:
        return self.bridge_deg + self._half_bridge_deg

    @property
    def _shoulder(self) -> complex:
        return complex(_at(self.wheel_radius_mm + _SHOULDER_MM * self.size, self._plate_deg))

    def _end(self, from_radius_mm: float) -> Arcs:
        """Around the upper plate from left to right, beginning and ending at that radius."""
        corner_mm = _CORNER_MM * self.size
        centre = complex(self._shoulder.real, self.end_mm) - corner_mm * (1 + 1j)
        corner = Move(centre).arcs(_arc(corner_mm, 0, 90))
        down = [corner.end[0], self._shoulder, complex(_at(from_radius_mm, self._plate_deg))]
        right = Arcs.joined([corner, Arcs.polyline(down)])
        left = Move(mirror=True).arcs(right).reversed()[np.arange(len(right))[::-1]]
        return Arcs.chained([left, Arcs.segments(left.end[-1], right.start[0]), right])
