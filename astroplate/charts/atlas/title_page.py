"""The first page: what the atlas shows, how to read it, and its contents."""

import math
from collections.abc import Mapping, Sequence

import numpy as np

from ...astronomy.names.lookup import find
from ...astronomy.stars.table import DEEPEST_MAG
from ...drawing.book import Leaf, Link
from ...drawing.lettering.text import Label, TextStyle, flush_left, flush_right, wrapped
from ...drawing.model import Frame, compose
from ...drawing.move import Move
from ...drawing.pages.typesetting import paragraph, right_to_left
from ...drawing.shapes import Shape, Strokes
from ...errors import held_notes
from ...geometry import Arcs
from ...language.words import Words
from ...sky_layers.grids.equatorial import GRID_NUMERAL
from ..legend import Entry, key_rows, list_key, magnitude_key, symbol_key
from ..region.options import SIGHTS_DEG
from .model import Atlas
from .options import ATLAS
from .page import REMARK, fitted, opposite

_TITLE = TextStyle("caption", 9.0, tracking_em=0.04)
_FACT = TextStyle("caption", 2.5, italic=True)
_SECTION = TextStyle("sign", 2.8, tracking_em=0.08, small_caps=True)
_BODY = TextStyle("caption", 2.15)
_WIDTH_MM, _ROW_MM, _MOST_COLUMNS = 150.0, 4.6, 4
# Between them, the charts of these show every symbol and the brightest star.
_SAMPLES = ("Sirius", "M 8", "M 57", "M 51", "Acrux", "Polaris")


class _Column:
    """Things set one under another, from a height of 0."""

    def __init__(self, width_mm: float, size: float, words: Words) -> None:
        self.words = words
        self.half_mm, self.size, self.y_mm = width_mm / 2, size, 0.0
        self.layers: dict[str, list[Shape]] = {}
        self.links: list[Link] = []

    def add(self, layer: str, shapes: Sequence[Shape]) -> None:
        self.layers.setdefault(layer, []).extend(shapes)

    def add_in_order(self, layer: str, shapes: Sequence[Shape]) -> None:
        """Shapes that are laid out from the left, for a language that may run the other way."""
        self.add(layer, right_to_left(shapes) if self.words.right_to_left else shapes)

    def centred(self, layer: str, text: str, style: TextStyle, after_mm: float) -> None:
        style = style.scaled(self.size)
        for line in wrapped(text, style, 2 * self.half_mm).split("\n"):
            label = Label(line, style, 1j * (self.y_mm - 0.9 * style.height_mm))
            self.add(layer, [fitted(label, 2 * self.half_mm)])
            self.y_mm -= 1.8 * style.height_mm
        self.y_mm -= after_mm * self.size

    def table(self, layer: str, entries: Sequence[Entry], size: float) -> None:
        step_mm = max((entry.width_mm for entry in entries), default=0) + 5 * size
        count = max(min(int(2 * self.half_mm / step_mm), len(entries), _MOST_COLUMNS), 1)
        rows = math.ceil(len(entries) / count)
        for index, entry in enumerate(entries):
            column, row = divmod(index, rows)
            left_mm = (column - math.ceil(len(entries) / rows) / 2) * step_mm + 2.5 * size
            move = Move(complex(left_mm, self.y_mm - (row + 1) * _ROW_MM * size))
            self.add_in_order(layer, [shape.placed(move) for shape in entry.shapes])
        self.y_mm -= (rows + 0.7) * _ROW_MM * size

    def section(self, title: str) -> None:
        self.y_mm -= 5 * self.size
        middle = 1j * (self.y_mm - 0.9 * _SECTION.height_mm * self.size)
        gap_mm = Label(title, _SECTION.scaled(self.size)).width_mm / 2 + 3 * self.size
        sides = np.array([-1, 1])
        rules = Arcs.segments(middle + sides * gap_mm, middle + sides * self.half_mm)
        self.add("caption", [Strokes(rules, "guide")])
        self.centred("caption", title, _SECTION, 1.5)


def title_page(atlas: Atlas, contents: Mapping[str, range]) -> Leaf:
    """`contents` has the pages of each part."""
    area, keys = atlas.layout.area, _keys(atlas)
    size = 1.15 * atlas.layout.size
    # All is set again, smaller, until it fits. The keys and the scale keep their true size.
    while True:
        column = _set(atlas, contents, keys, size)
        if -column.y_mm <= area.height or size < 0.4:
            break
        size *= 0.93
    move = Move(1j * (area.top - 0.4 * max(area.height + column.y_mm, 0)))
    drawing = compose(
        {layer: [shape.placed(move) for shape in own] for layer, own in column.layers.items()},
        extent=area,
        title=atlas.title,
        name="atlas-title",
        pen_scale=atlas.layout.size,
        unbroken=tuple(column.layers),
    )
    links = [Link(Frame.around(move.points(cell.corners)), page) for cell, page in column.links]
    return Leaf(drawing, [atlas.words.say("atlas.legend")], links)


def _set(
    atlas: Atlas, contents: Mapping[str, range], keys: Mapping[str, Sequence[Entry]], size: float
) -> _Column:
    words, area = atlas.words, atlas.layout.area
    widest_mm = _WIDTH_MM * atlas.layout.size * max(area.width / area.height, 1) ** 1.5
    column = _Column(min(area.width, widest_mm), size, words)
    column.centred("caption", atlas.title, _TITLE, 2)
    for fact in _facts(atlas):
        column.centred("caption", fact, _FACT, 0.3)

    column.section(words.say("atlas.legend"))
    lettering = atlas.layout.lettering
    rows, column.y_mm = key_rows(
        {"magnitude-key": keys["magnitude-key"]},
        column.y_mm,
        2 * column.half_mm,
        lettering,
        words=words,
    )
    column.add("magnitude-key", rows["magnitude-key"])
    column.table("legend", keys["legend"], lettering)
    _scale(atlas, column)

    column.section(words.say("atlas.use"))
    overlap = words.degrees(math.floor(2 * atlas.tiling.overlap_deg) / 2)
    for text in words.series("atlas.use", overlap=overlap):
        corner = complex(-column.half_mm, column.y_mm)
        lines, end_mm = paragraph(text, _BODY.scaled(size), corner, 2 * column.half_mm)
        column.add("caption", lines)
        column.y_mm = end_mm - size

    column.section(words.say("atlas.contents"))
    _contents(contents, column)
    return column


