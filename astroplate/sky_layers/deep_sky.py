"""Clusters, nebulae and galaxies, in the symbols of printed atlases."""

from dataclasses import dataclass, replace

import numpy as np

from ..astronomy.stars import Stars
from ..drawing.placement import Placer
from ..drawing.positions import beside, with_leader
from ..drawing.shapes import Facts, Shape, Strokes
from ..drawing.text import SMALLEST_MM, Label, TextStyle
from ..errors import InputError
from ..geometry import Arcs, Floats, Points
from ..geometry.arrays import points
from ..options.limits import MOST_MARKS
from .face import Face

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


@dataclass(frozen=True, repr=False, eq=False)
class DeepSkyField:
    """The objects that fall on a face."""

    objects: Stars
    at: Points
    radii_mm: Floats

    @staticmethod
    def on(face: Face, objects: Stars, epoch_year: float, size: float) -> "DeepSkyField":
        directions = objects.directions(epoch_year)
        inside = np.flatnonzero(face.holds(face.projection.project(directions)))
        inside = inside[np.argsort(objects.mag[inside], kind="stable")]
        if len(inside) > MOST_MARKS:
            raise InputError(
                f"This would draw {len(inside):,} deep-sky objects, and the limit is "
                f"{MOST_MARKS:,}. Lower --mag."
            )
        objects, directions = objects[inside], directions[inside]
        true_mm = face.projection.scale(directions) * np.radians(objects.size_deg / 2)
        # Without its tilt, only what is round can be drawn to scale.
        round_ones = np.isin(objects.kinds, ("open-cluster", "globular-cluster"))
        radii_mm = np.clip(
            true_mm, SYMBOL_RADIUS_MM * size, np.where(round_ones, face.radius_mm / 2, 2.2 * size)
        )
        return DeepSkyField(objects, face.projection.project(directions), radii_mm)

    def symbols(self, face: Face) -> list[Shape]:
        shapes: list[Shape] = []
        for name, kind, at, radius_mm in zip(
            self.objects.ids,
            self.objects.kinds,
            self.at.tolist(),
            self.radii_mm.tolist(),
            strict=True,
        ):
            about: list[Facts] = [{"id": name, "type": kind}]
            strokes = Strokes(Arcs.chained([symbol(kind, at, radius_mm)]), role(kind), about)
            shapes.append(
                strokes
                if face.holds(at, radius_mm)
                else replace(strokes, arcs=face.within(strokes.arcs))
            )
        return shapes

    def reserve(self, placer: Placer) -> None:
        small = self.radii_mm < 12 * placer.gap_mm
        placer.avoid_discs(self.at[small], self.radii_mm[small] + 0.1)
        for at, radius_mm in zip(
            self.at[~small].tolist(), self.radii_mm[~small].tolist(), strict=True
        ):
            placer.avoid_band(at, radius_mm, 0.1)

    def name(self, face: Face, placer: Placer, index: int, *, insist: bool) -> list[Shape]:
        label, at = (
            Label(self.objects.labels[index], _NAME.scaled(face.size)),
            complex(self.at[index]),
        )
        radius_mm, rivals = float(self.radii_mm[index]) + 0.1, np.delete(self.at, index)
        placed = beside(label, placer, at, radius_mm, rivals, 60)
        return placed or (with_leader(label, placer, at, radius_mm) if insist else [])
