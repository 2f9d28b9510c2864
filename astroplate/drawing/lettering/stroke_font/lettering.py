"""Labels in single strokes, within the room that their outlines take."""

import numpy as np

from ....geometry import Floats, Points
from ....geometry.arrays import points
from ....language.script import cached_by_language
from ..fonts import NUMERAL_HEIGHT_EM, Lettering
from ..text import Label, TextStyle
from .glyphs import CAPITAL_HEIGHT, PenStrokes, characters_of, strokes_of, width_of

#: The pen's width, in heights of the numerals.
PEN_HEIGHTS = 0.08
_UNIT_EM = NUMERAL_HEIGHT_EM / CAPITAL_HEIGHT
# On the font's grid.
_LETTER_GAP, _SPACE = 5.0, 6.0
_SMALL_CAPITAL, _SLANT, _MOST_STRETCH = 0.76, 0.2, 1.25


def label_strokes(label: Label) -> list[Points]:
    """Each stroke's corners on the page. The font must have all of its characters."""
    strokes = [s + start for line, start in label.lines for s in _fitted(line.text, label.style)]
    if not strokes:
        return []
    corners = on_page(label, np.concatenate(strokes) * label.style.em_mm)[0]
    return np.split(corners, np.cumsum([len(stroke) for stroke in strokes[:-1]], dtype=int))


def on_page(label: Label, spots_mm: Points) -> tuple[Points, Points]:
    """`Label.on_page` for many points, given in mm."""
    to_top, turn = -1j if label.mirrored else 1j, spots_mm.real * label.curvature
    run = spots_mm.real * np.sinc(turn / (2 * np.pi)) * np.exp(to_top * turn / 2)
    headings = label.heading * np.exp(to_top * turn)
    at = label.at + label.heading * run + to_top * headings * spots_mm.imag
    return points(at), points(headings)


@cached_by_language
def _fitted(text: str, style: TextStyle) -> PenStrokes:
    """One line in em, from the start of its baseline."""
    strokes = _set(text, style)
    if not strokes:
        return ()
    room, corners = style.shaped(text), np.concatenate(strokes)
    fitted = _across(corners.real, room) + 1j * _upwards(corners.imag, room)
    return tuple(np.split(fitted, np.cumsum([len(s) for s in strokes[:-1]], dtype=int)))


def _set(text: str, style: TextStyle) -> PenStrokes:
    strokes: list[Points] = []
    pen = 0.0
    for character in characters_of(text):
        capital = character.upper()[0]
        small = style.small_caps and character.islower() and bool(strokes_of(capital))
        own = strokes_of(capital if small else character) or ()
        scale = _SMALL_CAPITAL if small else 1.0
        strokes += [pen + stroke * scale for stroke in own]
        pen += scale * width_of(own) if own else _SPACE
        pen += _LETTER_GAP + style.tracking_em / _UNIT_EM
    slant = _SLANT if style.italic else 0.0
    return tuple((stroke + slant * stroke.imag) * _UNIT_EM for stroke in strokes)


def _across(x_em: Floats, room: Lettering) -> Floats:
    """As wide as the outlines, so that margins stay straight, unless that would distort it."""
    room_em = max((room.high - room.low).real - PEN_HEIGHTS * NUMERAL_HEIGHT_EM, 0)
    scale = min(room_em / max(np.ptp(x_em), 1e-9), _MOST_STRETCH)
    return np.asarray(
        (x_em - (x_em.min() + x_em.max()) / 2) * scale + (room.low + room.high).real / 2
    )


def _upwards(y_em: Floats, room: Lettering) -> Floats:
    """Moved and squashed no more than it must be."""
    low, high = np.clip([y_em.min(), y_em.max()], room.low.imag, room.high.imag)
    return np.asarray(np.interp(y_em, [y_em.min(), y_em.max() + 1e-12], [low, high]))
