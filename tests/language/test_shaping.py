"""Arabic and Persian as we set them, against Chromium's rendering of the same words."""

import base64
import io
import unicodedata

import numpy as np
import pytest
from PIL import Image, ImageFilter

from astroplate.drawing.lettering.fonts import FAMILIES, font_file, visual_order
from astroplate.drawing.lettering.text import Label, TextStyle
from astroplate.drawing.model import Drawing, Frame
from astroplate.options.languages import load_words
from astroplate.results import Drawing as Result

STYLE = TextStyle("name", 6.0)
PX_PER_MM = 96 / 25.4


def texts():
    arabic, persian = load_words("ar"), load_words("fa")
    return [
        "السماك الرامح",
        "لعرض لا يه",
        "ستاره‌های درخشان",
        "النجم Vega (رقم 3) على ارتفاع 40.5 درجة.",
        arabic.say("centred-on", place="5h 35m, −5° 23′"),
        arabic.say("page-number", number=3, count=12),
        persian.full_date(2027, 3, 21),
        persian.latitude(-33.9),
    ]


# As GNU FriBidi 1.0.8 orders them, before it mirrors brackets.
FRIBIDI = {
    "Year ١٢ ٣٤ end": "Year ٣٤ ١٢ end",
    "abc \u202edef\u202c ghi": "abc fed ghi",
    "Room \u202bبت 12, ab\u202c!": "Room ab ,12 تب!",
    "ب \u202aab, 12 ت\u202c ث": "ث ab, 12 ت ب",
    "ب \u2067(ab) ت\u2069 12%": "%12 ت )ab( ب",
    "ب 1\u2066ab\u2069": "ab1 ب",
}


@pytest.mark.parametrize("text", FRIBIDI, ids=ascii)
def test_characters_stand_in_the_order_that_fribidi_gives(text):
    seen = (c for c in visual_order(text) if unicodedata.category(c) != "Cf")
    assert "".join(seen) == FRIBIDI[text]


def test_a_control_of_direction_leaves_no_ink_and_takes_no_room():
    forced, plain = STYLE.shaped("x \u202eob\u202c y"), STYLE.shaped("x bo y")
    assert [one.glyph for one in forced.glyphs] == [one.glyph for one in plain.glyphs]
    assert forced.advance == pytest.approx(plain.advance, abs=0.02)


def inked(png):
    image = Image.open(io.BytesIO(png)).convert("L").point(lambda grey: 255 * (grey < 128))
    return image.crop(image.getbbox())


@pytest.mark.parametrize("row", range(8))
def test_we_draw_what_a_browser_draws(browser, row):
    text = texts()[row]
    faces = "".join(
        f"@font-face {{font-family: F{n}; src: url(data:font/ttf;base64,"
        f"{base64.b64encode(font_file(n, italic=False).read_bytes()).decode()})}}"
        for n in (0, len(FAMILIES) - 1)
    )
    ours = Result(
        **vars(Drawing({"text": [Label(text, STYLE)]}, Frame(-120, -15, 120, 15)))
    ).to_svg()
    context = browser.new_context(device_scale_factor=2)
    page = context.new_page()
    page.set_content(
        f"<style>{faces} p "
        f"{{font: {STYLE.em_mm * PX_PER_MM}px F0, F{len(FAMILIES) - 1}; padding: 1em; "
        "white-space: pre; text-rendering: "
        f"geometricPrecision}}</style><p dir=auto></p>{ours.partition('?>')[2]}"
    )
    page.evaluate("text => { document.querySelector('p').textContent = text }", text)
    page.evaluate("document.body.offsetWidth && document.fonts.ready")
    theirs, mine = (inked(page.locator(one).screenshot()) for one in ("p", "svg"))
    context.close()
    assert mine.size == pytest.approx(theirs.size, abs=3)
    mine = mine.resize(theirs.size)
    for one, other in ((mine, theirs), (theirs, mine)):
        stray = (np.array(one) > 127) & (np.array(other.filter(ImageFilter.MaxFilter(7))) < 64)
        assert stray.sum() < 0.005 * (np.array(one) > 127).sum()
