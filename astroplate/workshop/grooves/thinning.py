"""Lines give way where the wall between two grooves would be thinner than the nozzle.

Lines are cut into short steps. Of two that crowd each other, the more important stays.
"""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...drawing.scales import is_multiple
from ...drawing.shapes import Strokes
from ...geometry import Arcs, Flags, Floats
from ...geometry.arrays import floats
from ...geometry.point_index import PointIndex
from ...geometry.polygons import Region, holds
from ..emphasis import groove_mm, rank_of
from .crowding import Steps
from .limits import MOST_STEPS, check_steps
from .marks import Marks

_STEP_NOZZLES = 4.0
# Among lines of one rank, the lowest stays.
_PRECEDENCE = {"tropic": -1, "grid": 1}
# In one family of lines, the rounder values outlast the others.
_ROUND_VALUES = (90, 30, 10, 5)
# A class of lines with more than this share crowded goes altogether: its remains would mislead.
_MOST_CROWDED = 0.5
# A shorter remnant of a line reads as a flaw.
_FEWEST_STEPS = 3
# Between the lines of a grid stand pillars, which need more than a wall to stay on the part.
_PILLAR_NOZZLES = 2.5


class Lines(NamedTuple):
    """Those of one layer and one importance."""

    layer: str
    strokes: Strokes
    are_ticks: bool


class Thinned(NamedTuple):
    kept: list[Lines]
    #: The layer of each line or tick that went altogether.
    lost: list[str]
    #: The widest nozzle that would lose none of them.
    keeping_nozzle_mm: float
    #: How many times as many steps the limit allows.
    headroom: float


def thinned(marks: Marks, nozzle_mm: float) -> Thinned:
    classes = list(_by_importance(marks))
    if not classes:
        return Thinned([], [], nozzle_mm, np.inf)
    arcs = Arcs.joined([lines.strokes.arcs for lines in classes])
    class_of = np.repeat(np.arange(len(classes)), [len(lines.strokes.arcs) for lines in classes])
    is_tick = np.array([lines.are_ticks for lines in classes])[class_of]
    counts = np.where(is_tick, 1, arcs.length / (_STEP_NOZZLES * nozzle_mm))
    check_steps(counts.sum(), _STEP_NOZZLES * nozzle_mm)
    steps = replace(arcs, source=np.arange(len(arcs))).divided(counts)
    arc_of, step_class = steps.source, class_of[steps.source]
    widths_mm = floats([groove_mm(lines.strokes, nozzle_mm) for lines in classes])[step_class]
    # A chain of arcs is one curve, which does not crowd itself.
    curve_of = (arcs.source * len(classes) + class_of)[arc_of]
    keep = _clear_of_edges(steps, marks.face, widths_mm / 2 + nozzle_mm, is_tick[arc_of])
    in_grid = np.array([lines.strokes.role == "grid" for lines in classes])[step_class]
    shares_mm = (widths_mm + nozzle_mm * np.where(in_grid, _PILLAR_NOZZLES, 1)) / 2
    middles, headings = steps.at(steps.length / 2), steps.heading_at(steps.length / 2)
    near = Steps(middles, headings, steps.curvature, steps.length, curve_of, shares_mm, nozzle_mm)

    lost, keeping_mm = [], nozzle_mm
    for number, lines in enumerate(classes):
        own = np.flatnonzero(keep & (step_class == number))
        earlier = np.flatnonzero(keep & (step_class < number))
        crowding = near.crowding(own, earlier)
        crowded = np.isfinite(crowding.fitting_mm)
        if not crowded.any():
            continue
        if lines.are_ticks:
            crowded = _with_their_group(steps[own], crowded, steps[earlier])
        elif crowded.mean() > _MOST_CROWDED:
            crowded[:] = True
        keep[own[crowded]] = False
        gone = len(np.setdiff1d(curve_of[own], curve_of[own[~crowded]]))
        # Such lines are still shown, as an azimuth is by an axis that it all but follows.
        if gone and not crowding.in_other_grooves:
            lost += [lines.layer] * gone
            keeping_mm = min(keeping_mm, _keeping_nozzle_mm(crowding.fitting_mm, lines))

    runs = _runs(steps, keep)
    kept = [
        lines._replace(strokes=replace(lines.strokes, arcs=own_runs))
        for number, lines in enumerate(classes)
        if len(own_runs := runs[class_of[runs.source] == number])
    ]
    return Thinned(kept, lost, keeping_mm, MOST_STEPS / max(float(counts.sum()), 1))


