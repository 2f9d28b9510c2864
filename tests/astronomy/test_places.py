"""Towns, found by name."""

import contextlib
import random
import warnings

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from readback import Svg
from sweeps import swept

import astroplate
from astroplate import AstroplateWarning, InputError
from astroplate.astronomy.places.sites import find_sites
from astroplate.astronomy.places.towns.gazetteer import all_towns, name_key, towns_named
from astroplate.astronomy.places.towns.search import find_town
from astroplate.astronomy.places.towns.usual_names import USUAL_NAMES
from astroplate.options.coordinates import pasted_coordinates


@pytest.mark.parametrize(
    ("text", "chosen"),
    [
        ("cordoba", "Córdoba, AR.*Others of that name: Córdoba, ES"),
        ("New York", "New York City, NY, US: latitude 40.71.*America/New_York"),
        ("Toledo, ES", "Toledo, ES: latitude 39.8"),
        ("toledo, spain", "Toledo, ES"),
        ("Portland, ME", "Portland, ME, US"),
        ("TROMSO", "Tromsø, NO"),
        ("St. Petersburg", "Saint Petersburg, RU.*FL, US"),
        ("Łódź", "Łódź, PL"),
        ("London, UK", "London, ENG, GB"),
    ],
)
def test_a_place_is_found_and_reported(text, chosen):
    with pytest.warns(AstroplateWarning, match=f"Using {chosen}"):
        find_town(text)


@pytest.mark.parametrize("command", ["plate", "mater", "astrolabe", "starchart", "planisphere"])
def test_a_place_stands_for_its_latitude(command):
    with pytest.warns(AstroplateWarning, match="Cape Town"):
        title = getattr(astroplate, command)(place="Cape Town").title
    assert "33.9258° S" in title or "Southern sky" in title


def site_of(text):
    with warnings.catch_warnings(action="ignore", category=AstroplateWarning):
        return find_sites([text], ())[0]


# Latitude and longitude to the nearest degree, as in any atlas.
TOWNS = {
    (21, 40): ["Mecca", "مكة", "Mecca Saudi Arabia"],
    (24, 40): ["Medina", "Medina, KSA"],
    (41, -82): ["Medina, Ohio", "Medina OH", "Medina, US"],
    (51, 7): ["Cologne", "Koeln", "Köln, Deutschland", "Cologne (Germany)"],
    (48, 12): ["München", "Munich, Bavaria", "München, Bayern"],
    (42, 13): ["Roma", "Roma, Italia"],
    (23, 88): ["Calcutta", "কলকাতা", "Calcutta, West Bengal, India"],
    (41, -74): ["NYC", "New York, New York", "New York NY U.S.A."],
    (36, 140): ["東京", "東京、日本"],
    (56, 38): ["Москва", "МОСКВА, Россия"],
    (46, -123): ["Portland, Oregon", "Portland Oregon USA", "Portland, Ore."],
    (44, -70): ["Portland Maine"],
    (52, 0): ["London, England", "London Great Britain", "London, England, U.K."],
    (43, -81): ["London, Ontario", "London ON Canada"],
    (56, -3): ["Perth, Scotland"],
    (-32, 116): ["Perth, WA", "Perth Western Australia"],
    (52, -3): ["Newport, Wales"],
    (55, -2): ["Newcastle, England"],
    (51, 1): ["Canterbury, Kent"],
    (52, -8): ["Cork, Co. Cork"],
    (52, 5): ["Amsterdam, Netherlands", "Amsterdam, the Netherlands", "Amsterdam Holland"],
    (49, 2): ["Paris France", "Paris, FRA"],
    (34, -96): ["Paris Texas"],
    (39, -77): ["Washington, D.C.", "Washington DC"],
    (38, 127): ["서울", "Seoul, Korea", "Seoul, Korea, Republic of"],
    (39, -90): ["St.Louis", "Saint Louis, Missouri"],
    (51, 12): ["Halle (Saale)", "Halle, Saxony-Anhalt"],
    (42, -1): ["Zaragoza"],
    (34, 73): ["Islamabad"],
}


@pytest.mark.parametrize(("text", "at"), [(text, at) for at in TOWNS for text in TOWNS[at]])
def test_towns_as_people_write_them(text, at):
    assert site_of(text)[:2] == pytest.approx(at, abs=0.55)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Medina", "Using Madinah, SA.*Others of that name: Medina, OH, US"),
        ("Zaragoza", "Using Zaragoza, ES.*Also listed under that name: Tijuana, MX"),
        ("Suzhou", "Others of that name: Suzhou, Anhui, CN"),
    ],
)
def test_the_note_names_the_other_candidates(text, message):
    with pytest.warns(AstroplateWarning, match=message):
        find_town(text)


