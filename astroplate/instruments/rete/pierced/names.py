"""Room on the pierced rete for the stars' names."""

from dataclasses import replace

import numpy as np
import shapely

from ....drawing.placement import Placer
from ....drawing.text import SMALLEST_MM, Label, TextStyle
from ....geometry import Arcs, Points
from ....geometry.polygons import Region, disc, xy
from .frame import PiercedFrame
from .pointers import Pointer, PointerFinder

_NAME = TextStyle("name", SMALLEST_MM)
# The row of the ecliptic ring that lies between its ticks and its signs.
_ECLIPTIC_ROW_MM = 3.35
# From the ink to the cut edge, which chars.
_MARGIN_MM = 0.25
_TRIED, _BLADE_SHARE = 20, 0.56


class Engraver:
    """Finds a place for a name on a pointer, or on the frame beside a point."""

    def __init__(self, frame: PiercedFrame, placer: Placer, font_scale: float) -> None:
        self.frame, self.placer = frame, placer
        self.style = _NAME.scaled(frame.size * font_scale)
        row = frame.ecliptic.edge.inset(_ECLIPTIC_ROW_MM * frame.size).circle().arcs
        lines = Arcs.joined([frame.bars, row])
        lines = replace(lines, source=np.arange(len(lines)))
        self._places = lines.divided(lines.length / (0.6 * frame.size))
        self._on_ecliptic = self._places.source == len(frame.bars)

    def blade_length_mm(self, name: str) -> float:
        """How long a pointer must be to carry the name."""
        return Label(name, self.style).width_mm / _BLADE_SHARE

    def on_blade(self, name: str, pointer: Pointer) -> Label | None:
        label = Label(name, self.style)
        share = label.width_mm / pointer.length_mm
        if share > _BLADE_SHARE + 0.06:
            return None
        along = np.linspace(0, 1, len(pointer.spine))
        begin = 0.335 - share / 2
        ends = np.interp(begin + share * np.array([0.07, 0.5, 0.93]), along, pointer.spine)
        arc = Arcs.through(*ends)
        label = self._laid(label, arc.between(arc.length / 2, arc.length), 0).upright()
        label = _centred(label)
        fits = self._lies_on(pointer.region(self.frame.narrowest_mm), label)
        return label if fits and self.placer.free(label.boxes).all() else None

    def beside(self, name: str, at: complex, rivals: Points, *, insist: bool) -> Label | None:
        """Next to the point and nearer to it than to any rival, and among the signs if need be."""
        # Names along one bar must not run together.
        label, size = Label(name, self.style._replace(side_room_em=0.35)), self.frame.size
        near = abs(self._places.start - at) < label.width_mm / 2 + 6 * size
        places = self._places[near & (insist | ~self._on_ecliptic)]
        spans = places.at(label.width_mm * np.linspace(-0.5, 0.5, 7)[:, None])
        away_mm = abs(spans - at).min(axis=0)
        rival_mm = abs(spans[..., None] - rivals).min(axis=(0, 2), initial=np.inf)
        good = np.flatnonzero((away_mm < 5 * size) & (away_mm < rival_mm))
        order = good[np.argsort((away_mm + 0.3 * abs(places.start - at))[good], kind="stable")]
        for index in order[:: max(len(order) // _TRIED, 1)].tolist():
            laid = self._laid(label, places, index)
            # Along a ring the tops of the letters point outwards, as the signs' do.
            laid = _centred(laid.turned_over() if laid.curvature > 0 else laid)
            if self._lies_on(self.frame.region, laid) and self.placer.free(laid.boxes).all():
                return laid
        return None

    def on_tablet(
        self, name: str, at: complex, finder: PointerFinder, keep_clear: Region
    ) -> tuple[Label, Region] | None:
        """The last resort: a tablet for the name, added to the frame's edge near the point."""
        label, size = Label(name, self.style), self.frame.size
        away_mm = abs(finder.feet - at)
        near = np.flatnonzero(away_mm < label.width_mm / 2 + 6 * size)
        for index in near[np.argsort(away_mm[near], kind="stable")].tolist():
            foot, normal = finder.feet[index], finder.normals[index]
            root = disc(foot - normal * self.frame.narrowest_mm / 2, self.frame.narrowest_mm / 2)
            for lift_mm in (-0.5 * size, 0.8 * size, 1.8 * size):
                laid = replace(
                    label, at=complex(foot + normal * lift_mm), heading=complex(-1j * normal)
                ).upright()
                if self.placer.free(laid.boxes).all():
                    ink = shapely.multipoints(xy(laid.boxes.corners().ravel()))
                    tablet = (ink.buffer(0.55 * size) | root).convex_hull
                    if not keep_clear.intersects(tablet):
                        return laid, tablet
        return None

    @staticmethod
    def _laid(label: Label, arcs: Arcs, index: int) -> Label:
        return replace(
            label,
            at=complex(arcs.start[index]),
            heading=complex(arcs.heading[index]),
            curvature=float(arcs.curvature[index]),
        )

    def _lies_on(self, region: Region, label: Label) -> bool:
        corners = replace(label, style=self.style).boxes.grown(_MARGIN_MM).corners()
        return bool(shapely.covers(region, shapely.polygons(xy(corners.T))).all())


def _centred(label: Label) -> Label:
    """With the middle of its ink on its line, so that descenders take their share of the width."""
    line, start = label.lines[0]
    above_mm = (start + (line.low + line.high) / 2).imag * label.style.em_mm
    return label.moved(-1j * label.heading * above_mm)
