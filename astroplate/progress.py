"""Long work says how far it is. Nobody listens unless the command line has asked to."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar
from typing import TypeAlias

#: Takes how much is done in all.
Report: TypeAlias = Callable[[int], None]


@contextmanager
def unheard(label: str, total: int) -> Iterator[Report]:
    yield lambda done: None


listener: ContextVar[Callable[[str, int], AbstractContextManager[Report]]] = ContextVar(
    "listener", default=unheard
)


def progress(label: str, total: int) -> AbstractContextManager[Report]:
    """A total of 0 is for work that cannot tell how far it is."""
    return listener.get()(label, total)
