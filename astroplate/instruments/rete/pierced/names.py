"""Room on the pierced rete for the stars' names."""

from collections.abc import Iterator
from dataclasses import replace
from enum import IntEnum
from typing import NamedTuple

import numpy as np
import shapely

from ....drawing.lettering.text import SMALLEST_MM, Label, TextStyle
from ....drawing.placing.placer import Placer
from ....geometry import Arcs, Indices, Points
from ....geometry.polygons import Region, holds, xy
from ....options.machine import ARABIC_LEAST_SHARE
from .frame import PiercedFrame

# The row of the ecliptic ring that lies between its ticks and its signs.
_ECLIPTIC_ROW_MM = 3.35
# From the ink to the cut edge, which chars.
_MARGIN_MM = 0.25
# Its letters are small beside its tall strokes.
ARABIC_GROWTH = 1.15
# A name begins this near to its own star's foot, and another's foot is further by the second.
_BESIDE_MM, _PLAINLY_MM = 4.2, 1.5
_TRIED, _MOST_BEND_RAD = 8, 1.5


class Site(IntEnum):
    """Where a name stands, and how many mm further from its star that counts as."""

    BAR = 0
    #: On a plinth along the inside of the ecliptic ring.
    RING_PLINTH = 3
    AMONG_SIGNS = 7
    #: On a plinth that swells a member or the hub.
    SWELLING = 8


_ON_PLINTH = (Site.RING_PLINTH, Site.SWELLING)


class Letters(NamedTuple):
    """The size of the names, and the room about them."""

    height_mm: float
    #: What a name that is too tall for a bar may shrink to.
    least_mm: float
    margin_mm: float = _MARGIN_MM
    #: Names along one bar must not run together.
    side_room_em: float = 0.35

    @staticmethod
    def arabic(usual_mm: float, machines_mm: float) -> "Letters":
        """A printer's are outlines made bolder, and its words are parted by wide spaces."""
        least_mm = max(usual_mm, ARABIC_LEAST_SHARE * machines_mm)
        return Letters(
            ARABIC_GROWTH * least_mm, least_mm, max(_MARGIN_MM, 0.29 * machines_mm), 0.55
        )


class Nameplate(NamedTuple):
    label: Label
    #: What is added to the frame to carry it, if anything.
    plinth: Region | None


class Neighbours(NamedTuple):
    """What a name could be confused with."""

    #: The feet and marks of the other stars, and those likely to come.
    rivals: Points
    awaited: Points
    #: From the star's own foot to the nearest other name.
    name_mm: float


