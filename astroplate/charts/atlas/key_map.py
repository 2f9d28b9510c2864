"""The two hemispheres, divided among the pages."""

import math
from collections import defaultdict
from dataclasses import replace

import numpy as np

from ...drawing.book import Leaf, Link
from ...drawing.lettering.text import SMALLEST_MM, Label, TextStyle, flush_left, flush_right
from ...drawing.model import Frame, compose
from ...drawing.move import Move
from ...drawing.shapes import Shape, Strokes
from ...geometry import Arcs, Eye, direction
from ...geometry.arrays import floats
from ...sky_layers.face import Face
from ...sky_layers.grids.equatorial import GRID_NUMERAL
from ...sky_layers.sky_map import SkyMap, squeezed_dot_size
from .model import Atlas
from .page import HEADING, KEY_PAGE, link
from .tiling import Tile

_SKY = ("milky-way", "figures", "stars", "constellation-names")
_FAINTEST_MAG, _DOT_SIZE = 3.5, 0.7
_NUMBER = TextStyle("sign", 4.0)
_RIM_MM = 4.5
# In shares of a tile's height and width: where a number may stand.
_NUDGES = sorted(
    ((up, across) for up in np.linspace(-0.25, 0.25, 5) for across in np.linspace(-0.25, 0.25, 5)),
    key=lambda nudge: math.hypot(*nudge),
)


def key_map(atlas: Atlas) -> Leaf:
    layout, words, body = atlas.layout, atlas.words, atlas.layout.body
    # Set corner to corner, two discs are larger than side by side.
    across_mm = body.width + body.height - math.sqrt(2 * body.width * body.height)
    outer_mm = min(across_mm, body.width, body.height) / 2
    corners = body.grown(-outer_mm)
    halves: dict[Eye, complex] = {
        "south": complex(corners.left, corners.top),
        "north": complex(corners.right, corners.bottom),
    }
    shapes, links = defaultdict[str, list[Shape]](list), list[Link]()
    for eye, centre in halves.items():
        layers, numbers = _half(atlas, eye, outer_mm - _RIM_MM * layout.size)
        for layer, own in layers.items():
            shapes[layer] += [shape.placed(Move(centre)) for shape in own]
        links += [link(n.moved(centre), int(n.text), n.style.height_mm / 2) for n in numbers]
    shapes["hemisphere-names"] += _hemisphere_names(atlas, outer_mm)
    title = words.say("atlas.key-map")
    shapes["caption"] += layout.head(KEY_PAGE, [title])
    drawing = compose(
        shapes,
        extent=layout.area,
        title=words.listed([atlas.title, title]),
        name="atlas-key-map",
        pen_scale=layout.size,
        unbroken=("rim",),
    )
    return Leaf(drawing, [title], links)


def _half(atlas: Atlas, eye: Eye, radius_mm: float) -> tuple[dict[str, list[Shape]], list[Label]]:
    """Its layers, and among them the pages' numbers."""
    pole, size = 1 if eye == "south" else -1, atlas.layout.size
    # Each half has all of the equator's band.
    reach_deg = next(band.north_deg for band in atlas.tiling.bands if band.centre_deg == 0)
    face = Face.polar(
        2 * radius_mm,
        -pole * reach_deg,
        eye,
        usual_diameter_mm=2 * radius_mm,
        words=atlas.words,
        projection="equidistant",
    )
    face = replace(face, size=size)
    contents = replace(
        atlas.contents,
        faintest_mag=_FAINTEST_MAG,
        catalog=None,
        marks=(),
        forced=(),
        layers=tuple(layer for layer in _SKY if layer in atlas.contents.layers),
        unasked_layers=(),
        by_room=True,
        font_scale=1,
    )
    sky_map = SkyMap(face, contents, _DOT_SIZE * squeezed_dot_size(face))
    placer, numbers = sky_map.placer(), list[Label]()
    tiles = {
        atlas.page_of(chart): tile
        for chart, tile in enumerate(atlas.tiling.tiles)
        if tile.band.centre_deg * pole >= 0
    }
    limits = _limits(face, list(tiles.values()), -pole * reach_deg)
    placer.add_clutter_lines(limits.arcs, 3.0)
    for page, tile in tiles.items():
        places = _number_places(face, page, tile)
        # A number must stand, even on a figure or a star.
        found = placer.clearest(places, step_cost=4, most_clutter=np.inf)
        numbers += found or [placer.take(places[0])]
    sky = {**sky_map.shapes, **sky_map.other_names(placer, sky_map.first_names(placer))}
    if "stars" in sky:
        stars = sky_map.field
        sky["stars"] = stars.only(~placer.covers(stars.at, stars.radii_mm)).dots()
    layers = {layer: list(sky[layer]) for layer in contents.layers}
    return {
        "milky-way": layers.pop("milky-way", []),
        "page-limits": [limits],
        **layers,
        "rim": [Strokes(Arcs.rings(0, radius_mm), "border")],
        "right-ascension-numerals": _hours(face),
        "page-numbers": [*numbers],
    }, numbers


