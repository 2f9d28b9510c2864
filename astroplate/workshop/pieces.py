"""A piece of sheet with what is marked on it."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely

from ..drawing.blank import Blank
from ..drawing.lettering.text import Label
from ..drawing.model import Drawing
from ..drawing.shapes import Dots, Shape, Strokes
from ..drawing.themes.theme import Theme
from ..errors import InputError, note
from ..frozen import frozen
from ..geometry import Arcs, Boxes, cut_out
from ..geometry.polygons import Region, disc, enclosed, holds
from .emphasis import flanks
from .scoring import scored

# These tell a person with scissors what to do.
_FOR_PAPER = ("caption", "centre", "outline", "body", "sights", "tab", "hold")
# A machine has no greys, and would burn this black.
_SHADED = ("milky-way",)
#: The layers that no machine marks.
NOT_MARKED = (*_FOR_PAPER, *_SHADED)
# A line this near to a cut would be burnt twice.
_EDGE_MM = 0.03
_FLANK_GAP_MM = 0.15


@frozen
class Piece:
    name: str
    material: Region
    #: Each lies on the material, and none on another.
    lines: Sequence[Strokes] = ()
    #: Lettering, dots and filled shapes.
    areas: Sequence[Shape] = ()


def blank_of(drawing: Drawing) -> Blank:
    if drawing.blank is None:
        raise InputError(
            "Only the parts of an astrolabe, or a planisphere's of card, can go to a machine. For "
            "other drawings, write a plain .svg or .dxf."
        )
    return drawing.blank


def material_of(blank: Blank) -> Region:
    holes = [disc(pivot, blank.pin_mm / 2) for pivot in blank.pivots]
    return enclosed(blank.contours) - shapely.union_all(holes)


def marked(name: str, material: Region, drawing: Drawing, theme: Theme) -> Piece:
    """The material with as much of the drawing as falls on it."""
    shapes = [s for layer, own in drawing.layers.items() if layer not in NOT_MARKED for s in own]
    within = material.buffer(-_EDGE_MM)
    shapely.prepare([material, within])
    areas: list[Shape] = []
    overhanging: list[str] = []
    for shape in shapes:
        if isinstance(shape, Label):
            on_material = holds(material, shape.without_side_room().boxes.corners())
            if on_material.all():
                areas.append(shape)
            elif on_material.any():
                overhanging.append(shape.words)
        elif isinstance(shape, Dots):
            rims = shape.centres[:, None] + shape.radii_mm[:, None] * 1j ** np.arange(4)
            on = np.flatnonzero(holds(material, rims).all(axis=1))
            facts = [shape.facts[index] for index in on.tolist()] if shape.facts else []
            areas.append(Dots(shape.centres[on], shape.radii_mm[on], shape.role, facts))
        elif shape.filled:
            areas.append(shape)
    if overhanging:
        note(f"Not engraved, as it overhangs an edge of the {name}: {', '.join(overhanging)}.")
    lines = [s for s in shapes if isinstance(s, Strokes) and not s.filled and len(s.arcs)]
    ink = Boxes.joined([shape.boxes for shape in areas if isinstance(shape, Label)])
    # A line that lies along an edge is not scored, and so is not widened.
    wider = [
        replace(flank, arcs=cut_out(flank.arcs, ink.grown(_FLANK_GAP_MM)))
        for strokes in lines
        for flank in flanks(replace(strokes, arcs=_inland(strokes.arcs, within)))
    ]
    return Piece(name, material, scored([*lines, *wider], within, theme), areas)


def _inland(arcs: Arcs, within: Region) -> Arcs:
    probes = arcs.at(arcs.length * np.linspace(0.1, 0.9, 9)[:, None])
    return arcs[holds(within, probes).mean(axis=0) > 0.5]
