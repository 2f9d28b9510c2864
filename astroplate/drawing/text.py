"""Labels: lettering with a size and a place, straight or along a circle."""

import cmath
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from ..geometry import Boxes
from .fonts import NUMERAL_HEIGHT_EM, Glyph, Lettering, shape

#: Smaller numerals than this do not survive a home printer.
SMALLEST_MM = 1.6
#: How far lines and dots stay from lettering of that size.
LETTERING_GAP_MM = 0.3
_LINE_PITCH_EM = 1.1


class TextStyle(NamedTuple):
    role: str
    #: Of numerals, and near enough of capitals.
    height_mm: float
    italic: bool = False
    tracking_em: float = 0.0
    small_caps: bool = False

    def scaled(self, factor: float) -> "TextStyle":
        return self._replace(height_mm=self.height_mm * factor)

    @property
    def em_mm(self) -> float:
        return self.height_mm / NUMERAL_HEIGHT_EM


@dataclass(frozen=True)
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

    @property
    def words(self) -> str:
        return self.meaning or self.text.replace("\n", " ")

    def moved(self, offset: complex) -> "Label":
        return replace(self, at=self.at + offset)

    def upright(self) -> "Label":
        """Turned over if it stood on its head."""
        if self.heading.real < -1e-9:
            return replace(self, heading=-self.heading, curvature=-self.curvature)
        return self

    @cached_property
    def lines(self) -> list[tuple[Lettering, complex]]:
        """Each line, and the start of its baseline in em from `at` before any turn or bend."""
        texts = self.text.split("\n")
        # Small capitals have no descenders to keep apart.
        pitch_em = _LINE_PITCH_EM * (0.8 if self.style.small_caps else 1)
        top = ((len(texts) - 1) * pitch_em - NUMERAL_HEIGHT_EM) / 2
        style = self.style
        shaped = [shape(text, style.italic, style.tracking_em, style.small_caps) for text in texts]
        return [
            (line, complex(-(line.low + line.high).real / 2, top - row * pitch_em))
            for row, line in enumerate(shaped)
        ]

    @property
    def width_mm(self) -> float:
        return max((line.high - line.low).real for line, _ in self.lines) * self.style.em_mm

    def on_page(self, spot_em: complex) -> tuple[complex, complex]:
        """Where a point of the lettering lands, and the direction of reading there."""
        along, above = spot_em.real * self.style.em_mm, spot_em.imag * self.style.em_mm
        turn = along * self.curvature
        heading = self.heading * cmath.exp(1j * turn)
        bent = abs(turn) > 1e-7
        run = (heading - self.heading) / (1j * self.curvature) if bent else heading * along
        return self.at + run + 1j * heading * above, heading

    def glyphs(self) -> Iterator[tuple[Glyph, complex, complex]]:
        """Each glyph with its origin on the page, and the page vector of one font unit along x."""
        em_mm = self.style.em_mm
        for line, start in self.lines:
            for glyph, origin, scale, low, high in line.glyphs:
                middle = (low + high) / 2
                centre, heading = self.on_page(start + middle)
                step = heading * em_mm
                yield glyph, centre + (origin - middle) * step, step * scale / glyph.units_per_em

    @cached_property
    def boxes(self) -> Boxes:
        """The room its ink takes: a box for each line, or along a circle for each letter."""
        spans = []
        for line, start in self.lines:
            edges = [line.low.real, line.high.real]
            if self.curvature:
                edges[1:1] = sorted(glyph.low.real for glyph in line.glyphs)[1:]
            spans += [
                (start + complex(left, line.low.imag), start + complex(right, line.high.imag))
                for left, right in pairwise(edges)
            ]
        centres, headings = zip(*(self.on_page((lo + hi) / 2) for lo, hi in spans), strict=True)
        sizes = [(high - low) * self.style.em_mm for low, high in spans]
        return Boxes.of(centres, headings, [s.real for s in sizes], [s.imag for s in sizes])

    @cached_property
    def bounds(self) -> Boxes:
        """The one level box around all of it."""
        corners = self.boxes.corners()
        low = complex(corners.real.min(), corners.imag.min())
        high = complex(corners.real.max(), corners.imag.max())
        return Boxes.of((low + high) / 2, 1, (high - low).real, (high - low).imag)


def on_ring(text: str, style: TextStyle, at: complex, meaning: str = "") -> Label:
    """Lettering that follows the circle about the origin through `at`, its top outwards."""
    return Label(text, style, at, -1j * at / abs(at), -1 / abs(at), meaning)


def wrapped(text: str, style: TextStyle, width_mm: float) -> str:
    """The text with line breaks at spaces, so that it fits the width where its words do."""
    lines: list[str] = []
    for word in text.split(" "):
        if lines and Label(f"{lines[-1]} {word}", style).width_mm <= width_mm:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return "\n".join(lines)
