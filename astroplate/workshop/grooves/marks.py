"""What a drawing puts on the face of a printed part, before it is fitted to a nozzle."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...drawing.lettering.text import Label
from ...drawing.model import Drawing
from ...drawing.shapes import Dots, Strokes
from ...geometry.polygons import Region, holds
from ..pieces import NOT_MARKED

# For an instrument of the usual size. Longer ones divide a ring into fields.
_LONGEST_TICK_MM = 3.6


class Marks(NamedTuple):
    """Each but the areas comes with the id of its layer."""

    face: Region
    labels: list[tuple[str, Label]]
    #: They have no gaps for lettering, which may yet move or go.
    lines: list[tuple[str, Strokes]]
    ticks: list[tuple[str, Strokes]]
    dots: list[Dots]
    fills: list[Strokes]

    @staticmethod
    def on(face: Region, drawing: Drawing) -> "Marks":
        marks = Marks(face, [], [], [], [], [])
        for layer, shapes in drawing.layers.items():
            for shape in () if layer in NOT_MARKED else shapes:
                if isinstance(shape, Label):
                    if holds(face, np.array(shape.at)):
                        marks.labels.append((layer, shape))
                elif isinstance(shape, Dots):
                    marks.dots.append(shape)
                elif shape.filled:
                    marks.fills.append(shape)
                else:
                    marks._add_strokes(layer, shape)
        return marks

    def _add_strokes(self, layer: str, strokes: Strokes) -> None:
        arcs = strokes.arcs if strokes.whole is None else strokes.whole
        is_tick = np.zeros(len(arcs), dtype=bool)
        if strokes.role.endswith("tick"):
            is_tick = strokes.rooted | (arcs.length < _LONGEST_TICK_MM * strokes.weight)
        for kind, own in ((self.ticks, arcs[is_tick]), (self.lines, arcs[~is_tick])):
            if len(own):
                kind.append((layer, replace(strokes, arcs=own)))
