"""What users hold: a drawing, kit, book or table that knows its recipe, and can save itself."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, fields
from functools import cached_property
from typing import Any, TypeVar

from .drawing import book, kit, model, table
from .export import saving
from .export.options import OutputOptions, SaveOptions
from .export.output import Output
from .export.writers.table_text import to_text
from .frozen import frozen
from .language.script import lettering_in
from .options.declaration import keywords_of
from .options.paper import Paper
from .options.recipe import Recipe


@frozen
class Drawing(model.Drawing):
    """Layers of shapes in millimetres, with the pole or pivot at the origin."""

    recipe: Recipe | None = None

    @staticmethod
    def of(made: model.Drawing, recipe: Recipe) -> "Drawing":
        return Drawing(**_fields(made), recipe=recipe)

    @keywords_of(SaveOptions)
    def save(self, options: SaveOptions) -> None:
        """Write an .svg, .pdf, .png, .dxf, .stl or .3mf file, whole or not at all."""
        drawing, output = _suited(self, options, options.path)
        saving.save_drawing(drawing, options.path, output)

    @keywords_of(OutputOptions)
    def to_svg(self, options: OutputOptions) -> str:
        """The SVG document."""
        return saving.as_svg(*_suited(self, options, None))[0].decode()

    def _repr_svg_(self) -> str:
        return self.to_svg().partition("?>\n")[2]


@frozen
class Kit(kit.Kit):
    """A set of parts with the pages that go with them."""

    parts: Mapping[str, Drawing]
    picture: Callable[[], Drawing]
    recipe: Recipe | None = None

    @staticmethod
    def of(made: kit.Kit, recipe: Recipe) -> "Kit":
        held = _fields(made)
        held["parts"] = {
            name: Drawing.of(part, _of_part(recipe, name)) for name, part in made.parts.items()
        }
        picture = _in_its_language(made.picture, recipe)
        held["picture"] = lambda: Drawing.of(picture(), recipe._replace(remake=None))
        return Kit(**held, recipe=recipe)

    @keywords_of(SaveOptions)
    def save(self, options: SaveOptions) -> None:
        """Write the kit as .pdf, its parts as SVG into a folder/, or its picture as .png or .svg.

        With `cut` it goes to a laser. An astrolabe can also be a working .html page, .stl or .3mf.
        """
        kit, output = _suited(self, options, options.path)
        saving.save_kit(kit, options.path, output)

    def _repr_svg_(self) -> str:
        return self.picture()._repr_svg_()


@frozen
class Book(book.Book):
    """Pages that each fill the paper. They are drawn when they are asked for."""

    recipe: Recipe | None = None

    @staticmethod
    def of(made: book.Book, recipe: Recipe) -> "Book":
        def leaves(paper: Paper) -> list[Callable[[], book.Leaf]]:
            plain = _in_its_language(made.leaves, recipe)(paper)
            return [_in_its_language(leaf, recipe) for leaf in plain]

        return Book(made.title, made.name, leaves, recipe)

    def __len__(self) -> int:
        return len(self._leaves)

    def __getitem__(self, index: int) -> Drawing:
        """A page, counted from 0."""
        return Drawing(**_fields(self._leaves[index]().drawing), recipe=self.recipe)

    @keywords_of(SaveOptions)
    def save(self, options: SaveOptions) -> None:
        """Write a .pdf, or a numbered .svg or .png for each page, or SVG pages into a folder/."""
        saving.save_book(self, options.path, Output.of(options).made_by(self.recipe))

    @cached_property
    def _leaves(self) -> Sequence[Callable[[], book.Leaf]]:
        return self.leaves(Output.of(OutputOptions()).made_by(self.recipe).paper)

    def _repr_svg_(self) -> str:
        return self[0]._repr_svg_()


@dataclass(frozen=True, repr=False)
class Table(table.Table):
    """Rows with named columns. `str` gives it as aligned text."""

    recipe: Recipe | None = field(default=None, compare=False)

    @staticmethod
    def of(made: table.Table, recipe: Recipe) -> "Table":
        return Table(**_fields(made), recipe=recipe)

    @keywords_of(SaveOptions)
    def save(self, options: SaveOptions) -> None:
        """Write a .txt, .csv, .json, .pdf or .png file, whole or not at all."""
        saving.save_table(self, options.path, Output.of(options).made_by(self.recipe))

    def __str__(self) -> str:
        return to_text(self)


Made = TypeVar("Made", Drawing, Kit)
Draw = TypeVar("Draw", bound=Callable[..., Any])


def _suited(made: Made, options: OutputOptions, path: str | None) -> tuple[Made, Output]:
    """An instrument is drawn anew for a machine and its material."""
    output = Output.of(options)
    if made.recipe and made.recipe.remake and (machine := saving.machine_for(path, output)):
        made = made.recipe.remake(machine)
    return made, output.made_by(made.recipe)


def _in_its_language(draw: Draw, recipe: Recipe) -> Draw:
    """For what is drawn only when it is asked for."""
    return lettering_in(recipe.words.code)(draw)


def _of_part(recipe: Recipe, name: str) -> Recipe:
    remake, resized = recipe.remake, recipe.resized
    return recipe._replace(
        remake=remake and (lambda machine: remake(machine).parts[name]),
        resized=resized and (lambda diameter_mm: resized(diameter_mm).parts[name]),
    )


def _fields(made: Any) -> dict[str, Any]:
    return {one.name: getattr(made, one.name) for one in fields(made)}
