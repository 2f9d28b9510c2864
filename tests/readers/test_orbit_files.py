"""Files of elements, as they are downloaded and pasted, and the names in them."""

import gzip
import random
import re

import elements
import pytest
from elements import made_up_asteroid, made_up_comet

from astroplate import AstroplateWarning, InputError
from astroplate.readers.orbits.designations import packed_number, unpacked
from astroplate.readers.orbits.lines import read_line
from astroplate.readers.orbits.search import HEAD_LINES, search

OTHERS = [
    made_up_asteroid("K24Y04R", "2024 YR4"),
    made_up_asteroid("A1955", "(101955) Bennu"),
    made_up_asteroid("02867", "  (2867) Steins"),
    made_up_asteroid("15760", " (15760) 1992 QB1"),
    made_up_comet("0067P", "67P/Churyumov-Gerasimenko"),
    made_up_comet("0073P      b", "73P-B/Schwassmann-Wachmann"),
    made_up_comet("0002I", "2I/Borisov"),
    made_up_comet("0009P", "9P/Tempel"),
]
NAMES = {
    "C/2020 F3 (NEOWISE)": "NEOWISE|comet neowise|C/2020 F3|2020f3|CK20F030|NEOWISE (C/2020 F3)",
    "1P/Halley": "1P|Halley|Halley's Comet|1P/Halley|0001P",
    "(1) Ceres": "Ceres|1|(1)|(1) Ceres|1 Ceres|00001",
    "C/1995 O1 (Hale-Bopp)": "Hale-Bopp|hale bopp|Hale–Bopp",
    "2024 YR4": "2024 YR4|2024yr4|K24Y04R",
    "(101955) Bennu": "101955|Bennu",
    "(2867) Steins": "Šteins",
    "(15760) 1992 QB1": "1992 QB1|15760",
    "67P/Churyumov-Gerasimenko": "67P|Churyumov|67P/Churyumov",
    "73P-B/Schwassmann-Wachmann": "73P-B|Schwassmann-Wachmann 3",
    "2I/Borisov": "2I|Borisov",
    "9P/Tempel": "Tempel 1|9P/Tempel 1",
}
HEADER = (
    "MINOR PLANET CENTER ORBIT DATABASE\n\nDes'n     H     G   Epoch     M\n" + "-" * 160 + "\n"
)
SPELLINGS = {
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "gzip with a header": lambda text: gzip.compress((HEADER + text).encode()),
    "utf-16": lambda text: text.encode("utf-16"),
    "closed up": lambda text: re.sub(" +", " ", text).encode(),
    "tabs": lambda text: re.sub("  +", "\t", text).encode(),
    "web page": lambda text: text.replace(" ", "\N{NO-BREAK SPACE}").encode(),
}


@pytest.mark.parametrize("filler", [0, HEAD_LINES + 2500])
def test_names_as_people_say_them(tmp_path, filler):
    lines = [made_up_asteroid("00999", "(999) Filler"), *["-"] * filler, *elements.ALL, *OTHERS]
    asked = {text: name for name, texts in NAMES.items() for text in texts.split("|")}
    found = search([elements.written(tmp_path, lines)], [*asked, "Cere", "3", "", "9" * 30])
    assert {text: [o.name for o in found.best(text)] for text in found.matches} == {
        text: [name] for text, name in asked.items()
    }


@pytest.mark.parametrize("spelling", SPELLINGS)
def test_a_file_reads_the_same_however_it_is_saved(tmp_path, spelling):
    plain = elements.written(tmp_path, elements.ALL + OTHERS)
    (other := tmp_path / "other").write_bytes(SPELLINGS[spelling](plain.read_text()))
    assert search([other], []).first == search([plain], []).first
    assert len(search([other], []).first) == len(elements.ALL + OTHERS)


@pytest.mark.parametrize(
    ("packed", "full"),
    [
        ("J95X00A", "1995 XA"),
        ("K07Tf8A", "2007 TA418"),
        ("PLS2040", "2040 P-L"),
        ("a0017", "(360017)"),
        ("~AZaz", "(3140113)"),
        ("J94P01b", "1994 P1-B"),
    ],
)
def test_packed_designations(packed, full):
    assert unpacked(packed) == full


def test_numbers_are_packed_and_unpacked_alike():
    for number in random.Random(1).sample(range(1, 2_000_000), 300):
        assert unpacked(packed_number(number)) == f"({number})"


@pytest.mark.parametrize("line", elements.ALL)
def test_a_line_that_is_cut_short_never_gives_another_orbit(line):
    whole = read_line(line).orbit
    for length in range(len(line)):
        try:
            entry = read_line(line[:length])
        except ValueError:
            continue
        assert entry is None or entry.orbit[3:9] == whole[3:9]


def test_damaged_lines_are_told_of(tmp_path):
    damaged = elements.CERES.replace("2.7676569", "3.7676569")
    path = elements.written(tmp_path, [elements.HALLEY, damaged])
    with pytest.raises(InputError, match="line 2 is not an orbit: its daily motion"):
        search([path], ["Ceres"])
    with pytest.warns(AstroplateWarning, match="line 2 .* skipped"):
        assert search([path], ["Halley"]).best("Halley")
    with pytest.raises(InputError, match="holds no orbits"):
        search([elements.written(tmp_path, ["name,ra,dec", "Vega,279.2,38.8"])], ["Vega"])


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("quote", ["", '"'])
def test_a_heading_with_e_second_is_no_damaged_line(tmp_path, quote):
    heading = ",".join(quote + key + quote for key in "full_name e a q i om w ma epoch".split())
    row = '"4 Vesta (A807 FA)",0.0894,2.361,2.150,7.14,103.71,151.66,169.35,2460200.5'
    (tmp_path / "j.csv").write_text(f"{heading}\n{row}\n")
    assert search([str(tmp_path / "j.csv")], ["Vesta"]).best("Vesta")
