"""The tables of archives and of Python programs. astropy writes them, and gives the truth."""

import gzip
import io
import subprocess
import sys

import numpy as np
import pandas as pd
import pytest
from astropy import units as u
from astropy.coordinates import SkyCoord
from astropy.io import fits
from astropy.table import MaskedColumn, QTable, Table
from astropy.time import Time
from readback import Svg

import astroplate
from astroplate import AstroplateWarning, InputError
from astroplate.geometry import lon_lat_deg
from astroplate.options import limits
from astroplate.readers.arrays import science_tables
from astroplate.readers.formats import read_catalogue
from astroplate.readers.options import HintOptions

NAMES, RA_DEG, DEC_DEG = ["Mintaka", "Mine", "Lost"], [83.0017, 5.25, 1.0], [-0.2991, 38.5, 2.0]
PLACES = SkyCoord(RA_DEG[:2], DEC_DEG[:2], unit="deg")
FORMS = {
    "votable": {"format": "votable"},
    "binary": {"format": "votable", "tabledata_format": "binary"},
    "binary2": {"format": "votable", "tabledata_format": "binary2"},
    "fits": {"format": "fits"},
    "ecsv": {"format": "ascii.ecsv"},
    "ecsv-commas": {"format": "ascii.ecsv", "delimiter": ","},
    "ipac": {"format": "ascii.ipac"},
}


def written(table, form):
    content = io.StringIO() if "ascii" in FORMS[form]["format"] else io.BytesIO()
    table.write(content, **FORMS[form])
    value = content.getvalue()
    return value.encode() if isinstance(value, str) else value


def read(source, **hints):
    return read_catalogue(source, HintOptions(**hints))


def assert_at(found, places=PLACES, within_deg=1e-5):
    assert np.ravel(lon_lat_deg(found.stars.directions(2000))) == pytest.approx(
        np.ravel([places.ra.deg, places.dec.deg]), abs=within_deg
    )


def assert_ours(found):
    assert_at(found)
    assert list(found.stars.names) == NAMES[:2] and found.account.remarks.skipped == 1
    assert found.stars.mag[0] == 2.23 and np.isnan(found.stars.mag[1])


def table_in(unit):
    return Table(
        {
            "name": NAMES,
            "ra": MaskedColumn((RA_DEG * u.deg).to_value(unit), unit=unit, mask=[0, 0, 1]),
            "dec": (DEC_DEG * u.deg).to(unit),
            "vmag": MaskedColumn([2.23, 0, 0], mask=[0, 1, 0], dtype="f4"),
        }
    )


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize(("unit", "pack"), [("deg", bytes), ("rad", gzip.compress), ("mas", bytes)])
def test_units_and_masks_in_every_format(saved, form, unit, pack):
    assert_ours(read(saved(pack(written(table_in(unit), form)))))


def votable(fields, cells, above=""):
    row = "".join(f"<TD>{cell}</TD>" for cell in cells)
    return (
        '<?xml version="1.0"?>\n<VOTABLE version="1.3" '
        'xmlns="http://www.ivoa.net/xml/VOTable/v1.3">'
        f"<RESOURCE>{above}<TABLE>{fields}<DATA><TABLEDATA><TR>{row}</TR></TABLEDATA></DATA></TABLE>"
        "</RESOURCE></VOTABLE>"
    )


def field(name, ucd, unit="deg"):
    return f'<FIELD name="{name}" datatype="double" ucd="{ucd}" unit="{unit}" ref="c"/>'


POSITION = field("x", "pos.eq.ra;meta.main") + field("y", "pos.eq.dec;meta.main")


def test_ucds_tell_the_columns_and_coosys_the_epoch(saved):
    fields = (
        '<FIELD name="who" datatype="char" arraysize="*" ucd="meta.id;meta.main"/>'
        + POSITION
        + field("err", "stat.error;phot.mag;em.opt.V", "mag")
        + field("light", "phot.mag;em.opt.V", "mag")
        + field("east", "pos.pm;pos.eq.ra", "arcsec/yr")
        + field("north", "pos.pm;pos.eq.dec", "mas.yr**-1")
    )
    cells = ["Arcturus", 213.91811403, 19.18726997, 0.5, -0.05, -1.09345, -1999.4]
    path = saved(votable(fields, cells, '<COOSYS ID="c" system="ICRS" epoch="J1991.25"/>'))
    found = read(path)
    assert_at(found, SkyCoord(213.91530, 19.18241, unit="deg"))
    assert (found.stars.names[0], found.stars.mag[0]) == ("Arcturus", -0.05)
    assert read(path, columns="mag=err").stars.mag[0] == 0.5


