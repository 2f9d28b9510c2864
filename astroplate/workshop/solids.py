"""Pieces as solids. This is the only module that touches manifold3d."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
import shapely
from manifold3d import CrossSection, JoinType, Manifold, OpType
from numpy.typing import NDArray

from ..drawing.model import Drawing
from ..drawing.outlines import label_polygons
from ..drawing.shapes import Dots
from ..drawing.text import Label
from ..drawing.theme import Theme
from ..geometry.polygons import Region, enclosed, line_strings, xy
from .fittings import hollows, sight
from .options import WorkshopOptions
from .pieces import Piece, blank_of, marked, material_of

_GROOVE_MM, _DEPTH_MM = 0.3, 0.4
# Hairlines of the lettering are widened by twice this.
_BOLDER_MM = 0.04
# Grooves stop short of the edge, so that it stays whole.
_RIM_MM = 0.12
_SIGHT_THICKNESS_MM = 2.4


class Mesh(NamedTuple):
    vertices_mm: NDArray[np.float32]
    #: Rows of three vertex numbers, anticlockwise seen from outside.
    triangles: NDArray[Any]


def part_meshes(drawing: Drawing, shop: WorkshopOptions, theme: Theme) -> list[Mesh]:
    """Each body, the largest first. They lie on z = 0, face up."""
    blank, sheet_mm = blank_of(drawing), shop.thickness
    material = material_of(blank)
    if blank.recess:
        for_plates, for_rete = hollows(blank.recess, shop.clearance)
        step_mm = sheet_mm * (1 + blank.recess.plates)
        top_mm = step_mm + sheet_mm + shop.clearance
        solid = _slab(material, 0, top_mm) - _slab(for_plates, sheet_mm, top_mm + 1)
        solid -= _slab(for_rete, step_mm, top_mm + 1)
        face = material - for_rete
    else:
        solid, face, top_mm = _slab(material, 0, sheet_mm), material, sheet_mm
    solid -= _grooves(marked(drawing.name, face, drawing, theme), top_mm, sheet_mm)
    for at in blank.sights:
        foot = shapely.box(
            -0.45 * blank.sight_width_mm, -top_mm / 2, 0.45 * blank.sight_width_mm, 1
        )
        vane = _slab(
            sight(blank.sight_width_mm) | foot, -_SIGHT_THICKNESS_MM / 2, _SIGHT_THICKNESS_MM / 2
        )
        solid += vane.rotate((90, 0, 90)).translate((at.real, at.imag, top_mm - 0.01))
    return [_mesh(body) for body in sorted(solid.decompose(), key=lambda body: -body.volume())]


def plain_mesh(piece: Piece, shop: WorkshopOptions) -> Mesh:
    return _mesh(_slab(piece.material, 0, shop.thickness))


def _section(regions: Region) -> CrossSection:
    rings = shapely.get_rings(shapely.orient_polygons(shapely.get_parts(regions)))
    return CrossSection([shapely.get_coordinates(ring)[:-1] for ring in rings])


def _slab(region: Region, low_mm: float, high_mm: float) -> Manifold:
    return _section(region).simplify(0.0005).extrude(high_mm - low_mm).translate((0, 0, low_mm))


def _grooves(piece: Piece, top_mm: float, sheet_mm: float) -> Manifold:
    ink = CrossSection.batch_boolean(list(_marks(piece)), OpType.Add)
    ink ^= _section(piece.material.buffer(-_RIM_MM))
    # Without slivers and pinches, no two vertices meet when a file rounds them.
    for by_mm in (0.02, -0.03, 0.01):
        ink = ink.offset(by_mm, JoinType.Miter).simplify(0.002)
    depth_mm = min(_DEPTH_MM, sheet_mm / 3)
    return ink.extrude(depth_mm + 1).translate((0, 0, top_mm - depth_mm))


def _marks(piece: Piece) -> Iterator[CrossSection]:
    for strokes in piece.lines:
        lines = line_strings(strokes.arcs, 0.01)
        yield _section(shapely.buffer(lines, _GROOVE_MM / 2, cap_style="flat", join_style="mitre"))
    for shape in piece.areas:
        if isinstance(shape, Label):
            contours = [xy(one) for glyph in label_polygons(shape) for one in glyph]
            yield CrossSection.non_zero(contours).offset(_BOLDER_MM, JoinType.Miter)
        elif isinstance(shape, Dots):
            radii_mm = np.maximum(shape.radii_mm, _GROOVE_MM / 2)
            yield _section(shapely.buffer(shapely.points(xy(shape.centres)), radii_mm, quad_segs=4))
        else:
            yield _section(enclosed(shape.arcs))


def _mesh(solid: Manifold) -> Mesh:
    mesh = solid.to_mesh()
    return Mesh(np.asarray(mesh.vert_properties[:, :3]), np.asarray(mesh.tri_verts))
