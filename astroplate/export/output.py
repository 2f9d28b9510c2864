"""What every writer is given besides the thing to write."""

import re
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from ..drawing.themes.theme import Theme, load_theme
from ..language.words import Words
from ..lazy import Lazy
from ..options.common import SheetOptions
from ..options.inputs import Inputs, noting_inputs
from ..options.languages import load_words
from ..options.paper import DEFAULT_PAPER, Paper
from ..options.recipe import Recipe
from ..version import __version__
from .options import OutputOptions

if TYPE_CHECKING:
    from .writers.stroke_text import StrokeText

_STROKE_TEXT: "Lazy[type[StrokeText]]" = Lazy("export.writers.stroke_text:StrokeText")
#: What files name as their maker.
PROGRAM = f"astroplate {__version__}"


class Output(NamedTuple):
    options: OutputOptions
    theme: Theme
    live_text: bool
    #: For what a page adds to its drawings.
    words: Words
    #: The files that were read, which must not be replaced.
    inputs: Inputs
    #: The command that makes this file again.
    command: str = ""
    #: None unless lettering is in single strokes.
    stroke_text: "StrokeText | None" = None
    recipe: Recipe | None = None

    @staticmethod
    def of(options: OutputOptions) -> "Output":
        with noting_inputs() as inputs:
            theme = load_theme(options.theme)
        return Output(
            options=options,
            theme=theme,
            live_text=options.text == "live",
            words=load_words(),
            inputs=inputs,
            stroke_text=_STROKE_TEXT.load()() if options.text == "stroke" else None,
        )

    def made_by(self, recipe: Recipe | None) -> "Output":
        if recipe is None:
            return self
        # What `save` was not told of the paper, the command may have been.
        sheet = {
            name: getattr(recipe.options, name)
            for name in SheetOptions.declared
            if name in recipe.options.declared
            and recipe.options.given(name)
            and not self.options.given(name)
        }
        options = self.options.with_checked(**sheet)
        return self._replace(
            options=options,
            words=recipe.words,
            inputs={**self.inputs, **recipe.inputs},
            command=recipe.command_line(options),
            recipe=recipe,
        )

    @property
    def paper(self) -> Paper:
        return self.options.paper or DEFAULT_PAPER


class Rendered(NamedTuple):
    files: dict[Path, bytes]
    #: A few words on them, for the user.
    summary: str
    #: A pattern for the names that other options would give to the files of this set.
    family: str = ""


def names_like(names: Iterable[str]) -> str:
    """A pattern for these names with any other number or latitude in them."""
    pieces = (map(re.escape, re.split(r"[\d.]+[NS]?", name)) for name in names)
    return "|".join(r"[\d.]+[NS]?".join(own) for own in pieces)
