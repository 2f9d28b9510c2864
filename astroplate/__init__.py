"""Exact, true-to-size astrolabes and star charts.

>>> import astroplate
>>> astroplate.plate(lat=52).save("plate.svg")  # doctest: +SKIP
"""

from typing import TYPE_CHECKING

from .errors import AstroplateWarning, InputError
from .lazy import Lazy
from .version import __version__ as __version__

if TYPE_CHECKING:
    from .commands import (
        alidade,
        astrolabe,
        atlas,
        back,
        catalog,
        diagram,
        finder,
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
    from .results import Book, Drawing, Kit, Table


__all__ = [
    "AstroplateWarning",
    "Book",
    "Drawing",
    "InputError",
    "Kit",
    "Table",
    "alidade",
    "astrolabe",
    "atlas",
    "back",
    "catalog",
    "diagram",
    "finder",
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

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        """All loads on first use, so that `astroplate --help` does not wait for numpy."""
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return Lazy(f"{'commands' if name.islower() else 'results'}:{name}").load()

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
