"""From the options to an atlas's pages."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from ...astronomy.stars.table import DEEPEST_MAG
from ...drawing.book import Book, Leaf
from ...drawing.model import Frame
from ...errors import InputError
from ...geometry import direction
from ...language.words import Words
from ...options.paper import Paper
from ...readers.own_stars import read_own_stars
from ..contents import chart_contents
from ..region.field_of_view import FieldOfView
from .chart_page import band_name, chart_page
from .entries import index_sections
from .index_pages import Block, index_page, paginated
from .key_map import key_map
from .model import Atlas
from .notes import Notes
from .options import ATLAS, FIELD_DEG, AtlasCommand
from .page import FIRST_CHART_PAGE, KEY_PAGE, Layout
from .tiling import Tiling
from .title_page import title_page

# At this scale, stars to this magnitude fill a page well. At twice the scale, this many more do.
_USUAL_MM_PER_DEG, _USUAL_MAG, _MAGS_PER_DOUBLING = 4.35, 7.5, 1.3
_MAGS = (5.0, DEEPEST_MAG)
# A coarser atlas is for binoculars, which do not show the fainter galaxies.
_TELESCOPIC_MAG = 7.0
_UPRIGHT_ASPECT = 1.3
_LONGEST_SIDE_DEG = 150.0
_MOST_CHARTS = 990
# Twice A0. The stars end at magnitude 10, so larger pages only take more memory.
_MOST_PAPER_M2 = 2.0


def make_atlas(options: AtlasCommand, words: Words) -> Book:
    own = read_own_stars(options)
    contents = chart_contents(
        options,
        words,
        own,
        chosen=options.layer_choice(),
        layers=ATLAS,
        epoch_year=options.epoch,
        usual_mag=_USUAL_MAG,
    )
    title = options.title or words.say("atlas.title")

    def leaves(paper: Paper) -> list[Callable[[], Leaf]]:
        _check_paper(paper)
        layout = Layout.on(paper, options.font_scale)
        tiling = (
            _tiling(layout.frame, options.field) if options.field else _usual_tiling(layout.frame)
        )
        usual_mag = _usual_mag(tiling.view.mm_per_deg / layout.size)
        # As in a printed atlas, the stars have one limit everywhere.
        at_scale = replace(
            contents,
            faintest_mag=own.faintest_mag(options.mag, usual_mag),
            by_room=False,
            deeper_where_empty=usual_mag >= _TELESCOPIC_MAG,
        )
        return _leaves(Atlas(title, layout, tiling, at_scale, yielding=contents.by_room))

    return Book(title, "atlas", leaves)


def _check_paper(paper: Paper) -> None:
    if (area_m2 := paper.width_mm * paper.height_mm / 1e6) > _MOST_PAPER_M2:
        raise InputError(
            f"--paper {paper.width_mm:g}x{paper.height_mm:g} is {area_m2:.3g} m², and an atlas's "
            f"pages can be {_MOST_PAPER_M2:g} m² at most. Use a0 or up to 1189x1682, or for one "
            "large chart, starchart --poster."
        )


def _usual_tiling(frame: Frame) -> Tiling:
    """A chart of any shape takes in about as much sky, and a little more if that saves a band."""
    wider = math.sqrt(_UPRIGHT_ASPECT * frame.width / frame.height)
    least_deg = min(max(5 * round(FIELD_DEG * wider / 5), 10), 115)
    tilings = (_tiling(frame, field_deg) for field_deg in range(least_deg, least_deg + 6))
    return next((one for one in tilings if not one.has_sliver), None) or _tiling(frame, least_deg)


def _tiling(frame: Frame, field_deg: float) -> Tiling:
    tiling = Tiling(FieldOfView(direction(0, 0), field_deg, frame.width, frame.height))
    if (high_deg := 2 * tiling.angle_deg(frame.top)) > _LONGEST_SIDE_DEG:
        raise InputError(
            f"With --field {field_deg:g} across, a chart on this paper is {high_deg:.0f}° high, "
            "which distorts the sky. Use a smaller --field, or a wider --paper."
        )
    if high_deg < 5 or sum(band.charts for band in tiling.bands) > _MOST_CHARTS:
        raise InputError(
            f"--field {field_deg:g} on this paper needs more than {_MOST_CHARTS} charts. "
            "Use a larger --field, or a more upright --paper."
        )
    return tiling


def _usual_mag(mm_per_deg: float) -> float:
    mag = _USUAL_MAG + _MAGS_PER_DOUBLING * math.log2(mm_per_deg / _USUAL_MM_PER_DEG)
    return min(max(round(2 * mag) / 2, _MAGS[0]), _MAGS[1])


def _leaves(atlas: Atlas) -> list[Callable[[], Leaf]]:
    notes, index = Notes(atlas), paginated(index_sections(atlas), atlas.layout, atlas.words)
    first = atlas.page_of(len(atlas.charts))
    front = [partial(title_page, atlas, _contents(atlas, index)), partial(key_map, atlas)]
    back = [
        partial(index_page, atlas, blocks, page, is_first=page == first)
        for page, blocks in enumerate(index, first)
    ]
    return [
        *(partial(notes.of_page, draw) for draw in front),
        *(partial(notes.of_page, partial(chart_page, atlas, n), n) for n in atlas.charts),
        *(partial(notes.of_page, draw) for draw in back),
    ]


def _contents(atlas: Atlas, index: list[list[Block]]) -> dict[str, range]:
    words, page = atlas.words, FIRST_CHART_PAGE
    contents = {words.say("atlas.key-map"): range(KEY_PAGE, page)}
    for band in atlas.tiling.bands:
        contents[band_name(band, words)] = range(page, page + band.charts)
        page += band.charts
    for number, blocks in enumerate(index, page):
        for title in (words.say("atlas.index-of", section=block.title) for block in blocks):
            contents[title] = range(contents.get(title, [number])[0], number + 1)
    return contents
