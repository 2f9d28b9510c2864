"""Times that have to be worked out, against Skyfield's calendar and the Sun of DE421."""

import shlex
from datetime import UTC, date, datetime
from pathlib import Path

import pytest
from clocks import set_clock
from metadata import made_with
from skyfield import almanac
from skyfield.api import wgs84
from skyfield.timelib import GREGORIAN_START, compute_calendar_date
from truth import TIMESCALE, de421

from astroplate import InputError
from astroplate.astronomy.time.by_the_sun import local_moment
from astroplate.astronomy.time.civil_time import chosen_zone
from astroplate.astronomy.time.clock import moment_jd
from astroplate.charts.tracks.span import read_span
from astroplate.errors import held_notes
from astroplate.options.time.dates import date_of, day_number
from astroplate.options.time.moments import WallClock
from astroplate.options.time.phrases import read_phrase

MADRID = (40.4, -3.7, "Europe/Madrid")
TROMSO = (69.65, 18.96, "Europe/Oslo")
SVALBARD = (78.2, 15.6, "Europe/Oslo")
PLACES = [
    MADRID,
    (-33.9, 151.2, "Australia/Sydney"),
    (1.9, -157.4, "Pacific/Kiritimati"),
    (39.5, 76.0, "Asia/Shanghai"),
    (21.3, -157.9, "Pacific/Honolulu"),
]


@pytest.fixture(autouse=True)
def _a_wednesday(monkeypatch):
    set_clock(monkeypatch, datetime(2026, 12, 23, 12, tzinfo=UTC))


def noted(text, place=MADRID):
    """The moment, and the note that tells it."""
    lat, lon, zone = place
    with held_notes() as notes:
        when = local_moment(read_phrase(text), WallClock(chosen_zone(zone, None), lon), lat, lon)
    assert when.written in notes[-1]
    return when, notes[-1]


def observer(place):
    return de421()["earth"] + wgs84.latlon(*place[:2])


def sun_alt_deg(when, place):
    here = observer(place).at(TIMESCALE.ut1_jd(moment_jd(when)))
    return here.observe(de421()["sun"]).apparent().altaz()[0].degrees


SPELLINGS = {
    "2026-12-25 21:00": "Dec 25 9pm|9 p.m. Dec. 25|25th December at 21|25/12 21:00|Fri Dec 25 21h"
    "|Friday 21:00|21:00 Fri|this Friday at 9pm|Friday night at 9|viernes a las 9 de la noche"
    "|el 25 de diciembre a las 21:00|Freitag um 21 Uhr|JD 2461400.333333",
    "2026-12-23 22:00": "Wednesday 22:00|Dec 23 22:00|tonight at 10|10 tonight|ce soir à 22h",
    "2026-12-24 05:00": "tomorrow morning at 5|mañana a las 5 de la mañana|明日5時",
    "2026-12-23 21:00": "ce soir à 9h|ce soir à 9 heures|ce soir a 9h",
    "2026-12-24 21:30": "demain soir à 9h30|demain soir à 9 heures 30"
    "|明日の午後9時30分|明日の夜9時半",
    "2026-12-24 02:00": "завтра в 2 часа ночи|morgen früh um 2|明日の午前2時|demain matin à 2h",
    "2026-12-23 05:00": "heute Morgen um 5 Uhr|esta mañana a las 5",
    "2026-12-30 22:00": "next Wednesday 22:00",
    "2026-12-16 22:00": "last Wed 22:00",
    "2027-12-22 22:00": "Dec 22 22:00",
    "2028-02-29 22:00": "Feb 29 22:00",
    # J2000.0 is noon on that day.
    "2000-01-01 13:00": "2451545|2451545.0|JD2451545,0|jd = 2451545|Julian day 2451545|MJD 51544.5"
    "|2451545.0 JD",
}


@pytest.mark.parametrize("written", SPELLINGS)
def test_a_loose_time_is_worked_out_and_told(written):
    for text in SPELLINGS[written].split("|"):
        assert noted(text)[0].written == f"{written}+01:00", text


def test_the_library_takes_dates_and_numbers():
    assert noted(date(2027, 3, 14))[0] == noted("2027-03-14")[0]
    assert moment_jd(noted(1705426.375)[0]) == pytest.approx(1705426.375, abs=1e-5)


def test_days_are_counted_as_skyfield_counts_them():
    for number in [*range(625_000, 3_913_000, 997), *range(2_299_100, 2_299_200)]:
        assert date_of(number) == compute_calendar_date(number, GREGORIAN_START)
        assert day_number(date_of(number)) == number


@pytest.mark.parametrize("place", PLACES, ids=lambda place: place[2])
@pytest.mark.parametrize("day", [(2027, 3, 28), (2027, 11, 3), (1955, 7, 1)], ids=str)
def test_a_date_alone_is_its_evening_once_it_is_dark(place, day):
    when, _ = noted(date(*day).isoformat(), place)
    assert -18.3 < sun_alt_deg(when, place) < -17.98
    assert when[:3] == day or (when.hours < 1 and place[2] == "Asia/Shanghai")


