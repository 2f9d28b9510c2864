"""Text shaped into glyphs, with their true outlines and sizes."""

import importlib.util
import unicodedata
from collections.abc import Iterator
from functools import cache
from itertools import chain, groupby
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

import uharfbuzz as hb

from ...language.script import (
    cached_by_language,
    direction_levels,
    has_right_to_left,
    lettering_language,
    without_marks,
)
from ...lazy import Lazy, imported, once

if TYPE_CHECKING:
    from .ornaments import Outline

#: The height of Cardo's numerals. Lettering is sized by it.
NUMERAL_HEIGHT_EM = 1379 / 2048
# They would touch, and a flag would seem to begin with a dash.
_BETWEEN_HYPHENS_EM = 0.09
_SMALL_CAPITAL = 0.76
#: The families in order of preference: (name, package, upright file, italic file).
FAMILIES = (
    ("Cardo", "fontpkg_cardo", "Cardo-Regular.ttf", "Cardo-Italic.ttf"),
    ("EB Garamond", "fontpkg_eb_garamond", "EBGaramond[wght].ttf", "EBGaramond-Italic[wght].ttf"),
    ("Amiri", "fontpkg_amiri", "Amiri-Regular.ttf", "Amiri-Italic.ttf"),
)
_CJK_PACKAGES = {"zh": "pylopdf_fonts_zh_cn", "ja": "pylopdf_fonts_jp"}
_ORNAMENTS: Lazy[Any] = Lazy("drawing.lettering.ornaments:ornament_font")
# They ask for a sign's plain or coloured form, and take no room.
_VARIATION_SELECTORS = "\ufe0e\ufe0f"


class Glyph(NamedTuple):
    font: Any
    glyph_id: int
    units_per_em: int

    def outline(self) -> "Outline":
        moves: Outline = []
        self.font.draw_glyph(self.glyph_id, _recorder(), moves)
        return moves


class SetGlyph(NamedTuple):
    """A glyph in its place on a line. Lengths are in em."""

    glyph: Glyph
    origin: complex
    #: Less than 1 for a small capital.
    scale: float
    #: The lower left and upper right corners of its ink.
    low: complex
    high: complex


class Lettering(NamedTuple):
    """One shaped line of text. Lengths are in em, from the start of the baseline."""

    text: str
    glyphs: tuple[SetGlyph, ...]
    advance: float
    low: complex
    high: complex


@cached_by_language
def shape(text: str, italic: bool, tracking_em: float, small_caps: bool) -> Lettering:
    glyphs, pen = [], 0.0
    for run, font, right_to_left in _runs(text, italic):
        letters = _capitals(run) if small_caps else run
        buffer = _shaped(letters, font, right_to_left, ligatures=not tracking_em)
        units_per_em = font.face.upem
        for info, position in zip(buffer.glyph_infos, buffer.glyph_positions, strict=True):
            scale = _SMALL_CAPITAL if small_caps and run[info.cluster].islower() else 1.0
            em = units_per_em / scale
            origin = pen + complex(position.x_offset, position.y_offset) / em
            left, top, width, height = _extents(font, info.codepoint)
            if width:
                low, high = complex(left, top + height) / em, complex(left + width, top) / em
                glyph = Glyph(font, info.codepoint, units_per_em)
                glyphs.append(SetGlyph(glyph, origin, scale, origin + low, origin + high))
            # Spacing would break joined scripts apart, and marks from their letters.
            spaced = position.x_advance and not right_to_left
            pen += position.x_advance / em + (tracking_em if spaced else 0)
            if run.startswith("--", info.cluster):
                pen += _BETWEEN_HYPHENS_EM
    corners = [corner for glyph in glyphs for corner in (glyph.low, glyph.high)] or [0j]
    xs, ys = [c.real for c in corners], [c.imag for c in corners]
    return Lettering(text, tuple(glyphs), pen, complex(min(xs), min(ys)), complex(max(xs), max(ys)))


def _capitals(text: str) -> str:
    """One for each letter. ß has its own, and Turkish keeps the dot."""
    special = {"ß": "ẞ", "i": "İ" if lettering_language.get() == "tr" else "I"}
    return "".join(special.get(c) or c.upper()[0] for c in text)


@cached_by_language
def advance_em(text: str, italic: bool) -> float:
    """The length of plain text: far quicker than `shape`, which also places each glyph."""
    return sum(
        sum(
            position.x_advance
            for position in _shaped(run, font, rtl, ligatures=True).glyph_positions
        )
        / font.face.upem
        for run, font, rtl in _runs(text, italic)
    )


def _shaped(run: str, font: Any, right_to_left: bool, *, ligatures: bool) -> Any:
    buffer = hb.Buffer()
    buffer.add_str(run)
    buffer.guess_segment_properties()
    buffer.direction = "rtl" if right_to_left else "ltr"
    # Left to itself the shaper takes the machine's locale, and the output would vary.
    buffer.language = "und"
    hb.shape(font, buffer, {"liga": ligatures})
    return buffer


