"""Scripts other than Latin."""

import pytest

import astroplate
from astroplate.drawing.lettering.fonts import shape


def test_a_script_that_the_fonts_lack_is_reported_once():
    with pytest.warns(astroplate.AstroplateWarning, match="lack ሀ ለ") as caught:
        astroplate.plate(35, title="ሀለ ሀለ")
    assert len(caught) == 1


def test_right_to_left_words_run_from_the_right_and_their_numbers_do_not():
    def glyphs(text):
        return [item.glyph for item in shape(text, False, 0, False).glyphs]

    assert glyphs("عرض 33.5 بغداد") == glyphs("بغداد") + glyphs("33.5") + glyphs("عرض")
    assert glyphs("Lat عرض بغداد x") == glyphs("Lat") + glyphs("بغداد") + glyphs("عرض") + glyphs(
        "x"
    )
