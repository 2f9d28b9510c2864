"""Observing lists, marked over the stars: each list with a marker of its own."""

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..astronomy.deep_sky.kinds import KINDS
from ..astronomy.stars.table import ObservingList, Stars
from ..drawing.lettering.text import Label, TextStyle
from ..drawing.placing.placer import Placer
from ..drawing.placing.positions import beside, with_leader
from ..drawing.shapes import Facts, Shape, Strokes
from ..errors import InputError, note
from ..frozen import frozen
from ..geometry import Arcs, Flags, Floats, Indices, Points
from ..geometry.arrays import floats, points
from ..options.limits import MOST_MARKS
from .deep_sky import symbols as deep_sky_symbols
from .face import Face
from .stars.field import SHORT_LIST, StarField

RADIUS_MM, _AIR_MM = 1.7, 0.7
_NAME = TextStyle("marker", 1.7)
# A longer list has too many names to give each a leader, or even to try them all.
_MOST_LEADERS, _MOST_NAMES = 150, 600
# After the ring: corners, the bearing of the first, and their reach in radii of the ring.
_POLYGONS = ((4, 90, 1.35), (3, 90, 1.7), (6, 0, 1.15), (3, 270, 1.7), (5, 90, 1.2), (4, 45, 1.35))
_SHAPES = len(_POLYGONS) + 1
# When the shapes run out they come again, doubled.
_MOST_LISTS, _INNER_SHARE = 2 * _SHAPES, 0.78


def marker(which: int, at: Points, radius_mm: ArrayLike) -> Arcs:
    """The marker of the list with that index, around each point."""
    shares = (1, _INNER_SHARE) if which >= _SHAPES else (1,)
    return _by_source(
        [_outline(which % _SHAPES, at, share * floats(radius_mm)) for share in shares]
    )


