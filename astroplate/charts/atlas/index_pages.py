"""The index, in columns."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...drawing.book import Bookmark, Leaf, Link
from ...drawing.lettering.text import Label, TextStyle, flush_left, flush_right
from ...drawing.model import Frame, compose
from ...drawing.pages.typesetting import right_to_left
from ...drawing.shapes import Shape, Strokes
from ...geometry import Arcs
from ...language.words import Words
from .entries import Line, Section
from .model import Atlas
from .page import REMARK, Layout, link, opposite

_NAME = TextStyle("caption", 1.8)
_ASIDE = TextStyle("grid-numeral", 1.7, italic=True)
_PLACE = TextStyle("grid-numeral", 1.6)
_SECTION = TextStyle("sign", 2.6, tracking_em=0.03)
_PITCH_MM, _SECTION_MM, _FOOT_MM, _GUTTER_MM, _SPACE_MM = 3.25, 9.0, 5.0, 4.5, 1.2
_RA_MM, _DEC_MM = 9.6, 5.6
# A section does not begin at the foot of a page with fewer rows than this.
_LEAST_ROWS = 4
_SHORT_SECTION = 120


class Block(NamedTuple):
    """As much of a section as is on one page."""

    title: str
    is_first: bool
    columns: Sequence[Sequence[Line]]
    top_mm: float


def paginated(sections: Sequence[Section], layout: Layout, words: Words) -> list[list[Block]]:
    size, body, pitch_mm = _size(layout), layout.body, _pitch_mm(words)
    pages, top_mm = [list[Block]()], body.top

    def rows_left() -> int:
        return int((top_mm - body.bottom - (_SECTION_MM + _FOOT_MM) * size) / (pitch_mm * size))

    for title, lines in sections:
        count, done = _column_count(lines, layout, words), 0
        while done < len(lines):
            rows = math.ceil((len(lines) - done) / count)
            if rows_left() < min(rows, _LEAST_ROWS):
                pages, top_mm = [*pages, []], body.top
            rows = min(rows, rows_left())
            starts = range(done, done + count * rows, rows)
            pages[-1].append(Block(title, done == 0, [lines[n : n + rows] for n in starts], top_mm))
            done += count * rows
            top_mm -= (_SECTION_MM + pitch_mm * rows) * size
    return pages if sections else []


def index_page(atlas: Atlas, blocks: Sequence[Block], page: int, *, is_first: bool) -> Leaf:
    layout, words, size = atlas.layout, atlas.words, _size(atlas.layout)
    body, shapes, links = layout.body, list[Shape](), list[Link]()
    pitch_mm = _pitch_mm(words)
    for block in blocks:
        title = Label(block.title, _SECTION.scaled(size))
        raised_mm = max(3.0 * size, 0.6 * size - title.boxes.corners().imag.min())
        rule = 1j * (block.top_mm - (_SECTION_MM - 1.2) * size)
        shapes += [
            flush_left(title, body.left + rule + 1j * raised_mm),
            Strokes(Arcs.segments(body.left + rule, body.right + rule), "ring"),
        ]
        step_mm = (body.width + _GUTTER_MM * size) / len(block.columns)
        pages_mm = max(_pages_mm(line, words) for column in block.columns for line in column) * size
        for column, lines in enumerate(block.columns):
            left_mm = body.left + column * step_mm
            for row, line in enumerate(lines):
                top_mm = block.top_mm - (_SECTION_MM + pitch_mm * row) * size
                right_mm = left_mm + step_mm - _GUTTER_MM * size
                cell = Frame(left_mm, top_mm - pitch_mm * size, right_mm, top_mm)
                own_shapes, own_links = _set(line, cell, pages_mm, size, words)
                shapes += own_shapes
                links += own_links
    if words.right_to_left:
        shapes, links = right_to_left(shapes), [*map(opposite, links)]
    heading = words.say("atlas.index")
    hint = words.say("atlas.index-hint", epoch=words.epoch(atlas.contents.epoch_year))
    foot = Label(hint, REMARK.scaled(layout.size), 1j * (body.bottom + 2 * layout.size))
    drawing = compose(
        {"index": shapes, "caption": [*layout.head(page, [heading]), foot]},
        extent=layout.area,
        title=words.listed([atlas.title, heading]),
        name=f"atlas-{page}",
        pen_scale=layout.size,
        unbroken=("index",),
    )
    bookmarks = [Bookmark(block.title, 1) for block in blocks if block.is_first]
    return Leaf(drawing, [heading, *bookmarks] if is_first else bookmarks, links)


def _pitch_mm(words: Words) -> float:
    """Arabic letters reach further above and below their line."""
    return _PITCH_MM * (1.35 if words.right_to_left else 1)


def _size(layout: Layout) -> float:
    """Lettering grows with --font-scale as long as a line fits across the page."""
    return min(layout.lettering, layout.body.width / 80, layout.body.height / 60)


def _column_count(lines: Sequence[Line], layout: Layout, words: Words) -> int:
    """In a long section, a few very long names are cut short, sooner than widen every column."""
    names_mm = np.array([_NAME.advance_mm(line.name) for line in lines])
    asides_mm = np.array([_ASIDE.advance_mm(f" {line.aside}") for line in lines])
    text_mm = names_mm + asides_mm
    rest_mm = max(
        _pages_mm(line, words) + (_RA_MM + _DEC_MM if line.place else 0) for line in lines
    )
    if len(lines) > _SHORT_SECTION:
        text_mm = np.append(np.quantile(names_mm, 0.99), np.quantile(text_mm, 0.9))
    width_mm = text_mm.max() + rest_mm + _GUTTER_MM + _SPACE_MM
    return max(int((layout.body.width / _size(layout) + _GUTTER_MM) / width_mm), 1)


def _before_another(page: int, words: Words) -> str:
    return words.own_way(f"{page}{words.say('list-separator').strip()}")


def _pages_mm(line: Line, words: Words) -> float:
    return sum(_NAME.advance_mm(_before_another(page, words)) + _SPACE_MM for page in line.pages)


def _set(
    line: Line, cell: Frame, pages_mm: float, size: float, words: Words
) -> tuple[list[Shape], list[Link]]:
    """The name at the left, and from the right its pages and its place."""
    middle, end_mm, right = 1j * cell.centre.imag, cell.right, list[Label]()
    links = []
    for page in line.pages[::-1]:
        text = _before_another(page, words) if right else str(page)
        right.insert(0, flush_right(Label(text, _NAME.scaled(size)), middle + end_mm))
        links.append(link(right[0], page, 0.4 * size))
        end_mm -= right[0].width_mm + _SPACE_MM * size
    if line.place:
        end_mm = cell.right - pages_mm
        for text, width_mm in zip(line.place[::-1], (_DEC_MM, _RA_MM), strict=True):
            right.insert(0, flush_right(Label(text, _PLACE.scaled(size)), middle + end_mm))
            end_mm -= width_mm * size
        end_mm = right[0].at.real - right[0].width_mm / 2 - _SPACE_MM * size
    name = _shortened(line.name, _NAME.scaled(size), end_mm - cell.left)
    left = [flush_left(name, middle + cell.left)]
    start_mm = cell.left + name.width_mm + _SPACE_MM * size
    aside = Label(line.aside, _ASIDE.scaled(size))
    if line.aside and start_mm + aside.width_mm <= end_mm:
        left.append(flush_left(aside, middle + start_mm))
        start_mm += aside.width_mm + _SPACE_MM * size
    links.append(Link(cell._replace(right=end_mm), line.pages[0]))
    # A hairline leads the eye across the gap.
    baseline = middle - 0.5j * _NAME.height_mm * size
    leader = Strokes(Arcs.segments(baseline + start_mm, baseline + end_mm), "grid")
    return [*left, *([leader] if end_mm - start_mm > 2 * size else []), *right], links


def _shortened(text: str, style: TextStyle, width_mm: float) -> Label:
    label, count = Label(text, style), min(len(text), 120)
    while label.width_mm > width_mm and count > 1:
        count -= 1
        label = Label(text[:count].rstrip() + "…", style, meaning=text)
    return label
