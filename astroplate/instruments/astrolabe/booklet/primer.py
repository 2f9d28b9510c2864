"""How an astrolabe works: its parts, the projection, and one reading."""

from collections.abc import Mapping

import numpy as np

from ....astronomy.epoch import ecliptic_frame
from ....drawing.lettering.text import Label, TextStyle
from ....drawing.model import Drawing, Frame
from ....drawing.move import Move
from ....drawing.pages.sketch import NUMERAL, lines, name, polygon, sketch
from ....drawing.pages.steps import Column, Step, stacked
from ....drawing.pages.typesetting import paragraph
from ....drawing.scales import FULL_CIRCLE_DEG, Division, Ring, counter_clockwise, ticks
from ....drawing.shapes import Dots, Shape, Strokes
from ....geometry import Arcs, Points, horizon_frame, hour_angle_frame, lon_lat_deg
from ....geometry.arrays import floats, points
from ....language.words import Words
from ....sky_layers.face import Face
from ..worked_examples import Examples, Setting
from .step_sketches import StepSketches

_PART = TextStyle("sign", 2.3)
_ABOUT = TextStyle("caption", 1.9)
# On narrower paper the picture's names would not fit beside it.
_LEAST_WIDTH_MM = 120.0
_FRONT_SHARE, _BACK_SHARE, _NAMES_SHARE = 0.225, 0.085, 0.24
_ALMUCANTARS_DEG = np.arange(15, 90, 15)
_MOST_STARS, _STARS_APART_MM, _BAND_MM = 50, 8.0, 2.2
_EASTERN = ("throne", "sun", "horizon", "mater", "plate", "back")
# Near a pole there is no example, and the picture shows a morning in May.
_ANY_SETTING = Setting(5, 1, 40.0, 9.0, 352.6, 15.0, -45.0, 14.8)


def primer(examples: Examples, outlines: StepSketches, column: Column) -> list[Drawing]:
    words, setting = column.words, examples.spring_morning() if examples.possible else _ANY_SETTING
    opening = [column.block(Step("how"))]
    if column.width_mm >= _LEAST_WIDTH_MM:
        opening.append(_parts(examples, outlines, setting, column))
    reading = [column.block(_reading(examples, setting))] if examples.possible else []
    projection = Step("projection", _projection(outlines.instrument.eye, words))
    return [stacked(opening, 5), *reading, column.block(projection)]


def _reading(examples: Examples, setting: Setting) -> Step:
    words = examples.plate.instrument.words
    facts = {
        "date": words.date(setting.month, setting.day),
        "place": words.zodiac_place(setting.sun_lon_deg),
        "altitude": words.degrees(setting.alt_deg),
        "time": words.time_of_day(setting.solar_time_hours),
    }
    calendar = words.say("page.about.calendar") if examples.back.has_calendar else ""
    measure, place, turn, time, clock = (
        words.say(f"guide.read-{step}", **facts)
        for step in ("measure", "place", "set", "time", "clock")
    )
    steps = [(measure, words.say("topic.altitude.2")), (calendar, place), (turn,), (time, clock)]
    texts = [f"{number}. {words.sentences(*step)}" for number, step in enumerate(steps, 1)]
    return Step("reading", texts=texts)


