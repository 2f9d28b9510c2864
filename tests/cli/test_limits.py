"""What is too large is refused in words, within a memory cap."""

import subprocess
import sys

import elements
import pytest

resource = pytest.importorskip("resource")
CAP_BYTES = 1_500_000_000
DOTTED = ".".join(["a"] * 30_000)
THEMES = {
    "key": f"{DOTTED} = 1",
    "quoted": " . ".join(['"a=b"'] * 30_000) + " = 1",
    "header": f"[{DOTTED[:5999]}]",
    "inline": "a = " + "{a = " * 3000 + "1" + "}" * 3000,
    "arrays": "a = " + "[\n" * 3000 + "]" * 3000,
    "after-a-string": f'a = """\\""" " """\n{DOTTED} = 1',
}


def refusal(command, folder):
    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (CAP_BYTES, CAP_BYTES))

    words = [sys.executable, "-m", "astroplate", *command.split()]
    before = set(folder.iterdir())
    result = subprocess.run(words, cwd=folder, preexec_fn=cap, capture_output=True, text=True)
    assert result.returncode == 2 and set(folder.iterdir()) == before
    (message,) = result.stderr.splitlines()
    return message


pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs a cap on address space")


@pytest.mark.parametrize("kind", THEMES)
def test_a_deep_theme(tmp_path, kind):
    (tmp_path / "deep.toml").write_text(THEMES[kind])
    assert "over 8 deep" in refusal("rule --theme deep.toml", tmp_path)


def test_a_kit_of_thousands_of_sheets(tmp_path):
    assert "the limit is 1,000" in refusal("astrolabe --lat 52 --diameter 5000", tmp_path)


def test_a_png_too_large_for_memory(tmp_path):
    assert "GB of memory" in refusal("plate --lat 52 --dpi 2300 -o a.png", tmp_path)


@pytest.mark.parametrize(
    "command",
    [
        "plate --lat 52 --alt-step 0.1 --az-step 0.1 --diameter 2000 -o a.stl",
        # By then the mater is a solid, which must not be reported as leaked.
        "astrolabe --lat 52 --alt-step 0.1 --az-step 0.1 --diameter 2000 -o a.stl",
    ],
)
def test_a_solid_with_kilometres_of_lines(tmp_path, command):
    message = refusal(command, tmp_path)
    assert "is 2,880 m" in message and "larger --alt-step" in message


def test_a_solid_with_too_many_crossings(tmp_path):
    assert "over 260,000 corners" in refusal("saphea --step 0.5 --diameter 1000 -o a.3mf", tmp_path)


def test_tracks_of_over_half_a_kilometre(tmp_path):
    elements.written(
        tmp_path, [elements.asteroid("00001", 9, "K205V", (1, 2, 3, 4), 0.1, 0.7, "(1) A")]
    )
    tracks = "--orbits elements.txt --track 1 --from 2000-01-01 --to 2099-01-01"
    assert "over 600 m long" in refusal(f"starchart {tracks} --diameter 5000", tmp_path)


def test_an_atlas_on_huge_paper(tmp_path):
    assert "can be 2 m² at most" in refusal("atlas --paper 5000x5000", tmp_path)


@pytest.mark.parametrize(
    ("most_steps", "cure"),
    [(1_800_000, " or --diameter"), (25_000, "--nozzle 0.2 would"), (15_000, "coarser step")],
)
def test_a_cure_that_the_limit_refuses_is_not_advised(run, monkeypatch, most_steps, cure):
    for module in ("limits", "thinning"):
        monkeypatch.setattr(f"astroplate.workshop.grooves.{module}.MOST_STEPS", most_steps)
    assert cure in run(*"plate --lat 52 --alt-step 1 -o p.stl".split()).stderr
