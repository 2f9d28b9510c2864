"""Long work says how far it is. Nobody listens unless the command line has asked to."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar
from typing import TypeAlias, TypeVar

#: Takes how much is done in all.
Report: TypeAlias = Callable[[int], None]
_Item = TypeVar("_Item")


@contextmanager
def unheard(label: str, total: int) -> Iterator[Report]:
    yield lambda done: None


listener: ContextVar[Callable[[str, int], AbstractContextManager[Report]]] = ContextVar(
    "listener", default=unheard
)


def progress(label: str, total: int) -> AbstractContextManager[Report]:
    """A total of 0 is for work that cannot tell how far it is."""
    return listener.get()(label, total)


def each_of(label: str, items: Sequence[_Item]) -> Iterator[_Item]:
    """The items, each reported as done when the next is asked for."""
    if items:
        with progress(label, len(items)) as report:
            for done, item in enumerate(items, 1):
                yield item
                report(done)
