"""Nozzles, beds and the ranks of lines, measured on finished files."""

import re
import string
import warnings
import zipfile
from xml.etree import ElementTree

import numpy as np
import pytest
import shapely
import trimesh
from readback import Svg, line
from shapely.affinity import rotate
from sweeps import sweep, swept

import astroplate
from astroplate import AstroplateWarning, InputError
from astroplate.drawing.blank import Blank
from astroplate.drawing.lettering.text import Label, TextStyle
from astroplate.drawing.model import Frame
from astroplate.geometry import Arcs

#: Of the equator on a plate of 150 mm, by the textbook's formula.
EQUATOR_MM = 75 * np.tan(np.radians(45 - 23.436 / 2))


def saved(made, path, **keywords):
    """The notes that saving gave."""
    with warnings.catch_warnings(record=True) as notes:
        warnings.simplefilter("always")
        made.save(path, **keywords)
    return [str(note.message) for note in notes]


def level_faces(mesh, z_mm):
    triangles = mesh.triangles[mesh.face_normals[:, 2] > 0.99]
    level = triangles[abs(triangles[:, 0, 2] - z_mm) < 1e-3]
    return shapely.coverage_union_all(shapely.polygons(level[..., :2]))


def top_and_grooves(path, top_mm=3):
    mesh = trimesh.load_mesh(path)
    assert mesh.is_watertight
    return level_faces(mesh, top_mm), level_faces(mesh, top_mm - 0.4)


def narrow_share(region, width_mm):
    """How much of it a tool of that width cannot reach. Square corners count as reached."""
    core = region.buffer(-width_mm / 2, join_style="mitre")
    return 1 - core.buffer(width_mm / 2, join_style="mitre").intersection(region).area / region.area


def tablet(labels, half_mm=40):
    edge = Arcs.polyline(half_mm * np.array([1 + 1j, -1 + 1j, -1 - 1j, 1 - 1j, 1 + 1j]))
    blank = Blank(edge, 1, pivots=((half_mm - 2) * (1 + 1j),))
    return astroplate.Drawing({"names": labels}, Frame.of_disc(half_mm), name="tablet", blank=blank)


@pytest.fixture(scope="module")
def printed_plate(tmp_path_factory):
    path = tmp_path_factory.mktemp("plate") / "a.stl"
    saved(astroplate.plate(52), path)
    return top_and_grooves(path)


def test_the_horizon_is_the_widest_groove_and_the_tropics_the_next(printed_plate):
    def width_mm(centre, radius_mm, angles_deg):
        rays = np.exp(1j * np.radians(angles_deg))[:, None]
        ends = centre + rays * (radius_mm + np.array([-0.8, 0.8]))
        across = shapely.linestrings(ends.real, ends.imag)
        return np.median(shapely.length(shapely.intersection(across, printed_plate[1])))

    def almucantar(alt_deg):
        lat, alt = np.radians([52, alt_deg])
        scale_mm = EQUATOR_MM / (np.sin(lat) + np.sin(alt))
        return 1j * scale_mm * np.cos(lat), scale_mm * np.cos(alt)

    below_deg = np.arange(203, 340, 13)
    assert width_mm(*almucantar(0), below_deg) == pytest.approx(1.2, abs=0.03)
    assert width_mm(0, EQUATOR_MM, below_deg) == pytest.approx(0.7, abs=0.03)
    assert width_mm(*almucantar(15), below_deg) == pytest.approx(0.4, abs=0.03)


def test_a_plates_walls_and_grooves_suit_the_nozzle(printed_plate):
    top, grooves = printed_plate
    assert narrow_share(grooves, 0.34) < 0.01
    assert narrow_share(top, 0.34) < 0.002


@pytest.mark.parametrize(
    ("part", "keywords", "nozzle_mm"),
    [
        ("rule", {}, 0.6),
        *(
            swept(p, {"diameter": d}, n)
            for p in ("back", "rete", "alidade", "saphea", "horizons")
            for d, n in ((90, 0.4), (150, 0.25), (240, 0.8))
        ),
        swept("plate", {"lat": -8, "alt_step": 1, "az_step": 2}, 0.4),
    ],
)
def test_other_parts_suit_other_nozzles(tmp_path, part, keywords, nozzle_mm):
    saved(getattr(astroplate, part)(**keywords), tmp_path / "a.stl", nozzle=nozzle_mm)
    top, grooves = top_and_grooves(tmp_path / "a.stl")
    assert narrow_share(grooves, 0.85 * nozzle_mm) < 0.02
    assert narrow_share(top, 0.85 * nozzle_mm) < 0.01


