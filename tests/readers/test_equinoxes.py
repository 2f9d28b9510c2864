"""Tables for other equinoxes and on the ecliptic, against ERFA."""

import erfa
import numpy as np
import pytest
from readback import Svg, centre
from truth import Page

import astroplate
from astroplate import AstroplateWarning, InputError

ROW = "x,18 16 20,+38 21"


def places(path, **options):
    rows = astroplate.catalog(path, **options).rows
    return np.array([[row["ra_deg"], row["dec_deg"]] for row in rows])


def in_j2000(year):
    of_date = erfa.s2c(erfa.tf2a("+", 18, 16, 20), erfa.af2a("+", 38, 21, 0))
    return np.degrees(erfa.c2s(erfa.ltp(year).T @ of_date)) % 360


@pytest.mark.parametrize(
    ("top", "year"),
    [
        *(
            (f"{title}\nName,RA,Dec", year)
            for title, year in {
                "Equinox: 1391": 1391,
                "Equinox,1391,": 1391,
                "# mean equator and equinox of 1391.5": 1391.5,
                "Sterne (Äquinoktium 1391)": 1391,
                "Étoiles, équinoxe de 1391": 1391,
                "Epoch: AD 137": 137,
                "equinox -127": -127,
                "equinox 128 B.C.": -127,
                "equinox 841 AH": 1437.5,
                "Star positions for 1391": 1391,
                "Precessed to 1600": 1600,
                "1875 equinox": 1875,
                "B1900.0": 1900,
                "NGC 2000.0 extract, equinox 1950": 1950,
                "equinox 1950, epoch 1983.5": 1950,
                "Bright stars, J2025.5": 2025.5,
                "Spring equinox 2027 star party": 2000,
                "Positions of targets for 2027": 2000,
                "Coordinates for 100 stars": 2000,
                "Converted from equinox B1950": 2000,
                "Around PSR B1919+21": 2000,
                "ICRS, J2016.0": 2000,
                "Epoch J1991.25": 2000,
                "Stars near the ecliptic": 2000,
            }.items()
        ),
        ("Stars for my rete, equinox 1391", 1391),
        ("Name,RA,Dec\n# equinox 1391", 1391),
        ("Name,RA (1391),Dec (1391)", 1391),
        ("Name,RA1900,Dec1900", 1900),
        ("Name,RA-1900,Dec-1900", 1900),
        ("Name,R.A. (B1875.0),Decl. (B1875.0)", 1875),
        ("Name,RA (128 BC),Dec (128 BC)", -127),
        ("Name,RA (-127),Dec (-127)", -127),
        ("Name,RA,Dec\n,h (1950),deg (1950)", 1950),
        ("Epoch 2026.5\nName,RA (JNow),Dec (JNow)", 2026.5),
    ],
)
def test_the_equinox_that_a_file_states(saved, top, year):
    assert places(saved(f"{top}\n{ROW}"))[0] == pytest.approx(in_j2000(year), abs=1e-3)


@pytest.mark.parametrize("heading", ["Equinox", "Epoch"])
def test_each_row_may_have_its_own_equinox(saved, heading):
    cells = {"1391": 1391, "B1950": 1950, "J2000": 2000, "": 2000, "-127": -127}
    path = saved(f"Name,RA,Dec,{heading}\n" + "".join(f"{ROW},{cell}\n" for cell in cells))
    assert places(path) == pytest.approx(np.array([*map(in_j2000, cells.values())]), abs=1e-3)
    assert places(path, equinox=1600) == pytest.approx(np.array([in_j2000(1600)] * 5), abs=1e-3)


@pytest.mark.parametrize(
    ("equinox", "year"),
    [("1391", 1391), ("B1950", 1950), ("J2000", 2000), (0, 0), ("-127", -127), ("128 BC", -127)],
)
def test_the_flag_beats_the_file(saved, equinox, year):
    path = saved(f"equinox 1600\nName,RA (JNow),Dec (JNow)\n{ROW}")
    assert places(path, equinox=equinox)[0] == pytest.approx(in_j2000(year), abs=1e-3)


