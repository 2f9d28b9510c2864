"""The many ways in which people write the same star."""

import pytest
from readback import Svg

import astroplate
from astroplate import AstroplateWarning


def column(path, name):
    return [row[name] for row in astroplate.catalog(path).rows]


@pytest.mark.parametrize(
    "text",
    [
        "Name,RA,Sign,Dec\nSirius,06 45 09,-,16 42 58\nVega,18 36 56,+,38 47 01",
        "Name,RA,Dec,Sign\nSirius,06 45 09,16 42 58,−\nVega,18 36 56,38 47 01,",
        "Name,RA,Dec,N/S\nSirius,06 45 09,16 42 58,S\nVega,18 36 56,38 47 01,N",
        "Name,RAh,RAm,Decd,Decm,NS\nSirius,6,45,16,43,S\nVega,18,37,38,47,n",
        "Hemisphere,Name,RA,Dec\nSouth,Sirius,06 45 09,-16.716\nNorth,Vega,18 36 56,38.78",
        "Name,RA,Dec,\nSirius,06 45 09,16.716,S\nVega,18 36 56,38.78,N",
        "Name,RA,Dec,Sign\nSirius,06 45 09,-16.716,Cancer\nVega,18 36 56,38.78,Capricorn",
        'name ra_deg dec\n"Alpha CMa" 101.287 -16.716\nVega 279.2 38.78',
    ],
)
def test_the_declinations_sign_is_never_lost(saved, text):
    assert column(saved(text), "dec_deg") == pytest.approx([-16.716, 38.78], abs=0.01)


def test_a_sign_that_contradicts_its_declination_is_reported(saved):
    table = astroplate.catalog(saved("Name,RA,Dec,N/S\nA,06 45 09,-16,N\nB,06 45 09,16,S"))
    assert len(table.rows) == 1
    assert 'Line 2 skipped: the sign "N"' in "\n".join(table.heading)


def test_designations_are_looked_up(saved):
    wanted = {
        "Sirius": "HIP 32349",
        "Alpha Centauri": "HIP 71683",
        "α Ori": "HIP 27989",
        "beta Cygni": "HIP 95947",
        "alf2 Lib": "HIP 72622",
        "61 Cyg": "HIP 104214",
        "zeta Ursae Majoris": "HIP 65378",
        "NGC 224": "M 31",
        "Whirlpool Galaxy": "M 51",
    }
    assert column(saved("\n".join(wanted)), "id") == list(wanted.values())
    assert "HIP 104214" in Svg(astroplate.starchart(centre="61 Cyg", field=10)).stars()


def test_a_messier_table_keeps_its_names(saved):
    assert column(saved("M,NGC,RA,Dec\n1,1952,05 34.5,+22 01"), "name") == ["M 1"]


def test_magnitudes_as_people_type_them(saved):
    rows = "".join(f"A\t1h\t2\t{mag}\t9\n" for mag in ("–1.46", "2.1v", "0.5 (var)"))
    text = f"Name\tRight ascension\tDeclination\tVis. mag.\tAbs. mag.\n{rows}"
    assert column(saved(text), "mag") == [-1.46, 2.1, 0.5]


def test_a_late_word_of_b1950_is_reported(saved):
    table = astroplate.catalog(saved("Name,RA,Dec\nA,06 42 57,-16 38\n# Coordinates are B1950"))
    assert "speaks of B1950" in "\n".join(table.heading)


def test_nameless_marks_get_no_label(saved):
    with pytest.warns(AstroplateWarning, match="have no name"):
        svg = Svg(astroplate.starchart(mag=1, mark=saved("ra_deg,dec\n10,20\n")))
    assert svg.shapes("marks") and not svg.labels("mark-names")


def test_a_planet_may_be_labelled():
    drawing = astroplate.sky(60, 11, time="2027-01-15T21:00Z", label="Mars", mag=2)
    assert "Mars" in Svg(drawing).words("body-names")


def test_a_zone_far_from_its_longitude_is_questioned():
    with pytest.warns(AstroplateWarning, match="four hours apart"):
        astroplate.planisphere(52, "100W", tz="Asia/Tokyo", mag=2)
