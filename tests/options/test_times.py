"""Zones and times."""

import contextlib
from datetime import UTC, datetime, timedelta, timezone

import pytest
from hypothesis import given
from hypothesis import strategies as st
from readback import Svg

import astroplate
from astroplate import AstroplateWarning, InputError
from astroplate.astronomy.clock import moment_jd
from astroplate.options.times import moment
from astroplate.options.zones import zone

OSLO = zone("europe/oslo")


@pytest.mark.parametrize(
    "text",
    [
        "2027-01-15 22:00",
        "2027-01-15T22:00:00",
        "2027-01-15T21:00Z",
        "2027-01-15 21:00 UTC",
        "2027-01-15 16:00-05:00",
        "2027-01-16 02:30+0530",
        "15 January 2027, 22:00",
        "Jan 15, 2027 10pm",
        "15/01/2027 22:00",
        "1/15/2027 10:00 PM",
        datetime(2027, 1, 15, 22),
        datetime(2027, 1, 15, 13, tzinfo=timezone(timedelta(hours=-8))),
    ],
)
def test_one_moment_in_many_spellings(text):
    assert moment_jd(moment(text, OSLO, None)) == pytest.approx(2461421.375, abs=1e-8)


@pytest.mark.parametrize(
    ("text", "jd"),
    [
        # From the table in Meeus, Astronomical Algorithms, chapter 7.
        ("0837-04-10 07:12Z", 2026871.8),
        ("-1000-02-29 00:00Z", 1355866.5),
        ("1582-10-04 12:00Z", 2299160.0),
        ("1582-10-15 12:00Z", 2299161.0),
    ],
)
def test_old_dates_are_julian(text, jd):
    assert moment_jd(moment(text, None, None)) == pytest.approx(jd, abs=1e-8)


def test_the_caption_names_the_julian_calendar_and_local_mean_time():
    with pytest.warns(AstroplateWarning, match="Oxford"):
        caption = Svg(astroplate.sky(place="Oxford, GB", time="1391-03-12 21:00", mag=1)).words(
            "caption"
        )
    assert "12 March 1391 (Julian calendar), 21:00 local mean time" in caption[1]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("2027-01-15", "no time of day"),
        ("2027-02-29 10:00", "not a day"),
        ("2027-01-15 24:00", "not a time of day"),
        ("1582-10-10 10:00", "never was"),
        ("7000-01-01 10:00", "outside the years"),
        ("2027-01-15 22:00 CET", 'ends in "cet"'),
        ("03.04.2027 10:00", "ambiguous"),
        ("tonight", "not a date"),
    ],
)
def test_what_is_not_a_time(text, message):
    with pytest.raises(InputError, match=message):
        moment(text, OSLO, None)


def test_the_default_is_now_and_needs_no_zone():
    now_jd = 2440587.5 + datetime.now(UTC).timestamp() / 86400
    for clock in (None, OSLO):
        assert moment_jd(moment(None, clock, None)) == pytest.approx(now_jd, abs=2 / 1440)


@given(
    st.from_regex(
        r"-?[0-9]{1,4}[-/][0-9]{1,2}[-/][0-9]{1,4}[ T][0-9]{1,2}:[0-9]{2}(Z|[+-][0-9]{1,4}| ?pm)?",
        fullmatch=True,
    )
    | st.text(max_size=12)
)
def test_any_text_is_a_moment_or_our_own_error(text):
    with contextlib.suppress(InputError):
        assert 625_000 < moment_jd(moment(text, OSLO, None)) < 3_913_000
