"""The web page in other languages and traditions."""

import pytest
from drawn import drawing

# The least and greatest distance of each compass word's ink from the dome's centre.
REACH = """() => [...document.querySelectorAll("#sky-compass text")].flatMap((text) => {
  const pen = document.createElement("canvas").getContext("2d"), style = getComputedStyle(text);
  pen.font = `${style.fontWeight} 100px ${style.fontFamily}`;
  const size = pen.measureText(text.textContent), scale = parseFloat(style.fontSize) / 100;
  const base = (size.fontBoundingBoxAscent - size.fontBoundingBoxDescent) / 2;
  const matrix = text.transform.baseVal.consolidate().matrix;
  return [base - size.actualBoundingBoxAscent, base + size.actualBoundingBoxDescent].map((y) => {
    const at = new DOMPoint(0, y * scale).matrixTransform(matrix);
    return Math.hypot(at.x, at.y);
  });
})"""


@pytest.fixture
def show(browser, tmp_path):
    page = browser.new_page(reduced_motion="reduce")

    def show(**options):
        drawing("astrolabe", 33, epoch=2026, **options).save(tmp_path / "a.html")
        page.goto((tmp_path / "a.html").as_uri())
        return page

    yield show
    page.close()


@pytest.mark.sweep
def test_the_page_runs_from_the_right_and_its_compass_words_stay_on_their_ring(show):
    page = show(lang="ar")
    assert page.evaluate("document.dir") == "rtl"
    inner, outer = (float(page.get_attribute(one, "r")) for one in ("#sky-horizon", "#ground"))
    assert all(inner < radius < outer for radius in page.evaluate(REACH))


def test_an_arabic_astrolabe_shows_every_hour_and_asks_for_no_calendar(show):
    page = show(tradition="arabic")
    assert page.locator("[data-layer=hours] .label").count() == 24
    page.get_by_role("button", name="Today’s sunrise").click()
    assert "This back has no calendar" in page.inner_text("#step")
