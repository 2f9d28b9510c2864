"""Users' catalogues and lists on the drawings."""

import erfa
import numpy as np
import pytest
from readback import NS, Svg, centre, collisions
from truth import Page

import astroplate
from astroplate import AstroplateWarning, InputError
from astroplate.sky_layers.stars import field as star_field

BELT = "name,ra,dec,mag\nMintaka,83.0017,-0.2992,2.23\nAlnilam,84.0534,-1.2019,1.69\n"
NGC = (
    "Name;Type;RA;Dec;MajAx;PosAng;B-Mag;V-Mag\nNGC0224;G;00:42:44.35;+41:16:08.6;177.83;35;4.29;3.44\n"
    "NGC6720;PN;18:53:35.01;+33:01:42.9;1.27;;9.7;\nNGC0869;OCl;02:18:58.56;+57:07:02.1;14.4;;;\n"
    "IC0011;Dup;00:52:59.35;+56:37:18.8;;;;\nIC1064;NonEx;;;;;;\n"
)
DRAWINGS = {
    "starchart": lambda **files: astroplate.starchart(**files),
    "sky": lambda **files: astroplate.sky(50, 0, time="2027-01-15T22:00Z", **files),
    "rete": lambda **files: astroplate.rete(**files),
    "planisphere": lambda **files: astroplate.planisphere(50, **files).parts["wheel"],
    "astrolabe": lambda **files: astroplate.astrolabe(50, **files).parts["rete"],
}


@pytest.mark.parametrize("year", [2000, -127])
def test_a_catalogue_precesses(saved, year):
    svg = Svg(astroplate.starchart(catalog=saved(BELT), epoch=year))
    of_date = erfa.rxp(
        erfa.ltp(year), erfa.s2c(*np.radians([[83.0017, 84.0534], [-0.2992, -1.2019]]))
    )
    expected = dict(
        zip(["Mintaka", "Alnilam"], Page(90, -30).place(*erfa.c2s(of_date)), strict=True)
    )
    assert svg.stars() == pytest.approx(expected, abs=0.02)


@pytest.mark.parametrize("command", DRAWINGS)
def test_a_catalogue_replaces_the_stars_and_a_list_is_marked_over_them(saved, command):
    own = Svg(DRAWINGS[command](catalog=saved(BELT)))
    assert sorted(own.stars()) == sorted(own.words("star-names")) == ["Alnilam", "Mintaka"]
    assert [(f.get("data-id"), f.get("d").count("M")) for f in own.shapes("figures")] == [
        ("Ori", 1)
    ] * (command not in ("rete", "astrolabe"))
    marked = Svg(DRAWINGS[command](mark=saved("Procyon\nM 35\nAlcor\n")))
    marks = {shape.get("data-id"): shape for shape in marked.shapes("marks")}
    assert sorted(marks) == sorted(marked.words("mark-names")) == ["Alcor", "M 35", "Procyon"]
    assert abs(centre(marks["Procyon"]) - marked.stars()["HIP 37279"]) < 0.001
    assert marks["M 35"].get("data-type") == "open-cluster" and marked.words().count("Procyon") == 1
    assert collisions(marked) == []


def test_all_figures_on_request(saved):
    assert (
        len(Svg(astroplate.starchart(catalog=saved(BELT), show="figures")).shapes("figures")) > 50
    )


def test_every_row_that_is_not_drawn_is_accounted_for(saved):
    path = saved(
        BELT + "Faint,100,10,9\nCanopus,95.99,-52.7,-0.7\nPole,0,-90,5\nBad,x,y,1\nBlank,10,10,\n"
    )
    with pytest.warns(AstroplateWarning) as caught:
        assert "Blank" in Svg(astroplate.starchart(catalog=path)).stars()
    notes = " ".join(str(warning.message) for warning in caught)
    assert all(
        words in notes
        for words in (
            "3 of the catalogue's 6",
            "1 fainter",
            "2 beyond",
            "line 7 skipped",
            "no magnitude",
        )
    )


def test_a_faint_catalogue_is_drawn_whole_and_numbers_are_not_names(saved):
    svg = Svg(
        astroplate.starchart(
            catalog=saved(
                "source_id,ra,dec,phot_g_mean_mag\n1234567890123456789,10,20,14.2\n2,11,21,17\n"
            )
        )
    )
    assert list(svg.stars()) == ["1234567890123456789", "2"] and svg.words("star-names") == []


def test_a_bright_star_that_is_only_numbered_gets_its_name(saved):
    svg = Svg(astroplate.starchart(catalog=saved("hr,ra,dec,mag\n7001,279.2346,38.7836,0.03\n")))
    assert list(svg.stars()) == ["HR 7001"] and svg.words("star-names") == ["Vega"]


def test_openngc_is_drawn_with_deep_sky_symbols(saved):
    with pytest.warns(AstroplateWarning, match="line 6 skipped|duplicates"):
        svg = Svg(astroplate.starchart(catalog=saved(NGC), epoch=2000))
    kinds = {shape.get("data-id"): shape.get("data-type") for shape in svg.shapes("deep-sky")}
    assert kinds == {"NGC0224": "galaxy", "NGC6720": "planetary-nebula", "NGC0869": "open-cluster"}
    assert svg.stars() == {} and sorted(svg.words("deep-sky-names")) == sorted(kinds)


@pytest.mark.parametrize("flag", ["catalog", "mark"])
def test_names_stay_text(saved, flag):
    with pytest.warns(AstroplateWarning, match="lack ሀ ለ") as caught:
        svg = Svg(
            astroplate.starchart(
                **{
                    flag: saved(
                        'name,ra,dec,mag\n"<script>&""\x1b",100,10,1\nሀለ,200,10,1\nለ,300,10,1\n'
                    )
                }
            )
        )
    assert (
        len(caught) == 1 and '<script>&"' in svg.words() and svg.root.find(f".//{NS}script") is None
    )


def test_too_many_stars_are_refused_with_the_magnitude_that_helps(saved, monkeypatch):
    monkeypatch.setattr(star_field, "MOST_STARS_DRAWN", 100)
    with pytest.raises(InputError, match=r"limit is 100\. Use --mag 2\.\d or less"):
        astroplate.starchart()
