"""Zones and times."""

import contextlib
import random
from datetime import UTC, datetime, timedelta, timezone

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from readback import Svg

import astroplate
from astroplate import AstroplateWarning, InputError
from astroplate.astronomy.time.clock import moment_jd
from astroplate.options.time.moments import WallClock
from astroplate.options.time.phrases import read_phrase
from astroplate.options.time.zones import _ABBREVIATIONS, zone

OSLO = zone("europe/oslo")


def moment(text, zone, lon_deg):
    return WallClock(zone, lon_deg).moment(read_phrase(text))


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
        "January 15th, 2027 at 10:00 PM",
        "15-Jan-2027 22:00",
        "2027-Jan-15 22:00",
        "15JAN2027 22:00",
        "2027 January 15 21h UT",
        "Jan. 15, 2027, 10 p.m.",
        "Jan 15, 2027 at 10:00\u202fPM",
        "Friday, the 15th of January 2027, 10.00 P.M.",
        "10pm on 15 January 2027",
        "10 o'clock in the evening, Jan 15 2027",
        "15 Jan 2027 at 10 at night",
        "22:00 15/01/2027",
        "22:00, 15 Jan 2027 +01:00",
        "Fri Jan 15 21:00:00 UTC 2027",
        "Fri, 15 Jan 2027 16:00:00 -0500",
        "Fri Jan 15 2027 22:00:00 GMT+0100 (Central European Standard Time)",
        "2027-01-15 21:00 (UTC)",
        "2027:01:15 22:00:00",
        "20270115T210000Z",
        "2027-01-15T21:00:00,000Z",
        "2027-01-15 2100 UT",
        "15 Jan 2027 2200 hrs",
        "15.01.2027 22.00",
        "15. 1. 2027, 22:00 Uhr",
        "15.I.2027 22h00m00s",
        "15 janvier 2027 à 22h00",
        "15 de enero de 2027 - 22:00h",
        "2027年1月15日 22:00",
        "15 de enero de 2027 a las 22:00",
        "viernes, 15 de enero del 2027 a las 10 de la noche",
        "15 de janeiro de 2027 às 22h",
        "le 15 janvier 2027 à 10h du soir",
        "am 15. Januar 2027 um 22 Uhr",
        "15 gennaio 2027 alle ore 22",
        "vrijdag 15 januari 2027 om 22.00 uur",
        "15 января 2027 г. в 22:00",
        "15 Ocak 2027 saat 22:00",
        "2027年1月15日 22時00分",
        "2027年1月15日晚上10点",
        "15 Jan AD 2027 22:00",
        "15 Jan 2027 noon -09:00",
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
        ("29 Feb 1001 BC 00:00Z", 1355866.5),
        ("July 12th, 1001 B.C., noon UT", 1356001.0),
        ("31-Dec-124 BCE 00:00Z", 1676496.5),
        ("123 BC January 1 00:00Z", 1676497.5),
        ("0123-01-01 00:00:00+00 BC", 1676497.5),
        ("10 April A.D. 837 07:12Z", 2026871.8),
        ("AD 837 April 10, 7.12 am GMT", 2026871.8),
        # The Ides of March, a Wednesday, and the calendar's last day.
        ("15 Mar 44 BC 21:00Z", 1705426.375),
        ("Wednesday, March 15, 44BC 9pm UT", 1705426.375),
        ("Thursday 4 October 1582 12:00Z", 2299160.0),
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
        ("2027-02-29 10:00", "not a day"),
        ("2027-01-15 24:00", "not a time of day"),
        ("1582-10-10 10:00", "never was"),
        ("7000-01-01 10:00", "outside the years"),
        ("2027-01-15 22:00 CET", 'Remove "CET", and use'),
        ("03.04.2027 10:00", "ambiguous"),
        ("2027-01-15 22:00 PST", "America/Los_Angeles"),
        ("2027-01-15 22:00 Europe/Oslo", "--tz Europe/Oslo"),
        ("2027-01-15 22:00:1", "ends in"),
        ("2027-01-15 22:00+25:00", "ends in"),
        ("15-Jan-27 22:00", "year of one or two digits"),
        ("15 Mar 44 21:00", "year of one or two digits"),
        ("20-03-15 BC 21:00", "not a date"),
        ("15 Mar 0 BC 21:00", "no such year"),
        ("15 Mar -44 BC 21:00", "no such year"),
        ("29 Feb 44 BC 21:00", "not a day"),
        ("Jan 15 at 9", "Add am or pm"),
        ("3/4 21:00", "ambiguous"),
        ("30 February", "not a day"),
        ("March 2027", "not a date"),
        ("15 Jan 2027 12:30 at night", "ambiguous"),
        ("Friday night at dawn", "ambiguous"),
        ("sunset 21:00", "not a date"),
        ("61400.5", "not a date"),
        ("JD 9999999", "outside the years"),
        ("15 jui 2027 22:00", "not a date"),
        ("Monday 15 Jan 2027 22:00", "is a Friday, not a Monday"),
        ("15 Jan 2027 10 o'clock", "not a date"),
        ("15 Jan 2027 2 at night", "not a date"),
        ("15 Jan 2027 22:00 23:00", "ends in"),
        ("15 Jan 2027 13 p.m.", "not a time of day"),
        ("15 Jan 2027 12 in the evening", "not a date"),
        ("tonight at 2:00", "ambiguous"),
        ("", "not a date"),
    ],
)
def test_what_is_not_a_time(text, message):
    with pytest.raises(InputError, match=message):
        moment(text, OSLO, None)


