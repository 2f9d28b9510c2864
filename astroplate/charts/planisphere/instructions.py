"""The pages that say how to make a planisphere, and how to use it."""

from collections.abc import Iterator, Mapping

from ...drawing.model import Drawing
from ...drawing.pages.steps import Column, Step
from . import sketches
from .model import Planisphere


def assembly(planisphere: Planisphere, column: Column) -> list[Drawing]:
    pictures = {"cut": sketches.cutting(planisphere), "film": sketches.filming(planisphere)}
    if planisphere.wheel_layers == 2:
        pictures["join" if planisphere.two_sided else "back"] = sketches.joining(planisphere)
    pictures |= {
        "spacers": sketches.spacing(planisphere),
        "wheel": sketches.laying(planisphere),
        "close": sketches.closing(planisphere),
    }
    return column.numbered(_steps(planisphere, pictures))


def use(planisphere: Planisphere, column: Column) -> list[Drawing]:
    pictures = {"set": sketches.setting(planisphere), "use": sketches.holding(planisphere)}
    return [column.block(step) for step in _steps(planisphere, {**pictures, "limits": None})]


def _steps(planisphere: Planisphere, pictures: Mapping[str, Drawing | None]) -> Iterator[Step]:
    paragraphs = _paragraphs(planisphere)
    for topic, picture in pictures.items():
        texts = [planisphere.words.sentences(*sentences) for sentences in paragraphs[topic]]
        yield Step(f"planisphere-{topic}", picture, texts)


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