@pytest.mark.filterwarnings("ignore:.*two positions disagree")
def test_the_flag_picks_among_two_positions_and_is_recorded(saved):
    path = saved("Name,RA2000,Dec2000,RA1950,Dec1950,mag\nx,1h,2,18 16 20,+38 21,1")
    assert places(path, equinox=1950)[0] == pytest.approx(in_j2000(1950), abs=1e-3)
    assert "--equinox J-127" in astroplate.starchart(catalog=path, equinox="128 BC").to_svg()


@pytest.mark.parametrize(
    ("top", "year", "words"),
    [
        ("equinox B1950\nName,RAJ2000,DEJ2000", 1950, "overrules the heading"),
        ("equinox MCCCXCI\nName,RA,Dec", 2000, "names no year"),
    ],
)
def test_a_doubtful_equinox_gets_a_note(saved, top, year, words):
    with pytest.warns(AstroplateWarning, match=f"{words}.*--equinox"):
        assert places(saved(f"{top}\n{ROW}"))[0] == pytest.approx(in_j2000(year), abs=1e-3)


def test_what_is_no_equinox_is_refused(saved):
    with pytest.raises(InputError, match=r"equinoxes.*\n.*--equinox"):
        places(saved(f"equinox 1391 or equinox 1400\nName,RA,Dec\n{ROW}"))
    for value in ("soon", "9000", "0 BC", "nan", True):
        with pytest.raises(InputError, match=r"^--equinox "):
            astroplate.catalog(equinox=value)
    with pytest.raises(InputError, match=r"--equinox.*Add --catalog"):
        astroplate.starchart(equinox=0)


@pytest.mark.parametrize(
    "text",
    [
        *(
            f"Name|Longitude|Latitude\nx|{cells}"
            for cells in (
                "257.33333|-62.5",
                "-102.66667|-62.5",
                "257 20|62 30 S",
                "♐ 17°20'|-62°30'",
                "♐\ufe0f17 20|62½ aust.",
                "17 ♐ 20|62 30 South",
                "17°20′ Sagittarius|S 62 30",
                "Sgr 17⅓|-62 1/2",
                "Sag. 17;20|-62;30,0",
                "8s 17° 20'|-62.5",
                "Schütze 17 20|62 30 Süd",
            )
        ),
        "Name,λ,β\nx,257.33333,-62.5",
        "Name,ecl_lon,ecl_lat\nx,257.33333,-62.5",
        "Stern;Ekliptikale Länge;Ekliptikale Breite\nx;257,33333;-62,5",
        "Ecliptic\nName,l,b\nx,257.33333,-62.5",
        "Name;coord1 (Ecl)\nx;257.33333 -62.5",
        "Name,Sign,Longitude,Latitude\nx,Sagittarius,17.33333,-62.5",
        "Name,Sign,Degree,Minute,Latitude\nx,Sagittarius,17,20,-62.5",
        "Name,Sign,Deg,Min,Lat deg,Lat min,N/S\nx,♐,17,20,62,30,S",
        "Name,Longitude,,Latitude\nx,Sagittarius,17 20,-62.5",
        "Name,Longitude,,,Latitude,\n,s,°,',°,'\nx,8,17,20,-62,30\ny,0,1,0,1,0",
        "Name,Sign,Long,Lat\nx,9,17 20,-62.5\ny,12,1,1",
        "Name,Sign,Long,Lat,Pars\nx,Sagittarii,17 20,62 30,M\ny,Leonis,1,1,S",
        "Name   Longitude       Latitude  Mag\nx      Sagittarius 17 20  62 30 S   1",
        "x,Sagittarius 17 20,62 30 S,1",
    ],
)
def test_ecliptic_places_in_all_their_forms(saved, text):
    true = np.degrees(erfa.lteceq(137, *np.radians([257 + 1 / 3, -62.5])))
    assert places(saved(text), equinox=137)[0] == pytest.approx(true, abs=1e-3)


