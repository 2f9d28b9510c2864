import io
import sys
import threading

from astroplate.cli import status
from astroplate.progress import progress


class Terminal(io.StringIO):
    def __init__(self):
        super().__init__()
        self.written = threading.Event()

    def isatty(self):
        return True

    def flush(self):
        self.written.set()


def test_work_that_reports_nothing_is_shown_and_then_wiped(monkeypatch):
    monkeypatch.setattr(sys, "stderr", terminal := Terminal())
    monkeypatch.setattr(status, "_PATIENCE_S", 0)
    with status.status_line():
        assert terminal.written.wait(60)
    *_, shown, wiped = filter(None, terminal.getvalue().split("\r"))
    assert shown.startswith("Drawing") and wiped == " " * len(shown)


def test_a_stage_shows_its_share_on_one_line(monkeypatch):
    monkeypatch.setattr(sys, "stderr", terminal := Terminal())
    monkeypatch.setenv("COLUMNS", "50")
    with status.status_line(), progress("Reading a\nb" + "c" * 200, 4) as report:
        report(2)
    lines = terminal.getvalue().split("\r")
    assert any("100%" in line for line in lines)
    assert max(map(len, lines)) < 50 and "\n" not in terminal.getvalue()
