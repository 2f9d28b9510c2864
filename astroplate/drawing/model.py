"""The drawing that every part makes and every writer reads."""

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from os import PathLike
from typing import NamedTuple, TypeAlias

import numpy as np

from ..errors import note
from ..geometry import Boxes
from .fonts import missing_characters
from .shapes import Shape, Strokes
from .text import LETTERING_GAP_MM, Label

#: Shapes by layer id.
Layers: TypeAlias = Mapping[str, Sequence[Shape]]

_MARGIN_MM = 2.0


class Frame(NamedTuple):
    """The edges of a drawing in mm, with y upwards."""

    left: float
    bottom: float
    right: float
    top: float


@dataclass(frozen=True, repr=False, eq=False)
class Drawing:
    """Layers of shapes in millimetres, with the pole or pivot at the origin."""

    #: From the bottom up.
    layers: Layers
    frame: Frame
    title: str
    #: A file name without its suffix that tells what this is.
    name: str
    #: How much heavier than usual its lines are.
    pen_scale: float = 1.0

    @property
    def width_mm(self) -> float:
        return self.frame.right - self.frame.left

    @property
    def height_mm(self) -> float:
        return self.frame.top - self.frame.bottom

    # The writers depend on this module, so these two conveniences load them only when called.

    def to_svg(self, *, text: str = "outline") -> str:
        """The SVG document. With ``text="live"`` the lettering stays editable."""
        from ..export.svg import to_svg

        return to_svg(self, text)

    def save(self, path: str | PathLike[str], *, text: str = "outline") -> None:
        """Write the file whole or not at all, in the format that its suffix names."""
        from ..export import save_drawing

        save_drawing(self, path, text=text)

    def _repr_svg_(self) -> str:
        return self.to_svg().partition("?>\n")[2]

    def __repr__(self) -> str:
        return f"<Drawing {self.name}, {self.width_mm:g} x {self.height_mm:g} mm>"


def compose(
    shapes: Layers,
    order: Sequence[str],
    *,
    radius_mm: float,
    title: str,
    name: str,
    pen_scale: float,
    unbroken: Collection[str] = (),
) -> Drawing:
    """The chosen layers of a round drawing, framed, with lines stopping short of lettering.

    Labels were kept away from the `unbroken` layers, so those stay whole.
    """
    chosen = {layer: shapes.get(layer, ()) for layer in order}
    labels = [shape for layer in chosen.values() for shape in layer if isinstance(shape, Label)]
    if missing := missing_characters("".join({c for label in labels for c in label.text} - {"\n"})):
        note(
            f"The fonts lack {' '.join(sorted(missing)[:12])}, so boxes are drawn instead. "
            "With --text live, your viewer's fonts are used."
        )
    ink = Boxes.joined([label.boxes for label in labels])
    room = ink.grown(LETTERING_GAP_MM * pen_scale)
    layers = {
        layer: tuple(
            shape.around(room) if isinstance(shape, Strokes) and layer not in unbroken else shape
            for shape in content
        )
        for layer, content in chosen.items()
    }
    corners = np.append(ink.corners(), radius_mm * np.array([1 + 1j, -1 - 1j]))
    side, top, below = (
        math.ceil(reach.max() + _MARGIN_MM * pen_scale - 1e-9)
        for reach in (abs(corners.real), corners.imag, -corners.imag)
    )
    return Drawing(layers, Frame(-side, -below, side, top), title, name, pen_scale)
