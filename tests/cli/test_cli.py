import errno
import os
import shlex
import subprocess
import sys
import time

import pytest
from readback import Svg

import astroplate
from astroplate.cli import main

MISTAKES = {
    "plate --lat 91": "--lat 91 is not a latitude (-90 to 90)",
    "plate --lat nan": "--lat nan is not a number",
    "plate": "No place is given. Add --lat 52",
    "plate --lat 52 --lattitude 3": "--lattitude",
    "plate --lat 52 --alt-step 0": "--alt-step 0 is outside 0.1 to 90",
    "plate --lat 52 --az-step 1e-9": "--az-step 1e-9 is outside",
    "plate --lat 52 --diameter -150": "--diameter -150 is outside",
    "plate --lat 52 --diameter inf": "--diameter inf is outside",
    "plate --lat 52 --obliquity 90": "--obliquity 90 is outside",
    "plate --lat 52 --epoch 1,391": "thousands",
    "plate --lat 52 --eye east": "Use south or north",
    "plate --lat 52 --text bold": "Use outline, live or stroke",
    "plate --lat 52 --show azimuth": "Did you mean azimuths?",
    "plate --lat 52 --show axes --hide axes": "both --show and --hide",
    "plate --lat 52 --title \x07": "U+0007",
    "plate --lat 52 --title " + "x" * 301: "Shorten it",
    "starchart --dec-limit -90": "--dec-limit -90 is outside",
    "starchart --epoch 6001": "--epoch 6001 is outside -3000 to 6000",
    "starchart --epoch -3001": "--epoch -3001 is outside",
    "starchart --mag nan": "--mag nan is not a number",
    "starchart --view inside": "Use sky or globe",
    "starchart --sidereal-time 6": "Add --lat",
    "starchart --lat 52 --sidereal-time 25": "outside 0 to 24 hours",
    "starchart --show horizon": "Add --lat and --sidereal-time",
    "starchart --catalog missing.csv": "Cannot read missing.csv: no such file",
    "starchart --catalog .": "Cannot read .",
    "plate --lat 52 -o out.doc": "cannot be a .doc file. End the name in .svg, .pdf, .png, .dxf",
    "plate --lat 52 -o out": "no suffix",
    "plate --lat 52 -o nowhere/out.svg": "there is no folder nowhere",
    "plate --lat 52 -o old.svg/out.svg": "there is no folder old.svg",
    "plate --lat 52 -o " + "x" * 300 + ".svg": "too long",
    "starchart --centre Orian": "Did you mean Orion",
    "starchart --centre '5h35m -95d'": "off the sphere",
    "starchart --centre Orion --field 0": "--field 0 is outside",
    "starchart --field 40": "Add its --centre",
    "starchart --centre Orion --dec-limit 0": "use --field",
    "starchart --label Siruis": "Did you mean Sirius",
    "starchart --label 'HIP 1'": "not a known",
    "starchart --font-scale 0": "--font-scale 0 is outside",
    "sky": "No place is given",
    "sky --lat 52": "Add --lon",
    "sky --place Olso": "Did you mean Oslo, NO",
    "sky --place 'Toledo, FR'": "Toledo, OH, US",
    "sky --place Oslo --lat 3": "one or the other",
    "sky --place Oslo --tz Oslo": "Europe/Oslo",
    "sky --place Oslo --tz localtime": "not a time zone",
    "sky --lat 52 --lon 0 --time '2027-01-15 22:00'": "Add --tz",
    "sky --place Oslo --time '03/04/2027 22:00'": "2027-04-03 or 2027-03-04",
    "sky --place Oslo --time '2027-03-28 02:30'": "skipped when the clocks go forward",
    "sky --place Oslo --time '2027-10-31 02:30'": "End it in +02:00 or +01:00",
    "planisphere --lat 52 --lon 5": "both --lon and --tz",
    "astrolabe --lat 52 -o parts": "in / for a folder",
    "plate --lat 52 --show qibla": "Add --lon",
    "plate --lat 52 --lon 181": "--lon 181 is outside",
    "plate --lat 52 --dawn-depression -18": "--dawn-depression -18 is outside",
    "plate --lat 52 --theme gold": "Use ink, parchment, night or a .toml file",
    "plate --lat 52 --theme missing.toml": "Cannot read missing.toml",
    "plate --lat 52 --paper a9": "Use a4, letter, legal, a3",
    "plate --lat 52 --paper 8.5x11": "Give it in millimetres",
    "plate --lat 52 --dpi 0": "--dpi 0 is outside",
    "mater --hours greek": "Use arabic, roman or letters",
    "rete --mag 8": "Use 6 or less",
    "back --shadow-square 9": "Use 12, 10 or 7",
    "back --upper-left signs": "Add --lat",
    "astrolabe --lat 52 --lat 91": "--lat 91 is not a latitude",
    "astrolabe --lat 52 --lat 40 --lon 3 --show qibla": "one --lon for each plate",
    "astrolabe --lat 52 -o a/b/": "there is no folder a",
    "astrolabe --lat 52 -o old.svg/": "there is no folder old.svg",
    "table --lat 52 -o old.svg": ".txt, .csv, .json, .pdf or .png",
}


