"""Any chart as a poster: drawn at the size that fills the paper, with its words set to match."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import cache
from typing import Any, Generic, TypeVar

from ...astronomy.stars.table import BUNDLED_FAINTEST_MAG
from ...drawing.model import Caption, Drawing, Frame, Sheet, note_missing_characters
from ...drawing.move import Move
from ...drawing.pages.poster_text import Wording
from ...errors import held_notes, note
from ...frozen import frozen
from ...options.checks import typed_lines
from ...options.paper import POSTER_PAPER, Paper
from ...sky_layers.contents import Contents
from ..options import CHART_DIAMETER_MM, CaptionedOptions
from .layout import lay_out

#: A dataclass with the `options` and `contents` of a chart.
Subject = TypeVar("Subject")

_ONLY_IF_ASKED = ("scale-bar", "magnitude-key", "legend")
# The rim grows more slowly than the sky, so the diameter is found in a few steps.
_FITTING_STEPS = 2
# Magnitudes more for ten times the diameter: the stars then stay about as dense to the eye.
_MAG_PER_DECADE = 2.5


def as_poster(
    draw: Callable[[Subject], Drawing],
    subject: Subject,
    options: CaptionedOptions,
    contents: Contents,
) -> Drawing:
    if options.given("diameter") and options.changed("diameter"):
        note("A poster's chart fills its --paper, so --diameter changed nothing.")
    poster = _Poster(subject, draw, options, contents)

    @cache
    def on_paper(paper: Paper) -> Drawing:
        drawing, trim = poster.on(paper)
        return replace(drawing, sheet=Sheet(trim, on_paper))

    return on_paper(options.paper or POSTER_PAPER)


@frozen
class _Poster(Generic[Subject]):
    subject: Any
    draw: Callable[[Subject], Drawing]
    options: CaptionedOptions
    contents: Contents

    def on(self, paper: Paper) -> tuple[Drawing, Frame]:
        """The poster, and the paper's edges about it. The chart's centre stays at the origin."""
        diameter_mm = self._diameter_mm(paper)
        chart = self._chart(diameter_mm, self._contents(diameter_mm))
        caption = _caption_of(chart)
        box, wording = caption.under, self._wording(caption)
        layout = lay_out(paper, box.width / box.height, wording)
        move = Move(factor=layout.chart.width / box.width)
        corner = box.centre * move.factor - layout.chart.centre
        words = [shape.placed(Move(corner + layout.words_at)) for shape in layout.words.shapes]
        note_missing_characters(words)
        layers = {**chart.placed(move).layers, **({"caption": words} if words else {})}
        left_mm, bottom_mm = round(corner.real, 3), round(corner.imag, 3)
        trim = Frame(left_mm, bottom_mm, left_mm + paper.width_mm, bottom_mm + paper.height_mm)
        return Drawing(layers, trim, chart.title, f"{chart.name}-poster"), trim

    def _chart(self, diameter_mm: float, contents: Contents) -> Drawing:
        """To be enlarged by `_enlargement`."""
        options = self.options.with_checked(
            diameter=diameter_mm / _enlargement(diameter_mm),
            title=_one_line(self.options.title),
            subtitle=_one_line(self.options.subtitle),
        )
        return self.draw(replace(self.subject, options=options, contents=contents))

    def _diameter_mm(self, paper: Paper) -> float:
        """Measured on empty charts, which cost next to nothing."""
        empty = replace(
            self.contents, layers=(), catalog=None, marks=(), forced=(), faintest_mag=-2
        )
        diameter_mm = min(paper.width_mm, paper.height_mm) * 0.7
        for _ in range(_FITTING_STEPS):
            with held_notes():
                caption = _caption_of(self._chart(diameter_mm, empty))
            box = caption.under
            room = lay_out(paper, box.width / box.height, self._wording(caption)).chart
            diameter_mm *= room.width / (box.width * _enlargement(diameter_mm))
        return round(diameter_mm, 1)

    def _contents(self, diameter_mm: float) -> Contents:
        contents, asked = self.contents, self.options.layer_choice().show
        left_out = {"caption", *(layer for layer in _ONLY_IF_ASKED if layer not in asked)}
        layers = tuple(layer for layer in contents.layers if layer not in left_out)
        if self.options.mag is not None or contents.catalog is not None:
            return replace(contents, layers=layers)
        mag = contents.faintest_mag + _MAG_PER_DECADE * math.log10(diameter_mm / CHART_DIAMETER_MM)
        deepest_mag = max(contents.faintest_mag, BUNDLED_FAINTEST_MAG)
        return replace(contents, layers=layers, faintest_mag=min(round(2 * mag) / 2, deepest_mag))

    def _wording(self, caption: Caption) -> Wording:
        dedication = [line for text in self.options.dedication for line in typed_lines(text)]
        if "caption" not in self.contents.layers:
            return Wording(dedication=dedication)
        return Wording(
            heading=typed_lines(self.options.title or caption.heading),
            subtitle=typed_lines(self.options.subtitle),
            dedication=dedication,
            details=caption.details,
        )


def _enlargement(diameter_mm: float) -> float:
    """A poster is seen from further off than a chart, so its dots and names are larger."""
    return float(max(diameter_mm / CHART_DIAMETER_MM, 1) ** 0.35)


def _one_line(text: str) -> str:
    return " ".join(filter(None, typed_lines(text)))


def _caption_of(chart: Drawing) -> Caption:
    assert chart.caption
    return chart.caption
