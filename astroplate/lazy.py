"""Loading code and data only when they are used, from any thread."""

from collections.abc import Callable
from functools import cache, wraps
from importlib import import_module
from threading import RLock
from typing import Any, Generic, ParamSpec, TypeVar, cast

Thing = TypeVar("Thing")
Arguments = ParamSpec("Arguments")

#: Hold it for any import inside a function. Two threads that enter a package such as numpy by
#: different modules can each be handed the other's half-run one.
LOADING = RLock()


class Lazy(Generic[Thing]):
    """Something that a table names, to be loaded when its row is used."""

    def __init__(self, home: str) -> None:
        #: "module:name", within this package.
        self.home = home

    def load(self) -> Thing:
        module, _, name = self.home.partition(":")
        return cast("Thing", getattr(imported(f"{__package__}.{module}"), name))


def imported(module: str) -> Any:
    with LOADING:
        return import_module(module)


def once(make: Callable[Arguments, Thing]) -> Callable[Arguments, Thing]:
    """A cache for things known by their identity. With a plain one, two threads may make two."""
    cached = cast("Callable[Arguments, Thing]", cache(make))

    @wraps(make)
    def locked(*positional: Arguments.args, **keywords: Arguments.kwargs) -> Thing:
        with LOADING:
            return cached(*positional, **keywords)

    return locked
