"""Never the wrong object. The files are after real ones, and the positions are SIMBAD's."""

import csv
import re
import shlex
import warnings
from pathlib import Path

import pytest

import astroplate
from astroplate import AstroplateWarning, InputError
from astroplate.readers.formats import read_catalogue
from astroplate.readers.options import HintOptions

FILES = Path(__file__).with_name("files")
VEGA = (279.2347, 38.7837)
THREE = ["NGC 253", "NGC 457", "NGC 869"]


def keywords(flags):
    words = shlex.split(flags)
    return {f[2:].replace("-", "_"): v for f, v in zip(words[::2], words[1::2], strict=True)}


def read(path, flags="", command=astroplate.catalog, **more):
    """The rows, the report and the notes."""
    with warnings.catch_warnings(record=True, action="always") as caught:
        table = command(path, **keywords(flags), **more)
    return list(table.rows), "\n".join(table.heading), "\n".join(str(w.message) for w in caught)


def place(row):
    return row["ra_deg"], row["dec_deg"]


def ids(rows):
    return [row["id"] for row in rows]


@pytest.mark.parametrize(
    "expected",
    list(csv.DictReader((FILES / "expected.csv").read_text().splitlines())),
    ids=lambda expected: expected["file"],
)
def test_files_as_users_keep_them(expected):
    rows, report, _ = read(FILES / expected["file"], expected["flags"])
    assert len(rows) == int(expected["rows"]) and "0 skipped" in report
    if expected["ra_deg"]:
        at = pytest.approx([float(value) for value in place(expected)], abs=0.01)
        (row,) = (row for row in rows if place(row) == at)
        assert expected["name"] in ("", row["name"], row["id"])
        assert not expected["mag"] or row["mag"] == float(expected["mag"])


@pytest.mark.parametrize(
    ("text", "flags"),
    [
        *((f"{head}\n253\n457\n869", "") for head in ("NGC", "ngc no.", "NGC #", "NGCnum", "NGC:")),
        ("# My NGC objects\n253\n457\n869", ""),
        ("Autumn NGC list\n\n1. 253\n2. 457 - owl\n3. 869 (half of two)", ""),
        ("NGC: 253, 457, 869", ""),
        ("NGC 253\n457\n869", ""),
        ("253\n457\n869", "--numbers ngc"),
        ("253, 457, 869", "--numbers NGC"),
        ("Object,Seen\n253,x\n457,\n869,", "--numbers NGC"),
        ("No,NGC_ID,Eyepiece\n1,253,25\n2,457,12\n3,869,32", ""),
        ("NGC-Nr;Sternbild\n253;Scl\n457;Cas\n869;Per", ""),
        ("Catalog,Number\nNGC,253\nNGC,457\nNGC,869", ""),
        ("Catalog,Number\nNGC,253\nNGC,457\nNGC,869", "--columns name=Number"),
        ("No,Cat,Object\n1,NGC,253\n2,NGC,457\n3,NGC,869", ""),
        ("Rank,Number\n1,253\n2,457\n3,869", "--numbers NGC"),
        ("NGC 253, 100x\nNGC 457, 150\nNGC 869, 50", "--columns name=1"),
        ("NGC,253\nNGC,457\nNGC,869", ""),
        ("NGC objects for autumn\nObject,Notes\n253,a\n457,b\n869,c", ""),
        ("NGC,Notes\n253.0,a\n457.0,b\n869.0,c", "--columns name=1"),
    ],
)
def test_a_number_takes_its_catalogue_from_its_heading_or_its_neighbour(saved, text, flags):
    rows, _, notes = read(saved(text), flags)
    assert ids(rows) == THREE and not notes


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("HR\n7001\n2491", ["HIP 91262", "HIP 32349"]),
        ("HD,Notes\n172167,x", ["HIP 91262"]),
        ("Caldwell\n65\n13", THREE[:2]),
        ("C,Seen\n65,yes\n13,no", THREE[:2]),
        ("IC no\n342", ["IC 342"]),
        ("M,NGC\n31,224\n,253", ["M 31", "NGC 253"]),
        ("NGC\n4038/9", ["NGC 4038", "NGC 4039"]),
        ("Object,Notes\nNGC 869/84,x\nM 1/3,y", ["NGC 869", "NGC 884", "M 1", "M 3"]),
        ("NGC 4038-39\nNGC 1023/891", ["NGC 4038", "NGC 4039", "NGC 1023", "NGC 891"]),
        ("M65/6\nC 60/1\nM36-8", ["M 65", "M 66", "NGC 4038", "NGC 4039", "M 36", "M 37", "M 38"]),
        ("M 13 5.8\nM 15 6.2", ["M 13", "M 15"]),
        ("NGC,Name\n5195,Whirlpool\n4038/9,Antennae", ["NGC 5195", "NGC 4038", "NGC 4039"]),
        ("Cat,No\nM,31\n,32\nNGC,253\n,677", ["M 31", "M 32", "NGC 253", "NGC 677"]),
        ("NGC/IC\n253\nI.434\nIC 405\n342*", ["NGC 253", "IC 434", "IC 405"]),
        ("Messier objects\n31\n\nOther galaxies\n55", ["M 31"]),
        ("Object,Notes\nM 2-9,x\nM 13,y", ["M 13"]),
        ("Messier:\n13\n4 Vesta\n12P", ["M 13"]),
        ("Bright Star No\n7001", ["HIP 91262"]),
        ("Messier:\n31\nNGC:\n253", ["M 31", "NGC 253"]),
    ],
)
def test_other_catalogues_and_pairs(saved, text, wanted):
    assert ids(read(saved(text))[0]) == wanted


