"""Constellations' names: each nearer to its own figure than to any other, or left out."""

import math
from collections.abc import Callable
from functools import cached_property, partial

import numpy as np
from numpy.typing import NDArray

from ...astronomy.stars.constellations import Constellation, Figures, constellation_at
from ...drawing.lettering.text import SMALLEST_MM, Label, TextStyle
from ...drawing.placing.placer import Placer
from ...drawing.placing.positions import with_leader
from ...drawing.shapes import Shape
from ...frozen import frozen
from ...geometry import Arcs, Boxes, Flags, Floats, Indices, Points
from ...geometry.arrays import distinct, floats, points
from ..face import Face
from .figures import legible

#: Those that a beginner starts from. They choose their places before any star's name.
LANDMARKS = ("Cru", "UMi", "Cas", "UMa", "Ori", "Cen", "Sco")
_SMALL_LANDMARKS = ("Cru", "UMi")
# These come next, and are never abbreviated.
_WELL_KNOWN = (
    *LANDMARKS,
    *"""Cyg Leo Lyr Gem Tau CMa And Per Peg Aql Boo Aur Sgr Car Vir Her
    Dra Cep Ari Cnc Lib Cap Aqr Psc""".split(),
)
NAME = TextStyle("constellation-name", SMALLEST_MM, tracking_em=0.03, small_caps=True)
_GRID_POINTS, _FINE_GRID_POINTS = 19, 45
_SAMPLE_MM, _MARGIN_MM = 0.7, 5.0
# A name must be this much nearer to its own figure for a reader to see it.
_LEAD_MM, _CORNER_MM = 0.4, 0.4
# Where a well-known name has no room upright, it may lean.
_TILTS = np.exp(1j * np.radians([20, -20, 40, -40, 60, -60, 75, -75, 90, -90]))


@frozen
class ConstellationNamer:
    face: Face
    figures: Figures
    #: Their lines as they are drawn.
    lines: Arcs
    epoch_year: float
    style: TextStyle = NAME

    def names(
        self,
        placer: Placer,
        wanted: Callable[[str], bool],
        *,
        insist: bool = False,
        figureless: bool = False,
    ) -> list[Shape]:
        """`wanted` picks them by abbreviation.

        With `figureless`, those whose figures are out of sight are named within their borders.
        """
        parts, outlines = self.figures.constellations, self._outlines
        areas = self._territories if figureless else {}
        labels: list[Shape] = []
        for index in sorted({*areas, *outlines}, key=lambda i: (_fame(parts[i]), i)):
            if parts[index].name and wanted(parts[index].abbreviation):
                own = outlines[index] if index in outlines else areas[index]
                labels += _Search(self, placer, index, own).name(insist=insist)
        return labels

    @cached_property
    def abbreviations(self) -> NDArray[np.str_]:
        return np.array([part.abbreviation for part in self.figures.constellations])

    @cached_property
    def hearts(self) -> Points:
        return self.face.projection.project(self.figures.hearts(self.epoch_year))

    @cached_property
    def samples(self) -> tuple[Points, Indices]:
        """Points along all the lines, and the figure of each."""
        pieces = self.lines.divided(self.lines.length / (_SAMPLE_MM * self.face.size))
        return np.append(pieces.start, self.lines.end), np.append(pieces.source, self.lines.source)

    @cached_property
    def _outlines(self) -> dict[int, Points]:
        spots, owner = self.samples
        alone = (i for i in self.figures.lone_stars if self.face.holds(self.hearts[i]))
        return {i: self.hearts[[i]] for i in alone} | {
            i: spots[owner == i] for i in distinct(owner)
        }

    @cached_property
    def _territories(self) -> dict[int, Points]:
        return _territories(self.face, self.figures, self.epoch_year)


