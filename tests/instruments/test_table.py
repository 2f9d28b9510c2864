import csv
import json

import numpy as np
import pytest
from readback import Svg, points
from truth import Observer, plate_page

import astroplate


@pytest.mark.parametrize(
    "options",
    [{"lat": lat} for lat in (52, 0, 0.0001, 6, -34, 90)]
    + [
        {
            "lat": 36,
            "eye": "north",
            "diameter": 240,
            "alt_step": 6,
            "show": "parallels,meridians,houses,hours-from-sunset",
            "hide": "twilight",
        }
    ],
    ids=str,
)
def test_the_table_lists_just_the_plates_curves(options):
    svg = Svg(astroplate.plate(**options))
    rows = [row for row in astroplate.table(**options).rows if row["layer"] != "zenith"]
    layers = set(svg.layers) - {"zenith", "centre", "tab", "unequal-hours"}
    assert len(rows) == len(svg.shapes(*layers))
    for row in rows:
        if row["layer"] == "axes":
            (shape,) = (s for s in svg.shapes("axes") if s.get("data-id") == row["quantity"])
        else:
            shape = svg.by(row["layer"], row["quantity"])[row["value"]]
        if row["shape"] == "circle":
            centre = complex(row["centre_right_mm"], row["centre_up_mm"])
            miss_mm = abs(points(shape) - centre) - row["radius_mm"]
        else:
            heading = 1j * np.exp(-1j * np.radians(row["line_angle_deg"]))
            miss_mm = ((points(shape) - 1j * (row["upper_crossing_mm"] or 0)) / heading).imag
        assert abs(miss_mm).max() < 0.001


@pytest.mark.parametrize("lat", [52, 20, -34])
def test_meridian_crossings_agree_with_erfa(lat):
    observer = Observer(plate_page(lat, 1391), lat)
    for row in astroplate.table(lat, epoch=1391).rows:
        crossings = [row["lower_crossing_mm"], row["upper_crossing_mm"]]
        if row["quantity"] == "alt":
            at = observer.place(np.array([0, np.pi]), np.radians(row["value"]))
        elif row["quantity"] == "az" and row["shape"] == "circle":
            at = observer.place(0, np.radians([-90, 90]))
        else:
            continue
        assert crossings == pytest.approx(sorted(at.imag), rel=1e-5, abs=0.001)


def test_text_csv_and_json_hold_the_same_numbers(run, tmp_path):
    for name in ("t.txt", "t.CSV", "t.json"):
        assert run("table", "--lat", "6", "-o", name).stderr == f"Wrote {name} (63 rows)\n"
    text = (tmp_path / "t.txt").read_text(encoding="utf-8")
    assert run("table", "--lat", "6").stdout == text
    document = json.loads((tmp_path / "t.json").read_text(encoding="utf-8"))
    assert (document["format_version"], document["lat_deg"], document["eye"]) == (1, 6, "south")
    from_csv = list(csv.DictReader((tmp_path / "t.CSV").read_text().splitlines()))
    header, *lines = text.split("\n\n")[1].splitlines()
    assert header.split() == list(from_csv[0]) == list(document["rows"][0])
    assert {len(line) for line in lines} == {len(header)}
    for row, csv_row, line in zip(document["rows"], from_csv, lines, strict=True):
        for value, cell, word in zip(row.values(), csv_row.values(), line.split(), strict=True):
            if isinstance(value, float):
                assert float(cell) == value == pytest.approx(float(word), abs=0.00051)
            else:
                assert (cell, word) == (value or "", value or "-")
