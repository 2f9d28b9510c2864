"""What stands under a chart: the key to its dots and symbols, and its caption."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from ..astronomy.deep_sky.kinds import KINDS
from ..drawing.lettering.text import SMALLEST_MM, Label, TextStyle, flush_left
from ..drawing.model import Caption, Drawing, Frame, Layers, compose
from ..drawing.move import Move
from ..drawing.pages.captions import caption
from ..drawing.pages.typesetting import right_to_left
from ..drawing.shapes import Dots, Shape, Strokes
from ..geometry import Arcs
from ..geometry.arrays import distinct, floats, points
from ..language.words import Words
from ..lazy import Lazy
from ..options.layers import LayerSet
from ..sky_layers.deep_sky import symbols as deep_sky_symbols
from ..sky_layers.marks import marker, marker_reach
from ..sky_layers.sky_map import SkyMap
from ..sky_layers.stars.field import planet
from ..sky_layers.stars.room import room_remark

_MINOR_BODY: Lazy[Callable[..., list[Shape]]] = Lazy("sky_layers.bodies:minor_body")
_WORD = TextStyle("caption", SMALLEST_MM, italic=True)
_NUMERAL = TextStyle("caption", SMALLEST_MM)
_ROW_MM, _GAP_MM, _SAMPLE_MM = 4.6, 3.6, 6.0
_LINE_ROLES = {
    "asterisms": "asterism",
    "ecliptic": "ecliptic",
    "galactic-equator": "galactic-equator",
    "borders": "constellation-border",
    "precession": "pointer-line",
    "circumpolar": "circumpolar",
    "tracks": "track",
}


class Entry(NamedTuple):
    """Shapes that begin at the origin and run to the right."""

    shapes: Sequence[Shape]
    width_mm: float


def finished(
    sky_map: SkyMap,
    layers: LayerSet,
    shapes: Layers,
    *,
    extent: Frame,
    description: Sequence[str],
    name: str,
    subtitle: str = "",
    emphasis: float = 1.0,
    scale_bar: Sequence[Entry] = (),
    compact: bool = False,
) -> Drawing:
    """A chart with its keys and caption. The description's first item is the heading."""
    order, size, top_mm = (
        sky_map.contents.drawn_of(layers.ids, shapes),
        sky_map.face.size,
        extent.bottom - (0 if compact else 2.6) * sky_map.face.size,
    )
    keys = {
        "scale-bar": scale_bar,
        "magnitude-key": magnitude_key(sky_map, shapes),
        "legend": [
            *symbol_key(sky_map, shapes, order),
            *deep_sky_limit(sky_map),
            *list_key(sky_map),
        ],
    }
    keys = {layer: entries for layer, entries in keys.items() if layer in order}
    below: dict[str, list[Shape]] = {}
    # A region's rectangle leaves little of the page, so its keys share their rows.
    for group in [keys] if compact else [{layer: keys[layer]} for layer in keys]:
        rows, top_mm = key_rows(group, top_mm, extent.width, size, words=sky_map.face.words)
        below |= rows
    heading, *details = description
    lines = caption(
        heading,
        details,
        top_mm=top_mm - (1 if compact else 2) * size * emphasis,
        width_mm=extent.width,
        size=size,
        subtitle=subtitle,
        emphasis=emphasis,
    )
    drawing = compose(
        {**shapes, **below, "caption": lines},
        order,
        extent=extent._replace(bottom=top_mm),
        title=sky_map.face.words.listed(filter(None, [heading, subtitle, *details])),
        name=name,
        pen_scale=sky_map.pen_face.size,
        unbroken=("horizon", "rim", "deep-sky", "marks", "bodies", "rings", "tracks", *keys),
    )
    keyed = extent._replace(bottom=top_mm) if any(below.values()) else extent
    return replace(drawing, caption=Caption(heading, details, under=keyed), may_fill_page=compact)


def entry(sample: Sequence[Shape], sample_mm: float, label: Label, size: float) -> Entry:
    start_mm = sample_mm + 0.9 * size * bool(sample_mm)
    return Entry([*sample, flush_left(label, start_mm)], start_mm + label.width_mm)


def magnitude_key(sky_map: SkyMap, shapes: Layers, *, with_remark: bool = True) -> list[Entry]:
    words = sky_map.face.words
    scale, size = sky_map.field.scale, sky_map.face.size
    dots = (shape for shape in shapes.get("stars", ()) if isinstance(shape, Dots))
    mags = [float(about["mag"]) for shape in dots for about in shape.facts if "mag" in about]
    if not mags:
        return []
    faintest = min(round(max(mags)), math.floor(max(scale.faintest_mag, min(mags))))
    brightest = min(max(round(min(mags)), -1), faintest)
    entries = [entry([], 0, Label(words.say("magnitude"), _WORD.scaled(size)), size)]
    for mag in range(faintest, brightest - 1, -math.ceil((faintest - brightest + 1) / 12))[::-1]:
        radius_mm = float(scale.radius_mm(mag))
        dot = Dots(points([radius_mm]), floats([radius_mm]), "star", [{"mag": mag}])
        entries.append(
            entry([dot], 2 * radius_mm, Label(words.number(mag), _NUMERAL.scaled(size)), size)
        )
    if with_remark and (remark := room_remark(sky_map.pen_face, sky_map.field, words)):
        entries.append(entry([], 0, Label(remark, _WORD.scaled(size)), size))
    return entries


