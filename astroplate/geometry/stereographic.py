"""The stereographic projection: perspective from a point of the sphere onto its equator."""

from dataclasses import dataclass, field
from typing import Literal, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Floats, Points, Vectors, direction, floats, points, unit
from .circles import Circles

Eye: TypeAlias = Literal["south", "north"]

# A circle that misses the eye by less than this is meant to pass through it.
_THROUGH_EYE = 1e-13


@dataclass(frozen=True)
class Stereographic:
    """A projection of the unit sphere onto the page.

    The rows of the orthogonal matrix `axes` are the directions that go to the right, upwards and
    to the page's origin. The eye is opposite the last.
    """

    #: The radius on the page of the great circle around the origin.
    equator_radius: float = 1.0
    axes: Floats = field(default_factory=lambda: np.eye(3))

    @staticmethod
    def polar(
        equator_radius: float, eye: Eye = "south", *, mirrored: bool = False
    ) -> "Stereographic":
        """The projection from a pole, with longitude 0 at the top.

        Longitude runs clockwise for the eye in the south and counter-clockwise for the north.
        With hour angle as the longitude that is an astrolabe plate; with right ascension, the
        sky seen from inside.
        """
        pole = {"south": 1.0, "north": -1.0}[eye]
        right = -pole if mirrored else pole
        return Stereographic(equator_radius, np.array([[0, right, 0], [1, 0, 0], [0, 0, pole]]))

    def for_frame(self, to_present_frame: ArrayLike) -> "Stereographic":
        """The same picture, for directions given in another orthogonal frame."""
        return Stereographic(self.equator_radius, self.axes @ floats(to_present_frame))

    def _components(self, directions: ArrayLike) -> tuple[Points, Floats]:
        local = unit(directions) @ self.axes.T
        return points(local[..., 0] + 1j * local[..., 1]), local[..., 2]

    def _scale(self, across: Points, height: Floats) -> Floats:
        # Half the squared chord from the eye is 1 + z, without its cancellation near the eye.
        with np.errstate(divide="ignore"):
            return floats(2 * self.equator_radius / (abs(across) ** 2 + (1 + height) ** 2))

    def scale(self, directions: ArrayLike) -> Floats:
        """Page length per radian at each direction, the same every way. Infinite at the eye."""
        return self._scale(*self._components(directions))

    def project(self, directions: ArrayLike) -> Points:
        """The image of each direction. The eye has none, and gives NaN."""
        across, height = self._components(directions)
        with np.errstate(invalid="ignore"):
            return points(across * self._scale(across, height))

    def unproject(self, page_points: ArrayLike) -> Vectors:
        """The unit vector whose image each point is."""
        p = points(page_points) / self.equator_radius
        local = np.stack([2 * p.real, 2 * p.imag, 1 - abs(p) ** 2], axis=-1)
        return floats(local / (1 + abs(p) ** 2)[..., None] @ self.axes)

    def circles(self, poles: ArrayLike, radius_deg: ArrayLike) -> Circles:
        """The images of the sphere's circles around `poles`. Their regions hold those poles.

        The circle n·p = c has centre r·(nx, ny)/(nz + c) and radius r·√(1 − c²)/|nz + c|.
        """
        across, height = self._components(poles)
        radius = np.radians(floats(radius_deg))
        cosine, r = np.cos(radius), self.equator_radius
        # A circle through the eye has no finite image: it becomes a line.
        bend = np.where(abs(height + cosine) < _THROUGH_EYE, 0.0, height + cosine)
        return Circles.of(bend, r * across, r * r * (cosine - height), r * abs(np.sin(radius)))

    def parallels(self, lat_deg: ArrayLike) -> Circles:
        """Circles of latitude. Their regions are the higher latitudes."""
        return self.circles([0, 0, 1], 90 - floats(lat_deg))

    def meridians(self, lon_deg: ArrayLike) -> Circles:
        """The great circles that hold each longitude and the one opposite."""
        return self.circles(direction(floats(lon_deg) + 90, 0), 90)
