"""The alidade: the pointer on the back, with its sights."""

from dataclasses import replace

from ...drawing.blank import Blank
from ...drawing.lettering.text import SMALLEST_MM, Label, TextStyle
from ...drawing.model import Drawing, Frame, Layers
from ...drawing.shapes import Shape, Strokes
from ...geometry.arrays import points
from ...language.words import Words
from ..equation_of_time import MINUTES_REACH, minutes_radius_mm
from ..instrument import Instrument
from .options import ALIDADE, AlidadeCommand
from .shape import WIDTH_MM, Arms
from .sights import Sights

_SEAT_MM = 12.0
_NAME = TextStyle("name", SMALLEST_MM, italic=True)


def make_alidade(options: AlidadeCommand, words: Words) -> Drawing:
    return draw_alidade(Instrument.of(options, words), options.arms)


def alidade_arms(instrument: Instrument, shape: str) -> Arms:
    """They end just beyond the rim, where the sights begin."""
    return Arms(
        shape,
        instrument.outer_radius_mm + 1.5 * instrument.size,
        instrument.size,
        instrument.engraved,
    )


def draw_alidade(instrument: Instrument, shape: str) -> Drawing:
    """Each arm ends in a sight, with its hole on the line of the reading edge."""
    words, arms = instrument.words, alidade_arms(instrument, shape)
    blank, sights = _blank(instrument, arms), Sights(arms)
    if instrument.options.machine:
        outline, marks, advice = blank.contours, [], ""
        reach_mm, half_mm = arms.length_mm + _seat_mm(arms), arms.hub_mm
    else:
        outline, marks, advice = sights.flat_outline(), sights.marks(), words.say("fold-sights")
        reach_mm, half_mm = sights.reach_mm, sights.half_width_mm
    return instrument.finished(
        ALIDADE,
        {
            "outline": [Strokes(outline, "outline")],
            "sights": marks,
            "minutes": _minutes(instrument, arms),
        },
        name="alidade",
        description=[words.say("alidade"), advice],
        extent=Frame(-reach_mm, -half_mm, reach_mm, half_mm),
        blank=blank,
    )


def folded(alidade: Drawing, instrument: Instrument, shape: str) -> Drawing:
    """The paper alidade from above, with its sights standing."""
    sights = Sights(alidade_arms(instrument, shape))
    outline = sights.folded_outline()
    seen: Layers = {
        "outline": [Strokes(outline, "outline", weight=instrument.size)],
        "sights": sights.from_above(),
    }
    layers = {name: seen.get(name, shapes) for name, shapes in alidade.layers.items()}
    return replace(
        alidade, layers=layers, blank=alidade.blank and replace(alidade.blank, contours=outline)
    )


def _seat_mm(arms: Arms) -> float:
    return arms.width_mm * _SEAT_MM / WIDTH_MM


def _blank(instrument: Instrument, arms: Arms) -> Blank:
    """Sheet does not fold, so each arm ends in a round-headed seat for a sight to stand on."""
    end_mm, half_mm, seat_mm = arms.length_mm, arms.width_mm, _seat_mm(arms)
    shoulder_mm, low, high = end_mm + seat_mm - half_mm, -1j * half_mm, 1j * half_mm
    seat = points(
        [
            shoulder_mm + low,
            end_mm + seat_mm,
            shoulder_mm + high,
            (shoulder_mm + end_mm) / 2 + high,
            end_mm + high,
            end_mm + high / 2,
            end_mm,
        ]
    )
    return replace(
        instrument.blank(arms.outline(seat)),
        sights=(-end_mm - 0.42 * seat_mm, end_mm + 0.42 * seat_mm),
        sight_width_mm=1.7 * half_mm,
    )


def _minutes(instrument: Instrument, arms: Arms) -> list[Shape]:
    span = (-MINUTES_REACH, MINUTES_REACH + 0.5)
    shapes = arms.scales(
        lambda minutes: minutes_radius_mm(instrument, minutes), span, (10, 5, 1), "minutes"
    )
    start_mm = float(minutes_radius_mm(instrument, MINUTES_REACH)) + 4 * arms.size
    name = Label(instrument.engraved.say("sundial-ahead"), _NAME.scaled(arms.size))
    if (
        shapes
        and name.width_mm < arms.length_mm - start_mm - arms.size
        and arms.width_mm > 5.5 * arms.size
    ):
        middle = points([(start_mm + arms.length_mm) / 2 - 3.9j * arms.size])
        shapes += [
            arms.label(name.text, name.style, complex(at[0]))
            for at in (middle, arms.on_left(middle))
        ]
    return shapes
