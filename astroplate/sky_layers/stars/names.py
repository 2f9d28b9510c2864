"""Stars' names, letters and numbers."""

import math
from collections.abc import Sequence
from dataclasses import field

import numpy as np

from ...astronomy.stars.table import designations
from ...drawing.lettering.text import SMALLEST_MM, Label, TextStyle
from ...drawing.placing.placer import Placer
from ...drawing.placing.positions import beside, foldings, with_leader
from ...drawing.shapes import Shape, Strokes
from ...frozen import frozen
from ...geometry import Points
from ...geometry.arrays import points
from ...language.script import cached_by_language
from ..face import Face
from .field import SHORT_LIST, StarField

#: Stars this bright are always named. Castor is the last of them.
FIRST_MAGNITUDE = 1.58
_NAME = TextStyle("name", SMALLEST_MM, italic=True)
_LETTERS = {"bayer": TextStyle("name", 1.8), "flamsteed": TextStyle("grid-numeral", SMALLEST_MM)}
_POLARIS = "HIP 11767"
_MOST_COST = 70.0
_LONG_LEADER_MM, _MOST_ORDERS = 10.0, 4
#: Where room is short, a name further off is taken for that of the star that it stands beside.
CRAMPED_LEADER_MM = 6.0
# How much of the chart each one claims.
_ROOM_PER_NAME_MM2, _ROOM_PER_LETTER_MM2 = 680.0, 90.0


