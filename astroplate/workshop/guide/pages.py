"""The guide's pages: the exploded view, the pieces, the steps, and how to use the instrument."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from ...drawing.book import Leaf
from ...drawing.kit import Kit
from ...drawing.lettering.text import Label, TextStyle, wrapped
from ...drawing.model import Drawing, Frame
from ...drawing.move import Move
from ...drawing.pages.sketch import SKETCH_WIDTH_MM
from ...drawing.pages.steps import Column, Step
from ...drawing.pages.typesetting import BODY, HEADING, paragraph
from ...drawing.shapes import Shape, Strokes
from ...geometry import Arcs
from ...language.words import Words
from ..fit import Fit
from ..hardware.gauge import GAUGE, Gauge
from ..hardware.hanger import Hanger
from ..options import WorkshopOptions
from ..pieces import Piece
from .scenes import Scenes, Shown, kind_of, picture

_TITLE = TextStyle("sign", 4.6, tracking_em=0.02)
_SMALL = TextStyle("caption", 1.8, italic=True)
_GAP_MM, _FOOTER_MM = 6.0, 7.0
_CELL_MM, _THUMBNAIL_MM = 35.0, 24.0
_NAME_PITCH_MM = 5.0
# Narrower blocks would lose their pictures, so on small paper they are set this wide and shrunk.
_LEAST_WIDTH_MM = 150.0


class Contents(NamedTuple):
    """What was written for the machine."""

    kit: Kit
    fit: Fit
    hanger: Hanger
    gauge: Gauge
    pieces: Sequence[Piece]
    #: The file, or the page of one, that holds each piece.
    places: Mapping[str, str]


def guide(contents: Contents, shop: WorkshopOptions, area: Frame, words: Words) -> list[Leaf]:
    kit, room = contents.kit, area._replace(bottom=area.bottom + _FOOTER_MM)
    scenes = Scenes(kit.parts, contents.pieces, contents.fit, contents.hanger)
    wide = room.grown(max(_LEAST_WIDTH_MM - room.width, 0) / 2)
    column = Column.within(wide, words)
    assembly = [
        *_piece_list(contents, scenes, column.width_mm, words),
        *_steps(contents, scenes, shop, column),
    ]
    pages = [
        _cover(kit.title, scenes, room, words),
        *_flowed(assembly, room),
        *_flowed(kit.usage(wide) if kit.usage else [], room),
    ]
    foot = 1j * (area.bottom + 1.5)
    folios = (words.say("page-number", number=n + 1, count=len(pages)) for n in range(len(pages)))
    return [
        Leaf(Drawing({"page": [*shapes, Label(folio, _SMALL, foot)]}, area))
        for shapes, folio in zip(pages, folios, strict=True)
    ]


def _cover(title: str, scenes: Scenes, room: Frame, words: Words) -> list[Shape]:
    shapes: list[Shape] = []
    top_mm = room.top - 3
    for text, style in (
        (title, _TITLE),
        (words.say("workshop.heading"), BODY._replace(italic=True)),
    ):
        # A line that is only a little too long is shrunk, not broken.
        label = Label(wrapped(text, style, 1.5 * room.width), style)
        high_mm = min(len(label.lines) * 2 * style.height_mm, room.height / 6)
        shapes.append(_within(label, room.width, high_mm).moved(1j * (top_mm - high_mm / 2)))
        top_mm -= high_mm
    below = room._replace(top=top_mm - 3)
    view = _exploded(
        scenes, max(below.width, _LEAST_WIDTH_MM), max(below.height, _LEAST_WIDTH_MM), words
    )
    return [*shapes, *_shrunk(view, below, below.centre).shapes()]


def _exploded(scenes: Scenes, width_mm: float, height_mm: float, words: Words) -> Drawing:
    """With the names in a column on the right, and those of the hanger on the left."""
    scene = scenes.exploded()
    named = {one.kind: one.drawing for one in scene if one.kind}
    labels = {kind: Label(_name(kind, words), BODY) for kind in named}
    column_mm = max(label.width_mm for label in labels.values()) + 8
    view, move = picture(scene, width_mm - column_mm, height_mm)
    shapes, last_mm = list(view.shapes()), math.inf
    tips = {kind: complex(move.points(_rightmost(one))) for kind, one in named.items()}
    for kind, tip in sorted(tips.items(), key=lambda item: -item[1].imag):
        label = labels[kind]
        if kind in ("ring", "shackle", "bolt"):
            frame = Frame.around(move.points(named[kind].bounds.corners))
            y_mm = frame.bottom - 3 if kind == "shackle" else frame.top + 3
            x_mm = frame.centre.real - (label.width_mm / 2 if kind == "shackle" else 0)
            shapes.append(label.moved(complex(x_mm, y_mm)))
            continue
        last_mm = min(tip.imag, last_mm - _NAME_PITCH_MM)
        end = complex(view.bounds.right + 6, last_mm)
        corners = [tip + 1, complex(end.real - 4, tip.imag), end]
        shapes += [
            Strokes(Arcs.polyline(corners), "leader"),
            label.moved(end + 1.5 + label.width_mm / 2),
        ]
    return Drawing({"view": shapes}, view.bounds._replace(right=view.bounds.right + column_mm))


def _rightmost(piece: Drawing) -> complex:
    outline = next(piece.shapes())
    assert isinstance(outline, Strokes)
    return complex(outline.arcs.start[outline.arcs.start.real.argmax()])


def _name(kind: str, words: Words) -> str:
    """The drawn parts have their names already."""
    return words.say(f"piece.{kind}" if f"piece.{kind}" in words.phrases else kind)


def _piece_list(
    contents: Contents, scenes: Scenes, width_mm: float, words: Words
) -> Iterator[Drawing]:
    """A heading, and then rows of pictures. Pieces that are alike and in one file share one."""
    heading, foot_mm = paragraph(words.say("workshop.pieces"), HEADING, 0j, width_mm)
    yield Drawing({"text": heading}, Frame(0, foot_mm + 3, width_mm, 0))
    alike: dict[tuple[str, str], list[str]] = {}
    for piece in contents.pieces:
        kind = piece.name if piece.name in scenes.plates else kind_of(piece.name)
        alike.setdefault((kind, contents.places[piece.name]), []).append(piece.name)
    cells, columns = list(alike.items()), max(int(width_mm / _CELL_MM), 1)
    cell_mm = width_mm / columns
    for first in range(0, len(cells), columns):
        shapes: list[Shape] = []
        for column, ((_, place), names) in enumerate(cells[first : first + columns]):
            x_mm = (column + 0.5) * cell_mm
            middle = complex(width_mm - x_mm if words.right_to_left else x_mm, -_THUMBNAIL_MM / 2)
            scene = scenes.thumbnail(names[0])
            # Small pieces are not enlarged, so that they look small.
            wide_mm, high_mm = scene[0].drawing.bounds.width, scene[0].drawing.bounds.height
            small = picture(scene, min(cell_mm - 4, 0.7 * wide_mm), min(_THUMBNAIL_MM, high_mm))[0]
            count = words.say("workshop.count", count=len(names), piece=_title(names[0], words))
            shapes += small.placed(Move(middle)).shapes()
            for text, style, y_mm in ((count, BODY, 3.2), (place, _SMALL, 7.4)):
                at = complex(middle.real, -_THUMBNAIL_MM - y_mm)
                shapes.append(_within(Label(text, style), cell_mm - 2, math.inf).moved(at))
        yield Drawing({"row": shapes}, Frame(0, -_THUMBNAIL_MM - 7, width_mm, 0))


def _title(name: str, words: Words) -> str:
    """A plate keeps the latitude or town that its file is named for."""
    kind = kind_of(name)
    which = name.removeprefix(kind).replace("-", " ") if kind == "plate" else ""
    return _name(kind, words) + which


def _steps(
    contents: Contents, scenes: Scenes, shop: WorkshopOptions, column: Column
) -> list[Drawing]:
    words = column.words
    fit, process = contents.fit, "print" if contents.fit.solid else "cut"
    on_film = any(part.on_film for part in contents.kit.parts.values())
    facts = {
        "thickness": words.number(fit.sheet_mm),
        "clearance": words.number(fit.clearance_mm),
        "kerf": words.number(shop.kerf),
        "hole": words.number(fit.hole_mm, 1),
        "grip": words.number(math.ceil(fit.grip_mm + 5)),
        "file": contents.places[GAUGE],
        "film": words.say("workshop.film") if on_film else "",
    }
    shown = {
        f"{process}-test": _test_scene(contents.gauge, scenes),
        f"{process}-body": scenes.body(),
        "fit-sights": [] if fit.solid else scenes.sights(),
        "fill-mater": scenes.filling(),
        "pin-stack" if fit.has_pin else "screw-stack": scenes.pinning(),
        "hang-up": scenes.hanging(),
    }
    steps = [
        Step(topic, picture(scene, SKETCH_WIDTH_MM - 1, 58 if "stack" in topic else 44)[0])
        for topic, scene in shown.items()
        if scene
    ]
    return [column.block(Step(f"{process}-settings"), **facts), *column.numbered(steps, **facts)]


def _test_scene(gauge: Gauge, scenes: Scenes) -> list[Shown]:
    comb, (key,) = gauge.comb, scenes.thumbnail(gauge.key.name)
    aside = Move(
        comb.bounds.right + 4 - key.drawing.bounds.left - 1j * key.drawing.bounds.centre.imag
    )
    return [*scenes.thumbnail(comb.name), Shown(comb), Shown(key.drawing.placed(aside))]


def _flowed(blocks: Sequence[Drawing], room: Frame) -> list[list[Shape]]:
    """The blocks down as many pages as they need."""
    pages: list[list[Shape]] = []
    top_mm = -math.inf
    for block in blocks:
        high_mm = min(block.bounds.height * min(room.width / block.bounds.width, 1), room.height)
        if top_mm - high_mm < room.bottom:
            pages.append([])
            top_mm = room.top
        pages[-1] += _shrunk(block, room, 1j * (top_mm - high_mm / 2)).shapes()
        top_mm -= high_mm + _GAP_MM
    return pages


def _shrunk(drawing: Drawing, room: Frame, middle: complex) -> Drawing:
    """About that point, and smaller if it would not fit the room."""
    bounds = drawing.bounds
    scale = min(1, room.width / bounds.width, room.height / bounds.height)
    return drawing.placed(Move(middle - scale * bounds.centre, scale))


def _within(label: Label, width_mm: float, height_mm: float) -> Label:
    high_mm = len(label.lines) * 2 * label.style.height_mm
    scale = min(1, width_mm / label.width_mm, height_mm / high_mm)
    return label if scale == 1 else replace(label, style=label.style.scaled(scale))
