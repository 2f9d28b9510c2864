"""Keys, indexes and lists come in the order in which each language is read and searched."""

import re
import warnings
from functools import cache
from itertools import pairwise

import pytest
from drawn import svg_of
from readback import Svg, centre, ink, middle, points
from sweeps import sweep, swept

import astroplate
from astroplate.astronomy.names.other_languages import glossary_of
from astroplate.charts.atlas.order import IndexOrder
from astroplate.language import LANGUAGES
from astroplate.options.languages import load_words


@cache
def atlas(code):
    return astroplate.atlas(epoch=2000, field=120, mag=3, hide="milky-way,deep-sky", lang=code)


def index(code):
    return Svg(atlas(code)[8]).labels("index")


@pytest.mark.parametrize(("code", "way"), [("ar", -1), swept("fa", -1), swept("de", 1)])
def test_a_key_runs_as_its_language_does(code, way):
    svg = svg_of("starchart", centre="Orion", epoch=2000, lang=code)
    word, *numerals = (middle(label).real for label in svg.labels("magnitude-key")[:5])
    dots = [centre(dot).real for dot in svg.shapes("magnitude-key")[:4]]
    places = [word, *(x for pair in zip(dots, numerals, strict=True) for x in pair)]
    assert places == sorted(places)[::way]
    sample, first, second = (
        points(svg.shapes("legend")[0])[0],
        *map(middle, svg.labels("legend")[:2]),
    )
    assert way * sample.real < way * first.real < way * second.real


def test_an_arabic_index_begins_at_the_right():
    title, name, page, *_ = (ink(label).bounds for label in index("ar"))
    assert title[2] == pytest.approx(name[2], abs=0.3) and name[2] > 90 and page[2] < name[0]
    first, number = Svg(atlas("ar")[0]).labels("contents")[:2]
    assert middle(first).real > middle(number).real > 0


def test_an_arabic_finder_page_begins_at_the_right():
    svg = Svg(astroplate.finder("M 57", lang="ar")[0])
    assert all(ink(label).bounds[2] > 90 for label in svg.labels("caption")[:3])
    finder, close = (middle(svg.labels(f"{view}-caption")[0]) for view in ("finder", "close"))
    assert finder.real > close.real


@pytest.mark.parametrize(
    ("code", "names"),
    [
        ("de", "Achterdeck|Adler|Ähre|Altar|M 2|M 10"),
        ("fr", "Dragon|Écu|Éridan|Flèche"),
        ("es", "Anzuelo|Año|Ápice"),
        ("tr", "Cetvel|Çalgı|Dürbün|Irmak|İkizler|Kuzeytacı|Küçük Ayı"),
        ("ru", "Единорог|Ёж|Жираф|Индеец|Йота|Кит|Acamar"),
        ("fa", "آتشدان|اسد|برساوش|پرگار|تلمبه|کبوتر|گرگ|مار|وزن|هندی"),
        ("zh", "白羊|船底|唧筒|猎户|麒麟|参宿四|天琴|蝘蜓|御夫"),
        ("ja", "アンドロメダ座|いて座|環状星雲|北アメリカ星雲|すばる|ベガ|北極星|ミラ"),
    ],
)
def test_names_are_ordered_as_in_a_dictionary(code, names):
    order, names = IndexOrder(load_words(code)), names.split("|")
    assert all(order.key(one) < order.key(other) for one, other in pairwise(names))


@pytest.mark.parametrize(
    ("code", "names"), [("zh", ["白羊", "大熊", "猎户", "天琴"]), swept("tr", ["Cetvel", "Çalgı"])]
)
def test_the_printed_index_has_that_order(code, names):
    printed = [label.get("aria-label") for label in index(code)]
    assert sorted(names, key=printed.index) == names


def test_every_kanji_that_begins_a_name_has_its_reading():
    words = load_words("ja")
    readings = tuple(text for kind, text in words.names if kind == "reading")
    names = (said for (kind, _), said in words.names.items() if kind in ("star", "deep-sky"))
    assert [one for one in names if re.match("[一-龥]", one) and not one.startswith(readings)] == []


@pytest.mark.parametrize(
    ("code", "asked", "heading"),
    [
        ("ja", "昴", "M 45 · すばる"),
        swept("ja", "スバル", "M 45 · すばる"),
        swept("ja", "アルコル", "アルコル"),
        swept("ru", "Полярная звезда", "Полярная"),
        swept("de", "Andromedanebel", "M 31 · Andromedagalaxie"),
    ],
)
def test_finder_takes_the_usual_names(code, asked, heading):
    with warnings.catch_warnings(action="ignore"):
        assert astroplate.finder(asked, lang=code).title == heading


@pytest.mark.parametrize("code", [code for code in LANGUAGES if code != "en"])
def test_every_other_name_finds_its_own_object(code):
    words = load_words(code)
    others = {
        english: said for (kind, english), said in words.names.items() if kind == "other-names"
    }
    assert others
    for english, said in others.items():
        assert {one for name in said.split(";") for one in glossary_of(words).english(name)} == {
            english
        }


def test_labels_may_be_parted_by_the_languages_comma():
    svg = svg_of("starchart", centre="こと座", label="織姫、Sulafat", mag=1, lang="ja")
    assert {"ベガ", "スラファト"} <= {*svg.words("star-names")}


@pytest.mark.parametrize(
    ("code", "title"),
    sweep(
        [("ja", "緯度0°、元期"), ("zh", "纬度0°，历元"), ("ru", "0° ш., Эпоха")],
        usual=[("ja", "緯度0°、元期")],
    ),
)
def test_a_title_names_the_equator_and_has_the_languages_comma(code, title):
    assert title in Svg(astroplate.plate(0, epoch=2000, lang=code)).text


def test_russian_has_its_own_millimetres():
    assert "Диаметр 150 мм" in " ".join(svg_of("mater", lang="ru").words("caption"))
