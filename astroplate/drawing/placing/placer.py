"""Finding room for labels. Whoever asks first has priority."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from itertools import accumulate, chain, islice

import numpy as np
from numpy.typing import ArrayLike

from ...geometry import Arcs, Boxes, Flags, Floats, Indices, Points
from ...geometry.arrays import floats, points
from ...geometry.batches import batches
from ..lettering.text import Label
from ..model import Frame
from .clutter import Clutter
from .discs import Discs
from .protected_lines import ProtectedLines

_BATCH = 24
_CROWDING_COST, _CROSSING_COST = 50.0, 250.0


class Placer:
    """Keeps labels inside a round field and any frame, and off each other and the obstacles.

    Clutter is what a label may cover, but would rather not. It is mapped in cells of `grain_mm`.
    If it is `radial`, names stand with their tops to the centre, and otherwise level.
    """

    def __init__(
        self,
        radius_mm: float,
        gap_mm: float,
        grain_mm: float,
        *,
        radial: bool = False,
        frame: Frame | None = None,
    ) -> None:
        self.radius_mm = radius_mm
        self.gap_mm = gap_mm
        self.radial = radial
        self.frame = frame
        self.taken, self.protected = Boxes.joined([]), ProtectedLines.none()
        self._discs = Discs()
        self._bands: list[tuple[complex, float, float]] = []
        self._clutter = Clutter(radius_mm, grain_mm)

    def avoid_discs(self, centres: ArrayLike, radii_mm: ArrayLike) -> None:
        self._discs.add(centres, radii_mm)

    def avoid_lines(self, arcs: Arcs, half_width_mm: float) -> None:
        self.avoid_discs(arcs.sampled(self.gap_mm + half_width_mm / 4), half_width_mm)

    def protect(self, arcs: Arcs, share: ArrayLike) -> None:
        """Labels may hide at most that share of each curve."""
        self.protected = self.protected.adding(arcs, share)

    def heading(self, at: ArrayLike) -> Points:
        """The direction in which a name reads there."""
        spots = points(at)
        return points(1j * np.exp(1j * np.angle(spots))) if self.radial else np.ones_like(spots)

    def avoid_band(self, centre: complex, radius_mm: float, half_width_mm: float) -> None:
        """A ring that labels keep off, but their leaders may cross."""
        self._bands.append((centre, radius_mm - half_width_mm, radius_mm + half_width_mm))

    def add_clutter(self, spots: Points, costs: ArrayLike) -> None:
        self._clutter.add(spots, costs)

    def add_clutter_lines(self, arcs: Arcs, cost_per_gap: float) -> None:
        self.add_clutter(arcs.sampled(self.gap_mm), cost_per_gap)

    def avoid_boxes(self, boxes: Boxes) -> None:
        self.taken = Boxes.joined([self.taken, boxes])

    def take(self, label: Label) -> Label:
        self.avoid_boxes(label.boxes)
        self.protected = self.protected.less(label.boxes.grown(self.gap_mm))
        return label

    def first(self, candidates: Iterable[Label]) -> list[Label]:
        """Place the first candidate that fits. The list holds it, or is empty."""
        return [self.take(label) for label in islice(self._fitting(candidates), 1)]

    def _fitting(self, candidates: Iterable[Label]) -> Iterator[Label]:
        waiting, count = iter(candidates), 1
        # Most fit at once. The others often need dozens of tries, which are quicker together.
        while labels := list(islice(waiting, count)):
            free = self._unobstructed(Boxes.joined([label.boxes for label in labels]))
            starts = accumulate((len(label.boxes) for label in labels), initial=0)
            for label, start in zip(labels, starts, strict=False):
                if free[start : start + len(label.boxes)].all() and self._spares_lines(label):
                    yield label
            count = min(3 * count, _BATCH)

    def _spares_lines(self, label: Label) -> bool:
        return bool(self.protected.can_spare(label.boxes.grown(self.gap_mm), len(label.boxes))[0])

    def each(self, choices: Iterable[Iterable[Label]]) -> list[Label]:
        """`first` for each of several labels in turn, with their first places tested together."""
        rests = [iter(candidates) for candidates in choices]
        firsts = [(label, rest) for rest in rests if (label := next(rest, None))]
        boxes = Boxes.joined([label.boxes for label, _ in firsts])
        if not len(boxes):
            return []
        owner = np.repeat(np.arange(len(firsts)), [len(label.boxes) for label, _ in firsts])
        earlier = boxes.grown(2 * self.gap_mm).overlaps(boxes) & (owner[:, None] < owner)
        blocked = np.isin(np.arange(len(firsts)), owner[~self.free(boxes) | earlier.any(axis=0)])
        self.avoid_boxes(boxes[~blocked[owner]])
        return [
            placed
            for (label, rest), again in zip(firsts, blocked, strict=True)
            for placed in (self.first(chain([label], rest)) if again else [label])
        ]

    def clearest(
        self, candidates: Iterable[Label], *, step_cost: float, most_clutter: float
    ) -> list[Label]:
        """Like `first`, but by least clutter, where each place further down the list costs more."""
        labels = list(candidates)
        boxes = Boxes.joined([label.boxes for label in labels])
        owner = np.repeat(np.arange(len(labels)), [len(label.boxes) for label in labels])
        costs = np.bincount(owner, self.clutter_under(boxes), len(labels))
        order = np.argsort(costs + step_cost * np.arange(len(labels)), kind="stable")
        return self.first(labels[index] for index in order if costs[index] <= most_clutter)

    def cheapest(
        self,
        label: Label,
        spots: Points,
        costs: Floats,
        *,
        headings: ArrayLike = 1,
        most_cost: float = math.inf,
        accept: Callable[[Boxes], Flags] | None = None,
    ) -> tuple[float, Label] | None:
        """Of the spots for a level label from the origin, the one with the least cost and clutter.

        `accept` has the last word on boxes that fit, by label. The label is not taken yet.
        """
        if not len(spots):
            return None
        turns, lines = points(headings) + np.zeros(len(spots)), len(label.boxes)
        placed = _at_spots(label.boxes, spots, turns)

        def boxes_at(rows: Indices) -> Boxes:
            return placed[rows if lines == 1 else (lines * rows[:, None] + range(lines)).ravel()]

        def summed(values: Floats | Flags) -> Floats | Flags:
            return values if lines == 1 else values.reshape(-1, lines).sum(axis=1)

        def fitting(rows: Indices) -> Indices:
            free: Flags = summed(self._unobstructed(boxes_at(rows))) == lines
            rows = rows[free]
            if len(rows):
                rows = rows[self.protected.can_spare(boxes_at(rows).grown(self.gap_mm), lines)]
            return rows[accept(boxes_at(rows))] if accept and len(rows) else rows

        least = costs + summed(self.clutter_under(placed))
        order, best = least.argsort(kind="stable"), (most_cost, -1)
        count = _BATCH
        # Crowding only adds to a cost, so no place that costs more already can win.
        while len(order := order[least[order] <= best[0]]):
            batch, order, count = fitting(order[:count]), order[count:], 4 * count
            if len(batch):
                # Labels that nearly touch are read as one.
                crowded = self._touches_label(boxes_at(batch), 4.5 * self.gap_mm)
                totals = least[batch] + _CROWDING_COST * summed(crowded)
                best = min(best, *zip(totals.round(6).tolist(), batch.tolist(), strict=True))
        total, index = best
        if index < 0:
            return None
        return total, replace(label, at=complex(spots[index]), heading=complex(turns[index]))

    def has_room(self, label: Label, spots: Points, heading: complex = 1) -> bool:
        """Whether `cheapest` has any of those spots to choose from, whatever they cost."""
        free = self._unobstructed(_at_spots(label.boxes, spots, np.full_like(spots, heading)))
        return bool(free.reshape(len(spots), len(label.boxes)).all(axis=1).any())

    def free(self, boxes: Boxes) -> Flags:
        """Which of the boxes have room, and hide no protected line."""
        free = self._unobstructed(boxes)
        return free & self.protected.clear_of(boxes.grown(self.gap_mm)) if free.any() else free

    def _unobstructed(self, boxes: Boxes) -> Flags:
        if not len(boxes):
            return np.zeros(0, dtype=bool)
        middle, reach_mm = _enclosing_disc(boxes)
        free = self._within_bounds(boxes, middle, reach_mm)
        if not free.any():
            return free
        centres, radii_mm = self._discs.near(middle, reach_mm + self.gap_mm)
        if len(centres):
            free &= ~boxes.touch_discs(centres, radii_mm + (self.gap_mm - 1e-9))
        if not free.any():
            return free
        return free & ~self._touches_label(boxes, 2 * self.gap_mm, (middle, reach_mm))

    def _within_bounds(self, boxes: Boxes, middle: complex, reach_mm: float) -> Flags:
        """Inside the edge and off the bands. The boxes lie within that reach of the middle."""
        margin_mm, spare_mm = 1.5 * self.gap_mm, self.radius_mm - abs(middle)
        if self.frame:
            left, bottom, right, top = self.frame
            x, y = middle.real, middle.imag
            spare_mm = min(spare_mm, x - left, right - x, y - bottom, top - y)
        if spare_mm > reach_mm + margin_mm and not self._bands:
            return np.ones(len(boxes), dtype=bool)
        corners = boxes.corners()
        free: Flags = abs(corners).max(axis=0) <= self.radius_mm - margin_mm
        if self.frame:
            free &= self.frame.grown(-margin_mm).holds(corners).all(axis=0)
        for centre, inner_mm, outer_mm in self._bands:
            inside = abs(corners - centre).max(axis=0) < inner_mm - self.gap_mm
            free &= inside | (boxes.distances(points([centre]))[0] > outer_mm + self.gap_mm)
        return free

    def covers(self, centres: Points, radii_mm: Floats) -> Flags:
        """Which of the discs a label or a leader touches."""
        return np.asarray(self.taken.nearest(centres) - radii_mm < self.gap_mm - 1e-9)

    def leader_costs(self, leaders: Boxes) -> Floats:
        """A leader may never cross a label, and would rather not cross anything."""
        # In short steps, because the upright bounds of a slanting line hold much that it misses.
        along = leaders.axis * leaders.half_width
        steps = Boxes.of(
            leaders.centre + along * np.linspace(-0.9, 0.9, 10)[:, None],
            leaders.axis,
            leaders.half_width / 5,
            0,
        )
        costs = self.clutter_under(steps).reshape(10, -1).sum(axis=0) / 3
        centres, radii_mm = self._discs.near(*_enclosing_disc(leaders))
        for part in batches(len(centres), len(leaders)):
            costs += self._crossing_costs(leaders, centres[part], radii_mm[part])
        return np.where(self._touches_label(leaders, self.gap_mm / 2), np.inf, costs)

    def _crossing_costs(self, leaders: Boxes, centres: Points, radii_mm: Floats) -> Floats:
        disc, leader, apart_mm = leaders.near_pairs(centres, radii_mm + self.gap_mm)
        gaps_mm = apart_mm - radii_mm[disc]
        # It would seem to point at a large dot that it runs through.
        weights = 1 + (radii_mm[disc] / self.gap_mm) ** 2
        crossings = weights * np.clip(1 - gaps_mm / self.gap_mm, 0, 2) ** 2
        return floats(_CROSSING_COST * np.bincount(leader, crossings, len(leaders)))

    def _touches_label(
        self, boxes: Boxes, margin_mm: float, disc: tuple[complex, float] | None = None
    ) -> Flags:
        """`disc` encloses the boxes, if that is known already."""
        middle, reach_mm = disc or _enclosing_disc(boxes)
        reach_mm += math.sqrt(2) * margin_mm
        near = (abs(self.taken.centre - middle) < reach_mm + self.taken.half_diagonal).nonzero()[0]
        if not len(near):
            return np.zeros(len(boxes), dtype=bool)
        return np.asarray(boxes.grown(margin_mm).overlaps(self.taken[near]).any(axis=0))

    def clutter_under(self, boxes: Boxes) -> Floats:
        return self._clutter.under(boxes, 0.8 * self.gap_mm)


def _at_spots(own: Boxes, spots: Points, turns: Points) -> Boxes:
    each = np.ones((len(spots), 1))
    return Boxes(
        (spots[:, None] + turns[:, None] * own.centre).ravel(),
        (turns[:, None] * own.axis).ravel(),
        (each * own.half_width).ravel(),
        (each * own.half_height).ravel(),
    )


def _enclosing_disc(boxes: Boxes) -> tuple[complex, float]:
    middle = complex(boxes.centre.sum()) / len(boxes)
    return middle, float((abs(boxes.centre - middle) + boxes.half_diagonal).max())
