"""One chart, with its heading, neighbours and keys."""

from collections.abc import Mapping, Sequence
from functools import partial

from ...drawing.book import Bookmark, Leaf
from ...drawing.model import Layers, compose
from ...drawing.placing.placer import Placer
from ...drawing.shapes import Shape
from ...geometry import lon_lat_deg
from ...language.words import Words
from ...sky_layers.sky_map import SkyMap
from ...sky_layers.stars.field import StarField
from ..legend import Entry, deep_sky_limit, key_rows, list_key, magnitude_key, symbol_key
from ..region.draw import Region
from .model import Atlas
from .neighbours import neighbours
from .options import ATLAS
from .page import KEY_PAGE, KEYS_GAP_MM, NEIGHBOURS_MM, NUMERALS_MM, link
from .tiling import Band

_MOST_IN_HEADING = 4
_UNGUARDED_MAGS, _NAKED_EYE_MAG = 1.0, 6.5


def chart_page(atlas: Atlas, chart: int) -> Leaf:
    layout, region, page = atlas.layout, atlas.region(chart), atlas.page_of(chart)
    order, placer = region.sky_map.contents.drawn(ATLAS.ids), _placer(region)
    shapes = region.shapes(placer)
    if atlas.yielding and "stars" in order:
        shapes["stars"] = _clear_of_lettering(region.sky_map.field, placer)
    headings = _headings(atlas, chart)
    shapes["neighbours"], links = neighbours(atlas, chart)
    shapes["caption"] = head = layout.head(page, headings)
    keys = _keys(region.sky_map, shapes, order)
    drawing = compose(
        {**shapes, **_fitting_rows(atlas, keys)},
        order,
        extent=layout.area,
        title=atlas.words.listed([atlas.title, headings[0]]),
        name=f"atlas-{page}",
        pen_scale=layout.size,
        unbroken=("rim", "deep-sky", "marks", *keys),
    )
    if "neighbours" not in order:
        links = []
    if "caption" in order:
        links += [link(number, KEY_PAGE) for number in (head[0], head[-1])]
    tile = atlas.tiling.tiles[chart]
    bookmarks = [Bookmark(atlas.words.say("atlas.bookmark", page=page, title=headings[0]), 1)]
    if chart == 0 or atlas.tiling.tiles[chart - 1].band != tile.band:
        bookmarks.insert(0, Bookmark(band_name(tile.band, atlas.words)))
    return Leaf(drawing, bookmarks, links)


def _placer(region: Region) -> Placer:
    """Names keep off all stars but the faintest."""
    placer, field = region.placer(), region.sky_map.field
    if "stars" in region.sky_map.contents.layers:
        guarded = field.stars.mag <= field.scale.faintest_mag - _UNGUARDED_MAGS
        placer.avoid_discs(field.at[guarded], field.radii_mm[guarded])
    return placer


def _clear_of_lettering(field: StarField, placer: Placer) -> list[Shape]:
    """A speck among the letters spoils a name. Stars that have names or can be seen all stay."""
    hidden = (field.stars.mag > _NAKED_EYE_MAG) & (field.stars.names == "")
    hidden[hidden] = placer.covers(field.at[hidden], field.radii_mm[hidden])
    return field.only(~hidden).dots()


def band_name(band: Band, words: Words) -> str:
    if abs(band.centre_deg) == 90:
        return words.say("atlas.north-pole" if band.centre_deg > 0 else "atlas.south-pole")
    first, last = (words.degrees(dec, signed=True) for dec in (band.north_deg, band.south_deg))
    return words.say("atlas.band", first=first, last=last)


def _headings(atlas: Atlas, chart: int) -> list[str]:
    """From the fullest to the shortest."""
    words, names = atlas.words, atlas.constellations_on(chart)[:_MOST_IN_HEADING]
    ra_deg, dec_deg = map(float, lon_lat_deg(atlas.tiling.tiles[chart].view.centre))
    place = words.sky_place(ra_deg, dec_deg)
    lists = ["  ·  ".join(names[:count]) for count in range(len(names), 0, -1)]
    return lists or [words.say("centred-on", place=place)]


def _keys(sky_map: SkyMap, shapes: Layers, order: Sequence[str]) -> dict[str, list[Entry]]:
    keys = {
        "magnitude-key": [*magnitude_key(sky_map, shapes), *deep_sky_limit(sky_map)],
        "legend": [*list_key(sky_map), *symbol_key(sky_map, shapes, order)[::-1]],
    }
    return {layer: entries for layer, entries in keys.items() if layer in order}


def _fitting_rows(atlas: Atlas, keys: Mapping[str, Sequence[Entry]]) -> dict[str, list[Shape]]:
    """A row for each key. What a narrow page has no room for is on the title page."""
    layout, rows = atlas.layout, dict[str, list[Shape]]()
    top_mm = layout.frame.bottom - (NUMERALS_MM + NEIGHBOURS_MM + KEYS_GAP_MM) * layout.lettering
    laid_out = partial(
        key_rows, width_mm=layout.area.width, size=layout.lettering, words=atlas.words
    )
    for layer, entries in keys.items():
        _, one_row_mm = laid_out({layer: entries[:1]}, top_mm)
        for count in range(len(entries), 0, -1):
            row, end_mm = laid_out({layer: entries[:count]}, top_mm)
            if end_mm == one_row_mm:
                rows, top_mm = rows | row, end_mm
                break
    return rows
