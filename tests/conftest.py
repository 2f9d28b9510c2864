import pytest
from click.testing import CliRunner
from hypothesis import settings

from astroplate.cli import main

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("seeded")


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Run a command in an empty folder."""
    monkeypatch.chdir(tmp_path)
    return lambda *words: CliRunner().invoke(main, list(words), catch_exceptions=False)


_FIGURES = {}


@pytest.fixture
def record_figure():
    """Keep the worst value of a measurement, to be printed after the tests."""

    def record(name, value):
        _FIGURES[name] = max(value, _FIGURES.get(name, value))
        return value

    return record


def pytest_terminal_summary(terminalreporter):
    for name, value in _FIGURES.items():
        terminalreporter.write_line(f"largest error, {name}: {value:.2g}")
