"""Where a chart and its words go on a poster."""

import math
from typing import NamedTuple

from ...drawing.model import Frame
from ...drawing.pages.poster_text import Block, Wording, set_block
from ...options.paper import Paper

# Shares of the paper's shorter side. A picture frame's lip hides the outer 5 mm or so.
_MARGIN, _GAP = 0.075, 0.05
# The most of the paper's height that words under the chart may take.
_WORDS_BELOW = 0.34
# The least of its width that words beside the chart get.
_WORDS_BESIDE = 0.27
# Words that take their room from the chart make do with smaller type.
_TYPE_SHARES = (1, 0.87, 0.75)
# Longer lines than this many units of type are hard to read.
_MEASURE_UNITS = 68


class Layout(NamedTuple):
    """In mm from the paper's lower left corner."""

    chart: Frame
    words: Block
    #: The middle of the words' top edge.
    words_at: complex


def lay_out(paper: Paper, aspect: float, wording: Wording) -> Layout:
    """For a chart `aspect` times as wide as high: whichever way leaves it larger."""
    below = _words_below(paper, aspect, wording)
    if not below.words.shapes or _height_beside_mm(paper, aspect) <= 1.05 * below.chart.height:
        return below
    return _words_beside(paper, aspect, wording)


def _short_side_mm(paper: Paper) -> float:
    return min(paper.width_mm, paper.height_mm)


def _type_unit_mm(paper: Paper) -> float:
    """By the paper's area, except on a long strip."""
    return min(math.sqrt(paper.width_mm * paper.height_mm), 1.25 * _short_side_mm(paper)) / 100


def _words_below(paper: Paper, aspect: float, wording: Wording) -> Layout:
    margin_mm, unit_mm = _MARGIN * _short_side_mm(paper), _type_unit_mm(paper)
    width_mm, height_mm = paper.width_mm - 2 * margin_mm, paper.height_mm - 2 * margin_mm
    measure_mm = min(width_mm, _MEASURE_UNITS * unit_mm)
    for share in _TYPE_SHARES:
        words = set_block(wording, share * unit_mm, measure_mm, _WORDS_BELOW * paper.height_mm)
        if width_mm / aspect + words.height_mm <= height_mm:
            break
    gap_mm = _GAP * _short_side_mm(paper) if words.shapes else 0
    chart_mm = min(width_mm / aspect, height_mm - gap_mm - words.height_mm)
    spare_mm = height_mm - chart_mm - gap_mm - words.height_mm
    gap_mm += min(0.2 * spare_mm, gap_mm)
    # What stands in the true middle seems to sag, so the foot gets a little more.
    top_share = 0.47 if words.shapes and spare_mm > margin_mm / 2 else 0.5
    top_mm = paper.height_mm - top_share * (paper.height_mm - chart_mm - gap_mm - words.height_mm)
    left_mm = (paper.width_mm - chart_mm * aspect) / 2
    chart = Frame(left_mm, top_mm - chart_mm, paper.width_mm - left_mm, top_mm)
    return Layout(chart, words, complex(paper.width_mm / 2, chart.bottom - gap_mm))


def _height_beside_mm(paper: Paper, aspect: float) -> float:
    margin_mm, gap_mm = _MARGIN * _short_side_mm(paper), _GAP * _short_side_mm(paper)
    width_mm = (1 - _WORDS_BESIDE) * paper.width_mm - 2 * margin_mm - gap_mm
    return min(paper.height_mm - 2 * margin_mm, width_mm / aspect)


def _words_beside(paper: Paper, aspect: float, wording: Wording) -> Layout:
    margin_mm, gap_mm = _MARGIN * _short_side_mm(paper), _GAP * _short_side_mm(paper)
    chart_mm, unit_mm = _height_beside_mm(paper, aspect), 0.8 * _type_unit_mm(paper)
    column_mm = paper.width_mm - 2 * margin_mm - gap_mm - chart_mm * aspect
    words = set_block(wording, unit_mm, min(column_mm, _MEASURE_UNITS * unit_mm), chart_mm)
    words_mm = max(words.width_mm, _WORDS_BESIDE * _short_side_mm(paper))
    gap_mm += min((column_mm - words_mm) / 3, 2 * gap_mm)
    left_mm = (paper.width_mm - chart_mm * aspect - gap_mm - words_mm) / 2
    bottom_mm = (paper.height_mm - chart_mm) / 2
    chart = Frame(left_mm, bottom_mm, left_mm + chart_mm * aspect, bottom_mm + chart_mm)
    words_at = complex(chart.right + gap_mm + words_mm / 2, (paper.height_mm + words.height_mm) / 2)
    return Layout(chart, words, words_at)
