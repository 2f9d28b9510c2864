"""An ornament for the upper half of a back that has no quadrants there."""

import numpy as np

from ...drawing.shapes import Shape, Strokes
from ...geometry import Arcs, Circles

# As shares of the back's open middle: the medallion's height and radius.
_HEIGHT, _RADIUS = 0.52, 0.36
_TURNS = np.exp(2j * np.pi * np.arange(8) / 8)


def medallion_disc(inside_mm: float) -> Circles:
    return Circles.discs(1j * _HEIGHT * inside_mm, _RADIUS * inside_mm)


def medallion(inside_mm: float) -> list[Shape]:
    """Interlaced squares within each other, between two lesser stars."""
    centre, radius_mm = 1j * _HEIGHT * inside_mm, _RADIUS * inside_mm
    lines = [
        Arcs.rings(centre, radius_mm * np.array([1, 0.93])),
        _interlace(centre, 0.93 * radius_mm, 0.085),
        _interlace(centre, 0.565 * radius_mm * np.exp(1j * np.pi / 8), 0.11),
        _petals(centre, 0.27 * radius_mm),
    ]
    for side in (1, -1):
        at = inside_mm * (0.62 * side + 0.3j)
        lines += [_interlace(at, 0.14 * inside_mm, 0.16), _petals(at, 0.055 * inside_mm)]
    return [Strokes(arcs, "minor-tick") for arcs in lines]


def _interlace(centre: complex, reach: complex, ribbon: float) -> Arcs:
    """Two squares of ribbon, whose corners are at that reach. Each side dives under one other."""
    edges = np.sqrt(0.5) - np.array([0, ribbon])
    # Along a side from its middle: its ends, and the edges of the ribbon that crosses it.
    under, over = np.sqrt(2) * edges[::-1, None] - edges
    starts, ends = np.array([-edges, over]), np.array([under, edges])
    normals = reach * np.exp(1j * np.pi / 4) * _TURNS[:, None, None]
    first, last = (centre + normals * (edges + 1j * along) for along in (starts, ends))
    return Arcs.chained([Arcs.segments(first.ravel(), last.ravel())])


def _petals(centre: complex, radius_mm: float) -> Arcs:
    tips = radius_mm * _TURNS
    sides = (
        Arcs.through(centre + 0.16 * tips, centre + tips * (0.6 + bow), centre + tips)
        for bow in (0.15j, -0.15j)
    )
    return Arcs.chained([*sides, Arcs.rings(centre, 0.16 * radius_mm)])
