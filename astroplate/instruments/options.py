"""The options that all the parts of an astrolabe share."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Self

from ..lazy import Lazy
from ..options.checks import (
    Choice,
    Several,
    Text,
    Values,
)
from ..options.common import (
    LATITUDES,
    PLACE_HELP,
    DrawingOptions,
    Numbers,
    PoleOptions,
    diameter_of,
)
from ..options.declaration import (
    DRAWING,
    WHERE,
    WORKSHOP,
    MaybeNumber,
    Number,
    Option,
    Word,
)
from ..options.quantities import Length
from .traditions import TRADITIONS

if TYPE_CHECKING:
    from .traditions.tradition import Tradition

PLATE_DIAMETER_MM = 150
LOAD_TRADITION: "Lazy[Callable[[str], Tradition]]" = Lazy(
    "instruments.traditions.tradition:load_tradition"
)


class InstrumentOptions(PoleOptions, DrawingOptions):
    follows_machine = True

    place: Option[Values, tuple[str, ...]] = Option(
        f"{PLACE_HELP} It repeats where --lat does.",
        Several(Text("TOWN")),
        default=None,
        section=WHERE,
        repeat=True,
    )
    tradition: Word = Option(
        "Whose lettering and design to follow. Your own flags still win.",
        Choice(*TRADITIONS),
        default="modern",
        section=DRAWING,
    )
    diameter: Number = diameter_of(
        "Diameter of the plate's outer tropic in mm; parts with the same one fit together.",
        PLATE_DIAMETER_MM,
    )
    pin: MaybeNumber = Option(
        "Diameter of the pivot's hole, at most an eighth of the plate's.",
        Length(1, 12),
        default=None,
        usual="3; 8 to cut or print in 3D, more in thick sheet",
        section=WORKSHOP,
    )

    def completed(self) -> Self:
        """With the tradition's choices, for the options that the user has left alone."""
        other = self.with_checked()
        if self.tradition != "modern":
            choices = LOAD_TRADITION.load()(self.tradition).options
            own = (name for name in choices if name in self.declared and not self.given(name))
            vars(other).update({name: choices[name] for name in own})
        return other


class HemisphereOptions(InstrumentOptions, section=WHERE):
    lat: Numbers = Option(
        "A latitude in degrees, which here only chooses the hemisphere.",
        LATITUDES,
        default=None,
        kw_only=False,
    )
