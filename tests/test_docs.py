"""Everything that the help, the manual and the examples tell users to run."""

import re
import runpy
import shlex
import shutil
from pathlib import Path

import pytest
from click.testing import CliRunner
from sweeps import sweep

from astroplate.cli import main
from astroplate.commands import COMMANDS as ROWS

ROOT = Path(__file__).parents[1]
MAKE_PICTURES = runpy.run_path(str(ROOT / "docs" / "make_pictures.py"))
PAGES = MAKE_PICTURES["PAGES"]
TEXTS = [page.read_text(encoding="utf-8") for page in PAGES]
README = (ROOT / "README.md").read_text(encoding="utf-8")
HELP = [main.epilog, *(command.examples for command in main.commands.values())]
SNIPPETS = [code for text in TEXTS for code in re.findall(r"```python\n(.*?)```", text, re.DOTALL)]
SCRIPTS = sorted((ROOT / "examples").glob("*.py"))
NEED_NO_PICTURE = {"architecture", "measurements", "reference", "upgrading"}
USER_PAGES = [page for page in sorted(ROOT.glob("docs/*.md")) if page.stem not in NEED_NO_PICTURE]
LARGEST_PICTURE_BYTES = 100_000


def commands(texts):
    pattern = re.compile(r"^ *astroplate (\w.*)$", re.MULTILINE)
    return sorted({found for text in texts for found in pattern.findall(text)})


# Those of the README, and one from each command's help.
USUAL_COMMANDS = commands([README]) + [one for text in HELP for one in commands([text])[:1]]


@pytest.mark.parametrize("command", sweep(commands(TEXTS + HELP), usual=USUAL_COMMANDS))
def test_quoted_commands_work(run, tmp_path, command):
    for table in (ROOT / "examples").glob("*.csv"):
        shutil.copy(table, tmp_path)
    result = run(*(word for word in shlex.split(command, comments=True) if word != "--open"))
    assert result.exit_code == 0 and result.output


@pytest.mark.parametrize("code", SNIPPETS, ids=range(len(SNIPPETS)))
def test_quoted_python_works(tmp_path, monkeypatch, capsys, code):
    monkeypatch.chdir(tmp_path)
    exec(code, {})
    promised = re.findall(r"^print\(.*\)  # (.*)$", code, re.MULTILINE)
    assert capsys.readouterr().out.splitlines() == promised
    assert promised or list(tmp_path.iterdir())


@pytest.mark.parametrize("script", SCRIPTS, ids=lambda s: s.name)
def test_examples_run(tmp_path, monkeypatch, capsys, script):
    monkeypatch.chdir(tmp_path)
    runpy.run_path(str(script), run_name="__main__")
    assert list(tmp_path.iterdir()) or capsys.readouterr().out


def test_every_layer_is_documented():
    page = (ROOT / "docs" / "svg.md").read_text(encoding="utf-8")
    sets = [row.options.layers for row in ROWS.values()]
    assert [name for found in sets for name in found.ids if f"`{name}`" not in page] == []


def anchors(page):
    """The names that GitHub gives to a page's headings."""
    prose = re.sub(r"```.*?```", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)
    headings = re.findall(r"^#+ (.*)$", prose, re.MULTILINE)
    return [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for link in re.findall(r"\]\((?!https?:)([^)]+)\)", page.read_text(encoding="utf-8")):
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        assert target.exists(), link
        assert not anchor or anchor in anchors(target), link


@pytest.mark.parametrize("page", USER_PAGES, ids=lambda page: page.name)
def test_a_page_opens_with_its_purpose_a_picture_and_a_command(page):
    title, purpose, rest = page.read_text(encoding="utf-8").split("\n\n", 2)
    assert title.startswith("# ") and purpose.endswith(".")
    assert MAKE_PICTURES["PICTURE"].match(rest)


def test_every_picture_stands_over_the_commands_that_make_it():
    made = {}
    for page, text in zip(PAGES, TEXTS, strict=True):
        pictures = MAKE_PICTURES["pictures"](page)
        for path, panels in pictures.items():
            assert made.setdefault(path, panels) == panels, f"{path.name} has two recipes"
        shown = {(page.parent / path).resolve() for path in re.findall(r"!\[.*?\]\((.*?)\)", text)}
        # The README borrows its picture from the gallery.
        assert shown == set(pictures) or text == README, page.name
    assert set(made) == {path.resolve() for path in ROOT.glob("docs/pictures/*")}


def test_pictures_are_small():
    sizes = {path.name: path.stat().st_size for path in ROOT.glob("docs/pictures/*")}
    assert {name: size for name, size in sizes.items() if size > LARGEST_PICTURE_BYTES} == {}


@pytest.mark.sweep
def test_the_script_draws_a_picture(tmp_path):
    page = tmp_path / "page.md"
    page.write_text("![A plate](plate.png)\n\n```sh\nastroplate plate --lat 52\n```\n")
    MAKE_PICTURES["main"]([page])
    assert 10_000 < (tmp_path / "plate.png").stat().st_size < LARGEST_PICTURE_BYTES


def test_the_reference_is_that_of_the_declarations():
    script = runpy.run_path(str(ROOT / "docs" / "make_reference.py"))
    assert (ROOT / "docs" / "reference.md").read_text(encoding="utf-8") == script["reference"]()


def test_shell_completion():
    asked = {
        "_ASTROPLATE_COMPLETE": "bash_complete",
        "COMP_WORDS": "astroplate rete --po",
        "COMP_CWORD": "2",
    }
    assert "--pointer" in CliRunner().invoke(main, env=asked, prog_name="astroplate").output
