"""Numerals for the lines of any grid."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...drawing.lettering.text import Label
from ...geometry import Arcs, Floats
from ..face import Face, numbered_interval_deg


def parallel_interval_deg(face: Face, step_deg: float, pole: int, height_mm: float) -> float:
    """Every how many degrees a grid's parallels have room for a numeral."""
    mm_per_deg = min(
        float(face.mm_per_deg(0, 90 * pole)), np.radians(0.8 * face.projection.equator_radius)
    )
    least_deg = 2.6 * height_mm / mm_per_deg
    return numbered_interval_deg(step_deg, least_deg, (1, 2, 5, 10, 15, 20, 30, 45))


def on_parallel(face: Face, label: Label, lat_deg: float, lon_deg: Floats) -> Iterator[Label]:
    """Places for a numeral on its parallel, at each of the longitudes in turn."""
    places, ups = face.point(lon_deg, lat_deg), face.northward(lon_deg, lat_deg)
    for at, up in zip(places.tolist(), ups.tolist(), strict=True):
        if face.holds(at):
            yield replace(label, at=at, heading=-1j * up).upright()


def on_meridian(face: Face, label: Label, from_foot: Arcs) -> Iterator[Label]:
    """Places for a numeral across an arc, from its start inwards."""
    along_mm = label.style.height_mm * np.array([0.95, 1.25, 1.6, 2.1, 2.8, 3.6, 4.5])
    # Much further in, it would no longer be seen to belong to the end of its line.
    along_mm = along_mm[along_mm < min(from_foot.length[0], face.radius_mm / 9), None]
    places, headings = from_foot.at(along_mm)[:, 0], from_foot.heading_at(along_mm)[:, 0]
    for at, heading in zip(places.tolist(), headings.tolist(), strict=True):
        yield replace(label, at=at, heading=-1j * heading).upright()
