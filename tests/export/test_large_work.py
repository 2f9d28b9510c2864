"""Work that is done in batches gives the same files, and says how far it is."""

from contextlib import contextmanager
from pathlib import Path

import elements
import pytest

import astroplate
from astroplate import progress
from astroplate.drawing.placing import discs
from astroplate.geometry import batches

TRACKS = "starchart --orbits elements.txt --track Ceres,Pallas --from 2030-01-01 --to 2036-01-01"


@pytest.mark.parametrize(
    "command",
    [
        "plate --lat 52 --alt-step 2 -o a.stl",
        "rule -o a.3mf",
        "plate --lat 52 --show houses,hours-from-sunrise --cut -o a.svg",
        f"{TRACKS} --mag 3 -o a.svg",
    ],
)
def test_small_batches_give_the_same_file_as_one(run, tmp_path, monkeypatch, command):
    elements.written(tmp_path)
    results = []
    for batch_size, most_unsorted in ((10**9, 10**9), (2000, 50)):
        monkeypatch.setattr(batches, "BATCH_SIZE", batch_size)
        monkeypatch.setattr(discs, "_MOST_UNSORTED", most_unsorted)
        result, file = run(*command.split()), Path(command.split()[-1])
        results.append((result.output, file.read_bytes()))
        file.unlink()
    assert results[0] == results[1]


@pytest.fixture
def stages():
    """By label, the share that each stage last reported."""
    shares = {}

    @contextmanager
    def listen(label, total):
        yield lambda done: shares.update({label: done / total})

    token = progress.listener.set(listen)
    yield shares
    progress.listener.reset(token)


def test_tracks_report_each_stage(stages):
    astroplate.starchart(track="Mars,Jupiter", from_="2027-01-01", to="2027-06-01", mag=1).to_svg()
    labels = ("Measuring 2 tracks", "Following 2 tracks", "Placing ticks", "Placing arrows")
    assert stages == dict.fromkeys((*labels, "Placing dates"), 1)


def test_a_chart_without_tracks_reports_nothing(stages):
    astroplate.starchart(mag=1).to_svg()
    assert not stages


def test_scoring_is_reported(stages, tmp_path):
    astroplate.plate(lat=52).save(tmp_path / "a.svg", cut=True)
    assert stages == {"Scoring": 1}
