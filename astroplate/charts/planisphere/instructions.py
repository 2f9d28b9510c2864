"""The pages that say how to make a planisphere, and how to use it."""

from collections.abc import Callable

from ...drawing.model import Drawing
from ...drawing.pages.booklet import block_of
from . import sketches
from .model import Planisphere

_Sketcher = Callable[[Planisphere], Drawing]


def assembly(planisphere: Planisphere, width_mm: float) -> list[Drawing]:
    steps: dict[str, _Sketcher] = {"cut": sketches.cutting, "film": sketches.filming}
    if planisphere.wheel_layers == 2:
        steps["join" if planisphere.two_sided else "back"] = sketches.joining
    steps |= {"spacers": sketches.spacing, "wheel": sketches.laying, "close": sketches.closing}
    return [
        _block(planisphere, step, sketch(planisphere), width_mm, step=n)
        for n, (step, sketch) in enumerate(steps.items(), 1)
    ]


def use(planisphere: Planisphere, width_mm: float) -> list[Drawing]:
    topics = {
        "set": sketches.setting(planisphere),
        "use": sketches.holding(planisphere),
        "limits": None,
    }
    return [_block(planisphere, topic, sketch, width_mm) for topic, sketch in topics.items()]


def _block(
    planisphere: Planisphere, topic: str, sketch: Drawing | None, width_mm: float, /, **facts: int
) -> Drawing:
    words, name = planisphere.words, f"planisphere-{topic}"
    paragraphs = [words.sentences(*sentences) for sentences in _paragraphs(planisphere)[topic]]
    return block_of(name, words.say(f"topic.{name}", **facts), paragraphs, "", sketch, width_mm)


def _paragraphs(planisphere: Planisphere) -> dict[str, list[list[str]]]:
    """The sentences of each topic. One that does not apply to this kit is empty."""
    words, options = planisphere.words, planisphere.options
    sides = "two" if planisphere.two_sided else "one"
    pole, equator = ("north", "south") if planisphere.front.pole == 1 else ("south", "north")

    def said(*keys: str, when: object = True) -> list[str]:
        return [words.say(f"planisphere.{key}") for key in keys] if when else []

    def stopped(*lines: str) -> list[str]:
        return [words.say("full-stop", sentence=line) for line in lines if line]

    if planisphere.two_sided:
        holding = [
            said(f"side-a-{pole}", f"face-{pole}", "turn"),
            said(f"side-b-{equator}", "sides"),
        ]
    else:
        holding = [said(f"face-{equator}", "upright", "turn"), said("window")]
    return {
        "cut": [
            said("need") + said("need-pin", when=options.pin) + said("print"),
            said("cut", f"cut-{sides}"),
        ],
        "film": [said("film", f"film-{sides}")],
        "join": [said("pin-wheel", when=options.pin), said("join")],
        "back": [said("pin-backing", when=options.pin), said("back")],
        "spacers": [
            said(f"base-{sides}", "spacers")
            + said("two-layers", when=planisphere.wheel_layers == 2)
        ],
        "wheel": [
            said("pierce", when=options.pin),
            said(f"wheel-{sides}"),
            said("fasten", when=options.pin),
        ],
        "close": [said(f"close-{sides}")],
        "set": [said("set"), stopped(*planisphere.time_notes()) + said("shows")],
        "use": [*holding, said("start")],
        "limits": [
            [
                words.say(f"shapes.{options.projection}"),
                *said("planets"),
                *stopped(planisphere.left_out),
            ]
        ],
    }
