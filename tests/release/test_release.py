"""What was released keeps working. The files in each folder here were written by that release."""

import csv
import json
import shlex
import shutil
import tomllib
from collections import Counter
from importlib import import_module
from pathlib import Path

import interface
import numpy as np
import polib
import pytest
from metadata import made_with
from readback import Svg, points

import astroplate
from astroplate.options.languages import load_words

HERE = Path(__file__).parent
RELEASES = sorted(folder.name for folder in HERE.glob("v*"))
HELD = {name: json.loads((HERE / name / "interface.json").read_bytes()) for name in RELEASES}
# An earlier release's translation lacks the phrases that have come since.
LACKS_PHRASES = r"ignore:.*mine\.po lacks \d+ phrase"


def held_in(section):
    """Each key of that section, with its release."""
    return [(name, key) for name in RELEASES for key in HELD[name].get(section, ())]


def stored_as(file):
    return pytest.mark.parametrize("path", sorted(HERE.glob(f"v*/{file}")), ids=_release_of)


def _release_of(path):
    return path.parent.name


@pytest.mark.parametrize(("release", "command"), held_in("flags"))
def test_flags(release, command):
    today = interface.flags()[command]
    for flag, kind in HELD[release]["flags"][command].items():
        # A flag that took one value may come to take several.
        assert today[flag] in ({kind, "repeated"} if kind == "value" else {kind}), flag


@pytest.mark.parametrize(("release", "command"), held_in("choices"))
def test_the_words_that_flags_take(release, command):
    today = interface.choices()[command]
    for flag, words in HELD[release]["choices"][command].items():
        assert set(words) <= set(today[flag]), flag


@pytest.mark.parametrize("release", RELEASES)
@pytest.mark.parametrize("module", ["astroplate", "astroplate.geometry"])
def test_functions_keywords_and_classes(release, module):
    today = interface.python_names(import_module(module))
    for name, held in HELD[release][module].items():
        assert name in today
        for names in ("named", "members"):
            assert set(held.get(names, ())) <= set(today[name].get(names, ())), name
        positional = held.get("positional", [])
        assert today[name].get("positional", [])[: len(positional)] == positional, name


def test_the_keywords_of_saving(tmp_path):
    keywords = {"text": "outline", "theme": "ink", "paper": None, "dpi": None, "cut": False}
    keywords |= dict.fromkeys(["kerf", "thickness", "clearance", "sheet"])
    rule = astroplate.rule()
    made = {
        "a.svg": rule,
        "b.svg": astroplate.planisphere(52, mag=1),
        "c.csv": astroplate.table(52),
    }
    with pytest.warns(astroplate.AstroplateWarning, match="picture"):
        for name, result in made.items():
            assert result.save(path=tmp_path / name, **keywords) is None
    assert {file.name for file in tmp_path.iterdir()} == made.keys()
    assert rule.to_svg(**keywords) == (tmp_path / "a.svg").read_text("utf-8")


def test_the_classes_of_results():
    kit = astroplate.astrolabe(52, diameter=80)
    assert isinstance(kit, astroplate.Kit)
    assert list(kit.parts) == ["mater", "back", "plate-52N", "rete", "rule", "alidade"]
    for drawing in (astroplate.rule(), kit.picture(), *kit.parts.values()):
        assert isinstance(drawing, astroplate.Drawing)
    book = astroplate.finder(["M 57", "Vega"])
    assert isinstance(book, astroplate.Book) and len(book) == 2
    assert isinstance(book[1], astroplate.Drawing)
    assert isinstance(astroplate.table(52), astroplate.Table)
    assert issubclass(astroplate.InputError, ValueError)
    assert issubclass(astroplate.AstroplateWarning, UserWarning)


@pytest.mark.parametrize(
    "command", dict.fromkeys(key for _, key in held_in("layers")), ids=lambda command: command[:30]
)
def test_layer_ids_and_attributes(command):
    today = interface.layers(command)
    for held in HELD.values():
        for file, layers in held["layers"].get(command, {}).items():
            for layer, attributes in layers.items():
                assert set(attributes) <= set(today[file][layer]), (file, layer)


