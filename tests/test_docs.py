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
PAGES = [ROOT / "README.md", ROOT / "examples" / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
TEXTS = [page.read_text(encoding="utf-8") for page in PAGES]
README = TEXTS[0]
HELP = [main.epilog, *(command.examples for command in main.commands.values())]
SNIPPETS = [code for text in TEXTS for code in re.findall(r"```python\n(.*?)```", text, re.DOTALL)]
SCRIPTS = sorted((ROOT / "examples").glob("*.py"))


def commands(texts):
    pattern = re.compile(r"^ *astroplate (\w.*)$", re.MULTILINE)
    return sorted({found for text in texts for found in pattern.findall(text)})


# Those of the README, and one from each command's help.
USUAL_COMMANDS = commands([README]) + [one for text in HELP for one in commands([text])[:1]]


@pytest.mark.parametrize("command", sweep(commands(TEXTS + HELP), usual=USUAL_COMMANDS))
def test_quoted_commands_work(run, tmp_path, command):
    for table in (ROOT / "examples").glob("*.csv"):
        shutil.copy(table, tmp_path)
    result = run(*shlex.split(command, comments=True))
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
    monkeypatch.setattr("sys.argv", [script.name, str(tmp_path)])
    runpy.run_path(str(script), run_name="__main__")
    assert list(tmp_path.iterdir()) or capsys.readouterr().out


def test_every_layer_is_documented():
    page = (ROOT / "docs" / "svg.md").read_text(encoding="utf-8")
    sets = [row.options.layers for row in ROWS.values()]
    assert [name for found in sets for name in found.ids if f"`{name}`" not in page] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    links = re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []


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
