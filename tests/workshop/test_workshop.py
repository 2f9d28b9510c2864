import zipfile
from collections import defaultdict
from contextlib import contextmanager
from xml.etree import ElementTree

import numpy as np
import pypdfium2
import pytest
import shapely
import trimesh
from drawn import pierced_kit
from readback import NS, Svg, dots, ink, line, material, points
from shapely.affinity import rotate, translate
from sweeps import sweep, swept

import astroplate
from astroplate import AstroplateWarning, InputError, progress
from astroplate.drawing.lettering.text import Label, TextStyle
from astroplate.drawing.model import Drawing, Frame
from astroplate.export import formats
from astroplate.options.machine import Machine
from astroplate.workshop import cutting
from astroplate.workshop.pieces import marked

PARTS = ["mater", "back", "plate-52N", "rete", "rule", "alidade"]


def pieces_on(svg):
    shapes = defaultdict(list)
    for shape in svg.shapes("cut"):
        shapes[shape.get("data-id")].append(shape)
    return {name: material(own) for name, own in shapes.items()}


@pytest.mark.parametrize(
    "part", sweep([*PARTS, "saphea", "horizons"], usual=["mater", "plate-52N", "rete", "alidade"])
)
def test_cut_files(part):
    drawing = pierced_kit().parts[part] if part in PARTS else getattr(astroplate, part)()
    svg = Svg(drawing.to_svg(cut=True))
    assert list(svg.layers) == ["engrave", "score", "cut"]
    for shape in svg.shapes("cut"):
        assert (shape.get("stroke"), shape.get("fill")) == ("#ff0000", "none")
        assert float(shape.get("stroke-width")) <= 0.025
        assert shape.tag == f"{NS}circle" or shape.get("d").endswith("Z")
    assert svg.labels("engrave") and not svg.labels("score", "cut")
    assert not any(shape.get("stroke-dasharray") for shape in svg.shapes())
    sheet = material(svg.shapes("cut"))
    assert sheet.is_valid
    strokes = shapely.get_parts([line(shape, 0.5) for shape in svg.shapes("score", "cut")])
    assert shapely.covers(sheet.buffer(0.06), strokes).all()
    # No stroke runs along another: where two are near, they cross or touch.
    for a, b in shapely.STRtree(strokes).query(strokes, "dwithin", 0.01).T:
        if strokes[a].length <= strokes[b].length and a != b and strokes[a].length > 0.3:
            probes = strokes[a].interpolate(np.linspace(0, 1, 7), normalized=True)
            assert shapely.distance(strokes[b], probes).max() > 0.005


@pytest.mark.parametrize(
    "keywords",
    sweep(
        [
            {"tradition": "arabic"},
            {"diameter": 250},
            {"tradition": "maghribi", "eye": "north", "diameter": 100},
            {"tradition": "latin", "diameter": 250},
            {"lang": "ar"},
        ],
        usual=[{"tradition": "arabic"}, {"diameter": 250}],
    ),
    ids=str,
)
def test_a_cut_rete_has_every_name_of_the_drawn_one(keywords):
    rete = astroplate.rete(style="pierced", **keywords)
    cut = Svg(rete.to_svg(cut=True))
    assert sorted(cut.words("engrave")) == sorted(Svg(rete).words("signs", "star-names"))
    sheet = material(cut.shapes("cut"))
    assert all(sheet.covers(ink(label)) for label in cut.labels("engrave"))


def test_a_label_that_overhangs_is_left_out_with_a_note():
    style = TextStyle("name", 2)
    labels = [Label(text, style, at) for text, at in (("Vega", 0), ("Altair", 10), ("Deneb", 40))]
    drawing = Drawing({"star-names": labels}, Frame.of_disc(50))
    with pytest.warns(AstroplateWarning, match=r"overhangs an edge of the rete: Altair\.$"):
        piece = marked("rete", shapely.box(-10, -10, 10, 10), drawing, cutting.THEME)
    assert [label.text for label in piece.areas] == ["Vega"]


