"""A printed pin, which is round but for a flat to print it on and another opposite."""

import numpy as np
from manifold3d import CrossSection, Manifold

from ...geometry.polygons import rings_of
from ..fit import Fit
from ..pieces import Piece
from .meshes import Mesh

_SIDES = 64


def turned_mesh(piece: Piece, fit: Fit) -> Mesh:
    """The piece lies on z = 0. What it has above y = 0 is rounded to the pin's diameter."""
    high_mm = fit.pin_thickness_mm
    left_mm, bottom_mm, right_mm, top_mm = piece.material.bounds
    # The cylinder lies within the outline, so that no two faces merely touch.
    shank = CrossSection.circle(fit.pin_mm / 2 - 0.001, _SIDES).extrude(top_mm + 2)
    shank = shank.rotate((-90, 0, 0)).translate((0, -1, high_mm / 2))
    head = Manifold.cube((right_mm - left_mm + 2, 1 - bottom_mm, high_mm + 2))
    head = head.translate((left_mm - 1, bottom_mm - 1, -1))
    mesh = (CrossSection(rings_of(piece.material)).extrude(high_mm) ^ (shank + head)).to_mesh()
    return Mesh(np.asarray(mesh.vert_properties[:, :3]), np.asarray(mesh.tri_verts))
