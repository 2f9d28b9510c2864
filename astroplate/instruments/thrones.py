"""The thrones by which an astrolabe hangs. Each is laid out for a body of `RADIUS`.

Points are from the top of the rim, and only the right half is given.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from ..drawing.move import Move
from ..geometry import Arcs, Floats, Points
from ..geometry.arrays import floats, points

RADIUS = 93.0
EYE_RADIUS, HOLE_RADIUS = 6.6, 2.6


class Throne(NamedTuple):
    #: How far from the meridian it leaves the rim.
    shoulder: float
    #: From there inwards, each arc's middle and end. The last arc ends at the neck.
    edge: Sequence[complex]
    eye: complex
    #: Where the edge meets the eye's circle.
    neck_deg: float
    engraving: Callable[[], list[Arcs]]
    #: Openings that go right through, each as its two tips and half its width.
    leaves: Sequence[tuple[complex, complex, float]] = ()

    def piercings(self) -> list[Arcs]:
        mirrored = (
            (-start.conjugate(), -end.conjugate(), half)
            for start, end, half in self.leaves
            if start.real
        )
        return [_leaf(*leaf) for leaf in (*self.leaves, *mirrored)]


def _leaf(start: complex, end: complex, half_width: float) -> Arcs:
    middle, aside = (start + end) / 2, 1j * half_width * (end - start) / abs(end - start)
    return Arcs.chained(
        [Arcs.through([start, end], [middle + aside, middle - aside], [end, start])]
    )


def _both_sides(roundels: Sequence[tuple[complex, float]]) -> tuple[Points, Floats]:
    every = [*roundels, *((-at.conjugate(), radius) for at, radius in roundels if at.real)]
    return points([at for at, _ in every]), floats([radius for _, radius in every])


def _rosettes() -> list[Arcs]:
    """The six petals that a compass draws in a circle."""
    centres, radii = _both_sides(
        [(22.3 + 0.75j, 1.7), (34.3 - 4.75j, 0.7), (6.0j, 3.3), (10.2 + 3.3j, 2.0)]
    )
    large = centres[radii > 1, None]
    tips = large + radii[radii > 1, None] * 1j * np.exp(1j * np.radians(np.arange(0, 360, 60)))
    petals = Arcs.through(tips, large + 0 * tips, np.roll(tips, 2, axis=1))
    return [Arcs.rings(centres, radii), Arcs.chained([petals])]


def _trefoils() -> list[Arcs]:
    centres, radii = _both_sides([(11.6 + 4.9j, 4.3), (22.2 - 0.1j, 1.5)])
    turns = 1j * np.exp(2j * np.pi * np.arange(3) / 3)
    large, reach = centres[radii > 2, None], radii[radii > 2, None]
    cusps = large + 0.3 * reach * turns * np.exp(-1j * np.pi / 3)
    lobes = Arcs.through(cusps, large + reach * turns, np.roll(cusps, -1, axis=1))
    return [Arcs.rings(centres, radii), Arcs.chained([lobes])]


def _border() -> list[Arcs]:
    line = Arcs.through(
        points([23.0 - 2.9j, 17.3 + 0.6j]),
        points([20.8 - 0.3j, 9.9 + 1.8j]),
        points([17.3 + 0.6j, 4.6 + 6.2j]),
    )
    return [line, Move(mirror=True).arcs(line)]


def _studs() -> list[Arcs]:
    return [
        Arcs.rings(
            *_both_sides(
                [(40.2 - 6.4j, 0.9), (6.6 + 22.3j, 0.8), (19.0 + 13.4j, 0.8), (30.0 + 4.1j, 0.8)]
            )
        )
    ]


THRONES = {
    "modern": Throne(
        40, [36.6 - 3.6j, 29.5 - 2.2j, 25.0 + 4.4j, 16.5 + 5.2j, 9.2 + 8.6j], 19j, -48, _rosettes
    ),
    "lobed": Throne(26.5, [24.9 + 2.0j, 18.2 + 2.9j, 14.6 + 11.0j], 13.5j, -28, _trefoils),
    "plain": Throne(25, [22.6 + 0.3j, 17.5 + 1.7j, 10.4 + 2.9j], 11.5j, -38, _border),
    "tall": Throne(
        54,
        [
            *(50.9 - 12.4j, 46.6 - 9.4j, 44.2 - 2.9j, 37.6 - 0.4j, 35.4 + 6.2j, 27.4 + 8.6j),
            *(24.8 + 15.6j, 16.6 + 18.4j, 14.0 + 24.8j, 7.8 + 27.0j, 5.6 + 28.8j),
        ],
        36j,
        -48,
        _studs,
        leaves=[
            (3.5j, 26.5j, 4.2),
            (6.6 + 3.2j, 12.6 + 19.2j, 2.9),
            (13.6 + 2.2j, 24.0 + 9.4j, 2.3),
            (23.6 + 0.2j, 35.4 - 2.9j, 1.5),
        ],
    ),
}
