"""PDF and PNG, as renderers draw them."""

import io
import re
from contextlib import nullcontext

import drawn
import numpy as np
import pypdfium2
import pytest
from PIL import Image
from sweeps import swept

import astroplate
from astroplate import AstroplateWarning, InputError

MM = 72 / 25.4


class Sheet:
    """A page of a PDF, rendered. x runs from the left and y from the bottom, in mm."""

    def __init__(self, page):
        self.page = page
        self.width_mm, self.height_mm = np.array(page.get_size()) / MM
        self.text = " ".join(page.get_textpage().get_text_bounded().split())

    def ink(self, per_mm):
        image = self.page.render(scale=per_mm / MM, grayscale=True).to_pil()
        dark = 1 - np.asarray(image, dtype=np.float32)[::-1] / 255
        rows, columns = dark.shape
        return (
            dark,
            (np.arange(columns) + 0.5) * self.width_mm / columns,
            (np.arange(rows) + 0.5) * self.height_mm / rows,
        )

    def bounds_mm(self):
        dark, x, y = self.ink(5)
        x, y = x[dark.max(axis=0) > 0.02], y[dark.max(axis=1) > 0.02]
        return x[0], y[0], x[-1], y[-1]


def lines_mm(profile, places):
    """The middle of each run of ink."""
    edges = np.flatnonzero(np.diff(np.r_[0, profile > 0.05, 0])).reshape(-1, 2)
    return np.array([np.average(places[a:b], weights=profile[a:b]) for a, b in edges])


def widened(mask):
    """By two pixels each way. The mask needs a blank margin of as much."""
    for axis in (0, 1):
        mask = np.any([np.roll(mask, shift, axis) for shift in range(-2, 3)], axis=0)
    return mask


@pytest.fixture
def printed(tmp_path):
    documents = []

    def save(thing, **options):
        thing.save(tmp_path / "out.pdf", **options)
        documents.append(pypdfium2.PdfDocument((tmp_path / "out.pdf").read_bytes()))
        return [Sheet(page) for page in documents[-1]]

    yield save
    for document in documents:
        document.close()


def just(layer):
    return [name for name in drawn.svg_of("plate", 52).layers if name != layer]


@pytest.mark.parametrize(
    ("paper", "size_mm"),
    [
        (None, (210, 297)),
        ("Letter", (215.9, 279.4)),
        ("a3", (297, 420)),
        ("tabloid", (279.4, 431.8)),
        ("250x200.5", (250, 200.5)),
    ],
)
def test_printed_size(printed, paper, size_mm, record_figure):
    (sheet,) = printed(astroplate.plate(52, hide=just("tropics")), paper=paper)
    assert (sheet.width_mm, sheet.height_mm) == pytest.approx(size_mm, abs=0.01)
    dark, x, y = sheet.ink(16)
    left, bottom, _, top = sheet.bounds_mm()
    across = lines_mm(dark[abs(y - (top - 75)).argmin()], x)[-6:]
    upward = lines_mm(dark[:, abs(x - across.mean()).argmin()], y)[-6:]
    ticks_across = lines_mm(dark[abs(y - bottom - 0.8).argmin()], x)[:11]
    ticks_up = lines_mm(dark[:, abs(x - left - 0.8).argmin()], y)[:11]
    misses = [np.ptp(across) - 150, np.ptp(upward) - 150]
    misses += [*(ticks - ticks[0] - np.arange(0, 101, 10) for ticks in (ticks_across, ticks_up))]
    assert record_figure("printed size, mm", max(abs(miss).max() for miss in misses)) < 0.05


@pytest.mark.parametrize(
    "options",
    [{}, swept({"paper": "letter"}), {"paper": "a4", "theme": "night"}, swept({"paper": "a3"})],
    ids=str,
)
def test_the_kits_pages(printed, options):
    dark = (
        pytest.warns(AstroplateWarning, match="pale ink") if "theme" in options else nullcontext()
    )
    with dark:
        sheets = printed(drawn.drawing("astrolabe", (52, 41.9), title="Our astrolabe"), **options)
    for number, sheet in enumerate(sheets, 1):
        assert "Print at 100%" in sheet.text and f"Page {number} of {len(sheets)}" in sheet.text
        left, bottom, right, top = sheet.bounds_mm()
        assert min(left, bottom, sheet.width_mm - right, sheet.height_mm - top) >= 5
        assert "paper" in options or top - bottom <= 279.4 - 10
        assert not list(sheet.page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_IMAGE]))
    assert "Our astrolabe" in sheets[0].text and "How an astrolabe works" in sheets[1].text
    assert "Putting it together" in sheets[1].text + sheets[2].text
    parts = ["Mater", "Back", "Latitude 52° N", "Latitude 41.9° N", "Rete", "Alidade"]
    assert all(part in sheet.text for part, sheet in zip(parts, sheets[-6:], strict=True))


@pytest.mark.parametrize("paper", [None, "letter"])
@pytest.mark.parametrize("command", ["starchart", "saphea", "alidade", "horizons"])
def test_every_default_drawing_fits_one_sheet(printed, command, paper):
    assert len(printed(drawn.drawing(command), paper=paper)) == 1


