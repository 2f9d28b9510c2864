"""Clusters, nebulae and galaxies, read back from finished charts."""

import csv
import io
from dataclasses import replace

import erfa
import numpy as np
import pytest
import shapely
from drawn import chart
from readback import Svg, collisions, ink, line, material, points, xy
from sweeps import sweep, swept
from truth import Region

import astroplate
from astroplate.astronomy.deep_sky.ngc import facts_of
from astroplate.astronomy.stars.constellations import bundled_figures
from astroplate.drawing.model import Frame
from astroplate.errors import InputError
from astroplate.geometry import direction
from astroplate.geometry.azimuthal import PROJECTIONS
from astroplate.options.languages import load_words
from astroplate.sky_layers.contents import Contents
from astroplate.sky_layers.deep_sky.field import DeepSkyField
from astroplate.sky_layers.face import Face

# HyperLEDA's, by way of OpenNGC: J2000 place, axes in arcminutes, and position angle.
M31 = (10.6848, 41.2691, 177.83, 69.66, 35)
OWN_FILE = """Name;Type;RA;Dec;MajAx;MinAx;PosAng;B-Mag;V-Mag;M;NGC;IC
IC0011;Dup;00:52:59.35;+56:37:18.8;;;;;;;0281;
NGC0224;G;00:42:44.35;+41:16:08.6;100;20;120;4.29;3.44;031;;
NGC0253;G;00:47:33.12;-25:17:17.6;26.79;4.58;53;7.94;;;;
NGC0281;HII;00:52:59.35;+56:37:18.8;35;30;;;;;;0011
"""


def objects(svg):
    shapes = svg.shapes("deep-sky") if "deep-sky" in svg.layers else []
    assert len({shape.get("data-id") for shape in shapes}) == len(shapes)
    return {shape.get("data-id"): shape for shape in shapes}


def assert_on_ellipse(ra, dec, ellipse):
    ra_deg, dec_deg, major, minor, angle_deg = ellipse
    middle = np.radians([ra_deg, dec_deg])
    arcmin = 60 * np.degrees(erfa.seps(*middle, ra, dec))
    turn = erfa.pas(*middle, ra, dec) - np.radians(angle_deg)
    share = np.hypot(arcmin * np.cos(turn) / major, arcmin * np.sin(turn) / minor)
    assert share == pytest.approx(0.5, abs=0.004)


def in_j2000(at, ellipse, field_deg, year=2000):
    """Of points on a chart that is centred on the ellipse."""
    matrix = erfa.ltp(year)
    middle = np.degrees(erfa.c2s(matrix @ erfa.s2c(*np.radians(ellipse[:2]))))
    return erfa.c2s(erfa.s2c(*Region(*middle, field_deg).read(at)) @ matrix)


@pytest.mark.parametrize(("year", "view"), [(2000, "sky"), (-2500, "globe"), swept(2900, "sky")])
def test_a_galaxy_has_its_true_axes_and_angle(year, view):
    svg = chart(centre="M 31", field=6, epoch=year, view=view)
    at = points(objects(svg)["M 31"], 1)
    assert_on_ellipse(*in_j2000(-at.conj() if view == "globe" else at, M31, 6, year), M31)
    assert collisions(svg) == []


@pytest.mark.parametrize("seed", sweep(range(60), usual=range(6)))
def test_outlines_are_true_and_cut_on_any_face(seed):
    rng = np.random.default_rng(seed)
    middle = direction(M31[0] + rng.uniform(-1, 1), M31[1] + rng.uniform(-1, 1))
    axes = np.linalg.qr(np.column_stack([middle, rng.normal(size=(3, 2))]))[0].T[::-1]
    kind = [*PROJECTIONS.values()][seed % 3]
    projection = kind(5000, axes)
    if projection.unproject(0j) @ middle < 0:
        projection = kind(5000, -axes)
    face = Face.framed(projection, Frame(-60, -45, 60, 45), 1, load_words())
    face = face if seed % 2 else replace(face, frame=None)
    field = DeepSkyField.on(face, deep_sky_alone())
    arcs = field.figures[list(field.objects.ids).index("M 31")].arcs
    assert_on_ellipse(*erfa.c2s(projection.unproject(arcs.sampled(1))), M31)
    for shape in (*field.symbols(), *field.tints(face)):
        assert face.holds(shape.arcs.sampled(0.5), -0.001).all()


def deep_sky_alone():
    return Contents(
        epoch_year=2000,
        obliquity_override_deg=None,
        faintest_mag=6,
        catalog=None,
        marks=[],
        figures=bundled_figures(),
        faintest_deep_sky_mag=np.inf,
        all_figures=False,
        layers=("deep-sky",),
        forced=[],
        font_scale=1,
        words=load_words(),
    )


