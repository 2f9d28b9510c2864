"""The lines that a cutter scores: only on the material, and none twice."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
import shapely

from ..drawing.shapes import Strokes
from ..drawing.themes.theme import Theme
from ..geometry import Arcs, Flags, Floats
from ..geometry.arrays import distinct
from ..geometry.batches import batches, uneven_batches
from ..geometry.polygons import Region, holds, line_strings, xy
from ..progress import each_of

_STEP_MM = 0.1
# A line this near to another would be burnt twice.
_SAME_LINE_MM = 0.02


def scored(lines: Sequence[Strokes], within: Region, theme: Theme) -> list[Strokes]:
    """Machines know no dashes, so each dash becomes a line of its own."""
    if not lines:
        return []
    lines = sorted(lines, key=lambda strokes: bool(theme.pens[strokes.role].dashes_mm))
    given = Arcs.joined([strokes.arcs for strokes in lines])
    arcs = replace(given, source=np.arange(len(given)))
    family = np.repeat(np.arange(len(lines)), [len(strokes.arcs) for strokes in lines])
    dashes = [_Dashes(theme.pen(strokes.role, strokes.weight).dashes_mm) for strokes in lines]
    strings, counts = line_strings(arcs, 0.002), arcs.length / _STEP_MM
    doubled, found = list(_on_one_circle(arcs, strings)), []
    for part in each_of("Scoring", uneven_batches(counts.astype(np.intp))):
        steps = arcs[part].divided(counts[part])
        middles, owner = steps.at(steps.length / 2), steps.source
        keep = holds(within, middles)
        for index in distinct(family[part]):
            own = family[owner] == index
            keep[own] &= dashes[index].inked(steps.length[own])
        for earlier, later in doubled:
            if part.start <= later < part.stop:
                span = slice(*np.searchsorted(owner, [later, later + 1]))
                on_later = shapely.points(xy(middles[span]))
                keep[span] &= ~shapely.dwithin(strings[earlier], on_later, _SAME_LINE_MM)
        found.append(_runs(steps, keep))
    runs = Arcs.joined(found)
    return [
        replace(strokes, arcs=replace(kept, source=given.source[kept.source]))
        for index, strokes in enumerate(lines)
        if len(kept := runs[family[runs.source] == index])
    ]


class _Dashes:
    """A pattern that runs on from each line of a family to the next."""

    def __init__(self, dashes_mm: tuple[float, ...]) -> None:
        self._ends_mm, self._run_mm = np.cumsum(dashes_mm * 2), 0.0

    def inked(self, steps_mm: Floats) -> Flags:
        """Which of the next steps lie in a dash."""
        if not len(self._ends_mm):
            return np.ones(len(steps_mm), dtype=bool)
        runs_mm = np.cumsum(np.append(self._run_mm, steps_mm))[1:]
        self._run_mm = runs_mm[-1]
        return np.asarray(np.searchsorted(self._ends_mm, runs_mm % self._ends_mm[-1]) % 2 == 0)


def _runs(steps: Arcs, keep: Flags) -> Arcs:
    """The kept steps, joined up again."""
    joins = keep[1:] & keep[:-1] & (np.diff(steps.source) == 0)
    first, last = (
        np.flatnonzero(keep & ~ends) for ends in (np.r_[False, joins], np.r_[joins, False])
    )
    runs = steps[first].between(0, steps.length[first] * (last - first + 1))
    return runs[runs.length > 1.5 * _STEP_MM]


def _on_one_circle(arcs: Arcs, strings: Region) -> Iterator[tuple[int, int]]:
    """The pairs of arcs of which the shorter runs along the longer's circle or line."""
    tree = shapely.STRtree(strings)
    around = shapely.box(*(shapely.bounds(strings) + _SAME_LINE_MM * np.array([-1, -1, 1, 1])).T)
    for part in batches(len(arcs), len(arcs)):
        earlier, later = tree.query(around[part])
        earlier += part.start
        earlier, later = earlier[earlier < later], later[earlier < later]
        swap = arcs.length[earlier] < arcs.length[later]
        longer, shorter = arcs[np.where(swap, later, earlier)], arcs[np.where(swap, earlier, later)]
        probes = shorter.at(shorter.length * np.array([[0], [0.4], [0.8], [1]]))
        same = (abs(longer.circles().power(probes)) / 2 < _SAME_LINE_MM).all(axis=0)
        yield from zip(earlier[same].tolist(), later[same].tolist(), strict=True)
