"""Pieces as drawings for a laser cutter, laid out on sheets."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely

from ..drawing.lettering.stroke_font.glyphs import lacking
from ..drawing.lettering.text import Label
from ..drawing.model import Drawing, Frame
from ..drawing.move import Move
from ..drawing.shapes import Shape, Strokes
from ..drawing.themes.theme import Pen, Theme
from ..errors import InputError
from ..geometry.polygons import Region, contours, holds, vertices, xy
from ..options.paper import Paper
from .pieces import Piece

#: From the bottom up, which is also the order of work: a piece may shift once it is cut free.
LAYERS = ("engrave", "score", "cut")
#: Cutters take a line under 0.025 mm for a path to follow, and tell the work by its colour.
THEME = Theme(
    None,
    {
        "engrave": Pen("#000000", 0.02, ()),
        "score": Pen("#0000ff", 0.02, ()),
        "cut": Pen("#ff0000", 0.02, ()),
    },
)
_TOLERANCE_MM = 0.004
_APART_MM, _MARGIN_MM = 3.0, 5.0


def cut_drawing(piece: Piece, kerf_mm: float) -> Drawing:
    # Mitred, so that the beam passes a pointer's tip and does not dwell on it.
    path = (
        piece.material.buffer(kerf_mm / 2, join_style="mitre", mitre_limit=12)
        if kerf_mm
        else piece.material
    )
    edges = contours(path, _TOLERANCE_MM)
    layers: dict[str, list[Shape]] = {
        "engrave": [
            replace(s, style=s.style._replace(role="engrave"))
            if isinstance(s, Label)
            else replace(s, role="engrave")
            for s in piece.areas
        ],
        "score": [replace(strokes, role="score", weight=1.0) for strokes in piece.lines],
        "cut": [
            Strokes(
                edges,
                "cut",
                [{"id": piece.name}] * (edges.source.max() + 1),
                circular=False,
                closed=True,
            )
        ],
    }
    return Drawing(layers, Frame(*path.bounds), name=piece.name)


def with_lettering_scored(sheet: Drawing) -> Drawing:
    """For single strokes, which a beam follows. What that font lacks is still engraved."""
    engraved, scored = list[Shape](), list(sheet.layers["score"])
    for shape in sheet.layers["engrave"]:
        if isinstance(shape, Label) and not lacking(shape.text):
            scored.append(replace(shape, style=shape.style._replace(role="score")))
        else:
            engraved.append(shape)
    return replace(sheet, layers={**sheet.layers, "engrave": engraved, "score": scored})


def alone(pieces: Sequence[Piece], kerf_mm: float) -> Drawing:
    """The first keeps its place, and any others lie in a row under it."""
    first, *others = (cut_drawing(piece, kerf_mm) for piece in pieces)
    corner = complex(first.bounds.left, first.bounds.bottom - _APART_MM)
    placed = [first]
    for drawing in others:
        placed.append(
            drawing.placed(Move(corner - complex(drawing.bounds.left, drawing.bounds.top)))
        )
        corner += drawing.bounds.width + _APART_MM
    return _merged(placed, Frame.around(*(drawing.bounds.corners for drawing in placed)))


def on_sheets(pieces: Sequence[Piece], kerf_mm: float, sheet: Paper) -> list[Drawing]:
    """The largest first, each as far up and left as it goes on the first sheet that has room."""
    area = Frame(0, -sheet.height_mm, sheet.width_mm, 0).grown(-_MARGIN_MM)
    sheets: list[tuple[list[Drawing], list[Region]]] = []
    for piece in sorted(pieces, key=lambda piece: -round(piece.material.convex_hull.area)):
        drawing = cut_drawing(piece, kerf_mm)
        room = piece.material.convex_hull.buffer(_APART_MM / 2 + kerf_mm, quad_segs=2).simplify(0.1)
        for drawings, taken in [*sheets, ([], [])]:
            if move := _place(room, taken, area):
                sheets += [] if drawings else [(drawings, taken)]
                drawings.append(drawing.placed(move))
                taken.append(_moved(room, move))
                break
        else:
            need = Frame(*room.bounds).grown(_MARGIN_MM)
            raise InputError(
                f"The {piece.name} needs a sheet of {np.ceil(need.width):g} x "
                f"{np.ceil(need.height):g} "
                "mm. Use a larger --sheet or a smaller --diameter."
            )
    # Its file is the size of the sheet.
    return [_merged(drawings, area.grown(_MARGIN_MM - 1.5)) for drawings, _ in sheets]


def _moved(region: Region, move: Move) -> Region:
    return shapely.transform(region, lambda at: xy(move.points(at @ [1, 1j])))


def _place(room: Region, taken: Sequence[Region], area: Frame) -> Move | None:
    others = shapely.union_all(taken)
    shapely.prepare(others)
    for turn in (1, 1j, -1):
        own = _moved(room, Move(factor=turn))
        box = Frame(*own.bounds)
        step_mm = max(3.0, max(area.width, area.height) / 200)
        across = np.arange(area.left - box.left, area.right - box.right + 1e-9, step_mm)
        down = np.arange(area.top - box.top, area.bottom - box.bottom - 1e-9, -step_mm)
        offsets = (across + 1j * down[:, None]).ravel()
        # A few of its points rule out most places at once.
        corners = vertices(own)
        for probe in [corners.mean(), *corners[:: max(len(corners) // 12, 1)]]:
            offsets = offsets[~holds(others, offsets + probe)]
        for offset in offsets.tolist():
            if not others.intersects(_moved(own, Move(offset))):
                return Move(offset, turn)
    return None


def _merged(drawings: Sequence[Drawing], bounds: Frame) -> Drawing:
    layers = {name: [s for drawing in drawings for s in drawing.layers[name]] for name in LAYERS}
    return Drawing(layers, bounds)
