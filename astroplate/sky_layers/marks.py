"""An observing list, marked over the stars."""

import re
from dataclasses import dataclass

import numpy as np

from ..astronomy.deep_sky import KINDS
from ..astronomy.stars import Stars
from ..drawing.placement import Placer
from ..drawing.positions import beside, with_leader
from ..drawing.shapes import Facts, Shape, Strokes
from ..drawing.text import Label, TextStyle
from ..errors import InputError, note
from ..geometry import Arcs, Points
from ..options.limits import MOST_MARKS
from . import deep_sky
from .face import Face

RADIUS_MM = 1.7
_NAME = TextStyle("marker", 1.7)
# A longer list has too many names to give each a leader, or even to try them all.
_MOST_LEADERS, _MOST_NAMES = 150, 600


@dataclass(frozen=True, repr=False, eq=False)
class Marks:
    targets: Stars
    at: Points
    radius_mm: float

    @staticmethod
    def on(face: Face, targets: Stars, epoch_year: float, size: float) -> "Marks":
        targets = targets[targets.kinds != "duplicate"]
        at = face.projection.project(targets.directions(epoch_year))
        inside = np.flatnonzero(abs(at) <= face.radius_mm)
        if len(inside) > MOST_MARKS:
            raise InputError(
                f"--mark would draw {len(inside):,} marks, and the limit is {MOST_MARKS:,}. Use "
                f"--catalog with --mag."
            )
        if len(inside) < len(targets):
            outside = np.delete(targets.labels, inside)
            note(
                f"{len(outside)} of the {len(targets)} marks are beyond the edge: "
                f"{', '.join(outside[:5])}{', ...' * (len(outside) > 5)}."
            )
        return Marks(targets[inside], at[inside], RADIUS_MM * size)

    def shapes(self) -> list[Shape]:
        """A ring for each, or for a deep-sky object its symbol."""
        kinds = self.targets.kinds
        about: list[Facts] = [{"id": name} for name in self.targets.labels]
        plain = ~np.isin(kinds, KINDS)
        shapes: list[Shape] = [Strokes(Arcs.rings(self.at, self.radius_mm)[plain], "marker", about)]
        for row in np.flatnonzero(~plain).tolist():
            symbol = Arcs.chained(
                [deep_sky.symbol(kinds[row], complex(self.at[row]), 0.7 * self.radius_mm)]
            )
            shapes.append(
                Strokes(
                    symbol,
                    "marked-cluster" if kinds[row] == "open-cluster" else "marker",
                    [{**about[row], "type": kinds[row]}],
                )
            )
        return shapes

    def reserve(self, placer: Placer) -> None:
        placer.avoid_discs(self.at, self.radius_mm + 0.1)

    def names(self, face: Face, placer: Placer) -> list[Shape]:
        shapes: list[Shape] = []
        # A row without a name is known by its line, which means nothing on a chart.
        rows = [
            row
            for row, text in enumerate(self.targets.labels)
            if not re.fullmatch(r"line \d+", text)
        ]
        named = len(self.at) - len(rows)
        for row in rows[:_MOST_NAMES]:
            label, at, rivals = (
                Label(self.targets.labels[row], _NAME.scaled(face.size)),
                complex(self.at[row]),
                np.delete(self.at, row),
            )
            placed = beside(label, placer, at, self.radius_mm + 0.1, rivals, 200)
            if not placed and len(self.at) <= _MOST_LEADERS:
                placed = with_leader(label, placer, at, self.radius_mm + 0.1, rivals)
            shapes += placed
            named += bool(placed)
        if named < len(self.at):
            note(
                f"{len(self.at) - named} of the {len(self.at)} marks have no room for their names. "
                f"Try a larger --diameter."
            )
        return shapes
