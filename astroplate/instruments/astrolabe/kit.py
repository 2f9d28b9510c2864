"""Everything needed to make one astrolabe."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache

from ...drawing.kit import Kit
from ...drawing.model import Drawing, Frame, together
from ...drawing.move import Move
from ...drawing.text import Label
from ...drawing.working_model import WorkingModel
from ...language.words import latitude_slug
from ..arms.draw import ArmShape, alidade, rule
from ..back.draw import BackOptions, back
from ..mater.draw import MaterOptions, mater
from ..plate.draw import plate
from ..plate.lines import PlateOptions
from ..rete.draw import ReteOptions, rete
from . import assembled
from .instructions import cover, instructions
from .worked_examples import Examples

_APART_MM = 10.0


@dataclass(frozen=True)
class KitOptions:
    #: The examples are for the first.
    plates: Sequence[PlateOptions]
    mater: MaterOptions
    rete: ReteOptions
    back: BackOptions
    arms: ArmShape
    title: str
    #: The time zone of each latitude that is a town's.
    zones: Mapping[float, str | None]


def astrolabe(options: KitOptions) -> Kit:
    words = options.mater.instrument.words
    instrument = options.mater.instrument
    plates = [plate(one) for one in options.plates]
    discs = [mater(options.mater, len(plates)), back(options.back), *plates, rete(options.rete)]
    pointers = [rule(instrument, options.arms), alidade(instrument, options.arms)]
    parts = {part.name: part for part in (*discs, *pointers)}
    examples = Examples(options.plates[0], options.rete, options.back, options.mater.hours)
    heading = options.title or words.say("astrolabe")
    details = [
        *(words.latitude(one.lat_deg) for one in options.plates),
        words.epoch(instrument.epoch_year),
    ]
    title = ", ".join([heading, *details])
    name = f"astrolabe-{latitude_slug(options.plates[0].lat_deg)}"
    setting = examples.spring_morning() if examples.possible else None

    @cache
    def front() -> Drawing:
        return assembled.front(
            parts,
            replace(plates[0], layers=options.plates[0].lines),
            options.rete,
            options.arms,
            setting,
        )

    def picture() -> Drawing:
        rear = assembled.rear(parts, instrument, options.arms, setting)
        return replace(
            _in_a_row([replace(front(), name="front"), replace(rear, name="rear")]),
            title=title,
            name=name,
        )

    def sections(area: Frame) -> list[list[Drawing]]:
        names = parts["rete"].layers.get("star-names", ())
        named_stars = {shape.words for shape in names if isinstance(shape, Label)}
        upright = _in_a_row([pointer.placed(Move(factor=1j)) for pointer in pointers])
        return [
            [cover(front(), heading, details, area, words)],
            instructions(examples, named_stars, area),
            *([disc] for disc in discs),
            [replace(upright, name="rule and alidade")],
        ]

    def model() -> WorkingModel:
        from .working_model import working_model

        return working_model(
            title,
            parts,
            list(zip(options.plates, plates, strict=True)),
            options.rete,
            options.zones,
        )

    return Kit(title, name, parts, picture, sections, model)


def _in_a_row(drawings: Sequence[Drawing]) -> Drawing:
    placed, right_mm = [], 0.0
    for drawing in drawings:
        placed.append(drawing.placed(Move(right_mm - drawing.bounds.left)))
        right_mm += drawing.bounds.width + _APART_MM
    return together(placed)
