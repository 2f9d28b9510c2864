"""What was released keeps working. The files in each folder here were written by that release."""

import csv
import json
import tomllib
from importlib import import_module
from pathlib import Path

import interface
import pytest
from readback import Svg

import astroplate

RELEASE = Path(__file__).with_name("v0.1")
HELD = json.loads((RELEASE / "interface.json").read_text("utf-8"))


@pytest.mark.parametrize("command", HELD["flags"])
def test_flags(command):
    today = interface.flags()[command]
    for flag, kind in HELD["flags"][command].items():
        # A flag that took one value may come to take several.
        assert today[flag] in ({kind, "repeated"} if kind == "value" else {kind}), flag


@pytest.mark.parametrize("module", ["astroplate", "astroplate.geometry"])
def test_functions_keywords_and_classes(module):
    today = interface.python_names(import_module(module))
    for name, held in HELD[module].items():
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
    assert isinstance(astroplate.table(52), astroplate.Table)
    assert issubclass(astroplate.InputError, ValueError)
    assert issubclass(astroplate.AstroplateWarning, UserWarning)


@pytest.mark.parametrize("command", HELD["layers"], ids=lambda command: command[:30])
def test_layer_ids_and_attributes(command):
    today = interface.layers(command)
    for file, layers in HELD["layers"][command].items():
        for layer, attributes in layers.items():
            assert set(attributes) <= set(today[file][layer]), (file, layer)


def test_a_theme_that_sets_every_role():
    theme = RELEASE / "theme.toml"
    stored = tomllib.loads(theme.read_text("utf-8"))
    svg = Svg(astroplate.plate(52).to_svg(theme=theme))
    (horizon,) = svg.shapes("horizon")
    assert horizon.get("stroke") == stored["colours"]["mine"]
    assert float(horizon.get("stroke-width")) == stored["weights_mm"]["heavy"]
    assert horizon.get("stroke-dasharray") == "2 1"
    assert f'fill="{stored["background"]}"' in svg.text


def test_a_table_still_has_its_keys_and_values(tmp_path):
    stored = json.loads((RELEASE / "table.json").read_text("utf-8"))
    table = astroplate.table(stored["lat_deg"], epoch=stored["epoch_year"], alt_step=30, az_step=45)
    table.save(tmp_path / "table.json")
    today = json.loads((tmp_path / "table.json").read_text("utf-8"))
    for held, row in zip(stored.pop("rows"), today["rows"], strict=True):
        assert held.items() <= row.items()
    assert stored.items() <= today.items()


def test_a_listing_is_read_back_whole():
    with (RELEASE / "listing.csv").open(encoding="utf-8", newline="") as file:
        stored = list(csv.DictReader(file))
    rows = astroplate.catalog(RELEASE / "listing.csv").rows
    for held, row in zip(stored, rows, strict=True):
        for column, text in held.items():
            if isinstance(row[column], float):
                assert row[column] == pytest.approx(float(text), abs=1e-7), (column, held)
            else:
                assert (row[column] or "") == text.removeprefix("'"), (column, held)
