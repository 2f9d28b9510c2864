import pytest
from hypothesis import given
from hypothesis import strategies as st

from astroplate import InputError
from astroplate.options.quantities import Latitude, SiderealTime


@pytest.mark.parametrize(
    ("text", "degrees"),
    [
        ("52", 52),
        ("51.48", 51.48),
        ("51,48", 51.48),
        ("33.9S", -33.9),
        ("33.9 s", -33.9),
        ("S 33.9°", -33.9),
        ("-33.9", -33.9),
        ("−33,9", -33.9),
        ("51°50'N", 51 + 50 / 60),
        ("51:50", 51 + 50 / 60),
        ("-0:30", -0.5),
        ("0° 30′ S", -0.5),
        ("33d54m36s", 33.91),
        ("33d54m36sS", -33.91),
        ("1e-4", 0.0001),
    ],
)
def test_latitudes_as_people_type_them(text, degrees):
    assert Latitude().read("--lat", text) == pytest.approx(degrees, abs=1e-12)


@given(
    st.integers(0, 89),
    st.integers(0, 59),
    st.integers(0, 599),
    st.sampled_from(["{}:{:02}:{}", "{} {} {}", "{}°{}'{}\"", "{}° {}′ {}″", "{}d {}m {}s"]),
    st.sampled_from([("{}", 1), ("+{}", 1), ("-{}", -1), ("{} N", 1), ("{} S", -1), ("S{}", -1)]),
)
def test_any_sexagesimal_spelling_reads_back(degrees, minutes, tenths, spelling, side):
    text = side[0].format(spelling.format(degrees, minutes, tenths / 10))
    assert Latitude().read("--lat", text) == pytest.approx(
        side[1] * (degrees + minutes / 60 + tenths / 36000)
    )


@pytest.mark.parametrize(
    "value",
    [
        "",
        "N",
        "nan",
        "inf",
        "1e999",
        "90.001",
        "90:00:01",
        "52E",
        "-33S",
        "51:60",
        "51.5:30",
        "5h",
        "5,1,2",
        "52\n0x",
        float("nan"),
        True,
        None,
        10**400,
    ],
)
def test_what_is_not_a_latitude(value):
    with pytest.raises(InputError, match=r"^--lat "):
        Latitude().read("--lat", value)


@given(st.text("0123456789.,:+-eNSdhms°'\" ", max_size=9) | st.text(max_size=5))
def test_any_text_is_a_latitude_or_our_own_error(text):
    try:
        assert -90 <= Latitude().read("--lat", text) <= 90
    except InputError as error:
        assert "\n" not in str(error)


@pytest.mark.parametrize("text", ["6.5", "6,5", "6:30", "6h30m", "6h 30m 00s", "97.5°"])
def test_sidereal_times(text):
    assert SiderealTime().read("--sidereal-time", text) == 6.5