@pytest.mark.parametrize("cell", ["Leo 31", "Leo -1", "Leo Virgo 3", "Ophiuchus 3", "12s 3", "Leo"])
def test_a_longitude_outside_its_sign_is_reported(saved, cell):
    table = astroplate.catalog(saved(f"Name,Long,Lat\nx,Leo 3,0\ny,{cell},0"), equinox=137)
    assert len(table.rows) == 1 and "Line 3 skipped: longitude" in "\n".join(table.heading)


@pytest.mark.parametrize(("year", "tilt_deg"), [(137, None), (137, 23.855), (-127, 25)])
@pytest.mark.parametrize("draw", [astroplate.rete, astroplate.starchart])
def test_a_table_drawn_at_its_own_epoch_lands_where_it_says(tmp_path, draw, year, tilt_deg):
    equatorial, ecliptic = tmp_path / "equatorial.csv", tmp_path / "ecliptic.csv"
    equatorial.write_text(f"equinox {year}\nname,ra,dec,mag,pmra,pmdec\nx,200,30,1,2000,2000")
    ecliptic.write_text(f"equinox {year}\nname,long,lat,mag\ny,Leo 2 30,0 10 N,1")
    tilt = np.radians(tilt_deg) if tilt_deg else erfa.obl06(*erfa.epj2jd(year))
    on_ecliptic = erfa.c2s(erfa.rx(-tilt, np.eye(3)) @ erfa.s2c(*np.radians([122.5, 1 / 6])))
    options = {"epoch": year, "obliquity": tilt_deg}
    svg = Svg(draw(catalog=equatorial, mark=ecliptic, **options))
    star, mark = svg.stars()["x"], centre(svg.shapes("marks")[0])
    for drawn, (ra, dec) in ((star, np.radians([200, 30])), (mark, on_ecliptic)):
        on_rete = Page(75, -np.degrees(tilt)).place(np.radians(270) - ra, dec)
        expected = on_rete if draw is astroplate.rete else Page(90, -30).place(ra, dec)
        assert drawn == pytest.approx(expected, abs=0.002)
    assert Svg(draw(catalog=ecliptic, **options)).stars()["y"] == pytest.approx(mark, abs=0.002)


@pytest.mark.parametrize(
    ("title", "year"),
    [
        ("Mean places of stars, 1925.0", 1925),
        ("Coordinates 1950.0", 1950),
        ("Coordinates (1900)", 1900),
        ("Bright stars 1950.0", 1950),
        ("Sternörter 1925,0", 1925),
        ("Mean places for 2027", 2027),
        ("Positions reduced to 1 January 1950", 1950),
        ("Posizioni medie per il 1950.0", 1950),
        ("Posiciones medias para 1950", 1950),
        ("Gemiddelde plaatsen voor 1950.0", 1950),
        ("Средние места звёзд на 1950.0", 1950),
        ("Средние места звёзд на 1950 г.", 1950),
        ("Ekvinokcium 1950", 1950),
        ("Observed 12 March 1975", 2000),
        ("Star party, 3 May 1950", 2000),
        ("Exported 2026-12-20 19:50", 2000),
        ("Positions from Hoffleit 1982", 2000),
        ("Positions of 1500 stars", 2000),
        ("Stars around NGC 1850", 2000),
        ("Site at 1850.0 m", 2000),
        ("# focal length = 1200.0", 2000),
        ("Gaia DR3 2016.0", 2000),
    ],
)
def test_a_year_in_a_title(saved, title, year):
    path = saved(f"{title}\nName,RA,Dec\n{ROW}")
    assert places(path)[0] == pytest.approx(in_j2000(year), abs=1e-3)


@pytest.mark.parametrize("title", ["Stars for the year 1950", "Tycho's list (1602)", "Stars 1900"])
def test_a_year_that_may_be_the_equinox_gets_a_note(saved, title):
    with pytest.warns(AstroplateWarning, match="may be its equinox.*--equinox"):
        found = places(saved(f"{title}\nName,RA,Dec\n{ROW}"))
    assert found[0] == pytest.approx(in_j2000(2000), abs=1e-3)