def _parts(examples: Examples, outlines: StepSketches, setting: Setting, column: Column) -> Drawing:
    """The front above the back, with each part named and explained on its own side."""
    radius_mm, small_mm = _FRONT_SHARE * column.width_mm, _BACK_SHARE * column.width_mm
    front, spots = _front(examples, outlines, setting, radius_mm)
    east = int(np.sign(spots["sun"].real))
    back, on_back = _back(outlines, 90 + east * (90 - setting.alt_deg), small_mm)
    below = Move(-1j * (radius_mm + 3 + on_back.pop("throne").imag))
    spots |= {part: spot + below.offset for part, spot in on_back.items()}
    shapes = [*front, *(shape.placed(below) for shape in back)]
    top_mm, bottom_mm = spots["throne"].imag + 4, below.offset.imag - small_mm
    about = {part: f"page.about.{part}" for part in spots}
    if not examples.back.has_calendar:
        about |= {"back": "page.about.altitudes", "alidade": "guide.alidade"}
    for side in (-1, 1):
        own = {part: spot for part, spot in spots.items() if (part in _EASTERN) == (side == east)}
        explained, end_mm = _explained(own, about, side, Frame(0, bottom_mm, 0, top_mm), column)
        shapes, bottom_mm = [*shapes, *explained], min(bottom_mm, end_mm)
    bounds = Frame(-column.width_mm / 2, bottom_mm - 3, column.width_mm / 2, top_mm)
    return sketch(shapes, bounds).placed(Move(column.width_mm / 2))


def _explained(
    spots: Mapping[str, complex], about: Mapping[str, str], side: int, room: Frame, column: Column
) -> tuple[list[Shape], float]:
    """Down the left (-1) or the right (1), and the height at which they end."""
    width_mm, shapes, blocks = _NAMES_SHARE * column.width_mm, list[Shape](), []
    inner_mm = side * (column.width_mm / 2 - width_mm)
    corner = complex(min(inner_mm, side * column.width_mm / 2))
    for part in sorted(spots, key=lambda part: -spots[part].imag):
        heading, rule_mm = paragraph(column.words.say(f"page.name.{part}"), _PART, corner, width_mm)
        # Clear of the descenders, which in Arabic hang far down.
        rule_mm -= 1.2 if column.words.right_to_left else 0.5
        text, end_mm = paragraph(
            column.words.say(about[part]), _ABOUT, corner + 1j * (rule_mm - 0.6), width_mm
        )
        blocks.append((spots[part], [*heading, *text], rule_mm, -end_mm))
    gap_mm = max((room.height - sum(block[-1] for block in blocks)) / (len(blocks) - 1), 2.5)
    top_mm = room.top
    for spot, labels, rule_mm, height_mm in blocks:
        rule = points([side * column.width_mm / 2, inner_mm - side]) + 1j * (top_mm + rule_mm)
        shapes += [label.moved(1j * top_mm) for label in labels]
        shapes += [Strokes(Arcs.polyline([*rule, spot]), "guide"), _dots([spot], 0.35, "sign")]
        top_mm -= height_mm + gap_mm
    return shapes, top_mm + gap_mm


