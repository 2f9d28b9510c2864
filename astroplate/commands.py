"""The table of commands. Each is a function of the library, and a command of the program.

A command names its maker, which is loaded when it runs: so importing astroplate costs no numpy.
"""

from collections.abc import Callable, Collection
from typing import Any, NamedTuple, ParamSpec, TypeVar, cast

from .charts.atlas.options import AtlasCommand
from .charts.finder.options import FinderCommand
from .charts.planisphere.options import PlanisphereCommand
from .charts.sky.options import SkyCommand
from .charts.starchart.options import StarchartCommand
from .diagrams.options import DiagramCommand
from .errors import new_notes
from .instruments.arms.options import AlidadeCommand, RuleCommand
from .instruments.astrolabe.options import AstrolabeCommand
from .instruments.back.options import BackCommand
from .instruments.horizons.options import HorizonsCommand
from .instruments.mater.options import MaterCommand
from .instruments.plate.options import PlateCommand, TableCommand
from .instruments.rete.options import ReteCommand
from .instruments.saphea.options import SapheaCommand
from .language import LANGUAGES
from .language.script import lettering_in
from .language.words import Words
from .lazy import Lazy
from .listing.options import CatalogCommand
from .options.common import CommandOptions
from .options.declaration import Option, introduce
from .options.inputs import noting_inputs
from .options.languages import load_words
from .options.machine import Machine
from .options.recipe import Recipe
from .products import (
    BOOK,
    CHART,
    FULL_KIT,
    LISTING,
    PAPER_KIT,
    PART,
    POSTER_CHART,
    RECESSED_PART,
    TABLE,
    Product,
)

Keywords = ParamSpec("Keywords")
Result = TypeVar("Result")
_NOTE_UNKNOWN_NAMES: Lazy[Callable[[str, Words], None]] = Lazy(
    "charts.own_language:note_unknown_names"
)


class Command(NamedTuple):
    name: str
    options: type[CommandOptions]
    maker: Lazy[Callable[[Any, Words], Any]]
    product: Product[Any]

    @property
    def writing(self) -> dict[str, Option[Any, Any]]:
        return {name: o for group in self.product.writing for name, o in group.declared.items()}

    @property
    def drawing(self) -> dict[str, Option[Any, Any]]:
        """Its other options. A chart takes the paper both when it is made and when written."""
        writing = self.writing
        return {name: o for name, o in self.options.declared.items() if name not in writing}

    def run(self, options: CommandOptions, told: Collection[str] = ()) -> Any:
        """`told` are the notes that the user has had already, when it is made again."""
        with noting_inputs() as inputs, new_notes(told) as notes:
            words = load_words(language := vars(options).get("lang", "en"))
            if words.names and language not in LANGUAGES:
                _NOTE_UNKNOWN_NAMES.load()(language, words)
            with lettering_in(words.code):
                made = self.maker.load()(options.completed(), words)

        def remake(machine: Machine) -> Any:
            return self.run(options.for_machine(machine), notes)

        def resized(diameter_mm: float) -> Any:
            return self.run(options.with_checked(diameter=float(diameter_mm)), notes)

        recipe = Recipe(
            command=self.name,
            options=options,
            output_names=tuple(self.writing),
            words=words,
            inputs=inputs,
            remake=remake if options.follows_machine and options.machine is None else None,
            resized=resized if options.follows_machine else None,
        )
        return self.product.result.load().of(made, recipe)


COMMANDS: dict[str, Command] = {}


def _command(
    options: Callable[Keywords, CommandOptions], maker: str, product: Product[Result]
) -> Callable[Keywords, Result]:
    """Lists a command under the name of its maker, less "make_", and returns its function."""
    name = maker.partition(":make_")[2]
    command = COMMANDS[name] = Command(
        name, cast("type[CommandOptions]", options), Lazy(maker), product
    )

    def function(*positional: Keywords.args, **keywords: Keywords.kwargs) -> Result:
        return cast("Result", command.run(options(*positional, **keywords)))

    introduce(function, name, options.__doc__, command.options)
    return function


astrolabe = _command(AstrolabeCommand, "instruments.astrolabe.kit:make_astrolabe", FULL_KIT)
planisphere = _command(PlanisphereCommand, "charts.planisphere.kit:make_planisphere", PAPER_KIT)
saphea = _command(SapheaCommand, "instruments.saphea.draw:make_saphea", PART)
starchart = _command(StarchartCommand, "charts.starchart.draw:make_starchart", POSTER_CHART)
sky = _command(SkyCommand, "charts.sky.draw:make_sky", POSTER_CHART)
finder = _command(FinderCommand, "charts.finder.book:make_finder", BOOK)
atlas = _command(AtlasCommand, "charts.atlas.book:make_atlas", BOOK)
diagram = _command(DiagramCommand, "diagrams.draw:make_diagram", CHART)
plate = _command(PlateCommand, "instruments.plate.draw:make_plate", PART)
horizons = _command(HorizonsCommand, "instruments.horizons.draw:make_horizons", PART)
mater = _command(MaterCommand, "instruments.mater.draw:make_mater", RECESSED_PART)
rete = _command(ReteCommand, "instruments.rete.draw:make_rete", PART)
back = _command(BackCommand, "instruments.back.draw:make_back", PART)
rule = _command(RuleCommand, "instruments.arms.rule:make_rule", PART)
alidade = _command(AlidadeCommand, "instruments.arms.alidade:make_alidade", PART)
table = _command(TableCommand, "instruments.plate.table:make_table", TABLE)
catalog = _command(CatalogCommand, "listing.tabulate:make_catalog", LISTING)
