"""The command line: parse, call the library, report."""

from typing import TYPE_CHECKING

from ..lazy import Lazy
from .entry_point import run

__all__ = ["main", "run"]

if TYPE_CHECKING:
    from .program import main
else:

    def __getattr__(name: str) -> object:
        """`run` comes first, and prepares the process for the imports of `main`."""
        if name != "main":
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return Lazy("cli.program:main").load()
