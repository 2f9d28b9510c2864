"""Constellation figures from Stellarium's files."""

import json

import pytest
from readback import Svg, pieces

import astroplate
from astroplate import AstroplateWarning, InputError
from astroplate.readers.stellarium import files_read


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
    with pytest.warns(AstroplateWarning, match="Read 1 figure from"):
        assert Svg(astroplate.starchart(figures=saved(json.dumps(culture)))).words(
            "constellation-names"
        ) == ["The Canoe"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Ori 2 1 2 3", "line 1 is not a figure"),
        ("TRI 1 2 25930 26311 26311 26727", "line 1 is not a figure"),
        ('{"a": 1}', "not a sky culture"),
        ("{\n,", "line 2 is not valid JSON"),
    ],
)
def test_bad_figures_are_refused(saved, text, message):
    with pytest.raises(InputError, match=message):
        astroplate.starchart(figures=saved(text))


def chart(figures, **options):
    with pytest.warns(AstroplateWarning) as notes:
        svg = Svg(
            astroplate.starchart(
                centre="Orion", mag=2.5, figures=figures, hide="bayer,deep-sky", **options
            )
        )
    return svg, " ".join(str(one.message) for one in notes)


@pytest.fixture
def culture(tmp_path):
    files = {
        "constellationship.fab": "\ufeff# Ours\n001 2 25930 26311 26311 26727 26727 24436\r\n"
        "002 1 27989 25336\nCru 1 27366 24436\n004 1 26207 26207\nP05 1 22449 22549\n",
        "constellation_names.eng.fab": '001\t"Tautoru"\t_("The Three") 1,2\n'
        '002 "參宿" _("Shoulders", "of a giant")\nCru "" _("Feet")\n004 "Upoko" _("Head")\noops\n',
        "star_names.fab": '# 1|_("No")\n 27989|("Ori_2")\n27989|_("The red star on the shoulder")\n'
        '24436|_("參宿七") 1\n24436|_("Puanga") 1\n',
    }
    for name, text in files.items():
        (tmp_path / name).write_text(text, encoding="utf-8")
    return tmp_path


@pytest.mark.parametrize("name", ["", "constellationship.fab"])
def test_a_culture_as_it_is_shipped(culture, name):
    svg, notes = chart(culture / name)
    assert sorted(svg.words("constellation-names")) == ["Feet", "Shoulders", "Tautoru", "Upoko"]
    assert sorted(svg.words("star-names")) == ["Ori 2", "Puanga"]
    assert "more numbers than its count of lines calls for, on line 2" in notes
    assert "No name is given for P05" in notes and "can be read on line 5" in notes
    assert sorted(files_read(culture / name)) == sorted(culture.iterdir())


def test_a_star_that_is_asked_for_keeps_that_name(culture):
    svg, notes = chart(culture, label="Rigel")
    assert "Rigel" in svg.words("star-names") and "not drawn: it" not in notes


def test_a_rete_has_the_cultures_star_names(culture):
    with pytest.warns(AstroplateWarning):
        names = Svg(astroplate.rete(figures=culture)).words("star-names")
    assert "Puanga" in names and "Vega" not in names


@pytest.mark.parametrize("fallback", [True, False])
def test_the_newer_form_of_a_culture(tmp_path, fallback):
    index = {
        "fallback_to_international_names": fallback,
        "constellations": [
            {
                "id": "CON x 001",
                "lines": [[25930, 26311, "DSO:M42", [5.5, -1.0]]],
                "common_name": {"native": "參宿", "pronounce": "Shēn Xiù", "english": "Three"},
            },
            {"id": "CON x 002", "lines": [[27989, 25336]]},
            {"id": "CON x 003", "lines": [[27366, 24436]], "common_name": {"native": "oar " * 40}},
        ],
        "common_names": {
            "HIP 24436": [{"native": "參宿七", "english": "Seventh"}],
            "NAME Mars": [{"english": "Fire"}],
        },
    }
    (tmp_path / "index.json").write_text(json.dumps(index))
    svg, _ = chart(tmp_path)
    assert svg.words("constellation-names") == ["Shēn Xiù"]
    assert not {"002", "003"} & set(svg.words("constellation-names"))
    names = svg.words("star-names")
    assert "Seventh" in names and "Rigel" not in names and ("Betelgeuse" in names) == fallback
    assert files_read(tmp_path) == [tmp_path / "index.json"]


def test_a_culture_of_single_stars(tmp_path):
    (tmp_path / "constellationship.fab").write_text("Hunter 1 27989 27989\n")
    assert chart(tmp_path)[0].words("constellation-names") == ["Hunter"]


def test_a_folder_without_a_culture_is_refused(tmp_path):
    with pytest.raises(InputError, match="folder without index"):
        astroplate.starchart(figures=tmp_path)
