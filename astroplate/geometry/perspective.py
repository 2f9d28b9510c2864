"""Perspective from any eye onto any plane, and the way back."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Floats, Vectors, dot, floats, unit

# Below this sine, an angle is rounding error.
_PARALLEL = 1e-12


@dataclass(frozen=True)
class Perspective:
    """An eye, and a picture plane through `plane_point` at right angles to `plane_normal`.

    Images are points of space that lie in the plane. Where there is none, the result is NaN.
    """

    eye: ArrayLike
    plane_point: ArrayLike
    plane_normal: ArrayLike

    def __post_init__(self) -> None:
        if np.any(self._depth() == 0):
            raise ValueError("The picture plane needs a normal, and must not hold the eye.")

    def _depth(self) -> Floats:
        return dot(floats(self.plane_point) - floats(self.eye), self.plane_normal)

    def image(self, points: ArrayLike) -> Vectors:
        """Where the ray to each point meets the plane. A point level with the eye has no image."""
        return self.vanishing_point(floats(points) - floats(self.eye))

    def vanishing_point(self, directions: ArrayLike) -> Vectors:
        """Where the images of all lines of each direction meet."""
        rays = floats(directions)
        approach = dot(rays, self.plane_normal)
        size = np.sqrt(dot(rays, rays) * dot(self.plane_normal, self.plane_normal))
        approach = np.where(abs(approach) > _PARALLEL * size, approach, np.nan)
        return floats(self.eye) + rays * (self._depth() / approach)[..., None]


def recover(
    first_eye: ArrayLike, first_image: ArrayLike, second_eye: ArrayLike, second_image: ArrayLike
) -> tuple[Vectors, Floats]:
    """The point seen in two images, and the distance by which the two rays miss each other.

    The point is the least-squares one, halfway across that gap. Parallel rays fix no point:
    they give NaN and their distance apart.
    """
    first = unit(floats(first_image) - floats(first_eye))
    second = unit(floats(second_image) - floats(second_eye))
    baseline = floats(second_eye) - floats(first_eye)
    across = np.cross(first, second)
    parallel = dot(across, across) <= _PARALLEL**2
    sine_squared = np.where(parallel, np.nan, dot(across, across))

    def nearest(eye: ArrayLike, ray: Vectors, other_ray: Vectors) -> Vectors:
        reach = dot(np.cross(baseline, other_ray), across) / sine_squared
        return floats(eye) + ray * reach[..., None]

    on_first, on_second = nearest(first_eye, first, second), nearest(second_eye, second, first)
    gap = np.where(parallel[..., None], np.cross(baseline, first), on_first - on_second)
    return (on_first + on_second) / 2, np.sqrt(dot(gap, gap))