@pytest.mark.parametrize(
    "text", ["tomorrow night", "Tomorrow evening", "tomorrow", "Thursday", "Dec 24", "demain soir"]
)
def test_other_ways_to_name_an_evening(text):
    assert noted(text)[0] == noted("2026-12-24")[0]


@pytest.mark.parametrize(
    ("place", "day"),
    [
        *((place, "2027-03-28") for place in PLACES),
        # The last short day before polar night, and a sunset after midnight.
        (TROMSO, "2027-11-26"),
        (TROMSO, "2027-07-28"),
    ],
)
@pytest.mark.parametrize(
    ("word", "alt_deg"), [("sunset", -0.8333), ("sunrise", -0.8333), ("dusk", -6), ("dawn", -6)]
)
def test_the_suns_times_are_right_to_the_minute(place, day, word, alt_deg, record_figure):
    noon_jd = moment_jd(WallClock(chosen_zone(place[2], None)).moment(read_phrase(f"{day} 12:00")))
    is_morning = word in ("sunrise", "dawn")
    begin_jd = noon_jd - (0.5 if is_morning else 0.1)
    find = almanac.find_risings if is_morning else almanac.find_settings
    span = TIMESCALE.ut1_jd([begin_jd, begin_jd + 0.7])
    times, passes = find(observer(place), de421()["sun"], *span, horizon_degrees=alt_deg)
    if not passes.any():
        with pytest.raises(InputError, match="does not come"):
            noted(f"{word} on {day}", place)
        return
    error_minutes = abs(moment_jd(noted(f"{word} on {day}", place)[0]) - times[0].ut1) * 1440
    assert record_figure("sunset and dawn, minutes", error_minutes) < 1


@pytest.mark.parametrize(
    ("english", "others"),
    [
        ("tomorrow morning", "morgen früh|明日の朝"),
        ("today morning", "heute Morgen|am Morgen|ce matin"),
        ("tomorrow night", "明日の夜"),
        ("Dec 25", "übermorgen|pasado mañana|après-demain soir"),
    ],
)
def test_days_in_other_languages(english, others):
    for text in others.split("|"):
        assert noted(text)[0] == noted(english)[0], text


def test_so_long_after_sunset():
    sunset = noted("sunset")[0]
    assert sunset[:3] == (2026, 12, 23)
    for text, hours in (("an hour after sunset", 1), ("45 min before sundown today", -0.75)):
        assert noted(text)[0].hours == pytest.approx(sunset.hours + hours)


def test_a_morning_is_the_end_of_the_dark():
    when, _ = noted("tomorrow morning")
    assert when[:3] == (2026, 12, 24) and when.hours < 12
    assert sun_alt_deg(when, MADRID) == pytest.approx(-18, abs=0.3)


def test_polar_day_and_night():
    when, note = noted("2027-06-21", SVALBARD)
    assert "does not get dark" in note and when.written == "2027-06-22 00:58+02:00"
    assert sun_alt_deg(when, SVALBARD) == pytest.approx(78.2 + 23.44 - 90, abs=0.05)
    when, note = noted("2027-12-21", SVALBARD)
    assert "polar night" in note and when.written == "2027-12-21 17:58+01:00"
    assert sun_alt_deg(when, SVALBARD) < -18
    for text, stays in (("2027-06-21 sunset", "too high"), ("2027-12-21 sunrise", "too low")):
        with pytest.raises(InputError, match=stays):
            noted(text, SVALBARD)


def test_without_a_zone_the_evening_is_still_the_places_own():
    assert noted("2027-01-15", (34, -118, None))[0].written.startswith("2027-01-16 02:")


@pytest.mark.parametrize(
    "line",
    [
        *(f"sky --time '{time}'" for time in ("Friday", "sunset", "15 Mar 44 BC", "2000000.123")),
        "finder M57 --time 'tomorrow night'",
    ],
)
def test_the_recorded_command_gives_the_same_bytes_a_year_later(run, monkeypatch, line):
    assert run(*shlex.split(line), "--place", "Rome", "--mag", "1", "-o", "a.pdf").exit_code == 0
    set_clock(monkeypatch, datetime(2028, 2, 1, tzinfo=UTC))
    assert run(*shlex.split(made_with("a.pdf")[1])[1:], "-o", "b.pdf").exit_code == 0
    assert Path("a.pdf").read_bytes() == Path("b.pdf").read_bytes()


def test_a_track_ends_after_it_begins():
    with held_notes() as notes:
        assert read_span("2020-07-10", "Aug 1", 60, None).dates == [(2020, 7, 10), (2020, 8, 1)]
        assert read_span("Friday", "2461410.5", 60, None).dates == [(2026, 12, 25), (2027, 1, 5)]
    assert len(notes) == 3
