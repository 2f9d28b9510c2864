"""Exact, true-to-size astrolabes and star charts.

>>> import astroplate
>>> astroplate.plate(lat=52).save("plate.svg")  # doctest: +SKIP
"""

from importlib import import_module
from typing import TYPE_CHECKING

from .api import (
    alidade,
    astrolabe,
    back,
    catalog,
    diagram,
    horizons,
    mater,
    planisphere,
    plate,
    rete,
    rule,
    saphea,
    sky,
    starchart,
    table,
)
from .errors import AstroplateWarning, InputError

if TYPE_CHECKING:
    from .drawing.kit import Kit
    from .drawing.model import Drawing
    from .drawing.table import Table

__version__ = "0.1.0"

__all__ = [
    "AstroplateWarning",
    "Drawing",
    "InputError",
    "Kit",
    "Table",
    "alidade",
    "astrolabe",
    "back",
    "catalog",
    "diagram",
    "horizons",
    "mater",
    "planisphere",
    "plate",
    "rete",
    "rule",
    "saphea",
    "sky",
    "starchart",
    "table",
]

# The classes load on first use, so that `astroplate --help` does not wait for numpy.
_HOMES = {"Drawing": ".drawing.model", "Kit": ".drawing.kit", "Table": ".drawing.table"}


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(_HOMES[name], __name__), name)
