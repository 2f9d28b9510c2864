"""The saphea's layers and options."""

from ...options.common import (
    grid_step,
)
from ...options.declaration import (
    Number,
)
from ...options.layers import layer_set
from ..options import HemisphereOptions

SAPHEA = layer_set(
    """parallels meridians ecliptic-parallels ecliptic-meridians ecliptic rim stars outline centre
    signs right-ascension-numerals star-names rule caption"""
)


class SapheaCommand(HemisphereOptions):
    """Draw the saphea: one plate for all latitudes."""

    group = "Instruments"
    layers = SAPHEA
    examples = ("saphea", "saphea --diameter 240 --step 2.5 --theme parchment")

    step: Number = grid_step("the lines of the equator's grid", 5)