class _Search:
    """For one name's place."""

    def __init__(self, namer: ConstellationNamer, placer: Placer, index: int, own: Points) -> None:
        self.namer, self.placer, self.own = namer, placer, own
        self.part, face = namer.figures.constellations[index], namer.face
        self.text = legible([self.part.name, *self.part.other_names])
        self.middle = complex(own.mean())
        self.heart = (
            complex(namer.hearts[index]) if face.holds(namer.hearts[index]) else self.middle
        )
        self.extent_mm = float(abs(own - self.middle).max())
        spots, owner = namer.samples
        reach_mm = 3.5 * _MARGIN_MM * face.size
        near = (spots.real > own.real.min() - reach_mm) & (spots.real < own.real.max() + reach_mm)
        near &= (spots.imag > own.imag.min() - reach_mm) & (spots.imag < own.imag.max() + reach_mm)
        # The two parts of Serpens are one figure.
        self.others = spots[near & (namer.abbreviations != self.part.abbreviation)[owner]]
        self.is_well_known = self.part.is_iau and self.part.abbreviation in _WELL_KNOWN
        self.is_small_landmark = self.is_well_known and self.part.abbreviation in _SMALL_LANDMARKS
        #: Then any place will do where a letter is nearest to its own figure, however narrowly.
        self.is_hemmed_in = False

    def name(self, *, insist: bool) -> list[Shape]:
        most_cost = math.inf if insist or self.is_well_known else 200 / self.part.rank**0.6
        label = self._best(self._grown_style(), most_cost, desperate=False)
        least = self.namer.style.scaled(self.namer.face.size)
        if not label and (insist or self.is_well_known):
            label = self._best(least, math.inf, desperate=True)
        if not label and self.is_small_landmark:
            self.is_hemmed_in = True
            label = self._best(least, math.inf, desperate=True)
        if label:
            return [self.placer.take(label)]
        # A landmark may be smaller than its name, and hemmed in. Then a leader joins the two.
        if not insist:
            return []
        label = Label(self.text, least)
        nearest = complex(self.own[abs(self.own - self.heart).argmin()])
        size = self.namer.face.size
        if self.extent_mm < least.height_mm:
            return with_leader(label, self.placer, self.middle, self.extent_mm + 0.4 * size)
        return with_leader(label, self.placer, nearest, 0.5 * size)

    def _grown_style(self) -> TextStyle:
        """Names grow with the sky towards the edge, to fill their constellations alike."""
        face = self.namer.face
        mm_per_deg = np.radians(face.projection.scale(face.projection.unproject(self.middle)))
        growth = np.clip((mm_per_deg / face.size / 0.7) ** 0.45, 1, 1.6 - 0.15 * self.part.rank)
        return self.namer.style.scaled(face.size * float(growth))

    def _best(self, style: TextStyle, most_cost: float, *, desperate: bool) -> Label | None:
        spots, costs = self._spots(desperate=desperate)
        headings = self.placer.heading(spots)
        if desperate:
            # A wheel's names must read upright as they cross the meridian.
            most = 2 if self.placer.radial and not self.is_hemmed_in else len(_TILTS)
            turns = np.append(1, _TILTS[:most])[:, None]
            costs = (costs + 60 * abs(np.angle(turns))).ravel()
            spots, headings = np.tile(spots, len(turns)), (headings * turns).ravel()
        best = None
        for text, cost in self._spellings().items():
            # The other costs only add to these, so most places are out of the running already.
            hopeful = cost + costs < most_cost
            label = Label(text, style, meaning=self.text)
            found = self.placer.cheapest(
                label,
                spots[hopeful],
                cost + costs[hopeful],
                headings=headings[hopeful],
                most_cost=most_cost,
                accept=partial(self._is_nearest, lines=len(label.boxes)),
            )
            most_cost, best = found or (most_cost, best)
        return best

    def _spellings(self) -> dict[str, float]:
        spellings = {self.text: 0.0, _folded(self.text): 0.0}
        in_latin = self.namer.face.words.names_in_latin("constellation")
        if self.part.is_iau and in_latin and not self.is_well_known:
            spellings.setdefault(self.part.abbreviation, 130 / self.part.rank**0.6)
        return spellings

    def _spots(self, *, desperate: bool) -> tuple[Points, Floats]:
        """Where its middle may be, and each one's cost. Borders bind all but the desperate."""
        size, count = self.namer.face.size, _FINE_GRID_POINTS if desperate else _GRID_POINTS
        margin_mm, outline = _MARGIN_MM * size, self.own[:: max(len(self.own) // 40, 1)]
        across, upward = (
            np.linspace(v.min() - margin_mm, v.max() + margin_mm, count)
            for v in (self.own.real, self.own.imag)
        )
        spots = points((across + 1j * upward[:, None]).ravel())
        spots = spots[self.namer.face.holds(spots)]
        at_home = self._within_borders(spots)
        spots, at_home = spots[at_home | desperate], at_home[at_home | desperate]
        own_mm, others_mm = _nearest_mm(spots, outline), _nearest_mm(spots, self.others[::3])
        from_heart = abs(spots - self.heart) / (self.extent_mm + margin_mm)
        # A name halfway between two figures makes the reader guess.
        doubt = np.maximum(own_mm / others_mm - 0.5, 0)
        costs = 45 * from_heart**2 + 4 * own_mm / size + 60 * doubt + 40 * ~at_home
        clear = (doubt < 0.6) | self.is_hemmed_in
        return spots[clear], floats(costs[clear])

    def _within_borders(self, spots: Points) -> Flags:
        if not self.part.is_iau or not len(spots):
            return np.ones(len(spots), dtype=bool)
        found = constellation_at(self.namer.face.projection.unproject(spots), self.namer.epoch_year)
        return np.asarray(found == self.part.abbreviation)

    def _is_nearest(self, boxes: Boxes, lines: int) -> Flags:
        """Both its nearest letter and its middle must be nearer to its own figure."""
        middles = boxes.centre.reshape(-1, lines).mean(axis=1)
        lead_mm = _LEAD_MM * self.namer.face.size
        # Letters do not reach their box's corners.
        inked = boxes.grown(-_CORNER_MM * self.namer.face.size)
        own_mm, others_mm = (
            shape.distances(spots).min(axis=0, initial=np.inf).reshape(-1, lines).min(axis=1)
            for shape, spots in ((inked, self.own), (boxes, self.others))
        )
        if self.is_hemmed_in:
            return np.asarray(own_mm < others_mm + lead_mm / 2)
        by_middle = _nearest_mm(middles, self.own) + lead_mm < _nearest_mm(middles, self.others)
        return np.asarray((own_mm < others_mm) & by_middle)


def _fame(part: Constellation) -> int:
    if part.is_iau and part.abbreviation in _WELL_KNOWN:
        return _WELL_KNOWN.index(part.abbreviation)
    return len(_WELL_KNOWN) + part.rank


def _nearest_mm(spots: Points, others: Points) -> Floats:
    # |s − o|² is |s|² − 2 s·o + |o|², so one product of matrices makes the whole large table.
    own = np.array([spots.real, spots.imag, np.ones(len(spots))])
    theirs = np.array([-2 * others.real, -2 * others.imag, abs(others) ** 2])
    squares = (theirs.T @ own).min(axis=0, initial=np.inf) + abs(spots) ** 2
    return floats(np.sqrt(np.maximum(squares, 0)) + 1e-9)


def _territories(face: Face, figures: Figures, epoch_year: float) -> dict[int, Points]:
    """Points spread over each constellation of which a fair piece is in sight."""
    steps = np.linspace(-face.radius_mm, face.radius_mm, 40)
    spots = points((steps + 1j * steps[:, None]).ravel())
    spots = spots[face.holds(spots)]
    directions = face.projection.unproject(spots)
    names = np.array([part.abbreviation if part.is_iau else "" for part in figures.constellations])
    # Of the two parts of Serpens, a point belongs to the nearer.
    found, which = np.unique(constellation_at(directions, epoch_year), return_inverse=True)
    own = (found[:, None] == names)[which]
    part = np.where(own, directions @ figures.hearts(epoch_year).T, -2).argmax(axis=1)
    part[~own.any(axis=1)] = len(names)
    fair = np.flatnonzero(np.bincount(part, minlength=len(names))[: len(names)] >= 8)
    return {index: spots[part == index] for index in fair.tolist()}


def _folded(name: str) -> str:
    """On two lines, as nearly equal as its words allow."""
    spaces = [at for at, letter in enumerate(name) if letter == " "]
    if not spaces:
        return name
    cut = min(spaces, key=lambda at: abs(2 * at + 1 - len(name)))
    return f"{name[:cut]}\n{name[cut + 1 :]}"
