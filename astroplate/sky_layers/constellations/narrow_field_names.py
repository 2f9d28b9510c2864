"""Which constellations a narrow field lies in, said near its edge."""

from collections.abc import Callable
from functools import cached_property, partial

import numpy as np
from numpy.typing import NDArray

from ...astronomy.stars.constellations import Figures, constellation_at
from ...drawing.lettering.text import Label
from ...drawing.model import Frame
from ...drawing.placing.placer import Placer
from ...drawing.placing.positions import foldings
from ...drawing.shapes import Shape
from ...frozen import frozen
from ...geometry import Boxes, Flags, Points
from ...geometry.arrays import points
from ..face import Face
from .figures import legible
from .names import NAME

# A narrower field shows too little of any figure for a name to stand by it.
_WIDEST_RADIUS_DEG = 7.0
_GRID_POINTS = 25
# Of the field. A smaller sliver is named only if the centre lies in it.
_LEAST_SHARE = 0.03
_GROWTH, _MIDDLE_COST, _LOW_COST, _ASIDE_COST = 1.2, 200.0, 8.0, 15.0


def is_narrow(face: Face) -> bool:
    return face.cap.radius_deg <= _WIDEST_RADIUS_DEG


@frozen
class NarrowFieldNames:
    face: Face
    #: The IAU's.
    figures: Figures
    epoch_year: float

    def names(self, placer: Placer, wanted: Callable[[str], bool]) -> list[Shape]:
        """`wanted` picks them by abbreviation. The centre's own chooses first."""
        spots, within = self._grid
        labels: list[Shape] = []
        for abbreviation in filter(wanted, dict.fromkeys(within.tolist())):
            own = within == abbreviation
            if own[0] or own.mean() >= _LEAST_SHARE:
                labels += self._name(placer, abbreviation, spots[own])
        return labels

    @cached_property
    def _box(self) -> Frame:
        return self.face.frame or Frame.of_disc(self.face.radius_mm)

    @cached_property
    def _grid(self) -> tuple[Points, NDArray[np.str_]]:
        """The centre and points all over the field, and the constellation of each."""
        left, bottom, right, top = self._box
        across, up = np.linspace(left, right, _GRID_POINTS), np.linspace(bottom, top, _GRID_POINTS)
        spots = points(np.append(self._box.centre, across + 1j * up[:, None]))
        spots = spots[self.face.holds(spots)]
        return spots, self._constellations(spots)

    def _constellations(self, spots: Points) -> NDArray[np.str_]:
        return constellation_at(self.face.projection.unproject(spots), self.epoch_year)

    def _name(self, placer: Placer, abbreviation: str, spots: Points) -> list[Shape]:
        box, text = self._box, self._text(abbreviation)
        off_mm = spots - box.centre
        off = 2 * (off_mm.real / box.width + 1j * off_mm.imag / box.height)
        costs = _MIDDLE_COST * np.maximum(0.8 - abs(off), 0) + _LOW_COST * (1 - off.imag)
        costs += _ASIDE_COST * abs(off - off.mean())
        label = Label(text, NAME.scaled(self.face.size * _GROWTH))
        spellings = [*foldings(label)]
        if self.face.words.names_in_latin("constellation"):
            spellings.append(Label(abbreviation, label.style, meaning=text))
        for spelling in spellings:
            at_home = partial(self._at_home, abbreviation, len(spelling.boxes))
            if found := placer.cheapest(spelling, spots, costs, accept=at_home):
                return [placer.take(found[1])]
        return []

    def _at_home(self, abbreviation: str, lines: int, boxes: Boxes) -> Flags:
        own = self._constellations(boxes.corners().ravel()) == abbreviation
        return np.asarray(own.reshape(4, -1, lines).all(axis=(0, 2)))

    def _text(self, abbreviation: str) -> str:
        """Of the two parts of Serpens, the nearer."""
        parts = self.figures.constellations
        rows = [row for row, part in enumerate(parts) if part.abbreviation == abbreviation]
        if len(rows) > 1:
            nearness = self.figures.hearts(self.epoch_year) @ self.face.cap.centre
            rows.sort(key=lambda row: -nearness[row])
        return legible([parts[rows[0]].name, *parts[rows[0]].other_names])
