"""Pieces as solids."""

from typing import Any, NamedTuple

import numpy as np
import shapely
from manifold3d import CrossSection, Manifold, Mesh64
from numpy.typing import NDArray

from ...drawing.model import Drawing
from ...drawing.themes.theme import Theme
from ...geometry import Floats
from ...geometry.polygons import Region, rings_of
from ..grooves.marks import Marks
from ..grooves.region import Omissions, grooves
from ..hardware.fittings import hollows, sight
from ..options import WorkshopOptions
from ..pieces import Piece, blank_of, material_of
from .relief import grooved_slab

_DEPTH_MM = 0.4
# How far the edge of a grooved part may stray.
_EDGE_BOW_MM = 0.002
# An inlay reaches this far into the body, so that the two share no vertex.
_SUNK_MM = 0.002
_SIGHT_THICKNESS_MM = 2.4
# Of grooves, within 1 GB of memory. A slab that must become a solid takes far more for each.
_MOST_SLAB_CORNERS, _MOST_SOLID_CORNERS = 700_000, 260_000


class Mesh(NamedTuple):
    vertices_mm: NDArray[np.float32]
    #: Rows of three vertex numbers, anticlockwise seen from outside.
    triangles: NDArray[Any]
    #: A second body, for a second colour: the floors of its grooves.
    inlay: "Mesh | None" = None
    omissions: Omissions | None = None


def part_meshes(
    drawing: Drawing, shop: WorkshopOptions, theme: Theme, *, inlaid: bool = False
) -> list[Mesh]:
    """Each body, the largest first. They lie on z = 0, face up.

    An inlay lies under the grooves, which so keep their depth when all is printed in one colour.
    """
    blank, sheet_mm = blank_of(drawing), shop.thickness
    material = material_of(blank)
    face, top_mm = material, sheet_mm
    if blank.recess:
        for_plates, for_rete = hollows(blank.recess, shop.clearance)
        step_mm = sheet_mm * (1 + blank.recess.plates)
        face, top_mm = material - for_rete, step_mm + sheet_mm + shop.clearance
    shapely.prepare(face)
    is_slab = shapely.get_num_geometries(material) == 1 and not (blank.recess or blank.sights)
    most_corners = _MOST_SLAB_CORNERS if is_slab else _MOST_SOLID_CORNERS
    rings, omissions = grooves(Marks.on(face, drawing), theme, shop.nozzle, most_corners)
    depth_mm = min(_DEPTH_MM, sheet_mm / 3)
    vertices_mm, triangles = grooved_slab(
        rings_of(material.simplify(_EDGE_BOW_MM)), rings, top_mm, depth_mm * (2 if inlaid else 1)
    )
    inlay = _inlay(rings, top_mm - depth_mm, depth_mm) if inlaid and rings else None
    if is_slab:
        # With nothing to add, take away or separate, it need not become a solid first.
        return [Mesh(vertices_mm.astype(np.float32), triangles, inlay, omissions)]
    # Not before the grooves: if they are refused, manifold3d reports what it holds as leaked.
    hollow = Manifold()
    if blank.recess:
        hollow = _slab(for_plates, sheet_mm, top_mm + 1) + _slab(for_rete, step_mm, top_mm + 1)
    solid = Manifold(Mesh64(vertices_mm, triangles.astype(np.uint64))) - hollow
    for at in blank.sights:
        foot = shapely.box(
            -0.45 * blank.sight_width_mm, -top_mm / 2, 0.45 * blank.sight_width_mm, 1
        )
        vane = _slab(
            sight(blank.sight_width_mm) | foot, -_SIGHT_THICKNESS_MM / 2, _SIGHT_THICKNESS_MM / 2
        )
        solid += vane.rotate((90, 0, 90)).translate((at.real, at.imag, top_mm - 0.01))
    bodies = sorted(solid.decompose(), key=lambda body: -body.volume())
    first, *others = (_mesh(body)._replace(inlay=inlay) for body in bodies)
    if others and inlay:
        first, *others = (_with_own_inlay(mesh, inlay) for mesh in (first, *others))
    return [first._replace(omissions=omissions), *others]


def _inlay(rings: list[Floats], top_mm: float, depth_mm: float) -> Mesh:
    vertices_mm, triangles = grooved_slab(rings, [], top_mm, 0)
    vertices_mm[:, 2] = np.maximum(vertices_mm[:, 2], top_mm - depth_mm - _SUNK_MM)
    return Mesh(vertices_mm.astype(np.float32), triangles)


def _with_own_inlay(body: Mesh, inlay: Mesh) -> Mesh:
    """With as much of it as lies in this body."""
    hull = shapely.multipoints(body.vertices_mm[:, :2]).convex_hull
    inside = shapely.contains_xy(hull, *inlay.vertices_mm[:, :2].T)
    triangles = (np.cumsum(inside) - 1)[inlay.triangles[inside[inlay.triangles].all(axis=1)]]
    return body._replace(inlay=Mesh(inlay.vertices_mm[inside], triangles) if inside.any() else None)


def plain_mesh(piece: Piece, shop: WorkshopOptions) -> Mesh:
    return _mesh(_slab(piece.material, 0, shop.thickness))


def _slab(region: Region, low_mm: float, high_mm: float) -> Manifold:
    section = CrossSection(rings_of(region)).simplify(0.0005)
    return section.extrude(high_mm - low_mm).translate((0, 0, low_mm))


def _mesh(solid: Manifold) -> Mesh:
    mesh = solid.to_mesh()
    # Copies: if a later part is refused, manifold3d would report its own arrays as leaked.
    return Mesh(np.array(mesh.vert_properties[:, :3]), np.array(mesh.tri_verts))