@pytest.mark.parametrize("kerf_mm", [0, 0.2])
def test_kerf_moves_every_outline_away_from_the_part(kerf_mm):
    svg = Svg(astroplate.plate(52, pin=5).to_svg(cut=True, kerf=kerf_mm))
    hole, edge = (abs(points(shape)) for shape in svg.shapes("cut"))
    assert hole == pytest.approx(2.5 - kerf_mm / 2, abs=0.005)
    assert np.median(edge) == pytest.approx(75 + kerf_mm / 2, abs=0.005)


@pytest.mark.parametrize(
    ("diameter", "sheet_mm", "play_mm"), [(150, 3, 0.3), swept(100, 1.5, 0.1), swept(240, 4, 0.8)]
)
@pytest.mark.filterwarnings("ignore:The pin has 0.79 mm of play, not 0.8")
def test_the_pieces_go_together(tmp_path, diameter, sheet_mm, play_mm):
    pierced_kit(52, 40, diameter=diameter).save(
        tmp_path, cut=True, thickness=sheet_mm, clearance=play_mm, sheet="500x350"
    )
    cut = {}
    for file in tmp_path.glob("sheet*.svg"):
        svg = Svg(file.read_text())
        assert (svg.root.get("width"), svg.root.get("height")) == ("500mm", "350mm")
        own = pieces_on(svg)
        assert all(svg.frame.buffer(-5).contains(piece) for piece in own.values())
        assert shapely.STRtree([*own.values()]).query([*own.values()], "dwithin", 2).shape[
            1
        ] == len(own)
        cut |= own
    assert {*cut} == {
        *PARTS[1:],
        *"plate-40N limb spacer-1 spacer-2 washer pin wedge sight-1 sight-2".split(),
        *("ring", "shackle", "bolt"),
    }
    assert all(piece.geom_type == "Polygon" for piece in cut.values())

    def centred(name, hole_area_mm2):
        """With that hole's centre at the origin, and its tab, notch or throne upwards."""
        hole = min(
            map(shapely.Polygon, cut[name].interiors), key=lambda one: abs(one.area - hole_area_mm2)
        )
        middle = shapely.maximum_inscribed_circle(hole, 0.001).coords[0]
        piece = translate(cut[name], -middle[0], -middle[1])
        return max(
            (rotate(piece, turn, (0, 0)) for turn in (0, 90, 180, 270)),
            key=lambda one: one.bounds[3],
        )

    plate, rete = (centred(name, np.pi * 16) for name in ("plate-52N", "rete"))
    spacer, limb = (centred(name, 1e6) for name in ("spacer-1", "limb"))
    assert plate.distance(spacer) == pytest.approx(play_mm, abs=0.02)
    assert all(rotate(plate, turn, (0, 0)).intersects(spacer) for turn in (-1, 1))
    # Unlike distance, dwithin uses the index of a prepared shape.
    shapely.prepare(limb)
    turned = [rotate(rete, turn, (0, 0)) for turn in range(0, 360, 45)]
    assert not shapely.dwithin(limb, turned, play_mm - 0.02).any()
    assert (
        shapely.hausdorff_distance(spacer.exterior.simplify(0.005), limb.exterior.simplify(0.005))
        < 0.03
    )

    def sides(region):
        left, bottom, right, top = region.bounds
        return sorted([right - left, top - bottom])

    pin = cut["pin"]
    assert min(abs(side - sheet_mm - 0.2) for side in sides(pin.interiors[0])) < 0.01
    assert np.hypot(sides(pin)[0] - 6, sheet_mm) == pytest.approx(8 - play_mm, abs=0.015)
    # Head, then alidade, back, two plates, rete, rule, washer and play, and the wedge's slot.
    assert sides(pin)[1] == pytest.approx(3.5 + 7 * sheet_mm + play_mm + 4 + 3.5, abs=0.01)
    mortises = [sides(ring) for ring in cut["alidade"].interiors if sides(ring)[1] < 7]
    assert np.array(mortises) == pytest.approx(np.array([[sheet_mm, 5]] * 2), abs=0.01)


