"""Lists that are typed, or saved by SkySafari, Stellarium and XEphem."""

import gzip
import json

import erfa
import numpy as np
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import astroplate
from astroplate import InputError

VEGA, DENEB, SIRIUS = "HIP 91262", "HIP 102098", "HIP 32349"
FRESH_FILE = [HealthCheck.function_scoped_fixture]


def read(path, **options):
    table = astroplate.catalog(path, **options)
    return list(table.rows), "\n".join(table.heading)


def place(row):
    return [row["ra_deg"], row["dec_deg"]]


@pytest.mark.parametrize(
    ("text", "ids", "words"),
    [
        (
            "1. Vega\nM 13 - Hercules Cluster\nM81, M82",
            [VEGA, "M 13", "M 81", "M 82"],
            "0 skipped",
        ),
        ("M81, M82\nM65, M66", ["M 81", "M 82", "M 65", "M 66"], "0 skipped"),
        ("M 1, 3\nVega", ["M 1", "M 3", VEGA], '"3" is taken for M 3'),
        ("M81/82", ["M 81", "M 82"], "0 skipped"),
        ("Vega, Deneb and Sirius", [VEGA, DENEB, SIRIUS], "0 skipped"),
        ("M31 NGC 99999 M33 Vega", ["M 31", "M 33", VEGA], 'skipped: "NGC 99999"'),
        ("Summer:\n- [x] Vega (blue)\n• Deneb # tail", [VEGA, DENEB], "taken for a heading"),
        ("Star party list\n\n1 Vega\n2 61 Cygni", [VEGA, "HIP 104214"], 'Line 1 skipped: "Star'),
        ("Andromeda: M32 & M110\nLyra - Vega", ["M 32", "M 110", VEGA], "taken for a heading"),
        ("21:30 M1 10 min\n22:15 - M2", ["M 1", "M 2"], '"10 min" is taken for a remark'),
        ("M13 - see also M92", ["M 13"], '"see also M92" is taken for a remark'),
        ("The smoke ring (M 57)\nNoname (near Deneb)", ["M 57"], 'Line 2 skipped: "Noname"'),
        ("Vega\n3. Orion\nVega Cluster\nDeneb Z", [VEGA], "3 skipped"),
        ("Name\n1) Vega\n2) 32349", [VEGA, SIRIUS], "0 skipped"),
        ("1\tVega\n2\tDeneb", [VEGA, DENEB], "0 skipped"),
        ("Messier\n31\n42", ["M 31", "M 42"], "0 skipped"),
        ('# Mine\n"Vega"\n-----\n32349.0', [VEGA, SIRIUS], "0 skipped"),
    ],
)
@pytest.mark.filterwarnings("ignore:.*taken for Hipparcos")
def test_typed_lists(saved, text, ids, words):
    rows, report = read(saved(text))
    assert [row["id"] for row in rows] == ids and words in report


@pytest.mark.parametrize(
    "text",
    [
        "Vega,0.03\nDeneb,1.25",
        "M13;6\nM31;3",
        "what,where\nVega,Lyra\nDeneb,Cygnus",
        "what,x,y\nVega,279,38\nDeneb,310,45",
        "Vega,Lyr,279.23,38.78,0.03\nDeneb,Cyg,310.36,45.28,1.25",
        "1. Vega 18h36m +38°47' 0.0 blue\n2. Deneb 20h41m +45°17' 1.2 white",
    ],
)
def test_a_table_is_never_taken_for_a_list(saved, text):
    try:
        _, report = read(saved(text))
    except InputError as error:
        assert "--columns" in str(error)
    else:
        assert "list of names" not in report


NAMES = {"Vega": VEGA, "alpha Cyg": DENEB, "HIP 32349": SIRIUS, "M 1": "M 1", "M3": "M 3"}


