"""How to put the paper astrolabe together."""

import math
from collections.abc import Mapping

from ....drawing.model import Drawing, Frame
from ....drawing.pages.steps import Column, Parts, Step
from ...rete.model import Rete, can_be_pierced
from .step_sketches import StepSketches

_FLAGS = {"pierced": "--style\N{NO-BREAK SPACE}pierced", "mirror": "--mirror"}
# The parts are glued down before they are trimmed.
_CARD_MARGIN_MM = 10.0


def paper_steps(sketches: StepSketches, printed: Parts, column: Column) -> list[Drawing]:
    def step(topic: str, picture: Drawing, *parts: str) -> Step:
        return Step(f"paper-{topic}", picture, parts={part: printed[part] for part in parts})

    rete = sketches.rete
    steps = [
        step("print", sketches.parts_in_a_row(), "rete"),
        step("slits", sketches.slitting(), "mater", "alidade"),
        step("body", sketches.gluing(), "mater", "back"),
        step("cut", sketches.cutting(), "plate", "rule"),
        step("pierced" if rete.is_pierced else "film", sketches.rete_alone(), "rete"),
        step("alidade", sketches.stiffening(), "alidade"),
        step("sights", sketches.folding()),
        step("plate", sketches.tucking()),
        step("pin", sketches.pinning()),
        step("hang", sketches.hanging()),
    ]
    card = Frame.around(sketches.body.sampled(2)).grown(_CARD_MARGIN_MM)
    facts = _facts(rete, sketches.parts, card)
    return [column.block(Step("paper-needs"), **facts), *column.numbered(steps, **facts)]


def _facts(rete: Rete, parts: Mapping[str, Drawing], card: Frame) -> dict[str, str]:
    """What depends on the kit. A sentence that does not apply is empty."""
    instrument, words = rete.instrument, rete.instrument.words
    facts = {
        "width": words.number(10 * math.ceil(card.width / 10)),
        "height": words.number(10 * math.ceil(card.height / 10)),
        "pin": words.number(2 * instrument.pin_radius_mm, 1),
        "printing": words.say("guide.print-pierced" if rete.is_pierced else "guide.print-film"),
        "balance": words.say("guide.balance") if rete.is_pierced else "",
        **dict.fromkeys(("film", "no_film", "film_side", "other_plates"), ""),
    }
    if not rete.is_pierced:
        facts["film"] = words.say("guide.need-film")
        facts["film_side"] = words.say("guide.ink-down" if rete.options.mirror else "guide.ink-up")
        if can_be_pierced(instrument):
            offer = "guide.no-film-mirrored" if rete.options.mirror else "guide.no-film"
            facts["no_film"] = words.say(offer, **_FLAGS)
    elif rete.options.mirror:
        facts["film"] = words.say("guide.pierced-mirrored", **_FLAGS)
    if sum(name.startswith("plate") for name in parts) > 1:
        facts["other_plates"] = words.say("guide.other-plates")
    return facts
