"""Perspective, stereographic projection, circles, arcs and exact clipping.

Everything takes arrays. Points of space have x, y, z on the last axis; points of the page are
complex numbers, ``right + 1j * up``. See docs/geometry.md.
"""

from .arcs import Arcs
from .arrays import Flags, Floats, Indices, Points, Vectors, direction, lon_lat_deg
from .azimuthal import EqualArea, Equidistant
from .boxes import Boxes
from .circles import Circles
from .clipping import clip, cut_out, within_disc
from .fitting import fit_curves
from .horizon import almucantars, azimuth_circles, horizon_frame, hour_angle_frame, nadir, zenith
from .perspective import Perspective, recover
from .regions import region_outline
from .stereographic import Eye, Stereographic

__all__ = [
    "Arcs",
    "Boxes",
    "Circles",
    "EqualArea",
    "Equidistant",
    "Eye",
    "Flags",
    "Floats",
    "Indices",
    "Perspective",
    "Points",
    "Stereographic",
    "Vectors",
    "almucantars",
    "azimuth_circles",
    "clip",
    "cut_out",
    "direction",
    "fit_curves",
    "horizon_frame",
    "hour_angle_frame",
    "lon_lat_deg",
    "nadir",
    "recover",
    "region_outline",
    "within_disc",
    "zenith",
]
