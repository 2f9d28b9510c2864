"""One resolver: every name is taken wherever its kind of object is, and never for another."""

import re
import subprocess
import sys
import warnings
from functools import cache

import elements
import pytest
from sweeps import sweep

import astroplate
from astroplate.astronomy.bundle import load_json
from astroplate.astronomy.deep_sky import ngc
from astroplate.astronomy.names.english import english_names
from astroplate.astronomy.names.lookup import each_name, find, identify, look_up, suggestion
from astroplate.astronomy.names.meanings import EVERY_KIND, OBJECTS, Use, meanings, planet_named
from astroplate.astronomy.names.other_languages import glossary_of, whole_glossary
from astroplate.astronomy.names.unquoted import grouped
from astroplate.astronomy.stars.constellations import bundled_figures
from astroplate.charts.starchart.centre import is_coordinates
from astroplate.commands import COMMANDS
from astroplate.errors import AstroplateWarning, InputError, held_notes
from astroplate.instruments.traditions import TRADITIONS
from astroplate.instruments.traditions.lettering import engraved_words
from astroplate.instruments.traditions.tradition import load_tradition
from astroplate.language import LANGUAGES
from astroplate.options.languages import load_words

SOURCES = [*LANGUAGES, *TRADITIONS[1:]][1:]
# Where the sky or a language gives one name to two objects.
SHARED = {"Spindle Galaxy", "Antennae Galaxies", "Eyes", "Butterfly Galaxies", "Siamese Twins"}
QUICK = {"mag": 1, "hide": "milky-way"}


@cache
def words_of(source):
    if source in LANGUAGES:
        return load_words(source)
    return engraved_words(load_tradition(source), load_words())


def printed(source):
    """Each name with its kind and what its English one means."""
    for (kind, english), said in words_of(source).names.items():
        if kind in EVERY_KIND:
            yield said, kind, meanings(english, Use((kind,)))[0].id


def found_or_offered(said, kind, wanted, languages):
    """It is that object, or else the user is told that it might be."""
    use = Use((kind, *(one for one in EVERY_KIND[:-1] if one != kind)), languages)
    try:
        found = find("--label", said, 2000, use=use).id
        return wanted in (found, ngc.CLUSTER_OF_ASTERISM.get(found))
    except InputError as error:
        offered = re.search(r"more than one object.\nDid you mean (.*)\?", str(error))
        return wanted in {identify(name).id for name in re.split(", | or ", offered[1])}


@pytest.mark.parametrize("source", SOURCES)
def test_every_printed_name_is_found(source):
    english = {known.written for known in english_names()} | {"χ Persei"}
    with held_notes():
        for said, kind, wanted in printed(source):
            assert found_or_offered(said, kind, wanted, [words_of(source)]), said
            assert said in english or found_or_offered(said, kind, wanted, []), said
            assert each_name([said], None) == [said] and not is_coordinates(said)
    for key, said in words_of(source).group("body").items():
        assert planet_named(said, load_words()) == key.title()


def test_every_english_name_and_designation_is_found():
    for known in english_names():
        said = "the Peacock" if known == ("constellation", "Pav", "Peacock") else known.written
        assert meanings(said, Use((known.kind,)))[0].id == known.id, known
    for object_id, names in ngc.all_names():
        for name in set(names) - SHARED:
            assert identify(name).id == object_id, name
    for text, star_id in load_json("star_index")["designations"].items():
        assert identify(text).id == star_id, text


def test_the_quick_reading_of_the_translations_misses_nothing():
    whole = {one for names in whole_glossary().by_key.values() for one in names}
    own = (glossary_of(words_of(source)).by_key.values() for source in SOURCES)
    english = {one for names in glossary_of(load_words()).by_key.values() for one in names}
    assert whole | english == {one for table in own for names in table for one in names}


@pytest.mark.parametrize("source", sweep(SOURCES, usual=["latin", "ja"]))
def test_a_typed_list_and_unquoted_words_take_every_name(source, saved):
    names = {said: identify(said) for said, kind, _ in printed(source) if kind in OBJECTS}
    names = {said: known.id for said, known in names.items() if known}
    assert len(names) > 20
    with held_notes():
        rows = astroplate.catalog(saved("\n".join(names))).rows
        assert [said for said in names if grouped(said.split(), load_words()) != [said]] == []
    assert {row["id"] for row in rows} == set(names.values())


