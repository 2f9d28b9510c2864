"""Curves, dots and glyphs as SVG text: a chart has thousands, too many to make an object of each.

Attributes are in alphabetical order, as svgwrite puts them.
"""

from collections.abc import Iterator, Sequence

import numpy as np

from ....drawing.lettering.fonts import Glyph
from ....drawing.lettering.text import Label
from ....drawing.shapes import Dots, Facts, Strokes
from ....drawing.themes.theme import Pen
from ....geometry import Points
from .paths import GLYPH_STEPS, arc_paths, glyph_path, matrix, number, pair

_ESCAPES = str.maketrans(
    {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"}
    | {"\r": "&#13;", "\n": "&#10;", "\t": "&#09;"}
)


def stroke_elements(strokes: Strokes, pen: Pen) -> list[str]:
    """A circle for each curve that is a whole one, and a path for each other."""
    arcs, (fill, line) = strokes.arcs, _paint(pen, filled=strokes.filled)
    whole = arcs.is_closed & (np.bincount(arcs.source)[arcs.source] == 1)
    ending = "Z" if strokes.closed else ""
    elements = {
        source: f'<path d="{path}{ending}"{_data(strokes.facts, source)}{fill}{line} />'
        for source, path in arc_paths(arcs[~whole]).items()
    }
    if whole.any():
        circles = arcs[whole].circles()
        for source, centre, radius_mm in zip(
            arcs.source[whole].tolist(),
            circles.centre.tolist(),
            circles.radius.tolist(),
            strict=True,
        ):
            elements[source] = _circle(centre, radius_mm, _data(strokes.facts, source), fill, line)
    return [elements[source] for source in sorted(elements)]


def dot_elements(dots: Dots, pen: Pen) -> list[str]:
    fill = _attribute("fill", pen.colour)
    discs = zip(dots.centres.tolist(), dots.radii_mm.tolist(), strict=True)
    return [
        _circle(centre, radius_mm, _data(dots.facts, index), fill)
        for index, (centre, radius_mm) in enumerate(discs)
    ]


def glyph_elements(label: Label, shared: dict[Glyph, str] | None) -> Iterator[str]:
    """Paths, or with `shared` references to them. Glyphs that are new to it are given an id."""
    for glyph, origin, x_axis, y_axis in label.glyphs():
        placing = matrix(origin, x_axis / GLYPH_STEPS, y_axis / GLYPH_STEPS)
        if shared is None:
            yield f'<path d="{glyph_path(glyph)}" transform="{placing}" />'
        else:
            name = shared.setdefault(glyph, f"g{len(shared)}")
            yield f'<use transform="{placing}" xlink:href="#{name}" />'


def pen_element(strokes: Sequence[Points], pen: Pen) -> str:
    """One path for all the strokes of a label."""
    path = "".join("M" + "L".join(pair(at, 3) for at in stroke.tolist()) for stroke in strokes)
    paint = "".join(_paint(pen, filled=False))
    ends = ' stroke-linecap="round" stroke-linejoin="round"'
    return f'<path d="{path}"{paint}{ends} />' if path else ""


def _circle(centre: complex, radius_mm: float, data: str, fill: str, line: str = "") -> str:
    place = f'cx="{number(centre.real)}" cy="{number(-centre.imag)}"'
    return f'<circle {place}{data}{fill} r="{number(radius_mm)}"{line} />'


def _paint(pen: Pen, *, filled: bool) -> tuple[str, str]:
    """The attributes of the fill, and those of the line."""
    if filled:
        return _attribute("fill", pen.colour) + _attribute("fill-rule", "evenodd"), ""
    return _attribute("fill", "none"), (
        _attribute("stroke", pen.colour)
        + _attribute("stroke-dasharray", " ".join(map(number, pen.dashes_mm)))
        + _attribute("stroke-width", number(pen.width_mm))
    )


def _data(facts: Sequence[Facts], index: int) -> str:
    if not facts:
        return ""
    return "".join(
        [_attribute(f"data-{name}", value) for name, value in sorted(facts[index].items())]
    )


def _attribute(name: str, value: str | float) -> str:
    """With a space before it. An empty one is left out."""
    text = value.translate(_ESCAPES) if isinstance(value, str) else number(value, 6)
    return f' {name}="{text}"' if text else ""