def _front(
    examples: Examples, outlines: StepSketches, setting: Setting, radius_mm: float
) -> tuple[list[Shape], dict[str, complex]]:
    """Much simplified, and a spot on each part."""
    instrument, inside_mm = outlines.instrument, radius_mm - 4.8
    face = Face.polar(
        2 * inside_mm,
        -instrument.pole * instrument.obliquity_deg,
        instrument.eye,
        usual_diameter_mm=2 * inside_mm,
        words=instrument.words,
    )
    sky = face.for_frame(horizon_frame(examples.plate.lat_deg))
    zodiac = face.for_frame(
        hour_angle_frame(setting.sidereal_time_deg) @ ecliptic_frame(instrument.obliquity_deg)
    )
    ra_deg, dec_deg = lon_lat_deg(examples.rete.field.stars.directions(instrument.epoch_year))
    sun = complex(zodiac.point(setting.sun_lon_deg, 0))
    stars = face.point(setting.sidereal_time_deg - ra_deg, dec_deg)[:_MOST_STARS]
    covered = [*zodiac.point(np.arange(0, 360, 4), 0), *(sun * np.linspace(-2, 2, 40))]
    lettered = _lettered(sky, setting.alt_deg, points(covered), inside_mm)
    stars = _spread(stars[abs(stars) < inside_mm - 1], [0, sun, *lettered])
    signs = zodiac.point(np.arange(0, 360, 30), 0)
    horizon = sky.parallels(0, "horizon", "alt")
    measured = sky.parallels(setting.alt_deg, "major-almucantar", "alt")
    others_deg = _ALMUCANTARS_DEG[abs(_ALMUCANTARS_DEG - setting.alt_deg) > 4]
    limb, hours, aim = Ring(inside_mm, face.bearing), np.arange(0, 24, 2), sun / abs(sun)
    move = Move(factor=radius_mm / instrument.outer_radius_mm)
    metal = Arcs.chained([move.arcs(outlines.body), limb.circle().arcs])
    shapes: list[Shape] = [
        Strokes(metal, "metal", circular=False, filled=True),
        *lines([outlines.body], move),
        limb.circle(),
        *ticks(limb.outward, FULL_CIRCLE_DEG, [Division(15, 1.1)], "hour-angle"),
        *limb.inset(-2.9).labels(15 * hours - 180, (str(hour or 24) for hour in hours), NUMERAL),
        sky.parallels(others_deg, "grid", "alt"),
        measured,
        horizon,
        *_band(signs),
        *(_star(at, 5, 1.15, 0.42, "star") for at in stars),
        *_arm(aim, inside_mm + 1.2, 1.6),
        _dots([0], 0.9, "star"),
        *_readings(examples, setting, lettered, aim * (radius_mm + 5)),
        _star(sun, 12, 2.7, 0.58, "sign"),
    ]
    # Far apart, and each on the way to its name. The morning Sun is in the upper east.
    east, circle = np.sign(sun.real), measured.arcs.sampled(1)
    room_mm = abs(circle[:, None] - points(covered)).min(axis=1)
    in_sight = circle[room_mm >= min(2 * _BAND_MM, room_mm.max())]
    spots = {
        "throne": complex(move.points(outlines.eye)) + 1.9 * east,
        "sun": sun,
        "mater": (radius_mm - 1.2) * np.exp(1j * np.radians(90 - east * 105)),
        "plate": 0.9 * inside_mm * np.exp(1j * np.radians(-90 + east * 35)),
        "rule": -0.9 * inside_mm * aim,
        "horizon": _nearest(horizon.arcs.sampled(1), (east + 0.1j) * inside_mm),
        "almucantars": _nearest(in_sight, (1.6j - east) * inside_mm),
        "ecliptic": _nearest(signs, (0.5j - east) * inside_mm),
        "rete": _nearest(np.append(stars, 0), (0.2j - east) * inside_mm),
    }
    return shapes, spots


def _lettered(sky: Face, alt_deg: float, covered: Points, inside_mm: float) -> Points:
    """Just above the east and west points, and above the measured altitude where it is clear."""
    spots = sky.point(np.arange(0, 360, 10), alt_deg + 6)
    room_mm = np.minimum(abs(spots[:, None] - covered).min(axis=1), inside_mm - abs(spots))
    return points([*sky.point(floats([90, 270]), 9), spots[room_mm.argmax()]])


def _readings(examples: Examples, setting: Setting, spots: Points, tip: complex) -> list[Shape]:
    """What the worked reading speaks of."""
    if not examples.possible:
        return []
    words = examples.plate.instrument.words
    texts = (words.say("east"), words.say("west"), words.degrees(setting.alt_deg))
    time = Label(words.time_of_day(setting.solar_time_hours), _PART, tip)
    return [
        time,
        *(Label(text, _ABOUT, at) for text, at in zip(texts, spots.tolist(), strict=True)),
    ]


def _spread(stars: Points, taken: list[complex]) -> Points:
    """The brightest that crowd neither each other nor what is there."""
    kept: list[complex] = []
    for star in stars.tolist():
        if all(abs(star - other) > _STARS_APART_MM for other in (*taken, *kept)):
            kept.append(star)
    return points(kept)