@settings(suppress_health_check=FRESH_FILE)
@given(
    st.lists(
        st.tuples(
            st.sampled_from(["", "1. ", "12) ", "(3) ", "- ", "* ", "• ", "[ ] ", "7 ", "b) "]),
            st.lists(st.sampled_from(list(NAMES)), min_size=1, max_size=3, unique=True),
            st.sampled_from([", ", "; ", " and ", " & ", " + ", "/", " "]),
            st.sampled_from(["", " - lovely", " (low, hazy)", " # at 100x", ": try again"]),
        ),
        min_size=1,
        max_size=4,
    )
)
def test_any_typed_list_reads_back(saved, lines):
    text = "\n".join(mark + comma.join(names) + remark for mark, names, comma, remark in lines)
    rows, _ = read(saved(text))
    assert [row["id"] for row in rows] == [NAMES[name] for line in lines for name in line[1]]


def sky_object(*facts):
    return "SkyObject=BeginObject\n" + "".join(f"\t{f}\n" for f in facts) + "EndObject=SkyObject\n"


SKYLIST = (
    "SkySafariObservingListVersion=3.0\nSortedBy=Default Order\n"
    + sky_object("ObjectID=4,-1,-1", "CommonName=Ring Nebula", "CatalogNumber=M 57")
    + sky_object("ObjectID=1,0,615", "CommonName=Atlas")
    + sky_object("ObjectID=2,0,1", "CatalogNumber=STFB 9999", "CatalogNumber=HIP 91262")
    + sky_object("ObjectID=4,0,1", "CatalogNumber=Abell 99999")
)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_skysafari(saved, encoding):
    rows, report = read(saved(gzip.compress(SKYLIST.replace("\n", "\r\n").encode(encoding))))
    assert [row["id"] for row in rows] == ["M 57", VEGA]
    assert 'Line 8 skipped: "Atlas" moves' in report and 'Line 17 skipped: "Abell' in report


OBJECTS = [
    {
        "designation": DENEB,
        "nameI18n": "Deneb",
        "ra": "20h41m25.9s",
        "dec": "+45°16'49\"",
        "magnitude": "1.25",
        "type": "Star",
    },
    {"designation": VEGA, "ra": "", "dec": "", "magnitude": "—"},
    {"designation": "Mars", "ra": "1h00m00s", "dec": "+5°00'00\"", "type": "Planet"},
    {
        "designation": "PGC 1",
        "ra": "0h01m58.4s",
        "dec": "-0°30'00\"",
        "magnitude": "99.00",
        "type": "Nebula",
        "objtype": "active galaxy",
    },
]


@pytest.mark.parametrize(
    "document",
    [
        {"version": "2.1", "observingLists": {"{1}": {"objects": OBJECTS}}},
        {"observingLists": {"{1}": {"objects": OBJECTS[:2]}, "{2}": {"objects": OBJECTS[1:]}}},
        {"observingList": {"name": "mine", "objects": OBJECTS}},
        {
            "bookmarks": {
                f"{{{at}}}": {key.replace("designation", "name"): one[key] for key in one}
                for at, one in enumerate(OBJECTS)
            }
        },
    ],
)
def test_stellariums_lists(saved, document):
    text = json.dumps(document, indent=1)
    rows, report = read(saved(text))
    assert [(row["name"], row["mag"], row["type"]) for row in rows] == [
        ("Deneb", 1.25, ""),
        ("Vega", 0.03, ""),
        ("PGC 1", None, "galaxy"),
    ]
    assert np.ravel([place(row) for row in rows]) == pytest.approx(
        [310.3579, 45.2803, 279.2347, 38.7837, 0.4933, -0.5], abs=1e-4
    )
    line = text[: text.index('"Mars"')].count("\n")
    assert f'Line {line} skipped: "Mars" moves' in report