def _limits(face: Face, tiles: list[Tile], edge_deg: float) -> Strokes:
    ends_deg = {dec for tile in tiles for dec in tile.band[:2] if abs(dec) < 90}
    radii_mm = abs(face.point(0, floats(sorted(ends_deg - {edge_deg}))))
    lines = [Arcs.rings(0, radii_mm[radii_mm < face.radius_mm])]
    for band, middle_deg, _ in tiles:
        if band.charts > 1:
            ends = face.point(middle_deg + 180 / band.charts, [band.south_deg, band.north_deg])
            lines.append(face.within(Arcs.segments(*ends)))
    return Strokes(Arcs.chained(lines), "page-limit")


def _number_places(face: Face, page: int, tile: Tile) -> list[Label]:
    band = tile.band
    high_deg, wide_deg = band.north_deg - band.south_deg, 360 / band.charts
    dec_deg = (band.north_deg + band.south_deg) / 2
    spots = [
        complex(face.point(tile.middle_deg + across * wide_deg, dec_deg + up * high_deg))
        for up, across in _NUDGES
    ]
    room_mm = min(high_deg, wide_deg * math.cos(math.radians(dec_deg))) * _mm_per_deg(face)
    if band.charts == 1:
        room_mm = 2 * high_deg * _mm_per_deg(face)
        spots = [room_mm * complex(*nudge) / 2 for nudge in _NUDGES]
    number = Label(str(page), _NUMBER.scaled(face.size))
    shrink = min(0.6 * room_mm / max(number.width_mm, number.style.height_mm), 1)
    style = number.style.scaled(max(shrink, SMALLEST_MM / number.style.height_mm))
    return [Label(number.text, style, at) for at in spots]


def _mm_per_deg(face: Face) -> float:
    return math.radians(float(face.projection.scale(face.projection.unproject(0j))))


def _hours(face: Face) -> list[Shape]:
    labels: list[Shape] = []
    for ra_deg in range(0, 360, 30):
        outward = complex(face.projection.project(direction(ra_deg, 0)))
        outward /= abs(outward)
        at, style = outward * (face.radius_mm + 2.2 * face.size), GRID_NUMERAL.scaled(face.size)
        labels.append(Label(face.words.right_ascension(ra_deg), style, at, -1j * outward).upright())
    return labels


def _hemisphere_names(atlas: Atlas, outer_mm: float) -> list[Label]:
    """Each in a corner beside its disc."""
    body: Frame = atlas.layout.body
    style = HEADING._replace(italic=True, height_mm=min(2.6 * atlas.layout.size, outer_mm / 22))
    north, south = (
        Label(atlas.words.say(key).replace(" ", "\n"), style) for key in ("northern", "southern")
    )
    inset = 1.8j * style.height_mm
    return [
        flush_left(north, complex(body.left, body.top) - inset),
        flush_right(south, complex(body.right, body.bottom) + inset),
    ]
