"""Every language is whole, fits its drawings, and is set as its readers expect."""

import re
import warnings
from pathlib import Path
from string import Formatter

import polib
import pypdfium2
import pytest
import shapely
from drawn import drawing, svg_of
from readback import Svg, collisions, ink
from sweeps import sweep, swept

import astroplate
from astroplate import AstroplateWarning, InputError
from astroplate.drawing.lettering.text import TextStyle, wrapped
from astroplate.drawing.pages.pagination import drawing_area
from astroplate.language import LANGUAGES
from astroplate.language.script import lettering_in
from astroplate.options.languages import load_words
from astroplate.options.paper import DEFAULT_PAPER
from astroplate.results import Drawing

FOLDER = Path(astroplate.__file__).with_name("language")
OTHERS = [code for code in LANGUAGES if code != "en"]
ENGLISH = load_words().phrases
NAMES = ("constellation", "star", "asterism", "deep-sky", "other-names", "reading", "agreement")
DRAWINGS = {
    "starchart": {"centre": "Orion", "epoch": 2000},
    "sky": {"lat": 52, "lon": 0, "time": "2027-01-15 22:00Z"},
    "diagram": {"lat": 52},
    "saphea": {},
    "horizons": {},
}


def gaps(text):
    return {name for _, name, _, _ in Formatter().parse(text) if name is not None}


@pytest.mark.parametrize("code", OTHERS)
def test_a_file_has_every_phrase_with_its_gaps_and_every_constellation(code):
    entries = polib.pofile(str(FOLDER / f"{code}.po")).translated_entries()
    phrases = {one.msgctxt: one for one in entries if one.msgctxt not in NAMES}
    assert {key: one.msgid for key, one in phrases.items()} == ENGLISH
    assert [key for key, one in phrases.items() if gaps(one.msgstr) != gaps(one.msgid)] == []
    sentences = [one for one in phrases.values() if len(one.msgid) > 45]
    assert [one.msgctxt for one in sentences if one.msgstr == one.msgid] == []
    assert sum(one.msgctxt == "constellation" for one in entries) == 90


def test_sentences_are_whole():
    assert [key for key, text in ENGLISH.items() if text != text.strip() or not text] == [
        "list-separator"
    ]
    # A gap at either end of a paragraph holds a figure or another whole sentence.
    prose = re.compile(r"(guide|planisphere)\.(?!picture)|topic\.[a-z-]+\.\d")
    sentences = {key: text for key, text in ENGLISH.items() if prose.match(key)}
    assert len(sentences) > 100
    assert [
        key for key, text in sentences.items() if not re.fullmatch(r"[^a-z].*[.)}]", text)
    ] == []


@pytest.mark.parametrize(
    ("code", "command"),
    sweep(
        [(code, command) for code in OTHERS for command in DRAWINGS],
        usual=[("ar", "starchart"), ("ja", "diagram"), ("ru", "sky")],
    ),
)
def test_nothing_touches_the_lettering(code, command):
    svg = svg_of(command, lang=code, **DRAWINGS[command])
    assert collisions(svg) == []
    if command == "starchart":
        assert svg.layers.keys() == svg_of(command, **DRAWINGS[command]).layers.keys()


@pytest.mark.parametrize(
    ("code", "command"),
    sweep(
        [(code, kit) for code in OTHERS for kit in ("astrolabe", "planisphere")],
        usual=[("de", "astrolabe")],
    ),
)
def test_a_kit_keeps_its_months_and_signs_and_its_pages_hold_their_text(code, command):
    kit = drawing(command, 35, lon=10, tz="Europe/Berlin", epoch=2026, lang=code)
    for name, part in kit.parts.items():
        svg = Svg(part)
        assert collisions(svg) == [], name
        for layer in {"calendar", "zodiac", "signs"} & svg.layers.keys():
            assert len([word for word in svg.words(layer) if not word.isdigit()]) == 12, (
                name,
                layer,
            )
    area = drawing_area(DEFAULT_PAPER)
    with lettering_in(code):
        blocks = [block for section in kit.sections(area) for block in section]
    for block in blocks:
        svg = Svg(Drawing.of(block, kit.recipe._replace(remake=None)))
        inks = [ink(label) for label in svg.labels()]
        assert block.bounds.width <= area.width and block.bounds.height <= area.height, block.name
        assert all(map(svg.frame.contains, inks)), block.name
        if any(layer.endswith("text") for layer in svg.layers):
            assert shapely.STRtree(inks).query(inks, "intersects").shape[1] == len(inks), block.name


@pytest.mark.parametrize("code", sweep(OTHERS, usual=["fa"]))
def test_a_finder_page_fits(code):
    with warnings.catch_warnings(action="ignore", category=AstroplateWarning):
        page = astroplate.finder("M 31", place="Oslo", time="2027-09-24", lang=code)[0]
    assert collisions(Svg(page)) == []


