"""Graduation: the one builder of ticks and numerals for every ring and scale."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from ..frozen import frozen
from ..geometry import Arcs, Flags, Floats, Points
from ..geometry.arrays import floats, points
from ..language.script import has_right_to_left
from .lettering.text import Label, TextStyle
from .shapes import Facts, Strokes

#: From values of a scale to their points on its reading edge, and the unit vectors of their ticks.
Track: TypeAlias = Callable[[Floats], tuple[Points, Points]]
#: From a value up to, but without, another.
Span: TypeAlias = tuple[float, float]

FULL_CIRCLE_DEG = (0.0, 360.0)
# Closer ticks than this run together in print.
_CLOSEST_TICKS_MM = 0.6
_TALLEST_EM, _MOST_GROWTH = 1.02, 1.45


class Division(NamedTuple):
    """One rank of ticks."""

    interval: float
    length_mm: float
    role: str = "minor-tick"


@frozen
class Ring:
    """A circle whose values are read along rays from the origin, which need not be its centre."""

    radius_mm: float
    #: Any point in the direction of each value.
    bearing: Callable[[Floats], Points]
    centre: complex = 0j

    def inset(self, by_mm: float) -> "Ring":
        return replace(self, radius_mm=self.radius_mm - by_mm)

    def at(self, values: ArrayLike) -> Points:
        ray = self.bearing(floats(values))
        ray = ray / abs(ray)
        centre = self.centre * ray.conj()
        return points(ray * (centre.real + np.sqrt(self.radius_mm**2 - centre.imag**2)))

    def outward(self, values: Floats) -> tuple[Points, Points]:
        feet = self.at(values)
        return feet, feet / abs(feet)

    def inward(self, values: Floats) -> tuple[Points, Points]:
        feet = self.at(values)
        return feet, -feet / abs(feet)

    def circle(self, role: str = "ring") -> Strokes:
        return Strokes(Arcs.rings(self.centre, self.radius_mm), role)

    def dividers(self, values: Floats, to: "Ring", about: Sequence[Facts]) -> Strokes:
        """Lines across the band between two rings."""
        return Strokes(Arcs.segments(self.at(values), to.at(values)), "major-tick", about)

    def label(
        self, text: str, style: TextStyle, at: complex, meaning: str = "", tallest_mm: float = 0
    ) -> Label:
        """Lettering that follows the ring at one of its points, with its top outwards."""
        heading = -1j * (at - self.centre) / self.radius_mm
        if has_right_to_left(text):
            # A ring's rows are as tall as Latin letters need.
            tallest_mm = tallest_mm or _TALLEST_EM * style.em_mm
            style = style.scaled(min(tallest_mm / style.ink_height_mm(text), 1))
        return Label(text, style, at, heading, -1 / self.radius_mm, meaning)

    def labels(self, values: ArrayLike, texts: Iterable[str], style: TextStyle) -> list[Label]:
        places = zip(texts, self.at(values).tolist(), strict=True)
        return [self.label(text, style, at) for text, at in places if text]

    def field_names(
        self, borders: Floats, spellings: Sequence[Sequence[str]], style: TextStyle
    ) -> list[Label]:
        """A name between each two borders, all in the first spelling that fits every field."""
        room_mm = abs(np.diff(self.at(borders))) - 0.8 * style.height_mm
        for names in spellings:
            if all(
                Label(n, style).width_mm <= room for n, room in zip(names, room_mm, strict=True)
            ):
                return self.labels((borders[:-1] + borders[1:]) / 2, names, style)
        return []

    def tall_names(
        self,
        borders: Floats,
        names: Sequence[str],
        style: TextStyle,
        tallest_mm: float,
        share: float,
    ) -> list[Label]:
        """Arabic names, all as large as that height and that share of each field allow.

        There are none in other scripts, or if they would be smaller than the style.
        """
        if not has_right_to_left(names[0]):
            return []
        room_mm = share * abs(np.diff(self.at(borders)))
        growth = min(
            min(tallest_mm / style.ink_height_mm(name), room / Label(name, style).width_mm)
            for name, room in zip(names, room_mm.tolist(), strict=True)
        )
        if growth < 1:
            return []
        style, middles = (
            style.scaled(min(growth, _MOST_GROWTH)),
            self.at((borders[:-1] + borders[1:]) / 2),
        )
        return [
            self.label(name, style, at, tallest_mm=tallest_mm)
            for name, at in zip(names, middles.tolist(), strict=True)
        ]


def counter_clockwise(angle_deg: Floats) -> Points:
    """The bearing of a protractor, with 0 at the right."""
    return points(np.exp(1j * np.radians(angle_deg)))


def marks(interval: float, start: float, stop: float) -> Floats:
    """The multiples of the interval from `start` up to, but without, `stop`."""
    first, last = np.ceil(start / interval - 1e-9), np.ceil(stop / interval - 1e-9)
    return np.round(np.arange(first, last) * interval, 9) + 0.0


def is_multiple(values: Floats, interval: float) -> Flags:
    return np.asarray(abs(values / interval - np.round(values / interval)) < 1e-7)


def ticks(
    track: Track, span: Span, divisions: Sequence[Division], fact: str | Callable[[float], Facts]
) -> list[Strokes]:
    """Ticks from the coarsest division down. A finer one is left out wherever it would be crowded.

    A division of length 0 only keeps its places free, for lines that are drawn otherwise.
    """
    result: list[Strokes] = []
    for rank, division in enumerate(divisions):
        values = marks(division.interval, *span)
        if rank and len(values) > 1:
            # All or none between two coarser ticks, or they could not be counted.
            group = np.floor(values / divisions[rank - 1].interval + 1e-9)
            crowded = abs(np.diff(track(values)[0])) < _CLOSEST_TICKS_MM
            values = values[(group[:, None] != group[:-1][crowded]).all(axis=1)]
        for coarser in divisions[:rank]:
            values = values[~is_multiple(values, coarser.interval)]
        if division.length_mm:
            about = [{fact: v} if isinstance(fact, str) else fact(v) for v in values.tolist()]
            result.append(
                Strokes(
                    Arcs.of(*track(values), 0, division.length_mm),
                    division.role,
                    about,
                    rooted=True,
                )
            )
    return result


def degree_divisions(size: float, coarsest: Division | None = None) -> list[Division]:
    """Tens, fives and ones, as on every scale of the instrument."""
    usual = [
        Division(10, 2.0 * size, "major-tick"),
        Division(5, 1.7 * size),
        Division(1, 1.1 * size),
    ]
    return [coarsest, *usual] if coarsest else usual


def roomy_marks(track: Track, span: Span, intervals: Sequence[float], room_mm: float) -> Floats:
    """The marks of the first interval at which all are `room_mm` apart. There may be none."""
    for interval in intervals:
        values = marks(interval, *span)
        if abs(np.diff(track(values)[0])).min(initial=np.inf) >= room_mm:
            return values
    return floats([])
