"""Lettering as grooves one nozzle wide, with walls of at least as much between the letters."""

import math
import unicodedata
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np
import shapely
from manifold3d import CrossSection, JoinType

from ...drawing.lettering.outlines import label_polygons
from ...drawing.lettering.stroke_font.glyphs import (
    CAPITAL_HEIGHT,
    SMALL_HEIGHT,
    characters_of,
    lacking,
    strokes_of,
    width_of,
)
from ...drawing.lettering.stroke_font.lettering import on_page
from ...drawing.lettering.text import Label
from ...frozen import frozen
from ...geometry import Boxes, Floats, Points
from ...geometry.arrays import points
from ...geometry.polygons import rings_of, xy
from ...language.script import has_right_to_left
from ...options.machine import ARABIC_LEAST_SHARE, LETTER_NOZZLES

# Narrow letters leave the most room for walls.
_CONDENSED = 0.8
# Widths on the font's grid, and the least that each may become, in nozzles.
_GRID_WIDTHS, _LEAST_WIDTHS = (0, 6, 10, 16, 19, 24), (0, 1.4, 2.2, 2.7, 4.1, 4.6)
# An e has three grooves, one above another.
_SMALL_NOZZLES, _DESCENT_NOZZLES = 4.1, 2.05
_DESCENT = 7.0
# Signs, raised letters and outline fonts have finer details, and need this much more height.
_INTRICATE = 1.5
_ARABIC_SHARES = np.linspace(1, ARABIC_LEAST_SHARE, 4).tolist()
_BOLDER_NOZZLES = 0.3
# How far an edge may stray, and the slits that are closed so that no two vertices meet.
_BOW_NOZZLES, _SLIT_NOZZLES = 0.04, 0.06


class _Glyph(NamedTuple):
    #: With the groove on their left, about the middle of its width and of the numerals' height.
    rings: list[Points]
    width_mm: float
    low_mm: float
    high_mm: float


@frozen
class Inscription:
    """A label as it is sunk into a part."""

    label: Label
    nozzle_mm: float
    #: Each with its place in mm, before any turn or bend. There are none for an outline font.
    glyphs: list[tuple[_Glyph, complex]]
    #: The lower left and upper right corners of its grooves, in the same frame.
    low: complex
    high: complex

    def moved(self, offset: complex) -> "Inscription":
        return replace(self, label=self.label.moved(offset))

    def outline(self, margin_mm: float) -> Points:
        """The corners of its room."""
        low, high = self.low - (1 + 1j) * margin_mm, self.high + (1 + 1j) * margin_mm
        across = np.linspace(low.real, high.real, self._pieces + 1)
        return on_page(
            self.label, np.append(across + 1j * low.imag, across[::-1] + 1j * high.imag)
        )[0]

    def boxes(self) -> Boxes:
        """What lines stop short of."""
        side_mm = self.label.style.side_room_em * self.label.style.em_mm
        size, count = self.high - self.low + 2 * side_mm, self._pieces
        middles = (
            self.low - side_mm + (np.arange(count) + 0.5) * size.real / count + 0.5j * size.imag
        )
        return Boxes.of(*on_page(self.label, middles), size.real / count, size.imag)

    def rings(self) -> list[Floats]:
        if not self.glyphs:
            return _bold_outlines(self.label, self.nozzle_mm)
        places = on_page(self.label, points([spot for _, spot in self.glyphs]))
        mirrored = self.label.mirrored
        return [
            xy(at + heading * (ring[::-1].conj() if mirrored else ring))
            for (glyph, _), at, heading in zip(self.glyphs, *places, strict=True)
            for ring in glyph.rings
        ]

    @property
    def _pieces(self) -> int:
        """So many straight ones follow its curve."""
        bow_mm = abs(self.label.curvature) * (self.high - self.low).real ** 2 / 8
        return int(math.sqrt(bow_mm / (_BOW_NOZZLES * self.nozzle_mm))) + 1


def inscriptions(label: Label, nozzle_mm: float) -> list[Inscription]:
    """The ways to set it, the best first."""
    if has_right_to_left(label.text):
        return _arabic(label, nozzle_mm)
    outlined = bool(lacking(label.text))
    intricate = outlined or any(map(_is_intricate, label.text))
    least_mm = LETTER_NOZZLES * nozzle_mm * (_INTRICATE if intricate else 1)
    label = replace(
        label, style=label.style._replace(height_mm=max(label.style.height_mm, least_mm))
    )
    if outlined:
        return [_outlined(label, nozzle_mm)]
    # Capitals stay open best, but are wider.
    capitals = label.text.upper()
    in_capitals = label.style.small_caps and not lacking(capitals)
    texts = dict.fromkeys([capitals, label.text] if in_capitals else [label.text])
    return [found for text in texts if (found := _set(label, text, nozzle_mm))]


def _arabic(label: Label, nozzle_mm: float) -> list[Inscription]:
    """Its letters are half as tall again as numerals, so they may shrink to stay on their scale."""
    first_mm = max(label.style.height_mm, LETTER_NOZZLES * nozzle_mm)
    heights_mm = [first_mm * share for share in _ARABIC_SHARES]
    return [
        _outlined(replace(label, style=label.style._replace(height_mm=height_mm)), nozzle_mm)
        for height_mm in heights_mm
    ]


