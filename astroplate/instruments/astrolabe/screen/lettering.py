"""The printed lettering, made large enough for a screen that is seen from across a room.

What has no room at that size goes to a layer "<id>:fine", which the page shows once zoomed in.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace

from ....drawing.lettering.text import Label, TextStyle
from ....drawing.model import Drawing
from ....drawing.placing.placer import Placer
from ....drawing.shapes import Shape, stopped_short
from ....geometry import Boxes
from ....geometry.arrays import floats
from ....language.script import has_right_to_left
from ...rete.ecliptic_ring import EclipticRing

#: By layer, the most needed first: the height of its lettering on an instrument of the usual size.
#: A millimetre is about 3.5 pixels in a window 768 high.
_HEIGHTS_MM = {
    "compass": 4.6,
    "hours": 3.9,
    "degrees": 3.0,
    "inscription": 3.4,
    "altitude-numerals": 3.0,
    "hour-numerals": 3.2,
    "azimuth-numerals": 2.9,
    "altitudes": 2.9,
    "zodiac": 3.0,
    "calendar": 2.9,
    "shadow-square": 2.9,
    "upper-left": 2.9,
    "upper-right": 2.9,
    "mark-names": 3.2,
    "constellation-names": 3.0,
    "prayer-names": 3.0,
    "qibla-name": 3.0,
    "house-numerals": 3.0,
}
_GAP_MM, _NUMERAL_SHARE = 0.12, 0.8
#: Rings with a row of numerals under their names, and layers whose lines are never broken.
_TWO_ROWS = ("zodiac", "calendar")
_WHOLE = ("horizon", "outline", "limb", *_TWO_ROWS)
# Only these have minor numerals. In old lettering an hour is written just as a twilight is.
_OF_THE_GRID = ("altitude-numerals", "azimuth-numerals")
_IN_BANDS = ("hours", "degrees", "altitudes", *_TWO_ROWS)
# The tallest ink that a band holds at the heights above.
_BAND_EM = 1.0
_SIGN = TextStyle("sign", 3.3)
_LEAST_SIGN_SHARE = 0.88


def enlarged(
    part: Drawing, size: float, radius_mm: float, is_minor: Callable[[str, Label], bool]
) -> Drawing:
    """With its lettering as large as fits within the radius, and its lines stopping short."""
    placer = Placer(radius_mm, _GAP_MM * size, size)
    layers: dict[str, list[Shape]] = {
        name: [shape for shape in shapes if not isinstance(shape, Label)]
        for name, shapes in part.layers.items()
    }
    fine = [
        (name, label) for name in layers if name not in _HEIGHTS_MM for label in _of(part, name)
    ]
    large: list[Label] = []
    for name, height_mm in _HEIGHTS_MM.items():
        labels = sorted(_of(part, name), key=lambda one: -one.style.height_mm)
        room_share = _share_that_fits(labels) if name in _IN_BANDS else 1
        for label in labels:
            share = _NUMERAL_SHARE if name in _TWO_ROWS and label.style.role == "numeral" else 1
            places = _grown(label, room_share * share * height_mm * size)
            placed = [] if name in _OF_THE_GRID and is_minor(name, label) else placer.first(places)
            if placed:
                layers[name] += placed
                large += placed
            else:
                fine.append((name, label))
    for name, label in fine:
        layers.setdefault(f"{name}:fine", []).extend(placer.first([label]))
    room = Boxes.joined([label.boxes for label in large]).grown(_GAP_MM * size)
    whole = {name: layers[name] for name in _WHOLE if name in layers}
    return replace(part, layers=stopped_short(layers, room) | whole)


def _share_that_fits(labels: Iterable[Label]) -> float:
    """Arabic letters are much taller than numerals of their size, and a band has no more room."""
    lines = (label.lines[0][0] for label in labels if has_right_to_left(label.text))
    tallest_em = max(((line.high - line.low).imag for line in lines), default=0)
    return _BAND_EM / max(tallest_em, _BAND_EM)


def _grown(label: Label, height_mm: float) -> Iterator[Label]:
    """At full size if it can be, or else a little smaller and shifted off its neighbours."""
    outwards = label.at / (abs(label.at) or 1)
    for share in (1, 0.9):
        height = max(share * height_mm, label.style.height_mm)
        grown = replace(label, style=label.style._replace(height_mm=height, tracking_em=0))
        yield grown
    for shift in (0.1, -0.1, 0.2, -0.2, 0.3):
        yield grown.moved(shift * height_mm * outwards)


def _of(part: Drawing, layer: str) -> list[Label]:
    return [shape for shape in part.layers.get(layer, ()) if isinstance(shape, Label)]


def large_signs(ring: EclipticRing, signs: str) -> list[Label]:
    """Each fills its field of the ring, shortened where it must be."""
    width_mm = ring.edge.radius_mm - ring.inner.radius_mm
    row = ring.inner.inset(-0.4 * width_mm)
    style = _SIGN._replace(height_mm=min(_SIGN.height_mm * ring.size, 0.5 * width_mm))
    labels = []
    for sign, name in enumerate(ring.words.series("sign")):
        start, middle, end = row.at(floats([0, 15, 30]) + 30 * sign).tolist()
        room_mm = abs(middle - start) + abs(end - middle) - 2 * ring.size
        text, fitting = next(
            (one for one in _spellings(ring, sign, signs, style) if Label(*one).width_mm < room_mm),
            (ring.words.sign_mark(sign), style),
        )
        labels.append(row.label(text, fitting, middle, name))
    return labels


def _spellings(
    ring: EclipticRing, sign: int, signs: str, style: TextStyle
) -> Iterator[tuple[str, TextStyle]]:
    if signs == "names":
        for series in ("sign", "sign-short"):
            yield ring.words.series(series)[sign], style
            yield ring.words.series(series)[sign], style.scaled(_LEAST_SIGN_SHARE)