@pytest.mark.parametrize(
    ("text", "flags"),
    [
        ("Arp\n253\n457", ""),
        ("SAO_ID\n253\n457", ""),
        ("Arp #,Notes\n253,a\n457,b", ""),
        ("Foo,Notes\n253,a\n457,b", "--columns name=Foo"),
        ("Arp's peculiar galaxies\n253\n457", ""),
        ("Catalog,No\nArp,253\nArp,457", ""),
        ("253\n457", "--numbers Arp"),
        ("SAO,Notes\n253,a\n457,b", ""),
        ("Non-Messier objects\n253\n55", ""),
        ("Beyond Messier\n253\n40", ""),
    ],
)
def test_a_number_from_a_catalogue_that_we_lack_is_refused(saved, text, flags):
    with pytest.raises(InputError, match="253"):
        read(saved(text), flags)


def test_bare_numbers_are_hipparcos_stars_and_every_command_says_so():
    path = FILES / "bare-numbers.txt"
    rows, _, notes = read(path)
    assert ids(rows)[0] == "HIP 253" and "--numbers NGC" in notes
    for command in (astroplate.starchart, astroplate.finder, astroplate.rete):
        with pytest.warns(AstroplateWarning) as caught:
            command(mark=path)
        assert any("taken for Hipparcos" in str(one.message) for one in caught)


def test_of_two_positions_the_more_exact_wins_and_disagreement_is_told():
    rows, report, notes = read(FILES / "rounded-parts-win.csv")
    assert rows[1]["dec_deg"] == pytest.approx(-0.510278) and "for comparison" in report
    assert "disagree in 2 of 3 rows, most on line 3 (Sh2-285)" in notes
    others, _, _ = read(FILES / "rounded-parts-win.csv", re.search("--col.*(?=.$)", notes)[0])
    assert others[1]["dec_deg"] == pytest.approx(31 / 60)


@pytest.mark.parametrize(
    "text",
    [
        "RA h,RA m,Dec d,Dec m,RA,Dec\n18,37,38,47,279.2347,38.7837",
        "ra_deg,dec_deg,RA,Dec\n279.2,38.8,18:36:56.3,+38:47:01",
        "RA1950,Dec1950,RA,Dec\n18 35 14.7,+38 44 10,279.2347,38.7837",
    ],
)
def test_two_positions_that_agree_need_no_note(saved, text):
    rows, _, notes = read(saved(text))
    assert place(rows[0]) == pytest.approx(VEGA, abs=3e-4) and not notes


