"""A piece's lines and lettering as the one flat region that is sunk into a printed part."""

from collections.abc import Iterator
from functools import lru_cache

import numpy as np
import shapely
from manifold3d import CrossSection, JoinType

from ..drawing.fonts import Glyph
from ..drawing.outlines import glyph_contours
from ..drawing.shapes import Dots
from ..drawing.text import Label
from ..geometry import Floats, Points
from ..geometry.polygons import Region, enclosed, line_strings, rings_of, vertices, xy
from .pieces import Piece

_GROOVE_MM = 0.3
# Hairlines of the lettering are widened by twice this.
_BOLDER_MM = 0.04
# Grooves stop short of the edge, so that it stays whole.
_RIM_MM = 0.12
# Gaps and slivers narrower than twice these go, so that no two vertices meet when a file rounds.
_GAP_MM, _SLIVER_MM = 0.02, 0.01
# How far a line or a letter may stray: less than any printer shows. All later steps cost by vertex.
_BOW_MM = 0.02


def groove_rings(piece: Piece) -> list[Floats]:
    """Closed rings that touch nowhere, with the grooves on their left."""
    swollen = CrossSection(list(_swollen_marks(piece)))
    swollen ^= CrossSection(rings_of(piece.material.buffer(_GAP_MM - _RIM_MM)))
    shrunk = swollen.offset(-_GAP_MM - _SLIVER_MM, JoinType.Miter)
    return list(shrunk.offset(_SLIVER_MM, JoinType.Miter).simplify(0.005).to_polygons())


def _swollen_marks(piece: Piece) -> Iterator[Floats]:
    """The rings of every mark, grown by `_GAP_MM`: far quicker than growing their union."""
    for strokes in piece.lines:
        # Cut square, then lengthened by as much as it is widened.
        arcs = strokes.arcs.between(-_GAP_MM, strokes.arcs.length + _GAP_MM)
        yield from rings_of(_widened(line_strings(arcs, _BOW_MM), _GROOVE_MM / 2 + _GAP_MM))
    for shape in piece.areas:
        if isinstance(shape, Label):
            yield from _swollen_lettering(shape)
        elif isinstance(shape, Dots):
            radii_mm = np.maximum(shape.radii_mm, _GROOVE_MM / 2) + _GAP_MM
            centres = shapely.points(xy(shape.centres))
            yield from rings_of(shapely.buffer(centres, radii_mm, quad_segs=4))
        else:
            filled = CrossSection(rings_of(enclosed(shape.arcs)))
            yield from filled.offset(_GAP_MM, JoinType.Miter).to_polygons()


def _widened(lines: Region, by_mm: float) -> Region:
    return shapely.buffer(lines, by_mm, cap_style="flat", join_style="mitre")


def _swollen_lettering(label: Label) -> Iterator[Floats]:
    for glyph, origin, x_axis, _ in label.glyphs():
        # Rounded, so that a glyph is found again however it is turned.
        mm_per_unit = round(abs(x_axis), 9)
        for ring in _swollen_glyph(glyph, mm_per_unit, label.mirrored):
            yield xy(origin + ring * (x_axis / mm_per_unit))


@lru_cache(maxsize=1024)
def _swollen_glyph(glyph: Glyph, mm_per_unit: float, mirrored: bool) -> list[Points]:
    """Its rings in mm, level and at the origin."""
    contours = [one.conj() if mirrored else one for one in glyph_contours(glyph)]
    ink = CrossSection.non_zero([xy(one * mm_per_unit) for one in contours])
    swollen = ink.offset(_BOLDER_MM + _GAP_MM, JoinType.Miter)
    rings = [shapely.linearrings(ring) for ring in swollen.to_polygons()]
    return [vertices(ring)[:-1] for ring in shapely.simplify(rings, _BOW_MM)]
