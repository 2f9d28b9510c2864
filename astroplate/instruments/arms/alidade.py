"""The alidade: the pointer on the back, with its sights."""

from dataclasses import replace

import numpy as np

from ...drawing.model import Drawing
from ...drawing.shapes import Shape, Strokes
from ...drawing.text import SMALLEST_MM, Label, TextStyle
from ...geometry import Arcs
from ...geometry.arrays import points
from ...language.words import Words
from ..equation_of_time import MINUTES_REACH, minutes_radius_mm
from ..instrument import Instrument
from .options import ALIDADE, AlidadeCommand
from .shape import WIDTH_MM, Arms

_VANE_MM = 12.0
_NAME = TextStyle("name", SMALLEST_MM, italic=True)


def make_alidade(options: AlidadeCommand, words: Words) -> Drawing:
    return draw_alidade(Instrument.of(options, words), options.arms)


def alidade_arms(instrument: Instrument, shape: str) -> Arms:
    """They end at the folds, just beyond the rim."""
    return Arms(
        shape, instrument.outer_radius_mm + 1.5 * instrument.size, instrument.size, instrument.words
    )


def draw_alidade(instrument: Instrument, shape: str) -> Drawing:
    """Each arm ends in a vane that folds up, with its hole on the line of the reading edge."""
    words = instrument.words
    arms = alidade_arms(instrument, shape)
    fold_mm, half_mm = arms.length_mm, arms.width_mm
    height_mm = half_mm * _VANE_MM / WIDTH_MM
    # Round-headed, like a tombstone.
    shoulder_mm, low, high = fold_mm + height_mm - half_mm, -1j * half_mm, 1j * half_mm
    vane = points(
        [
            shoulder_mm + low,
            fold_mm + height_mm,
            shoulder_mm + high,
            (shoulder_mm + fold_mm) / 2 + high,
            fold_mm + high,
            fold_mm + high / 2,
            fold_mm,
        ]
    )
    fold, hole = points([fold_mm + low, fold_mm]), points([fold_mm + 0.55 * height_mm])
    holes = np.append(hole, arms.on_left(hole))
    starts, ends = np.transpose([fold, arms.on_left(fold)])
    return instrument.finished(
        ALIDADE,
        {
            "outline": [Strokes(arms.outline(vane), "outline")],
            "sights": [
                Strokes(Arcs.segments(starts, ends), "fold", [{"id": "fold"}] * 2),
                Strokes(Arcs.rings(holes, half_mm / 7), "mark", [{"id": "sight"}] * 2),
            ],
            "minutes": _minutes(instrument, arms),
        },
        name="alidade",
        description=[words.say("alidade"), words.say("fold-sights")],
        extent=arms.extent._replace(left=-fold_mm - height_mm, right=fold_mm + height_mm),
        # Sheet does not fold, so sights stand on the vanes instead.
        blank=replace(
            instrument.blank(arms.outline(vane)),
            sights=(-fold_mm - 0.42 * height_mm, fold_mm + 0.42 * height_mm),
            sight_width_mm=1.7 * half_mm,
        ),
    )


def _minutes(instrument: Instrument, arms: Arms) -> list[Shape]:
    span = (-MINUTES_REACH, MINUTES_REACH + 0.5)
    shapes = arms.scales(
        lambda minutes: minutes_radius_mm(instrument, minutes), span, (10, 5, 1), "minutes"
    )
    start_mm = float(minutes_radius_mm(instrument, MINUTES_REACH)) + 4 * arms.size
    name = Label(instrument.words.say("sundial-ahead"), _NAME.scaled(arms.size))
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
