"""Headings, units and cells as people write them. Positions are SIMBAD's."""

import csv
from pathlib import Path

import pytest

import astroplate
from astroplate import AstroplateWarning, InputError

TABLES = Path(__file__).with_name("tables")
SIRIUS, VEGA = (101.2872, -16.7161), (279.2347, 38.7837)


def first_row(path, **options):
    return next(iter(astroplate.catalog(path, **options).rows))


def place(row):
    return row["ra_deg"], row["dec_deg"]


@pytest.mark.parametrize(
    "expected",
    list(csv.DictReader((TABLES / "expected.csv").read_text().splitlines())),
    ids=lambda expected: expected["file"],
)
def test_files_written_after_real_ones(expected):
    (row,) = astroplate.catalog(TABLES / expected["file"]).rows
    assert place(row) == pytest.approx([float(value) for value in place(expected)], abs=0.005)
    for key in ("name", "type"):
        assert row[key] == expected[key] or not expected[key]
    assert not expected["mag"] or row["mag"] == float(expected["mag"])


@pytest.mark.parametrize(
    "text",
    [
        "RA Hr,RA Min,RA Sec,Dec Deg,Dec Min,Dec Sec\n6h,45m,09s,-16°,42',58\"",
        "RA h,RA m,Dec d,Dec m\n6 h,45.15 min,16 S,43",
        "RA h,RA m,Dec d,Dec m\n6,45.15,16,43S",
        "RA,,Dec,\n6h,45.15m,S 16°,43′",
        "RA,RA,RA,Dec,Dec,Dec\nh,m,s,d,m,s\n6,45,9,-16,42,58",
        "RA (h),(m),(s),Dec (°),('),(\")\n6,45,9,-16,42,58",
        "RAH,RAM,DECD,DECM\n6.0,45.15,-16.0,43",
        "RA Hr,RA Min,Dec Sign,Dec Deg,Dec Min\n6,45.15,-,16,43",
        "RA Std;RA Min;Vorzeichen;Dekl Grad;Dekl Min\n6;45,15;-;16;43",
        "RA,Dec\n06h45m08s.9,-16°42'58\".0",
        "RA,Dec\n6 hr 45 min 9 sec,16 deg 43 min South",
        "RA,Dec\n06h 45m 09s,-16° 42' 58s",
        "RA (h m s),Dec (° ' \")\n06 45 09,16S43",
        "RA,Dec\n064509,-164258",
        "RA,Dec\n64509,-164258",
        "RA,Dec\n0645.15,-1643",
        "Coordinates\nJ064508.9-164258",
        "RA (h),Dec\ndeg,deg\n101.2872,-16.7161",
        "RA_deg,Dec_deg\nrad,rad\n1.767795,-0.291751",
        "RA in hours\nRA_deg,Dec\n6.75248,-16.7161",
        "ra_rad,dec_rad\n06 45 09,-16° 43′",
    ],
)
def test_no_part_of_a_position_is_dropped(saved, text):
    assert place(first_row(saved(text))) == pytest.approx(SIRIUS, abs=0.001)


def test_packed_angles_that_a_spreadsheet_has_stripped_of_zeros(saved):
    rows = astroplate.catalog(saved("RA,Dec\n64509,-164258\n53200.4,-1757\n183656,384701")).rows
    assert [row["dec_deg"] for row in rows] == pytest.approx([-16.716, -0.299, 38.784], abs=0.001)


@pytest.mark.parametrize(
    "row",
    [
        "6,,9,-16,42,58",
        "6.5,45,9,-16,42,58",
        "6 45,9,,-16,42,58",
        "6,45s,,-16,42,58",
        "6,45,9,-16,-42,58",
        "6,45,9,,42,58",
    ],
)
def test_parts_that_do_not_fit_are_reported(saved, row):
    table = astroplate.catalog(saved("RAh,RAm,RAs,DEd,DEm,DEs\n" + "6,45,9,-16,42,58\n" * 2 + row))
    assert len(table.rows) == 2 and "Line 4 skipped" in "\n".join(table.heading)


@pytest.mark.parametrize(
    ("text", "remark"),
    [
        ("RA,Dec\n1h,2\n18 36 56s,38 47 01s", "may be seconds or south"),
        ("RA,Dec,pmRA,pmDE\n1h,2,fast,1", 'proper motion "fast" is not a number'),
        (f"Name,RA,Dec\n{'x' * 300},1h,2", "its name is cut"),
    ],
)
def test_a_cell_is_understood_or_reported(saved, text, remark):
    assert remark in "\n".join(astroplate.catalog(saved(text)).heading)


def test_a_column_of_seconds_that_fits_nowhere_gets_a_note(saved):
    with pytest.warns(AstroplateWarning, match='"RA Sec" is not used'):
        astroplate.catalog(saved("RA Hr,RA Sec,Dec\n6,45,-16"))


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("RArad,DErad\n279.2347,38.7837", {"ra_unit": "degrees"}),
        ("RA,Dec\nh,deg\n279.2347,38.7837", {"ra_unit": "degrees"}),
        ("RA,Dec\n4.873565,0.676903", {"ra_unit": "radians"}),
        ("ra,dec,ra\n1,38.7837,279.2347", {"columns": "ra=3"}),
        ("RA,Dec,Mag,Mag\n279.2347,38.7837,1,2", {"columns": "mag=3"}),
        (
            "_RAJ2000,_DEJ2000,RAJ2000,DEJ2000\n1,2,18 36 56.3,+38 47 01",
            {"columns": "ra=RAJ2000,dec=DEJ2000"},
        ),
        ("RA Hr,RA Min,Dec Deg,Dec Min\n18,36.94,38,47", {"columns": "ra=RA Hr,dec=Dec Deg"}),
        ("a,b,c,d,e\n18,36.94,+,38,47", {"columns": "ra=1+2,dec=3+4+5"}),
        ("Longitude,Latitude\n67.4482,19.2373", {"columns": "glon=1,glat=2"}),
    ],
)
def test_flags_beat_the_file_and_get_past_its_doubts(saved, text, options):
    assert place(first_row(saved(text), **options)) == pytest.approx(VEGA, abs=0.001)