def test_a_cut_pdf_holds_only_the_sheets(tmp_path):
    pierced_kit().save(tmp_path / "kit.pdf", cut=True, sheet="400x300")
    pages = list(pypdfium2.PdfDocument(tmp_path / "kit.pdf"))
    assert len(pages) > 1
    for page in pages:
        assert np.array(page.get_size()) * 25.4 / 72 == pytest.approx([400, 300], abs=0.01)
        assert not page.get_textpage().get_text_range()
        red, green, _ = page.render(rev_byteorder=True).to_numpy().astype(int)[..., :3].T
        assert (red - green > 60).any()


def count_bodies(mesh):
    """Sets of vertices that edges join. trimesh's own search takes seconds without scipy."""
    root = np.arange(len(mesh.vertices))
    while True:
        ends = root[mesh.edges]
        if (ends[:, 0] == ends[:, 1]).all():
            return len(np.unique(ends))
        np.minimum.at(root, ends.max(axis=1), ends.min(axis=1))
        while (root != root[root]).any():
            root = root[root]


@pytest.mark.parametrize("count", [1, 2, 5])
def test_bodies_are_counted_as_trimesh_counts_them(count):
    balls = [trimesh.creation.icosphere(2).apply_translation([3 * n, 0, 0]) for n in range(count)]
    mesh = trimesh.util.concatenate(balls)
    order = np.random.default_rng(0).permutation(len(mesh.vertices))
    mesh = trimesh.Trimesh(mesh.vertices[order], order.argsort()[mesh.faces], process=False)
    theirs = trimesh.graph.connected_components(mesh.edges, engine="networkx")
    assert count_bodies(mesh) == len(theirs) == count


def first_part(path):
    """A 3MF's body, without the lines that are its second part."""
    parts = zipfile.ZipFile(path).read("Metadata/Slic3r_PE_model.config")
    count = int(ElementTree.fromstring(parts).find(".//volume").get("lastid")) + 1
    mesh = trimesh.load_mesh(path, process=False)
    return trimesh.Trimesh(mesh.vertices, mesh.faces[:count])


def heights_mm(mesh, x_mm, y_mm):
    """Of the upward faces over a point."""
    level = mesh.triangles[mesh.face_normals[:, 2] > 0.99]
    over = shapely.intersects(shapely.polygons(level[..., :2]), dots(complex(x_mm, y_mm)))
    return sorted({*level[over, 0, 2].round(2).tolist()})


@pytest.mark.parametrize("part", sweep(PARTS, usual=["mater", "rule", "alidade"]))
@pytest.mark.parametrize(
    ("suffix", "thickness_mm", "keywords"), [(".stl", 3, {}), (".3mf", 2, {"diameter": 110})]
)
def test_each_mesh_is_one_watertight_body(tmp_path, part, suffix, thickness_mm, keywords):
    drawing = pierced_kit(**keywords).parts[part]
    drawing.save(tmp_path / f"a{suffix}", thickness=thickness_mm)
    mesh = trimesh.load_mesh(tmp_path / f"a{suffix}")
    mesh.merge_vertices()
    assert mesh.is_watertight and mesh.is_winding_consistent and mesh.volume > 0
    body = mesh if suffix == ".stl" else first_part(tmp_path / "a.3mf")
    assert count_bodies(body) == 1
    flat = pieces_on(Svg(drawing.to_svg(cut=True)))[part]
    if part == "rete":
        # Its bars are wider for a printer, to carry larger names.
        machine = Machine(solid=True, thickness_mm=thickness_mm, clearance_mm=0.3, nozzle_mm=0.4)
        flat = material(Svg(drawing.recipe.remake(machine)).shapes("outline"))
    if suffix == ".3mf":
        assert mesh.bounds[0] == pytest.approx([0, 0, 0]) and mesh.bounds.min() >= 0
        mesh.apply_translation([*flat.bounds[:2], 0])
    assert mesh.bounds[:, :2].ravel() == pytest.approx(flat.bounds, abs=0.02)
    top_mm = {"mater": 3 * thickness_mm + 0.3, "alidade": thickness_mm + 12.94}.get(
        part, thickness_mm
    )
    assert mesh.bounds[:, 2] == pytest.approx([0, top_mm], abs=0.02)
    face_mm = top_mm if part == "mater" else thickness_mm
    assert np.isclose(mesh.vertices[:, 2], face_mm - 0.4, atol=1e-3).sum() > 500
    if part == "alidade":
        # The pivot's hole and one through each sight, on the line of the reading edge.
        assert body.euler_number == 2 - 2 * 3
        holes = mesh.vertices[
            np.hypot(mesh.vertices[:, 1], mesh.vertices[:, 2] - thickness_mm - 7) < 1.1
        ]
        assert (holes[:, 1].min(), holes[:, 1].max()) == pytest.approx((-1, 1), abs=0.01)


