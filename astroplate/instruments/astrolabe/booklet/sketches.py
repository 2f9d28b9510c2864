"""The small pictures beside the instructions."""

import numpy as np

from ....astronomy.epoch import ecliptic_frame
from ....drawing.lettering.text import LETTERING_GAP_MM, Label, TextStyle
from ....drawing.model import Drawing, Frame
from ....drawing.pages.sketch import NAME, NUMERAL, sketch
from ....drawing.placing.placer import Placer
from ....drawing.placing.positions import along, beside
from ....drawing.scales import FULL_CIRCLE_DEG, Division, Ring, counter_clockwise, marks, ticks
from ....drawing.shapes import Dots, Shape, Strokes
from ....geometry import Arcs, horizon_frame, hour_angle_frame
from ....geometry.arrays import floats, points
from ....language.words import SIGN_SYMBOLS, Words
from ....sky_layers.face import Face
from ...back.draw import Back
from ...plate.lines import Plate
from ..worked_examples import Setting

_RADIUS_MM = 28.0
_LIMB_MM = 4.6
_NAME = NAME._replace(side_room_em=0.1)
_DISC = Frame.of_disc(_RADIUS_MM)


def _pointer(towards: complex, length_mm: float = _RADIUS_MM, tail: float = 0.25) -> Strokes:
    """Only the end that is read is drawn in full."""
    tip = towards / abs(towards) * length_mm
    return Strokes(Arcs.segments(-tail * tip, tip), "pointer-line")


def sighting(alt_deg: float, words: Words) -> Drawing:
    """The back hanging from its cord, with sunlight through both sights."""
    rim, ray = Ring(19, counter_clockwise), complex(counter_clockwise(floats(alt_deg)))
    sights = np.array([17, -17]) * ray
    arc = Arcs.of(9, 1j, 1 / 9, 9 * np.radians(alt_deg))
    shapes: list[Shape] = [
        rim.circle(),
        *ticks(rim.inward, FULL_CIRCLE_DEG, [Division(10, 1.3)], "alt"),
        Strokes(Arcs.rings(21j, 2), "outline"),
        Strokes(Arcs.segments([23j, -19], [28j, 19]), "minor-tick"),
        _pointer(ray, 19, tail=1),
        Strokes(Arcs.segments(sights - 1.6j * ray, sights + 1.6j * ray), "curve"),
        Strokes(Arcs.segments([25 * ray, -19 * ray], [19 * ray, -27 * ray]), "overlay"),
        Strokes(arc, "minor-tick"),
        Dots(points([27 * ray]), floats([1.6]), "sign"),
        Label(words.degrees(alt_deg), _NAME, 13.2 * np.sqrt(ray) if alt_deg > 20 else 11 - 2.5j),
    ]
    return sketch(shapes, Frame(-_RADIUS_MM - 1, -27, _RADIUS_MM + 1, 29))


def date_to_sign(back: Back, lon_deg: float) -> Drawing:
    """The alidade across the rings of months and signs."""
    outer = Ring(_RADIUS_MM, counter_clockwise)
    between, inner = outer.inset(5.5), outer.inset(10.5)
    signs_deg, months_deg = marks(30, 0, 361), back.days.month_borders_deg
    symbols, initials = [SIGN_SYMBOLS], [back.instrument.words.series("month-short")]
    return sketch(
        [
            *(ring.circle() for ring in (outer, between, inner)),
            between.dividers(signs_deg[:-1], outer, ()),
            between.dividers(months_deg[:-1], inner, ()),
            *outer.inset(2.75).field_names(signs_deg, symbols, TextStyle("sign", 2.2)),
            *between.inset(2.5).field_names(months_deg, initials, NUMERAL),
            _pointer(complex(outer.at(lon_deg))),
            Dots(between.at([lon_deg]), floats([0.9]), "sign"),
        ],
        _DISC,
    )


def setting_of(plate: Plate, setting: Setting) -> Drawing:
    """Only the lines that the example uses."""
    words = plate.instrument.words
    instrument, inside_mm = plate.instrument, _RADIUS_MM - _LIMB_MM
    edge_deg = -instrument.pole * instrument.obliquity_deg
    face = Face.polar(
        2 * inside_mm, edge_deg, instrument.eye, usual_diameter_mm=2 * inside_mm, words=words
    )
    sky = face.for_frame(horizon_frame(plate.lat_deg))
    ecliptic = face.for_frame(
        hour_angle_frame(setting.sidereal_time_deg) @ ecliptic_frame(instrument.obliquity_deg)
    )
    limb, hours = Ring(inside_mm, face.bearing), np.arange(0, 24, 3)
    horizon, circle = (
        sky.parallels(0, "horizon", "alt"),
        sky.parallels(setting.alt_deg, "major-almucantar", "alt"),
    )
    bodies = {words.say("sun"): (complex(ecliptic.point(setting.sun_lon_deg, 0)), 1.2, "sign")}
    if setting.star:
        bodies[words.name("star", setting.star)] = (
            complex(face.point(setting.hour_angle_deg, setting.dec_deg)),
            0.9,
            "star",
        )
    rule, path = (
        _pointer(complex(ecliptic.point(setting.sun_lon_deg, 0))),
        ecliptic.parallels(0, "ecliptic", "lat"),
    )
    shapes: list[Shape] = [
        limb.circle(),
        limb.inset(-_LIMB_MM).circle(),
        *ticks(limb.outward, FULL_CIRCLE_DEG, [Division(15, 1.1)], "hour-angle"),
        *limb.inset(-2.7).labels(15 * hours - 180, (str(hour or 24) for hour in hours), NUMERAL),
        horizon,
        path,
        rule,
        *(Dots(points([at]), floats([radius_mm]), role) for at, radius_mm, role in bodies.values()),
    ]
    placer = Placer(inside_mm, LETTERING_GAP_MM, grain_mm=1)
    placer.avoid_lines(rule.arcs, 0.1)
    for lines in (horizon, circle, path):
        placer.add_clutter_lines(lines.arcs, 1)
    placer.avoid_discs([at for at, _, _ in bodies.values()], 1.2)
    for name, (at, _, _) in bodies.items():
        shapes += beside(Label(name, _NAME), placer, at, 1.5, points([]))
    named = [
        (words.say("horizon"), horizon, -10j),
        (words.say("ecliptic"), path, -rule.arcs.end[0]),
    ]
    if setting.alt_deg:
        shapes.append(circle)
        named.insert(
            0,
            (words.degrees(setting.alt_deg), circle, -face.point(setting.hour_angle_deg, 0).conj()),
        )
    for text, lines, towards in named:
        shapes += placer.first(along(Label(text, _NAME), lines.arcs, complex(towards), 0))
    return sketch(shapes, _DISC)