@pytest.mark.parametrize(
    "header",
    [
        "Stern;Rekt.;Dekl.;Scheinbare Helligkeit",
        "Nom de l'étoile;Ascension droite;Déclinaison;Magnitude apparente",
        "Nombre;Ascensión recta;Declinación;Magnitud",
        "Nome;Ascensione retta;Declinazione;Magnitudine",
        "Estrela;Ascensão reta;Declinação;Magnitude aparente",
        "Naam;Rechte klimming;Declinatie;Helderheid",
        "Nazwa;Rektascensja;Deklinacja;Jasność",
        "Namn;Rektascension;Deklination;Magnitud",
        "Název;Rektascenze;Deklinace;Jasnost",
        "Название;Прямое восхождение;Склонение;Звёздная величина",
        "Όνομα;Ορθή αναφορά;Απόκλιση;Μέγεθος",
    ],
)
def test_headings_in_other_languages(saved, header):
    row = first_row(saved(f"{header}\nWega;18 36 56,3;+38 47 01;0,03"))
    assert (row["name"], row["mag"]) == ("Wega", 0.03)
    assert place(row) == pytest.approx(VEGA, abs=0.001)


@pytest.mark.parametrize(
    "mags",
    [
        "VMag,Vmag",
        "Mv,mv",
        "M,m",
        "Mag,mag",
        "Magnitude,Apparent magnitude",
        "M_V,V",
        "Mag (abs),Mag (app)",
        "absmag,mag",
    ],
)
def test_the_apparent_magnitude_wins(saved, mags):
    assert first_row(saved(f"Name,RA,Dec,{mags}\nx,1h,2,0.58,0.03"))["mag"] == 0.03


@pytest.mark.parametrize(
    ("headings", "cells", "name"),
    [
        ("No,Thing,Con,Sp", "1,Mine,Lyr,A0V", "Mine"),
        ("id,What", "7,Mine", "Mine"),
        ("Finder,host_name", "Smith,Mine", "Mine"),
        ("Con,Notes", "Lyr,bright", "line 2"),
        ("HD,DM", "5,BD+38 3238", "HD 5"),
        *(("Name,HD", f"{dash},5", "HD 5") for dash in ("-", "–", "—", "--", "N/A")),
    ],
)
def test_the_column_of_names_is_found(saved, headings, cells, name):
    assert first_row(saved(f"{headings},RA,Dec\n{cells},1h,2"))["name"] == name


def test_object_types(saved):
    wanted = {
        "galaxy": "G,Gx,Sy2,AGN,GiG,LIN,rG,GinPair,Seyfert2,Barred spiral galaxy,Galaxie",
        "open-cluster": "OC,OpC,Cl*,C+N,OpenCluster,Open star cluster,Offener Sternhaufen",
        "globular-cluster": "Gb,GlC,GlobCluster,Kugelsternhaufen,Amas globulaire",
        "planetary-nebula": "Pl,PN,PN?,PlanetaryNeb,Planetarischer Nebel",
        "nebula": "Nb,HII,RNe,SNR,DNe,Dark nebula,Supernova remnant",
        "other": "Ast,Kt",
        "": "*,**,D*,PM*,RG*,SB*,Double star,Star in cluster,A0V",
    }
    for kind, types in wanted.items():
        text = "Type,RA,Dec\n" + "".join(f"{one},1h,2\n" for one in types.split(","))
        assert {row["type"] for row in astroplate.catalog(saved(text)).rows} == {kind}
    assert first_row(saved("otype,RA,Dec\nPl,1h,2"))["type"] == ""


def test_bare_longitudes_are_not_guessed(saved):
    with pytest.raises(InputError, match=r"ecliptic or galactic.*\n.*--equinox.*glon=2"):
        astroplate.catalog(saved("Name,Longitude,Latitude\nx,285,61"))


@pytest.mark.parametrize(
    "heading", ["Größe", "Grösse", "Gr.", "Grootte", "Storlek", "Grandeza", "Hvězdná velikost"]
)
def test_magnitudes_headed_as_sizes(saved, heading):
    row = first_row(saved(f"Kdo;Hvězda;RA;Dec;{heading}\nJan;Moje;1h;2;1,5"))
    assert (row["name"], row["mag"]) == ("Moje", 1.5)


def test_a_size_or_a_colour_is_no_magnitude(saved):
    assert first_row(saved("RA,Dec,Größe,Helligkeit\n1h,2,20,5.8"))["mag"] == 5.8
    assert first_row(saved("RA,Dec,Größe\nh,deg,arcmin\n1,2,20"))["mag"] is None
    assert first_row(saved("RA,Dec,g-r\n1h,2,0.5"))["mag"] is None
