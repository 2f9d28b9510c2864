"""A key to an old instrument's numerals and names, in the language of the instructions."""

import math
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ....drawing.lettering.text import Label, TextStyle, flush_left, flush_right
from ....drawing.model import Drawing, Frame
from ....drawing.pages.steps import Column, Step, stacked
from ....drawing.pages.typesetting import BODY, paragraph, right_to_left
from ....drawing.shapes import Shape
from ....language.words import Words
from ...back.draw import Back
from ...back.options import BACK
from ...plate.options import PLATE

_ENGRAVED, _MEANING = TextStyle("sign", 2.4), TextStyle("caption", 1.9)
_ROW_MM, _GAP_MM = 5.6, 2.2
_BETWEEN_LISTS_MM = 3.0
# A page begins a little below the top of its area.
_SPARE_MM = 4.0
# Letters change their shape when they join.
_JOINED = (11, 12, 13, 15, 21, 24, 31, 47, 110, 160, 190, 240, 320, 360)
_NUMBERS = (*range(1, 10), *range(10, 100, 10), 100, 200, 300, 0, *_JOINED)
_LINES = ("equator", "northern-tropic", "southern-tropic", "twilight")
_PRAYERS = ("dawn", "dusk", "asr-1", "asr-2")

Pairs = Sequence[tuple[str, str]]


class _Grid(NamedTuple):
    """Columns that several lists may share."""

    width_mm: float
    columns: int
    #: From a column's start to where its engraved words end.
    engraved_mm: float

    @staticmethod
    def for_pairs(pairs: Pairs, width_mm: float, most_columns: int) -> "_Grid":
        """The few longest meanings run on into the next column, sooner than widen them all."""
        engraved_mm = max(Label(old, _ENGRAVED).width_mm for old, _ in pairs)
        meaning_mm = np.quantile([Label(new, _MEANING).width_mm for _, new in pairs], 0.9)
        columns = int(width_mm // (engraved_mm + meaning_mm + 2 * _GAP_MM))
        return _Grid(width_mm, min(max(columns, 1), most_columns), engraved_mm)


def key(back: Back, named_stars: Collection[str], area: Frame) -> list[Drawing]:
    """In one block, if a page can hold that. `named_stars` are as they are engraved."""
    words, engraved = back.instrument.words, back.instrument.engraved
    column = Column.within(area, words)
    width_mm = column.width_mm
    lettered = engraved.number(1) != words.number(1)
    texts = [*([words.say("key.abjad")] if lettered else []), words.say("key.azimuths")]
    opening, blocks = column.block(Step("key", texts=texts)), []
    if lettered:
        numerals = [(engraved.number(n), words.number(n)) for n in _NUMBERS]
        blocks.append(_columns("numerals", numerals, _Grid.for_pairs(numerals, width_mm, 9), words))
    lists = {
        name: different
        for name, pairs in _lists(back, named_stars)
        if (different := [pair for pair in pairs if pair[0] not in ("", pair[1])])
    }
    grid = _Grid.for_pairs([pair for pairs in lists.values() for pair in pairs], width_mm, 4)
    blocks += [_columns(name, pairs, grid, words) for name, pairs in lists.items()]
    whole = stacked([opening, *blocks], _BETWEEN_LISTS_MM)
    if whole.bounds.height <= area.height - _SPARE_MM:
        return [whole]
    return [stacked([opening, *blocks[:1]]), *blocks[1:]]


def _lists(back: Back, named_stars: Collection[str]) -> Iterator[tuple[str, Pairs]]:
    instrument = back.instrument
    words, engraved = instrument.words, instrument.engraved
    on_back, plate = instrument.layers.of(BACK), instrument.layers.of(PLATE)

    def series(name: str) -> Pairs:
        return list(zip(engraved.series(name), words.series(name), strict=True))

    signs = series("sign")
    if back.options.has_signs and engraved.sign_mark(0) != words.sign_mark(0):
        # Among their arcs they go by numbers.
        signs = [(f"{old} ({engraved.sign_mark(n)})", new) for n, (old, new) in enumerate(signs)]
    yield "signs", signs
    yield "months", series("month") if "calendar" in on_back else []
    old_stars = instrument.tradition.stars if instrument.tradition else {}
    stars = ((said, words.name("star", star)) for star, said in old_stars.items())
    yield (
        "stars",
        sorted((pair for pair in stars if pair[0] in named_stars), key=lambda pair: pair[1]),
    )
    points = zip(("north", "east", "south", "west"), words.series("direction")[::4], strict=True)
    others = [(engraved.say(point), _with_letter(name, words.say(point))) for point, name in points]
    others += [
        (engraved.say(one), words.say(one))
        for one in (*_LINES, *(_PRAYERS if "prayers" in plate else ()))
        if one != "twilight" or "twilight" in plate
    ]
    others.append((engraved.say("latitude", latitude="").strip(), words.say("key.latitude")))
    if instrument.tradition and instrument.tradition.inscription == "longest-day":
        others.append((engraved.say("longest-day", hours="").strip(), words.say("key.longest-day")))
    if "shadow-square" in on_back:
        others += [(engraved.say(one), words.say(f"key.{one}")) for one in ("recta", "versa")]
    if "cotangent" in on_back:
        others.append((engraved.say("cotangents"), words.say("cotangents")))
    if back.options.has_signs:
        others.append(
            (engraved.say("noon", latitude="").strip(), words.say("noon", latitude="").strip())
        )
    yield "words", others
    yield "mansions", series("mansion") if "mansions" in on_back else []


def _with_letter(direction: str, letter: str) -> str:
    """Some languages have no shorter form than the word itself."""
    return direction if letter == direction or len(letter) > 1 else f"{direction} ({letter})"


def _columns(name: str, pairs: Pairs, grid: _Grid, words: Words) -> Drawing:
    """Under its heading. Each engraved word ends where its meaning begins."""
    title = words.say(f"key.{name}")
    heading, top_mm = paragraph(title, BODY._replace(italic=True), 0j, grid.width_mm)
    pitch_mm, start_mm = grid.width_mm / grid.columns, grid.engraved_mm + _GAP_MM
    cells, row, column = list[Shape](), 0, 0
    for old, new in pairs:
        meaning = Label(new, _MEANING)
        if (shrink := (grid.width_mm - start_mm - _GAP_MM) / meaning.width_mm) < 1:
            meaning = Label(new, _MEANING.scaled(shrink))
        span = min(math.ceil((start_mm + meaning.width_mm + _GAP_MM) / pitch_mm), grid.columns)
        if column + span > grid.columns:
            row, column = row + 1, 0
        at = complex(column * pitch_mm + grid.engraved_mm, top_mm - (row + 0.5) * _ROW_MM)
        cells += [flush_right(Label(old, _ENGRAVED), at), flush_left(meaning, at + _GAP_MM)]
        column += span
    if words.right_to_left:
        cells = right_to_left(cells, grid.width_mm / 2)
    bounds = Frame(0, top_mm - (row + 1) * _ROW_MM, grid.width_mm, 0)
    return Drawing({"text": [*heading, *cells]}, bounds, name="key")
