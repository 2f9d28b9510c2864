"""The layers and options of the rule and the alidade."""

from ...options.checks import (
    Choice,
)
from ...options.declaration import (
    Option,
    Word,
)
from ...options.layers import layer_set
from ..options import HemisphereOptions, InstrumentOptions

RULE = layer_set("declinations outline centre caption")
ALIDADE = layer_set("minutes sights outline centre caption")


class ArmOptions(InstrumentOptions, section="Rule and alidade"):
    arms: Word = Option(
        "Arms on opposite sides of the reading edge, or on one.",
        Choice("counterchanged", "straight"),
        default="counterchanged",
    )


class RuleCommand(HemisphereOptions, ArmOptions):
    """Draw the rule: the front's pointer, with declinations."""

    group = "Parts of the astrolabe"
    layers = RULE
    examples = ("rule", "rule --lat 34S --arms straight")


class AlidadeCommand(HemisphereOptions, ArmOptions):
    """Draw the alidade: the back's pointer, with sights."""

    group = "Parts of the astrolabe"
    layers = ALIDADE
    examples = ("alidade", "alidade --arms straight --diameter 120")
