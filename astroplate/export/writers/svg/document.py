"""A drawing as SVG. This is the only module that touches svgwrite."""

import operator
from collections.abc import Mapping, Sequence
from typing import Any
from xml.etree import ElementTree

import svgwrite

from ....drawing.lettering.fonts import FAMILIES, Glyph
from ....drawing.lettering.text import Label
from ....drawing.model import Drawing
from ....drawing.shapes import Dots, Shape
from ....drawing.themes.theme import Pen
from ....geometry import Arcs
from ....language.script import has_right_to_left, runs_leftwards, without_marks
from ...output import PROGRAM, Output
from .markup import dot_elements, glyph_elements, pen_element, stroke_elements
from .paths import arc_paths, glyph_path, matrix, number, pair

_INKSCAPE = "http://www.inkscape.org/namespaces/inkscape"
_METADATA_NAMESPACES = {
    "xmlns:rdf": "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
    "xmlns:dc": "http://purl.org/dc/elements/1.1/",
    "xmlns:xmp": "http://ns.adobe.com/xap/1.0/",
}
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


def _metadata(command: str) -> ElementTree.Element:
    facts = ElementTree.Element("rdf:RDF", _METADATA_NAMESPACES)
    about = ElementTree.SubElement(
        facts, "rdf:Description", {"rdf:about": "", "xmp:CreatorTool": PROGRAM}
    )
    ElementTree.SubElement(about, "dc:source").text = command
    return facts


class _Slot:
    """Keeps a place among svgwrite's elements for markup that is already text."""

    #: How it is written. No text can be mistaken for it, because there "<" is escaped.
    WRITTEN = "<slot />"

    def get_xml(self) -> ElementTree.Element:
        return ElementTree.Element("slot")


class _Writer:
    def __init__(
        self, drawing: Drawing, output: Output, glyphs: dict[Glyph, str] | None = None
    ) -> None:
        self.shared_glyphs, self.command = glyphs, output.command
        # A web page's labels share their glyphs, and so are always outlines.
        self.stroke_text = output.stroke_text if glyphs is None else None
        #: What goes in each slot, in the order of the document.
        self.markup: list[str] = []
        self.drawing, self.theme, self.live_text = drawing, output.theme, output.live_text
        width, height = number(drawing.width_mm), number(drawing.height_mm)
        corner = pair(complex(drawing.frame.left, drawing.frame.top))
        # Validation is slow, and refuses the data-* and inkscape:* attributes.
        self.svg = svgwrite.Drawing(
            size=(f"{width}mm", f"{height}mm"), viewBox=f"{corner} {width} {height}", debug=False
        )
        self.svg["xmlns:inkscape"] = _INKSCAPE

    def document(self) -> str:
        self.svg.set_metadata(_metadata(self.command))
        self.svg.set_desc(title=without_marks(self.drawing.title))
        if self.theme.background:
            frame = self.drawing.frame
            corner = number(frame.left), number(-frame.top)
            size = number(frame.width), number(frame.height)
            self.svg.add(self.svg.rect(corner, size, id="background", fill=self.theme.background))
        for name, shapes in self.drawing.layers.items():
            layer = self.svg.add(self.svg.g(id=name))
            layer.update({"inkscape:groupmode": "layer", "inkscape:label": name})
            self._fill(layer, shapes, separator="\n")
        root = self.svg.get_xml()
        for parent in (root, *root):
            parent.text = "\n" if len(parent) else parent.text
            for child in parent:
                child.tail = "\n"
        body = self._with_markup(ElementTree.tostring(root, encoding="unicode"))
        return f'<?xml version="1.0" encoding="utf-8"?>\n{body}\n'

    def fragment(self) -> str:
        layers = []
        for name, shapes in self.drawing.layers.items():
            layer = self.svg.g()
            layer["data-layer"] = name
            self._fill(layer, shapes, separator="")
            layers += [layer.tostring()] if layer.elements else []
        return self._with_markup("\n".join(layers))

    def _fill(self, layer: Any, shapes: Sequence[Shape], separator: str) -> None:
        for shape in shapes:
            if isinstance(shape, Label):
                layer.add(self._label(shape))
            elif isinstance(shape, Dots):
                dots = dot_elements(shape, self.theme.pens[shape.role])
                self._add_markup(layer, separator.join(dots))
            else:
                curves = stroke_elements(shape, self.theme.pen(shape.role, shape.weight))
                self._add_markup(layer, separator.join(curves))

    def _add_markup(self, parent: Any, markup: str) -> None:
        if markup:
            parent.add(_Slot())
            self.markup.append(markup)

    def _with_markup(self, xml: str) -> str:
        first, *rest = xml.split(_Slot.WRITTEN)
        return first + "".join(map(operator.add, self.markup, rest))

    def _label(self, label: Label) -> Any:
        colour = self.theme.pens[label.style.role].colour
        group = self.svg.g(class_="label", fill=colour)
        group["aria-label"] = label.words
        if self.live_text:
            group.add(self._text(label))
        elif self.stroke_text and (strokes := self.stroke_text.strokes(label)) is not None:
            group["fill"] = "none"
            pen = Pen(colour, self.stroke_text.pen_mm(label, self.theme), ())
            self._add_markup(group, pen_element(strokes, pen))
        else:
            self._add_markup(group, "".join(glyph_elements(label, self.shared_glyphs)))
        return group

    def _text(self, label: Label) -> Any:
        style, em_mm = label.style, label.style.em_mm
        text = self.svg.text("", font_family=_FONT_FAMILY, font_size=number(em_mm))
        text.update({"text-anchor": "middle", "xml:space": "preserve"})
        text["transform"] = matrix(
            label.at, label.heading, label.heading * (-1j if label.mirrored else 1j)
        )
        if style.italic and not has_right_to_left(label.text):
            text["font-style"] = "italic"
        if style.small_caps:
            text["font-variant"] = "small-caps"
        if leftwards := has_right_to_left(label.text):
            text["direction"] = "rtl" if runs_leftwards(label.text) else "ltr"
        if style.tracking_em and not leftwards:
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
