"""Clusters, nebulae and galaxies, in the symbols of printed atlases."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..astronomy.deep_sky import DeepSky
from ..drawing.placement import Placer
from ..drawing.positions import beside, with_leader
from ..drawing.shapes import Facts, Shape, Strokes
from ..drawing.text import SMALLEST_MM, Label, TextStyle
from ..geometry import Arcs, Floats, Points
from ..geometry.arrays import floats, points
from .face import Face

KINDS = ("galaxy", "open-cluster", "globular-cluster", "nebula", "planetary-nebula", "other")
SYMBOL_RADIUS_MM = 0.95
_NAME = TextStyle("deep-sky", SMALLEST_MM)
_QUARTERS = points([1, 1j, -1, -1j])


def symbol(kind: str, at: complex, radius_mm: float) -> Arcs:
    """Centred on the point, and within the radius."""
    if kind == "galaxy":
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
    if kind == "nebula":
        return Arcs.polyline(at + radius_mm * np.append(_QUARTERS, 1) * (1 + 1j) / np.sqrt(2))
    cross = Arcs.segments(at - radius_mm * _QUARTERS[:2], at + radius_mm * _QUARTERS[:2])
    if kind == "planetary-nebula":
        spikes = Arcs.segments(at + 0.55 * radius_mm * _QUARTERS, at + radius_mm * _QUARTERS)
        return Arcs.joined([Arcs.rings(at, 0.55 * radius_mm), spikes])
    ring = Arcs.rings(at, radius_mm)
    return {"open-cluster": ring, "globular-cluster": Arcs.joined([ring, cross])}.get(kind, cross)


def role(kind: str) -> str:
    return "open-cluster" if kind == "open-cluster" else "deep-sky"


@dataclass(frozen=True)
class DeepSkyField:
    """The objects that fall on a face."""

    objects: Sequence[DeepSky]
    at: Points
    radii_mm: Floats

    @staticmethod
    def on(j2000: Face, objects: Sequence[DeepSky], size: float) -> "DeepSkyField":
        positions = floats([item.position for item in objects]).reshape(-1, 3)
        at = j2000.projection.project(positions)
        true_mm = j2000.projection.scale(positions) * np.radians(
            [item.size_deg / 2 for item in objects]
        )
        # The catalogue gives no tilt, so only what is round can be drawn to scale.
        round_ones = np.array([item.kind.endswith("cluster") for item in objects], dtype=bool)
        radii_mm = np.clip(
            true_mm, SYMBOL_RADIUS_MM * size, np.where(round_ones, j2000.radius_mm / 2, 2.2 * size)
        )
        inside = np.flatnonzero(abs(at) <= j2000.radius_mm)
        return DeepSkyField(
            [objects[index] for index in inside.tolist()], at[inside], radii_mm[inside]
        )

    def symbols(self, face: Face) -> list[Shape]:
        shapes: list[Shape] = []
        for item, at, radius_mm in zip(
            self.objects, self.at.tolist(), self.radii_mm.tolist(), strict=True
        ):
            about: list[Facts] = [{"id": item.id, "type": item.kind}]
            strokes = Strokes(
                Arcs.chained([symbol(item.kind, at, radius_mm)]), role(item.kind), about
            )
            shapes.append(
                strokes
                if abs(at) + radius_mm < face.radius_mm
                else replace(strokes, arcs=face.within(strokes.arcs))
            )
        return shapes

    def reserve(self, placer: Placer) -> None:
        for at, radius_mm in zip(self.at.tolist(), self.radii_mm.tolist(), strict=True):
            if radius_mm < 12 * placer.gap_mm:
                placer.avoid_discs(at, radius_mm + 0.1)
            else:
                placer.avoid_band(at, radius_mm, 0.1)

    def name(self, face: Face, placer: Placer, index: int, *, insist: bool) -> list[Shape]:
        label, at = Label(self.objects[index].id, _NAME.scaled(face.size)), complex(self.at[index])
        radius_mm, rivals = float(self.radii_mm[index]) + 0.1, np.delete(self.at, index)
        placed = beside(label, placer, at, radius_mm, rivals, 60)
        return placed or (with_leader(label, placer, at, radius_mm) if insist else [])
