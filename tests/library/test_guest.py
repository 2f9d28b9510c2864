"""The library minds its own business. Each run is a new process, with nothing loaded or cached."""

import json
import subprocess
import sys

import guest
import openpyxl
import pytest
from astropy.table import Table

import astroplate


@pytest.fixture
def seen(tmp_path):
    rows = [("Betelgeuse", 88.79, 7.41, 0.5), ("Rigel", 78.63, -8.2, 0.1), ("Far", 10, -80, 3.0)]
    book = openpyxl.Workbook()
    for row in (("name", "ra", "dec", "mag"), *rows):
        book.active.append(row)
    book.save(tmp_path / guest.WORKBOOK)
    table = Table(rows=rows, names=("name", "ra", "dec", "mag"), units={"ra": "deg", "dec": "deg"})
    table.write(tmp_path / guest.VOTABLE, format="votable")

    def run(*words):
        command = [sys.executable, guest.__file__, *words]
        result = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
        assert result.returncode == 0, result.stderr
        return json.loads(result.stdout)

    return run


def test_eight_threads_get_the_bytes_and_notes_that_each_gets_alone(seen):
    alone = {name: seen(name)[name] for name in guest.JOBS}
    assert len(alone) == 8 and sum(bool(notes) for _, notes in alone.values()) >= 4
    assert seen(*guest.JOBS) == alone


def test_no_module_setting_or_variable_is_left_changed(seen):
    assert seen("changes") == []


def test_a_warning_points_to_the_callers_line():
    with pytest.warns(astroplate.AstroplateWarning, match="Lyon") as caught:
        astroplate.plate(place="Lyon")
    assert caught[0].filename == __file__
