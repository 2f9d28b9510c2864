"""Drawings on paper, at true size: margins, check rules, and tiles for what does not fit."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache
from typing import NamedTuple

import numpy as np

from ...errors import InputError
from ...frozen import frozen
from ...geometry import Arcs
from ...language.words import Words
from ...options.paper import Paper
from ..lettering.text import Label, TextStyle, flush_left
from ..model import Drawing, Frame
from ..shapes import Shape, Strokes

CHECK_RULE_MM = 100.0
# Printers cannot reach the last 5 mm.
_EDGE_MM = 5.3
_RULE_BAND_MM, _FOOTER_MM = 2.9, 11.0
_OVERLAP_MM = 12.0
_STACK_GAP_MM, _HEAD_MM = 5.0, 3.0
_MOST_SHEETS = 1000
_NOTICE = TextStyle("caption", 1.8)


class Placement(NamedTuple):
    drawing: Drawing
    #: Where its origin goes, from the page's lower left corner.
    offset: complex


@frozen
class Page:
    paper: Paper
    words: Words
    placements: Sequence[Placement]
    #: Registration marks, for one tile of a larger drawing.
    marks: Sequence[Shape] = ()
    remark: str = ""

    @property
    def on_film(self) -> bool:
        return any(placement.drawing.on_film for placement in self.placements)

    def furniture(self, number: int, count: int) -> list[Shape]:
        """All that the page adds to its drawings."""
        corner = printable(self.paper).corners[0]
        folio = self.words.say("page-number", number=number, count=count) if count > 1 else ""
        lines = [self.words.say("print-true"), "  ·  ".join(filter(None, [folio, self.remark]))]
        notices = [
            flush_left(Label(text, _NOTICE), corner + complex(_RULE_BAND_MM + 1.5, 4.4 + 3.3 * row))
            for row, text in enumerate(lines)
            if text
        ]
        return [*_check_rules(self.paper), *notices, *self.marks]


def printable(paper: Paper) -> Frame:
    spare_mm = _EDGE_MM + paper.spare_height_mm / 2
    return Frame(_EDGE_MM, spare_mm, paper.width_mm - _EDGE_MM, paper.height_mm - spare_mm)


def drawing_area(paper: Paper) -> Frame:
    area = printable(paper)
    return area._replace(left=area.left + _RULE_BAND_MM, bottom=area.bottom + _FOOTER_MM)


def paginate(sections: Sequence[Sequence[Drawing]], paper: Paper, words: Words) -> list[Page]:
    """Each section starts a page, and its drawings follow each other down the pages."""
    if (
        count := sum(_sheets(drawing, paper) for section in sections for drawing in section)
    ) > _MOST_SHEETS:
        raise InputError(
            f"This would take about {count:,} sheets, and the limit is {_MOST_SHEETS:,}. "
            "Choose a larger --paper or a smaller --diameter."
        )
    pages = [page for section in sections for page in _section(section, paper, words)]
    numbers: dict[str, list[int]] = {}
    for number, page in enumerate(pages, 1):
        for drawing, _ in page.placements:
            numbers.setdefault(drawing.name, []).append(number)
    return [
        replace(page, placements=[_cited(p, numbers) for p in page.placements]) for page in pages
    ]


def _cited(placement: Placement, numbers: Mapping[str, Sequence[int]]) -> Placement:
    drawing, offset = placement
    if drawing.citation:
        drawing = replace(drawing, layers={**drawing.layers, "pages": [drawing.citation(numbers)]})
    return Placement(drawing, offset)


def _sheets(drawing: Drawing, paper: Paper) -> int:
    """How many it is tiled on, or 0 if it fits on one."""
    count = min(math.prod(_tile_counts(drawing, way)) for way in (paper, paper.turned()))
    return count if count > 1 else 0


def bare_paper(drawing: Drawing, paper: Paper) -> Paper | None:
    """The paper, either way up, if the drawing needs all that a printer reaches of one sheet."""
    if not (drawing.may_fill_page and _sheets(drawing, paper)):
        return None
    for way in (paper._replace(spare_height_mm=0), paper.turned()):
        area = printable(way)
        if drawing.bounds.width <= area.width and drawing.bounds.height <= area.height:
            return way
    return None


def _fits(drawing: Drawing, paper: Paper) -> bool:
    area = drawing_area(paper)
    return drawing.bounds.width <= area.width and drawing.bounds.height <= area.height


def _section(drawings: Sequence[Drawing], paper: Paper, words: Words) -> Iterator[Page]:
    area, stack = drawing_area(paper), list[Placement]()
    top_mm = area.top - _HEAD_MM
    for drawing in drawings:
        bounds = drawing.bounds
        if stack and (top_mm - bounds.height < area.bottom or not _fits(drawing, paper)):
            yield Page(paper, words, stack)
            stack, top_mm = [], area.top - _HEAD_MM
        if len(drawings) == 1 or not _fits(drawing, paper) or top_mm - bounds.height < area.bottom:
            yield from _alone(drawing, paper, words)
            continue
        middle = complex(_middle_mm(bounds, paper), top_mm - bounds.height / 2)
        stack.append(Placement(drawing, middle - bounds.centre))
        top_mm -= bounds.height + _STACK_GAP_MM
    if stack:
        yield Page(paper, words, stack)


def _middle_mm(bounds: Frame, paper: Paper) -> float:
    """The middle of the paper, or as near as the check rule allows."""
    return max(paper.width_mm / 2, drawing_area(paper).left + bounds.width / 2)


def _alone(drawing: Drawing, upright: Paper, words: Words) -> Iterator[Page]:
    paper = min(upright, upright.turned(), key=lambda way: math.prod(_tile_counts(drawing, way)))
    area, bounds = drawing_area(paper), drawing.bounds
    columns, rows = _tile_counts(drawing, paper)
    if columns * rows == 1:
        middle = complex(_middle_mm(bounds, paper), area.centre.imag)
        yield Page(paper, words, [Placement(drawing, middle - bounds.centre)])
        return
    step = complex(area.width - _OVERLAP_MM, area.height - _OVERLAP_MM)
    for row in range(rows):
        for column in range(columns):
            shift = complex(
                (column - (columns - 1) / 2) * step.real, ((rows - 1) / 2 - row) * step.imag
            )
            page = Page(paper, words, [Placement(drawing, area.centre - bounds.centre - shift)])
            neighbours = (column > 0, row < rows - 1, column < columns - 1, row > 0)
            remark = words.say("tile", row=row + 1, rows=rows, column=column + 1, columns=columns)
            yield replace(page, marks=_registration(area, neighbours), remark=remark)


def _tile_counts(drawing: Drawing, paper: Paper) -> tuple[int, int]:
    area, bounds = drawing_area(paper), drawing.bounds
    columns, rows = (
        max(math.ceil((needed - _OVERLAP_MM) / (room - _OVERLAP_MM)), 1)
        for needed, room in ((bounds.width, area.width), (bounds.height, area.height))
    )
    return columns, rows


def _registration(area: Frame, neighbours: Sequence[bool]) -> list[Shape]:
    """Crosses down the middle of each overlap (left, bottom, right, top), alike on both sheets."""
    corners = area.grown(-_OVERLAP_MM / 2).corners
    sides = np.flatnonzero(neighbours)
    spots = np.unique(np.linspace(corners[sides - 1], corners[sides], 3).round(6))
    arms = np.array([[3.5], [3.5j]])
    return [
        Strokes(Arcs.rings(spots, 2), "minor-tick"),
        Strokes(Arcs.segments(spots - arms, spots + arms), "minor-tick"),
    ]


@cache
def _check_rules(paper: Paper) -> list[Shape]:
    """Two rules from the lower left corner, with a tick for each centimetre."""
    corner = printable(paper).corners[0]
    along, marks_mm = np.array([[1], [1j]]), np.arange(10, CHECK_RULE_MM + 1, 10)
    ticks = Arcs.of(corner + along * marks_mm, along[::-1], 0, np.where(marks_mm % 50, 1.3, 2.3))
    rules = Arcs.of(corner, along, 0, CHECK_RULE_MM)
    return [Strokes(rules, "major-tick"), Strokes(ticks, "major-tick")]
