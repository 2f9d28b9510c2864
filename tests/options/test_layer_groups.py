"""Words for several layers at once."""

import pytest
from readback import Svg

import astroplate
from astroplate import InputError
from astroplate.commands import COMMANDS

GRIDS = {"almucantars", "azimuths", "parallels", "meridians"}
OSLO = {"lat": 59.9, "lon": 10.7, "time": "2027-01-15 21:00Z", "mag": 2}
DRAWINGS = {
    "sky": lambda **layers: astroplate.sky(**OSLO, **layers),
    "starchart": lambda **layers: astroplate.starchart(mag=2, **layers),
    "region": lambda **layers: astroplate.starchart(centre="Orion", mag=3, **layers),
    "plate": lambda **layers: astroplate.plate(52, **layers),
    "saphea": astroplate.saphea,
}


def layers(command, show=(), hide=()):
    every = COMMANDS[command].options.layers
    return set(every.choose(show, hide).of(every))


@pytest.mark.parametrize("name", DRAWINGS)
def test_without_labels_only_the_rim_and_the_notes_have_words(name):
    drawing = DRAWINGS[name](hide="labels")
    svg = Svg(drawing)
    lettered = {layer for layer in drawing.layers if drawing.layers[layer] and svg.words(layer)}
    assert lettered <= set("rim rule caption legend magnitude-key scale-bar inscription".split())


@pytest.mark.parametrize("name", DRAWINGS)
def test_a_grid_comes_and_goes(name):
    for flag, is_drawn in (("show", True), ("hide", False)):
        text = DRAWINGS[name](**{flag: "grid"}).to_svg()
        assert any(f'id="{layer}"' in text for layer in GRIDS) == is_drawn


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_that_has_such_layers_takes_the_words(command):
    ids = COMMANDS[command].options.layers.ids
    if GRIDS.intersection(ids):
        assert not GRIDS & layers(command, hide=["Grid"])
    if lettering := {name for name in ids if name.endswith(("-names", "-numerals"))}:
        assert not lettering & layers(command, hide=["labels"])


def test_one_grid_is_added():
    assert GRIDS & layers("sky", ["grid"]) == {"almucantars", "azimuths"}
    assert GRIDS & layers("sky", ["equatorial-grid"]) == {"parallels", "meridians"}
    assert layers("planisphere", ["gridlines"]) >= GRIDS


def test_the_narrower_word_wins():
    assert layers("sky", ["star-names"], ["labels"]) - layers("sky", (), ["text"]) == {"star-names"}
    assert "bayer" not in layers("sky", ["labels"], ["bayer"])
    assert layers("plate", ["numerals"], ["labels"]) == layers("plate", (), ["names"])


def test_labels_are_not_added_for_lines_that_are_not_there():
    assert layers("plate", ["labels"]) == layers("plate")
    assert layers("sky", ["labels"]) - layers("sky") == {"bayer", "flamsteed"}


def test_a_group_that_cannot_be_had_is_refused():
    with pytest.raises(InputError, match="grid is not a layer"):
        astroplate.rule(hide="grid")
    with pytest.raises(InputError, match="Add --lat and --sidereal-time"):
        astroplate.starchart(show="altaz-grid")
    with pytest.raises(InputError, match="in both"):
        layers("sky", ["grid"], ["grids"])
