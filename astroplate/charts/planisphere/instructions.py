"""The pages that say how to make a planisphere, and how to use it."""

from collections.abc import Callable

from ...drawing.booklet import text_block
from ...drawing.model import Drawing
from . import sketches
from .model import Planisphere

_Sketcher = Callable[[Planisphere], Drawing]


def assembly(planisphere: Planisphere, width_mm: float) -> list[Drawing]:
    steps: dict[str, _Sketcher] = {"cut": sketches.cutting, "film": sketches.filming}
    if planisphere.wheel_layers == 2:
        steps["join" if planisphere.two_sided else "back"] = sketches.joining
    steps |= {"spacers": sketches.spacing, "wheel": sketches.laying, "close": sketches.closing}
    facts, words = _facts(planisphere), planisphere.words
    return [
        text_block(
            f"planisphere-{step}", sketch(planisphere), width_mm, words, step=str(n), **facts
        )
        for n, (step, sketch) in enumerate(steps.items(), 1)
    ]


def use(planisphere: Planisphere, width_mm: float) -> list[Drawing]:
    topics = {
        "set": sketches.setting(planisphere),
        "use": sketches.holding(planisphere),
        "limits": None,
    }
    facts, words = _facts(planisphere), planisphere.words
    return [
        text_block(f"planisphere-{topic}", sketch, width_mm, words, **facts)
        for topic, sketch in topics.items()
    ]


def _facts(planisphere: Planisphere) -> dict[str, str]:
    """The sentences that depend on the kit. One that does not apply is empty."""
    words, options = planisphere.words, planisphere.options
    sides = "two-sides" if planisphere.two_sided else "one-side"
    pole, equator = ("north", "south") if planisphere.front.pole == 1 else ("south", "north")
    ways = {"pole": words.say(f"guide.{pole}"), "equator": words.say(f"guide.{equator}")}
    facts = {key: text.format(**ways) for key, text in words.group(sides).items()}
    pin = words.group("with-pin")
    facts |= {key: text.format(**facts) if options.pin else "" for key, text in pin.items()}
    return (
        facts
        | ways
        | {
            "layers": words.say("two-layers") if planisphere.wheel_layers == 2 else "",
            "hours": ". ".join(planisphere.time_notes()),
            "shapes": words.say(f"shapes.{options.projection}"),
            "left_out": f"{planisphere.left_out}." if planisphere.left_out else "",
        }
    )
