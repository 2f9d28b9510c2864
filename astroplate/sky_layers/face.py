"""A round or rectangular field with the sphere projected onto it."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property, reduce

import numpy as np
from numpy.typing import ArrayLike

from ..drawing.lettering.text import LETTERING_GAP_MM, LETTERING_GROWTH
from ..drawing.model import Frame
from ..drawing.placing.placer import Placer
from ..drawing.scales import is_multiple
from ..drawing.shapes import Strokes, facts
from ..frozen import frozen
from ..geometry import (
    Arcs,
    Circles,
    Eye,
    Flags,
    Floats,
    Points,
    Stereographic,
    Vectors,
    clip,
    direction,
    within_disc,
)
from ..geometry.arrays import broadcast, floats, points
from ..geometry.azimuthal import PROJECTIONS, Azimuthal, Projection
from ..geometry.caps import Cap
from ..language.words import Words

# Converging lines end before they are closer than this.
_CLOSEST_LINES_MM = 0.8
# However fine the step that was asked for, its lines go this far.
_LOWEST_END_DEG = 45.0
_FIT_MM = 0.003


@frozen
class Face:
    """Longitude and latitude here are those of the projection's frame, whichever that is."""

    projection: Projection
    #: Of the field, or with a frame, of the circle about the origin that holds it.
    radius_mm: float
    #: How much larger than the smallest legible size its lettering and pens are.
    size: float
    words: Words
    #: Whether names stand with their tops to the centre, as on a wheel that turns.
    radial: bool = False
    #: The edge of a rectangular field. The projection's centre need not be its middle.
    frame: Frame | None = None

    @staticmethod
    def framed(projection: Projection, frame: Frame, size: float, words: Words) -> "Face":
        """The frame's corners must lie within the projection's image of the sphere."""
        return Face(projection, float(abs(frame.corners).max()), size, words, frame=frame)

    @staticmethod
    def polar(
        diameter_mm: float,
        edge_dec_deg: float,
        eye: Eye,
        *,
        usual_diameter_mm: float,
        words: Words,
        mirrored: bool = False,
        projection: str = "stereographic",
    ) -> "Face":
        unit = PROJECTIONS[projection](1, Stereographic.polar(1, eye, mirrored=mirrored).axes)
        equator_mm = diameter_mm / 2 / float(abs(unit.project(direction(0, edge_dec_deg))))
        size = size_for(diameter_mm, usual_diameter_mm)
        return Face(replace(unit, equator_radius=equator_mm), diameter_mm / 2, size, words)

    def for_frame(self, to_present_frame: Floats) -> "Face":
        return replace(self, projection=self.projection.for_frame(to_present_frame))

    def placer(self, grain_mm: float) -> Placer:
        return Placer(
            self.radius_mm,
            LETTERING_GAP_MM * self.size,
            grain_mm * self.size,
            radial=self.radial,
            frame=self.frame,
        )

    @property
    def area_mm2(self) -> float:
        return self.frame.width * self.frame.height if self.frame else math.pi * self.radius_mm**2

    @cached_property
    def cap(self) -> Cap:
        """Holds all of the sphere that is in sight."""
        radius_deg = 2 * math.degrees(math.atan(self._plane_radius / self.plane.equator_radius))
        return Cap(self.projection.axes[2], radius_deg + 1e-6)

    @property
    def central_mm_per_deg(self) -> float:
        """The scale at the centre, for lettering of the smallest size."""
        return math.radians(float(self.projection.scale(self.projection.axes[2]))) / self.size

    def point(self, lon_deg: ArrayLike, lat_deg: ArrayLike) -> Points:
        return self.projection.project(direction(lon_deg, lat_deg))

    def bearing(self, lon_deg: ArrayLike) -> Points:
        """A point in the direction of each longitude, on a face centred on its frame's pole."""
        return self.point(lon_deg, 0)

    def northward(self, lon_deg: ArrayLike, lat_deg: ArrayLike) -> Points:
        """The unit vector of the page along which latitude grows."""
        lon, lat = broadcast(floats(lon_deg), floats(lat_deg))
        south, north = self.point(lon, [lat - 1e-4, lat + 1e-4])
        return points(np.exp(1j * np.angle(north - south)))

    def mm_per_deg(self, lon_deg: ArrayLike, lat_deg: ArrayLike) -> Floats:
        return np.radians(self.projection.scale(direction(lon_deg, lat_deg)))

    @property
    def plane(self) -> Stereographic:
        """Where the sphere's circles are circles. Curves are made there, and then `drawn`."""
        return (
            self.projection.conformal if isinstance(self.projection, Azimuthal) else self.projection
        )

    def from_plane(self, at: Points) -> Points:
        return self.projection.from_conformal(at) if isinstance(self.projection, Azimuthal) else at

    @property
    def _plane_radius(self) -> float:
        if not isinstance(self.projection, Azimuthal):
            return self.radius_mm
        return float(abs(self.plane.project(self.projection.unproject(self.radius_mm))))

    def holds(self, at: ArrayLike, margin_mm: float = 0.0) -> Flags:
        """Whether points of the page lie in the field, at least that far from its edge."""
        if self.frame:
            return self.frame.grown(1e-9 - margin_mm).holds(points(at))
        return np.asarray(abs(points(at)) <= self.radius_mm - margin_mm + 1e-9)

    def visible(self, circles: Circles, *regions: Circles) -> Arcs:
        """On the page, what is in sight of circles of the plane, within all those regions of it."""
        return self._on_page(reduce(clip, regions, within_disc(circles, self._plane_radius)))

    def drawn(self, arcs: Arcs) -> Arcs:
        """On the page, what is in sight of arcs of the plane."""
        return self._on_page(clip(arcs, Circles.discs(0, self._plane_radius)))

    def _on_page(self, arcs: Arcs) -> Arcs:
        if isinstance(self.projection, Azimuthal):
            arcs = self.projection.warped(arcs, _FIT_MM)
        return self.within(arcs) if self.frame else arcs

    def within(self, arcs: Arcs) -> Arcs:
        """What is in sight of arcs of the page."""
        if self.frame:
            sides = map(Circles.half_planes, self.frame.corners, (-1j, 1, 1j, -1))
            return reduce(clip, sides, arcs)
        return clip(arcs, Circles.discs(0, self.radius_mm))

    def through(self, start: Vectors, via: Vectors, end: Vectors) -> Arcs:
        """What is in sight of the sphere's arcs through three directions each."""
        with np.errstate(invalid="ignore"):
            arcs = Arcs.through(*map(self.plane.project, (start, via, end)))
        return self.drawn(arcs[np.isfinite(arcs.length)])

    def standing_in(self, ticks: Strokes) -> Strokes:
        """Only the ticks whose feet are in sight."""
        return replace(ticks, arcs=self.within(ticks.arcs[self.holds(ticks.arcs.start)]))

    def parallels(self, lat_deg: ArrayLike, role: str, fact: str) -> Strokes:
        values = np.atleast_1d(floats(lat_deg))
        arcs = self.visible(self.plane.parallels(values))
        return Strokes(arcs, role, facts(fact, values))

    def meridians(self, lon_deg: Floats, *regions: Circles) -> Arcs:
        """Each from pole to pole: half of its circle."""
        own_half = self.plane.circles(direction(lon_deg, 0), 90)
        return self.visible(self.plane.meridians(lon_deg), own_half, *regions)

    def clear_of_pole(self, lon_deg: Floats, pole: int, lat_step_deg: float) -> Circles:
        """A region for each meridian, that ends it on a parallel before they clot at that pole."""
        spacing_deg = _spacing_by_rank_deg(lon_deg)
        at_equator_mm = spacing_deg * self.mm_per_deg(0, 90 * pole)
        crowded_deg = np.degrees(
            np.arccos(np.minimum(_CLOSEST_LINES_MM * self.size / at_equator_mm, 1))
        )
        end_deg = np.maximum(crowded_deg, _LOWEST_END_DEG)
        on_parallel_deg = end_deg // lat_step_deg * lat_step_deg
        end_deg = np.where(on_parallel_deg >= _LOWEST_END_DEG / 2, on_parallel_deg, end_deg)
        caps = self.plane.circles([0, 0, pole], np.where(spacing_deg >= 90, 0, 90 - end_deg))
        return caps.outside()


