"""The drawing that every part makes and every writer reads."""

import math
import unicodedata
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import field, replace
from functools import cached_property
from typing import NamedTuple, Self, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from ..errors import note
from ..frozen import frozen
from ..geometry import Boxes, Flags, Points
from ..geometry.arrays import points
from ..options.paper import Paper
from .blank import Blank
from .lettering.fonts import missing_characters
from .lettering.text import LETTERING_GAP_MM, Label
from .move import Move
from .shapes import Shape, Strokes, stopped_short

#: Shapes by layer id.
Layers: TypeAlias = Mapping[str, Sequence[Shape]]

_MARGIN_MM = 1.5
# Half of the heaviest line.
_PEN_REACH_MM = 0.25


class Frame(NamedTuple):
    """A level rectangle in mm, with y upwards."""

    left: float
    bottom: float
    right: float
    top: float

    @staticmethod
    def around(*spots: ArrayLike) -> "Frame":
        at = np.concatenate([points(some).ravel() for some in spots])
        return Frame(*map(float, (at.real.min(), at.imag.min(), at.real.max(), at.imag.max())))

    @staticmethod
    def of_disc(radius_mm: float) -> "Frame":
        return Frame(-radius_mm, -radius_mm, radius_mm, radius_mm)

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def centre(self) -> complex:
        return complex(self.left + self.right, self.bottom + self.top) / 2

    @property
    def corners(self) -> Points:
        across, up = (
            [self.left, self.right, self.right, self.left],
            [self.bottom] * 2 + [self.top] * 2,
        )
        return points(across) + 1j * points(up)

    def holds(self, at: Points) -> Flags:
        across = (self.left <= at.real) & (at.real <= self.right)
        return np.asarray(across & (self.bottom <= at.imag) & (at.imag <= self.top))

    def opposite(self) -> "Frame":
        """As far from the upright axis, on its other side."""
        return Frame(-self.right, self.bottom, -self.left, self.top)

    def grown(self, by_mm: float) -> "Frame":
        return Frame(self.left - by_mm, self.bottom - by_mm, self.right + by_mm, self.top + by_mm)


class Caption(NamedTuple):
    """What a chart's caption says, whether or not it is drawn."""

    heading: str
    details: Sequence[str]
    #: Holds the chart and its keys.
    under: Frame


class Sheet(NamedTuple):
    """The paper that a poster fills."""

    #: Its edges once it is trimmed.
    trim: Frame
    #: The same poster, drawn for another paper.
    redrawn: Callable[[Paper], "Drawing"]
    bleed_mm: float = 0.0


@frozen
class Drawing:
    """Layers of shapes in millimetres, with the pole or pivot at the origin."""

    #: From the bottom up.
    layers: Layers
    #: Holds all that is drawn.
    bounds: Frame
    title: str = ""
    #: A file name without its suffix that tells what this is.
    name: str = ""
    #: Whether it is printed on transparency, and so gets no background there.
    on_film: bool = False
    #: For a part of an instrument, its shape as a workshop makes it.
    blank: Blank | None = None
    caption: Caption | None = None
    #: Only a poster has one.
    sheet: Sheet | None = None
    #: Whether it may take the room of a page's check rules, sooner than be tiled.
    may_fill_page: bool = False
    #: From the page numbers of each drawing, by its name, a line that cites some. Room is kept
    #: for it, so adding it moves nothing.
    citation: Callable[[Mapping[str, Sequence[int]]], Label] | None = field(
        default=None, kw_only=True
    )

    @cached_property
    def frame(self) -> Frame:
        """The edges of its file: a margin further out, at whole millimetres."""
        if self.sheet:
            return self.sheet.trim.grown(self.sheet.bleed_mm)
        left, bottom, right, top = self.bounds.grown(_MARGIN_MM)
        return Frame(math.floor(left), math.floor(bottom), math.ceil(right), math.ceil(top))

    @property
    def width_mm(self) -> float:
        return self.frame.width

    @property
    def height_mm(self) -> float:
        return self.frame.height

    @property
    def size_text(self) -> str:
        return f"{self.width_mm:g} x {self.height_mm:g} mm"

    def shapes(self) -> Iterator[Shape]:
        return (shape for layer in self.layers.values() for shape in layer)

    def printed(self, paper: Paper | None, bleed_mm: float | None) -> "Drawing":
        """A poster as it is on that paper. Other drawings keep their size on any."""
        poster = self.sheet.redrawn(paper) if self.sheet and paper else self
        if poster.sheet is None or not bleed_mm:
            return poster
        return replace(poster, sheet=poster.sheet._replace(bleed_mm=bleed_mm))

    def placed(self, move: Move) -> Self:
        layers = {name: [s.placed(move) for s in layer] for name, layer in self.layers.items()}
        bounds = Frame.around(move.points(self.bounds.corners))
        return replace(
            self, layers=layers, bounds=bounds, blank=self.blank and self.blank.placed(move)
        )

    def __repr__(self) -> str:
        return f"<Drawing {self.name}, {self.size_text}>"


def compose(
    shapes: Layers,
    order: Iterable[str] | None = None,
    *,
    extent: Frame,
    title: str = "",
    name: str = "",
    pen_scale: float = 1.0,
    unbroken: Collection[str] = (),
) -> Drawing:
    """The chosen layers, with lines stopping short of lettering.

    `extent` holds all but the lettering. Labels were kept away from the `unbroken` layers, so
    those stay whole.
    """
    chosen = {layer: shapes.get(layer, ()) for layer in (shapes if order is None else order)}
    labels = [shape for layer in chosen.values() for shape in layer if isinstance(shape, Label)]
    note_missing_characters(labels)
    ink = Boxes.joined([label.boxes for label in labels])
    room = ink.grown(LETTERING_GAP_MM * pen_scale)

    broken = stopped_short({name: chosen[name] for name in chosen if name not in unbroken}, room)
    layers = {
        name: [
            replace(now, weight=pen_scale, whole=before.arcs)
            if isinstance(now, Strokes) and isinstance(before, Strokes)
            else now
            for now, before in zip(content, chosen[name], strict=True)
        ]
        for name, content in {**chosen, **broken}.items()
    }
    bounds = Frame.around(ink.corners(), extent.grown(_PEN_REACH_MM * pen_scale).corners)
    return Drawing(layers, bounds, title, name)


def note_missing_characters(shapes: Iterable[Shape]) -> None:
    labels = (shape for shape in shapes if isinstance(shape, Label))
    if missing := missing_characters("".join({c for label in labels for c in label.text} - {"\n"})):
        fix = "An SVG with --text live uses your viewer's fonts."
        if any(unicodedata.east_asian_width(character) == "W" for character in missing):
            fix = f"For Chinese and Japanese: pip install 'astroplate[cjk]'. {fix}"
        note(f"The fonts lack {' '.join(sorted(missing)[:12])}, so boxes are drawn instead. {fix}")


def together(drawings: Sequence[Drawing], *, title: str = "", name: str = "") -> Drawing:
    """Several drawings as one, each layer's id led by its drawing's name."""
    layers = {
        f"{drawing.name or index}-{layer}": shapes
        for index, drawing in enumerate(drawings)
        for layer, shapes in drawing.layers.items()
    }
    return Drawing(layers, Frame.around(*(d.bounds.corners for d in drawings)), title, name)


def bare(part: Drawing, *also_without: str) -> Drawing:
    """Without its caption."""
    left_out = ("caption", *also_without)
    return replace(
        part, layers={name: shapes for name, shapes in part.layers.items() if name not in left_out}
    )
