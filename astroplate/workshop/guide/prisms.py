"""Pieces of sheet in space, as seen from above and one side."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import shapely

from ...drawing.model import Drawing, Frame
from ...drawing.shapes import Shape, Strokes
from ...drawing.themes.theme import Pen, Theme
from ...geometry import Arcs, Points
from ...geometry.arrays import points
from ...geometry.polygons import Region, rings_of, xy

# The throne points away to the left.
_TURN, _ELEVATION_RAD = cmath.rect(1, math.radians(52)), math.radians(27)
#: The colours of a face and of an edge.
_TINTS = {
    "body": ("#f0dfbe", "#b8945f"),
    "plate": ("#fbf7ec", "#c9bb9c"),
    "rete": ("#e6b84f", "#94691c"),
    "arm": ("#c3d5e2", "#6c8aa1"),
    "fitting": ("#dd9a78", "#9a5435"),
}


class Axis(NamedTuple):
    """A direction or a place: in the plane of the plates, and above it."""

    flat: complex
    up: float = 0.0

    @property
    def seen(self) -> complex:
        turned = self.flat * _TURN
        rise = turned.imag * math.sin(_ELEVATION_RAD) + self.up * math.cos(_ELEVATION_RAD)
        return complex(turned.real, rise)

    @property
    def nearness(self) -> float:
        away = (self.flat * _TURN).imag
        return self.up * math.sin(_ELEVATION_RAD) - away * math.cos(_ELEVATION_RAD)


class Pose(NamedTuple):
    """Where a piece's own x and y point, and where its thickness does."""

    x: Axis
    y: Axis
    through: Axis

    def seen(self, at: Points) -> Points:
        return points(at.real * self.x.seen + at.imag * self.y.seen)


UP = Axis(0, 1)


def lying(turn_deg: float = 0.0) -> Pose:
    turn = cmath.rect(1, math.radians(turn_deg))
    return Pose(Axis(turn), Axis(1j * turn), UP)


def with_tints(theme: Theme) -> Theme:
    pens = {"edge": Pen("#3a2c1a", 0.16, ()), "engraving": Pen("#6b5b45", 0.09, ())}
    for name, (face, side) in _TINTS.items():
        pens |= {f"{name}-face": Pen(face, 0, ()), f"{name}-side": Pen(side, 0, ())}
    return theme._replace(pens={**theme.pens, **pens})


def prism(material: Region, thickness_mm: float, pose: Pose, tint: str) -> Drawing:
    """The origin is halfway through the sheet."""
    to_face = math.copysign(thickness_mm / 2, pose.through.nearness) * pose.through.seen
    face = shapely.transform(material, lambda at: xy(pose.seen(at @ [1, 1j]) + to_face))
    whole = shapely.union_all([face, *_walls(face, -2 * to_face)])
    shapes = [*_painted(whole, f"{tint}-side"), *_painted(face, f"{tint}-face")]
    return Drawing({"piece": shapes}, Frame(*whole.bounds))


def flat(material: Region, tint: str) -> Drawing:
    return Drawing({"piece": _painted(material, f"{tint}-face")}, Frame(*material.bounds))


def _walls(face: Region, depth: complex) -> list[Region]:
    """A strip behind each run of edges that is turned to the eye."""
    strips = []
    for ring in rings_of(face):
        at = ring @ [1, 1j]
        shown = ((np.roll(at, -1) - at).conj() * depth).imag < -1e-9
        # Begin at a hidden edge, so that no run is split.
        first = int(shown.argmin())
        at, shown = np.roll(at, -first), np.roll(shown, -first)
        at = np.append(at, at[0])
        for begin, end in np.flatnonzero(np.diff(shown, append=False)).reshape(-1, 2).tolist():
            run = at[begin + 1 : end + 2]
            strips.append(shapely.polygons(xy(np.append(run, run[::-1] + depth))))
    return [strip for strip in strips if strip.is_valid]


def _painted(region: Region, role: str) -> list[Shape]:
    at, ring = shapely.get_coordinates(
        shapely.get_rings(shapely.get_parts(region)), return_index=True
    )
    corners, joined = at @ [1, 1j], np.diff(ring) == 0
    edges = replace(Arcs.segments(corners[:-1], corners[1:]), source=ring[1:])[joined]
    return [Strokes(edges, role, filled=True), Strokes(edges, "edge")]


def fitted(drawings: Sequence[Drawing], width_mm: float, height_mm: float) -> tuple[float, Frame]:
    """The scale at which they all fit the room, and the frame that holds them at full size."""
    frame = Frame.around(*(one.bounds.corners for one in drawings))
    return min(width_mm / frame.width, height_mm / frame.height), frame
