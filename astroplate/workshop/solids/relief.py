"""A slab with grooves in its top, built face by face.

Subtracting the grooves as a solid gives the same shape, and takes several times as long.
"""

from collections.abc import Sequence

import numpy as np

from ...geometry import Floats, Indices
from .triangles import Edges, filled


def grooved_slab(
    outline: Sequence[Floats], grooves: Sequence[Floats], top_mm: float, depth_mm: float
) -> tuple[Floats, Indices]:
    """Vertices and triangles, on z = 0. Rings have their region on the left, and none touch."""
    # Seen from the top face, each groove is a hole.
    edges = Edges.with_seams([*outline, *(ring[::-1] for ring in grooves)])
    count, in_groove = len(edges.corners), edges.ring >= len(outline)
    # Each corner is a vertex of the top face, and has another below it, `count` further on.
    heights_mm = np.append(np.full(count, top_mm), np.where(in_groove, top_mm - depth_mm, 0))
    vertices_mm = np.column_stack([np.tile(edges.corners, (2, 1)), heights_mm])
    start, end = np.arange(count), edges.following
    top = filled(edges, start)
    underside = filled(edges, start[~in_groove])[:, ::-1] + count
    floors = filled(edges, start[in_groove], on_left=False) + count
    upper_walls = np.column_stack([end, start, start + count])
    lower_walls = np.column_stack([end, start + count, end + count])
    return vertices_mm, np.concatenate([top, underside, floors, upper_walls, lower_walls])