def program(*words, **environment):
    command = [sys.executable, *words]
    return subprocess.run(command, capture_output=True, check=True, env=os.environ | environment)


@pytest.mark.parametrize("command", MISTAKES, ids=lambda command: ascii(command[:50]))
def test_a_mistake_exits_2_with_its_cause_and_leaves_files_alone(run, tmp_path, command):
    (tmp_path / "old.svg").write_text("precious")
    result = run(*shlex.split(command if " -o " in command else f"{command} -o old.svg"))
    assert (result.exit_code, result.stdout) == (2, "")
    assert result.stderr.startswith("Error: ") and MISTAKES[command] in result.stderr
    assert result.stderr.count("\n") <= 2
    assert {file.name: file.read_text() for file in tmp_path.iterdir()} == {"old.svg": "precious"}


def test_a_full_disk_leaves_the_old_file(run, tmp_path, monkeypatch):
    def fail(_):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    (tmp_path / "old.svg").write_text("precious")
    monkeypatch.setattr(os, "fsync", fail)
    result = run("plate", "--lat", "52", "-o", "old.svg")
    assert result.exit_code == 2 and "no space left" in result.stderr
    assert {file.name: file.read_text() for file in tmp_path.iterdir()} == {"old.svg": "precious"}


def test_a_read_only_file_is_not_replaced(run, tmp_path, monkeypatch):
    (tmp_path / "old.svg").write_text("precious")
    # File modes do not bind root, who runs the tests in a container.
    monkeypatch.setattr(os, "access", lambda path, mode: not str(path).endswith("old.svg"))
    result = run("plate", "--lat", "52", "-o", "old.svg")
    assert result.exit_code == 2 and "read-only" in result.stderr
    assert (tmp_path / "old.svg").read_text() == "precious"


@pytest.mark.skipif(os.name == "nt", reason="needs links and file modes")
def test_replacing_a_file_keeps_its_link_and_mode(run, tmp_path):
    (tmp_path / "real.svg").touch(0o640)
    (tmp_path / "link.svg").symlink_to("real.svg")
    run("plate", "--lat", "52", "-o", "link.svg")
    assert (tmp_path / "link.svg").is_symlink()
    assert (tmp_path / "real.svg").stat().st_mode & 0o777 == 0o640
    assert "horizon" in Svg((tmp_path / "real.svg").read_text(encoding="utf-8")).layers


@pytest.mark.parametrize(
    ("command", "name"),
    [
        ("plate --lat 52", "plate-52N.svg"),
        ("plate --lat -33.9", "plate-33.9S.svg"),
        ("starchart --mag 2", "starchart-north.svg"),
    ],
)
def test_the_default_name_and_the_report(run, tmp_path, command, name):
    result = run(*command.split())
    svg = Svg((tmp_path / name).read_text(encoding="utf-8"))
    width, height = (svg.root.get(side).removesuffix("mm") for side in ("width", "height"))
    assert (result.stdout, result.stderr) == ("", f"Wrote {name} ({width} x {height} mm)\n")
    assert f"Epoch {time.gmtime().tm_year}" in " ".join(svg.words("caption"))


