"""The pierced rete as it grows, star by star."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from itertools import islice, product

import numpy as np
import shapely

from ....drawing.text import Label
from ....geometry import Boxes, Points
from ....geometry.arrays import floats, points
from ....geometry.polygons import Region, disc, filleted, xy
from .frame import PiercedFrame
from .names import Engraver
from .pointers import Pointer, PointerFinder

MARK_MM = 0.45
_FILLET_MM = 0.9


class Outcome(Enum):
    NAMED = auto()
    NAMELESS = auto()
    LEFT_OFF = auto()


@dataclass
class Openwork:
    frame: PiercedFrame
    finder: PointerFinder
    engraver: Engraver
    pointers: list[Pointer] = field(default_factory=list)
    names: list[Label] = field(default_factory=list)
    tablets: list[Region] = field(default_factory=list)
    #: Where each star's name belongs: the foot of its pointer, or its mark.
    anchors: list[complex] = field(default_factory=list)

    def mark(self, name: str, at: complex, *, insist: bool, keep: bool) -> Outcome:
        """With `insist` the name may be shortened, and with `keep` the star stays without one."""
        self.engraver.placer.avoid_discs(at, MARK_MM * self.frame.size)
        labels = (
            self.engraver.beside(text, at, points(self.anchors), insist=True)
            for text in _spellings(name, insist=insist)
        )
        label = next((replace(label, meaning=name) for label in labels if label), None)
        if not (label or keep):
            return Outcome.LEFT_OFF
        self._keep(label, at)
        self.finder.avoid(points([at]), floats([2 * MARK_MM * self.frame.size]))
        return Outcome.NAMED if label else Outcome.NAMELESS

    def point(self, name: str, at: complex, others: Points, *, insist: bool, keep: bool) -> Outcome:
        """As `mark`, with a pointer that keeps clear of the `others`."""
        size, nameless = self.frame.size, None
        names = Boxes.joined([label.boxes for label in self.names])
        for text, gap_mm in product(_spellings(name, insist=insist), (1.6, 0.7)[: 1 + insist]):
            offers = self.finder.offers(
                at, others, gap_mm * size, self.engraver.blade_length_mm(text)
            )
            tried = list(islice(offers, 60 if insist else 20))
            nameless = nameless or next(iter(tried), None)
            # At a foot, another star's name would seem to be this one's.
            tried = [
                p for p in tried if names.distances(p.spine[:1]).min(initial=np.inf) > 2.6 * size
            ]
            for pointer, label in self._named(text, tried, insist=insist):
                if label:
                    self._grow(pointer, replace(label, meaning=name))
                    return Outcome.NAMED
        if keep and nameless:
            self._grow(nameless, None)
            return Outcome.NAMELESS
        return Outcome.LEFT_OFF

    def _named(
        self, text: str, pointers: Sequence[Pointer], *, insist: bool
    ) -> Iterator[tuple[Pointer, Label | None]]:
        """A name is best on its pointer, and worst among the signs."""
        yield from ((pointer, self.engraver.on_blade(text, pointer)) for pointer in pointers[:20])
        for anywhere in (False, True)[: 1 + insist]:
            for pointer in pointers[:: 1 if anywhere else 2]:
                yield (
                    pointer,
                    self.engraver.beside(
                        text, pointer.spine[0], points(self.anchors), insist=anywhere
                    ),
                )
        yield from ((pointer, self.engraver.on_blade(text, pointer)) for pointer in pointers[20:])

    def _grow(self, pointer: Pointer, label: Label | None) -> None:
        self.pointers.append(pointer)
        self.finder.take(pointer)
        self._keep(label, complex(pointer.spine[0]))

    def _keep(self, label: Label | None, anchor: complex) -> None:
        self.anchors.append(anchor)
        self.names += [self.engraver.placer.take(label)] if label else []

    def name_on_tablet(self, name: str, anchor: complex) -> bool:
        # A tablet may join a pointer's foot, but the blades stay free.
        blades = [
            shapely.buffer(
                shapely.points(xy(p.spine[12::2])),
                p.half_widths_mm[12::2] + 0.7 * self.frame.size,
                quad_segs=3,
            )
            for p in self.pointers
        ]
        keep_clear = shapely.union_all([spot for blade in blades for spot in blade])
        for text in _spellings(name, insist=True):
            if found := self.engraver.on_tablet(text, anchor, self.finder, keep_clear):
                self.names.append(self.engraver.placer.take(replace(found[0], meaning=name)))
                self.tablets.append(found[1])
                return True
        return False

    def region(self, marks: Points) -> Region:
        size = self.frame.size
        blades = [pointer.region(self.frame.narrowest_mm) for pointer in self.pointers]
        # A mark at the frame's edge, or just off it, gets a boss to stand on.
        ties = shapely.shortest_line(self.frame.region, shapely.points(xy(marks)))
        bosses = list(shapely.buffer(ties, 2 * MARK_MM * size))
        whole = shapely.union_all([self.frame.region, *blades, *bosses, *self.tablets])
        joints = [
            disc(p.spine[0], min(p.half_widths_mm[0] + 3.5 * _FILLET_MM * size, 0.7 * p.length_mm))
            for p in self.pointers
        ]
        joints += [boss.buffer(_FILLET_MM * size) for boss in bosses]
        joints += [tablet.buffer(2 * _FILLET_MM * size) for tablet in self.tablets]
        tips = [disc(p.spine[-1], min(1.5 * size, p.length_mm / 4)) for p in self.pointers]
        fill = filleted(whole, _FILLET_MM * size) & (
            shapely.union_all(joints) - shapely.union_all(tips)
        )
        # A fillet lies in one corner. What touches metal in two places would weld a pointer.
        patches = [p.buffer(0.03) for p in shapely.get_parts((fill - whole).buffer(-0.02))]
        welds = [
            p
            for p in patches
            if p.area > 0.3 and shapely.get_num_geometries(p.buffer(0.05) & whole) > 1
        ]
        whole |= fill - shapely.union_all(welds) if welds else fill
        body = max(shapely.get_parts(whole), key=shapely.area)
        openings = [ring for ring in body.interiors if shapely.Polygon(ring).area > size**2]
        return shapely.Polygon(body.exterior, openings)


def _spellings(name: str, *, insist: bool) -> list[str]:
    """Engravers have always shortened a name that did not fit."""
    short = [f"{name[:count].rstrip()}." for count in (10, 6, 4) if count < len(name) - 2]
    # A catalogue number cannot be shortened.
    return [name, *short] if insist and not any(c.isdigit() for c in name) else [name]
