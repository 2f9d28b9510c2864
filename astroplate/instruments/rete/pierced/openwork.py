"""The pierced rete as it grows, star by star."""

from dataclasses import dataclass, field, replace
from enum import Enum, auto
from itertools import islice, product
from typing import NamedTuple

import numpy as np
import shapely

from ....drawing.lettering.text import Label
from ....geometry import Boxes, Points
from ....geometry.arrays import points
from ....geometry.polygons import Region, vertices, xy
from .frame import FILLET_MM, OPEN_GAP_MM, PiercedFrame
from .names import Engraver, Nameplate, Neighbours, Site
from .pointers import Pointer, PointerFinder
from .skeleton import Member

MARK_MM = 0.45
#: A shorter one would be lost to a pass of sandpaper, so the star gets a mark.
LEAST_POINTER_MM = 1.2
# A star in a corner too tight for a pointer gets a mark on a boss, up to this far out.
_LONGEST_BOSS_MM = 3.0
# Of a pointer, above its plinth.
_LEAST_STANDING_MM = 2.2
_SHORTEST_LETTERS, _MOST_TERSE_LETTERS = 4, 8


class Outcome(Enum):
    NAMED = auto()
    NAMELESS = auto()
    LEFT_OFF = auto()


class Star(NamedTuple):
    name: str
    at: complex
    #: Whether it is worth a shortened name, an arch, or some of the ecliptic's edge.
    insist: bool
    #: Whether it stays even without a name.
    keep: bool


class _Stand(NamedTuple):
    """One way to show a star: by a pointer, or else by a mark."""

    pointer: Pointer | None
    region: Region
    #: Where its name belongs.
    anchor: complex