def test_a_name_and_a_number_that_differ_are_told(saved):
    rows, report, _ = read(saved("Name,NGC\nRing Nebula,6720\nM 13,457"))
    assert ids(rows) == ["M 57", "NGC 457"] and report.count("different objects") == 1
    assert ids(read(saved("Name,NGC\nM 13,457"), "--columns name=Name")[0]) == ["M 13"]


@pytest.mark.parametrize(
    ("cell", "mag"),
    [
        *(("13.7p", 13.7), ("9.8 V", 9.8), ("2.0-10.1", 2), ("10.1 – 2.0", 2), ("3.1/5.1", 3.1)),
        *(("2.3, 5.0", 2.3), ("5,5", 5.5), ("-1.4/8.5", -1.4), ("(9.5)", 9.5), ("4.7+6.2", 4.7)),
        *(("4,2-5,1", 4.2), ("~11", 11), ("<12", None), ("B5", None)),
    ],
)
def test_magnitudes(saved, cell, mag):
    rows, report, _ = read(saved(f"RA;Dec;Mag\n1h;2;{cell}"))
    assert rows[0]["mag"] == mag and ("is not a number" in report) == (mag is None)


def axes(row):
    return row["size_arcmin"], row.get("minor_arcmin"), row.get("position_angle_deg")


@pytest.mark.parametrize(
    ("headings", "cells", "flags"),
    [
        ("SIZE_MAX,SIZE_MIN,PA", "30 m,90 s,52", ""),
        ("Size,PA", "30' x 90\",52", ""),
        ("Size,PA", "30×1.5′,52", ""),
        ("Diameter (arcsec),Minor axis (arcmin),Position angle", "1800,1.5,52", ""),
        ("MajAx,MinAx,PosAng", "1800,90,52", "--size-unit arcsec"),
        ("a,b,c", "0.5,0.025,52", "--columns size=a,minor=b,pa=c --size-unit degrees"),
    ],
)
def test_sizes(saved, headings, cells, flags):
    rows, _, notes = read(saved(f"Type,RA,Dec,{headings}\nGx,1h,2,{cells}"), flags)
    assert axes(rows[0]) == (30, 1.5, 52) and not notes


def test_a_size_without_a_unit_is_a_note_and_is_compared_with_ours(saved):
    rows, report, notes = read(FILES / "axes-in-arcsec.csv")
    assert 'Column size: "MajAx" in arcmin' in report and "--size-unit arcsec" in notes
    assert axes(read(FILES / "axes-in-arcsec.csv", "--size-unit arcsec")[0][1])[0] == 2.9
    rows, _, notes = read(FILES / "sac-sizes.csv")
    assert [axes(row) for row in rows] == [(29, 6.8, 52), (1.43, 1.03, 60)] and not notes
    _, _, notes = read(saved("Name,RA,Dec,size_arcmin\nM 57,18:53:35,33:02,76"))
    assert "60 times those that we know" in notes and "--size-unit arcsec" in notes


def test_xephems_minor_axes(saved):
    rows, _, _ = read(saved("M31,f|G,0.7123,41.269,3.4,2000,11400|3600|35\n"))
    assert axes(rows[0]) == (190, 60, 35)


@pytest.mark.parametrize(
    "columns", ["sign1=4,lon=4,lat=5,mag=6", "sign1=5,lon=6+7,lat=8+9+10,mag=11 --separator spaces"]
)
def test_signs_counted_from_one_with_degrees_and_minutes(columns):
    flags = f"--columns {columns} --equinox 137"
    rows, _, notes = read(FILES / "sign-degree-minute.dat", flags)
    assert [row["dec_deg"] for row in rows] == pytest.approx([88.4, 20.2, -16.1], abs=0.6)
    assert rows[0]["dec_deg"] == pytest.approx(88.4, abs=0.05) and not notes


