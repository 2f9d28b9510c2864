"""Code that is named in a table, and loaded only when its row is used."""

from importlib import import_module
from typing import Generic, TypeVar, cast

Thing = TypeVar("Thing")


class Lazy(Generic[Thing]):
    def __init__(self, home: str) -> None:
        #: "module:name", within this package.
        self.home = home

    def load(self) -> Thing:
        module, _, name = self.home.partition(":")
        return cast("Thing", getattr(import_module(f"{__package__}.{module}"), name))