class Engraver:
    """Finds a place for a name beside a point: on a bar, or on a plinth along the frame's edge."""

    def __init__(self, frame: PiercedFrame, placer: Placer, letters: Letters) -> None:
        self._letters = letters
        self.placer, self.style = placer, TextStyle("name", letters.height_mm)
        self.survey(frame)

    def survey(self, frame: PiercedFrame) -> None:
        """Find the lines that a name may follow."""
        self.frame, skeleton = frame, frame.skeleton
        edge, room_mm = skeleton.ecliptic.edge, skeleton.name_room_mm
        row_mm = (
            _ECLIPTIC_ROW_MM * skeleton.size
            + (skeleton.letter_mm - SMALLEST_MM * skeleton.size) / 2
        )
        rails = [
            (edge.inset(row_mm).circle().arcs, Site.AMONG_SIGNS),
            (Arcs.rings(edge.centre, skeleton.inner_mm - room_mm / 2 - 0.05), Site.RING_PLINTH),
            (Arcs.rings(0, skeleton.hub_mm + room_mm / 2 - 0.5), Site.SWELLING),
        ]
        for member in frame.members:
            if member.width_mm > room_mm - 1e-6:
                rails.append((member.arcs, Site.BAR))
            # A plinth is flush with one side of a thin member, or stands out from a bar.
            spare_mm = (room_mm - member.width_mm) / 2
            aside_mm = spare_mm if spare_mm > 1e-6 else (member.width_mm + room_mm) / 2 - 0.3
            rails += [(_beside(member.arcs, side * aside_mm), Site.SWELLING) for side in (1, -1)]
        lines = Arcs.joined([arcs for arcs, _ in rails])
        lines = replace(lines, source=np.arange(len(lines)))
        self._places = lines.divided(lines.length / (0.7 * skeleton.size))
        sites = np.repeat([site for _, site in rails], [len(arcs) for arcs, _ in rails])
        self._sites = sites[self._places.source]

    def offers(
        self, name: str, at: complex, neighbours: Neighbours, worst: Site
    ) -> Iterator[Nameplate]:
        """Next to the point, and plainly nearer to it than to any rival. The best come first."""
        label = Label(name, self._style_for(name)._replace(side_room_em=self._letters.side_room_em))
        places, sites = self._places_by_merit(label.width_mm, at, neighbours, worst)
        for row in range(min(len(places), _TRIED if worst <= Site.RING_PLINTH else 5 * _TRIED)):
            laid = _laid(label, places, row)
            if not self.placer.free(laid.boxes).all():
                continue
            if sites[row] in _ON_PLINTH:
                if plinth := self._plinth(places[row : row + 1], label):
                    yield Nameplate(laid, plinth)
            elif holds(
                self.frame.region, laid.boxes.grown(self._letters.margin_mm).corners()
            ).all():
                yield Nameplate(laid, None)

    def _style_for(self, name: str) -> TextStyle:
        """An Arabic name that is too tall for a bar is made smaller, if it may be."""
        room_mm = self.frame.skeleton.name_room_mm - 2.6 * self._letters.margin_mm
        share = room_mm / (self.style.ink_height_mm(name) or 1)
        return self.style.scaled(min(max(share, self._letters.least_mm / self.style.height_mm), 1))

    def _places_by_merit(
        self, width_mm: float, at: complex, neighbours: Neighbours, worst: Site
    ) -> tuple[Arcs, Indices]:
        """Judged by the name's middle line alone, which is quick."""
        skeleton, region = self.frame.skeleton, self.frame.region
        size, across_mm = skeleton.size, self._across_ring_mm(at)
        beside_mm = _BESIDE_MM * skeleton.letter_mm / SMALLEST_MM
        near = abs(self._places.start - at) < width_mm / 2 + beside_mm + across_mm
        near &= (abs(self._places.curvature) * width_mm < _MOST_BEND_RAD) & (self._sites <= worst)
        places, sites = self._places[near], self._sites[near]
        lines = places.at(width_mm * np.linspace(-0.5, 0.5, 9)[:, None])
        nearest = lines[abs(lines - at).argmin(axis=0), np.arange(len(places))]
        away_mm = abs(nearest - at)
        rival_mm, awaited_mm = (
            abs(lines[..., None] - spots).min(axis=(0, 2), initial=np.inf)
            for spots in (neighbours.rivals, neighbours.awaited)
        )
        is_beside = away_mm < beside_mm + np.where(sites == Site.RING_PLINTH, across_mm, 0)
        is_plain = away_mm < np.minimum(rival_mm - _PLAINLY_MM * size, neighbours.name_mm)
        # No opening lies under a name, or between it and its star's foot.
        is_borne = holds(region, np.vstack([lines, at + 0.6 * (nearest - at)])).all(axis=0)
        is_borne |= np.isin(sites, _ON_PLINTH)
        # The rule's hub would hide it, or the limb be in its way.
        in_field = (abs(lines) > skeleton.hub_mm - size) & (abs(lines) < skeleton.ring_mm + 0.1)
        rows = np.flatnonzero(is_beside & is_plain & is_borne & in_field.all(axis=0))
        clear_mm = self.placer.taken.distances(lines[:, rows].ravel()).min(axis=1, initial=np.inf)
        rows = rows[(clear_mm.reshape(len(lines), -1) > 0.3 * skeleton.letter_mm).all(axis=0)]
        costs_mm = size * sites + away_mm + 0.35 * abs(places.start - at)
        costs_mm += 1.5 * np.clip(1.2 * beside_mm - awaited_mm, 0, None)
        rows = rows[np.argsort(costs_mm[rows], kind="stable")]
        return places[rows], sites[rows]

    def _across_ring_mm(self, at: complex) -> float:
        """A ring with no row for names has them on its inner edge, this much further off."""
        skeleton, edge = self.frame.skeleton, self.frame.skeleton.ecliptic.edge
        across_mm = abs(at - edge.centre) - skeleton.inner_mm
        ring_mm = edge.radius_mm - skeleton.inner_mm
        is_crossed = 0 < across_mm < ring_mm + skeleton.size and ring_mm < 4.5 * skeleton.letter_mm
        return across_mm if is_crossed else 0

    def _plinth(self, place: Arcs, label: Label) -> Region | None:
        """It must lie along the frame for its whole length."""
        skeleton, width_mm = self.frame.skeleton, label.width_mm
        # Arabic rises and falls further than the room that is kept for a name.
        tall_mm = label.style.ink_height_mm(label.text) + 2 * self._letters.margin_mm
        # A printed name must also step away from the groove along the ring.
        tall_mm += 2 * (self._letters.margin_mm - _MARGIN_MM)
        half_mm = max(skeleton.name_room_mm, skeleton.narrowest_mm, tall_mm) / 2 + 0.1
        if tall_mm > skeleton.name_room_mm:
            width_mm += half_mm
        line = place.at((width_mm - 0.3 * half_mm) * np.linspace(-0.5, 0.5, 25)[:, None]).ravel()
        if not shapely.dwithin(self.frame.region, shapely.points(xy(line[::6])), half_mm).all():
            return None
        plinth = shapely.LineString(xy(line)).buffer(half_mm, quad_segs=10)
        return None if self.frame.free_edge.is_touched_by(plinth) else plinth


def _beside(arcs: Arcs, left_mm: float) -> Arcs:
    shrink = np.maximum(1 - arcs.curvature * left_mm, 0.05)
    start = arcs.start + 1j * arcs.heading * left_mm
    return Arcs.of(start, arcs.heading, arcs.curvature / shrink, arcs.length * shrink)


def _laid(label: Label, places: Arcs, row: int) -> Label:
    """With the middle of its ink on the line, so that descenders take their share of the width."""
    at, heading = complex(places.start[row]), complex(places.heading[row])
    laid = replace(label, at=at, heading=heading, curvature=float(places.curvature[row])).upright()
    # Along a ring about the pole, the tops of the letters point outwards, as the signs' do.
    if laid.curvature > 0 and (1j * laid.heading / at).real < -0.8 * abs(1 / at):
        laid = laid.turned_over()
    line, start = laid.lines[0]
    above_mm = (start + (line.low + line.high) / 2).imag * laid.style.em_mm
    return laid.moved(-1j * laid.heading * above_mm)