@pytest.mark.parametrize(
    ("text", "flags"),
    [
        ("ra,dec\n1,2\nname,ra,dec\nVega,279.2347,38.7837", "--skip-lines 2"),
        ("name!ra!dec\nVega!279.2347!38.7837", "--separator !"),
        ("Vega, bright 279,2347 38,7837", "--separator spaces --columns name=1,ra=3,dec=4"),
        ("a;b  18 36 56.3  38 47 01", "--separator gaps"),
        ("Vega183656.3+384701", "--separator 1,5,13"),
        ("Name  RA          Dec       Mag  Size\nVega  18 36 56.3  38 47 01  0.0 190.0", ""),
        ("Mine\nwho  x  y\nVega  279.2347  38.7837", "--columns name=1,ra=2,dec=3"),
    ],
)
def test_flags_describe_any_table(saved, text, flags):
    (row,), report, _ = read(saved(text), flags)
    assert place(row) == pytest.approx(VEGA, abs=3e-4) and "0 skipped" in report


def test_the_account_covers_every_column(saved):
    path = saved("HD,Name,RA,Dec,Colour,V,Con\n172167,Vega,18:36:56,38:47,white,0.03,Lyr")
    account = read_catalogue(path, HintOptions()).account
    assert sorted(use[:1] + use[2:] for use in account.columns) == [
        (1, "id", "HD"),
        (2, "name", ""),
        (3, "ra", "hours"),
        (4, "dec", "degrees"),
        (5, "", ""),
        (6, "mag", ""),
        (7, "", ""),
    ]
    assert 'Not used: "Colour", "Con"' in account.report()


@pytest.mark.parametrize(
    "text",
    [
        "what,x,y\nVega,279.2347,38.7837\nDeneb,310.358,45.28",
        "1,Vega,Lyr,18:36:56.3,+38:47:01,0.03\n2,Deneb,Cyg,20:41:26,+45:16:49,1.25",
        "name,ra,dec\nVega,18.615647,38.7837",
        "name,dec,ra_deg\nVega,18.615647,38.7837",
        "name,ra_deg,dec\nVega,18.615647,38.7837",
        "name,ra_deg,dec\nVega,67.4482,19.2373",
        "name,ra_deg,dec\nVega,285.3164,61.7328",
        "HIP 91262 18 36.94 38 47 0.0\nHIP 32349 6 45.15 -16 43 -1.4",
        "name,RA,Dec,RA,Dec\nx,18 36 56.3,38 47 01,1,2",
        "name,mediation,dec\nVega,278,38",
        "what,where\nVega,Lyra\nDeneb,Cygnus",
    ],
)
def test_the_first_advice_if_followed_works(saved, text):
    try:
        said = read(saved(text))[2]
    except InputError as refusal:
        said = str(refusal)
    advice = re.search(r"--[a-z-]+ [\w=,+]*\w(?: --[a-z-]+ \w+)?", said)[0]
    rows, _, _ = read(saved(text), advice)
    assert place(rows[0]) == pytest.approx(VEGA, abs=0.002)


def test_advice_on_a_list_beside_a_catalogue_says_where_the_flag_goes():
    with pytest.warns(AstroplateWarning) as caught:
        astroplate.starchart(catalog=FILES / "mag1-mag2.csv", mark=FILES / "bare-numbers.txt")
    assert any("astroplate catalog LIST" in str(one.message) for one in caught)


def test_the_order_of_columns_without_a_header_is_a_note_unless_known_stars_bear_it_out(saved):
    assert not read(saved("Vega,279.2347,38.7837"))[2]
    path = saved("Mine,38.7837,79.2347")
    advice = re.search(r"--columns \S+\w", read(path)[2])[0]
    assert place(read(path, advice)[0][0]) == (79.2347, 38.7837)


def test_proper_motions_that_look_like_arcseconds_are_a_note(saved):
    rows = "100,10,-0.546,-1.223\n" * 3
    assert "pmra_arcsec" in read(saved(f"ra,dec,pmra,pmdec\n{rows}"))[2]
    listed, _, notes = read(saved(f"ra,dec,pmra_arcsec,pmdec\n{rows}"))
    assert listed[0]["pmdec_mas_per_year"] == -1223 and not notes