def test_the_printed_mater_takes_its_plates_and_rete(tmp_path):
    pierced_kit(52, 40, diameter=150).parts["mater"].save(
        tmp_path / "a.stl", thickness=2, clearance=0.5
    )
    mesh = trimesh.load_mesh(tmp_path / "a.stl")
    assert heights_mm(mesh, 75.45, 0.3) == heights_mm(mesh, 0.1, 78.6) == [2]
    assert heights_mm(mesh, 75.55, 0.3) == heights_mm(mesh, 80.25, 0.3) == [6]
    assert heights_mm(mesh, 80.35, 0.3) == [8.5]


def test_a_kit_of_meshes_reports_progress(tmp_path):
    seen = []

    @contextmanager
    def listen(label, total):
        yield lambda done: seen.append(done / total)

    token = progress.listener.set(listen)
    pierced_kit(diameter=100, hide="upper-left,azimuths").save(tmp_path / "my.3mf")
    progress.listener.reset(token)
    assert seen == sorted(seen) and len(seen) > 5 and seen[-1] == 1
    others = "washer pin wedge ring shackle bolt test test-key guide".split()
    assert {file.stem for file in tmp_path.iterdir()} == {f"my-{n}" for n in (*PARTS, *others)}
    assert b'unit="millimeter"' in zipfile.ZipFile(tmp_path / "my-pin.3mf").read("3D/3dmodel.model")


@pytest.mark.parametrize("suffix", [".dxf", ".stl", ".3mf"])
def test_the_same_part_gives_the_same_bytes(tmp_path, suffix):
    for name in "ab":
        astroplate.rule().save(tmp_path / f"{name}{suffix}")
    assert (tmp_path / f"a{suffix}").read_bytes() == (tmp_path / f"b{suffix}").read_bytes()


def test_without_the_extra_the_error_says_how_to_install_it(tmp_path, monkeypatch):
    monkeypatch.setattr(formats, "find_spec", lambda name: None)
    with pytest.raises(InputError, match=r"pip install 'astroplate\[workshop\]'"):
        astroplate.rule().save(tmp_path / "a.stl")


def test_a_pin_too_thin_for_a_slot_is_left_out_with_a_note(tmp_path):
    with pytest.warns(AstroplateWarning, match="Use a screw"):
        pierced_kit(pin=3).save(tmp_path / "a.svg", cut=True)
    assert "pin" not in pieces_on(Svg((tmp_path / "a.svg").read_text()))


def test_refusals_and_idle_options(tmp_path):
    with pytest.raises(InputError, match=r"limb needs a sheet of 2\d\d x 2\d\d mm"):
        pierced_kit().save(tmp_path / "a.svg", cut=True, sheet="150x150")
    with pytest.raises(InputError, match="Only the parts of an astrolabe"):
        astroplate.starchart(mag=2).save(tmp_path / "a.stl")
    with pytest.raises(InputError, match=r"--kerf.*0 to 1"):
        astroplate.rule().save(tmp_path / "a.svg", cut=True, kerf=-0.1)
    assert not list(tmp_path.iterdir())
    with pytest.warns(AstroplateWarning, match="--kerf applies only to --cut"):
        astroplate.rule().save(tmp_path / "a.svg", kerf=0.1)


def test_the_sapheas_rule_is_a_mesh_of_its_own(tmp_path):
    astroplate.saphea(diameter=60, step=30).save(tmp_path / "a.stl")
    disc, rule = (trimesh.load_mesh(tmp_path / name) for name in ("a.stl", "a-rule.stl"))
    assert disc.is_watertight and rule.is_watertight
    assert disc.extents[1] > 60 > 3 * rule.extents[1]