def _facts(atlas: Atlas) -> list[str]:
    words, tiling = atlas.words, atlas.tiling
    width, height = (
        words.degrees(round(2 * tiling.angle_deg(half_mm)))
        for half_mm in (tiling.frame.right, tiling.frame.top)
    )
    contents = atlas.contents
    deepest_mag = DEEPEST_MAG if contents.catalog is None else math.inf
    stars = words.say("atlas.stars", mag=words.number(min(contents.faintest_mag, deepest_mag)))
    epoch = words.epoch(atlas.contents.epoch_year)
    return [
        words.say("atlas.charts", count=len(atlas.charts), width=width, height=height),
        words.say("atlas.scale", length=words.number(_mm_per_deg(atlas), 1)),
        f"{stars}  ·  {epoch}" if "stars" in atlas.contents.layers else epoch,
    ]


def _mm_per_deg(atlas: Atlas) -> float:
    view = atlas.tiling.view
    return math.radians(float(view.projection.scale(view.centre)))


def _keys(atlas: Atlas) -> dict[str, list[Entry]]:
    year, order = atlas.contents.epoch_year, atlas.contents.drawn(ATLAS.ids)
    directions = np.array([find("--label", name, year, None).direction for name in _SAMPLES])
    symbols: dict[str, Entry] = {}
    with held_notes():
        maps = [atlas.region(n).sky_map for n in dict.fromkeys(atlas.best_charts(directions))]
        for sky_map in maps:
            for entry in [*symbol_key(sky_map, sky_map.shapes, order), *list_key(sky_map)]:
                symbols.setdefault(getattr(entry.shapes[-1], "text", ""), entry)
        magnitudes = magnitude_key(maps[0], maps[0].shapes)
    # The lines are longer than the symbols, and go first.
    entries = sorted(symbols.values(), key=lambda entry: not _is_long(entry, atlas))
    return {"magnitude-key": magnitudes, "legend": entries}


def _is_long(entry: Entry, atlas: Atlas) -> bool:
    return entry.width_mm - getattr(entry.shapes[-1], "width_mm", 0) > 6 * atlas.layout.lettering


def _scale(atlas: Atlas, column: _Column) -> None:
    """A ruler of degrees through a Telrad's rings, to trace onto film."""
    per_deg_mm, size = _mm_per_deg(atlas), atlas.layout.size
    diameters_deg = np.array(SIGHTS_DEG["telrad"])
    radii_mm = per_deg_mm * diameters_deg / 2
    if radii_mm.max() > 0.08 * atlas.layout.area.height:
        return
    ruler_deg = min(int((2 * column.half_mm - 2 * radii_mm.max() - 12 * size) / per_deg_mm), 10)
    left_mm = -(2 * radii_mm.max() + 8 * size + ruler_deg * per_deg_mm) / 2
    middle = 1j * (column.y_mm - max(radii_mm.max(), 4 * size) - 2 * size)
    rings = Arcs.rings(middle + left_mm + radii_mm.max(), radii_mm)
    column.add("rings", [Strokes(rings, "sight", [{"angle": d} for d in diameters_deg.tolist()])])
    ticks = middle + left_mm + 2 * radii_mm.max() + 8 * size + per_deg_mm * np.arange(ruler_deg + 1)
    style = GRID_NUMERAL.scaled(size)
    numerals = [
        Label(atlas.words.degrees(deg), style, complex(ticks[deg]) - 2j * size)
        for deg in range(0, ruler_deg + 1, 1 if per_deg_mm > 6 * size else 5)
    ]
    bar = Strokes(Arcs.segments(ticks[0], ticks[-1]), "ring", [{"angle": ruler_deg}])
    marks = Strokes(Arcs.of(ticks, 1j, 0, 1.2 * size), "major-tick")
    column.add("scale-bar", [bar, marks, *numerals])
    column.y_mm = middle.imag - max(radii_mm.max(), 4 * size) - size
    column.centred("caption", atlas.words.say("atlas.telrad"), REMARK, 0)


def _contents(contents: Mapping[str, range], column: _Column) -> None:
    size, rows = column.size, math.ceil(len(contents) / 2)
    style, gutter_mm = _BODY.scaled(size), 5 * size
    for index, (title, pages) in enumerate(contents.items()):
        side, row = divmod(index, rows)
        left_mm = gutter_mm if side else -column.half_mm
        top_mm = column.y_mm - row * _ROW_MM * size
        cell = Frame(left_mm, top_mm - _ROW_MM * size, left_mm + column.half_mm - gutter_mm, top_mm)
        middle = 1j * cell.centre.imag
        span = f"{pages[0]}–{pages[-1]}" if len(pages) > 1 else str(pages[0])
        numbers = flush_right(Label(span, style), middle + cell.right)
        name = fitted(Label(title, style), cell.width - numbers.width_mm - 2 * size)
        column.add_in_order("contents", [flush_left(name, middle + cell.left), numbers])
        link = Link(cell, pages[0])
        column.links.append(opposite(link) if column.words.right_to_left else link)
    column.y_mm -= rows * _ROW_MM * size
