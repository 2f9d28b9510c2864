"""A part's lines and lettering as the one flat region that is sunk into it."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import shapely
from manifold3d import CrossSection, JoinType

from ...drawing.themes.theme import Theme
from ...geometry import Arcs, Boxes, Floats, cut_out
from ...geometry.polygons import Region, enclosed, holds, line_strings, rings_of, xy
from ..emphasis import groove_mm
from .label_room import DOT_NOZZLES, fitted_labels, have_room
from .limits import check_corners, has_too_many_corners
from .marks import Marks
from .thinning import Lines, thinned

#: The nozzles that are sold, in mm.
NOZZLES_MM = (0.8, 0.6, 0.5, 0.4, 0.3, 0.25, 0.2, 0.15, 0.1)
# Walls and grooves narrower than twice these go: the points of wedges where lines cross or end.
_WALL_NOZZLES, _SLIVER_NOZZLES = 0.45, 0.2
# How far a line may stray: less than any printer shows. All later steps cost by vertex.
_BOW_MM = 0.02
_DASH_NOZZLES, _CRUMB_WIDTHS = 1.5, 3.0


class Omissions(NamedTuple):
    """What did not fit: how many, by layer."""

    labels: Counter[str]
    lines: Counter[str]
    #: A nozzle that has room for them all, or 0.
    keeping_nozzle_mm: float
    #: How many times finer a nozzle, or larger a part, the limits allow.
    headroom: float


def grooves(
    marks: Marks, theme: Theme, nozzle_mm: float, most_corners: int
) -> tuple[list[Floats], Omissions]:
    """Closed rings that touch nowhere, with the grooves on their left."""
    lines, lost_lines, keeping_mm, headroom = thinned(marks, nozzle_mm)
    if lines:
        check_corners(Arcs.joined([own.strokes.arcs for own in lines]), _BOW_MM, most_corners)
    inscriptions, lost_labels = fitted_labels(marks, nozzle_mm)
    lettering = Boxes.joined([inscription.boxes() for inscription in inscriptions])
    grow_mm = _WALL_NOZZLES * nozzle_mm
    # Growing each mark is far quicker than growing their union.
    swollen = CrossSection(
        [
            *_swollen_lines(lines, lettering, marks.face, theme, nozzle_mm),
            *_swollen_areas(marks, nozzle_mm),
        ]
    )
    # Grooves stop a wall short of the edge, so that it stays whole.
    swollen ^= CrossSection(rings_of(marks.face.simplify(0.005).buffer(grow_mm - nozzle_mm)))
    sliver_mm = _SLIVER_NOZZLES * nozzle_mm
    shrunk = swollen.offset(-grow_mm - sliver_mm, JoinType.Miter)
    rings = list(shrunk.offset(sliver_mm, JoinType.Miter).simplify(0.005).to_polygons())
    # Lettering touches nothing, so it needs no union.
    rings += [ring for inscription in inscriptions for ring in inscription.rings()]

    smaller_mm = (size for size in NOZZLES_MM if size < nozzle_mm and size <= keeping_mm)
    lost = [label for _, label in lost_labels]
    keeping = (size for size in smaller_mm if have_room(lost, marks, size))
    keeping_mm = next(keeping, 0.0) if lost_labels or lost_lines else nozzle_mm
    if lost_lines and marks.lines and nozzle_mm <= keeping_mm * headroom:
        every_line = Arcs.joined([strokes.arcs for _, strokes in marks.lines])
        if has_too_many_corners(every_line, _BOW_MM, most_corners):
            headroom = 1
    return rings, Omissions(
        Counter(layer for layer, _ in lost_labels), Counter(lost_lines), keeping_mm, headroom
    )


def _swollen_lines(
    classes: Sequence[Lines], lettering: Boxes, face: Region, theme: Theme, nozzle_mm: float
) -> Iterator[Floats]:
    batches: dict[tuple[float, bool], list[Arcs]] = {}
    for _, strokes, are_ticks in classes:
        arcs = _lengthened_at_edges(strokes.arcs, face, nozzle_mm) if are_ticks else strokes.arcs
        if dashes_mm := theme.pen(strokes.role, strokes.weight).dashes_mm:
            arcs = _dashed(arcs, dashes_mm, nozzle_mm)
        batches.setdefault((groove_mm(strokes, nozzle_mm), are_ticks), []).append(arcs)
    grow_mm = _WALL_NOZZLES * nozzle_mm
    for (width_mm, are_ticks), batch in batches.items():
        arcs = _short_of(Arcs.joined(batch), lettering, width_mm, nozzle_mm, are_ticks=are_ticks)
        if len(arcs):
            # Cut square, then lengthened by as much as it is widened.
            strings = line_strings(arcs.between(-grow_mm, arcs.length + grow_mm), _BOW_MM)
            wide_mm = width_mm / 2 + grow_mm
            yield from rings_of(
                shapely.buffer(strings, wide_mm, cap_style="flat", join_style="mitre")
            )


def _lengthened_at_edges(ticks: Arcs, face: Region, nozzle_mm: float) -> Arcs:
    """By as much as the wall along the edge takes from them."""
    at_edge = ~holds(face, ticks.at(-nozzle_mm / 2))
    return replace(ticks, length=ticks.length + np.where(at_edge, nozzle_mm, 0))


def _dashed(arcs: Arcs, dashes_mm: Sequence[float], nozzle_mm: float) -> Arcs:
    """The pattern grows until its shortest dash or gap can be printed."""
    pattern_mm = np.tile(dashes_mm, 2) * max(_DASH_NOZZLES * nozzle_mm / min(dashes_mm), 1)
    ends_mm = np.cumsum(np.tile(pattern_mm, int(arcs.length.max() / pattern_mm.sum()) + 1))
    starts_mm = np.append(0, ends_mm[1:-1:2])
    arc, dash = np.nonzero(starts_mm + _DASH_NOZZLES * nozzle_mm < arcs.length[:, None])
    return arcs[arc].between(starts_mm[dash], np.minimum(ends_mm[::2][dash], arcs.length[arc]))


def _short_of(
    arcs: Arcs, lettering: Boxes, width_mm: float, nozzle_mm: float, *, are_ticks: bool
) -> Arcs:
    room = lettering.grown(nozzle_mm + width_mm / 2)
    if are_ticks:
        # A tick meets its numeral end on, and so needs no room for its width.
        room = replace(room, half_height=lettering.half_height + nozzle_mm)
    pieces = cut_out(replace(arcs, source=np.arange(len(arcs))), room)
    whole = arcs[pieces.source]
    if are_ticks:
        return pieces[abs(pieces.start - whole.start) < 1e-6]
    return pieces[pieces.length > np.minimum(whole.length - 1e-9, _CRUMB_WIDTHS * width_mm)]


def _swollen_areas(marks: Marks, nozzle_mm: float) -> Iterator[Floats]:
    grow_mm = _WALL_NOZZLES * nozzle_mm
    for dots in marks.dots:
        radii_mm = np.maximum(dots.radii_mm, DOT_NOZZLES * nozzle_mm) + grow_mm
        yield from rings_of(shapely.buffer(shapely.points(xy(dots.centres)), radii_mm, quad_segs=4))
    for fill in marks.fills:
        filled = CrossSection(rings_of(enclosed(fill.arcs)))
        yield from filled.offset(grow_mm, JoinType.Miter).to_polygons()
