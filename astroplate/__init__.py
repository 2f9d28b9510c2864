"""Exact, true-to-size astrolabe plates and star charts.

>>> import astroplate
>>> astroplate.plate(lat=52).save("plate.svg")  # doctest: +SKIP
"""

from typing import TYPE_CHECKING

from .api import plate, starchart, table
from .errors import AstroplateWarning, InputError

if TYPE_CHECKING:
    from .drawing.model import Drawing
    from .drawing.table import Table

__version__ = "0.1.0"

__all__ = ["AstroplateWarning", "Drawing", "InputError", "Table", "plate", "starchart", "table"]


def __getattr__(name: str) -> object:
    # The classes load on first use, so that `astroplate --help` does not wait for numpy.
    if name == "Drawing":
        from .drawing.model import Drawing

        return Drawing
    if name == "Table":
        from .drawing.table import Table

        return Table
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
