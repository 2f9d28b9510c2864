"""Posters, measured in their files."""

from contextlib import closing

import numpy as np
import pypdfium2
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st
from PIL import Image
from readback import Svg, centre, ink
from skyfield.api import Star, wgs84
from sweeps import swept
from truth import TIMESCALE, Page, de421, star_places

import astroplate
from astroplate import AstroplateWarning, InputError
from astroplate.charts.poster.layout import lay_out
from astroplate.drawing.pages.poster_text import Wording
from astroplate.options.paper import Paper

NIGHT = (0x0D, 0x18, 0x30)
MM_PER_POINT = 25.4 / 72


def poster(**options):
    return astroplate.sky(
        60, 10, **{"time": "2027-01-15T21:00Z", "mag": 1, "poster": True, **options}
    )


def size_mm(svg):
    return tuple(float(svg.root.get(side).removesuffix("mm")) for side in ("width", "height"))


def rim_mm(svg):
    return max(float(shape.get("r", 0)) for shape in svg.shapes("rim"))


def edge_colours(picture):
    pixels = np.asarray(picture.convert("RGB"))
    return {*map(tuple, np.concatenate([pixels[0], pixels[-1], pixels[:, 0], pixels[:, -1]]))}


def test_every_format_is_the_paper_with_its_bleed_and_coloured_to_the_edge(tmp_path):
    drawing, keywords = poster(), {"paper": "18x24in", "bleed": 2.54, "theme": "night"}
    svg = Svg(drawing.to_svg(**keywords))
    assert size_mm(svg) == (462.28, 614.68)
    background = [svg.root.find("{*}rect").get(name) for name in ("x", "y", "width", "height")]
    assert background == svg.root.get("viewBox").split()

    drawing.save(tmp_path / "a.png", dpi=20, **keywords)
    with Image.open(tmp_path / "a.png") as picture:
        assert picture.size == (364, 484) and edge_colours(picture) == {NIGHT}

    drawing.save(tmp_path / "a.pdf", **keywords)
    with closing(pypdfium2.PdfDocument((tmp_path / "a.pdf").read_bytes())) as document:
        (page,) = document
        whole = pytest.approx((0, 0, 18.2 * 72, 24.2 * 72), abs=0.01)
        assert page.get_mediabox() == whole and page.get_bleedbox() == whole
        assert page.get_trimbox() == pytest.approx((7.2, 7.2, 18.1 * 72, 24.1 * 72), abs=0.01)
        assert edge_colours(page.render(scale=0.3).to_pil()) == {NIGHT}
        words = page.get_textpage().get_text_range()
        assert "2027" in words and "100" not in words


@pytest.mark.parametrize(
    ("paper", "least_share"),
    [
        (None, 0.8),
        ("70x50cm", 0.78),
        ("50x50cm", 0.55),
        swept("a5", 0.78),
        swept("a0", 0.8),
        swept("125x2000", 0.8),
        swept("2000x125", 0.8),
    ],
)
def test_the_chart_fills_the_paper_within_balanced_margins(paper, least_share):
    svg = Svg(poster(paper=paper, title="Anna ♥ Tom", dedication=["For you,", "always"]))
    short_mm = min(size_mm(svg))
    chart = shapely.Point(0, 0).buffer(rim_mm(svg))
    words = shapely.union_all([ink(label) for label in svg.labels("caption")])
    assert 2 * rim_mm(svg) > least_share * short_mm and chart.distance(words) > 0.04 * short_mm
    left, bottom, right, top = abs(np.subtract((chart | words).bounds, svg.frame.bounds))
    assert min(left, bottom, right, top) > 0.07 * short_mm
    assert left == pytest.approx(right, rel=0.05) and 0.98 < bottom / top < 1.15


