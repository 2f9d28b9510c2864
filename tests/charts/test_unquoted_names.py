"""Names as arguments, without quotes."""

import elements
import pypdfium2
import pytest

import astroplate
from astroplate.astronomy.names.unquoted import grouped, with_catalogues
from astroplate.errors import AstroplateWarning, held_notes
from astroplate.options.languages import load_words


@pytest.mark.parametrize(
    "names",
    [
        "M13|M57|Vega",
        "Ring Nebula|alpha Cen|alpha Cen B|Mizar|Alcor",
        "M 13|47 Tuc|61 Cyg|C 14|HD 48915",
        "Sh2 155|Sh 2-155|Cr 399|Mel 111",
        "Saturn Nebula|Saturn|the Moon|Vega|B 33",
        "North America Nebula|Leo Triplet|Big Dipper|M13 cluster",
        "Nebulosa del Anillo|Marte|h und χ Persei",
        # What will be refused stays whole too, so that the advice fits it.
        "Ring Nebla|Vega|Altiar|SS Cyg|NGC 9999|Abell 426|Banana Nebula",
        "Sirius B|M13|Lyra|Ursa Major|Xyzzy|Plugh",
        "Comet Atlas|C/2020 F3|4 Vesta|Ceres|Hale Bopp|48 Doris",
        "M 1|3|Vega|32349",
    ],
)
def test_words_are_grouped_into_names(names):
    assert grouped(names.replace("|", " ").split(), load_words()) == names.split("|")


def test_two_names_that_make_a_third_are_noted():
    with pytest.warns(AstroplateWarning, match='"Deneb Algedi" is taken as one name'):
        assert grouped(["Deneb", "Algedi"], load_words()) == ["Deneb Algedi"]


@pytest.mark.parametrize(
    ("words", "names"),
    [
        ("M81 and M82", "M81|M82"),
        ("M 31 and 61 Cyg", "M 31|61 Cyg"),
        ("51 and 52 Cyg", "51 Cyg|52 Cyg"),
        ("51 And 52 Cyg", "51 And|52 Cyg"),
        ("alpha and beta and gamma Ori", "alpha Ori|beta Ori|gamma Ori"),
        ("beta and", "beta and"),
        ("beta and M31", "beta and|M31"),
        ("War and Peace Nebula", "War and Peace Nebula"),
        ("M 81 82 and 101", "M 81|M 82|M 101"),
        ("NGC 869 884", "NGC 869|NGC 884"),
        ("Vega 82", "Vega|82"),
        ("M 13 4", "M 13|4"),
    ],
)
def test_lists_as_they_are_spoken(words, names):
    with held_notes():
        found = grouped(words.split(), load_words())
    assert with_catalogues(found, lambda name: name == "4") == names.split("|")


def test_a_star_that_hides_a_comet_is_noted(run, tmp_path):
    comet = "C/2023 A3 (Tsuchinshan-ATLAS)"
    line = f"{comet},h,09/27.7405/2024,139.1105,21.5595,308.4925,1.000095,0.391423,2000,8.0,3.2"
    (tmp_path / "o.edb").write_text(line)
    flags = "--orbits o.edb --time 2024-10-15 --mag 3".split()
    assert f'give its whole name: "{comet}"' in run("finder", "ATLAS", *flags).stderr
    assert "finder-c2023-a3" in run("finder", comet, *flags).stderr
    chart = "starchart ATLAS --track Mars --orbits o.edb --mag 3"
    assert comet in run(*chart.split()).stderr


def test_a_star_that_hides_a_cluster_is_noted(run):
    assert 'give "NGC 884"' in run("finder", "chi Persei", "--mag", "3").stderr
    assert "Note" not in run("starchart", "gamma Cyg", "--mag", "3").stderr


def test_a_label_of_the_orbits_is_sent_to_track(run, tmp_path):
    orbits = str(elements.written(tmp_path, elements.ALL))
    said = run("starchart", "Leo", "--label", "Ceres", "--orbits", orbits).stderr
    assert "Add --track Ceres." in said and "add --orbits" not in said


@pytest.mark.parametrize("names", ["Vega Deneb Algedi", "Sirius, Vega and Deneb Algedi"])
def test_a_list_without_its_commas(run, names):
    said = run("rete", "--style", "pierced", "--stars", names).stderr
    assert 'commas between names: "Vega,Deneb Algedi"' in said


def test_a_finder_page_for_each(run, tmp_path):
    assert run(*"finder Ring Nebula alpha Cen Deneb, Algedi -o a.pdf".split()).exit_code == 0
    titles = [mark.get_title() for mark in pypdfium2.PdfDocument(tmp_path / "a.pdf").get_toc()]
    assert titles == ["M 57 · Ring Nebula", "Rigil Kentaurus", "Deneb", "Algedi"]


@pytest.mark.parametrize("name", ["M31", "Ring Nebula"])
def test_a_charts_argument_is_its_centre(run, tmp_path, name):
    run("starchart", *name.split(), "--mag", "3", "-o", "a.svg")
    wanted = astroplate.starchart(centre=name, mag=3).to_svg()
    assert (tmp_path / "a.svg").read_text("utf-8") == wanted
    assert astroplate.starchart(name, mag=3).to_svg() == wanted


@pytest.mark.parametrize(
    ("words", "said"),
    [("--centre Ring Nebula", "needs quotes"), ("M31 --whole-sky", "Leave one out")],
)
def test_an_argument_that_contradicts_a_flag(run, words, said):
    result = run("starchart", *words.split())
    assert result.exit_code == 2 and said in result.output
