"""Labels: lettering with a size and a place, straight or along a circle."""

import cmath
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from importlib.util import find_spec
from itertools import pairwise
from typing import NamedTuple

from ...frozen import frozen
from ...geometry import Boxes
from ...geometry.arrays import points
from ...language.script import (
    RIGHT_MARK,
    cached_by_language,
    has_right_to_left,
    runs_leftwards,
    without_marks,
)
from ...lazy import imported
from ..move import Move
from .fonts import NUMERAL_HEIGHT_EM, Glyph, Lettering, advance_em, shape

#: Smaller numerals than this do not survive a home printer.
SMALLEST_MM = 1.6
#: How far lines and dots stay from lettering of that size.
LETTERING_GAP_MM = 0.3
#: Beyond a drawing's usual diameter, lettering grows by this power of it.
LETTERING_GROWTH = 0.6
_LINE_PITCH_EM = 1.1
_BETWEEN_LINES_EM = 0.12
_FIRST_IDEOGRAPHIC = "\u3000"
_STRAIGHT_BOW = 0.025


class TextStyle(NamedTuple):
    role: str
    #: Of numerals, and near enough of capitals.
    height_mm: float
    italic: bool = False
    tracking_em: float = 0.0
    small_caps: bool = False
    #: More room at both ends, for lettering that stands in a gap of its own line.
    side_room_em: float = 0.0

    def scaled(self, factor: float) -> "TextStyle":
        return self._replace(height_mm=self.height_mm * factor)

    def shaped(self, line: str) -> Lettering:
        return shape(line, self.italic, self.tracking_em, self.small_caps)

    def advance_mm(self, word: str) -> float:
        plain = not (self.tracking_em or self.small_caps)
        return (advance_em(word, self.italic) if plain else self.shaped(word).advance) * self.em_mm

    def ink_height_mm(self, line: str) -> float:
        shaped = self.shaped(line)
        return (shaped.high - shaped.low).imag * self.em_mm

    @property
    def em_mm(self) -> float:
        return self.height_mm / NUMERAL_HEIGHT_EM


