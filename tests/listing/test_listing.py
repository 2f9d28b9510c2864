"""What the catalog command writes."""

import csv
import io
import json

import astroplate


def test_the_listing_guards_formulas_and_reads_back_whole(run, saved, tmp_path):
    saved(
        'name,ra,dec,mag,pmra,pmdec,type\n"=1+1",100,-5,,120.5,-3,\n-x,200,5,1,,,Globular cluster\n'
    )
    result = run("catalog", "stars.csv")
    assert (
        result.stdout.startswith("name,ra_deg,dec_deg,mag,")
        and "Format: table with commas" in result.stderr
    )
    rows = list(csv.DictReader(io.StringIO(result.stdout)))
    assert [(row["name"], row["dec_deg"], row["mag"]) for row in rows] == [
        ("'=1+1", "-5.0", ""),
        ("'-x", "5.0", "1.0"),
    ]
    assert run("catalog", "stars.csv", "-o", "again.csv").stdout == ""
    assert run("catalog", "again.csv").stdout == result.stdout
    run("catalog", "stars.csv", "-o", "rows.json")
    assert json.loads((tmp_path / "rows.json").read_text())["rows"][0]["name"] == "=1+1"


def test_the_bundled_stars_are_listed(run):
    assert len(astroplate.catalog().rows) == 41411
    assert [row["name"] for row in astroplate.catalog(mag=-0.5).rows] == ["Sirius", "Canopus"]
    (row,) = csv.DictReader(io.StringIO(run("catalog", "--search", "BETEL").stdout))
    assert (row["id"], round(float(row["ra_deg"]), 3)) == ("HIP 27989", 88.793)