def visual_order(text: str) -> str:
    """Its characters as they stand from left to right."""
    return "".join(run[::-1] if backwards else run for run, _, backwards in _runs(text, False))


def missing_characters(text: str) -> set[str]:
    """Those that no font has. They are drawn as empty boxes."""
    seen = (c for c in text if unicodedata.category(c) != "Cf" and c not in _VARIATION_SELECTORS)
    return {c for c in seen if not _font_for(c, False, "en")}


def is_foreign(text: str) -> bool:
    """Whether the fonts lack it, or it is in ideographs and the language is not."""
    is_wide = any(unicodedata.east_asian_width(character) == "W" for character in text)
    return bool(missing_characters(text)) or (
        is_wide and lettering_language.get() not in _CJK_PACKAGES
    )


def _runs(text: str, italic: bool) -> list[tuple[str, Any, bool]]:
    """Pieces of one font and one direction, from left to right."""
    if text and text.isascii() and text.isprintable():
        # The first family has all of these.
        return [(text, _font(0, italic), False)]
    fonts: list[Any] = []
    language = lettering_language.get()
    for character in text:
        follows = fonts and unicodedata.category(character) in ("Mn", "Cf")
        if follows and fonts[-1].get_nominal_glyph(ord(character)):
            fonts.append(fonts[-1])
        else:
            fonts.append(_font_for(character, italic, language) or _font(0, italic))
    levels = direction_levels(text)
    runs = [
        ("".join(character for character, _, _ in group), font, level)
        for (font, level), group in groupby(zip(text, fonts, levels, strict=True), lambda c: c[1:])
    ]
    for depth in range(max(levels, default=0), 0, -1):
        runs = _reversed_from(depth, runs)
    # Only now may the marks go: they keep apart what would else be turned round as one.
    return [
        (seen, font, level % 2 == 1) for run, font, level in runs if (seen := without_marks(run))
    ]


def _reversed_from(depth: int, runs: list[tuple[str, Any, int]]) -> list[tuple[str, Any, int]]:
    blocks = [(deep, list(block)) for deep, block in groupby(runs, lambda run: run[2] >= depth)]
    return [run for deep, block in blocks for run in (block[::-1] if deep else block)]


@cache
def _extents(font: Any, glyph_id: int) -> tuple[int, ...]:
    return tuple(font.get_glyph_extents(glyph_id))


@cache
def _font_for(character: str, italic: bool, language: str) -> Any:
    # Arabic has no italics: a slanted one only looks wrong.
    italic = italic and not has_right_to_left(character)
    families = (
        _font(n, slanted)
        for n in range(len(FAMILIES))
        for slanted in dict.fromkeys((italic, False))
    )
    ideographic = (
        font
        for code in sorted(_CJK_PACKAGES, key=lambda code: code != language)
        if (font := _cjk_font(code))
    )
    wide = unicodedata.east_asian_width(character) in ("W", "F")
    fonts = (
        chain(ideographic, families, _ornaments())
        if wide and language in _CJK_PACKAGES
        else chain(families, _ornaments(), ideographic)
    )
    return next((font for font in fonts if font.get_nominal_glyph(ord(character))), None)


def _ornaments() -> Iterator[Any]:
    yield _ORNAMENTS.load()()


@once
def _cjk_font(code: str) -> Any:
    """None without the extra."""
    package = _CJK_PACKAGES[code]
    if not importlib.util.find_spec(package):
        return None
    return hb.Font(hb.Face(hb.Blob.from_file_path(imported(package).serif_path())))


def font_file(family: int, *, italic: bool) -> Path:
    _, package, upright_file, italic_file = FAMILIES[family]
    return Path(imported(package).ROOT, "files", italic_file if italic else upright_file)


@once
def _font(family: int, italic: bool) -> Any:
    return hb.Font(hb.Face(hb.Blob(font_file(family, italic=italic).read_bytes())))


@once
def _recorder() -> Any:
    pen = hb.DrawFuncs()
    pen.set_move_to_func(lambda x, y, moves: moves.append(("M", (complex(x, y),))))
    pen.set_line_to_func(lambda x, y, moves: moves.append(("L", (complex(x, y),))))
    pen.set_quadratic_to_func(
        lambda cx, cy, x, y, moves: moves.append(("Q", (complex(cx, cy), complex(x, y))))
    )
    pen.set_cubic_to_func(_as_quadratics)
    pen.set_close_path_func(lambda moves: moves.append(("Z", ())))
    return pen


def _as_quadratics(*arguments: Any) -> None:
    """Writers know only TrueType's curves. Two of those follow a cubic closely."""
    *numbers, moves = arguments
    start = moves[-1][1][-1]
    first, second, end = (complex(*numbers[at : at + 2]) for at in (0, 2, 4))
    near, far = start + 0.75 * (first - start), end + 0.75 * (second - end)
    moves += [("Q", (near, (near + far) / 2)), ("Q", (far, end))]
