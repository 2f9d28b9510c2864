"""Projections that keep every direction from the centre, as the stereographic does.

They differ from it only in how far out a point lies. So circles are cut and clipped exactly in the
stereographic plane, and only then carried over by `warped`.
"""

from dataclasses import dataclass, field, replace
from typing import Self, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from .arcs import Arcs
from .arrays import Floats, Indices, Points, Vectors, floats, points, unit
from .fitting import fit_curves
from .stereographic import Stereographic


@dataclass(frozen=True, eq=False)
class Azimuthal:
    """The fields are those of `Stereographic`. A kind of projection gives the three rules below."""

    equator_radius: float = 1.0
    axes: Floats = field(default_factory=lambda: np.eye(3))

    def radius(self, angle_rad: Floats) -> Floats:
        """How far out a point at that angle from the centre lies. The equator is at 1."""
        raise NotImplementedError

    def angle_rad(self, radius: Floats) -> Floats:
        raise NotImplementedError

    def area_scale(self, angle_rad: Floats) -> Floats:
        raise NotImplementedError

    @property
    def conformal(self) -> Stereographic:
        """The stereographic projection with the same centre and equator."""
        return Stereographic(self.equator_radius, self.axes)

    def for_frame(self, to_present_frame: ArrayLike) -> Self:
        return replace(self, axes=self.axes @ floats(to_present_frame))

    def _polar(self, directions: ArrayLike) -> tuple[Floats, Points]:
        x, y, z = np.moveaxis(unit(directions) @ self.axes.T, -1, 0)
        return np.arctan2(np.hypot(x, y), z), points(np.exp(1j * np.arctan2(y, x)))

    def project(self, directions: ArrayLike) -> Points:
        angle_rad, bearing = self._polar(directions)
        return points(self.equator_radius * self.radius(angle_rad) * bearing)

    def unproject(self, page_points: ArrayLike) -> Vectors:
        at = points(page_points)
        angle_rad = self.angle_rad(floats(abs(at) / self.equator_radius))
        across = np.sin(angle_rad) * np.exp(1j * np.angle(at))
        return floats(np.stack([across.real, across.imag, np.cos(angle_rad)], axis=-1) @ self.axes)

    def scale(self, directions: ArrayLike) -> Floats:
        """Page length per radian: the geometric mean of the scales outwards and around."""
        return self.equator_radius * np.sqrt(self.area_scale(self._polar(directions)[0]))

    def from_conformal(self, at: Points) -> Points:
        angle_rad = 2 * np.arctan(abs(at) / self.equator_radius)
        return points(self.equator_radius * self.radius(angle_rad) * np.exp(1j * np.angle(at)))

    def warped(self, arcs: Arcs, tolerance: float) -> Arcs:
        """The images of arcs of the conformal plane, as chains of arcs within the tolerance."""
        # An arc about the centre stays one.
        to_centre = arcs.start * arcs.curvature + 1j * arcs.heading
        concentric = abs(to_centre) < 1e-9
        kept, others = arcs[concentric], arcs[~concentric]
        growth = abs(self.from_conformal(kept.start) / kept.start)
        kept = replace(
            kept,
            start=kept.start * growth,
            curvature=kept.curvature / growth,
            length=kept.length * growth,
        )

        def curve(index: Indices, t: Floats) -> Points:
            return self.from_conformal(others[index].at(t * others.length[index]))

        fitted = fit_curves(curve, len(others), tolerance)
        both = Arcs.joined([kept, replace(fitted, source=others.source[fitted.source])])
        place = np.append(np.flatnonzero(concentric), np.flatnonzero(~concentric)[fitted.source])
        return both[np.argsort(place, kind="stable")]


class Equidistant(Azimuthal):
    """Every angle from the centre is to scale."""

    def radius(self, angle_rad: Floats) -> Floats:
        return angle_rad / (np.pi / 2)

    def angle_rad(self, radius: Floats) -> Floats:
        return np.minimum(radius, 2) * (np.pi / 2)

    def area_scale(self, angle_rad: Floats) -> Floats:
        return floats((2 / np.pi) ** 2 / np.sinc(angle_rad / np.pi))


class EqualArea(Azimuthal):
    """Lambert's: every area is to scale."""

    def radius(self, angle_rad: Floats) -> Floats:
        return floats(np.sqrt(2) * np.sin(angle_rad / 2))

    def angle_rad(self, radius: Floats) -> Floats:
        return floats(2 * np.arcsin(np.minimum(radius / np.sqrt(2), 1)))

    def area_scale(self, angle_rad: Floats) -> Floats:
        return np.full_like(angle_rad, 0.5)


Projection: TypeAlias = Stereographic | Azimuthal
PROJECTIONS: dict[str, type[Projection]] = {
    "stereographic": Stereographic,
    "equidistant": Equidistant,
    "equal-area": EqualArea,
}