def symbol_key(sky_map: SkyMap, shapes: Layers, order: Sequence[str]) -> list[Entry]:
    """Only of what is on this chart."""
    size, samples = sky_map.face.size, list[tuple[str, Sequence[Shape], float]]()
    length_mm, radius_mm = (
        _SAMPLE_MM * size,
        deep_sky_symbols.SYMBOL_RADIUS_MM * sky_map.pen_face.size,
    )
    present = {
        layer
        for layer in order
        for shape in shapes.get(layer, ())
        if isinstance(shape, Strokes) and len(shape.arcs)
    }
    if "milky-way" in present:
        swatch = Arcs.polyline(Frame(0, -size, length_mm, size).corners[[0, 1, 2, 3, 0]])
        samples.append(("milky-way", [Strokes(swatch, "milky-way-3", filled=True)], length_mm))
    for layer, role in _LINE_ROLES.items():
        if layer in present:
            ticks = [Strokes(Arcs.of(floats([1, 3, 5]) * size, 1j, 0, 0.6 * size), role)]
            graduated = ticks if layer in ("ecliptic", "precession", "tracks") else []
            samples.append(
                (layer, [Strokes(Arcs.segments(0, length_mm), role), *graduated], length_mm)
            )
    if (
        any(
            str(f.get("id")) not in ("Sun", "Moon") and "type" not in f
            for s in shapes.get("bodies", ())
            if isinstance(s, Dots)
            for f in s.facts
        )
        and "bodies" in order
    ):
        samples.append(("planet", planet(radius_mm, radius_mm / 2, radius_mm), 2 * radius_mm))
    dots = (shape for shape in shapes.get("bodies", ()) if isinstance(shape, Dots))
    kinds = {str(about["type"]) for dot in dots for about in dot.facts if "type" in about}
    for kind in sorted(kinds) if "bodies" in order else ():
        samples.append((kind, _MINOR_BODY.load()(kind, radius_mm, radius_mm, 1), 3 * radius_mm))
    looks = {figure.look for figure in sky_map.deep_sky.figures}
    for kind in (*KINDS, *deep_sky_symbols.FINER_LOOKS):
        if kind in looks and "deep-sky" in order:
            arcs = deep_sky_symbols.symbol(kind, radius_mm, radius_mm)
            symbol = Strokes(arcs, deep_sky_symbols.role(kind))
            samples.append((kind, [symbol], 2 * radius_mm))
    return [
        entry(
            sample,
            width_mm,
            Label(sky_map.face.words.say(f"legend.{word}"), _WORD.scaled(size)),
            size,
        )
        for word, sample, width_mm in samples
    ]


def deep_sky_limit(sky_map: SkyMap) -> list[Entry]:
    field, words, size = sky_map.deep_sky, sky_map.face.words, sky_map.face.size
    if math.isinf(field.faintest_mag) or "deep-sky" not in sky_map.contents.layers:
        return []
    is_given = math.isfinite(sky_map.contents.faintest_deep_sky_mag)
    key = "deep-sky-to" if is_given else "deep-sky-by-room"
    remark = words.say(key, mag=words.number(field.faintest_mag))
    return [entry([], 0, Label(remark, _WORD.scaled(size)), size)]


def list_key(sky_map: SkyMap) -> list[Entry]:
    """Which marker is which list's, if there are several."""
    marks, size, entries = sky_map.marks, sky_map.face.size, []
    if marks is None or len(marks.list_names) < 2:
        return []
    for which in distinct(marks.lists):
        reach_mm = marker_reach(which) * 1.1 * size
        sample = Strokes(marker(which, points([reach_mm]), 1.1 * size), "marker")
        entries.append(
            entry([sample], 2 * reach_mm, Label(marks.list_names[which], _WORD.scaled(size)), size)
        )
    return entries


def key_rows(
    keys: Mapping[str, Sequence[Entry]],
    top_mm: float,
    width_mm: float,
    size: float,
    *,
    words: Words,
) -> tuple[dict[str, list[Shape]], float]:
    """The layers' entries in centred rows, and the height at which those end."""
    rows: list[list[tuple[str, Entry]]] = []
    gap_mm, shapes = _GAP_MM * size, {layer: list[Shape]() for layer in keys}

    def length_mm(row: Sequence[tuple[str, Entry]]) -> float:
        return sum(item.width_mm + gap_mm for _, item in row) - gap_mm

    for placed in ((layer, item) for layer, entries in keys.items() for item in entries):
        if not rows or length_mm([*rows[-1], placed]) > width_mm:
            rows.append([])
        rows[-1].append(placed)
    for row in rows:
        left_mm = -length_mm(row) / 2
        for layer, item in row:
            move = Move(complex(left_mm, top_mm - _ROW_MM * size / 2))
            shapes[layer] += [shape.placed(move) for shape in item.shapes]
            left_mm += item.width_mm + gap_mm
        top_mm -= _ROW_MM * size
    if words.right_to_left:
        shapes = {layer: right_to_left(own) for layer, own in shapes.items()}
    return shapes, top_mm
