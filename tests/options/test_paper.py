"""Sizes of paper, as people write them."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from astroplate import InputError
from astroplate.options.paper import PaperSize

SPELLINGS = {
    (841, 1189): ["A0"],
    (594, 841): ["a1", "DIN A1", "ISO-A1", "841x594 portrait"],
    (420, 594): [" A2 ", "420x594", "420 × 594 mm", "42x59,4cm"],
    (594, 420): ["A2 landscape", "a2-landscape", "Landscape A2"],
    (148, 210): ["A5"],
    (500, 700): ["50x70cm", "50 X 70 CM", "50cm x 70cm", "50 by 70 cm", "0.5x0.7m", "500*700"],
    (457.2, 609.6): ["18x24in", '18"x24"', "18 x 24 inches", "18×24″", "18x24 in."],
    (215.9, 279.4): ["US Letter", "8.5x11in", "8 1/2 x 11 in", '8½" × 11"', ("8.5in", "11in")],
    (215.9, 355.6): ["legal", "US Legal", "us-legal", "8.5x14in"],
    (355.6, 215.9): ["Legal landscape"],
    (431.8, 279.4): ["ledger", (431.8, 279.4)],
}


@pytest.mark.parametrize("size_mm", SPELLINGS, ids=str)
def test_the_usual_spellings_of_a_paper(size_mm):
    assert {PaperSize().read("--paper", text)[:2] for text in SPELLINGS[size_mm]} == {size_mm}


@pytest.mark.parametrize(
    "text", ["a6", "50x70", "18x24", "50x70ft", "1,000x700", "landscape", "50x70x3cm", "6x6m"]
)
def test_a_doubtful_paper_is_refused_with_examples(text):
    with pytest.raises(InputError, match="50x70cm"):
        PaperSize().read("--paper", text)


@given(st.integers(1300, 19000), st.integers(1300, 19000), st.sampled_from(["cm", "in"]))
def test_a_recorded_paper_reads_back_the_same(width, height, unit):
    check = PaperSize()
    paper = check.read("--paper", f"{width / 100}x{height / 100}{unit}")
    assert check.read("--paper", *check.typed(paper)) == paper
