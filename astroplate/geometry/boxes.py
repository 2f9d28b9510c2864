"""Rectangles at any angle: the room that lettering takes."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Flags, Floats, Indices, Points, columns, floats, points
from .batches import batches

_FEW_PAIRS = 3000


@dataclass(frozen=True)
class Boxes:
    """A list of rectangles."""

    centre: Points
    #: The unit vector along the width.
    axis: Points
    half_width: Floats
    half_height: Floats

    @staticmethod
    def of(centre: ArrayLike, axis: ArrayLike, width: ArrayLike, height: ArrayLike) -> "Boxes":
        return Boxes(*columns(points(centre), points(axis), floats(width) / 2, floats(height) / 2))

    @staticmethod
    def joined(lists: Sequence["Boxes"]) -> "Boxes":
        if not lists:
            return Boxes.of([], 1, 0, 0)
        return Boxes(
            np.concatenate([boxes.centre for boxes in lists]),
            np.concatenate([boxes.axis for boxes in lists]),
            np.concatenate([boxes.half_width for boxes in lists]),
            np.concatenate([boxes.half_height for boxes in lists]),
        )

    def __len__(self) -> int:
        return len(self.centre)

    def __getitem__(self, index: Indices | Flags) -> "Boxes":
        return Boxes(
            self.centre[index], self.axis[index], self.half_width[index], self.half_height[index]
        )

    def grown(self, margin: float) -> "Boxes":
        return Boxes(self.centre, self.axis, self.half_width + margin, self.half_height + margin)

    @property
    def half_diagonal(self) -> Floats:
        return np.hypot(self.half_width, self.half_height)

    def corners(self) -> Points:
        """Four rows, with a column for each box."""
        right, up = self.axis * self.half_width, 1j * self.axis * self.half_height
        return points(self.centre + np.array([right + up, up - right, -right - up, right - up]))

    def distances(self, to: Points) -> Floats:
        """How far each point (a row) is from each box (a column): 0 inside it."""
        return self._beyond(to[:, None] - self.centre)

    def _beyond(self, local: Points) -> Floats:
        """The distances of points that are given from the centres. It overwrites them."""
        # In place, because these tables are large.
        local *= self.axis.conj()
        beside, above = abs(local.real), abs(local.imag)
        for beyond, half in ((beside, self.half_width), (above, self.half_height)):
            beyond -= half
            np.square(np.maximum(beyond, 0, out=beyond), out=beyond)
        beside += above
        return floats(np.sqrt(beside, out=beside))

    def nearest(self, to: Points) -> Floats:
        """How far each point is from the nearest box."""
        parts = (self.distances(to[part]) for part in batches(len(to), len(self)))
        return np.concatenate([part.min(axis=1, initial=np.inf) for part in parts])

    def near_pairs(self, to: Points, reach: Floats) -> tuple[Indices, Indices, Floats]:
        """Points, boxes and their distances, among them all within each point's reach.

        It is quick for thin boxes, as it first asks only how far a point is to one side.
        """
        normals = 1j * self.axis
        sides = np.array([normals.real, normals.imag, -(self.centre * normals.conj()).real])
        aside = abs(np.column_stack([to.real, to.imag, np.ones(len(to))]) @ sides)
        pairs = np.flatnonzero(aside < reach[:, None] + self.half_height.max() + 1e-6)
        point, box = np.divmod(pairs, len(self))
        return point, box, self[box]._beyond(to[point] - self.centre[box])

    def touch_discs(self, centres: Points, radii: Floats) -> Flags:
        """Which boxes reach into any of the discs."""
        count = len(batches(len(centres), len(self)))
        touching = self._touch_discs(centres[::count], radii[::count])
        # Each batch is drawn from all over, so that in a crowd the first settles nearly every box.
        for first in range(1, count):
            if not len(rest := np.flatnonzero(~touching)):
                break
            touching[rest] = self[rest]._touch_discs(centres[first::count], radii[first::count])
        return touching

    def _touch_discs(self, centres: Points, radii: Floats) -> Flags:
        if len(centres) * len(self) < _FEW_PAIRS:
            return np.asarray((self.distances(centres) < radii[:, None]).any(axis=0))
        # Apart by less than radius and half diagonal, with the squares multiplied out: one product.
        reach, at = self.half_diagonal + 1e-6, self.centre
        discs = np.array([centres.real, centres.imag, radii, np.ones_like(radii)])
        terms = np.array([2 * at.real, 2 * at.imag, 2 * reach, reach**2 - abs(at) ** 2])
        pairs = np.flatnonzero(discs.T @ terms > (abs(centres) ** 2 - radii**2)[:, None])
        disc, box = np.divmod(pairs, len(self))
        local = (centres[disc] - at[box]) * self.axis[box].conj()
        beside = np.maximum(abs(local.real) - self.half_width[box], 0)
        above = np.maximum(abs(local.imag) - self.half_height[box], 0)
        touching = box[beside**2 + above**2 < radii[disc] ** 2]
        return np.asarray(np.bincount(touching, minlength=len(self)) > 0)

    def overlaps(self, others: "Boxes") -> Flags:
        """Whether each of `others` (a row) overlaps each box (a column)."""
        if not (np.count_nonzero(self.axis.imag) or np.count_nonzero(others.axis.imag)):
            # Most lettering is level, and then both boxes have the same axes.
            offset = others.centre[:, None] - self.centre
            across = abs(offset.real) <= self.half_width + others.half_width[:, None]
            return across & (abs(offset.imag) <= self.half_height + others.half_height[:, None])
        return ~(self._separates(others) | others._separates(self).T)

    def _separates(self, others: "Boxes") -> Flags:
        """Whether one of our own two axes has the other box wholly beyond ours."""
        offset = (others.centre[:, None] - self.centre) * self.axis.conj()
        turn = others.axis[:, None] * self.axis.conj()
        cosine, sine = abs(turn.real), abs(turn.imag)
        width, height = others.half_width[:, None], others.half_height[:, None]
        beside = abs(offset.real) > self.half_width + width * cosine + height * sine
        above = abs(offset.imag) > self.half_height + width * sine + height * cosine
        return np.asarray(beside | above)
