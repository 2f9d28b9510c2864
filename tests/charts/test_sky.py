"""The local sky, against JPL's DE421."""

import re
from datetime import UTC, datetime, timedelta

import erfa
import numpy as np
import pytest
import shapely
from clocks import set_clock
from readback import Svg, centre, collisions, middle, points, xy
from skyfield.api import Star, wgs84
from skyfield.trigonometry import position_angle_of
from sweeps import sweep
from truth import TIMESCALE, Page, de421, star_places, wrapped_deg

import astroplate
from astroplate import AstroplateWarning

# North is at the top, and east at the left.
PAGE = Page(90, 0, mirror=-1)
TARGETS = {
    name: f"{name} barycenter"
    for name in "Mercury Venus Mars Jupiter Saturn Uranus Neptune".split()
}
TARGETS |= {"Sun": "sun", "Moon": "moon"}


def sky(lat, lon, time, **options):
    svg = Svg(astroplate.sky(lat, lon, time=time.utc_iso(), **options))
    return svg, (de421()["earth"] + wgs84.latlon(lat, lon)).at(time)


def bodies(svg):
    return {s.get("data-id"): centre(s) for s in svg.shapes("bodies") if s.get("data-id")}


@pytest.mark.parametrize("seed", sweep(range(16), usual=range(4)))
def test_sun_moon_and_planets(seed, record_figure):
    rng = np.random.default_rng(seed)
    time = TIMESCALE.utc(int(rng.integers(1975, 2050)), 1, 1, 0, int(rng.integers(525_600)))
    svg, here = sky(rng.uniform(-90, 90), rng.uniform(-180, 180), time, mag=1)
    drawn = bodies(svg)
    for name, target in TARGETS.items():
        alt, az, _ = here.observe(de421()[target]).apparent().altaz()
        assert (name in drawn) == (alt.degrees > 0) or abs(alt.degrees) < 0.1
        if name in drawn:
            drawn_az, drawn_alt = np.degrees(PAGE.read(drawn[name]))
            miss_deg = max(abs(drawn_alt - alt.degrees), abs(wrapped_deg(drawn_az - az.degrees)))
            assert record_figure("Sun, Moon and planets, degrees", miss_deg) < 0.1
    assert sorted(svg.words("body-names")) == sorted(drawn)


@pytest.mark.parametrize(
    ("lat", "day", "hour"), [(60, 11, 15), (60, 15, 21), (-34, 19, 21), (0, 27, 4), (-34, 33, 7)]
)
def test_the_moons_phase_and_tilt(lat, day, hour):
    svg, here = sky(lat, 10, TIMESCALE.utc(2027, 1, day, hour), mag=1)
    moon, sun = (here.observe(de421()[name]).apparent() for name in ("moon", "sun"))
    (disc,) = (s for s in svg.shapes("bodies") if s.get("data-id") == "Moon")
    (lit,) = (
        shapely.Polygon(xy(points(s, 0.05))) for s in svg.shapes("bodies") if s.get("data-phase")
    )
    assert lit.area / (np.pi * float(disc.get("r")) ** 2) == pytest.approx(
        moon.fraction_illuminated(de421()["sun"]), abs=0.005
    )
    # From the direction of the zenith, counter-clockwise as seen.
    tilt_deg = position_angle_of(moon.altaz(), sun.altaz()).degrees
    bright = complex(*lit.centroid.coords[0]) - centre(disc)
    assert abs(wrapped_deg(np.angle(bright / -centre(disc), deg=True) - tilt_deg)) < 0.5


@pytest.mark.parametrize("lat", [60, -34])
def test_stars_east_is_left_and_orion_is_not_mirrored(lat):
    svg, here = sky(lat, 10, TIMESCALE.utc(2027, 1, 15, 21), mag=4, show="almucantars,azimuths")
    drawn = svg.stars()
    ids, ra, dec = star_places(drawn, 2000)
    alt, az, _ = (
        here.observe(Star(ra_hours=np.degrees(ra) % 360 / 15, dec_degrees=np.degrees(dec)))
        .apparent()
        .altaz()
    )
    assert abs(PAGE.place(az.radians, alt.radians) - [drawn[name] for name in ids]).max() < 0.06
    betelgeuse, bellatrix, rigel = (drawn[f"HIP {hip}"] for hip in (27989, 25336, 24436))
    assert ((rigel - betelgeuse) / (bellatrix - betelgeuse)).imag < 0
    letters = {label.get("aria-label"): middle(label) / 94.2 for label in svg.labels("rim")}
    assert [letters[name] for name in "NESW"] == pytest.approx([1j, -1, -1j, 1], abs=0.01)
    for az_deg, shape in (svg.by("azimuths", "az") | svg.by("rim", "az")).items():
        assert abs(np.angle(points(shape)[1] / PAGE.place(np.radians(az_deg), 0))) < 1e-3
    for alt_deg, shape in svg.by("almucantars", "alt").items():
        assert np.degrees(PAGE.read(points(shape))[1]) == pytest.approx(alt_deg, abs=0.001)


