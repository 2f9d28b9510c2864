"""Old clocks and standard time. The right values are the tz database's, with its backzone file."""

from datetime import UTC, datetime

import pytest
from readback import Svg

import astroplate
from astroplate import AstroplateWarning, InputError
from astroplate.astronomy.time.civil_time import chosen_zone, standard_time
from astroplate.options.time.moments import WallClock
from astroplate.options.time.phrases import read_phrase


@pytest.mark.parametrize(
    ("name", "day", "offset_hours"),
    [
        ("Europe/Oslo", "1962-07-15", 2),
        ("Europe/Berlin", "1962-07-15", 1),
        ("Europe/Stockholm", "1945-07-01", 1),
        ("Atlantic/Reykjavik", "1960-01-15", -1),
        ("iceland", "1960-01-15", -1),
        ("Europe/Amsterdam", "1938-01-15", 1 / 3),
        ("Europe/Amsterdam", "1930-01-15", 19 / 60 + 32 / 3600),
        ("Europe/Oslo", "2027-07-15", 2),
    ],
)
def test_each_zone_has_its_own_past(name, day, offset_hours):
    when = WallClock(chosen_zone(name, None), None).moment(read_phrase(f"{day} 22:00"))
    assert when.offset_hours == pytest.approx(offset_hours)
    assert WallClock(None).moment(read_phrase(when.written)) == when


def test_old_changes_of_the_clock_are_known_both_ways():
    oslo = chosen_zone(None, "Europe/Oslo")
    assert datetime(1962, 7, 15, 20, tzinfo=UTC).astimezone(oslo).hour == 22
    with pytest.raises(InputError, match="repeated when the clocks go back in Europe/Oslo"):
        WallClock(oslo, None).moment(read_phrase("1962-09-16 02:30"))


def test_the_sky_uses_the_towns_own_past():
    with pytest.warns(AstroplateWarning, match="Oslo"):
        chart = astroplate.sky(place="Oslo", time="1962-07-15 23:00", mag=1)
    assert "23:00 UTC+2" in Svg(chart).words("caption")[1]


@pytest.mark.parametrize(
    ("name", "year", "expected"),
    [
        ("Europe/London", 1900, (0, 0)),
        ("Europe/London", 1915, (0, 0)),
        ("Europe/London", 1916, (0, 1)),
        ("Europe/London", 1969, (1, 0)),
        ("Europe/London", 1971, (0, 1)),
        ("Europe/London", 6000, (0, 1)),
        ("America/Vancouver", 2025, (-8, 1)),
        ("America/Vancouver", 2026, (-7, 0)),
        ("America/Mexico_City", 2022, (-6, 0)),
        ("America/Nuuk", 2023, (-2, 1)),
        ("America/Sao_Paulo", 2018, (-3, 1)),
        ("America/Sao_Paulo", 2019, (-3, 0)),
        ("Australia/Sydney", 2026, (10, 1)),
        ("Australia/Lord_Howe", 2026, (10.5, 0.5)),
        ("Pacific/Rarotonga", 1985, (-10, 0.5)),
        ("America/Santiago", 1928, (-5, 1)),
        ("America/Argentina/Cordoba", 1990, (-3, 1)),
        ("Europe/Kyiv", 1941, (1, 1)),
        ("Europe/Dublin", 2026, (0, 1)),
        ("Africa/Casablanca", 2017, (0, 1)),
        ("Africa/Casablanca", 2022, (1, 0)),
        ("Africa/Casablanca", 2026, (0, 0)),
        ("Africa/Windhoek", 2010, (1, 1)),
        ("Africa/Windhoek", 2017, (2, 0)),
        ("Europe/Moscow", 2010, (3, 1)),
        ("Europe/Moscow", 2011, (4, 0)),
        ("Europe/Istanbul", 2016, (3, 0)),
        ("Asia/Almaty", 2024, (5, 0)),
        ("Pacific/Apia", 2011, (13, 1)),
        ("Europe/Oslo", 1962, (1, 1)),
        ("Atlantic/Reykjavik", 1960, (-1, 1)),
        ("Europe/Oslo", 1894, None),
        ("Europe/London", -3000, None),
        ("+05:30", -3000, (5.5, 0)),
    ],
)
def test_standard_time_at_the_end_of_the_year(name, year, expected):
    assert standard_time(chosen_zone(name, None), year) == expected


def test_a_planisphere_from_before_zones_keeps_mean_time():
    with pytest.warns(AstroplateWarning, match="no standard time yet"):
        kit = astroplate.planisphere(52, lon=-1, tz="Europe/London", epoch=1391, mag=1)
    assert "local mean time" in " ".join(Svg(kit.parts["holder"]).words())
