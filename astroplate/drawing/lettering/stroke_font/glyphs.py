"""Each character's strokes, on Hershey's grid: the baseline is y = 0, and y runs up.

In the data, ";" parts the strokes and a space their corners. A lone corner is a dot, and
"x,y,radius" is a circle.
"""

import json
import tomllib
import unicodedata
from functools import cache
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np

from ....geometry import Points
from ....geometry.arrays import points

#: The ink begins at x = 0. A space has no strokes.
PenStrokes: TypeAlias = tuple[Points, ...]

CAPITAL_HEIGHT, SMALL_HEIGHT = 21.0, 14.0
_FOLDER = Path(__file__).parent
_ACCENT_GAP, _PART_GAP = 3.0, 3.0
# A pen has to move to leave a mark.
_DOT = np.array([0, 0.6j])
_CIRCLE = np.exp(2j * np.pi * (np.arange(17) % 16) / 16)
_RAISED_SCALE, _RAISED_BY = 0.55, 9.5j
_ABOVE = 230
_DOTLESS = {"i": "ı", "j": "ȷ", "і": "ı"}


@cache
def strokes_of(character: str, *, sturdy: bool = False) -> PenStrokes | None:
    """None if the font lacks it. The `sturdy` forms are for wide grooves."""
    tables = _tables()
    character = tables["alike"].get(character, character)
    if sturdy and character in tables["sturdy"]:
        return _from_left(_parsed(tables["sturdy"][character]))
    if character in tables["glyphs"]:
        return _from_left(_parsed(tables["glyphs"][character]))
    if character.isspace():
        return ()
    if unicodedata.decomposition(character).startswith("<"):
        return _spelt_out(character, sturdy)
    if unicodedata.decomposition(character):
        return _accented(character, sturdy)
    return _small_cyrillic(character, sturdy)


def characters_of(text: str) -> str:
    """With accents joined to their letters, and without what takes no room."""
    composed = unicodedata.normalize("NFC", text)
    return "".join(
        c for c in composed if unicodedata.category(c) != "Cf" and c not in "\ufe0e\ufe0f"
    )


def lacking(text: str) -> set[str]:
    return {c for c in characters_of(text) if strokes_of(c) is None}


def width_of(strokes: PenStrokes) -> float:
    return max((float(stroke.real.max()) for stroke in strokes), default=0.0)


def _accented(character: str, sturdy: bool) -> PenStrokes | None:
    base, *marks = list(unicodedata.normalize("NFD", character))
    accents = _tables()["accents"]
    if any(unicodedata.combining(mark) == _ABOVE for mark in marks):
        base = _DOTLESS.get(base, base)
    strokes = strokes_of(base, sturdy=sturdy)
    if not strokes or not {*marks} <= accents.keys():
        return None
    middle = width_of(strokes) / 2
    for mark in marks:
        top = max(stroke.imag.max() for stroke in strokes) + _ACCENT_GAP * (3 if sturdy else 1)
        foot = complex(middle, top if unicodedata.combining(mark) == _ABOVE else 0)
        strokes += tuple(stroke + foot for stroke in _parsed(accents[mark]))
    return _from_left(strokes)


def _spelt_out(character: str, sturdy: bool) -> PenStrokes | None:
    """A raised letter, a fraction or a ligature, from the characters that Unicode gives for it."""
    kind, parts = unicodedata.decomposition(character), unicodedata.normalize("NFKC", character)
    strokes: PenStrokes = ()
    for index, part in enumerate(parts):
        own = strokes_of(part, sturdy=sturdy)
        if own is None:
            return None
        if kind.startswith("<super>") or (kind.startswith("<fraction>") and index == 0):
            own = tuple(stroke * _RAISED_SCALE + _RAISED_BY for stroke in own)
        elif kind.startswith(("<sub>", "<fraction>")) and part.isalnum():
            own = tuple(stroke * _RAISED_SCALE for stroke in own)
        left = width_of(strokes) + (_PART_GAP if strokes else 0)
        strokes += tuple(stroke + left for stroke in own)
    return strokes


def _small_cyrillic(character: str, sturdy: bool) -> PenStrokes | None:
    """Most are small capitals."""
    if not (character.islower() and unicodedata.name(character, "").startswith("CYRILLIC")):
        return None
    capital = strokes_of(character.upper(), sturdy=sturdy)
    squash = SMALL_HEIGHT / CAPITAL_HEIGHT
    return capital and tuple(0.85 * s.real + 1j * squash * s.imag for s in capital)


def _parsed(text: str) -> PenStrokes:
    return tuple(_stroke(stroke) for stroke in text.split(";"))


def _stroke(text: str) -> Points:
    rows = [[float(value) for value in corner.split(",")] for corner in text.split()]
    corners = points([complex(*row[:2]) for row in rows])
    if len(rows) > 1:
        return corners
    return points(corners + (rows[0][2] * _CIRCLE if rows[0][2:] else _DOT))


def _from_left(strokes: PenStrokes) -> PenStrokes:
    left = min(stroke.real.min() for stroke in strokes)
    return tuple(stroke - left for stroke in strokes)


@cache
def _tables() -> dict[str, Any]:
    own = tomllib.loads((_FOLDER / "additions.toml").read_text(encoding="utf-8"))
    hershey = json.loads((_FOLDER / "hershey.json").read_text(encoding="utf-8"))
    alike = {a: b for pair in own["alike"].items() for a, b in zip(*pair, strict=True)}
    return own | {"glyphs": hershey | own["glyphs"], "alike": alike}