SPELLINGS = {
    "HIP 32349": "Alhabor|al-Yamaniya|Sirio|Сириус|天狼星|シリウス",
    "HIP 71683": "alfa Centauri",
    "C 9": "Sh2-155|Sh 2-155|Sh2 155|SH2_155|sh2155|Sharpless 155|Sharpless 2-155|Sh 155",
    "Cr 399": "Cr 399|Cr399|Collinder 399",
    "Mel 111": "Mel 111|Melotte 111",
    "M 45": "Plejaden|Плеяды|昴|スバル",
}


@pytest.mark.parametrize("wanted", SPELLINGS)
def test_other_spellings(wanted):
    assert {look_up(name).ids[0] for name in SPELLINGS[wanted].split("|")} == {wanted}


@pytest.mark.parametrize(
    ("name", "wanted"),
    sweep(
        [
            ("Alhabor", "HIP 32349"),
            ("Sh2-155", "C 9"),
            ("Ringnebel", "M 57"),
            ("Вега", "HIP 91262"),
        ],
        usual=[("Alhabor", "HIP 32349")],
    ),
)
def test_each_command_takes_it(name, wanted):
    assert [row["id"] for row in astroplate.catalog(search=name).rows] == [wanted]
    with held_notes():
        drawings = [
            astroplate.starchart(centre=name, **QUICK),
            astroplate.starchart(label=name, **QUICK),
            astroplate.finder(name)[0],
            astroplate.rete(style="pierced", stars=f"{name},Altair"),
        ]
    assert all(f'data-id="{wanted}"' in one.to_svg() for one in drawings)


def test_a_catalogues_own_row_by_a_translated_name(saved):
    stars = saved("name,ra,dec,mag\nSirius,101.3,-16.7,-1\nPleiades,56.8,24.1,1.5\n")
    svg = astroplate.starchart(
        catalog=stars, centre="Plejaden", label="Alhabor", field=150
    ).to_svg()
    assert 'data-id="HIP 32349"' not in svg and 'aria-label="Pleiades"' in svg


@pytest.mark.parametrize(
    "text",
    "M 2-9|M 1, 3|NGC 1/2|3.14|-5|(433)|AN Ser|HY Dra|CH Ara|AD Ara|HI Dra|MU Cep|HIP 1".split("|"),
)
def test_what_only_looks_like_another_name_is_refused(text):
    assert meanings(text, Use(EVERY_KIND)) == []


def test_the_chosen_language_or_tradition_comes_first():
    assert find("", "Algorab", 2000).id == "HIP 60965"
    assert find("", "Algorab", 2000, use=Use(languages=[words_of("latin")])).name == "Gienah"


def test_a_name_of_two_things_is_never_settled_in_silence():
    with pytest.warns(AstroplateWarning, match="constellation Norma, and not the star Regulus"):
        assert find("--centre", "Regolo", 2000).id == "Nor"
    assert identify("Regolo").written == "Regulus"
    with pytest.raises(InputError, match="more than one object"):
        find("--centre", "الطرف", 2000)
    assert look_up("الطرف") is None
    assert {row["name"] for row in astroplate.catalog(search="الطرف").rows} == {"Tarf", "Alterf"}


ADVICE = {
    "Few stars beyond magnitude 8 are bundled.": "SS Cyg|SS Cygni|ss cyg|U Gem|V404 Cyg|HD 999999",
    "It is an asteroid.": "Ceres|4 Vesta|(433)|(1) Ceres|2024 YR4|asteroid Doris",
    "It is a comet.": "Halley|Halley's Comet|12P|1P/Halley|C/2023 A3|Hale-Bopp|comet Atlas",
    "It is a dwarf planet.": "Pluto|Plutón",
    "It is in the solar system, and moves among the stars.": "Mars|the Moon|Marte|火星",
    "It is a constellation.": "Lyra|Cyg|Großer Bär|Dreieck",
    "Only the best known Sh2 objects are bundled.": "Sh2-129|Sharpless 2-27",
    "Did you mean Sirius?": "Siruis|Cirius",
    "Did you mean Alhabor (Sirius)?": "Alhabour",
    "Did you mean Ring Nebula?": "Ring|Ring Nebla",
    "Did you mean α Cen?": "alpha Centuri",
    "Did you mean M 31?": "Mesier 31",
    "": "Doris|Titan|Banana Nebula|Abell 426|TIC 1234|Kruger 61|Nebula|香蕉星云|Orian",
}


@pytest.mark.parametrize("advice", ADVICE)
def test_a_suggestion_is_close_or_none(advice):
    assert {suggestion(text) for text in ADVICE[advice].split("|")} == {advice}