def test_what_only_reaches_into_the_field_is_drawn_tinted_and_named():
    svg = chart(centre="11.7, 42.3", field=2)
    outline = points(objects(svg)["M 31"], 0.5)
    assert abs(outline).max() == pytest.approx(90, abs=0.01)
    tint = material(svg.shapes("deep-sky-tint")[:1])
    assert shapely.distance(tint.boundary, shapely.points(xy(outline))).max() < 0.05
    assert tint.area < np.pi * 90**2 / 2
    (label,) = (one for one in svg.labels("deep-sky-names") if one.get("aria-label") == "M 31")
    assert ink(label).distance(line(objects(svg)["M 31"])) < 3


def test_a_cluster_is_at_true_size():
    across_mm = np.ptp(points(objects(chart(centre="M 44", field=6))["M 44"], 0.5).real)
    assert across_mm == pytest.approx(30 * facts_of("M 44").major_deg, rel=0.005)


@pytest.mark.parametrize(("name", "field"), [("NGC 7006", 120), ("M 31", 0.5), ("Leo Triplet", 4)])
def test_the_centre_is_always_drawn_and_named(name, field):
    svg = chart(centre=name, field=field)
    assert name in objects(svg) and svg.words("deep-sky-names")[0] == name


@pytest.mark.parametrize(
    ("centre", "field"),
    sweep(
        [(centre, field) for centre in ("M 86", "M 42", "LMC") for field in (2, 6, 20)],
        usual=[("M 86", 6), ("M 42", 20)],
    ),
)
def test_crowded_fields_stay_legible(centre, field):
    svg = chart(centre=centre, field=field)
    drawn, named = set(objects(svg)), set(svg.words("deep-sky-names"))
    assert collisions(svg) == []
    assert {one for one in drawn if one.startswith("M ")} <= named
    assert len(drawn & named) > 0.6 * len(drawn)


def test_the_limit_can_be_given():
    assert (
        "Deep sky to magnitude 12.5, or fainter if famous" in chart(centre="M 86", field=6).words()
    )
    svg = chart(centre="M 86", field=6, deep_sky_mag=9.5)
    assert {"M 86", "M 87"} <= set(objects(svg))
    assert max(facts_of(one).mag for one in objects(svg)) <= 9.5
    assert "Deep sky to magnitude 9.5" in svg.words("legend")
    with pytest.raises(InputError, match="--hide deep-sky"):
        astroplate.starchart(deep_sky_mag=9, hide="deep-sky")


@pytest.mark.parametrize("options", [{"eye": "north"}, swept({"whole_sky": True})])
def test_southern_charts_have_the_magellanic_clouds(options):
    plain = "milky-way,constellation-names,star-names"
    assert set(objects(chart(**options, mag=2, hide=plain))) == {"LMC", "SMC"}
    assert not objects(chart(**options, mag=2, hide=f"{plain},deep-sky"))


def test_a_northern_chart_has_no_layer_for_them():
    assert not [layer for layer in chart(mag=2).layers if layer.startswith("deep-sky")]


def test_a_southern_sky_has_them_named():
    svg = Svg(astroplate.sky(lat=-34, lon=151, time="2026-12-01T11:00Z", mag=2))
    assert set(objects(svg)) == set(svg.words("deep-sky-names")) == {"LMC", "SMC"}


@pytest.mark.filterwarnings("ignore:.*are duplicates")
def test_an_own_openngc_file_is_found_by_any_name_and_drawn_as_it_says(tmp_path):
    path = tmp_path / "NGC.csv"
    path.write_text(OWN_FILE)
    svg = Svg(astroplate.starchart(catalog=path, centre="Andromeda Galaxy", field=6, epoch=2000))
    (shape,) = objects(svg).values()
    assert_on_ellipse(*in_j2000(points(shape, 1), M31, 6), (*M31[:2], 100, 20, 120))
    for typed, wanted in (("C 65", "NGC0253"), ("NGC 253", "NGC0253"), ("IC0011", "NGC0281")):
        svg = Svg(astroplate.starchart(catalog=path, centre=typed, field=3))
        assert list(objects(svg)) == [wanted]
    astroplate.catalog(path, search="Silver Coin").save(tmp_path / "found.csv")
    (row,) = csv.DictReader(io.StringIO((tmp_path / "found.csv").read_text()))
    assert (row["name"], float(row["position_angle_deg"])) == ("NGC0253", 53)
