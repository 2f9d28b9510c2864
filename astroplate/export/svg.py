"""A drawing as SVG. This is the only module that touches svgwrite."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any
from xml.etree import ElementTree

import numpy as np
import svgwrite

from ..drawing.fonts import FAMILIES, Glyph
from ..drawing.model import Drawing
from ..drawing.shapes import Dots, Facts, Shape, Strokes
from ..drawing.text import Label
from ..geometry import Arcs
from .output import Output
from .svg_paths import GLYPH_STEPS, arc_paths, glyph_path, number, pair

_INKSCAPE = "http://www.inkscape.org/namespaces/inkscape"
_FONT_FAMILY = ", ".join([*(f"'{family[0]}'" for family in FAMILIES), "serif"])


def to_svg(drawing: Drawing, output: Output) -> bytes:
    return _Writer(drawing, output).document().encode()


def to_fragments(parts: Mapping[str, Drawing], output: Output) -> tuple[str, dict[str, str]]:
    """For a web page: the glyphs that all share, and each part's layers, marked by data-layer."""
    glyphs: dict[Glyph, str] = {}
    fragments = {name: _Writer(part, output, glyphs).fragment() for name, part in parts.items()}
    shared = "".join(
        f'<path id="{name}" d="{glyph_path(glyph)}"/>' for glyph, name in glyphs.items()
    )
    return shared, fragments


