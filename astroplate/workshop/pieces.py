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
from ..geometry.polygons import Region, disc, enclosed, holds, line_strings, xy
from .emphasis import flanks

# These tell a person with scissors what to do.
_FOR_PAPER = ("caption", "centre", "outline", "body", "sights", "tab", "hold")
# A machine has no greys, and would burn this black.
_SHADED = ("milky-way",)
#: The layers that no machine marks.
NOT_MARKED = (*_FOR_PAPER, *_SHADED)
_STEP_MM = 0.1
# A line this near to a cut or to another line would be burnt twice.
_EDGE_MM, _SAME_LINE_MM = 0.03, 0.02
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
    return Piece(name, material, _scored([*lines, *wider], within, theme), areas)


def _inland(arcs: Arcs, within: Region) -> Arcs:
    probes = arcs.at(arcs.length * np.linspace(0.1, 0.9, 9)[:, None])
    return arcs[holds(within, probes).mean(axis=0) > 0.5]


def _scored(lines: Sequence[Strokes], within: Region, theme: Theme) -> list[Strokes]:
    """Machines know no dashes, so each dash becomes a line of its own."""
    if not lines:
        return []
    lines = sorted(lines, key=lambda strokes: bool(theme.pens[strokes.role].dashes_mm))
    arcs = Arcs.joined([strokes.arcs for strokes in lines])
    family = np.repeat(np.arange(len(lines)), [len(strokes.arcs) for strokes in lines])
    steps = replace(arcs, source=np.arange(len(arcs))).divided(arcs.length / _STEP_MM)
    middles, owner = steps.at(steps.length / 2), steps.source
    keep = holds(within, middles)
    for index, strokes in enumerate(lines):
        if dashes_mm := theme.pen(strokes.role, strokes.weight).dashes_mm:
            own, ends_mm = family[owner] == index, np.cumsum(dashes_mm * 2)
            keep[own] &= (
                np.searchsorted(ends_mm, np.cumsum(steps.length[own]) % ends_mm[-1]) % 2 == 0
            )
    strings, firsts = line_strings(arcs, 0.002), np.searchsorted(owner, np.arange(len(arcs) + 1))
    for earlier, later in _on_one_circle(arcs, strings):
        span = slice(firsts[later], firsts[later + 1])
        keep[span] &= ~shapely.dwithin(
            strings[earlier], shapely.points(xy(middles[span])), _SAME_LINE_MM
        )
    joins = keep[1:] & keep[:-1] & (np.diff(owner) == 0)
    first, last = (
        np.flatnonzero(keep & ~ends) for ends in (np.r_[False, joins], np.r_[joins, False])
    )
    runs = steps[first].between(0, steps.length[first] * (last - first + 1))
    runs = runs[runs.length > 1.5 * _STEP_MM]
    return [
        replace(strokes, arcs=replace(own, source=arcs.source[own.source]))
        for index, strokes in enumerate(lines)
        if len(own := runs[family[runs.source] == index])
    ]


def _on_one_circle(arcs: Arcs, strings: Region) -> list[tuple[int, int]]:
    """The pairs of arcs of which the shorter runs along the longer's circle or line."""
    earlier, later = shapely.STRtree(strings).query(
        shapely.box(*(shapely.bounds(strings) + _SAME_LINE_MM * np.array([-1, -1, 1, 1])).T)
    )
    earlier, later = earlier[earlier < later], later[earlier < later]
    swap = arcs.length[earlier] < arcs.length[later]
    longer, shorter = arcs[np.where(swap, later, earlier)], arcs[np.where(swap, earlier, later)]
    probes = shorter.at(shorter.length * np.array([[0], [0.4], [0.8], [1]]))
    same = (abs(longer.circles().power(probes)) / 2 < _SAME_LINE_MM).all(axis=0)
    return list(zip(earlier[same].tolist(), later[same].tolist(), strict=True))