def test_the_default_is_now_and_needs_no_zone():
    now_jd = 2440587.5 + datetime.now(UTC).timestamp() / 86400
    for clock in (None, OSLO):
        assert moment_jd(moment(None, clock, None)) == pytest.approx(now_jd, abs=2 / 1440)


@pytest.mark.filterwarnings("ignore:.* is taken as")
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


@pytest.mark.parametrize(
    ("text", "written"),
    [
        ("15 Jan 2027 midnight", "2027-01-16 00:00+01:00"),
        ("12 midnight on December 31st, 2027", "2028-01-01 00:00+01:00"),
        ("28 Feb 1500 at midnight UT", "1500-02-29 00:00Z"),
        ("1582-10-04 midnight Z", "1582-10-15 00:00Z"),
    ],
)
def test_midnight_ends_its_day(text, written):
    with pytest.warns(AstroplateWarning, match="Midnight is taken as the end of"):
        assert moment(text, OSLO, None).written == written


@pytest.mark.filterwarnings("ignore:.* is taken as")
@pytest.mark.parametrize(
    ("text", "days", "hours"),
    [
        ("10 p.m.", 0, 22),
        ("12 a.m.", 0, 0),
        ("noon", 0, 12),
        ("midnight", 1, 0),
        ("tonight at 9.30pm", 0, 21.5),
        ("5am tomorrow", 1, 5),
        ("yesterday 22h15", -1, 22.25),
    ],
)
def test_a_time_without_a_date(text, days, hours):
    before, when, after = datetime.now(UTC), moment(text, UTC, None), datetime.now(UTC)
    assert when[:4] in [
        (*(now + timedelta(days)).timetuple()[:3], hours) for now in (before, after)
    ]


def test_any_day_reads_back_in_any_spelling():
    chance = random.Random(1)
    dates = ["%B %d, %Y", "%d-%b-%Y", "%A %d %B %Y", "%Y/%m/%d", "%a, %b %d %Y", "%Y %b %d"]
    clocks = ["%H:%M", "%I:%M %p", "%I.%M%p", "%Hh%M", "%H.%M", "%H:%M:00"]
    for _ in range(500):
        when = datetime(1583, 1, 1) + timedelta(minutes=chance.randrange(2 * 10**9))
        order = chance.choice(["{0} {1}", "{0} at {1}", "{0}, {1}", "{1} on {0}", "{1}, {0}"])
        text = when.strftime(order.format(chance.choice(dates), chance.choice(clocks)))
        assert moment(text, UTC, None).written == f"{when:%Y-%m-%d %H:%M}Z", text


_PIECES = "15 3 44 2027 -584 jan mar bc ad 22:00 10 pm p.m. noon midnight z +1 th h at fri . - , :"


@pytest.mark.filterwarnings("ignore:.* is taken as")
@settings(derandomize=True)
@given(st.lists(st.sampled_from(_PIECES.split()), max_size=6), st.sampled_from(["", " 21:00"]))
def test_what_is_written_gives_the_moment_again(pieces, clock):
    try:
        when = moment(" ".join(pieces) + clock, OSLO, None)
    except InputError:
        return
    assert moment(when.written, OSLO, None) == when


@pytest.mark.parametrize(
    ("name", "advice"),
    [
        ("PST", "Use America/Los_Angeles or America/Vancouver,"),
        ("Pacific Standard Time", "Use America/Los_Angeles"),
        ("BST", "Use Europe/London or Asia/Dhaka,"),
        ("British Summer Time", "Use Europe/London"),
        ("edt", "Use America/New_York"),
        ("IST", "Asia/Kolkata or Europe/Dublin or Asia/Jerusalem"),
        ("CEST", "Europe/Berlin"),
        ("AEST", "Australia/Sydney"),
        ("New York", "Use America/New_York"),
        ("Europe/Lundon", "such as Europe/London"),
        ("XST", "such as Europe/Oslo"),
    ],
)
def test_the_right_zones_are_suggested(name, advice):
    with pytest.raises(InputError, match=advice):
        zone(name)


def test_each_suggested_zone_exists():
    assert all(zone(key) for keys in _ABBREVIATIONS.values() for key in keys.split())
