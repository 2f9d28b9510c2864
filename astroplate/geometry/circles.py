"""Circles and lines of the page as one kind of thing."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Flags, Floats, Indices, Points, broadcast, floats, points


@dataclass(frozen=True)
class Circles:
    """An array of circles and lines, each ``a·|p|² − 2·b·p + c = 0``.

    A circle passes smoothly into a line as `a` goes to 0, so nothing overflows or cancels on the
    way. Each also stands for the region where the left side is negative: a disc, the outside of
    a disc, or a half-plane.
    """

    a: Floats
    b: Points
    c: Floats
    #: ``sqrt(|b|² − a·c)``, kept because the subtraction would ruin a small circle.
    root: Floats

    @staticmethod
    def of(a: ArrayLike, b: ArrayLike, c: ArrayLike, root: ArrayLike) -> "Circles":
        return Circles(*broadcast(floats(a), points(b), floats(c), floats(root)))

    @staticmethod
    def discs(centre: ArrayLike, radius: ArrayLike) -> "Circles":
        return Circles.of(1, centre, abs(points(centre)) ** 2 - floats(radius) ** 2, radius)

    @staticmethod
    def half_planes(through: ArrayLike, outward: ArrayLike) -> "Circles":
        """Lines through the given points, whose regions lie behind the unit normals."""
        normal = points(outward)
        return Circles.of(0, -normal, -2 * (normal.conj() * points(through)).real, 1)

    def _map(self, change: Callable[[Any], Any]) -> "Circles":
        return Circles.of(change(self.a), change(self.b), change(self.c), change(self.root))

    def __getitem__(self, index: int | Indices | Flags) -> "Circles":
        return self._map(lambda values: values[index])

    def flat(self) -> "Circles":
        return self._map(np.ravel)

    def outside(self) -> "Circles":
        """The same curves, standing for their other sides."""
        return Circles.of(-self.a, -self.b, -self.c, self.root)

    @property
    def is_line(self) -> Flags:
        return np.asarray(self.a == 0)

    @property
    def centre(self) -> Points:
        """NaN for a line."""
        return points(self.b * (1 / np.where(self.is_line, np.nan, self.a)))

    @property
    def radius(self) -> Floats:
        """Infinite for a line."""
        with np.errstate(divide="ignore"):
            return floats(self.root / abs(self.a))

    def nearest_to_origin(self) -> tuple[Points, Points]:
        """Each curve's point nearest to the origin, and its unit normal out of the region there."""
        towards_centre = np.exp(1j * np.angle(self.b))
        return points(towards_centre * self.c / (abs(self.b) + self.root)), points(-towards_centre)

    def power(self, at: ArrayLike) -> Floats:
        """The equation's left side: negative inside the region."""
        p = points(at)
        return floats(self.a * abs(p) ** 2 - 2 * (self.b.conj() * p).real + self.c)

    def contains(self, at: ArrayLike, tolerance: float = 1e-9) -> Flags:
        """Whether the points lie in the region, or within `tolerance` of it."""
        return np.asarray(self.power(at) <= 2 * self.root * tolerance)

    def vertical_crossings(self) -> tuple[Floats, Floats]:
        """The heights of the upper and lower crossings of the vertical through the origin.

        A line has at most the first. A missing one is NaN.
        """
        with np.errstate(divide="ignore", invalid="ignore"):
            spread = np.sqrt((self.root - self.b.real) * (self.root + self.b.real))
            larger = self.b.imag + np.copysign(spread, self.b.imag)
            far = np.where(self.is_line, np.nan, larger / self.a)
            near = np.where(abs(larger) > 1e-7 * self.root, self.c / larger, far)
        upper = np.fmax(near, far)
        return floats(upper), np.where(self.is_line, np.nan, np.fmin(near, far))
