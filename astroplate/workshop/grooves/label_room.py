"""Room for lettering that has grown to suit a nozzle. What finds none is dropped."""

from collections.abc import Iterator, Sequence

import numpy as np
import shapely

from ...drawing.lettering.text import Label
from ...geometry import Flags, Floats, Indices, Points
from ...geometry.polygons import Region, enclosed, line_strings, xy
from ..emphasis import groove_mm
from .letters import Inscription, inscriptions
from .marks import Marks

# Lettering breaks any other line, but not these.
_UNBROKEN = ("horizon", "border", "ring", "reading-edge", "major-tick")
_NAMES = ("name", "sign")
# A name that stands beside one of these lines moves rather than break it, if it can.
_NAMED_LINES = ("tropic", "twilight", "curve")
# So much of each tick stays whole.
_TICK_ROOT_NOZZLES = 3.0
#: The least radius of a dot, in nozzles.
DOT_NOZZLES = 0.75
# Moves in nozzles, along and across the line of reading. A numeral has to stay at its tick.
_LIFTS = 1j * np.array([0, *(side * step / 3 for step in range(1, 11) for side in (1, -1))])
_SLIDES = (np.array([1, -1, 2.5, -2.5, 5, -5])[:, None] + _LIFTS).ravel()
# Two labels need more than a wall between them, or they read as one.
_APART_NOZZLES = 1.6


def fitted_labels(
    marks: Marks, nozzle_mm: float
) -> tuple[list[Inscription], list[tuple[str, Label]]]:
    """Those that have room, and those that have none, each with its layer. The largest go first."""
    room = _Room(marks, nozzle_mm)
    placed, lost = [], []
    for layer, label in sorted(marks.labels, key=lambda item: -round(item[1].style.height_mm, 3)):
        if found := room.take(label):
            placed.append(found)
        else:
            lost.append((layer, label))
    return placed, lost


def have_room(labels: Sequence[Label], marks: Marks, nozzle_mm: float) -> bool:
    """Whether these would be kept with that nozzle. Only their neighbours can matter."""

    def is_near(other: Label) -> bool:
        reach_mm = other.width_mm / 2 + 2 * other.style.height_mm
        return any(abs(other.at - one.at) < reach_mm + one.width_mm / 2 for one in labels)

    near = [(layer, label) for layer, label in marks.labels if is_near(label)]
    return not near or not fitted_labels(marks._replace(labels=near), nozzle_mm)[1]


class _Room:
    def __init__(self, marks: Marks, nozzle_mm: float) -> None:
        self._face, self._nozzle_mm = marks.face, nozzle_mm
        shapely.prepare(self._face)
        self._obstacles, self._reach_mm = _obstacles(marks, nozzle_mm)
        self._tree = shapely.STRtree(self._obstacles)
        named = [line_strings(s.arcs, 0.02) for _, s in marks.lines if s.role in _NAMED_LINES]
        self._named_lines = shapely.MultiLineString([one for some in named for one in some])
        shapely.prepare(self._named_lines)
        self._taken: list[Region] = []

    def take(self, label: Label) -> Inscription | None:
        for inscription in inscriptions(label, self._nozzle_mm):
            corners = inscription.outline(self._nozzle_mm)
            for offsets in self._moves(label, corners):
                if len(free := self._free(_rooms(corners, offsets))):
                    offset = complex(offsets[free[0]])
                    taken = inscription.outline((_APART_NOZZLES - 1) * self._nozzle_mm) + offset
                    self._taken.append(shapely.polygons(xy(taken)))
                    return inscription.moved(offset)
        return None

    def _moves(self, label: Label, corners: Points) -> Iterator[Points]:
        """The best first, in batches: most labels fit where they stand."""
        step, is_name = self._nozzle_mm * label.heading, label.style.role in _NAMES
        lifts = _LIFTS * step
        if is_name and self._breaks_named_line(_rooms(corners, lifts[:1]))[0]:
            yield lifts[~self._breaks_named_line(_rooms(corners, lifts))]
        yield from np.split(lifts, [1, 7])
        if is_name:
            yield _SLIDES * step

    def _breaks_named_line(self, rooms: Region) -> Flags:
        return np.asarray(shapely.dwithin(self._named_lines, rooms, self._nozzle_mm))

    def _free(self, rooms: Region) -> Indices:
        """The numbers of the rooms that nothing enters."""
        free = shapely.covers(self._face, rooms)
        room, near = self._tree.query(rooms, "dwithin", self._reach_mm.max(initial=0))
        touched = shapely.dwithin(rooms[room], self._obstacles[near], self._reach_mm[near])
        free[room[touched]] = False
        free[free] = ~shapely.intersects(rooms[free, None], self._taken or [None]).any(axis=1)
        return np.flatnonzero(free)


def _rooms(corners: Points, offsets: Points) -> Region:
    return shapely.polygons(xy(corners + offsets[:, None]))


def _obstacles(marks: Marks, nozzle_mm: float) -> tuple[Region, Floats]:
    """What lettering keeps off, and how far each reaches beyond its geometry."""
    found: list[tuple[Region, Floats | float]] = [(np.empty(0, dtype=object), 0.0)]
    for _, strokes in marks.lines:
        if strokes.role in _UNBROKEN:
            # In short pieces, the tree finds only what is near.
            pieces = strokes.arcs.divided(strokes.arcs.length / 20)
            found.append((line_strings(pieces, 0.02), groove_mm(strokes, nozzle_mm) / 2))
    for _, strokes in marks.ticks:
        roots_mm = np.minimum(strokes.arcs.length, _TICK_ROOT_NOZZLES * nozzle_mm)
        found.append((line_strings(strokes.arcs.between(0, roots_mm), 0.02), 0.0))
    for dots in marks.dots:
        radii_mm = np.maximum(dots.radii_mm, DOT_NOZZLES * nozzle_mm)
        found.append((shapely.points(xy(dots.centres)), radii_mm))
    found += [(np.array([enclosed(fill.arcs)]), 0.0) for fill in marks.fills]
    reach_mm = [np.full(len(shapes), reach) for shapes, reach in found]
    return np.concatenate([shapes for shapes, _ in found]), np.concatenate(reach_mm)
