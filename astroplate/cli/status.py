"""A line on the terminal that shows that work is going on, and is wiped when it is done."""

import shutil
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

from .. import progress
from ..errors import shown

# Most commands are done before this, and show nothing.
_PATIENCE_S, _TICK_S = 0.8, 0.2
_BAR_COLUMNS = 20


@contextmanager
def status_line() -> Iterator[None]:
    if not sys.stderr.isatty():
        yield
        return
    line = _Line()
    token, ticker = progress.listener.set(line.stage), threading.Thread(target=line.tick)
    ticker.start()
    try:
        yield
    finally:
        line.finished.set()
        ticker.join()
        progress.listener.reset(token)
        line.wipe()


class _Line:
    def __init__(self) -> None:
        self.finished, self._lock = threading.Event(), threading.Lock()
        self._begun_s, self._columns = time.monotonic(), 0
        self._label, self._share, self._timed = "Drawing", -1.0, True

    def tick(self) -> None:
        wait_s = _PATIENCE_S
        while not self.finished.wait(wait_s):
            self._draw()
            wait_s = _TICK_S

    @contextmanager
    def stage(self, label: str, total: int) -> Iterator[progress.Report]:
        """Shown at once, because compiled code may keep the ticker from running."""

        def report(done: int) -> None:
            self._share = min(done / total, 1) if total else -1

        before = self._label, self._share, self._timed
        self._label, self._timed = shown(label), total > 0
        report(0)
        self._draw()
        yield report
        report(total)
        self._draw()
        self._label, self._share, self._timed = before

    def _draw(self) -> None:
        text, share = self._label, self._share
        if share >= 0:
            text += f"  [{'#' * round(share * _BAR_COLUMNS):-<{_BAR_COLUMNS}}] {share:4.0%}"
        # Where work cannot report, the ticker may not run either, and a clock would seem stuck.
        text += f"  {time.monotonic() - self._begun_s:.0f} s" if self._timed else "..."
        # A line that wraps could not be written over.
        self._write(text[-(shutil.get_terminal_size().columns - 1) :])

    def wipe(self) -> None:
        if self._columns:
            self._write("")

    def _write(self, text: str) -> None:
        with self._lock:
            sys.stderr.write(f"\r{text:{self._columns}}\r")
            sys.stderr.flush()
            self._columns = len(text)