@pytest.mark.parametrize("name", USUAL_NAMES)
def test_each_exception_is_needed_and_is_a_name_of_that_city(name):
    town, (by_main_name, by_other_name) = site_of(name), towns_named(name)
    city = next(other for other in by_other_name if other[2:4] == town[:2])
    assert name == name_key(name) and city.population > max(150_000, by_main_name[0].population)


@pytest.mark.parametrize("step", [97, swept(1)])
def test_the_index_has_every_town(step):
    assert all(town in towns_named(town.name).by_main_name for town in all_towns()[::step])


def test_vowel_signs_tell_names_apart():
    assert name_key("पुणे") != name_key("पाणी") and name_key("مَكَّة") == name_key("مكة")


def test_the_caption_has_the_main_name():
    with pytest.warns(AstroplateWarning, match="Tokyo"):
        chart = astroplate.sky(place="東京", time="2027-01-15 22:00", mag=1)
    assert "Tokyo" in Svg(chart).words("caption")[0]


@pytest.mark.parametrize(
    "text",
    [
        "48.8566, 2.3522",
        "48.8566,2.3522",
        "48.8566 2.3522",
        "(48.8566, 2.3522)",
        "48,8566 2,3522",
        "48,8566; 2,3522",
        "48,8566, 2,3522",
        "48.8566° N, 2.3522° E",
        "48.8566N2.3522E",
        "2.3522E 48.8566N",
        "N48.8566 E2.3522",
        "48°51'23.8\"N 2°21'07.9\"E",
        "48°51′24″N 2°21′08″E\ufeff",
        "N 48° 51.396 E 002° 21.132",
        "48 51 24 2 21 8",
        "48:51:24 / 2:21:08",
        "48.8566 north, 2.3522 degrees east",
        "lat 48.8566 lon 2.3522",
        "Longitude: 2.3522, Latitude: 48.8566",
        "+48.8566+002.3522/",
        "geo:48.8566,2.3522",
        "https://maps.example/@48.8566,2.3522,15z",
    ],
)
def test_pasted_coordinates(text):
    assert pasted_coordinates(text) == pytest.approx((48.8566, 2.3522), abs=1e-4)


def test_any_point_reads_back_in_any_spelling():
    chance = random.Random(1)
    for _ in range(300):
        lat, lon = round(chance.uniform(-90, 90), 3), round(chance.uniform(-180, 180), 3)
        north, east = "N" if lat > 0 else "S", "E" if lon > 0 else "W"
        halves = chance.choice(
            [
                (f"{lat}", f"{lon}"),
                (f"{lat}°".replace(".", ",").replace("-", "−"), f"{lon}°".replace(".", ",")),
                (f"{abs(lat)} {north}", f"{abs(lon)} {east}"),
                (f"{east} {abs(lon)}", f"{north} {abs(lat)}"),
            ]
        )
        assert pasted_coordinates(chance.choice([" ", ", ", ";"]).join(halves)) == (lat, lon)


def test_coordinates_take_the_zone_of_a_town_if_one_is_near():
    with pytest.warns(AstroplateWarning, match="zone Australia/Sydney of the nearest town"):
        chart = astroplate.sky(place="-33.86, 151.21", time="2027-01-15 22:00", mag=1)
    assert "22:00 UTC+11" in Svg(chart).words("caption")[1]
    with (
        pytest.warns(AstroplateWarning, match="need --tz"),
        pytest.raises(InputError, match="--tz"),
    ):
        astroplate.sky(place="30N 40W", time="2027-01-15 22:00")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Paris, Germany", "is not there. Choose from: Paris, FR"),
        swept("Paris Germany", "Did you mean Paris, FR"),
        ("151.2, -33.9", "beyond latitude 90"),
        ("48 51 2", "several ways"),
        ("48.85", "not a pair"),
        ("48.85 E 2.35", "not a pair"),
        ("48N 2N", "not a pair"),
        ("12-345", "not a pair"),
        pytest.param("a " * 5000, "too long", id="long"),
    ],
)
def test_what_is_not_a_place(text, message):
    with pytest.raises(InputError, match=message):
        site_of(text)


@settings(derandomize=True)
@given(st.text("0123456789 .,;-+NSEW°'\"/", max_size=20))
def test_any_text_is_a_point_or_our_own_error(text):
    with contextlib.suppress(InputError):
        lat_deg, lon_deg = pasted_coordinates(text) or (0, 0)
        assert abs(lat_deg) <= 90 and abs(lon_deg) <= 180
