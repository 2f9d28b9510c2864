"""Reads a finished SVG without astroplate's help. Points are right + 1j * up, in mm."""

import re
from functools import cache
from xml.etree import ElementTree

import numpy as np
import path_data
import shapely
import svgelements

NS = "{http://www.w3.org/2000/svg}"
_MATRIX = re.compile(r"matrix\((.*)\)")


class Svg:
    def __init__(self, source):
        self.text = source if isinstance(source, str) else source.to_svg()
        self.root = ElementTree.fromstring(self.text)
        self.layers = {group.get("id"): group for group in self.root.findall(f"{NS}g")}

    def shapes(self, *layers):
        """The curves and dots of the layers, or of all."""
        groups = [self.layers[name] for name in layers or self.layers]
        return [item for group in groups for item in group if item.get("class") != "label"]

    def by(self, layer, fact):
        """The layer's shapes by the number in a data attribute."""
        shapes = [s for s in self.shapes(layer) if s.get(f"data-{fact}") is not None]
        found = {float(shape.get(f"data-{fact}")): shape for shape in shapes}
        assert len(found) == len(shapes), f"a data-{fact} is repeated in {layer}"
        return found

    def stars(self, layer="stars"):
        return {shape.get("data-id"): centre(shape) for shape in self.shapes(layer)}

    def labels(self, *layers):
        groups = [self.layers[name] for name in layers or self.layers]
        return [item for group in groups for item in group if item.get("class") == "label"]

    def words(self, *layers):
        return [label.get("aria-label") for label in self.labels(*layers)]

    @property
    def frame(self):
        left, top, width, height = map(float, self.root.get("viewBox").split())
        return shapely.box(left, -top - height, left + width, -top)


def centre(circle):
    return complex(float(circle.get("cx")), -float(circle.get("cy")))


def pieces(shape, spacing_mm=2.0):
    """Points along each unbroken piece of a shape."""
    if shape.tag == f"{NS}circle":
        radius = float(shape.get("r"))
        turns = np.linspace(0, 2 * np.pi, int(7 * radius / spacing_mm) + 24)
        return [centre(shape) + radius * np.exp(1j * turns)]
    return path_data.sample(shape.get("d"), spacing_mm)


def points(shape, spacing_mm=2.0):
    return np.concatenate(pieces(shape, spacing_mm))


def line(shape, spacing_mm=0.3):
    return shapely.MultiLineString([xy(piece) for piece in pieces(shape, spacing_mm)])


def xy(page_points):
    return np.stack([np.real(page_points), np.imag(page_points)], axis=-1)


def dots(page_points):
    return shapely.points(xy(page_points))


def ink(label):
    """The convex hull of each of a label's letters, together."""
    return shapely.union_all(_letters(label))


def _letters(label):
    hulls = np.array([_hull(glyph.get("d")) for glyph in label], dtype=object)
    x_axis, y_axis, origin = _placings(label).repeat(shapely.get_num_coordinates(hulls), axis=0).T
    x, y = shapely.get_coordinates(hulls).T
    return shapely.set_coordinates(hulls, xy(origin + x * x_axis + y * y_axis))


def middle(label):
    """The centre of the box around a label's ink, taken along its own baseline."""
    heading = np.exp(1j * np.angle(_placings(label)[:, 0].sum()))
    at = shapely.get_coordinates(_letters(label)) @ [1, 1j] / heading
    return heading * complex(at.real.min() + at.real.max(), at.imag.min() + at.imag.max()) / 2


def _placings(label):
    """For each letter, its x axis, y axis and origin on the page."""
    numbers = [_MATRIX.fullmatch(glyph.get("transform"))[1].split() for glyph in label]
    return np.array(numbers, dtype=float).reshape(len(label), 3, 2) @ [1, -1j]


@cache
def _hull(data):
    drawn = [s for s in svgelements.Path(data) if not isinstance(s, svgelements.Move)]
    return shapely.MultiPoint([tuple(s.point(t)) for s in drawn for t in (0, 0.5)]).convex_hull


def collisions(svg):
    """Everything that touches a label, and labels that leave the page. Small dots may."""
    labels = svg.labels()
    inks = [ink(label) for label in labels]
    words = [label.get("aria-label") for label in labels]
    tree = shapely.STRtree(inks)
    found = [(words[a], words[b]) for a, b in tree.query(inks, "dwithin", 0.15).T if a < b]
    found += [
        (w, "the edge") for w, i in zip(words, inks, strict=True) if not svg.frame.contains(i)
    ]
    for shape in svg.shapes():
        if shape.get("stroke"):
            reach, geometry = float(shape.get("stroke-width")) / 2, line(shape)
        elif shape.tag == f"{NS}circle" and float(shape.get("data-mag", 0)) <= 3.5:
            reach, geometry = float(shape.get("r")), dots(centre(shape))
        else:
            continue
        found += [(words[i], shape.attrib) for i in tree.query(geometry, "dwithin", reach + 0.03)]
    return found


def material(shapes):
    """What lies within an odd number of closed outlines."""
    region = shapely.Polygon()
    for loop in (piece for shape in shapes for piece in pieces(shape, 0.25)):
        assert abs(loop[0] - loop[-1]) < 1e-3
        region ^= shapely.Polygon(xy(loop))
    return region


def outline(svg):
    (loop,) = pieces(svg.shapes("outline")[0], 0.4)
    assert abs(loop[0] - loop[-1]) < 0.001
    polygon = shapely.Polygon(xy(loop.round(4)))
    assert polygon.is_valid
    return polygon
