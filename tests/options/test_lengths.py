"""Lengths with units. An inch is 25.4 mm by definition."""

import pytest

import astroplate
from astroplate import InputError
from astroplate.commands import COMMANDS
from astroplate.options.quantities import Length

OPTIONS = {o for c in COMMANDS.values() for o in (c.drawing | c.writing).values()}
SPELLINGS = {
    150: ["150", "150mm", "15cm", "15 CM", "0.15m", ".15 m", "15 centimeters", "15,0cm", "1.5e2"],
    152.4: ["6in", "6 in.", '6"', "6″", "6”", "6''", "6 Inches", "0.5ft", "432pt"],
    139.7: ["5.5in", "5 1/2 in", "5-1/2in", "5½in", '5 ½"'],
    3.175: ["1/8in", '⅛"', "0.125 inch"],
}


@pytest.mark.parametrize("length_mm", SPELLINGS)
def test_the_usual_spellings_of_a_length(length_mm):
    assert {Length(0, 200).read("--pin", text) for text in SPELLINGS[length_mm]} == {length_mm}


@pytest.mark.parametrize(
    "text", ["1/8", "1/0in", "1,000cm", "6 furlongs", "cm", "-2cm", "1ft 6in", "6'", "9in", "5 5cm"]
)
def test_a_doubtful_length_is_refused(text):
    with pytest.raises(InputError, match="with a unit such as cm or in"):
        Length(0, 200).read("--pin", text)


def test_every_length_takes_units():
    lengths = [option for option in OPTIONS if isinstance(option.check, Length)]
    assert len({option.flag for option in lengths}) >= 8
    for option in lengths:
        most_mm = option.check.high
        assert option.checked(f"{most_mm / 10}cm") == most_mm
        assert option.checked(f"{most_mm / 25.4:.12f}in") == most_mm


@pytest.mark.parametrize("flag", ["--paper", "--sheet", "--bed", "--frame"])
def test_every_pair_takes_units_and_records_them_whole(flag):
    for option in (option for option in OPTIONS if option.flag == flag):
        for given in ("12.125x10in", "12 1/8in by 25.4cm", ("12.125in", "254mm"), (307.975, 254)):
            assert option.check.typed(option.checked(given)) == ["307.975x254"]


def test_a_unit_changes_nothing_in_the_file():
    in_inches = astroplate.rule(diameter="6in", pin="1/8in").to_svg()
    assert in_inches == astroplate.rule(diameter=152.4, pin=3.175).to_svg()