@frozen
class Label:
    """Centred lettering. `at` is its middle, halfway up the numerals."""

    #: A line break starts a new line.
    text: str
    style: TextStyle
    at: complex = 0j
    #: The unit vector along which it reads.
    heading: complex = 1 + 0j
    #: Of the circle that it follows, positive if that bends towards the tops of the letters.
    curvature: float = 0.0
    #: What it says, where the lettering is only a way to show that, such as an abbreviation.
    meaning: str = ""
    #: For printing on the underside of a film.
    mirrored: bool = False

    @property
    def words(self) -> str:
        return without_marks(self.meaning or self.text.replace("\n", " "))

    def moved(self, offset: complex) -> "Label":
        return replace(self, at=self.at + offset)

    def placed(self, move: Move) -> "Label":
        heading = (-self.heading.conjugate() if move.mirror else self.heading) * move.factor
        at = (-self.at.conjugate() if move.mirror else self.at) * move.factor + move.offset
        scale, mirrored = move.scale, self.mirrored != move.mirror
        style, curvature = self.style.scaled(scale), self.curvature / scale
        return Label(self.text, style, at, heading / scale, curvature, self.meaning, mirrored)

    def turned_over(self) -> "Label":
        return replace(self, heading=-self.heading, curvature=-self.curvature)

    def upright(self) -> "Label":
        """Turned over if it stood on its head."""
        return self.turned_over() if self.heading.real < -1e-9 else self

    @cached_property
    def lines(self) -> list[tuple[Lettering, complex]]:
        """Each line, and the start of its baseline in em from `at` before any turn or bend."""
        texts = self.text.split("\n")
        # Small capitals have no descenders to keep apart.
        pitch_em = _LINE_PITCH_EM * (0.8 if self.style.small_caps else 1)
        shaped = [self.style.shaped(text) for text in texts]
        if len(shaped) > 1 and not self.text.isascii():
            pitch_em = max(pitch_em, least_pitch_em(shaped))
        top = ((len(texts) - 1) * pitch_em - NUMERAL_HEIGHT_EM) / 2
        if len(shaped) == 1 and has_right_to_left(self.text) and self.text[0] != RIGHT_MARK:
            # Arabic hangs far below its line. Outside a paragraph, its ink is centred instead.
            top = -(shaped[0].low + shaped[0].high).imag / 2
        return [
            (line, complex(-(line.low + line.high).real / 2, top - row * pitch_em))
            for row, line in enumerate(shaped)
        ]

    @property
    def width_mm(self) -> float:
        return max((line.high - line.low).real for line, _ in self.lines) * self.style.em_mm

    @property
    def is_bent(self) -> bool:
        """Whether it strays visibly from a straight line."""
        return (
            bool(self.curvature)
            and abs(self.curvature) * self.width_mm**2 / 8 > _STRAIGHT_BOW * self.style.height_mm
        )

    def on_page(self, spot_em: complex) -> tuple[complex, complex]:
        """Where a point of the lettering lands, and the direction of reading there."""
        spot, to_top = spot_em * self.style.em_mm, -1j if self.mirrored else 1j
        turn = spot.real * self.curvature
        if abs(turn) < 1e-7:
            return self.at + self.heading * (spot.real + to_top * spot.imag), self.heading
        heading = self.heading * cmath.exp(to_top * turn)
        run = (heading - self.heading) / (to_top * self.curvature)
        return self.at + run + to_top * heading * spot.imag, heading

    def glyphs(self) -> Iterator[tuple[Glyph, complex, complex, complex]]:
        """Each glyph with its origin on the page, and the page vectors of its font's x and y."""
        em_mm, to_top = self.style.em_mm, -1j if self.mirrored else 1j
        for line, start in self.lines:
            for glyph, origin, scale, low, high in line.glyphs:
                middle = (low + high) / 2
                centre, heading = self.on_page(start + middle)
                step, offset = heading * em_mm, origin - middle
                x_axis = step * scale / glyph.units_per_em
                at = centre + step * (offset.real + to_top * offset.imag)
                yield glyph, at, x_axis, x_axis * to_top

    @cached_property
    def boxes(self) -> Boxes:
        """The room its ink takes: a box for each line, or along a circle for each letter."""
        own = _boxes_at_origin(self.text, self.style, self.curvature, self.mirrored)
        centres = self.at + self.heading * own.centre
        return Boxes(centres, self.heading * own.axis, own.half_width, own.half_height)

    def without_side_room(self) -> "Label":
        """Its boxes then hold the ink alone."""
        return replace(self, style=self.style._replace(side_room_em=0))

    def _measured(self) -> Boxes:
        spans = []
        for line, start in self.lines:
            edges = [
                line.low.real - self.style.side_room_em,
                line.high.real + self.style.side_room_em,
            ]
            if self.is_bent:
                edges[1:1] = sorted(glyph.low.real for glyph in line.glyphs)[1:]
            spans += [
                (start + complex(left, line.low.imag), start + complex(right, line.high.imag))
                for left, right in pairwise(edges)
            ]
        centres, headings = zip(*(self.on_page((lo + hi) / 2) for lo, hi in spans), strict=True)
        halves = points([(high - low) * self.style.em_mm / 2 for low, high in spans])
        return Boxes(points(centres), points(headings), halves.real, halves.imag)

    @cached_property
    def bounds(self) -> Boxes:
        """The one level box around all of it."""
        corners = self.boxes.corners()
        low = complex(corners.real.min(), corners.imag.min())
        high = complex(corners.real.max(), corners.imag.max())
        return Boxes.of((low + high) / 2, 1, (high - low).real, (high - low).imag)


@cached_by_language
def _boxes_at_origin(text: str, style: TextStyle, curvature: float, mirrored: bool) -> Boxes:
    """A label is tried in many places before it is put in one."""
    return Label(text, style, curvature=curvature, mirrored=mirrored)._measured()


def least_pitch_em(lines: Sequence[Lettering]) -> float:
    """At which no line's ink reaches the next one's. Arabic needs more than most scripts."""
    depths = (below.high.imag - above.low.imag for above, below in pairwise(lines))
    return max(depths, default=0) + _BETWEEN_LINES_EM


def flush_right(label: Label, at: complex) -> Label:
    """A level label that ends at a point."""
    return label.moved(at - label.at - label.width_mm / 2)


def flush_left(label: Label, at: complex) -> Label:
    """A level label that begins at a point."""
    line, start = label.lines[0]
    return replace(label, at=at + (max(-line.low.real, 0) - start.real) * label.style.em_mm)


def wrapped(text: str, style: TextStyle, width_mm: float) -> str:
    """The text with line breaks where its script allows, so that it fits where its words do."""
    lines, used_mm = [""], 0.0
    space_mm = style.advance_mm(" ")
    for piece in _unbreakable(text):
        word = piece.removesuffix(" ")
        word_mm = style.advance_mm(word)
        if lines[-1] and used_mm + word_mm > width_mm:
            lines.append("")
            used_mm = 0.0
        lines[-1] += piece
        used_mm += word_mm + (space_mm if word != piece else 0)
    # A later line may begin with a Latin word, and must still run as the first does.
    mark = RIGHT_MARK if runs_leftwards(text) else ""
    return "\n".join(mark + line.removesuffix(" ") for line in lines)


def _unbreakable(text: str) -> Iterable[str]:
    """Each with any space after it. Chinese and Japanese have none, and rules of their own."""
    if max(text, default="") >= _FIRST_IDEOGRAPHIC and find_spec("uniseg"):
        return list(imported("uniseg.linebreak").line_break_units(text))
    return [f"{word} " for word in text.split(" ")]
