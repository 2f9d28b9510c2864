import os
from pathlib import Path

import pytest

import astroplate
from astroplate import InputError

MINE = "name,ra_deg,dec_deg,notes\nVega,279.23,38.78,seen from the roof\n"
posix = pytest.mark.skipif(os.name == "nt", reason="needs links and devices")


def contents(folder):
    return {file.name: file.read_bytes() for file in folder.rglob("*") if file.is_file()}


@posix
@pytest.mark.parametrize(
    "target", ["mine.csv", "sub/../mine.csv", "soft.csv", "hard.csv", "via/mine.csv"]
)
def test_an_input_is_never_the_output(run, tmp_path, target):
    Path("mine.csv").write_text(MINE)
    Path("sub").mkdir()
    Path("soft.csv").symlink_to("mine.csv")
    Path("hard.csv").hardlink_to("mine.csv")
    Path("via").symlink_to(".")
    for source, output in (("mine.csv", target), (target, "mine.csv")):
        result = run("catalog", source, "-o", output)
        assert result.exit_code == 2 and f"it is the input {source}" in result.stderr
    assert Path("mine.csv").read_text() == MINE


@pytest.mark.parametrize(
    ("name", "text", "command"),
    [
        ("a.svg", MINE, "starchart --catalog a.svg -o a.svg"),
        ("rete.svg", MINE, "rete --mark rete.svg"),
        ("rule.svg", "", "rule --theme rule.svg"),
        ("a.txt", "Lyr 1 91262 91971", "catalog --figures a.txt -o a.txt"),
        ("rule.svg", MINE, "astrolabe --lat 52 --diameter 40 --catalog rule.svg -o ./"),
    ],
)
def test_nor_is_any_other_kind_of_input(run, tmp_path, name, text, command):
    Path(name).write_text(text)
    result = run(*command.split())
    assert result.exit_code == 2 and "it is the input" in result.stderr
    assert contents(tmp_path) == {name: text.encode()}


def test_the_library_refuses_too_from_another_folder(run, tmp_path, monkeypatch):
    Path("mine.csv").write_text(MINE)
    table = astroplate.catalog("mine.csv")
    monkeypatch.chdir(tmp_path.parent)
    with pytest.raises(InputError, match="it is the input"):
        table.save(tmp_path / "mine.csv")
