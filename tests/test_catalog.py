"""A user's own stars."""

import contextlib
import warnings

import erfa
import numpy as np
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from readback import Svg
from truth import Page

import astroplate
from astroplate import AstroplateWarning, InputError
from astroplate.geometry import lon_lat_deg
from astroplate.readers.star_csv import read_stars

PLAIN = "name,ra,dec,mag\nMintaka,83.0017,-0.2992,2.23\nVéga,279.2346,38.7836,0.03\n"
RA_DEG, DEC_DEG = [83.0017, 279.2346], [-0.2992, 38.7836]


@pytest.fixture
def saved(tmp_path):
    def save(content, encoding="utf-8"):
        path = tmp_path / "stars.csv"
        path.write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
        return path

    return save


def assert_plain(stars):
    assert (list(stars.names), list(stars.mag)) == (["Mintaka", "Véga"], [2.23, 0.03])
    np.testing.assert_allclose(lon_lat_deg(stars.position), [RA_DEG, DEC_DEG], atol=3e-4)


@pytest.mark.parametrize("year", [2000, -127])
def test_the_catalogue_replaces_the_bundled_stars_and_precesses(saved, year):
    svg = Svg(astroplate.starchart(catalog=saved(PLAIN), epoch=year))
    of_date = erfa.rxp(erfa.ltp(year), erfa.s2c(np.radians(RA_DEG), np.radians(DEC_DEG)))
    expected = dict(zip(["Mintaka", "Véga"], Page(90, -30).place(*erfa.c2s(of_date)), strict=True))
    assert svg.stars() == pytest.approx(expected, abs=0.02)
    assert sorted(svg.words("star-names")) == ["Mintaka", "Véga"]


def test_figures_join_only_the_catalogues_stars_unless_asked(saved):
    path = saved(PLAIN + "Alnilam,84.0534,-1.2019,1.69\n")
    figures = Svg(astroplate.starchart(catalog=path)).shapes("figures")
    assert [(f.get("data-id"), f.get("d").count("M")) for f in figures] == [("Ori", 1)]
    assert len(Svg(astroplate.starchart(catalog=path, show="figures")).shapes("figures")) > 50


def test_stars_that_are_left_out_are_counted(saved):
    path = saved(PLAIN + "Faint,100,10,9\nCanopus,95.99,-52.7,-0.7\nPole,0,-90,5\n")
    with pytest.warns(AstroplateWarning, match="2 of the catalogue's 5.*1 fainter.*2 beyond"):
        astroplate.starchart(catalog=path)


def test_names_stay_text(saved):
    svg = Svg(astroplate.starchart(catalog=saved('name,ra,dec,mag\n"<script>&""",100,10,1\n')))
    assert list(svg.stars()) == svg.words("star-names") == ['<script>&"']


@pytest.mark.parametrize(
    "text",
    [
        PLAIN.replace("\n", "\r\n"),
        PLAIN.replace("\n", "\r"),
        PLAIN.replace(",", ";").replace(".", ","),
        PLAIN.replace(",", "\t"),
        PLAIN.replace(",", " , "),
        PLAIN.partition("\n")[2],
        "My stars, 2026\n\n" + PLAIN.replace("\nV", "\n,,,\n\nV"),
        "Vmag,Dec (deg),ID,Name,RA (h)\n"
        "2.23,-0.2992,1,Mintaka,5.533447\n.03,38.7836,2,Véga,18.61564",
        "name,ra,dec,mag\nMintaka,05:32:00.4,-00:17:57,2.23\nVéga,18h 36m 56.3s,+38° 47′ 01″,0.03",
    ],
)
def test_tables_as_people_save_them(saved, text):
    assert_plain(read_stars(saved(text)))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_encodings(saved, encoding):
    assert_plain(read_stars(saved(PLAIN, encoding)))


def test_a_code_page_is_assumed_aloud(saved):
    with pytest.warns(AstroplateWarning, match="Windows-1252"):
        assert_plain(read_stars(saved(PLAIN, "cp1252")))


def test_hours_or_degrees_is_never_guessed(saved):
    path = saved(PLAIN.replace("83.0017", "5.533447").replace("279.2346", "18.61564"))
    with pytest.raises(InputError, match="--ra-unit"):
        read_stars(path)
    assert_plain(read_stars(path, "hours"))
    with pytest.raises(InputError, match="--ra-unit"):
        read_stars(saved("name,ra,dec,mag\n" + "a,6.75,0,1\n" * 9 + "slip,67.5,0,1\n"))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (PLAIN + "x,100,-95 10,1", 'line 4: declination "-95 10" is beyond the pole'),
        (PLAIN + "\nx,400,0,1", "line 5: right ascension 400 is outside 0 to 360"),
        (PLAIN + "x,25:00,0,1", "line 4: right ascension 25:00 is outside 0 to 24 hours"),
        (PLAIN + "x,nan,0,1", 'line 4: right ascension "nan"'),
        (PLAIN + "x,100,0,", "line 4: magnitude is empty"),
        (PLAIN + "x,100,5,0,5,1", "line 4 has 6 fields, not 4"),
        (PLAIN + '"x,100,0,1\ny,100,0,1', "line 4 has 1 field"),
        (PLAIN + "\x1b,100,0,1", "line 4: name .* U\\+001B"),
        ("name,RA1950,Dec1950,mag\nx,100,0,1", "no ra or dec column; line 1 has: name, RA1950"),
        ("name,ra,dec,mag,ra\nx,100,0,1,5", "two ra columns"),
        ("name,ra,dec,mag\n", "no stars"),
        ("", "is empty"),
        (b"PK\x03\x04\x00\x00", "not a text file"),
    ],
)
def test_bad_files_are_refused_with_line_and_cause(saved, content, message):
    with pytest.raises(InputError, match=message):
        read_stars(saved(content))


@settings(max_examples=200, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.integers(0, len(PLAIN)), st.binary(max_size=12))
def test_damaged_files_give_sound_stars_or_our_own_error(saved, place, junk):
    with (
        warnings.catch_warnings(action="ignore", category=AstroplateWarning),
        contextlib.suppress(InputError),
    ):
        stars = read_stars(saved(PLAIN.encode()[:place] + junk + PLAIN.encode()[place:]))
        assert np.isfinite(stars.position).all() and np.isfinite(stars.mag).all()
