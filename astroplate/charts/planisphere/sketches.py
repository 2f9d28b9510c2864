"""The picture beside each step, drawn from the parts' own shapes."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...drawing.lettering.text import Label, TextStyle, flush_left
from ...drawing.model import Drawing, Frame
from ...drawing.move import Move
from ...drawing.pages.sketch import NAME, NUMERAL, arrow, polygon, sketch
from ...drawing.scales import Ring, counter_clockwise
from ...drawing.shapes import Dots, Shape, Strokes
from ...geometry import Arcs
from ...geometry.arrays import floats, points
from .model import Planisphere, Side
from .picture import DAY, HOUR, MONTH, clear_runs
from .sleeve import END_FOR_END

_HALF_HEIGHT_MM, _HALF_WIDTH_MM = 13.5, 28.0
_USUAL = Frame(-_HALF_WIDTH_MM, -_HALF_HEIGHT_MM, _HALF_WIDTH_MM, _HALF_HEIGHT_MM)
_LEFT, _RIGHT = -15.5, 15.5
_GLUE, _WASTE = "milky-way-5", "milky-way-3"
# The Plough, to stand for the stars, on a wheel of radius 1.
_STARS = points(
    [-0.55, -0.33 + 0.13j, -0.15 + 0.1j, 0.08 + 0.05j, 0.15 - 0.17j, 0.5 - 0.15j, 0.52 + 0.15j]
)


def cutting(planisphere: Planisphere) -> Drawing:
    """What is cut out of the holder is shaded."""
    words, side, sleeve = planisphere.words, planisphere.front, planisphere.sleeve
    holes = [Arcs.chained([side.window]), *sleeve.slots()]
    waste = [Strokes(hole, _WASTE, filled=True) for hole in holes]
    shapes = _small(planisphere, [*waste, *_panel(side)], _LEFT + 3)
    middles = {"window": side.window.sampled(1).mean(), "slot": 1j * sleeve.lip_radius_mm}
    for key, middle in middles.items():
        at = _LEFT + 3 + complex(middle) * _scale(planisphere) - 0.4j
        end = complex(4, min(at.imag, _HALF_HEIGHT_MM - 6) if key == "window" else at.imag)
        shapes.append(Strokes(Arcs.segments(at, end), "leader"))
        shapes.append(flush_left(Label(words.say(f"sketch.{key}"), NAME), end + 1))
    return sketch(shapes, _USUAL)


def filming(planisphere: Planisphere) -> Drawing:
    side = planisphere.front
    rim = Arcs.rings(0, planisphere.sleeve.hours_radius_mm - 2 * side.face.size)
    film = [
        Strokes(rim, "outline"),
        side.sky.parallels(0, "horizon", "alt"),
        side.sky.parallels([30, 60], "overlay", "alt"),
    ]
    return _one_onto_another(planisphere, film, _panel(side), ("overlay", "holder"))


def joining(planisphere: Planisphere) -> Drawing:
    """The wheel's two layers from the edge, with any pin's head between them."""
    words, shapes = planisphere.words, list[Shape]()
    names = [side.heading("wheel") for side in planisphere.sides]
    if not planisphere.two_sided:
        names.append(words.say("backing"))
    for name, y_mm in zip(names, (5, -3), strict=True):
        shapes.append(Strokes(polygon(Frame(-27, y_mm - 0.6, 5, y_mm + 0.6).corners), "outline"))
        shapes.append(flush_left(Label(name, NAME), complex(7, y_mm)))
    shapes.append(Strokes(polygon(Frame(-26, -2.3, 4, -1.5).corners), _GLUE, filled=True))
    shapes += [arrow(x_mm + 3.6j, x_mm - 0.6j) for x_mm in (-22, 0)]
    if planisphere.options.pin:
        shapes.append(Strokes(Arcs.segments([-14 - 2j, -11 - 2j], [-8 - 2j, -11 - 9j]), "curve"))
        shapes.append(flush_left(Label(words.say("sketch.pin"), NAME), -9 - 8j))
    return sketch(shapes, Frame(-_HALF_WIDTH_MM, -10, _HALF_WIDTH_MM, 8))


def spacing(planisphere: Planisphere) -> Drawing:
    spacer = planisphere.sleeve.spacer()
    loose = [Strokes(_at_both_ends(spacer), "outline")]
    shapes = _base(planisphere, glued=True)
    return _one_onto_another(planisphere, loose, shapes, ("spacers", "base"))


def laying(planisphere: Planisphere) -> Drawing:
    base = _base(planisphere, glued=False, bare=False)
    return _one_onto_another(planisphere, _wheel(planisphere), base, ("wheel", "base"))


def closing(planisphere: Planisphere) -> Drawing:
    base = [*_base(planisphere, glued=True, bare=False), *_wheel(planisphere)]
    return _one_onto_another(planisphere, _panel(planisphere.front), base, ("holder", "base"))


def setting(planisphere: Planisphere) -> Drawing:
    """A piece of the rings, with the picture's date at its hour."""
    words, side = planisphere.words, planisphere.front
    edge = Ring(80, lambda deg: counter_clockwise(side.pole * deg - 90))
    days, hours = np.arange(DAY - 14, DAY + 15), floats([HOUR - 1, HOUR, HOUR + 1])
    day_deg, hour_deg = floats(DAY - days), 15 * (hours - HOUR)

    def row(
        inset_mm: float, angle_deg: Sequence[float], texts: Sequence[str], style: TextStyle
    ) -> list[Label]:
        return [
            label.turned_over() for label in edge.inset(inset_mm).labels(angle_deg, texts, style)
        ]

    shapes: list[Shape] = [
        Strokes(Arcs.through(*edge.at([-18, 0, 18])), "outline"),
        Strokes(Arcs.through(*edge.inset(-9.4).at([-18, 0, 18])), "outline"),
        Strokes(Arcs.of(*edge.outward(day_deg), 0, np.where(days % 5, 1.1, 1.9)), "minor-tick"),
        Strokes(Arcs.of(*edge.inward(hour_deg), 0, 1.7), "major-tick"),
        *row(-3.3, [DAY - 10, DAY - 20], [words.number(10), words.number(20)], NUMERAL),
        *row(
            -6.3, [0], [words.series("month")[MONTH - 1]], TextStyle("name", 2.1, small_caps=True)
        ),
        *row(
            3.8,
            hour_deg.tolist(),
            [words.number(hour) for hour in hours],
            TextStyle("hour-numeral", 2.1),
        ),
        Strokes(Arcs.rings(-80j, 1.9), "pointer-line"),
        Label(
            words.say("set-for", date=words.date(MONTH, DAY), time=words.time_of_day(HOUR)),
            NAME,
            -69j,
        ),
    ]
    return sketch(shapes, Frame(-_HALF_WIDTH_MM, -90, _HALF_WIDTH_MM, -67))


