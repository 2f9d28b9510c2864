"""The projection explained: the sphere in perspective, and its section beside it."""

import numpy as np

from ..astronomy.places.sites import exactly_one, find_sites
from ..drawing.lettering.text import Label
from ..drawing.model import Drawing, Frame, Layers, compose
from ..drawing.move import Move
from ..drawing.pages.captions import caption
from ..drawing.pages.typesetting import BODY, paragraph
from ..drawing.shapes import Dots, Shape, Strokes
from ..errors import InputError
from ..geometry import Points
from ..language.words import Words, latitude_slug
from .options import DIAGRAM, DiagramCommand
from .scene import ONTO_PLANE, Scene
from .section import section
from .sphere import in_space

_APART_MM = 8.0
# It has no true size, so it may shrink a little to lie across one page.
_WIDEST_MM = 258.0


def make_diagram(options: DiagramCommand, words: Words) -> Drawing:
    """The section's centre is the origin."""
    site = exactly_one(find_sites(options.place, options.lat))
    if len(options.given("alt", "az")) > 1:
        raise InputError("--alt and --az each choose a circle, and a diagram shows one. Give one.")
    scene = Scene(site.lat_deg, options.alt, options.az, words)
    right, left = section(scene), in_space(scene)
    here, there = _bounds(left), _bounds(right)
    shift = Move(complex(there.left - _APART_MM - here.right, there.centre.imag - here.centre.imag))
    left = {name: [shape.placed(shift) for shape in shapes] for name, shapes in left.items()}
    fit = Move(factor=min(_WIDEST_MM / _bounds({**left, **right}).width, 1))
    figures = {name: [s.placed(fit) for s in shapes] for name, shapes in {**left, **right}.items()}
    extent = _bounds(figures)
    kind = "almucantar" if scene.az_deg is None else "azimuth"
    angle_deg = scene.alt_deg if scene.az_deg is None else scene.az_deg
    details = [
        words.latitude(scene.lat_deg),
        words.say(f"diagram.{kind}-of", angle=words.degrees(angle_deg)),
    ]
    heading = options.title or scene.word("title")
    lettering: list[Label] = [
        label.moved(extent.centre.real)
        for label in caption(
            heading, details, top_mm=extent.bottom - 6, width_mm=extent.width, size=1.25
        )
    ]
    top_mm = _bounds({"": lettering}).bottom - 3
    half_mm = (extent.width - _APART_MM) / 2
    columns = {extent.left: scene.word("space"), extent.right - half_mm: _construction(scene, kind)}
    for x_mm, column in columns.items():
        lettering += paragraph(column, BODY, complex(x_mm, top_mm), half_mm)[0]
    return compose(
        {**figures, "caption": lettering},
        options.layer_choice().of(DIAGRAM),
        extent=extent,
        title=words.listed([heading, *details]),
        name=f"diagram-{latitude_slug(scene.lat_deg)}",
    )


def _construction(scene: Scene, kind: str) -> str:
    words = scene.words
    if scene.image.is_line:
        return scene.word("line")
    centre = complex(scene.image.centre)
    figures = (
        centre.real,
        abs(centre.imag),
        float(scene.image.radius),
        ONTO_PLANE.image(scene.zenith)[0],
    )
    along, aside, radius, zenith = (words.number(float(value), 3) for value in figures)
    key = "concentric" if kind == "almucantar" and abs(scene.lat_deg) == 90 else f"{kind}-steps"
    steps = words.say(f"diagram.{key}", along=along, aside=aside, radius=radius, zenith=zenith)
    return (
        words.sentences(steps, scene.word("far")) if abs(centre) + scene.image.radius > 4 else steps
    )


def _bounds(layers: Layers) -> Frame:
    return Frame.around(*(_spots(shape) for shapes in layers.values() for shape in shapes)).grown(
        0.7
    )


def _spots(shape: Shape) -> Points:
    if isinstance(shape, Strokes):
        return shape.arcs.sampled(0.5)
    return shape.centres if isinstance(shape, Dots) else np.ravel(shape.boxes.corners())
