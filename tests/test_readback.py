"""The tests' own quick reader, against svgelements."""

import numpy as np
import path_data
import pytest
import shapely
import svgelements
from readback import Svg, ink

import astroplate

DRAWINGS = {
    "plate": lambda: astroplate.plate(52, show="houses,prayers").to_svg(),
    "nearly straight arcs": lambda: astroplate.plate(0.3).to_svg(),
    "back": lambda: astroplate.back(show="equation-of-time").to_svg(),
    "closed outlines": lambda: astroplate.rete(style="pierced").to_svg(cut=True),
    "mirrored": lambda: astroplate.rete(mirror=True).to_svg(),
    "chart": lambda: astroplate.starchart(centre="Orion", mag=3, show="borders").to_svg(),
}
# A hundredth of the last digit that the files hold.
LIMIT_MM = 1e-6


def assert_same_points(data, spacing_mm):
    ours = path_data.sample(data, spacing_mm)
    theirs = path_data.sample_with_svgelements(data, spacing_mm)
    assert [len(piece) for piece in ours] == [len(piece) for piece in theirs], data
    assert abs(np.concatenate(ours) - np.concatenate(theirs)).max() < LIMIT_MM, data


def ink_by_svgelements(label):
    hulls = []
    for glyph in label:
        path = abs(svgelements.Path(glyph.get("d"), transform=glyph.get("transform")))
        drawn = [segment for segment in path if not isinstance(segment, svgelements.Move)]
        at = [segment.point(t) for segment in drawn for t in (0, 0.5)]
        hulls.append(shapely.MultiPoint([(point.x, -point.y) for point in at]).convex_hull)
    return shapely.union_all(hulls)


@pytest.mark.parametrize("name", DRAWINGS)
def test_real_drawings_read_as_svgelements_reads_them(name):
    svg = Svg(DRAWINGS[name]())
    paths = [shape.get("d") for shape in svg.shapes() if shape.get("d")]
    assert paths and all(map(path_data.is_plain, paths))
    for data in paths:
        assert_same_points(data, 0.7)
    for label in svg.labels()[::20]:
        assert ink(label).hausdorff_distance(ink_by_svgelements(label)) < LIMIT_MM


@pytest.mark.parametrize(
    "data",
    [
        "M0 0A5 5 0 0 0 10 0A5 5 0 0 1 20 0",
        "M0 0A4 4 0 0 1 10 0",
        "M1 1A3 3 0 0 1 1 1L1 1",
        "M0 0L1e-05 3L-2 1ZM5 5L6 6L5 5Z",
    ],
    ids=["half turns", "radius too small", "no length", "closed"],
)
def test_edge_cases_read_as_svgelements_reads_them(data):
    assert path_data.is_plain(data)
    assert_same_points(data, 0.5)


@pytest.mark.parametrize(
    "data", ["M0 0l1 1", "M0 0A5 5 0 1 0 1 1", "M0 0A5 4 0 0 0 1 1", "M0 0Q1 1 2 0", "M0 0 1 1"]
)
def test_other_path_data_is_left_to_svgelements(data):
    assert not path_data.is_plain(data)
    assert_same_points(data, 0.5)