def holding(planisphere: Planisphere) -> Drawing:
    """Someone who faces the equator, or the pole if it has two sides, with that point lowest."""
    side, sleeve, words = planisphere.front, planisphere.sleeve, planisphere.words
    faces_south = (side.pole == 1) != planisphere.two_sided
    point = words.series("compass")[4 if faces_south else 0]
    rim = clear_runs(Arcs.rings(0, sleeve.wheel_radius_mm * 1.001), sleeve.bares)
    turn = Move() if planisphere.two_sided else END_FOR_END
    held = [shape.placed(turn) for shape in (*_panel(side), Strokes(rim, "outline"))]
    legs, arm = [2 - 13j, 4 - 6j, 6 - 13j], [4 - 6j, 4 + 1j, 9 + 2.5j, 11.2 + 7.5j]
    shapes = [
        *_small(planisphere, held, _LEFT),
        Label(point, TextStyle("sign", 2.4), _LEFT - 1j * (_HALF_HEIGHT_MM + 2.2)),
        Strokes(Arcs.joined([Arcs.polyline(legs)]), "curve"),
        Strokes(Arcs.polyline(arm), "curve"),
        Strokes(Arcs.rings(3.5 + 3.2j, 2), "curve"),
        Strokes(Arcs.segments(7 + 11.5j, 13 + 5.8j), "curve"),
        Strokes(Arcs.segments(0 - 13.2j, 21 - 13.2j), "outline"),
        Dots(22 + 9j + 9 * _STARS * np.exp(-0.5j), np.full(len(_STARS), 0.35), "star"),
        arrow(13 - 9.5j, 21 - 9.5j),
        Label(point, TextStyle("sign", 2.4), 24 - 9.5j),
    ]
    return sketch(shapes, _USUAL)


def _scale(planisphere: Planisphere) -> float:
    return _HALF_HEIGHT_MM / planisphere.sleeve.end_mm


def _small(planisphere: Planisphere, shapes: Sequence[Shape], at: complex) -> list[Shape]:
    return [shape.placed(Move(at, _scale(planisphere))) for shape in shapes]


def _one_onto_another(
    planisphere: Planisphere, moved: Sequence[Shape], lying: Sequence[Shape], names: Sequence[str]
) -> Drawing:
    shapes = [
        *_small(planisphere, moved, _LEFT),
        *_small(planisphere, lying, _RIGHT),
        arrow(-2.3, 2.3),
    ]
    for name, x_mm in zip(names, (_LEFT, _RIGHT), strict=True):
        shapes.append(
            Label(planisphere.words.say(name), NAME, complex(x_mm, -_HALF_HEIGHT_MM - 2.2))
        )
    return sketch(shapes, _USUAL)


def _panel(side: Side) -> list[Shape]:
    sleeve = side.planisphere.sleeve
    edges = [Strokes(edge, "outline") for edge in (sleeve.outline(), *sleeve.slots())]
    return [*edges, Strokes(side.window, "horizon")]


def _base(planisphere: Planisphere, *, glued: bool, bare: bool = True) -> list[Shape]:
    """From the inside. Unless it is still `bare`, it has its spacers."""
    sleeve = planisphere.sleeve
    shapes: list[Shape] = (
        [Strokes(_at_both_ends(sleeve.glue()), _GLUE, filled=True)] if glued else []
    )
    if planisphere.two_sided and (bare or not glued):
        shapes += _panel(planisphere.sides[1])
    else:
        shapes.append(Strokes(sleeve.outline(), "outline" if bare or not glued else "grid"))
    return [
        *shapes,
        Strokes(
            _at_both_ends(sleeve.cradle() if bare else sleeve.spacer()),
            "fold" if bare else "outline",
        ),
    ]


def _wheel(planisphere: Planisphere) -> list[Shape]:
    sleeve = planisphere.sleeve
    radii_mm = np.full(len(_STARS), 0.3 / _scale(planisphere))
    return [
        Strokes(Arcs.rings(0, sleeve.wheel_radius_mm), "outline"),
        Dots(_STARS * sleeve.sky_radius_mm, radii_mm, "star"),
    ]


def _at_both_ends(arcs: Arcs) -> Arcs:
    return Arcs.joined([arcs, replace(END_FOR_END.arcs(arcs), source=arcs.source + 1)])
