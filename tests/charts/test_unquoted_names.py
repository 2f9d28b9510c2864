"""Names as arguments, without quotes."""

import pypdfium2
import pytest

import astroplate
from astroplate.astronomy.names.unquoted import grouped
from astroplate.errors import AstroplateWarning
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