def _outline(shape: int, at: Points, radius_mm: ArrayLike) -> Arcs:
    if shape == 0:
        return Arcs.rings(at, radius_mm)
    count, first_deg, reach = _POLYGONS[shape - 1]
    turns = np.exp(1j * np.radians(first_deg + np.arange(count + 1) * 360 / count))
    corners = at[:, None] + reach * floats(radius_mm)[..., None] * turns
    sides = Arcs.segments(corners[:, :-1], corners[:, 1:])
    return replace(sides, source=sides.source // count)


def _by_source(lists: Sequence[Arcs]) -> Arcs:
    arcs = Arcs.joined(lists)
    return arcs[np.argsort(arcs.source, kind="stable")]


def marker_reach(which: int) -> float:
    return _POLYGONS[which % _SHAPES - 1][2] if which % _SHAPES else 1.0


@frozen
class Marks:
    list_names: Sequence[str]
    targets: Stars
    #: The index of each target's list.
    lists: Indices
    at: Points
    radii_mm: Floats

    @staticmethod
    def on(
        face: Face, lists: Sequence[ObservingList], epoch_year: float, size: float, stars: StarField
    ) -> "Marks":
        if len(lists) > _MOST_LISTS:
            raise InputError(
                f"--mark is given {len(lists)} times, and there are {_MOST_LISTS} markers. "
                "Join some of the lists."
            )
        tables = [one.targets[one.targets.kinds != "duplicate"] for one in lists]
        targets = Stars.joined(tables) if tables[1:] else tables[0]
        owner = np.repeat(np.arange(len(tables)), [len(table) for table in tables])
        at = face.projection.project(targets.directions(epoch_year))
        inside = np.flatnonzero(face.holds(at))
        if len(inside) > MOST_MARKS:
            raise InputError(
                f"--mark would draw {len(inside):,} marks, and the limit is {MOST_MARKS:,}. "
                "Use --catalog with --mag."
            )
        if len(inside) < len(targets):
            outside = np.delete(targets.labels, inside)
            note(
                f"{len(outside)} of the {len(targets)} marks are beyond the edge: {_some(outside)}."
            )
        return Marks(
            list_names=[one.name for one in lists],
            targets=targets[inside],
            lists=owner[inside],
            at=at[inside],
            radii_mm=np.maximum(RADIUS_MM * size, _dots_under(at[inside], stars) + _AIR_MM * size),
        )

    @property
    def reach_mm(self) -> Floats:
        return (
            floats([marker_reach(n) for n in range(len(self.list_names))])[self.lists]
            * self.radii_mm
            + 0.1
        )

    def shapes(self) -> list[Shape]:
        """A deep-sky object has its symbol, and a marker only if there are lists to tell apart."""
        kinds, several = self.targets.kinds, len(self.list_names) > 1
        about: list[Facts] = [
            {"id": name, "list": self.list_names[which]} if several else {"id": name}
            for name, which in zip(self.targets.labels, self.lists.tolist(), strict=True)
        ]
        plain = ~np.isin(kinds, KINDS)
        shapes: list[Shape] = []
        for which in range(len(self.list_names)):
            arcs = marker(which, self.at, self.radii_mm)
            shapes.append(
                Strokes(arcs[(plain & (self.lists == which))[arcs.source]], "marker", about)
            )
        for row in np.flatnonzero(~plain).tolist():
            kind, at = kinds[row], complex(self.at[row])
            symbol = deep_sky_symbols.symbol(
                kind, at, (0.42 if several else 0.7) * self.radii_mm[row]
            )
            if several:
                shapes.append(
                    Strokes(
                        marker(self.lists[row], points([at]), self.radii_mm[row]),
                        "marker",
                        [{"list": about[row]["list"]}],
                    )
                )
            role = "marked-cluster" if kind == "open-cluster" else "marker"
            shapes.append(Strokes(Arcs.chained([symbol]), role, [{**about[row], "type": kind}]))
        return shapes

    def reserve(self, placer: Placer) -> None:
        placer.avoid_discs(self.at, self.reach_mm)

    def names(self, face: Face, placer: Placer) -> list[Shape]:
        rows, reach_mm = self._rows_to_name(), self.reach_mm
        shapes: list[Shape] = []
        crowded_out = rows[_MOST_NAMES:]
        for row in rows[:_MOST_NAMES]:
            label, at = (
                Label(self.targets.labels[row], _NAME.scaled(face.size)),
                complex(self.at[row]),
            )
            here = self._same_object(row)
            room_mm, rivals = float(reach_mm[here].max()), self.at[~here]
            placed = beside(label, placer, at, room_mm, rivals, 200)
            if not placed and len(self.at) <= _MOST_LEADERS:
                placed = with_leader(label, placer, at, room_mm, rivals)
            shapes += placed
            if not placed:
                crowded_out.append(row)
        if crowded_out:
            note(
                f"{len(crowded_out)} of the {len(self.at)} marks have no room for their names. "
                "Try a larger --diameter."
            )
        return shapes

    def _same_object(self, row: int) -> Flags:
        """The mark itself, and those of other lists that lie on it."""
        here = (abs(self.at - self.at[row]) < self.radii_mm[row] / 10) & (
            self.lists != self.lists[row]
        )
        here[row] = True
        return np.asarray(here)

    def _rows_to_name(self) -> list[int]:
        """An object that is in several lists is named once."""
        labels = self.targets.labels
        # A row without a name is known by its line, which means nothing on a chart.
        named = np.array([not re.fullmatch(r"line \d+", text) for text in labels], dtype=bool)
        if not named.all():
            note(
                f"{(~named).sum()} of the {len(named)} marks have no name in their file "
                f"({_some(labels[~named])}). If it has names, say where with --columns name=..."
            )
        rows = np.flatnonzero(named).tolist()
        return [
            row
            for row in rows
            if self.lists[row] == 0 or (self._same_object(row) & named).argmax() == row
        ]


def _dots_under(at: Points, stars: StarField) -> Floats:
    """The radius of the bright star at each point, which a marker has to stand clear of."""
    spots, radii_mm = stars.at[:SHORT_LIST], stars.radii_mm[:SHORT_LIST]
    return floats((radii_mm * (abs(at[:, None] - spots) < radii_mm)).max(axis=1, initial=0))


def _some(names: Sequence[str] | NDArray[np.object_]) -> str:
    return ", ".join([*names[:5], "..."] if len(names) > 5 else names)