def test_the_library_and_the_command_line_give_the_same_bytes(run, tmp_path):
    result = run("plate", "--lat", "51,48", "--hide", "axes", "--hide", "centre", "-o", "-")
    assert list(tmp_path.iterdir()) == []
    astroplate.plate(lat=51.48, hide=["axes", "centre"]).save("p.svg")
    assert result.stdout_bytes == (tmp_path / "p.svg").read_bytes()


@pytest.mark.parametrize("command", ["plate --lat 52", "starchart --lat 52 --sidereal-time 3"])
def test_the_same_options_give_the_same_bytes_anywhere(command):
    words = ["-m", "astroplate", *command.split(), "--epoch", "2000", "-o", "-"]
    first = program(*words, PYTHONHASHSEED="1", LC_ALL="C", PYTHONIOENCODING="ascii")
    assert first.stdout == program(*words, PYTHONHASHSEED="2", TZ="Asia/Tokyo").stdout


def test_the_same_kit_is_the_same_pdf(tmp_path):
    for seed in "12":
        program(
            "-m",
            "astroplate",
            "astrolabe",
            "--lat",
            "52",
            "-o",
            tmp_path / f"{seed}.pdf",
            PYTHONHASHSEED=seed,
        )
    assert (tmp_path / "1.pdf").read_bytes() == (tmp_path / "2.pdf").read_bytes()


@pytest.mark.parametrize(
    "command",
    [
        "rule --dpi 600",
        "rule --paper a3",
        "rule --text live -o r.pdf",
        "plate --lat 5 --lon 3",
        "starchart --mag 1 --alt-step 5",
    ],
)
def test_a_flag_that_changes_nothing_gets_a_note(run, command):
    result = run(*command.split())
    assert result.exit_code == 0 and "Note: " in result.stderr


def test_a_misspelt_keyword_is_an_error():
    with pytest.raises(TypeError, match="diametre"):
        astroplate.mater(diametre=100)


def test_notes_go_to_standard_error(run):
    result = run("starchart", "--lat", "3", "--mag", "1", "-o", "-")
    assert result.exit_code == 0 and "stars" in Svg(result.stdout).layers
    assert "\nNote: The chart ends" in result.stderr


@pytest.mark.parametrize("command", ["", *main.commands])
def test_help_has_units_and_examples_and_loads_no_numpy(command):
    result = program("-X", "importtime", "-m", "astroplate", *command.split(), "--help")
    assert b"Examples:" in result.stdout and (b" mm" in result.stdout or command == "catalog")
    assert b"degrees" in result.stdout
    assert b"click" in result.stderr and b"numpy" not in result.stderr


@pytest.mark.parametrize("command", ["rule", "table --lat 52 -o a.csv", "catalog --mag 1 -o a.csv"])
def test_open_shows_what_was_written(run, tmp_path, monkeypatch, command):
    opened = []
    monkeypatch.setattr("click.launch", opened.append)
    assert run(*command.split(), "--open").exit_code == 0
    assert opened == [str(file.resolve()) for file in tmp_path.iterdir()]


def test_open_says_when_it_cannot(run, monkeypatch):
    monkeypatch.setattr("click.launch", lambda path: 1)
    assert "Open rule.svg yourself" in run("rule", "--open").output
    assert "--open needs a file" in run("table", "--lat", "52", "--open").output


def test_help_lists_every_command_and_flag(run):
    from astroplate.cli import main

    overview = run("--help").output
    for name, command in main.commands.items():
        assert f"\n  {name} " in overview
        text = run(name, "--help").output
        assert all(flag in text for p in command.params for flag in p.opts if flag[0] == "-")
        assert "--open" in text


def test_help_leads_with_examples_and_the_few_options_that_most_people_need(run):
    first_screen = "\n".join(run("astrolabe", "--help").output.splitlines()[:30])
    assert first_screen.index("Examples:") < first_screen.index("--place TOWN")
    assert all(f"\n  {flag} " in first_screen for flag in ("--lat", "-o,", "--diameter", "--style"))