@stored_as("theme.toml")
def test_a_theme_that_sets_every_role(path):
    stored = tomllib.loads(path.read_text("utf-8"))
    svg = Svg(astroplate.plate(52).to_svg(theme=path))
    (horizon,) = svg.shapes("horizon")
    assert horizon.get("stroke") == stored["colours"]["mine"]
    assert float(horizon.get("stroke-width")) == stored["weights_mm"]["heavy"]
    assert horizon.get("stroke-dasharray") == "2 1"
    assert f'fill="{stored["background"]}"' in svg.text


@stored_as("table.json")
def test_a_table_still_has_its_keys_and_values(path, tmp_path):
    stored = json.loads(path.read_text("utf-8"))
    table = astroplate.table(stored["lat_deg"], epoch=stored["epoch_year"], alt_step=30, az_step=45)
    table.save(tmp_path / "table.json")
    today = json.loads((tmp_path / "table.json").read_text("utf-8"))
    for held, row in zip(stored.pop("rows"), today["rows"], strict=True):
        assert held.items() <= row.items()
    assert stored.items() <= today.items()


@stored_as("listing.csv")
def test_a_listing_is_read_back_whole(path):
    with path.open(encoding="utf-8", newline="") as file:
        stored = list(csv.DictReader(file))
    rows = astroplate.catalog(path).rows
    for held, row in zip(stored, rows, strict=True):
        for column, text in held.items():
            if isinstance(row[column], float):
                assert row[column] == pytest.approx(float(text), abs=1e-7), (column, held)
            else:
                assert (row[column] or "") == text.removeprefix("'"), (column, held)


@stored_as("mine.po")
@pytest.mark.filterwarnings(LACKS_PHRASES)
def test_every_line_of_a_translation_is_still_used(path):
    """So a phrase keeps its key and its gaps. One that needs other gaps takes a new key."""
    words = load_words(str(path))
    for entry in polib.pofile(str(path)):
        said = words.names.get((entry.msgctxt, entry.msgid)) or words.phrases[entry.msgctxt]
        assert said == entry.msgstr
    assert "Evennachtslijn" in Svg(astroplate.plate(52, lang=path)).words("line-names")
    chart = Svg(astroplate.starchart(centre="Groote Beer", mag=3, lang=path))
    assert "Groote Beer" in chart.words("constellation-names")


@pytest.mark.parametrize(
    ("folder", "line"),
    [
        pytest.param(path.parent, line, id=f"{path.parent.name} {line[:30]}")
        for path in HERE.glob("v*/recorded.txt")
        for line in path.read_text("utf-8").splitlines()
    ],
)
def test_a_recorded_command_still_means_what_it_did(run, tmp_path, folder, line):
    """Each line is the suffix of a file, and the command that the release wrote into it."""
    for file in (*interface.INPUTS.values(), folder / "mine.po", folder / "theme.toml"):
        shutil.copy(file, tmp_path)
    suffix, _, *words = shlex.split(line)
    assert run(*words, "-o", f"again{suffix}").exit_code == 0
    assert Counter(words) <= Counter(shlex.split(made_with(f"again{suffix}")[1]))


@stored_as("plate.svg")
def test_the_command_in_a_stored_plate_draws_its_circles_again(run, path):
    _, *words = shlex.split(made_with(path)[1])
    assert run(*words, "-o", "again.svg").exit_code == 0
    stored, today = (Svg(Path(file).read_text("utf-8")) for file in (path, "again.svg"))
    assert "Ann's & Zoë's" in today.words()
    for layer, fact in (("almucantars", "alt"), ("tropics", "dec")):
        assert stored.by(layer, fact).keys() == today.by(layer, fact).keys()
        for value, curve in stored.by(layer, fact).items():
            # Lettering may move, and its gaps with it: the circle is what must stay.
            assert circle(today.by(layer, fact)[value]) == pytest.approx(circle(curve), abs=1e-3)


def circle(curve):
    """The centre's x and y and the radius that fit it best."""
    at = points(curve)
    terms = np.stack([2 * at.real, 2 * at.imag, np.ones(len(at))], axis=1)
    x, y, rest = np.linalg.lstsq(terms, abs(at) ** 2)[0]
    return x, y, np.sqrt(rest + x**2 + y**2)