@pytest.mark.parametrize(("frame", "equinox"), [("fk4", "B1950"), ("fk5", "J1975")])
def test_a_stated_equinox(saved, frame, equinox):
    true = SkyCoord(187, 2, unit="deg", frame=frame, equinox=equinox).icrs
    above = f'<COOSYS ID="c" system="eq_{frame.upper()}" equinox="{equinox}"/>'
    assert_at(read(saved(votable(POSITION, [187, 2], above))), true, 1e-4)
    meta = {"EQUINOX": float(equinox[1:]), "RADESYS": frame.upper()}
    table = Table({"RA": [187.0] * u.deg, "DEC": [2.0] * u.deg}, meta=meta)
    assert_at(read(saved(written(table, "fits"))), true, 1e-4)
    assert_at(read(table), true, 1e-4)
    table.meta = {"keywords": {"EQUINOX": {"value": equinox}}}
    assert_at(read(saved(written(table, "ipac"))), true, 1e-4)


@pytest.mark.parametrize("frame", ["icrs", "fk4", "galactic", "barycentricmeanecliptic"])
def test_a_column_of_sky_coordinates(saved, frame):
    table = QTable({"name": NAMES[:2], "place": PLACES.transform_to(frame)})
    for source in (table, dict(table.columns), table["place"]):
        assert_at(read(source))
    for form in ("ecsv", "fits"):
        assert_at(read(saved(written(table, form))))


def test_sky_coordinates_are_moved_from_their_own_time():
    speeds = {"pm_ra_cosdec": -801.551 * u.mas / u.yr, "pm_dec": 10362.394 * u.mas / u.yr}
    barnard = SkyCoord(269.4485025, 4.7394201, unit="deg", obstime=Time("J2016"), **speeds)
    assert_at(read(barnard), SkyCoord(269.45208, 4.69336, unit="deg"))
    with pytest.raises(InputError, match="Give a SkyCoord in ICRS"):
        read(SkyCoord(1, 2, unit="deg", frame="altaz"))


def test_tables_in_memory():
    columns = {
        "name": NAMES,
        "ra": [*RA_DEG[:2], None],
        "dec": np.array(DEC_DEG),
        "vmag": [2.23, np.nan, 1],
    }
    frame = pd.DataFrame(columns)
    hours = table_in("deg")
    hours["ra"] = MaskedColumn(hours["ra"] / 15, unit="hourangle")
    for source in (
        columns,
        frame,
        frame.convert_dtypes(),
        frame.set_index("name"),
        frame.set_axis(range(4), axis=1),
        frame.to_records(index=False),
        hours,
        QTable(table_in("arcsec")),
    ):
        assert_ours(read(source))
    assert_ours(read(frame.set_axis(list("pqrs"), axis=1), columns="name,ra,dec,mag"))
    for heading in ("name", "mine"):
        found = read({heading: ["Vega", "M 31"]})
        assert list(found.stars.ids) == ["HIP 91262", "M 31"] and not found.account.remarks.count


def test_a_blank_in_a_fits_table_of_text_is_no_zero(saved):
    columns = [
        fits.Column("name", "A8", array=NAMES, ascii=True),
        fits.Column("ra", "F9.4", "deg", array=[*RA_DEG[:2], 777], ascii=True),
        fits.Column("dec", "F9.4", "deg", array=DEC_DEG, ascii=True),
        fits.Column("Vmag", "F9.4", "mag", null="*", array=[2.23, 777, 1], ascii=True),
    ]
    fits.TableHDU.from_columns(columns).writeto(content := io.BytesIO())
    assert_ours(read(saved(content.getvalue().replace(b"777.0000", b" " * 8))))


def test_long_tables_and_long_ids_stay_whole():
    ra_deg = np.random.default_rng(1).uniform(0, 360, 20_100)
    ids = pd.array([9007199254740993123] * 20_099 + [None], dtype="Int64")
    stars = read(pd.DataFrame({"source_id": ids, "x": 1, "ra": ra_deg, "dec": 5.0})).stars
    assert lon_lat_deg(stars.position)[0] == pytest.approx(ra_deg, abs=1e-9)
    assert list(stars.ids[-2:]) == ["9007199254740993123", "line 20100"]


def test_a_dict_needs_neither_astropy_nor_pandas():
    code = (
        "import sys; from astroplate.readers import formats, options;"
        "formats.read_catalogue({'ra': [100], 'dec': [5]}, options.HintOptions());"
        "assert not {'astropy', 'pandas'} & sys.modules.keys()"
    )
    subprocess.run([sys.executable, "-c", code], check=True)


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ({"ra": [100, 101], "dec": [5]}, '2 values under "ra" but 1 under "dec"'),
        ({}, "no columns"),
        ({"ra": [], "dec": []}, "no stars"),
        ({"ra": [5], "dec": [5]}, "hours or in degrees"),
        (3, "not a table of stars"),
    ],
)
def test_what_is_no_table_is_refused(source, message):
    with pytest.raises(InputError, match=message):
        read(source)


def test_without_astropy(saved, monkeypatch):
    monkeypatch.setattr(science_tables, "find_spec", lambda name: None)
    for form in ("votable", "fits", "ecsv", "ipac"):
        with pytest.raises(InputError, match=r"pip install 'astroplate\[tables\]'"):
            read(saved(written(table_in("rad"), form)))
    with pytest.warns(AstroplateWarning, match="read as plain text"):
        assert_ours(read(saved(written(table_in("deg"), "ecsv-commas"))))


