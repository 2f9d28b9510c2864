"""Every file says how it was made, and that command makes it again."""

import shlex
import shutil
import time
from datetime import UTC, datetime
from pathlib import Path

import pytest
from metadata import made_with
from sweeps import swept

import astroplate

EXAMPLES = Path(__file__).parents[2] / "examples"
PROGRAM = f"astroplate {astroplate.__version__}"
AWKWARD = 'Ann\'s </metadata> & "Zoë" -- $(x) ^J %%d \\U+0041 {{title}} Ωмега'


def made_again(run, name):
    program, command = made_with(name)
    first, *words = shlex.split(command)
    assert (program, first) == (PROGRAM, "astroplate") and "-o" not in words
    again = f"again{Path(name).suffix}"
    assert run(*words, "-o", again).exit_code == 0
    assert Path(again).read_bytes() == Path(name).read_bytes()
    return words


@pytest.mark.parametrize(
    "command",
    [
        "rule -o a.svg --text live --theme night",
        "rule -o a.pdf --paper 300x400.5",
        "rule -o a.pdf --cut --kerf 0,15",
        "rule -o a.png --dpi 40",
        "rule -o a.dxf",
        "rule -o a.3mf --thickness 2mm",
        "table --lat 51:50:07 -o a.pdf --paper letter",
        "astrolabe --lat 52 --lat 33.9S --lon 3W --diameter 80 --mirror -o a.html",
        "sky --place Oslo --mag 1 -o a.svg",
        "sky --place Oslo --mag 1 --poster --paper 18x24in --bleed 3 --subtitle 'a\nb' "
        "--dedication 'c ♥\nd' --dedication '' --dedication 'e\\nf' -o a.pdf",
        swept("starchart --mag 1 --subtitle 'a\nb\\nc' --paper a3 -o a.pdf"),
        swept("sky --place Oslo --time 22:00:07.25 --mag 1 -o a.svg"),
        swept("sky --place Toledo --time '-0584-05-28 16:00' --mag 1 -o a.svg"),
        swept("sky --lat 5 --lon 5 --tz America/New_York --time '1800-01-01 4pm' --mag 1 -o a.svg"),
        swept(
            "starchart --center '5h35m -5d' --label Rigel --label 'M 42' --hide rim --hide legend "
            "-o a.svg"
        ),
        swept("starchart --lat 52 --sidereal-time 6h20m --epoch J1391 --mag 2 -o a.svg"),
        swept("rete --style pierced --stars 'Vega, Altair' --pointer dagger -o a.svg"),
        swept("planisphere --place Sydney --mag 2 -o a.pdf"),
        swept("astrolabe --lat 52 --style pierced --cut --sheet 900x600 -o a.svg"),
        swept("diagram --lat 52 --az 60 -o a.svg"),
    ],
)
def test_the_recorded_command_gives_the_same_bytes(run, command):
    words = shlex.split(command)
    assert run(*words, "--title", AWKWARD).exit_code == 0
    assert AWKWARD in made_again(run, words[words.index("-o") + 1])


def test_the_diameter_epoch_and_time_are_recorded_unasked(run):
    run("plate", "--lat", "51:50", "--alt-step", "5", "-o", "a.svg", "--hide=axes")
    year = time.gmtime().tm_year
    assert (
        made_with("a.svg")[1]
        == f"astroplate plate --lat 51:50 --epoch {year} --hide axes --diameter 150"
    )
    run("sky", "--place", "Oslo", "--mag", "1", "-o", "a.svg")
    words = shlex.split(made_with("a.svg")[1])
    drawn = datetime.fromisoformat(words[words.index("--time") + 1])
    assert abs((datetime.now(UTC) - drawn).total_seconds()) < 600


def test_the_library_records_a_command_that_runs(run):
    when = datetime(2027, 1, 15, 21, 0, 30, tzinfo=UTC)
    astroplate.sky(52, 1 / 3, time=when, mag=1, label=iter(["Vega"])).save("a.svg")
    made_again(run, "a.svg")
    astroplate.starchart(mag=1, poster=True, paper="a5", bleed=2).save("a.svg", paper="a4")
    assert made_again(run, "a.svg")[-4:] == ["--paper", "a4", "--bleed", "2"]
    # The rule's command has no --clearance.
    astroplate.rule().save("a.svg", cut=True, clearance=0.5)
    made_again(run, "a.svg")


def test_files_are_named_without_their_folders(run, tmp_path):
    (private := tmp_path / "private").mkdir()
    for folder in (private, tmp_path):
        shutil.copy(EXAMPLES / "stars.csv", folder / "my stars.csv")
        (folder / "mine.toml").write_text('base = "parchment"')
    run(
        "rete",
        "--mark",
        str(private / "my stars.csv"),
        "--theme",
        "private/mine.toml",
        "-o",
        "a.svg",
    )
    assert {"my stars.csv", "mine.toml"} <= {*made_again(run, "a.svg")}
    assert b"private" not in Path("a.svg").read_bytes()


def test_a_long_command_is_whole_in_dxf(run):
    run("rule", "--title", "^" * 300, "-o", "a.dxf")
    assert max(map(len, Path("a.dxf").read_bytes().splitlines())) <= 2049
    made_again(run, "a.dxf")


def test_an_unprintable_character_cannot_break_a_file(run):
    run("starchart", "--centre", "Vega\x07", "--mag", "1", "-o", "a.svg")
    assert "'Vega?'" in made_with("a.svg")[1]
