"""Placing labels beside the main lines, where there is room, rather than in gaps of them."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from itertools import accumulate, islice, pairwise

import numpy as np

from ...geometry import Arcs, Boxes, Flags, Points
from ...geometry.arrays import points
from ..lettering.text import Label
from .placer import Placer
from .protected_lines import ProtectedLines

# As shares of what takes a label from the middle of a line to beside it.
_STEPS = np.array([0, 0.35, -0.35, 0.7, -0.7, 1.0, -1.0, 1.35, -1.35])
# A test costs much the same for one label as for this many.
_FIRST_BATCH, _LATER_BATCH = 5, 24


class SparingPlacer(Placer):
    def __init__(
        self, radius_mm: float, gap_mm: float, spared: Arcs, may_step: Callable[[Label], bool]
    ) -> None:
        super().__init__(radius_mm, gap_mm, grain_mm=1)
        self._spared = ProtectedLines.none().adding(spared, 0)
        self._may_step = may_step

    def free(self, boxes: Boxes) -> Flags:
        return np.asarray(super().free(boxes) & self._spared.clear_of(boxes.grown(self.gap_mm)))

    def first(self, candidates: Iterable[Label]) -> list[Label]:
        """A place that cuts none, if need be a step aside. Else whatever fits."""
        waiting, cutting, count = iter(candidates), list[Label](), _FIRST_BATCH
        while labels := list(islice(waiting, count)):
            count = _LATER_BATCH
            shifts = [self._shifts(label) for label in labels]
            for label, own, (fits, is_clear) in zip(
                labels, shifts, self._tested(labels, shifts), strict=True
            ):
                if is_clear[0] and fits[0]:
                    return [self.take(label)]
                if not is_clear[0] and (fits & is_clear).any():
                    return [self.take(label.moved(complex(own[(fits & is_clear).argmax()])))]
                if fits[0]:
                    cutting.append(label)
        return [self.take(label) for label in cutting[:1]]

    def _shifts(self, label: Label) -> Points:
        steps = _STEPS if self._may_step(label) and not label.curvature else _STEPS[:1]
        return points(label.heading * (label.width_mm / 2 + 2 * self.gap_mm) * steps)

    def _tested(
        self, labels: Sequence[Label], shifts: Sequence[Points]
    ) -> list[tuple[Flags, Flags]]:
        """For each label, at which of its shifts it fits, and at which it cuts no line."""
        own = Boxes.joined([label.boxes for label in labels])
        counts = np.array([len(label.boxes) for label in labels])
        tries = [len(one) for one in shifts]
        # Each try takes all the boxes of its label.
        sizes, firsts = np.repeat(counts, tries), np.repeat(np.cumsum(counts) - counts, tries)
        starts = np.cumsum(sizes) - sizes
        boxes = own[np.arange(sizes.sum()) + np.repeat(firsts - starts, sizes)]
        boxes = replace(boxes, centre=boxes.centre + np.repeat(np.concatenate(shifts), sizes))
        fits = np.logical_and.reduceat(super().free(boxes), starts)
        is_clear = np.logical_and.reduceat(self._spared.clear_of(boxes.grown(self.gap_mm)), starts)
        return [(fits[a:b], is_clear[a:b]) for a, b in pairwise(accumulate(tries, initial=0))]
