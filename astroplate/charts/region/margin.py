"""The band around a region's edge, for its numerals and the marks of north and east."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...drawing.lettering.text import Label, TextStyle
from ...drawing.model import Frame
from ...drawing.placing.placer import Placer
from ...drawing.shapes import Shape, Strokes
from ...geometry import Arcs
from ...geometry.arrays import points
from ...sky_layers.face import Face
from ...sky_layers.grids.equatorial import GRID_NUMERAL

ROUND_MM, FRAMED_MM = 7.2, 4.4
_LETTER = TextStyle("caption", 2.0)
_ARROW_MM = points([0.5 - 0.85j, 2.5, 0.5 + 0.85j, 0.5 - 0.85j])
_LETTER_OUT_MM, _WIDEST_LETTER_MM = 4.4, 3.5


class Margin:
    def __init__(self, face: Face, *, with_arrows: bool = False) -> None:
        self.face, self._width_mm = face, ROUND_MM * face.size
        if face.frame and not with_arrows:
            self._width_mm = FRAMED_MM * face.size
        self.placer = Placer(face.radius_mm + 2 * self._width_mm, 0.3 * face.size, grain_mm=1)
        if face.frame:
            self.placer.frame = self.extent
        else:
            self.placer.radius_mm = face.radius_mm + self._width_mm
            self.placer.avoid_discs(0, face.radius_mm + 0.3 * face.size)

    @property
    def extent(self) -> Frame:
        return (self.face.frame or Frame.of_disc(self.face.radius_mm)).grown(self._width_mm)

    def edge(self) -> Strokes:
        if (frame := self.face.frame) is None:
            return Strokes(Arcs.rings(0, self.face.radius_mm), "border")
        sides = Arcs.chained([Arcs.polyline(frame.corners[[0, 1, 2, 3, 0]])])
        return Strokes(sides, "border", closed=True)

    def outward(self, on_edge: complex) -> complex:
        if (frame := self.face.frame) is None:
            return on_edge / abs(on_edge)
        if abs(on_edge.real) / frame.width > abs(on_edge.imag) / frame.height:
            return complex(np.sign(on_edge.real))
        return 1j * float(np.sign(on_edge.imag))

    def edge_towards(self, bearing: complex) -> complex:
        if (frame := self.face.frame) is None:
            return bearing * self.face.radius_mm
        return bearing / max(abs(bearing.real) / frame.right, abs(bearing.imag) / frame.top)

    def arrow(self, bearing: complex, point: str) -> list[Shape]:
        """On the line from the centre towards "north" or "east"."""
        foot, size = self.edge_towards(bearing), self.face.size
        # Where the line meets a frame aslant, the arrow's barbs need more room to clear it.
        slant = bearing / self.outward(foot)
        foot += bearing * 0.85 * size * abs(slant.imag) / slant.real
        corners = foot + bearing * size * _ARROW_MM
        self.placer.avoid_discs(foot + 1.3 * size * bearing, 1.2 * size)
        letter = Label(self.face.words.say(point), _LETTER.scaled(size))
        tip = foot + 2.5 * size * bearing
        at = tip + (_LETTER_OUT_MM - 2.5) * size * self.outward(foot)
        if letter.width_mm > _WIDEST_LETTER_MM * size:
            # A whole word lies along the edge, or it would run into the arrow.
            letter = replace(letter, heading=-1j * self.outward(foot)).upright()
        head = Strokes(Arcs.chained([Arcs.polyline(corners)]), "mark", [{"id": point}], filled=True)
        return [head, self.placer.take(letter.moved(at))]

    def numerals(self, arcs: Arcs, texts: Sequence[str]) -> list[Shape]:
        """Each line's value just outside the edge, wherever it meets it."""
        style, places = GRID_NUMERAL.scaled(self.face.size), []
        arcs = arcs[~arcs.is_closed]
        ends = np.append(arcs.start, arcs.end)
        on_edge = ~self.face.holds(ends, 1e-6)
        sources = np.tile(arcs.source, 2)[on_edge].tolist()
        for source, end in zip(sources, ends[on_edge].tolist(), strict=True):
            outward = self.outward(end)
            label = Label(texts[source], style, heading=-1j * outward).upright()
            out_mm = (2.2 if self.face.frame else 2.5) * self.face.size
            places.append([label.moved(end + outward * out_mm)])
        return list(self.placer.each(places))
