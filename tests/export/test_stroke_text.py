import json
import re
import string
from pathlib import Path

import ezdxf
import numpy as np
import pypdfium2
import pytest
import shapely
from readback import NS, Svg

import astroplate
from astroplate import AstroplateWarning
from astroplate.drawing.lettering.stroke_font.glyphs import lacking
from astroplate.drawing.lettering.text import Label, TextStyle
from astroplate.drawing.model import Frame

SIGNS = "°′″−½·×±²ʰ☩♈♉♊♋♌♍♎♏♐♑♒♓"
GREEK = "αβγδεζηθικλμνξοπρςστυφχψωάέήίόύώ"
CYRILLIC = "абвгдеёжзийклмнопрстуфхцчшщъыьэюяєіїґ"
ACCENTED = "àáâãäåæçèéêëìíîïñòóôõöøùúûüýÿßœāăąćčďđēęěğīıłńňőřśşšţťūůűźżžșțḥṣṭ"


def label_groups(svg_text):
    return [g for g in Svg(svg_text).root.iter(f"{NS}g") if g.get("class") == "label"]


def corners(group):
    (path,) = group
    assert set(re.findall("[A-Za-z]", path.get("d"))) == {"M", "L"}
    return np.array(re.findall(r"[-\d.]+", path.get("d")), float).reshape(-1, 2) * [1, -1]


def test_the_font_has_all_that_is_printed():
    phrases = json.loads((Path(astroplate.__file__).parent / "language/en.json").read_bytes())
    letters = GREEK + CYRILLIC + ACCENTED
    printed = json.dumps(phrases, ensure_ascii=False) + string.printable + SIGNS
    assert not lacking(printed + letters + letters.upper())


@pytest.mark.parametrize("seed", range(3))
def test_strokes_stay_in_the_room_of_the_outlines(seed):
    random = np.random.default_rng(seed)
    alphabet = list(string.ascii_letters + string.digits + SIGNS + GREEK + CYRILLIC + ACCENTED)
    labels = [
        Label(
            "".join(random.choice(alphabet, random.integers(1, 12))),
            TextStyle("name", 2, italic=random.random() < 0.3, small_caps=random.random() < 0.3),
            complex(*random.uniform(-50, 50, 2)),
            np.exp(1j * random.uniform(0, 7)),
            random.choice([0, 0.03, -0.05]),
            mirrored=random.random() < 0.2,
        )
        for _ in range(40)
    ]
    svg = astroplate.Drawing({"names": labels}, Frame.of_disc(70)).to_svg(text="stroke")
    for label, group in zip(labels, label_groups(svg), strict=True):
        assert group.get("aria-label") == label.text
        boxes = label.boxes.corners().T
        room = shapely.union_all(shapely.polygons(np.stack([boxes.real, boxes.imag], axis=-1)))
        assert shapely.distance(room, shapely.points(corners(group))).max() < 0.1, label.text


def test_a_cutter_scores_the_lettering_with_a_hairline():
    svg = Svg(astroplate.rule().to_svg(cut=True, text="stroke"))
    assert list(svg.layers) == ["engrave", "score", "cut"]
    assert svg.labels("score") and not svg.labels("engrave")
    for path in svg.layers["score"].iter(f"{NS}path"):
        assert (path.get("stroke"), path.get("fill")) == ("#0000ff", "none")
        assert float(path.get("stroke-width")) <= 0.025


def test_every_flat_format_has_the_same_strokes(tmp_path):
    sample = astroplate.Drawing({"names": [Label("T", TextStyle("name", 20))]}, Frame.of_disc(15))
    (group,) = label_groups(sample.to_svg(text="stroke"))
    for suffix in ("dxf", "pdf", "png"):
        sample.save(tmp_path / f"a.{suffix}", text="stroke")
    sample.save(tmp_path / "outline.png")
    assert (tmp_path / "a.png").read_bytes()[-900:] != (tmp_path / "outline.png").read_bytes()[
        -900:
    ]
    stem, bar = ezdxf.readfile(tmp_path / "a.dxf").modelspace()
    assert not stem.closed and not bar.closed
    ends = np.array([*stem.get_points("xy"), *bar.get_points("xy")])
    assert ends == pytest.approx(corners(group), abs=0.001)
    page = pypdfium2.PdfDocument(tmp_path / "a.pdf")[0]
    assert "T" in page.get_textpage().get_text_range()
    assert not any(one.type == pypdfium2.raw.FPDF_PAGEOBJ_FORM for one in page.get_objects())


def test_other_scripts_stay_outlines_with_one_note():
    with pytest.warns(AstroplateWarning, match="single-stroke font lacks ر ص م") as notes:
        svg = astroplate.rule(title="مصر").to_svg(text="stroke")
    assert len(notes) == 1
    filled = [g.get("aria-label") for g in label_groups(svg) if g.get("fill") != "none"]
    assert filled == ["مصر"]