def _is_intricate(character: str) -> bool:
    reduced = unicodedata.decomposition(character).startswith(("<su", "<fraction"))
    return reduced or (unicodedata.category(character) == "So" and character not in "°☩")


def _set(label: Label, text: str, nozzle_mm: float) -> Inscription | None:
    """None if it is blank, or bent so tightly that its letters would meet."""
    height_mm = round(label.style.height_mm, 6)
    rows = [
        [_glyph(character, height_mm, nozzle_mm) for character in characters_of(line)]
        for line in text.split("\n")
    ]
    inked = [glyph for row in rows for glyph in row if glyph.rings]
    if not inked:
        return None
    low_mm, high_mm = min(g.low_mm for g in inked), max(g.high_mm for g in inked)
    wall_mm = max(1.02 * nozzle_mm, height_mm / 7)
    pitch_mm = high_mm - low_mm + wall_mm
    top_mm = pitch_mm * (len(rows) - 1) / 2
    # On the inside of a bend, letters lean together.
    squeeze = abs(label.curvature) * (top_mm + max(high_mm, -low_mm))
    if squeeze > 0.5:
        return None
    glyphs, half_mm = list[tuple[_Glyph, complex]](), 0.0
    for number, row in enumerate(rows):
        steps_mm = np.array([glyph.width_mm + wall_mm for glyph in row]) / (1 - squeeze)
        spots = np.cumsum(steps_mm) - (steps_mm + steps_mm.sum()) / 2
        spots = spots + 1j * (top_mm - number * pitch_mm)
        glyphs += zip(row, spots.tolist(), strict=True)
        half_mm = max(half_mm, (steps_mm.sum() - wall_mm) / 2)
    low, high = complex(-half_mm, low_mm - top_mm), complex(half_mm, high_mm + top_mm)
    return Inscription(label, nozzle_mm, glyphs, low, high)


@lru_cache(maxsize=2048)
def _glyph(character: str, height_mm: float, nozzle_mm: float) -> _Glyph:
    strokes = strokes_of(character, sturdy=True)
    if not strokes:
        return _Glyph([], height_mm / 5, 0, 0)
    # The height is that of the groove's outer edges.
    unit_mm, width = (height_mm - nozzle_mm) / CAPITAL_HEIGHT, width_of(strokes)
    least_mm = nozzle_mm * float(np.interp(width, _GRID_WIDTHS, _LEAST_WIDTHS))
    width_mm = max(width * unit_mm * (1 if _is_intricate(character) else _CONDENSED), least_mm)
    grid, heights_mm = _heights(character, unit_mm, nozzle_mm)
    lines = [
        shapely.linestrings(
            (stroke.real / max(width, 1e-9) - 0.5) * width_mm,
            np.interp(stroke.imag, grid, heights_mm) - unit_mm * CAPITAL_HEIGHT / 2,
        )
        for stroke in strokes
    ]
    slit_mm = _SLIT_NOZZLES * nozzle_mm
    swollen = shapely.multilinestrings(lines).buffer(nozzle_mm / 2 + slit_mm, quad_segs=2)
    groove = swollen.buffer(-slit_mm, join_style="mitre").simplify(_BOW_NOZZLES * nozzle_mm)
    _, low_mm, _, high_mm = groove.bounds
    rings = [points(ring @ [1, 1j]) for ring in rings_of(groove)]
    return _Glyph(rings, width_mm + nozzle_mm, low_mm, high_mm)


def _heights(character: str, unit_mm: float, nozzle_mm: float) -> tuple[Floats, Floats]:
    """Heights on the grid, and what they become: small letters grow until they stay open."""
    grid = np.array([-3 * _DESCENT, 0, SMALL_HEIGHT, CAPITAL_HEIGHT, 3 * CAPITAL_HEIGHT])
    heights_mm = grid * unit_mm
    heights_mm[0] = min(heights_mm[0], -3 * _DESCENT_NOZZLES * nozzle_mm)
    if unicodedata.category(character) == "Ll" and character not in "ij":
        growth_mm = max(_SMALL_NOZZLES * nozzle_mm - heights_mm[2], 0)
        # Accents rise with their letter, and ascenders stay level with the capitals.
        heights_mm[2 : None if unicodedata.decomposition(character) else 3] += growth_mm
    return grid, heights_mm


def _outlined(label: Label, nozzle_mm: float) -> Inscription:
    bare = Label(label.text, label.style).without_side_room()
    corners = bare.boxes.corners()
    # A mitred corner reaches twice as far as a side.
    margin = 2 * _BOLDER_NOZZLES * nozzle_mm * (1 + 1j)
    low = complex(corners.real.min(), corners.imag.min()) - margin
    return Inscription(
        label, nozzle_mm, [], low, complex(corners.real.max(), corners.imag.max()) + margin
    )


def _bold_outlines(label: Label, nozzle_mm: float) -> list[Floats]:
    ink = CrossSection.non_zero([xy(one) for glyph in label_polygons(label) for one in glyph])
    slit_mm = _SLIT_NOZZLES * nozzle_mm
    bold = ink.offset(_BOLDER_NOZZLES * nozzle_mm + slit_mm, JoinType.Round, 2.0, 8)
    closed = bold.offset(-slit_mm, JoinType.Miter)
    return list(closed.simplify(_BOW_NOZZLES * nozzle_mm / 4).to_polygons())
