"""How the program starts. These tricks suit a process of our own, never a library's host."""

import gc
import os
import sys
from functools import partial
from importlib import reload
from importlib.machinery import ModuleSpec
from io import TextIOWrapper
from types import ModuleType
from typing import Any

from ..lazy import LOADING, Lazy

# svgwrite, Skyfield and reportlab import these slow modules and functions, and we give them no
# cause to use one.
_UNUSED: dict[str, list[str]] = {
    "PIL.Image": [],
    "certifi": [],
    "ssl": ["create_default_context"],
    "urllib.request": ["urlopen"],
    "svgwrite.data.svgparser": [
        "is_valid_animation_timing",
        "is_valid_pathdata",
        "is_valid_transferlist",
    ],
}


def run() -> None:
    # Our matrices are 3 by 3: starting a thread for each core costs more than all their products.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Nearly every object lives until exit, so looking for garbage is wasted.
    gc.disable()
    sys.meta_path.insert(0, StandIns(_UNUSED))
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, TextIOWrapper):
            # Only a terminal knows its own encoding. Windows would give files and pipes cp1252.
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    try:
        Lazy[Any]("cli.program:main").load()(prog_name="astroplate")
    finally:
        gc.freeze()


class StandIns:
    """Imports these modules empty but for the names of some functions. Any use fills them."""

    def __init__(self, functions: dict[str, list[str]]) -> None:
        self._waiting = dict(functions)

    def find_spec(self, name: str, *_: object) -> ModuleSpec | None:
        return ModuleSpec(name, self) if name in self._waiting else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        functions = self._waiting.pop(module.__name__)
        vars(module).update({name: partial(_call, module, name) for name in functions})
        vars(module)["__getattr__"] = partial(_real, module)


def _real(module: ModuleType, name: str) -> Any:
    # Every `from` import asks for this, to tell a package from a module.
    if name == "__path__":
        raise AttributeError(name)
    with LOADING:
        if vars(module).pop("__getattr__", None):
            reload(module)
    return getattr(module, name)


def _call(module: ModuleType, name: str, /, *positional: Any, **keywords: Any) -> Any:
    # Skyfield opens "" as it loads, and expects this.
    if (name, positional) == ("urlopen", ("",)):
        raise ValueError("unknown url type: ''")
    return _real(module, name)(*positional, **keywords)
