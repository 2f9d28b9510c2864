"""The numbers of the pages on which the sky goes on beyond a chart's edges."""

from collections.abc import Iterator
from itertools import groupby

import numpy as np

from ...drawing.book import Link
from ...drawing.lettering.text import Label, TextStyle
from ...drawing.shapes import Shape, Strokes
from ...geometry import Arcs
from ...geometry.arrays import points
from .model import Atlas
from .page import NEIGHBOURS_MM, NUMERALS_MM, fitted, link

_NUMBER = TextStyle("numeral", 2.5)
_ARROWHEAD_MM = points([-0.9 - 1.1j, 0.9, -0.9 + 1.1j, -0.9 - 1.1j])
_STEPS = 101
# A shorter stretch of an edge has no room for a number of its own.
_LEAST_STRETCH_MM = 14.0


def neighbours(atlas: Atlas, chart: int) -> tuple[list[Shape], list[Link]]:
    size, shapes, links = atlas.layout.lettering, list[Shape](), []
    for on_edge, outward, page in _stretches(atlas, chart):
        at = on_edge + outward * (NUMERALS_MM + NEIGHBOURS_MM / 2) * size
        number = Label(str(page), _NUMBER.scaled(size), at)
        # The arrowhead stands beside its number along the edge, where there is room.
        if outward.real:
            number, aside = fitted(number, NEIGHBOURS_MM * size), 3.4j * size
        else:
            aside = -number.width_mm / 2 - 2.0 * size
        head = Arcs.chained([Arcs.polyline(at + aside + outward * size * _ARROWHEAD_MM)])
        shapes += [Strokes(head, "mark", [{"page": page}], filled=True), number]
        links.append(link(number, page, 1.2 * size))
    return shapes, links


def _stretches(atlas: Atlas, chart: int) -> Iterator[tuple[complex, complex, int]]:
    """The middle of each stretch of an edge that lies in one page's own part of the sky."""
    corners, projection = atlas.layout.frame.corners, atlas.tiling.tiles[chart].view.projection
    for start, end, outward in zip(corners, np.roll(corners, -1), (-1j, 1, 1j, -1), strict=True):
        spots = np.linspace(start, end, _STEPS)
        owners = atlas.tiling.owner(projection.unproject(spots))
        runs = [[*run] for _, run in groupby(range(_STEPS), owners.__getitem__)]
        longest = max(runs, key=len)
        for run in runs:
            length_mm = abs(spots[run[-1]] - spots[run[0]])
            if run is longest or length_mm >= _LEAST_STRETCH_MM * atlas.layout.lettering:
                yield complex(spots[run].mean()), complex(outward), atlas.page_of(owners[run[0]])