EDB = """\
# Mine
Mintaka|del Ori,f|S|O9,5:32:00.4,-0:17:57,2.23,2000
Arcturus,f|S|K1,14:11:06.0|-1093,19:42:11|-1999,-0.05,1900
M31,f|G,0.7123,41.269,3.4,,11400|3700|35
Ceres,e,10.58,80.49,73.98,2.767,0.214,0.079,189.27,03/22.0/2004,2000,H 3.34,0.12
Slip,f|S,5:32:00|x,1:00:00,2
Sirius,B|D|A1,6:45:08.9,-16:42:58,-1.46|8.5,2000,7.5|136|44|1894|0.59|147|50
"""


def test_xephem(saved):
    rows, report = read(saved(EDB))
    assert [(row["name"], row["mag"], row["type"], row["size_arcmin"]) for row in rows] == [
        ("Mintaka", 2.23, "", None),
        ("Arcturus", -0.05, "", None),
        ("M31", 3.4, "galaxy", 190),
        ("Sirius", -1.46, "", None),
    ]
    assert place(rows[0]) == pytest.approx([83.00167, -0.29917], abs=1e-5)
    ra, dec = erfa.tf2a("+", 14, 11, 6.0), erfa.af2a("+", 19, 42, 11)
    per_year = np.radians(np.array([-1093 / np.cos(dec), -1999]) / 3.6e6)
    moved = erfa.pmsafe(ra, dec, *per_year, 0.01, 0, *erfa.epj2jd(1900), *erfa.epj2jd(2000))
    true = np.degrees(erfa.c2s(erfa.ltp(1900).T @ erfa.s2c(*moved[:2]))) % 360
    assert place(rows[1]) == pytest.approx(true, abs=2e-5)
    assert np.hypot(rows[1]["pmra_mas_per_year"], rows[1]["pmdec_mas_per_year"]) == pytest.approx(
        np.hypot(1093, 1999), abs=0.1
    )
    assert 'Line 5 skipped: "Ceres" moves' in report
    assert 'Line 6 skipped: its proper motion "x"' in report


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("SkySafariObservingListVersion=3.0\n", "without objects"),
        ('{"observingLists": {"a": {"objects": [3]}}}', "not an observing list"),
        ('{"bookmarks": {\n,', "line 2 is not valid JSON"),
        ("// Mine\n" + json.dumps({"bookmarks": OBJECTS}, indent=1), "line 1 is not valid JSON"),
        ("Jupiter,P\n", 'no object that can be drawn. Line 1 skipped: "Jupiter" moves'),
    ],
)
def test_lists_without_anything_to_draw(saved, text, message):
    with pytest.raises(InputError, match=message):
        read(saved(text))


@settings(max_examples=150, suppress_health_check=FRESH_FILE)
@given(
    st.sampled_from([SKYLIST, EDB, json.dumps({"bookmarks": OBJECTS}), "1. Vega (x)\nM81, 82: y"]),
    st.integers(0, 300),
    st.text('f,|:{}[]()"=\n#-.09 e', max_size=8),
)
def test_a_spoilt_list_gives_sound_rows_or_our_own_error(saved, text, at, junk):
    at %= len(text)
    try:
        rows, _ = read(saved(text[:at] + junk + text[at:]))
    except InputError:
        return
    assert (abs(np.array([place(row) for row in rows])) <= [360, 90]).all()


@pytest.mark.parametrize("line", ["M36-38", "M 36–M 38", "1. Auriga: M36 to 38 - all three"])
def test_a_range_of_numbers(saved, line):
    table = astroplate.catalog(saved(f"{line}\n"))
    assert [row["id"] for row in table.rows] == ["M 36", "M 37", "M 38"]
    assert "is taken for M 36 to M 38" in "\n".join(table.heading)


def test_lists_of_one_name_are_called_by_their_folders(tmp_path):
    paths = [tmp_path / folder / "list.txt" for folder in ("spring", "autumn")]
    for path in paths:
        path.parent.mkdir()
        path.write_text("Vega\n")
    svg = astroplate.starchart(mark=paths, mag=1).to_svg()
    assert "spring/list" in svg and "autumn/list" in svg