class _Writer:
    def __init__(
        self, drawing: Drawing, output: Output, glyphs: dict[Glyph, str] | None = None
    ) -> None:
        self.shared_glyphs = glyphs
        self.drawing, self.theme, self.live_text = drawing, output.theme, output.live_text
        width, height = number(drawing.width_mm), number(drawing.height_mm)
        corner = pair(complex(drawing.frame.left, drawing.frame.top))
        # Validation is slow, and refuses the data-* and inkscape:* attributes.
        self.svg = svgwrite.Drawing(
            size=(f"{width}mm", f"{height}mm"), viewBox=f"{corner} {width} {height}", debug=False
        )
        self.svg["xmlns:inkscape"] = _INKSCAPE

    def document(self) -> str:
        self.svg.set_desc(title=self.drawing.title)
        if self.theme.background:
            frame = self.drawing.frame
            corner, size = (frame.left, -frame.top), (frame.width, frame.height)
            self.svg.add(self.svg.rect(corner, size, id="background", fill=self.theme.background))
        for name, shapes in self.drawing.layers.items():
            layer = self.svg.add(self.svg.g(id=name))
            layer.update({"inkscape:groupmode": "layer", "inkscape:label": name})
            self._fill(layer, shapes)
        root = self.svg.get_xml()
        for parent in (root, *root):
            parent.text = "\n" if len(parent) else parent.text
            for child in parent:
                child.tail = "\n"
        body = ElementTree.tostring(root, encoding="unicode")
        return f'<?xml version="1.0" encoding="utf-8"?>\n{body}\n'

    def fragment(self) -> str:
        layers = []
        for name, shapes in self.drawing.layers.items():
            layer = self.svg.g()
            layer["data-layer"] = name
            self._fill(layer, shapes)
            layers += [layer.tostring()] if layer.elements else []
        return "\n".join(layers)

    def _fill(self, layer: Any, shapes: Sequence[Shape]) -> None:
        for shape in shapes:
            if isinstance(shape, Label):
                layer.add(self._label(shape))
            else:
                draw = self._dots(shape) if isinstance(shape, Dots) else self._strokes(shape)
                layer.elements.extend(draw)

    def _strokes(self, strokes: Strokes) -> Iterator[Any]:
        pen, arcs = self.theme.pen(strokes.role, strokes.weight), strokes.arcs
        look = {"fill": "none", "stroke": pen.colour, "stroke-width": number(pen.width_mm)}
        if strokes.filled:
            look = {"fill": pen.colour, "fill-rule": "evenodd"}
        elif pen.dashes_mm:
            look["stroke-dasharray"] = " ".join(map(number, pen.dashes_mm))
        whole = arcs.is_closed & (np.bincount(arcs.source)[arcs.source] == 1)
        elements = {
            source: self.svg.path(d + "Z" * strokes.closed)
            for source, d in arc_paths(arcs[~whole]).items()
        }
        circles = arcs[whole].circles()
        for source, centre, radius in zip(
            arcs.source[whole].tolist(), circles.centre, circles.radius, strict=True
        ):
            elements[source] = self._circle(complex(centre), radius)
        for source, element in sorted(elements.items()):
            element.attribs.update(look | _data(strokes.facts, source))
            yield element

    def _dots(self, dots: Dots) -> Iterator[Any]:
        look = {"fill": self.theme.pens[dots.role].colour}
        for index, dot in enumerate(
            zip(dots.centres.tolist(), dots.radii_mm.tolist(), strict=True)
        ):
            element = self._circle(*dot)
            element.attribs.update(look | _data(dots.facts, index))
            yield element

    def _circle(self, centre: complex, radius_mm: float) -> Any:
        return self.svg.circle((number(centre.real), number(-centre.imag)), number(radius_mm))

    def _label(self, label: Label) -> Any:
        group = self.svg.g(class_="label", fill=self.theme.pens[label.style.role].colour)
        group["aria-label"] = label.words
        if self.live_text:
            group.add(self._text(label))
        else:
            for glyph, origin, x_axis, y_axis in label.glyphs():
                placing = _matrix(origin, x_axis / GLYPH_STEPS, y_axis / GLYPH_STEPS)
                if self.shared_glyphs is None:
                    group.add(self.svg.path(glyph_path(glyph), transform=placing))
                else:
                    name = self.shared_glyphs.setdefault(glyph, f"g{len(self.shared_glyphs)}")
                    group.add(self.svg.use(f"#{name}", transform=placing))
        return group

    def _text(self, label: Label) -> Any:
        style, em_mm = label.style, label.style.em_mm
        text = self.svg.text("", font_family=_FONT_FAMILY, font_size=number(em_mm))
        text.update({"text-anchor": "middle", "xml:space": "preserve"})
        text["transform"] = _matrix(
            label.at, label.heading, label.heading * (-1j if label.mirrored else 1j)
        )
        if style.italic:
            text["font-style"] = "italic"
        if style.small_caps:
            text["font-variant"] = "small-caps"
        if style.tracking_em:
            text["letter-spacing"] = number(style.tracking_em * em_mm)
        for line, start in label.lines:
            middle = (start + line.advance / 2) * em_mm
            place = {"x": [number(middle.real)], "y": [number(-middle.imag)]}
            if label.is_bent:
                baseline = self._baseline(label.curvature, middle, line.advance * em_mm)
                text.add(self.svg.textPath(baseline, line.text, startOffset="50%"))
            elif len(label.lines) > 1:
                text.add(self.svg.tspan(line.text, **place))
            else:
                text.text = line.text
                text.update({axis: values[0] for axis, values in place.items()})
        return text

    def _baseline(self, curvature: float, middle: complex, length_mm: float) -> Any:
        """A path for bent text to follow, with room to type more."""
        bend = curvature / (1 - curvature * middle.imag)
        reach_mm = min(length_mm, 3 / abs(bend))
        arc = Arcs.of(1j * middle.imag, 1, bend, 0)
        path = arc_paths(arc.between(middle.real - reach_mm, middle.real + reach_mm))[0]
        return self.svg.defs.add(self.svg.path(path, id=f"baseline-{len(self.svg.defs.elements)}"))


def _matrix(origin: complex, x_axis: complex, y_axis: complex) -> str:
    return f"matrix({pair(x_axis, 7)} {pair(-y_axis, 7)} {pair(origin, 3)})"


def _data(facts: Sequence[Facts], index: int) -> dict[str, str]:
    return {
        f"data-{name}": value if isinstance(value, str) else number(value, 6)
        for name, value in (facts[index].items() if facts else ())
    }
