"""Constellation figures from Stellarium's files."""

import json

import pytest
from readback import Svg, pieces

import astroplate
from astroplate import AstroplateWarning, InputError


@pytest.mark.parametrize(
    "text",
    [
        "# belt\nOri 4 25930 26311 26311 26727 26727 26311 26311 1\nMen 1 29271 29271\n",
        json.dumps(
            {
                "constellations": [
                    {
                        "id": "CON x Ori",
                        "iau": "Ori",
                        "lines": [["thin", 25930, 26311], ["bold", 26311, 26727, 26311, 1]],
                    },
                    {"id": "CON x 2", "common_name": {"english": "Empty"}},
                ]
            }
        ),
    ],
    ids=["fab", "json"],
)
def test_stellariums_figures(saved, text):
    with pytest.warns(AstroplateWarning, match="Read 2 figures.*Left out 1 lines.*Ori"):
        svg = Svg(
            astroplate.starchart(
                centre="Orion", mag=2.5, figures=saved(text), hide="star-names,bayer,deep-sky"
            )
        )
    (figure,) = svg.shapes("figures")
    stars = svg.stars()
    ends = sorted(
        min(stars, key=lambda name: abs(stars[name] - piece[end]))
        for piece in pieces(figure)
        for end in (0, -1)
    )
    assert ends == ["HIP 25930", "HIP 26311", "HIP 26311", "HIP 26727"]
    assert svg.words("constellation-names") == ["Orion"]


def test_another_cultures_figures_have_their_own_names(saved):
    culture = {
        "constellations": [
            {
                "id": "CON x 1",
                "common_name": {"english": "The Canoe"},
                "lines": [[25930, 27989, 21421]],
            }
        ]
    }
    with pytest.warns(AstroplateWarning, match="Read 1 figures"):
        assert Svg(astroplate.starchart(figures=saved(json.dumps(culture)))).words(
            "constellation-names"
        ) == ["The Canoe"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Ori 2 1 2 3", "line 1 is not a figure"),
        ('{"a": 1}', "not a sky culture"),
        ("{\n,", "line 2 is not valid JSON"),
    ],
)
def test_bad_figures_are_refused(saved, text, message):
    with pytest.raises(InputError, match=message):
        astroplate.starchart(figures=saved(text))