def test_gaias_ecsv_says_null(saved):
    text = written(table_in("deg"), "ecsv-commas").decode().replace("38.5,", "38.5,null")
    assert_ours(read(saved(text)))


def test_a_votable_never_leads_elsewhere(saved, tmp_path):
    stream = f'<BINARY><STREAM href="{(tmp_path / "rows").as_uri()}"/></BINARY>'
    text = votable(POSITION, []).replace("<TABLEDATA><TR></TR></TABLEDATA>", stream)
    with pytest.raises(InputError, match="nothing is fetched"):
        read(saved(text))


def test_damaged_and_empty_files(saved):
    image = io.BytesIO()
    fits.PrimaryHDU(np.zeros((2, 2))).writeto(image)
    failed = '<INFO name="QUERY_STATUS" value="ERROR">No such table</INFO>'
    for content, message in [
        (image.getvalue(), "without a table"),
        (written(table_in("deg"), "fits")[:5770], "damaged or incomplete FITS"),
        (written(table_in("deg"), "binary2")[:-80], "damaged or incomplete VOTable"),
        (votable(POSITION, [1, 2], failed), "No such table"),
    ]:
        with pytest.raises(InputError, match=message):
            read(saved(content))


def test_limits_hold(saved, monkeypatch):
    with pytest.raises(InputError, match="over 2000 MB"):
        read(saved(gzip.compress(written(table_in("deg"), "fits") * 9)[:-4] + b"\xff" * 4))
    with pytest.raises(InputError, match="over 10,000,000 rows"):
        read(saved(votable(POSITION, [1, 2]).replace("<TABLE>", '<TABLE nrows="99999999999">')))
    monkeypatch.setattr(limits, "MOST_LINES", 2)
    for form in ("votable", "binary2", "fits"):
        with pytest.raises(InputError, match="over 2 rows"):
            read(saved(written(table_in("deg"), form)))


def described(about, comment, places):
    table = Table({"ra": places.ra.deg * u.deg, "dec": places.dec.deg * u.deg})
    table["ra"].description = about
    if comment:
        table.meta["comments"] = [comment]
    return table


@pytest.mark.parametrize("form", ["votable", "fits", "ecsv", "ipac"])
@pytest.mark.parametrize(
    ("about", "comment", "frame"),
    [
        ("Right ascension (B1950)", "", "fk4"),
        ("Right ascension (1950)", "", "fk4"),
        ("", "Equinox B1950", "fk4"),
        ("Right ascension (ICRS, Epoch=J1991.25)", "", "icrs"),
        ("Right ascension, Epoch=J1991.25", "Epoch=J1991.25", "icrs"),
        ("Right ascension at epoch 2010.5", "Mean epoch 1983.5", "icrs"),
    ],
)
def test_an_equinox_in_a_description_or_a_comment(saved, form, about, comment, frame):
    if form == "ipac":
        about, comment = "", comment or about
    table = described(about, comment, PLACES.transform_to(frame))
    if form == "votable":
        table.meta["description"] = comment
    assert_at(read(saved(written(table, form))), within_deg=3e-4)


def test_a_keyword_beats_a_comment_and_a_description_beats_both():
    table = described("", "The first edition had equinox B1950", PLACES)
    table.meta["EQUINOX"] = 2000.0
    assert_at(read(table))
    table = described("Right ascension (B1950)", "", PLACES.fk4)
    table.meta["EQUINOX"] = 2000.0
    with pytest.warns(AstroplateWarning, match="different equinoxes"):
        assert_at(read(table), within_deg=3e-4)


@pytest.mark.filterwarnings("ignore::astroplate.AstroplateWarning")
@pytest.mark.parametrize("kind", ["dict", "table", "array", "coordinates", "galactic", "one"])
def test_the_public_functions_take_tables_in_memory(kind):
    plain = {"ra_deg": np.array(RA_DEG[:2]), "dec_deg": np.array(DEC_DEG[:2])}
    source = {
        "dict": plain,
        "table": Table(plain),
        "array": Table(plain).as_array(),
        "coordinates": PLACES,
        "galactic": PLACES.galactic,
        "one": PLACES[0],
    }[kind]
    count = 1 if kind == "one" else 2
    listed = [row["ra_deg"] for row in astroplate.catalog(source).rows]
    assert listed == pytest.approx(RA_DEG[:count], abs=1e-4)
    svg = Svg(astroplate.starchart(catalog=source, mark=source))
    assert len(svg.stars()) == len(svg.shapes("marks")) == count


def test_what_is_no_table_is_refused_without_naming_a_flag():
    with pytest.raises(InputError, match=r"^The file cannot be of type int"):
        astroplate.catalog(5)


def test_minutes_after_a_point_in_a_description():
    table = Table({"ra": [6.45] * u.hourangle, "dec": [-16.43] * u.deg})
    table["ra"].description, table["dec"].description = "As hh.mm", "Declination (dd.mm)"
    assert_at(read(table), SkyCoord(["6h45m"], ["-16d43m"]))
