"""A booklet speaks of the instrument that comes with it, in words that a newcomer can follow."""

import math
import re
from datetime import datetime
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

import erfa
import pytest
import shapely
from drawn import drawing
from pypdfium2 import PdfDocument
from readback import Svg, ink
from sweeps import sweep, swept

import astroplate
from astroplate.drawing.pages.pagination import drawing_area
from astroplate.language.script import lettering_in
from astroplate.options.paper import DEFAULT_PAPER
from astroplate.results import Drawing


def texts_of(path):
    pages = PdfDocument(path.read_bytes())
    return [" ".join(page.get_textpage().get_text_range().split()) for page in pages]


@cache
def pages(command, lat, **options):
    with TemporaryDirectory() as folder:
        drawing(command, lat, epoch=2026, **options).save(Path(folder, "a.pdf"))
        return texts_of(Path(folder, "a.pdf"))


@pytest.mark.parametrize(
    ("lat", "options"),
    [
        ((52, 41.9), {}),
        swept(-34, {"style": "pierced", "tradition": "latin"}),
        swept(89, {}),
    ],
)
def test_the_steps_give_the_page_of_each_part(lat, options):
    texts = pages("astrolabe", lat, **options)
    cited = re.findall(r"(\w+): pages? (\d+)(?: to (\d+))?", " ".join(texts))
    assert {part for part, _, _ in cited} == {"Mater", "Back", "Plate", "Rete", "Rule", "Alidade"}
    plates = len(lat) if isinstance(lat, tuple) else 1
    for part, first, last in cited:
        own = texts[int(first) - 1 : int(last or first)]
        assert len(own) == (plates if part == "Plate" else 1)
        assert int(first) > len(texts) - 4 - plates
        assert all(("Latitude" if part == "Plate" else part) in text for text in own)


def test_a_tiled_part_is_cited_with_all_of_its_sheets(tmp_path):
    with pytest.warns(astroplate.AstroplateWarning, match="tiled"):
        astroplate.astrolabe(52, diameter=250).save(tmp_path / "a.pdf")
    texts = texts_of(tmp_path / "a.pdf")
    first, last = map(int, re.search(r"Mater: pages (\d+) to (\d+)", " ".join(texts)).groups())
    assert "Row 1 of 2, column 1 of 2" in texts[first - 1] and "Row" not in texts[first - 2]
    assert "Row 2 of 2, column 2 of 2" in texts[last - 1] and last == first + 3


@pytest.mark.parametrize("lat", sweep([52, -34, 0, 70], usual=[52]))
def test_the_booklet_opens_with_the_parts_and_a_true_reading(lat):
    text = pages("astrolabe", lat)[1]
    assert text.startswith("How an astrolabe works") and "stereographic" in text
    assert "Never look at the Sun" in text
    assert all(part in text for part in "Throne Mater Plate Rete Rule Back Alidade".split())
    date, alt_deg, hour, minute = re.search(
        r"morning of (\d+ \w+), .* is ([\d.]+)° high.* solar time: (\d+):(\d+)", text
    ).groups()
    jd = erfa.dtf2d("TT", *datetime.strptime(f"{date} 2026 9", "%d %B %Y %H").timetuple()[:6])
    dec = erfa.c2s(erfa.pmat06(*jd) @ -erfa.epv00(*jd)[0][0])[1]
    hour_angle = math.radians(15 * (int(hour) + int(minute) / 60 - 12))
    true_alt = erfa.hd2ae(hour_angle, dec, math.radians(lat))[1]
    # Half a minute of time is an eighth of a degree.
    assert math.degrees(true_alt) == pytest.approx(float(alt_deg), abs=0.14)


def test_without_a_calendar_the_booklet_has_a_table_with_whole_names():
    text = " ".join(pages("astrolabe", 33, tradition="arabic"))
    assert "The table above is the mean" in text and "The calendar is" not in text
    assert "Cancer 19" in text and "Cnc" not in text


@pytest.mark.parametrize("tradition", sweep(["arabic", "latin", "maghribi"], usual=["arabic"]))
def test_the_key_is_on_one_page_and_explains_the_shadows_and_sides(tradition):
    texts = pages("astrolabe", 33, tradition=tradition)
    (key,) = (text for text in texts if "A key to the lettering" in text)
    assert all(words in key for words in ("Stars", "Level shadow", "Upright shadow"))
    assert " ".join(texts).count("E (east) is lettered") == 2
    assert ("give the twilights" in " ".join(texts)) == (tradition != "maghribi")


@pytest.mark.parametrize(
    ("code", "tradition"),
    [swept("de", "latin"), swept("ru", "arabic"), swept("fa", "maghribi")],
)
def test_the_keys_words_stay_apart(code, tradition):
    kit = drawing("astrolabe", 33, tradition=tradition, epoch=2026, lang=code)
    with lettering_in(code):
        key = kit.usage(drawing_area(DEFAULT_PAPER))[-1]
        svg = Svg(Drawing.of(key, kit.recipe._replace(remake=None)))
    inks = [ink(label) for label in svg.labels()]
    assert len(inks) > 80 and all(map(svg.frame.contains, inks))
    assert shapely.STRtree(inks).query(inks, "intersects").shape[1] == len(inks)


@pytest.mark.parametrize(
    ("lat", "pole", "equator"), [(10, "north", "south"), swept(-10, "south", "north")]
)
def test_a_two_sided_planisphere_is_first_held_towards_side_as_sky(lat, pole, equator):
    text = " ".join(pages("planisphere", lat, mag=2, hide="milky-way,figures,constellation-names"))
    assert f"side A, which has the sky overhead and to the {pole}. Face {pole}," in text
    assert f"Face {equator}" not in text


@pytest.mark.sweep
def test_the_guide_of_a_small_print_does_not_promise_a_tick_for_every_day(tmp_path):
    with pytest.warns(astroplate.AstroplateWarning) as notes:
        astroplate.astrolabe(52, diameter=80).save(tmp_path / "a.stl")
    assert any("calendar" in str(note.message) for note in notes)
    assert "no room for a tick for every day" in " ".join(texts_of(tmp_path / "a-guide.pdf"))
    assert "no room for a tick" not in " ".join(pages("astrolabe", 33, tradition="latin"))


def test_an_old_booklet_says_that_its_dates_are_julian_and_how_to_find_the_prayers(tmp_path):
    drawing("astrolabe", 31, tradition="maghribi", epoch=1217).save(tmp_path / "a.pdf")
    text = " ".join(texts_of(tmp_path / "a.pdf"))
    assert "in the Julian calendar of 1217" in text and "Times of prayer" in text
    modern = " ".join(pages("astrolabe", 33, tradition="arabic"))
    assert "Julian" not in modern and "Times of prayer" not in modern
