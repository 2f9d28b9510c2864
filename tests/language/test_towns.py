"""The name that is printed for a place."""

import shlex

import pytest
from metadata import made_with
from readback import Svg

import astroplate
from astroplate import InputError
from astroplate.astronomy.places.sites import find_sites
from astroplate.language.script import lettering_in

pytestmark = pytest.mark.filterwarnings("ignore:Using ")
NIGHT = {"time": "2027-01-15 22:00Z", "mag": 1}


def test_tokyo_in_japanese():
    chart = astroplate.sky(place="Tokyo", lang="ja", **NIGHT)
    assert Svg(chart).words("caption")[0] == "東京の星空"


@pytest.mark.parametrize(
    ("code", "typed", "printed"),
    [
        ("ru", "Moscow", "Москва"),
        ("ru", "Kyiv", "Киев"),
        ("ru", "St Petersburg", "Санкт-Петербург"),
        ("ar", "Cairo", "القاهرة"),
        ("fa", "Isfahan", "اصفهان"),
        ("zh", "Beijing", "北京"),
        ("ja", "Kyoto", "京都"),
        ("ja", "Calcutta", "コルカタ"),
        ("de", "Munich", "München"),
        ("es", "London", "Londres"),
        ("fr", "Wien", "Vienne"),
        ("en", "München", "Munich"),
        # A namesake does not borrow the name.
        ("es", "London, Ontario", "London"),
        ("ru", "Tartu", "Tartu"),
        ("ru", "Тарту", "Тарту"),
        # GeoNames lacks this spelling.
        ("zh", "西雅图", "西雅图"),
    ],
)
def test_a_town_has_its_name_in_the_language(code, typed, printed):
    with lettering_in(code):
        assert find_sites([typed], ())[0].name == printed


def test_a_files_name_is_the_same_in_any_language():
    kit = astroplate.astrolabe(place="Moscow", lang="ru", diameter=80)
    assert "Москва" in kit.title and kit.name == "astrolabe-moscow"


def test_the_user_gives_the_name(run):
    run("sky", "--place", "Oslo", "--place-name", "Ann's, Oslo", "--mag", "1", "-o", "a.svg")
    assert "Ann's, Oslo" in shlex.split(made_with("a.svg")[1])
    chart = astroplate.sky(lat=46.5, lon=8.5, place_name="Gotthard, north", **NIGHT)
    assert Svg(chart).words("caption")[0] == "The Sky over Gotthard, north"
    plate = Svg(astroplate.plate("51:50", place_name="Oxenford"))
    assert plate.words("inscription") == ["Oxenford", "51° 50′ N"]
    page = astroplate.finder("M 57", place="Oslo", place_name="Home", time="2027-09-24")[0]
    assert "Home, the night of" in " ".join(Svg(page).words())


def test_a_name_for_each_plate():
    kit = astroplate.astrolabe(place=["Oslo", "Rome"], place_name=["A", "B"], diameter=80)
    assert "A, Latitude 59.9127° N, B, Latitude 41.8919° N" in kit.title
    with pytest.raises(InputError, match="1 name for 2 places"):
        astroplate.astrolabe(place=["Oslo", "Rome"], place_name="A")