@dataclass
class Openwork:
    frame: PiercedFrame
    finder: PointerFinder
    engraver: Engraver
    #: Whether any name may be shortened, because the letters must be large.
    terse: bool
    names: list[Label] = field(default_factory=list)
    #: All that the stars have added to the frame, and of that, the plinths and the pointers.
    parts: list[Region] = field(default_factory=list)
    plinths: list[Region] = field(default_factory=list)
    pointers: list[Pointer] = field(default_factory=list)
    _anchors: list[complex] = field(default_factory=list)

    def add(self, star: Star, waiting: Points) -> Outcome:
        """Show the star, and leave room for those that are waiting."""
        plain_frame, stands = self.frame, self._stands(star, waiting)
        if self._name(star, stands, waiting):
            return Outcome.NAMED
        if not stands and star.insist and (arch := self._arch(star, waiting)):
            self._use(plain_frame.with_member(arch))
            stands = self._stands(star, waiting)
            if self._name(star, stands, waiting):
                return Outcome.NAMED
        if star.keep and stands:
            self._keep(star, max(stands, key=lambda s: self._is_clear_of_names(s.anchor)), None)
            return Outcome.NAMELESS
        if self.frame is not plain_frame:
            self._use(plain_frame)
        return Outcome.LEFT_OFF

    def can_bear(self, part: Region, *coming: Region) -> bool:
        """Whether a part that stands on the frame keeps clear of all else."""
        return not self._welds(part, *coming) and not self.frame.free_edge.is_touched_by(part)

    def _use(self, frame: PiercedFrame) -> None:
        self.frame = frame
        self.finder.survey(frame)
        self.engraver.survey(frame)

    def _name(self, star: Star, stands: list[_Stand], waiting: Points) -> bool:
        """Keep the first stand that has room for the name."""
        awaited = self.frame.nearest(waiting[abs(waiting - star.at) < 3 * self._reach_mm])
        # At a foot, another star's name would seem to be this one's.
        plain = [stand for stand in stands if self._is_clear_of_names(stand.anchor)]
        # A star that waits on the frame can go nowhere else.
        rooted = awaited[np.isin(awaited, waiting)]
        plain.sort(key=lambda s: abs(rooted - s.anchor).min(initial=np.inf) < self._reach_mm / 2)
        # Chosen stars stay even without a name, and one that ran past their feet would pass for it.
        spared = [awaited, awaited[:0]] if star.keep and len(awaited) else [awaited[:0]]
        for feet, (text, worst), stand in product(spared, self._attempts(star), plain[::2]):
            neighbours = self._neighbours(stand, awaited)
            for plate in self.engraver.offers(text, stand.anchor, neighbours, worst):
                spares = plate.label.boxes.distances(feet).min(initial=np.inf) > self._apart_mm
                if spares and self._suits(plate, star, stand, waiting):
                    self._keep(star, stand, plate)
                    return True
        return False

    def _attempts(self, star: Star) -> list[tuple[str, Site]]:
        """Each spelling, with the worst site that it may take."""
        texts = _spellings(star.name, terse=self.terse)
        if not star.insist:
            return [(text, Site.RING_PLINTH) for text in (texts if self.terse else texts[:1])]
        # A name loses a few letters sooner than a bar its line.
        known = [text for text in texts if text == texts[0] or len(text) > _SHORTEST_LETTERS + 1]
        return [*product(known, [Site.AMONG_SIGNS]), *product(texts, [Site.SWELLING])]

    @property
    def _reach_mm(self) -> float:
        return self.frame.skeleton.reach_mm

    @property
    def _apart_mm(self) -> float:
        """Nearer than this, a name seems to belong to a foot."""
        return 3 * self.frame.skeleton.size

    def _stands(self, star: Star, waiting: Points) -> list[_Stand]:
        size, nearest = self.frame.skeleton.size, self.frame.nearest(points([star.at]))[0]
        away_mm = abs(nearest - star.at)
        if away_mm > LEAST_POINTER_MM * size:
            offers = self.finder.offers(star.at, waiting, insist=star.insist)
            pointers = list(islice(offers, 12 if star.insist else 3))
            if pointers or away_mm > _LONGEST_BOSS_MM * size or not star.insist:
                return [_Stand(pointer, pointer.region(), pointer.foot) for pointer in pointers]
        tie = shapely.multipoints(xy(points([nearest, star.at]))).convex_hull
        boss = tie.buffer(1.7 * MARK_MM * size)
        on_name = self._name_distance_mm(star.at) < (MARK_MM + 0.1) * size
        edge = self.frame.free_edge
        hides_sun = not edge.can_spare(boss) if star.insist else edge.is_touched_by(boss)
        if on_name or hides_sun or self._welds(boss):
            return []
        return [_Stand(None, boss, star.at)]

    def _arch(self, star: Star, waiting: Points) -> Member | None:
        """What brings the frame to a star that no pointer can reach."""
        feet = self.finder.feet[~self.finder.on_ecliptic]
        for arch in self.frame.arches(star.at, feet):
            region = arch.regions()[0]
            if self._is_clear(region, waiting) and not self.frame.free_edge.is_touched_by(region):
                return arch
        return None

    def _neighbours(self, stand: _Stand, awaited: Points) -> Neighbours:
        name_mm = self._name_distance_mm(stand.anchor) - 0.5 * self.frame.skeleton.size
        return Neighbours(points(self._anchors), awaited, name_mm)

    def _suits(self, plate: Nameplate, star: Star, stand: _Stand, waiting: Points) -> bool:
        """A name keeps off its star, and a plinth leaves the pointers standing free."""
        size = self.frame.skeleton.size
        if plate.label.boxes.distances(points([star.at])).min() < (MARK_MM + 0.1) * size:
            return False
        if plate.plinth is None:
            return True
        standing_mm = plate.plinth.distance(shapely.Point(star.at.real, star.at.imag))
        is_buried = stand.pointer is not None and standing_mm < _LEAST_STANDING_MM * size
        return (
            not is_buried
            and self._is_clear(plate.plinth, waiting)
            and not self._welds(plate.plinth, *([] if stand.pointer else [stand.region]))
        )

    def _welds(self, part: Region, *coming: Region) -> bool:
        """Whether it comes near to anything but what it stands on, and so makes a frail bridge."""
        around = part.buffer(2.1 * FILLET_MM * self.frame.skeleton.size, quad_segs=4)
        near = [other for other in (*self.parts, *coming) if around.intersects(other)]
        frame = shapely.clip_by_rect(self.frame.region, *around.buffer(1).bounds).buffer(0)
        return bool(shapely.get_num_geometries(shapely.union_all([frame, *near]) & around) > 1)

    def _is_clear(self, region: Region, waiting: Points) -> bool:
        """Of the pointers, and of the stars that have none yet."""
        gap_mm = OPEN_GAP_MM * self.frame.skeleton.size
        spots = shapely.points(xy(np.append(self.finder.taken, waiting)))
        room_mm = gap_mm + np.append(self.finder.taken_mm, np.zeros(len(waiting)))
        shapely.prepare(region)
        return not shapely.dwithin(region, spots, room_mm).any()

    def _name_distance_mm(self, at: complex) -> float:
        boxes = Boxes.joined([label.boxes for label in self.names])
        return float(boxes.distances(points([at])).min(initial=np.inf))

    def _is_clear_of_names(self, anchor: complex) -> bool:
        return self._name_distance_mm(anchor) > self._apart_mm

    def _keep(self, star: Star, stand: _Stand, plate: Nameplate | None) -> None:
        size, pointer, region = self.frame.skeleton.size, stand.pointer, stand.region
        if plate:
            self.names.append(self.engraver.placer.take(replace(plate.label, meaning=star.name)))
        if plate and plate.plinth:
            self.parts.append(plate.plinth)
            self.plinths.append(plate.plinth)
            self.finder.avoid(vertices(plate.plinth)[::3], 0)
            if pointer:
                pointer = self.finder.raised(pointer, plate.plinth)
                region = pointer.region()
        if pointer:
            self.pointers.append(pointer)
            self.finder.avoid(pointer.spine[::4], pointer.half_widths_mm[::4])
        else:
            self.finder.avoid(points([star.at]), MARK_MM * size)
            self.engraver.placer.avoid_discs(star.at, MARK_MM * size)
        self.frame.free_edge.cover(region)
        self.parts.append(region)
        self._anchors.append(stand.anchor)


def _spellings(name: str, *, terse: bool) -> list[str]:
    """Engravers have always shortened a name that did not fit."""
    # A catalogue number cannot be shortened. Nor can an Arabic name: "the lion's heart" is no lion.
    if any(c.isdigit() for c in name) or name.lower() == name.upper():
        return [name]
    counts = [count for count in (10, 6, _SHORTEST_LETTERS) if count < len(name) - 1]
    short = [_shortened(name, count) for count in counts]
    return [text for text in (name, *short) if not terse or len(text) <= _MOST_TERSE_LETTERS]


def _shortened(name: str, letters: int) -> str:
    """Something of the second word stays, or Deneb Algedi would pass for Deneb."""
    first, *others = name.split()
    if others and letters <= len(first) + 1:
        last, kept = others[-1], max(letters - 2, 3)
        # A full stop takes the place of one letter.
        if len(last) > kept + 1:
            last = f"{last[:kept]}."
        return f"{first[0]}. {last}"
    return f"{name[:letters].rstrip()}."