@pytest.mark.parametrize("nozzle_mm", sweep([0.4, 0.2, 0.8], usual=[0.4]))
def test_small_letters_grow_and_keep_their_counters(tmp_path, nozzle_mm):
    characters = string.digits + string.ascii_letters + "°"
    places = 4 * nozzle_mm / 0.4 * (np.arange(64) % 8 - 3.5 + 1.2j * (np.arange(64) // 8 - 3.5))
    labels = [
        Label(c, TextStyle("numeral", 1.0), at) for c, at in zip(characters, places, strict=False)
    ]
    assert not saved(tablet(labels, 50), tmp_path / "a.stl", nozzle=nozzle_mm)
    grooves = shapely.get_parts(top_and_grooves(tmp_path / "a.stl")[1])
    for label in labels:
        own = grooves[
            shapely.dwithin(grooves, shapely.Point(label.at.real, label.at.imag), 3 * nozzle_mm)
        ]
        counters = [shapely.Polygon(ring) for part in own for ring in part.interiors]
        expected = 2 if label.text in "8B" else int(label.text in "069ADOPQRabdegopq°")
        wide = [one for one in counters if not one.buffer(-0.45 * nozzle_mm).is_empty]
        assert len(wide) == expected, label.text
        if label.text.isdigit():
            _, low_mm, _, high_mm = shapely.total_bounds(own)
            assert high_mm - low_mm == pytest.approx(6 * nozzle_mm, rel=0.03)


@pytest.mark.parametrize("seed", sweep(range(12), usual=[0]))
def test_any_lettering_gives_a_sound_solid(tmp_path, seed):
    random = np.random.default_rng(seed)
    texts = ["Åland", "♍", "52° 30′", "Ωρίων", "Вега", "مصر", "5ʰ", "two\nlines", " ", "½"]
    labels = [
        Label(
            text,
            TextStyle("name", random.uniform(1, 5), small_caps=random.random() < 0.3),
            complex(*random.uniform(-38, 38, 2)),
            np.exp(1j * random.uniform(0, 7)),
            random.uniform(-0.1, 0.1),
            mirrored=random.random() < 0.2,
        )
        for text in texts * 3
    ]
    saved(tablet(labels), tmp_path / "a.stl")
    top, grooves = top_and_grooves(tmp_path / "a.stl")
    assert top.area + grooves.area == pytest.approx(80**2 - np.pi / 4, abs=0.05)


def test_the_usual_kit_keeps_what_it_is_read_by(tmp_path):
    notes = [n for n in saved(astroplate.astrolabe(52), tmp_path / "a.stl") if "nozzle" in n]
    assert len(notes) == 1
    lost = {layer for some in re.findall(r"\((.*?)\)", notes[0]) for layer in some.split(", ")}
    needed = "altitude-numerals hour-numerals almucantars azimuths horizon hours degrees calendar"
    assert not lost & {*needed.split(), "zodiac", "signs", "altitudes", "compass"}


def test_the_note_names_a_nozzle_and_a_diameter_that_keep_all(tmp_path):
    (note,) = saved(astroplate.rule(), tmp_path / "a.stl", nozzle=0.6)
    nozzle, diameter = re.search(r"--nozzle (\S+) or --diameter (\d+)", note).groups()
    assert "labels (declinations)" in note
    assert not saved(astroplate.rule(), tmp_path / "a.stl", nozzle=nozzle)
    assert not saved(astroplate.rule(diameter=diameter), tmp_path / "a.stl", nozzle=0.6)


def test_a_3mf_is_the_stl_in_two_parts_of_one_object(tmp_path):
    for name in ("a.stl", "a.3mf"):
        saved(astroplate.rule(), tmp_path / name)
    with zipfile.ZipFile(tmp_path / "a.3mf") as archive:
        model = ElementTree.fromstring(archive.read("3D/3dmodel.model"))
        parts = ElementTree.fromstring(archive.read("Metadata/Slic3r_PE_model.config"))
    assert len(model.findall(".//{*}item")) == len(parts.findall("object")) == 1
    vertices = [[float(v.get(axis)) for axis in "xyz"] for v in model.findall(".//{*}vertex")]
    faces = [[int(t.get(f"v{n}")) for n in "123"] for t in model.findall(".//{*}triangle")]
    body, lines = (
        trimesh.Trimesh(vertices, faces[int(v.get("firstid")) : int(v.get("lastid")) + 1])
        for v in parts.iter("volume")
    )
    assert body.is_volume and lines.is_volume
    assert len(body.faces) + len(lines.faces) == len(faces)
    whole = trimesh.load_mesh(tmp_path / "a.stl")
    assert body.volume + lines.volume == pytest.approx(whole.volume, abs=0.5)
    assert level_faces(lines, 2.6).area == pytest.approx(level_faces(whole, 2.6).area, rel=1e-4)
    assert level_faces(body, 2.2).area == pytest.approx(level_faces(whole, 2.6).area, rel=1e-4)


def fits(path, width_mm, height_mm, turns_deg=range(180)):
    """With a skirt 6 mm off, of two lines."""
    hull = shapely.multipoints(trimesh.load_mesh(path).vertices[:, :2]).convex_hull.buffer(6.9)
    bounds = shapely.bounds([rotate(hull, turn) for turn in turns_deg])
    return (bounds[:, 2:] - bounds[:, :2] <= [width_mm, height_mm]).all(axis=1).any()


@pytest.mark.parametrize(
    ("part", "bed"), [("rule", (120, 90)), swept("mater", (180, 180)), swept("back", (250, 150))]
)
def test_a_small_bed_is_told_a_diameter_that_fits(tmp_path, part, bed):
    path, draw, size = tmp_path / "a.stl", getattr(astroplate, part), "{}x{}".format(*bed)
    (note,) = (n for n in saved(draw(), path, bed=size) if "bed" in n)
    assert part in note and not fits(path, *bed)
    diameter = int(re.search(r"--diameter (\d+) fits", note)[1])
    assert not any("Too large" in n for n in saved(draw(diameter=diameter), path, bed=size))
    assert fits(path, *bed)
    saved(draw(diameter=diameter + 10), path)
    assert not fits(path, *bed)


def test_a_part_is_turned_if_that_helps(tmp_path):
    path = tmp_path / "a.stl"
    (note,) = (n for n in saved(astroplate.rule(), path, bed="180x180") if "bed" in n)
    turn_deg = int(re.search(r"rule by (\d+)°", note)[1])
    assert fits(path, 180, 180, [turn_deg]) and not fits(path, 180, 180, [0])
    assert not any("bed" in n for n in saved(astroplate.rule(), path, bed="25x21cm"))


@pytest.mark.parametrize(
    "keywords", [{"bed": "220"}, {"bed": "0x200"}, {"bed": "a4"}, {"nozzle": 0}, {"nozzle": 4}]
)
def test_bad_printers_are_refused(tmp_path, keywords):
    with pytest.raises(InputError, match=f"--{next(iter(keywords))} "):
        astroplate.rule().save(tmp_path / "a.stl", **keywords)


def test_a_nozzle_is_idle_in_a_flat_file(tmp_path):
    with pytest.warns(AstroplateWarning, match="--nozzle applies only to .stl"):
        astroplate.rule().save(tmp_path / "a.svg", nozzle=0.6)


def test_a_cutter_scores_the_horizon_widest():
    svg = Svg(astroplate.plate(52).to_svg(cut=True))
    assert list(svg.layers) == ["engrave", "score", "cut"]
    scored = shapely.geometrycollections([line(shape, 0.5) for shape in svg.shapes("score")])

    def passes(at):
        """Across a line that is level there, beside the meridian."""
        probe = shapely.LineString([(0.7, at - 0.6), (0.7, at + 0.6)])
        return shapely.get_num_geometries(scored.intersection(probe))

    def north_mm(alt_deg):
        return -EQUATOR_MM * np.tan(np.radians(52 - alt_deg) / 2)

    assert [passes(y) for y in (north_mm(0), -EQUATOR_MM, north_mm(15))] == [7, 3, 1]