def size_for(diameter_mm: float, usual_diameter_mm: float) -> float:
    """Lettering grows more slowly than the drawing, so a large one has room for more of it."""
    return float(max(diameter_mm / usual_diameter_mm, 1) ** LETTERING_GROWTH)


def _spacing_by_rank_deg(lon_deg: Floats) -> Floats:
    """For evenly spaced longitudes, how far each is from the next that is as round a number."""
    step_deg = float(np.diff(lon_deg).min(initial=90))
    ranks_deg = [step_deg]
    for interval_deg in (1, 5, 10, 30, 90):
        if is_multiple(floats(interval_deg), ranks_deg[-1]):
            ranks_deg.append(interval_deg)
    return floats(np.max([is_multiple(lon_deg, rank) * rank for rank in ranks_deg], axis=0))


def numbered_interval_deg(step_deg: float, least_deg: float, round_deg: Sequence[float]) -> float:
    """Every how many degrees to number lines that are `step_deg` apart, at least `least_deg`."""
    tightest_deg = math.ceil(least_deg / step_deg - 1e-9) * step_deg
    for interval_deg in round_deg:
        if least_deg <= interval_deg <= 3 * tightest_deg and is_multiple(
            floats(interval_deg), step_deg
        ):
            return interval_deg
    return tightest_deg
