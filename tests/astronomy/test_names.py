"""Names against the IAU's list, the Bright Star Catalogue and Skyfield's constellations."""

import random
from itertools import product

import numpy as np
import pytest

from astroplate.astronomy.bundle import load_json
from astroplate.astronomy.names.lookup import each_name, find, look_up
from astroplate.astronomy.stars.asterisms import asterisms
from astroplate.astronomy.stars.constellations import constellation_at
from astroplate.astronomy.stars.table import bundled_stars, designations, extra_stars
from astroplate.errors import InputError
from astroplate.geometry import direction

STARS = {
    13209: "Bharani|41 Ari|41 Arietis|HR 838|HD 17573|c Ari",
    70890: "Proxima Centauri|proxima|HIP 70890|V645 Cen|Alpha Centauri C|NAME Proxima Centauri",
    87937: "Barnard's Star|Barnard’s star|barnards star|V2500 Oph",
    11767: "North Star|the North Star|Pole Star|polestar|HR 424|HD 8890|HD008890|1 UMi",
    32349: "Dog Star|HR2491|hd 48915|* alf CMa|9Alp CMa|αCMa|Α CMa|32349.0",
    60718: "Alpha Crucis|α¹ Cru|alf01 Cru|alpha-2 Crucis|HR 4730|HR 4731",
    94114: "alpha Coronae Australis|α CrA|Alpha Coronae Austrinae",
    100044: "P Cygni|P Cyg|p cygni|34 Cyg|HD 193237",
    95497: "RR Lyrae|V* RR Lyr|rr lyr",
    71683: "Alpha Centauri|Alpha Centauri A|alf1 Cen|HR 5459|HD 128620",
    71681: "Alpha Centauri B|α² Cen|HR 5460|HD 128621",
    104217: "61 Cygni B",
    33856: "Nganurganity|Unurgunite",
    22449: "pi.03 Ori|π³ Orionis|Pi3 Ori",
    107259: "mu Cephei|MU CEP|µ Cep|the Garnet Star",
    62223: "Y CVn|Y Canum Venaticorum",
    4843: "U Cep",
    44248: "10 UMa",
    46471: "41 Lyn|Intercrus",
    48402: "30 UMa|ϕ UMa",
    20455: "δ Tau|delta1 Tauri",
    20542: "δ² Tau",
    88567: "gamma1 Sgr|W Sgr",
    88635: "gamma Sgr|gamma2 Sgr",
    55203: "53 UMa|xi UMa",
    78322: "T CrB|Blaze Star",
    98505: "HD 189733",
    # Case tells these apart.
    51576: "p Car",
    51232: "s Car",
    49751: "S Car",
    98608: "NU Pav",
    90797: "nu Pav|Nu Pavonis|NU PAV",
}


def apart_deg(first, second):
    return np.degrees(np.linalg.norm(first - second))


@pytest.mark.parametrize(("hip", "spellings"), STARS.items())
def test_a_star_by_its_names(hip, spellings):
    for text in spellings.split("|"):
        assert look_up(text).ids[0] == f"HIP {hip}", text


@pytest.mark.parametrize(
    ("name", "ra_deg", "dec_deg"),
    [
        ("Bharani", 42.495972, 27.260507),
        ("Proxima Centauri", 217.428953, -62.679484),
        ("Ogma", 247.623409, 38.347311),
        ("eta Carinae", 161.265, -59.6844),
        ("HD 93308", 161.265, -59.6844),
    ],
)
def test_published_places(name, ra_deg, dec_deg):
    assert apart_deg(look_up(name).directions(2000)[0], direction(ra_deg, dec_deg)) < 2 / 3600


@pytest.mark.parametrize(
    "text", ["", "Tiara", "HD 999999", "HR 92", "HIP 0", "U Gem", "Vega B", "CP Cyg", "10 Lyn", "δ"]
)
def test_what_is_not_bundled_is_not_guessed(text):
    assert look_up(text) is None


def test_corrected_letters_and_numbers():
    letters, numbers = designations("bayer"), designations("flamsteed")
    assert look_up("upsilon Psc").names[0] == ""
    assert [letters[f"HIP {hip}"] for hip in (20455, 20542, 20648, 78727)] == "δ¹ δ² δ³ ξ".split()
    assert not {"HIP 4843", "HIP 9383", "HIP 37229"} & set(letters)
    assert not {"HIP 44248", "HIP 47310", "HIP 53377"} & set(numbers)
    assert look_up("2 Hya").ids[0] == look_up("HR 3321").ids[0]
    genitives = {entry["id"]: entry["genitive"] for entry in load_json("constellations")}
    assert (genitives["Cru"], genitives["CrA"]) == ("Crucis", "Coronae Australis")


