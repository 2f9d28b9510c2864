"""The plate's lines of time: hours, houses and prayers. All faces here project hour angle."""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from ...drawing.shapes import Strokes, facts
from ...frozen import frozen
from ...geometry import (
    Arcs,
    Circles,
    Floats,
    Indices,
    Points,
    clip,
    direction,
    fit_curves,
    horizon_frame,
)
from ...geometry.arrays import floats
from ...sky_layers.face import Face

_TOLERANCE_MM = 0.001
#: The afternoon prayer begins when a rod's shadow has grown by this many of its lengths.
ASR_SHADOWS = (1, 2)


@frozen
class SunPaths:
    """The Sun's daily circles at one latitude."""

    face: Face
    lat_deg: float
    obliquity_deg: float

    @property
    def rising_limit_deg(self) -> float:
        """The Sun rises and sets only at declinations within this of the equator."""
        return min(self.obliquity_deg, 90 - abs(self.lat_deg))

    def hour_angle_cosine(self, dec_deg: ArrayLike, alt_deg: ArrayLike) -> Floats:
        """Beyond ±1 where the Sun never has that altitude."""
        lat, dec = np.radians(self.lat_deg), np.radians(floats(dec_deg))
        rise = np.sin(np.radians(floats(alt_deg))) - np.sin(lat) * np.sin(dec)
        return floats(rise / (np.cos(lat) * np.cos(dec)))

    def hour_angle_deg(self, dec_deg: ArrayLike, alt_deg: ArrayLike) -> Floats:
        return np.degrees(np.arccos(np.clip(self.hour_angle_cosine(dec_deg, alt_deg), -1, 1)))

    def night_point(self, hours: ArrayLike, dec_deg: ArrayLike) -> Points:
        """Where the Sun is after that many twelfths of the night."""
        sunset_deg = self.hour_angle_deg(dec_deg, 0)
        return self.face.point(sunset_deg + floats(hours) / 6 * (180 - sunset_deg), dec_deg)

    def unequal_hours(self) -> Strokes:
        hours = np.arange(1.0, 12 if self.rising_limit_deg > 0 else 1)

        def curve(index: Indices, t: Floats) -> Points:
            return self.night_point(
                hours[index], _eased(-self.rising_limit_deg, self.rising_limit_deg, t)
            )

        return Strokes(
            fit_curves(curve, len(hours), _TOLERANCE_MM),
            "hour",
            facts("hour", hours),
            circular=False,
        )

    def hours_from(self, event: str) -> Strokes:
        """Lines of 1 to 23 hours since "sunrise" or "sunset": that half of the horizon, turned."""
        hours = np.arange(1.0, 24 if self.rising_limit_deg > 0 else 1)
        projection, side_deg = self.face.plane, {"sunrise": -90, "sunset": 90}[event]
        arcs = self.face.visible(projection.circles(direction(15 * hours, self.lat_deg), 90))
        arcs = clip(arcs, projection.circles(direction(15 * hours + side_deg, 0), 90))
        return Strokes(self._between_tropics(arcs), f"hour-from-{event}", facts("hour", hours))

    def house_points(self, houses: ArrayLike, from_equator_deg: ArrayLike) -> Points:
        """Points of the cusps, which cut the equator evenly and meet in the north and south."""
        angle = np.radians(floats(from_equator_deg))[..., None]
        north = horizon_frame(self.lat_deg)[:, 0]
        on_equator = direction(-60 - 30 * floats(houses), 0)
        return self.face.projection.project(on_equator * np.cos(angle) + north * np.sin(angle))

    def houses(self) -> Strokes:
        """The cusps after Regiomontanus. At a pole there are none: all are the horizon."""
        houses = np.arange(1.0, 13 if abs(self.lat_deg) < 90 else 1)
        north, on_equator = horizon_frame(self.lat_deg)[:, 0], direction(-60 - 30 * houses, 0)
        normals, projection = np.cross(north, on_equator), self.face.plane
        own_half = projection.circles(np.cross(normals, north), 90)
        arcs = clip(self.face.visible(projection.circles(normals, 90)), own_half)
        return Strokes(arcs, "house", facts("house", houses))

    def twilight_prayer(self, name: str, depression_deg: float) -> Strokes:
        """The line of "dawn" in the east or "dusk" in the west."""
        sky = self.face.for_frame(horizon_frame(self.lat_deg))
        half = sky.plane.circles(direction({"dawn": 90, "dusk": 270}[name], 0), 90)
        arcs = self._between_tropics(clip(sky.visible(sky.plane.parallels(-depression_deg)), half))
        return Strokes(arcs, "prayer", [{"alt": -depression_deg, "id": name}])

    def afternoon_prayer(self, shadows: int) -> Strokes:
        def alt_deg(dec_deg: Floats) -> Floats:
            noon_shadow = np.tan(np.radians(abs(self.lat_deg - dec_deg)))
            return floats(np.degrees(np.arctan2(1, shadows + noon_shadow)))

        def happens(dec_deg: Floats) -> Floats:
            return floats(
                (abs(self.lat_deg - dec_deg) < 90)
                & (self.hour_angle_cosine(dec_deg, alt_deg(dec_deg)) >= -1)
            )

        ends_deg = _extent(happens, -self.obliquity_deg, self.obliquity_deg)
        # Where the Sun passes overhead the line has a true corner.
        if ends_deg and ends_deg[0] < self.lat_deg < ends_deg[1]:
            ends_deg.insert(1, self.lat_deg)

        def curve(index: Indices, t: Floats) -> Points:
            dec_deg = _eased(floats(ends_deg)[index], floats(ends_deg)[index + 1], t)
            return self.face.point(self.hour_angle_deg(dec_deg, alt_deg(dec_deg)), dec_deg)

        arcs = Arcs.chained([fit_curves(curve, max(len(ends_deg) - 1, 0), _TOLERANCE_MM)])
        return Strokes(arcs, "prayer", [{"id": f"asr-{shadows}"}], circular=False)

    def _between_tropics(self, arcs: Arcs) -> Arcs:
        inner_mm = abs(self.face.point(0, [-self.obliquity_deg, self.obliquity_deg])).min()
        return clip(arcs, Circles.discs(0, inner_mm).outside())


def _eased(low: ArrayLike, high: ArrayLike, t: Floats) -> Floats:
    """Slow at both ends, where a curve that grazes its limit would move infinitely fast."""
    return floats(floats(low) + (floats(high) - floats(low)) * (1 - np.cos(np.pi * t)) / 2)


def _extent(holds: Callable[[Floats], Floats], low: float, high: float) -> list[float]:
    """The ends of the one stretch on which something holds, or nothing."""
    samples = np.linspace(low, high, 2001)
    good = np.flatnonzero(holds(samples))
    if len(good) < 2:
        return []
    inside = samples[good[[0, -1]]]
    outside = samples[np.clip(good[[0, -1]] + [-1, 1], 0, len(samples) - 1)]
    for _ in range(36):
        middle = (inside + outside) / 2
        still = holds(middle) > 0
        inside, outside = np.where(still, middle, inside), np.where(still, outside, middle)
    return list(inside.tolist())
