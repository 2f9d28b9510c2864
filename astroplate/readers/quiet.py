"""Other libraries warn of faults in a file that do us no harm."""

import re
import threading
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any


class _InOneThread(threading.local):
    """A pattern for messages that matches only in the thread that gave it a `match` of its own."""

    match = re.compile("(?!)").match


@contextmanager
def warnings_ignored() -> Iterator[None]:
    """In this thread. `warnings.catch_warnings` would swallow the notes of all the others."""
    pattern: Any = _InOneThread()
    pattern.match = re.compile("").match
    filters: Any = warnings.filters
    filters.insert(0, entry := ("ignore", pattern, Warning, None, 0))
    try:
        yield
    finally:
        with suppress(ValueError):
            filters.remove(entry)
