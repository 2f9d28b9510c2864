"""A chart keeps to its language's script, and its sentences agree with their figures."""

import re
import warnings

import pytest
from drawn import drawing, svg_of
from readback import Svg
from sweeps import sweep

import astroplate
from astroplate import AstroplateWarning
from astroplate.astronomy.stars.table import bundled_stars
from astroplate.language import LANGUAGES
from astroplate.options.languages import load_words

OTHER_SCRIPTS = ["ru", "ar", "fa", "zh", "ja"]
CHARTS = {
    "north": ("starchart", {}),
    "small south": ("starchart", {"lat": -40, "diameter": 90}),
    "sky": ("sky", {"lat": -30, "lon": 0, "time": "2027-01-15 22:00Z"}),
    "region": ("starchart", {"centre": "Orion", "show": "asterisms"}),
    "cluster": ("starchart", {"centre": "M 45"}),
    "galaxy": ("starchart", {"centre": "13h34.8m -45d33m J2000", "field": 4}),
    "rete": ("rete", {}),
    "pierced": ("rete", {"style": "pierced"}),
}


def latin_words(svg):
    """But for those that every language writes so."""
    words = re.findall("[A-Za-z]{2,}", " ".join(svg.words()))
    return set(words) - {"UTC", "NGC", "IC", "ESO", "Cr", "Mel"}


@pytest.mark.parametrize(
    ("code", "chart"),
    sweep(
        [(code, chart) for code in OTHER_SCRIPTS for chart in CHARTS],
        usual=[("ru", "small south"), ("ar", "cluster"), ("ja", "north")],
    ),
)
def test_no_latin_name_or_abbreviation(code, chart):
    command, options = CHARTS[chart]
    svg = svg_of(command, lang=code, **options)
    assert latin_words(svg) == set() and (svg.words("star-names") or chart == "galaxy")


@pytest.mark.parametrize("code", OTHER_SCRIPTS)
def test_the_stars_that_the_eye_sees_have_their_names(code):
    names = bundled_stars(4.5 if code == "zh" else 6).names
    assert [one for one in names if one and ("star", one) not in load_words(code).names] == []


def test_a_name_that_the_language_lacks_is_printed_only_on_request():
    near = {"centre": "5h37m -73d42m J2000", "field": 3}
    assert "Bubup" in svg_of("starchart", lang="de", **near).words("star-names")
    assert "Bubup" not in svg_of("starchart", lang="ru", **near).words("star-names")
    assert "Bubup" in svg_of("starchart", lang="ru", label="Bubup", **near).words("star-names")


@pytest.mark.parametrize(
    ("code", "key", "time", "said"),
    [
        ("es", "finder.highest", "1:41", "a la 1:41"),
        ("es", "finder.highest", "11:41", "a las 11:41"),
        ("es", "finder.highest", "0:41", "a las 0:41"),
        ("es", "guide.star-east", "1:05", "Es la 1:05"),
        ("es", "guide.by-the-clock", "1:05", "es la 1:05"),
        ("es", "guide.town-clock", "1:05", "A la 1:05 de hora solar, el reloj marca entonces la 1"),
        ("it", "finder.highest", "1:41", "buio all’1:41"),
        ("it", "finder.highest", "21:41", "buio alle 21:41"),
        ("it", "finder.dark", "1:41", "dall’1:41 all’1:41"),
        ("it", "guide.star-west", "1:41", "È l’1:41"),
        ("it", "sidereal-time", "1:41", "siderale 1:41"),
        ("pt", "guide.sunrise", "1:41", "à 1:41 e põe-se por volta da 1:41"),
        ("pt", "guide.sunrise", "0:41", "à 0:41"),
        ("pt", "guide.sunrise", "10:41", "às 10:41"),
    ],
)
def test_one_o_clock_is_singular(code, key, time, said):
    assert said in with_every_gap(load_words(code), key, time)


def with_every_gap(words, key, text):
    return words.say(key, **dict.fromkeys(re.findall(r"\{(\w+)\}", words.phrases[key]), text))


@pytest.mark.parametrize("code", ["es", "it", "pt"])
def test_no_phrase_has_a_plural_before_one_o_clock(code):
    words = load_words(code)
    plural = re.compile(r"\b(las|son la|le|alle|dalle|delle|sono l’|às|das|as) ?0?1:41", re.I)
    for key, phrase in words.phrases.items():
        if re.search(r"\{(\w*time|first|last|solar|clock)\}", phrase):
            # The web page writes two digits.
            said = with_every_gap(words, key, "01:41" if key.startswith("page.") else "1:41")
            assert not plural.search(said), key


def test_the_web_page_agrees_too(browser, tmp_path):
    drawing("astrolabe", 33, epoch=2026, lang="es").save(tmp_path / "a.html")
    html = (tmp_path / "a.html").read_text("utf-8")
    probe = 'document.title = say("read-time", { solar: clock(25), clock: clock(40) });'
    start, end, rest = html.rpartition("</script>")
    (tmp_path / "a.html").write_text(start + probe + end + rest, "utf-8")
    page = browser.new_page()
    page.goto((tmp_path / "a.html").as_uri())
    assert "Es la 01:40 en hora solar, o las 02:40" in page.title()
    page.close()


def test_a_rough_direction_is_not_called_exact():
    with warnings.catch_warnings(action="ignore", category=AstroplateWarning):
        page = astroplate.finder("M 13", place="Beijing", time="2027-10-10", lang="zh")[0]
    assert "位于西方" in "".join(Svg(page).words())
    for code in LANGUAGES:
        assert not re.search("正|真", "".join(load_words(code).series("direction")))