def test_every_name_has_its_star():
    names = {name: f"HIP {hip}" for hip, name in load_json("designations")["name"].items()}
    for name, star_id in (names | load_json("star_index")["names"]).items():
        assert find("--label", name, 2000).id == star_id, name


def test_extra_stars_leave_the_sky_to_magnitude_8_alone():
    extra = extra_stars()
    assert not set(extra.ids) & set(bundled_stars(99).ids)
    assert all(
        mag > 8 for star_id, mag in zip(extra.ids, extra.mag, strict=True) if "HIP" in star_id
    )


def test_designations_in_any_spelling():
    rng, entries = random.Random(1), {one["id"]: one for one in load_json("constellations")}
    listed = [
        pair for pair in load_json("star_index")["designations"].items() if pair[0][-2] != " "
    ]
    for text, star_id in rng.sample(listed, 400):
        mark, within = text.split()
        form = entries[within][rng.choice(["id", "genitive"])]
        typed = mark + rng.choice([" ", "  ", "-", "\u00a0"]) + rng.choice([form, form.lower()])
        assert look_up(typed).ids[0] == star_id, typed


def test_any_text_is_found_or_refused_without_suggesting_itself():
    rng = random.Random(2)
    words = "the alpha P V* 0 61 ² B Cyg Crucis HD HIP M star , . - ٣ 星 Proxima dipper".split()
    for _ in range(150):
        text = " ".join(rng.choices(words, k=rng.randint(0, 4)))
        try:
            find("--label", text, 2000)
        except InputError as error:
            advice = str(error).splitlines()[1]
            assert text not in advice.removeprefix("Did you mean ").rstrip("?").split(" or ")


def test_constellations_in_english():
    wanted = {"Scorpio": "Sco", "Capricorn": "Cap", "Great Bear": "UMa", "swan": "Cyg"}
    for (name, abbreviation), article in product(wanted.items(), ("", "the ", "The ")):
        assert find("--centre", article + name, 2000).id == abbreviation
    for abbreviation, names in load_json("other_names")["constellations"].items():
        assert {find("--centre", f"the {name}", 2000).id for name in names} <= {abbreviation}
    assert find("--centre", "Peacock", 2000).kind == "star"
    assert find("--centre", "Andromeda", 2000).kind == "constellation"


def test_messier_objects_by_their_usual_names():
    wanted = {"the Pleiades": 45, "Seven Sisters": 45, "Beehive": 44, "M031": 31, "NGC 0224": 31}
    for name, number in wanted.items():
        assert look_up(name).ids[0] == f"M {number}"


def stars_of(name):
    figures = asterisms()
    own = figures.owner == [part.name for part in figures.constellations].index(name)
    return figures.starts[own].followed_by(figures.ends[own])


@pytest.mark.parametrize(
    ("name", "members"),
    [
        ("Big Dipper", "Dubhe Merak Phecda Megrez Alioth Mizar Alkaid"),
        ("Summer Triangle", "Vega Deneb Altair"),
        ("Winter Hexagon", "Rigel Aldebaran Capella Pollux Procyon Sirius"),
        ("Great Square", "Markab Scheat Alpheratz Algenib"),
        ("Orion's Belt", "Alnitak Alnilam Mintaka"),
        ("Southern Cross", "Acrux Mimosa Gacrux Imai"),
        ("False Cross", "Alsephina Markeb Aspidiske Avior"),
        ("Cassiopeia's W", "Segin Ruchbah Tiansi Schedar Caph"),
    ],
)
def test_asterisms_have_their_stars(name, members):
    assert set(stars_of(name).ids) == {look_up(star).ids[0] for star in members.split()}


def test_asterisms_are_where_they_belong():
    homes = {"Teapot": "Sgr", "Sickle": "Leo", "Keystone": "Her", "Northern Cross": "Cyg"}
    for name, abbreviation in homes.items():
        assert set(constellation_at(stars_of(name).directions(2000), 2000)) == {abbreviation}
    for entry in load_json("asterisms"):
        for name in (entry["name"], *entry["also"]):
            assert find("--centre", name, 2000)[:3] == ("asterism", entry["id"], name)


def test_commas_part_names():
    assert each_name(["Vega, Deneb,", "HIP 32,349"], None) == ["Vega", "Deneb", "HIP 32,349"]