@pytest.mark.parametrize(
    ("code", "asked", "heading", "star", "details"),
    [
        ("de", "großer hund", "Großer Hund", "Sirius", "Epoche 2000,5"),
        swept("ru", "Большой Пёс", "Большой Пёс", "Сириус", "2000,5"),
        swept("zh", "大犬座", "大犬", "天狼星", "2000.5"),
        swept("ja", "シリウス", "シリウス", "シリウス", "2000.5"),
    ],
)
def test_names_are_taken_and_printed_in_the_language_and_ids_stay(
    code, asked, heading, star, details
):
    svg = svg_of("starchart", centre=asked, epoch=2000.5, lang=code)
    assert svg.words("caption")[0].startswith(heading) and details in " ".join(svg.words("caption"))
    assert star in svg.words("star-names") and "HIP 32349" in svg.stars()


def test_a_users_names_stay_as_they_are(saved):
    table = saved("name,ra,dec,mag\nVega,279.23,38.78,0\n")
    assert Svg(astroplate.starchart(catalog=table, label="Vega", lang="de")).words(
        "star-names"
    ) == ["Vega"]


def test_the_machines_locale_changes_nothing(run, monkeypatch):
    english = run("plate", "--lat", "52.5", "-o", "-").stdout
    for name in ("LANG", "LC_ALL", "LANGUAGE"):
        monkeypatch.setenv(name, "de_DE.UTF-8")
    assert run("plate", "--lat", "52.5", "-o", "-").stdout == english
    assert "Latitude 52.5° N" in english


def test_a_paragraph_of_arabic_stands_against_the_right_side():
    svg = svg_of("diagram", lat=52, lang="ar")
    lines = [ink(label).bounds for label in svg.labels("caption")[2:]]
    assert len({round(right) for _, _, right, _ in lines}) <= 3 < len(lines)


@pytest.mark.parametrize("code", ["zh", "ja"])
def test_ideographs_break_between_characters_but_not_before_a_stop(code):
    text, style = load_words(code).say("topic.altitude.1"), TextStyle("caption", 2.3)
    for width_mm in range(20, 90, 3):
        lines = wrapped(text, style, width_mm).split("\n")
        assert max(map(style.advance_mm, lines)) <= width_mm
        assert not any(line[0] in "。、，）」" or line[-1] in "（「" for line in lines)
        assert "".join(lines).replace(" ", "") == text.replace(" ", "")


def test_without_the_extra_the_message_gives_the_command(monkeypatch):
    monkeypatch.setattr("astroplate.options.translations.find_spec", lambda name: None)
    with pytest.raises(InputError, match=r"pip install 'astroplate\[cjk\]'"):
        astroplate.plate(52, lang="ja")


def test_a_users_own_file_falls_back_to_english_with_a_note(tmp_path):
    file = tmp_path / "eo.po"
    file.write_text(
        'msgctxt "equator"\nmsgid "Equator"\nmsgstr "Ekvatoro <&>"\n\n'
        'msgctxt "epoch"\nmsgid "Epoch {year}"\nmsgstr "Epoko {year.__class__}"\n',
        "utf-16",
    )
    with pytest.warns(AstroplateWarning) as notes:
        plate = astroplate.plate(52, epoch=2000, lang=file)
    assert "Ekvatoro <&>" in Svg(plate).words("line-names") and "Epoch 2000" in plate.title
    assert "gaps} differ from the English in epoch" in str(notes[0].message)
    assert f"lacks {len(ENGLISH) - 2} phrases" in str(notes[1].message)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "translates none"),
        ('{"a": "b"}', "not gettext's PO"),
        ("msgid", "PO format"),
        ('msgctxt "rule"\nmsgid "Rule"\nmsgstr "Regla\n', "line 3.*two quotes"),
    ],
)
def test_a_file_that_is_no_translation(tmp_path, content, message):
    (tmp_path / "a.po").write_text(content)
    with pytest.raises(InputError, match=message):
        astroplate.plate(52, lang=tmp_path / "a.po")


def test_codes_as_people_write_them(run, tmp_path):
    assert "Did you mean es?" in run("plate", "--lat", "52", "--lang", "spanich").output
    run("rule", "--lang", "pt-BR", "-o", "a.pdf")
    assert "--lang pt" in pypdfium2.PdfDocument(tmp_path / "a.pdf").get_metadata_value("Subject")


def test_a_flag_keeps_its_hyphens_in_front_among_arabic_words():
    assert "\u2066--kerf\u2069" in load_words("ar").say("topic.cut-test.2", kerf="0")


def test_the_extra_serves_a_title_in_any_language():
    assert "星盤" in Svg(astroplate.plate(35, title="星盤")).words()
