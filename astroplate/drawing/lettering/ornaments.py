"""Hearts and stars for dedications, which the text fonts lack, as a small font of our own."""

import cmath
import math
from collections.abc import Callable, Sequence
from typing import Any, TypeAlias

import uharfbuzz as hb

from ...lazy import once

#: Pen moves in font units: "M" and "L" with a point, "Q" with a control and a point, "Z".
Outline: TypeAlias = list[tuple[str, tuple[complex, ...]]]

# In thousandths of an em. All stand about the middle of the numerals' height.
_ADVANCE = 860
_MIDDLE = complex(_ADVANCE / 2, 325)
# From the cleft round the right lobe to the tip: a point, then a control and a point in turn.
_HALF_HEART = (
    *(170j, 56 + 320j, 180 + 320j, 350 + 310j, 350 + 130j),
    *(350 + 20j, 200 - 120j, 60 - 246j, -340j),
)
_HALF_HEART_HOLLOW = (
    *(60j, 84 + 276j, 180 + 276j, 306 + 266j, 306 + 130j),
    *(306 + 38j, 170 - 88j, 60 - 188j, -266j),
)


def _curved(spots: Sequence[complex]) -> Outline:
    """A contour through every other spot, pulled towards those between."""
    first, *rest = (_on_grid(spot) for spot in spots)
    curves: Outline = [("Q", pair) for pair in zip(rest[::2], rest[1::2], strict=True)]
    return [("M", (first,)), *curves, ("Z", ())]


def _on_grid(spot: complex) -> complex:
    return complex(round((_MIDDLE + spot).real), round((_MIDDLE + spot).imag))


def _heart(half: Sequence[complex]) -> list[complex]:
    return [*half, *(-spot.conjugate() for spot in half[-2::-1])]


def _spokes(count: int, long: float, short: float) -> list[complex]:
    """Clockwise from the top and back to it, long and short in turn."""
    return [
        cmath.rect(short if step % 2 else long, math.pi * (0.5 - step / count))
        for step in range(2 * count + 1)
    ]


def _straight(corners: Sequence[complex]) -> Outline:
    first, *rest = (_on_grid(corner) for corner in corners[:-1])
    sides: Outline = [("L", (corner,)) for corner in rest]
    return [("M", (first,)), *sides, ("Z", ())]


def _star(radius: float) -> list[complex]:
    # Lowered, since it reaches further up than down.
    return [corner - 30j for corner in _spokes(5, radius, 0.4 * radius)]


def _crescent() -> Outline:
    back = (170 + 320j, -20 + 395j, -165 + 260j, -270 + 155j, -270 + 0j)
    inside = (-110 + 0j, -110 + 260j, 170 + 320j)
    lower = [spot.conjugate() for spot in (*back[-2::-1], *inside[1::-1])]
    return _curved([*back, *lower, *inside[1:]][::-1])


# A hollow runs the other way round. Coloured emoji become the plain sign.
_DESIGNS: dict[str, Callable[[], Outline]] = {
    "♥❤❣❥🖤💕💖💗💓💘💝💞💙💚💛💜🧡🤎🩷": lambda: _curved(_heart(_HALF_HEART)),
    "♡🤍": lambda: _curved(_heart(_HALF_HEART)) + _curved(_heart(_HALF_HEART_HOLLOW)[::-1]),
    "★⭐🌟": lambda: _straight(_star(390)),
    "☆✩": lambda: _straight(_star(390)) + _straight(_star(280)[::-1]),
    "✦✨": lambda: _curved(_spokes(4, 360, 70)),
    "✧": lambda: _curved(_spokes(4, 370, 110)) + _curved(_spokes(4, 190, 70)[::-1]),
    "🌙": _crescent,
}
_GLYPH_IDS = {ord(sign): number for number, signs in enumerate(_DESIGNS, 1) for sign in signs}


class _OrnamentFont(hb.Font):  # type: ignore[misc]
    """The shaper takes it for any other font."""

    def draw_glyph(self, glyph_id: int, _: Any, moves: Outline) -> None:
        moves += [*_DESIGNS.values()][glyph_id - 1]()

    def get_glyph_extents(self, glyph_id: int) -> tuple[int, int, int, int]:
        """Left, top, width and height, which counts downwards."""
        moves: Outline = []
        self.draw_glyph(glyph_id, None, moves)
        spots = [spot for _, targets in moves for spot in targets]
        xs, ys = [round(spot.real) for spot in spots], [round(spot.imag) for spot in spots]
        return min(xs), max(ys), max(xs) - min(xs), min(ys) - max(ys)


@once
def ornament_font() -> Any:
    font, functions = _OrnamentFont(hb.Face(b"")), hb.FontFuncs()
    functions.set_nominal_glyph_func(lambda _, code, __: _GLYPH_IDS.get(code, 0))
    functions.set_glyph_h_advance_func(lambda *_: _ADVANCE)
    font.funcs = functions
    return font