def _band(signs: Points) -> list[Shape]:
    """The ecliptic ring, from where each sign begins. The solstices are opposite each other."""
    centre, radius_mm = (signs[3] + signs[9]) / 2, abs(signs[3] - signs[9]) / 2
    edges = Arcs.rings(centre, [radius_mm, radius_mm - _BAND_MM])
    inner = signs + _BAND_MM * (centre - signs) / radius_mm
    return [
        Strokes(edges, "no-glue", filled=True),
        Strokes(edges, "outline"),
        Strokes(Arcs.segments(signs, inner), "minor-tick"),
    ]


def _star(at: complex, rays: int, radius_mm: float, waist: float, role: str) -> Strokes:
    corners = np.resize([1, waist], 2 * rays) * np.exp(1j * np.pi * np.arange(2 * rays) / rays)
    return Strokes(polygon(at + 1j * radius_mm * corners), role, circular=False, filled=True)


def _back(
    outlines: StepSketches, aim_deg: float, radius_mm: float
) -> tuple[list[Shape], dict[str, complex]]:
    move = Move(factor=radius_mm / outlines.instrument.outer_radius_mm)
    rim, aim = Ring(radius_mm, counter_clockwise), complex(counter_clockwise(floats(aim_deg)))
    sights = 0.7 * radius_mm * aim * points([1, -1])
    shapes: list[Shape] = [
        *lines([outlines.body], move),
        *ticks(rim.inward, FULL_CIRCLE_DEG, [Division(10, 1.1)], "alt"),
        Strokes(Arcs.rings(0, radius_mm * floats([0.82, 0.68])), "grid"),
        *lines([outlines.shadow_square], Move(factor=0.9 * move.factor), "grid"),
        *_arm(aim, 0.92 * radius_mm, 1.3),
        Strokes(Arcs.segments(sights - 1.6j * aim, sights + 1.6j * aim), "curve"),
        _dots([0], 0.7, "star"),
    ]
    top = 1j * Frame.around(move.points(outlines.body.sampled(2))).top
    return shapes, {
        "throne": top,
        "back": -0.75 * radius_mm * aim.conjugate(),
        "alidade": sights[0],
    }


def _arm(aim: complex, length_mm: float, width_mm: float) -> list[Shape]:
    """Each half lies to one side of the line through the pin."""
    half = points([0, length_mm, length_mm - 2 * width_mm + 1j * width_mm, 1j * width_mm])
    outline = polygon(aim * np.concatenate([half, -half]))
    return [Strokes(outline, "metal", filled=True), Strokes(outline, "outline")]


def _projection(eye: str, words: Words) -> Drawing:
    """From the side. One star lands inside the equator, and one outside."""
    radius_mm, dec_rad = 14.0, np.radians([38, -20])
    sides = floats([1, -1])
    stars = radius_mm * (sides * np.cos(dec_rad) + 1j * np.sin(dec_rad))
    images, at = sides * radius_mm * np.tan(np.pi / 4 - dec_rad / 2), -1j * radius_mm
    return sketch(
        [
            Strokes(Arcs.rings(0, radius_mm), "outline"),
            Strokes(Arcs.segments(-28, 28), "horizon"),
            Strokes(Arcs.segments(at, -at), "hidden-guide"),
            Strokes(Arcs.segments(at, [stars[0], images[1]]), "ray"),
            _dots([*stars, at, -at], 0.7, "star"),
            Strokes(Arcs.rings(images, 0.9), "marker"),
            name(words.say("page.name.pole"), -at + 3j, 50),
            name(words.say(f"diagram.eye-{eye}"), at - 3.2j, 56),
            name(words.say("sketch.star"), stars[0] + 6 + 1.5j),
            name(words.say("diagram.plane"), 22.5 - 7j, 15),
            name(words.say("sketch.star-image"), images[1] - 2.5 + 8j, 15),
        ]
    )


def _nearest(spots: Points, to: complex) -> complex:
    return complex(spots[abs(spots - to).argmin()])


def _dots(centres: Points | list[complex], radius_mm: float, role: str) -> Dots:
    return Dots(points(centres), np.full(len(centres), radius_mm), role)