def test_a_larger_poster_is_drawn_anew_with_stars_in_their_places():
    drawing = poster(mag=None, paper="a5", hide="star-names,constellation-names,milky-way,figures")
    small, large = Svg(drawing), Svg(drawing.to_svg(paper="a2"))
    assert len(large.stars()) > 2 * len(small.stars())
    sirius = [
        next(s for s in svg.shapes("stars") if s.get("data-id") == "HIP 32349")
        for svg in (small, large)
    ]
    assert float(sirius[1].get("r")) > 1.3 * float(sirius[0].get("r"))
    _, (ra,), (dec,) = star_places(["HIP 32349"], 2000)
    here = (de421()["earth"] + wgs84.latlon(60, 10)).at(TIMESCALE.utc(2027, 1, 15, 21))
    star = Star(ra_hours=np.degrees(ra) / 15, dec_degrees=np.degrees(dec))
    alt, az, _ = here.observe(star).apparent().altaz()
    page = Page(float(large.shapes("horizon")[0].get("r")), 0, mirror=-1)
    assert abs(page.place(az.radians, alt.radians) - centre(sirius[1])) < 0.15


def test_the_paper_may_be_given_to_the_chart_or_to_save(tmp_path):
    assert poster(paper="A2", bleed=3).to_svg() == poster().to_svg(paper="A2", bleed=3)
    poster(poster=False, paper="a3").save(tmp_path / "a.pdf")
    with closing(pypdfium2.PdfDocument((tmp_path / "a.pdf").read_bytes())) as document:
        assert document[0].get_height() * MM_PER_POINT == pytest.approx(420, abs=0.01)


def test_lines_break_where_they_were_told_to():
    svg = Svg(poster(title="T", subtitle="a\nb\\nc", dedication=["d\r\ne", "", "f \\n g"]))
    assert svg.words("caption")[:9] == [*"Tabc✦defg"]
    heights = [ink(label).bounds[1] for label in svg.labels("caption")]
    assert heights == sorted(heights, reverse=True)
    assert "a b" in Svg(poster(poster=False, subtitle="a\nb")).words("caption")


def test_keys_are_drawn_only_if_asked_for():
    keys = {"legend", "magnitude-key", "scale-bar"}
    region = {"centre": "Crux", "mag": 2, "poster": True}
    assert not keys & Svg(astroplate.starchart(**region)).layers.keys()
    svg = Svg(astroplate.starchart(**region, show=keys))
    assert all(svg.words(key) for key in keys)
    lowest_key = min(ink(label).bounds[1] for label in svg.labels(*keys))
    assert lowest_key > max(ink(label).bounds[3] for label in svg.labels("caption"))


def test_what_has_no_bearing_is_told(tmp_path):
    with pytest.raises(InputError, match="Add --poster"):
        poster(poster=False, dedication="For you")
    with pytest.warns(AstroplateWarning, match="--bleed applies only to --poster"):
        poster(poster=False, bleed=3).save(tmp_path / "a.svg")
    with pytest.warns(AstroplateWarning, match="--diameter changed nothing"):
        poster(diameter=100)
    with pytest.raises(InputError, match="do not fit"):
        poster(paper="a5", dedication=["line"] * 40)


@settings(max_examples=12)
@given(
    st.floats(200, 2000),
    st.floats(200, 2000),
    st.floats(0.8, 3),
    st.integers(1, 9),
    st.integers(0, 6),
)
def test_any_shape_of_chart_and_its_words_stay_apart_on_any_paper(
    width_mm, height_mm, aspect, words, lines
):
    wording = Wording(["Starlight " * words], [], ["so long as we both look up"] * lines, ["Oslo"])
    chart, block, at = lay_out(Paper(width_mm, height_mm), aspect, wording)
    half_mm = block.width_mm / 2
    text = shapely.box(at.real - half_mm, at.imag - block.height_mm, at.real + half_mm, at.imag)
    inside = shapely.box(0, 0, width_mm, height_mm).buffer(-0.07 * min(width_mm, height_mm))
    assert inside.contains(text | shapely.box(*chart)) and text.disjoint(shapely.box(*chart))
    assert chart.width / chart.height == pytest.approx(aspect)
