"""The sleeve's parts: the holder in front, the base behind, and the spacers between them."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from ...drawing.lettering.text import LETTERING_GAP_MM, Label, TextStyle, wrapped
from ...drawing.model import Drawing, Layers
from ...drawing.move import Move
from ...drawing.pages.captions import caption
from ...drawing.placing.placer import Placer
from ...drawing.shapes import Shape, Strokes
from ...geometry import Boxes
from .hours import standard_hours, summer_hours
from .model import Planisphere, Side
from .sleeve import END_FOR_END
from .wheel import pole_cross

_POINT = TextStyle("sign", 3.2, tracking_em=0.05)
_NOTE = TextStyle("caption", 2.1, italic=True)
# What the standard hours take of the ring, from its reading edge.
_HOUR_ROW_MM = 4.3
_SPACERS_APART_MM = 3.0


def holder(planisphere: Planisphere) -> Drawing:
    return _panel(planisphere.front, "holder")


def base(planisphere: Planisphere) -> Drawing:
    """With two sides it is the second one's holder. Otherwise it shows where the spacers go."""
    if planisphere.two_sided:
        return _panel(planisphere.sides[1], "base")
    words, sleeve = planisphere.words, planisphere.sleeve
    end: list[Shape] = [
        Strokes(sleeve.cradle(), "fold"),
        *_on_end(planisphere, words.say("spacer-here")),
    ]
    shapes: Layers = {
        "outline": [Strokes(sleeve.outline(), "outline")],
        "centre": planisphere.pin_hole() or [pole_cross(planisphere)],
        "inscription": [*end, *(shape.placed(END_FOR_END) for shape in end)],
    }
    return planisphere.finished(
        "base",
        shapes,
        extent=sleeve.extent,
        description=[words.say("base"), words.say("cut-solid")],
        blank=planisphere.blank([sleeve.outline()], pinned=True),
    )


def spacers(planisphere: Planisphere) -> Drawing:
    """One for each end and each thickness of the wheel. The first is in its place."""
    words, sleeve = planisphere.words, planisphere.sleeve
    extent = sleeve.spacer_extent
    pitch_mm = extent.height + _SPACERS_APART_MM
    moves = [Move(-1j * pitch_mm * row) for row in range(2 * planisphere.wheel_layers)]
    outlines = [move.arcs(sleeve.spacer()) for move in moves]
    glue: list[Shape] = [
        Strokes(sleeve.glue_line(), "fold"),
        *_on_end(planisphere, words.say("glue-here")),
    ]
    shapes: Layers = {
        "outline": [Strokes(outline, "outline") for outline in outlines],
        "inscription": [shape.placed(move) for move in moves for shape in glue],
    }
    return planisphere.finished(
        "spacers",
        shapes,
        extent=extent._replace(bottom=extent.bottom + moves[-1].offset.imag),
        description=[words.say("spacers"), words.say("cut-solid"), words.say("same-card")],
        blank=planisphere.blank(outlines),
    )


def _panel(side: Side, name: str) -> Drawing:
    planisphere, sleeve, size = side.planisphere, side.planisphere.sleeve, side.face.size
    words, hours = planisphere.words, standard_hours(side)
    placer = Placer(sleeve.hours_radius_mm, LETTERING_GAP_MM * size, grain_mm=size)
    placer.avoid_lines(side.window, 0.25 * size)
    placer.avoid_boxes(Boxes.joined([s.boxes for s in hours if isinstance(s, Label)]))
    shapes: dict[str, list[Shape]] = {
        "outline": [Strokes(sleeve.outline(), "outline")],
        "slots": [Strokes(slot, "outline") for slot in sleeve.slots()],
        "window": [Strokes(side.window, "horizon", [{"alt": 0}, {"dec": side.edge_dec_deg}])],
        "hours": hours,
        "compass": list(_compass(side, placer)),
    }
    if planisphere.summer_hours:
        shapes["summer-hours"] = summer_hours(side, placer)
    if not side.is_front:
        shapes["centre"] = planisphere.pin_hole()
    shapes["inscription"], without_room = _inscription(side, placer)
    contours = [sleeve.outline(), *sleeve.slots(), side.window]
    return planisphere.finished(
        name,
        shapes,
        extent=sleeve.extent,
        description=[side.heading(name), words.say("cut-window"), *without_room],
        blank=planisphere.blank(contours, pinned=not side.is_front),
    )


def _compass(side: Side, placer: Placer) -> list[Label]:
    """Around the window, each upright when its side of the window is at the bottom."""
    letters = placer.each(_point_places(side, index) for index in (0, 4, 2, 6, 1, 3, 5, 7))
    # Or S and a numeral of summer time would read as one word.
    placer.avoid_boxes(Boxes.joined([one.boxes for one in letters]).grown(side.face.size))
    return letters