def test_a_large_part_is_tiled_at_true_size_with_crosses_that_match(printed):
    with pytest.warns(AstroplateWarning, match="tiled at true size: plate-52N"):
        sheets = printed(astroplate.plate(52, diameter=250, hide=just("tropics")), paper="a4")
    assert ["column 1 of 2" in s.text for s in sheets] == [True, False]
    reaches_mm, overlaps = [], []
    for sheet, side in zip(sheets, (1, -1), strict=True):
        dark, x, y = sheet.ink(16)
        left, bottom, right, top = sheet.bounds_mm()
        assert min(left, bottom, sheet.width_mm - right, sheet.height_mm - top) >= 5
        # The top cross stands clear of the drawing.
        cross_mm = lines_mm(dark[abs(y - (top - 0.6)).argmin()], x)[0]
        column = abs(x - cross_mm).argmin()
        overlaps.append(dark[400:, column - 80 : column + 80])
        inked = x[(dark[y > 110].max(axis=0) > 0.5)]
        reaches_mm.append(abs(inked[::side][0] - cross_mm))
    pen_mm = 0.18 * (250 / 150) ** 0.6
    assert sum(reaches_mm) == pytest.approx(250 + pen_mm, abs=0.15)
    assert abs(overlaps[0] - overlaps[1]).sum() < 0.25 * overlaps[0].sum()


@pytest.mark.parametrize(
    "draw",
    [
        swept(astroplate.back),
        lambda: astroplate.rete(mirror=True),
        lambda: astroplate.plate(0.2),
        swept(astroplate.starchart),
    ],
)
def test_pdf_and_png_show_the_same_picture(printed, tmp_path, draw):
    drawing = draw()
    drawing.save(tmp_path / "out.png", dpi=254)
    (sheet,) = printed(drawing, paper="300x400")
    dark, x, y = sheet.ink(10)
    from_pdf = dark[y > 20][:, x > 10][::-1]
    with Image.open(tmp_path / "out.png") as image:
        from_png = 1 - np.asarray(image.convert("L")) / 255

    def trimmed(pixels):
        rows, columns = np.nonzero(pixels > 0.3)
        return np.pad(pixels[rows.min() : rows.max() + 1, columns.min() : columns.max() + 1], 8)

    first, second = trimmed(from_pdf), trimmed(from_png)
    assert first.shape == pytest.approx(second.shape, abs=2)
    height, width = np.minimum(first.shape, second.shape)
    for one, other in ((first, second), (second, first)):
        stray = (one > 0.6)[:height, :width] & ~widened(other > 0.15)[:height, :width]
        assert stray.sum() < 1e-3 * (one > 0.6).sum()


@pytest.mark.parametrize("dpi", [None, 72, 150.5])
def test_a_png_knows_its_size(tmp_path, dpi):
    drawing = astroplate.plate(52)
    drawing.save(tmp_path / "out.png", dpi=dpi)
    with Image.open(io.BytesIO((tmp_path / "out.png").read_bytes())) as image:
        assert image.info["dpi"] == pytest.approx((dpi or 300, dpi or 300), abs=0.02)
        size_mm = np.array([drawing.width_mm, drawing.height_mm])
        assert image.size == pytest.approx(size_mm * (dpi or 300) / 25.4, abs=1)
        assert image.convert("RGBA").getpixel((0, 0)) == (255, 255, 255, 255)


def test_what_would_take_too_much_is_refused(tmp_path):
    drawing = astroplate.mater(diameter=5000)
    with pytest.raises(InputError, match=r"megapixels.*Use --dpi \d+ or less"):
        drawing.save(tmp_path / "out.png")
    with pytest.raises(InputError, match="sheets, and the limit is 1,000"):
        drawing.save(tmp_path / "out.pdf", paper="130x130")
    assert list(tmp_path.iterdir()) == []


def test_a_table_as_pdf_and_png(printed, tmp_path):
    table = astroplate.table(52, alt_step=1)
    sheets = printed(table)
    assert len(sheets) > 1 and all("radius" in sheet.text for sheet in sheets)
    assert sum(len(re.findall("almucantars", sheet.text)) for sheet in sheets) == 89
    table.save(tmp_path / "out.png", dpi=50)
    with Image.open(tmp_path / "out.png") as image:
        assert image.height > 2 * image.width


def test_a_folder_gets_the_same_parts_as_their_own_commands(run, tmp_path):
    options = ["--lat", "-34", "--epoch", "1600", "--diameter", "120"]
    assert run("astrolabe", *options, "-o", "parts/").exit_code == 0
    files = {file.name: file.read_bytes() for file in (tmp_path / "parts").iterdir()}
    assert sorted(files) == [
        "alidade.svg",
        "back.svg",
        "mater.svg",
        "plate-34S.svg",
        "rete.svg",
        "rule.svg",
    ]
    for name, content in files.items():
        alone = run(re.match("[a-z]+", name)[0], *options, "-o", "-").stdout_bytes
        # Each says which command made it.
        assert alone == content.replace(
            b">astroplate astrolabe ", b">astroplate %s " % re.match("[a-z]+", name)[0].encode()
        )


def test_a_folder_is_left_alone_if_one_part_cannot_be_written(run, tmp_path):
    (tmp_path / "rule.svg").mkdir()
    (tmp_path / "mater.svg").write_text("precious")
    assert run("astrolabe", "--lat", "52", "-o", ".").exit_code == 2
    assert (tmp_path / "mater.svg").read_text() == "precious" and len(list(tmp_path.iterdir())) == 2


@pytest.mark.parametrize(("lat", "paper"), [(90, "a4"), (-88, "148x210")])
def test_a_kit_for_a_pole_or_small_paper(printed, lat, paper):
    sheets = printed(astroplate.astrolabe(lat, diameter=80, title='<b> (x) \\ "y"'), paper=paper)
    assert '<b> (x) \\ "y"' in sheets[0].text
    assert any("So near the pole" in sheet.text for sheet in sheets)


def test_a_kit_for_both_hemispheres_says_what_it_does():
    with pytest.warns(AstroplateWarning, match="projected from the south pole"):
        kit = astroplate.astrolabe([52, -20])
    assert "Projected from the south pole" in kit.parts["plate-20S"].title
