"""Clusters, nebulae and galaxies as printed atlases show them: symbols, and true outlines."""

import numpy as np

from ...astronomy.stars.table import Stars
from ...geometry import Arcs, Floats, Points, Vectors, direction, lon_lat_deg
from ...geometry.arrays import points
from ..face import Face

SYMBOL_RADIUS_MM = 0.95
#: Types that are drawn as the rest of their kind, but dashed and without a tint.
FINER_LOOKS = ("dark-nebula", "galaxy-group")
_QUARTERS = points([1, 1j, -1, -1j])
# An outline is an arc through each three of these points.
_AROUND = np.exp(2j * np.pi * np.arange(49) / 48)
# A nebula's symbol is a square, and so its outline is squarer than an ellipse.
_NEBULA_POWER = 3.0
_LARGEST_DEG = 60.0


def symbol(kind: str, at: complex, radius_mm: float) -> Arcs:
    """Centred on the point, and within the radius."""
    if kind in ("galaxy", "galaxy-group"):
        # An oval of four arcs.
        corner = 0.8 + 0.3j
        spots = at + radius_mm * points(
            [
                corner.conjugate(),
                1,
                corner,
                0.52j,
                -corner.conjugate(),
                -1,
                -corner,
                -0.52j,
                corner.conjugate(),
            ]
        )
        return Arcs.through(spots[:-1:2], spots[1::2], spots[2::2])
    if kind in ("nebula", "dark-nebula"):
        return Arcs.polyline(at + radius_mm * np.append(_QUARTERS, 1) * (1 + 1j) / np.sqrt(2))
    cross = Arcs.segments(at - radius_mm * _QUARTERS[:2], at + radius_mm * _QUARTERS[:2])
    if kind == "planetary-nebula":
        spikes = Arcs.segments(at + 0.55 * radius_mm * _QUARTERS, at + radius_mm * _QUARTERS)
        return Arcs.joined([Arcs.rings(at, 0.55 * radius_mm), spikes])
    ring = Arcs.rings(at, radius_mm)
    return {"open-cluster": ring, "globular-cluster": Arcs.joined([ring, cross])}.get(kind, cross)


def role(kind: str) -> str:
    return kind if kind in ("open-cluster", *FINER_LOOKS) else "deep-sky"


def true_radii_mm(face: Face, directions: Vectors, sizes_deg: Floats) -> Floats:
    return face.projection.scale(directions) * np.radians(np.clip(sizes_deg, 0, _LARGEST_DEG) / 2)


def outlines(objects: Stars, least_deg: Floats) -> Vectors:
    """For each, J2000 points around it from the end of its major axis back to that.

    None is narrower than `least_deg`. Without a position angle, it is the circle that holds it.
    """
    minor_deg, angle_deg = objects.minor_and_angle_deg.T
    major_deg = np.clip(objects.size_deg, least_deg, _LARGEST_DEG)
    is_long = np.isfinite(angle_deg) & (minor_deg > 0)
    minor_deg = np.where(is_long, np.clip(minor_deg, least_deg, major_deg), major_deg)
    power = np.where(objects.kinds == "nebula", _NEBULA_POWER, 2)[:, None]
    shape = _AROUND / (abs(_AROUND.real) ** power + abs(_AROUND.imag) ** power) ** (1 / power)
    stretched = major_deg[:, None] * shape.real + 1j * minor_deg[:, None] * shape.imag
    turn = np.exp(1j * np.radians(np.where(np.isfinite(angle_deg), angle_deg, 0)))
    return _offset(objects.directions(2000), stretched * turn[:, None] * np.pi / 360)


def _offset(centres: Vectors, north_and_east_rad: Points) -> Vectors:
    ra_deg, dec_deg = lon_lat_deg(centres)
    north, east = direction(ra_deg, dec_deg + 90)[:, None], direction(ra_deg + 90, 0)[:, None]
    step, apart = north_and_east_rad[..., None], abs(north_and_east_rad[..., None])
    across = (north * step.real + east * step.imag) * np.sinc(apart / np.pi)
    return np.asarray(centres[:, None] * np.cos(apart) + across)


def outline_figure(kind: str, around: Points, spike_mm: float) -> Arcs:
    """The outline through points of the page, with what tells its kind."""
    outline = Arcs.through(around[:-1:2], around[1::2], around[2::2])
    ends = around[:-1].reshape(4, -1)[:, 0]
    if kind == "globular-cluster":
        return Arcs.chained([outline, Arcs.segments(ends[:2], ends[2:])])
    if kind == "planetary-nebula":
        outward = np.exp(1j * np.angle(ends - ends.mean()))
        return Arcs.chained([outline, Arcs.of(ends, outward, 0, spike_mm)])
    return Arcs.chained([outline])


def turned_symbol(kind: str, at: complex, radius_mm: float, heading: complex) -> Arcs:
    level = symbol(kind, 0j, radius_mm)
    turned = Arcs.of(
        at + heading * level.start, heading * level.heading, level.curvature, level.length
    )
    return Arcs.chained([turned])
