"""Graduation: the one builder of ticks for every ring and scale."""

from collections.abc import Callable, Sequence
from typing import NamedTuple, TypeAlias

import numpy as np

from ..geometry import Arcs, Flags, Floats, Points
from .shapes import Strokes

#: From values of a scale to their points on its reading edge, and the unit vectors of their ticks.
Track: TypeAlias = Callable[[Floats], tuple[Points, Points]]

# Closer ticks than this run together in print.
_CLOSEST_TICKS_MM = 0.6


class Division(NamedTuple):
    """One rank of ticks."""

    interval: float
    length_mm: float
    role: str = "minor-tick"


def ring_track(
    radius_mm: float, bearing: Callable[[Floats], Points], outward: bool = True
) -> Track:
    """A scale around the origin. `bearing` gives any point in the direction of each value."""

    def track(values: Floats) -> tuple[Points, Points]:
        radial = bearing(values)
        radial = radial / abs(radial)
        return radial * radius_mm, radial if outward else -radial

    return track


def marks(interval: float, start: float, stop: float) -> Floats:
    """The multiples of the interval from `start` up to, but without, `stop`."""
    first, last = np.ceil(start / interval - 1e-9), np.ceil(stop / interval - 1e-9)
    return np.round(np.arange(first, last) * interval, 9) + 0.0


def is_multiple(values: Floats, interval: float) -> Flags:
    return np.asarray(abs(values / interval - np.round(values / interval)) < 1e-7)


def closest_mm(track: Track, values: Floats) -> float:
    """The smallest gap between neighbouring values."""
    return float(abs(np.diff(track(values)[0])).min(initial=np.inf))


def ticks(
    track: Track, span: tuple[float, float], divisions: Sequence[Division], fact: str
) -> list[Strokes]:
    """Ticks from the coarsest division down to the finest for which there is room."""
    result: list[Strokes] = []
    for rank, division in enumerate(divisions):
        values = marks(division.interval, *span)
        if rank and closest_mm(track, values) < _CLOSEST_TICKS_MM:
            break
        for coarser in divisions[:rank]:
            values = values[~is_multiple(values, coarser.interval)]
        feet, headings = track(values)
        arcs = Arcs.of(feet, headings, 0, division.length_mm)
        result.append(Strokes(arcs, division.role, [{fact: value} for value in values.tolist()]))
    return result


def roomy_interval(
    track: Track, span: tuple[float, float], choices: Sequence[float], room_mm: float
) -> float:
    """The first of the intervals whose marks are `room_mm` apart, or else the last."""
    for interval in choices:
        if closest_mm(track, marks(interval, *span)) >= room_mm:
            return interval
    return choices[-1]
