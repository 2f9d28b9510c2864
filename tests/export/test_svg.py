"""The SVG as an interface, and as renderers draw it."""

import io
import re

import fontpkg_cardo
import numpy as np
import pytest
import resvg_py
import shapely
import svgelements
from PIL import Image
from readback import NS, Svg, dots, ink, middle, points
from sweeps import sweep
from truth import Observer, plate_page

import astroplate
from astroplate.instruments.plate.options import PLATE

PIXELS_PER_MM = 12


def rendered(text):
    """How dark each pixel is, and where its middle lies on the page."""
    left, bottom, right, top = Svg(text).frame.bounds
    png = resvg_py.svg_to_bytes(
        svg_string=text,
        dpi=25.4 * PIXELS_PER_MM,
        background="white",
        skip_system_fonts=True,
        font_dirs=[str(fontpkg_cardo.ROOT / "files")],
    )
    dark = 1 - np.asarray(Image.open(io.BytesIO(bytes(png))).convert("L")) / 255
    assert dark.shape == pytest.approx(
        np.array([top - bottom, right - left]) * PIXELS_PER_MM, abs=1
    )
    rows, columns = ((i + 0.5) / PIXELS_PER_MM for i in np.indices(dark.shape, sparse=True))
    return dark, left + columns + 1j * (top - rows)


def only(*layers):
    return [layer for layer in PLATE.ids if layer not in layers]


@pytest.mark.parametrize(
    "draw", [lambda: astroplate.plate(52), astroplate.starchart], ids=["plate", "chart"]
)
def test_units_layers_and_nothing_that_cutters_ignore(draw):
    svg = Svg(draw())
    _, _, width, height = svg.root.get("viewBox").split()
    assert (svg.root.get("width"), svg.root.get("height")) == (f"{width}mm", f"{height}mm")
    assert float(width) <= 200 and float(height) <= 269, "prints on A4 and Letter"
    for name, layer in svg.layers.items():
        assert layer.get("{http://www.inkscape.org/namespaces/inkscape}groupmode") == "layer"
        assert len(layer), f"{name} is empty"
    about = set(svg.root.find(f"{NS}metadata").iter())
    tags = {element.tag.removeprefix(NS) for element in svg.root.iter() if element not in about}
    assert tags == {"svg", "title", "defs", "g", "path", "circle"}
    assert not re.search(r'clip-path|mask|style=|"white"|"#fff|nan|inf', svg.text)
    assert all(set(re.findall("[A-Za-z]", s.get("d", ""))) <= {"M", "L", "A"} for s in svg.shapes())


@pytest.mark.parametrize(
    "lat",
    sweep([0, 0.0001, 0.003, 0.05, 0.2, 0.3, 0.5, 0.8, 1, 2, 52], usual=[0, 0.003, 0.3, 0.8, 52]),
)
def test_a_single_precision_renderer_draws_the_horizon_in_the_right_place(lat):
    text = astroplate.plate(lat, epoch=2000, hide=only("horizon")).to_svg()
    assert all(float(radius) <= 10_000 for radius in re.findall(r"A([\d.]+) ", text))
    dark, at = rendered(text)
    observer = Observer(plate_page(lat, 2000), lat)
    columns = abs(at[0].real) < 30
    ink_middles = (dark * at).sum(axis=0)[columns] / dark.sum(axis=0)[columns]
    assert observer.altitude_miss_mm(ink_middles, 0) < 0.04


def test_outline_and_live_lettering_look_alike():
    drawing = astroplate.plate(
        40,
        title="Two lines of title, " * 5,
        hide=only("caption", "tropics", "line-names", "compass"),
    )
    outline, live = drawing.to_svg(), drawing.to_svg(text="live")
    assert Svg(outline).words() == Svg(live).words()
    assert all([child.tag for child in label] == [f"{NS}text"] for label in Svg(live).labels())
    inks = shapely.union_all([ink(label) for label in Svg(outline).labels()]).buffer(0.25)
    totals = []
    for text in (outline, live):
        dark, at = rendered(re.sub(r"<(circle|path)[^>]*stroke=[^>]*>", "", text))
        assert shapely.contains(inks, dots(at[dark > 0.5])).all()
        totals.append(dark.sum())
    assert totals[1] == pytest.approx(totals[0], rel=0.03)


def test_numerals_are_legible_on_a_tiny_plate():
    labels = Svg(astroplate.plate(52, diameter=60)).labels("altitude-numerals", "azimuth-numerals")
    assert labels
    for label in labels:
        digit = label[int(label.get("aria-label").startswith("−"))]
        _, top, _, bottom = svgelements.Path(digit.get("d")).bbox()
        scale = svgelements.Matrix(digit.get("transform")).determinant ** 0.5
        assert round((bottom - top) * scale, 2) >= 1.6


@pytest.mark.parametrize("text", ["outline", "live"])
@pytest.mark.parametrize(
    "title",
    ['<b> & "x"', "</text><script>alert(1)</script>", "]]> &amp; '", "Ἀστρολάβος Москва أسطرلاب"],
)
def test_a_title_stays_text(title, text):
    svg = Svg(astroplate.plate(52, title=title).to_svg(text=text))
    assert svg.words("caption")[0] == title
    assert svg.root.find(f"{NS}title").text.startswith(title)
    assert not {f"{NS}b", f"{NS}script"} & {element.tag for element in svg.root.iter()}
    if text == "live":
        assert "".join(svg.labels("caption")[0].itertext()) == title


def test_the_centre_mark_is_at_the_origin_and_the_caption_is_outside():
    svg = Svg(astroplate.plate(52, diameter=120))
    assert max(abs(points(shape)).max() for shape in svg.shapes("centre")) == pytest.approx(1.5)
    assert all(middle(label).imag < -62 for label in svg.labels("caption"))


def test_a_drawing_shows_itself_in_a_notebook():
    drawing = astroplate.plate(52)
    assert isinstance(drawing, astroplate.Drawing)
    assert drawing._repr_svg_().startswith("<svg")