@frozen
class StarNamer:
    stars: StarField
    face: Face
    room_per_name_mm2: float = _ROOM_PER_NAME_MM2
    #: A bright star that would need a longer one goes unnamed.
    longest_leader_mm: float = math.inf
    _tried: set[int] = field(default_factory=set)

    def leave_unnamed(self, spots: Points) -> None:
        """The stars there already have a label."""
        rows = np.array(self.wanted(), dtype=int)
        self._tried.update(
            rows[
                (abs(self.stars.at[rows, None] - spots) < self.stars.radii_mm[rows, None]).any(
                    axis=1
                )
            ].tolist()
        )

    def forced(self, placer: Placer, ids: Sequence[str]) -> list[Shape]:
        rows = np.flatnonzero(np.isin(self.stars.stars.ids, ids)).tolist() if ids else []
        return [shape for row in rows for shape in self.name(placer, row, insist=True)]

    def pole_star(self, placer: Placer) -> list[Shape]:
        stars = self.stars.stars
        rows = np.flatnonzero((stars.ids == _POLARIS) & (stars.names != "")).tolist()
        return [shape for row in rows for shape in self.name(placer, row, insist=True)]

    def first_magnitude(self, placer: Placer) -> list[Shape]:
        rows = [row for row in self.wanted() if self.stars.stars.mag[row] <= FIRST_MAGNITUDE]
        # Those hemmed in by others have the fewest places to choose from, so they go first.
        at, bright = self.stars.at[rows], self.stars.at[self.stars.stars.mag < 3]
        neighbours = (abs(at[:, None] - bright) < 2.5 * self.face.size).sum(axis=1)
        rows = [rows[index] for index in np.argsort(-neighbours, kind="stable")]
        return self._in_fairest_order(placer, rows)

    def _in_fairest_order(self, placer: Placer, rows: list[int]) -> list[Shape]:
        """A star that the others leave with a very long leader gets to choose before them."""
        rows = [row for row in rows if row not in self._tried]
        longest_mm = math.inf if self._is_short_list else self.longest_leader_mm * self.face.size
        before, trials = (placer.taken, placer.protected), []
        for _ in range(_MOST_ORDERS):
            placer.taken, placer.protected = before
            self._tried.difference_update(rows)
            names = [self.name(placer, row, insist=True, longest_mm=longest_mm) for row in rows]
            leaders_mm = np.array(
                [_leader_mm(shapes) if shapes else placer.radius_mm for shapes in names]
            )
            trials.append(
                ((names.count([]), (leaders_mm**2).sum()), names, (placer.taken, placer.protected))
            )
            if leaders_mm.max(initial=0) < _LONG_LEADER_MM * self.face.size:
                break
            worst = rows[int(leaders_mm.argmax())]
            rows = [worst, *(row for row in rows if row != worst)]
        _, names, (placer.taken, placer.protected) = min(trials, key=lambda trial: trial[0])
        return [shape for shapes in names for shape in shapes]

    def others(self, placer: Placer, faintest_mag: float = math.inf) -> list[Shape]:
        return [
            shape
            for row in self.wanted()
            if not self.stars.stars.mag[row] > faintest_mag
            for shape in self.name(placer, row, insist=self._is_short_list)
        ]

    def wanted(self) -> list[int]:
        """As many of the brightest named stars as the face has room for."""
        stars = self.stars.stars
        named = np.flatnonzero(stars.names != "")
        if not self._is_short_list:
            bright = int((stars.mag[named] <= FIRST_MAGNITUDE).sum())
            named = named[: max(self._room(self.room_per_name_mm2), bright)]
        # A companion lost in a brighter star's dot would seem to rename it.
        covered = (
            abs(self.stars.at[named, None] - self.stars.at[named]) < self.stars.radii_mm[named]
        )
        return list(named[~np.tril(covered, -1).any(axis=1)].tolist())

    def name(
        self, placer: Placer, row: int, *, insist: bool, longest_mm: float = math.inf
    ) -> list[Shape]:
        """Beside its star. Where that would mislead or not fit, it gets a leader or is left out."""
        if row in self._tried or not self._keep(placer, row):
            return []
        self._tried.add(row)
        stars = self.stars.stars
        label = Label(stars.names[row] or stars.ids[row], _NAME.scaled(self.face.size))
        at, radius_mm, rivals = (
            complex(self.stars.at[row]),
            float(self.stars.radii_mm[row]),
            self._rivals(row),
        )
        for shape in foldings(label):
            if placed := beside(shape, placer, at, radius_mm, rivals, _MOST_COST * (1 + insist)):
                return placed
        return (
            with_leader(label, placer, at, radius_mm, rivals, longest_mm=longest_mm)
            if insist
            else []
        )

    def designations(
        self, placer: Placer, kind: str, faintest_mag: float = math.inf
    ) -> list[Shape]:
        """ "bayer" letters, or "flamsteed" numbers for the stars that have no letter."""
        known, style = designations(kind), _LETTERS[kind].scaled(self.face.size)
        lettered = designations("bayer") if kind == "flamsteed" else {}
        rows = [
            row
            for row, name in enumerate(self.stars.stars.ids)
            if name in known
            and name not in lettered
            and not self.stars.stars.mag[row] > faintest_mag
        ]
        shapes: list[Shape] = []
        for row in rows[: self._room(_ROOM_PER_LETTER_MM2)]:
            if not self._keep(placer, row):
                continue
            label = _letter(known[self.stars.stars.ids[row]], style)
            at, radius_mm = complex(self.stars.at[row]), float(self.stars.radii_mm[row])
            shapes += beside(label, placer, at, radius_mm, self._rivals(row), _MOST_COST / 3)
        return shapes

    def _keep(self, placer: Placer, row: int) -> bool:
        """A star that gets a label gives way to no other. False if it has given way already."""
        if self.stars.yielding is None or not self.stars.yielding[row]:
            return True
        dot = self.stars.at[[row]], self.stars.radii_mm[[row]]
        if placer.covers(*dot).any():
            return False
        placer.avoid_discs(*dot)
        return True

    @property
    def _is_short_list(self) -> bool:
        """A few stars that all have names were chosen to be named."""
        return len(self.stars.stars) <= SHORT_LIST and bool((self.stars.stars.names != "").all())

    def _room(self, each_mm2: float) -> int:
        return round(self.face.area_mm2 / self.face.size**2 / each_mm2)

    def _rivals(self, row: int) -> Points:
        """The stars that a reader could take the label to mean."""
        at, mag = self.stars.at, self.stars.stars.mag
        return points(at[~(mag >= mag[row] + 1.5) & (abs(at - at[row]) > self.stars.radii_mm[row])])


@cached_by_language
def _letter(text: str, style: TextStyle) -> Label:
    """Shared, so that α is measured once and not for each constellation."""
    return Label(text, style)


def _leader_mm(shapes: Sequence[Shape]) -> float:
    return sum(float(shape.arcs.length.sum()) for shape in shapes if isinstance(shape, Strokes))