def _keeping_nozzle_mm(fitting_mm: Floats, lines: Lines) -> float:
    """Ticks are kept only if none is crowded, and lines if most of their steps are not."""
    return float(np.quantile(fitting_mm[np.isfinite(fitting_mm)], 0 if lines.are_ticks else 0.2))


def _by_importance(marks: Marks) -> Iterator[Lines]:
    """Lines by rank and by the roundness of their values, and then ticks from the longest down."""
    classes = [
        (
            (rank_of(strokes), _PRECEDENCE.get(strokes.role, 0), level),
            Lines(layer, own, are_ticks=False),
        )
        for layer, strokes in marks.lines
        for level, own in _split(strokes, _roundness(strokes))
    ]
    yield from (lines for _, lines in sorted(classes, key=lambda item: item[0]))
    for layer, strokes in marks.ticks:
        for _, own in _split(strokes, -strokes.arcs.length.round(2)):
            yield Lines(layer, own, are_ticks=True)


def _split(strokes: Strokes, levels: Floats) -> Iterator[tuple[float, Strokes]]:
    for level in sorted({*levels.tolist()}):
        yield level, replace(strokes, arcs=strokes.arcs[levels == level])


def _roundness(strokes: Strokes) -> Floats:
    """For each arc: 0 for the roundest values, and for those that have none."""
    firsts = [next(iter(facts.values()), 0) for facts in strokes.facts]
    if not firsts:
        return np.zeros(len(strokes.arcs))
    values = floats([0 if isinstance(value, str) else value for value in firsts])
    round_ones = [is_multiple(values[strokes.arcs.source], step) for step in _ROUND_VALUES]
    return floats(np.select(round_ones, np.arange(len(round_ones)).tolist(), len(round_ones)))


def _clear_of_edges(steps: Arcs, face: Region, reach_mm: Floats, is_tick: Flags) -> Flags:
    """A line along an edge would leave no wall there, and the edge shows it anyway."""
    middles = steps.at(steps.length / 2)
    aside = 1j * steps.heading_at(steps.length / 2) * np.where(is_tick, 0, reach_mm)
    return holds(face, middles + aside) & holds(face, middles - aside)


def _with_their_group(ticks: Arcs, crowded: Flags, coarser: Arcs) -> Flags:
    """All or none between two coarser ticks, or they could not be counted."""
    gaps_mm = abs(np.diff(ticks.start))
    middles = (ticks.start[1:] + ticks.start[:-1]) / 2
    ends = PointIndex(np.append(coarser.start, coarser.end), strip_mm=1)
    parted = ends.counts(middles, floats(0.3 * gaps_mm)) > 0
    group = np.cumsum(np.append(False, parted))
    return np.isin(group, group[crowded])


def _runs(steps: Arcs, keep: Flags) -> Arcs:
    """The kept steps, joined up again."""
    joins = keep[1:] & keep[:-1] & (np.diff(steps.source) == 0)
    first = np.flatnonzero(keep & ~np.append(False, joins))
    counts = np.flatnonzero(keep & ~np.append(joins, False)) - first + 1
    runs = steps[first].between(0, steps.length[first] * counts)
    return runs[counts >= np.minimum(np.bincount(steps.source)[runs.source], _FEWEST_STEPS)]
