"""The mater: the body that holds the plates, with degrees and hours around its limb."""

from dataclasses import replace

from ...drawing.blank import Recess
from ...drawing.lettering.text import Label, TextStyle
from ...drawing.model import Drawing, Layers
from ...drawing.scales import FULL_CIRCLE_DEG, Division, Ring, degree_divisions, roomy_marks, ticks
from ...drawing.shapes import Shape, Strokes
from ...language.script import has_right_to_left
from ...language.words import Words
from ..body import body
from ..instrument import Instrument
from ..tabs import paper_edge
from .hold import hold, slit_clearance_mm
from .options import MATER, MaterCommand, MaterOptions

_HOUR = TextStyle("hour-numeral", 2.8)
_DEGREE = TextStyle("numeral", 2.0)
_HOUR_BAND_MM = 6.7
_NOTCH_CLEARANCE_MM = 0.1
_MINUTES_A_DAY = (0.0, 1440.0)


def make_mater(options: MaterCommand, words: Words) -> Drawing:
    return draw_mater(Instrument.of(options, words), options)


def draw_mater(instrument: Instrument, options: MaterOptions, plates: int = 1) -> Drawing:
    words = instrument.words
    outline, extent, blank = body(instrument)
    recess = Recess(
        instrument.plate_edge(), instrument.rete_radius_mm, instrument.limb_radius_mm, plates
    )
    inner = Ring(instrument.limb_radius_mm, instrument.face.bearing)
    return instrument.finished(
        MATER,
        {
            **outline,
            **_womb(instrument),
            "limb": [
                inner.circle("border"),
                inner.inset(-_HOUR_BAND_MM * instrument.size).circle(),
            ],
            "hours": _hours(instrument, options),
            "degrees": _degrees(instrument, options),
        },
        name="mater",
        description=[
            words.say("mater"),
            instrument.hemisphere_detail(),
            words.diameter(instrument.diameter_mm),
        ],
        extent=extent,
        blank=replace(blank, recess=recess),
    )


def _womb(instrument: Instrument) -> Layers:
    if instrument.options.machine:
        return {"womb": [Strokes(instrument.plate_edge(_NOTCH_CLEARANCE_MM), "ring")]}
    edge = paper_edge(instrument, slit_clearance_mm(instrument))
    # Faint, so that nobody cuts round the tabs.
    return {"womb": [Strokes(edge, "hidden-guide")], "hold": hold(instrument)}


def _hours(instrument: Instrument, options: MaterOptions) -> list[Shape]:
    """Solar time, with noon at the top."""
    size = instrument.size
    edge = Ring(
        instrument.limb_radius_mm, lambda minutes: instrument.face.bearing(minutes / 4 - 180)
    )
    divisions = [
        Division(60, 2.3 * size, "major-tick"),
        Division(30, 3.2 * size),
        Division(10, 1.8 * size),
        Division(5, 1.1 * size),
    ]
    is_tall = has_right_to_left(instrument.engraved.hour_name(1, options.hours))
    style = _HOUR.scaled(size * (0.8 if is_tall else 1))
    minutes = roomy_marks(
        edge.outward, _MINUTES_A_DAY, (60, 120, 180), 1.1 * Label("VIII", style).width_mm
    )
    names = [instrument.engraved.hour_name(round(minute / 60), options.hours) for minute in minutes]
    return [
        *ticks(edge.outward, _MINUTES_A_DAY, divisions, lambda minute: {"hour": minute / 60}),
        *edge.inset(-4.45 * size).labels(minutes, names, style),
    ]


def _degrees(instrument: Instrument, options: MaterOptions) -> list[Shape]:
    size = instrument.size
    edge = Ring(instrument.outer_radius_mm, instrument.face.bearing)
    row, style = edge.inset(4.05 * size), _DEGREE.scaled(size)
    angle_deg = roomy_marks(
        row.inward, FULL_CIRCLE_DEG, (10, 30), 1.3 * Label("360", style).width_mm
    )
    shown_deg = abs(90 - angle_deg % 180) if options.degrees == 90 else angle_deg
    return [
        *ticks(edge.inward, FULL_CIRCLE_DEG, degree_divisions(size), "hour-angle"),
        *row.labels(angle_deg, map(instrument.engraved.number, shown_deg), style),
    ]