def _point_places(side: Side, index: int) -> Iterator[Label]:
    sky, size, az_deg = side.sky, side.face.size, 45.0 * index
    before, foot, after = sky.point([az_deg - 0.01, az_deg, az_deg + 0.01], 0).tolist()
    if np.isfinite(foot) and sky.holds(foot):
        # Square to the window's edge, which only in one projection is the way to the zenith.
        up = 1j * (after - before) / abs(after - before)
        if (up.conjugate() * sky.northward(az_deg, 0)).real < 0:
            up = -up
    elif az_deg == (180 if side.pole == 1 else 0) and sky.holds(sky.point(0, 90)):
        # The wheel ends before the horizon here, so the letter stands where the meridian leaves it.
        foot, up = 1j * sky.radius_mm, -1j
    else:
        return
    farthest_mm = side.planisphere.sleeve.hours_radius_mm - _HOUR_ROW_MM * size
    text = sky.words.series("compass")[index]
    for scale, gap_mm in ((1, 1.1), (0.85, 0.7), (0.7, 0.7), (0.7, 1.2), (0.6, 0.7), (0.5, 0.7)):
        style = _POINT.scaled(size * max(scale * (0.75 if index % 2 else 1), 0.5))
        # Ideographs and Arabic stand taller than capitals.
        top_mm = max(Label(text, style).boxes.corners().imag.max(), style.height_mm / 2)
        label = Label(text, style, foot - up * (top_mm + gap_mm * size), -1j * up)
        if abs(label.boxes.corners()).max() < farthest_mm:
            yield label


def _inscription(side: Side, placer: Placer) -> tuple[list[Shape], list[str]]:
    """Across the pole from the window, or else on the foot; and what had room in neither."""
    planisphere, words = side.planisphere, side.planisphere.words
    heading = planisphere.options.title or words.say("planisphere")
    details = [words.latitude(planisphere.lat_deg), *planisphere.time_notes()]
    details += filter(None, [planisphere.left_out])
    if planisphere.two_sided:
        towards = "north" if side.pole == 1 else "south"
        details.insert(0, words.say(f"side-to-{towards}", letter=side.letter))
    upright = Move(factor=side.upright)
    advice = [
        label.placed(upright).moved(2j * label.at.imag) if side.is_front else label
        for label in _on_end(planisphere, words.say("hold-up"))
    ]
    if lines := _beside_window(side, placer, heading, details) or _on_foot(side, heading, details):
        return [*lines, *advice], []
    return list(advice), details


def _beside_window(side: Side, placer: Placer, heading: str, details: list[str]) -> list[Label]:
    radius_mm, size = side.face.radius_mm, side.face.size
    pin_mm = side.planisphere.options.pin or 0.0
    # A second side's window has horns, which reach down on either hand of the lines.
    edge = side.window.sampled(1)
    top_mm = edge[abs(edge.real) < 0.55 * radius_mm].imag.min(initial=-pin_mm / 2) - 6 * size
    for scale in (1.25, 1):
        lines = caption(
            heading, details, top_mm=0, width_mm=1.1 * radius_mm, size=scale * size, one_a_line=True
        )
        lines = _centred(side, lines, (top_mm - 0.82 * radius_mm) / 2)
        boxes = Boxes.joined([line.boxes for line in lines])
        corners = boxes.corners()
        within = corners.imag.max() < top_mm and abs(corners).max() < radius_mm
        if within and placer.free(boxes).all():
            return lines
    return []


def _on_foot(side: Side, heading: str, details: list[str]) -> list[Label]:
    sleeve = side.planisphere.sleeve
    width_mm = 0.9 * sleeve.spacer_extent.width
    top_mm = -(sleeve.lip_radius_mm if sleeve.open_foot else sleeve.hours_radius_mm)
    block = partial(caption, heading, top_mm=0, width_mm=width_mm, size=sleeve.size)
    # Where room is short, the heading is as small as the rest.
    for block_lines in (block(details), block([heading, *details])[1:]):
        lines = _centred(side, block_lines, (top_mm - sleeve.end_mm) / 2)
        corners = Boxes.joined([line.boxes for line in lines]).corners()
        if corners.imag.max() < top_mm - 1 and abs(corners.real).max() < width_mm / 2:
            return lines
    return []


def _centred(side: Side, lines: list[Label], height_mm: float) -> list[Label]:
    """The block of lines, upright for this side, with its middle at that height."""
    heights_mm = Boxes.joined([line.boxes for line in lines]).corners().imag
    middle = 0.5j * (heights_mm.min() + heights_mm.max())
    move = Move(1j * height_mm - side.upright * middle, side.upright)
    return [line.placed(move) for line in lines]


def _on_end(planisphere: Planisphere, text: str) -> list[Label]:
    """A line or two beyond the wheel at the top, if there is room."""
    sleeve = planisphere.sleeve
    style = _NOTE.scaled(sleeve.size)
    height_mm = (sleeve.wheel_radius_mm + sleeve.end_mm) / 2 + sleeve.size
    width_mm = 0.85 * sleeve.spacer_extent.width
    # A second line would hold one word, close to the edge.
    if 0.82 < (shrink := 0.98 * width_mm / Label(text, style).width_mm) < 1:
        style = style.scaled(shrink)
    label = Label(wrapped(text, style, width_mm), style, 1j * height_mm)
    return [replace(label, meaning=text)] if len(label.lines) <= 2 else []