@pytest.mark.parametrize(
    "clock_times",
    [
        ["2027-03-28 01:00", "2027-03-28 01:30", "2027-03-28 03:00", "2027-03-28 03:30"],
        [
            "2027-10-31 01:30",
            "2027-10-31 02:00+02:00",
            "2027-10-31 02:30+02:00",
            "2027-10-31 02:00+01:00",
        ],
    ],
)
def test_the_sky_moves_smoothly_through_a_change_of_the_clocks(clock_times):
    hour_angles = []
    for time in clock_times:
        capella = Svg(astroplate.sky(60, 10, time=time, tz="Europe/Oslo", mag=1)).stars()[
            "HIP 24608"
        ]
        hour_angles.append(erfa.ae2hd(*PAGE.read(capella), np.radians(60))[0])
    assert wrapped_deg(np.degrees(np.diff(hour_angles))) == pytest.approx(7.5205, abs=0.001)


def ancient_sky(lat, lon, time, **options):
    with pytest.warns(AstroplateWarning, match="Outside the years 1000 to 3000.*Moon by about"):
        return Svg(astroplate.sky(lat, lon, time=time, mag=1, **options))


def test_outside_their_years_the_planets_are_drawn_with_a_note():
    # The eclipse of Thales, 28 May 585 BC, seen late in the day from Anatolia.
    svg = ancient_sky(39, 34, "-0584-05-28 15:50Z")
    drawn = bodies(svg)
    assert abs(drawn["Moon"] - drawn["Sun"]) < 0.5 and len(drawn) > 2
    assert "planets are approximate" in " ".join(svg.words("caption"))
    ides = ancient_sky(41.9, 12.5, "15 Mar 44 BC 02:00Z")
    altitudes_deg = {name: np.degrees(PAGE.read(at)[1]) for name, at in bodies(ides).items()}
    # By VSOP87, from PyEphem.
    expected_deg = {"Saturn": 13.08, "Uranus": 39.16, "Neptune": 21.04}
    assert altitudes_deg == pytest.approx(expected_deg, abs=0.1)


@pytest.mark.parametrize(
    ("time", "published_arcmin"),
    [("-0006-05-29 01:00Z", 59.1), ("-0006-10-01 19:00Z", 58.5), ("-0006-12-05 16:00Z", 63.3)],
)
def test_jupiter_passes_saturn_three_times_in_7_bc(time, published_arcmin):
    drawn = bodies(ancient_sky(32.5, 44.4, time))
    apart = erfa.seps(*PAGE.read(drawn["Jupiter"]), *PAGE.read(drawn["Saturn"]))
    assert np.degrees(apart) * 60 == pytest.approx(published_arcmin, abs=1.5)


@pytest.mark.parametrize(("year", "moon"), [("-3000", r"1\.5°"), ("6000", r"3\.3°")])
def test_the_first_and_last_years_have_every_body(year, moon):
    seen = set()
    for lat in (90, -90):
        with pytest.warns(AstroplateWarning, match=f"Moon by about {moon}"):
            seen |= {*bodies(Svg(astroplate.sky(lat, 0, time=f"{year}-06-01 12:00Z", mag=1)))}
    assert seen == {*TARGETS}


@pytest.mark.parametrize(
    "options",
    [
        {"time": "2027-01-15T21:00Z", "title": "The night we met", "subtitle": "<b> & more"},
        {"time": "2027-07-01T12:00Z", "show": "almucantars,azimuths,parallels,meridians,deep-sky"},
        {"time": "2020-12-21T16:00Z", "diameter": 100},
    ],
    ids=str,
)
def test_nothing_touches_the_lettering(options):
    svg = Svg(astroplate.sky(52, 5, **options))
    assert collisions(svg) == []
    assert sorted(svg.words("body-names")) == sorted(bodies(svg))
    assert options.get("subtitle", "The Sky over 52° N, 5° E") in svg.words("caption")


@pytest.mark.parametrize(
    ("place", "now", "sun_deg", "most_wait_hours"),
    [
        ((35.0, 135.8), "2027-01-15T03:00", -18, 7),
        # In the twilight of dawn, the coming night is meant.
        ((35.0, 135.8), "2027-01-15T21:30", -18, 13),
        ((-33.9, 18.4), "2027-06-01T10:00", -18, 8),
        ((59.9, 10.7), "2027-06-21T12:00", -6, 11),
    ],
)
def test_tonight_begins_when_it_is_as_dark_as_it_gets(
    monkeypatch, place, now, sun_deg, most_wait_hours
):
    now, time = tonight(monkeypatch, place, now)
    here = (de421()["earth"] + wgs84.latlon(*place)).at(TIMESCALE.from_datetime(time))
    alt, az, _ = here.observe(de421()["sun"]).apparent().altaz()
    assert alt.degrees == pytest.approx(sun_deg, abs=0.3) and az.degrees > 180
    assert timedelta() < time - now < timedelta(hours=most_wait_hours)


def test_tonight_is_now_in_the_dark_and_midnight_under_the_midnight_sun(monkeypatch):
    now, time = tonight(monkeypatch, (35.0, 135.8), "2027-01-15T17:00")
    assert time == now
    _, time = tonight(monkeypatch, (78.2, 15), "2027-06-21T12:00")
    assert time == datetime(2027, 6, 21, 23, tzinfo=UTC)


def tonight(monkeypatch, place, now):
    """The clock's moment, and the one that the file records."""
    now = datetime.fromisoformat(f"{now}Z")
    set_clock(monkeypatch, now)
    with pytest.warns(AstroplateWarning, match="is taken as"):
        svg = astroplate.sky(*place, time="tonight", mag=1).to_svg()
    return now, datetime.fromisoformat(re.search(r"--time \D*([\d: -]+Z)", svg)[1])