@pytest.mark.parametrize("step", sweep([3, 40], usual=[40]))
def test_whatever_is_suggested_is_taken(step):
    foreign = [one.said for names in whole_glossary().by_key.values() for one in names]
    names, count = [known.written for known in english_names()] + foreign, 0
    for name in names[::step]:
        typed = name[:-2] + name[-1]
        if not look_up(typed) and (
            asked := re.fullmatch(r"Did you mean (.*)\?", suggestion(typed))
        ):
            for guess in re.split(", | or ", asked[1]):
                said, _, english = guess.removesuffix(")").rpartition(" (")
                meant = [known.id for known in meanings(said or english, Use(OBJECTS))]
                assert identify(english).id in meant, guess
                count += 1
    assert count > len(names) / step / 4


def test_no_variable_star_is_answered_with_its_constellation():
    for part in bundled_figures().constellations:
        for mark in ("SS", "QZ", "V9999"):
            assert "?" not in suggestion(f"{mark} {part.abbreviation}")


ASKING = [
    *(f"{command} --label" for command in ("starchart", "atlas", "rete", "planisphere --lat 50")),
    "sky --place Oslo --label",
    "starchart --centre",
    "rete --style pierced --stars",
    "finder",
]


@pytest.mark.parametrize("words", ASKING)
def test_advice_names_only_flags_that_the_command_has(run, words):
    flags = {option.flag for option in COMMANDS[words.split()[0]].options.declared.values()}
    for name in ("SS Cyg", "Ceres", "Xyzzy", "NGC 9999", "Sun" if words == "finder" else "Pluto"):
        result = run(*words.split(), name)
        assert result.exit_code == 2 and set(re.findall(r"--[a-z-]+", result.output)) <= flags


@pytest.mark.parametrize(
    ("words", "advice", "followed"),
    [
        ("starchart Ceres", "Add --orbits", "starchart Ceres --orbits {}"),
        ("finder Ceres", "Add --orbits", "finder Ceres --orbits {}"),
        ("starchart --label Ceres", "Give it to --track", "starchart --track Ceres --orbits {}"),
        ("starchart Marte", "--from today", "starchart Marte --from today"),
        ("starchart --label Marte", "Add --track Mars", "starchart --label Marte --track Mars"),
        ("starchart Marz", "Did you mean Mars? Add the days", "starchart Mars --from today"),
        ("starchart M31 M 32", 'Try "M31" --label "M 32"', "starchart M31 --label M32"),
        ("finder Jupitr", "Did you mean Jupiter?", "finder Jupiter"),
        ("finder Leier", 'astroplate starchart "Lyra"', "starchart Lyra"),
    ],
)
def test_advice_works_if_followed(run, tmp_path, words, advice, followed):
    assert advice in run(*words.split()).output
    orbits = elements.written(tmp_path, elements.ALL)
    assert run(*(word.format(orbits) for word in followed.split()), "--mag", "2").exit_code == 0


@pytest.mark.parametrize(
    "words",
    [
        "starchart --centre Xyzzy --label Vega,Plugh --label Siruis",
        "starchart --centre Xyzzy --track Mars,Plugh --label Siruis",
        "sky --place Oslo --track Xyzzy,Plugh --label Siruis,Mars",
        "rete --style pierced --stars Xyzzy,Vega,Plugh --label Siruis",
        "finder Xyzzy Plugh Siruis",
    ],
)
def test_all_unknown_names_are_reported_at_once(run, words):
    result = run(*words.split())
    assert result.exit_code == 2
    assert sorted(re.findall(r'"(\w+)" is not', result.output)) == ["Plugh", "Siruis", "Xyzzy"]


def test_a_search_that_finds_nothing_suggests():
    with pytest.warns(AstroplateWarning, match="Did you mean Betelgeuse"):
        assert not astroplate.catalog(search="Betelguese").rows
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert astroplate.catalog(search="Magellanic").rows


def test_english_names_load_no_other_language():
    script = """if True:
        import astroplate
        from astroplate.astronomy.names.other_languages import whole_glossary
        astroplate.starchart("5h35m -5d", label="Orion,Rigel,M 42", track="Mars", mag=1)
        astroplate.finder(["Ring", "Nebula", "M", "13", "Vega", "Mars"])
        print(whole_glossary.cache_info().misses)"""
    done = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True, check=True
    )
    assert done.stdout == "0\n"
