"""Tracks, read from finished charts and held against DE421 and published places."""

import datetime
import random
import shlex
import subprocess
import sys
import warnings
from pathlib import Path
from xml.sax.saxutils import unescape

import elements
import erfa
import numpy as np
import pytest
import shapely
from readback import Svg, centre, collisions, dots, ink, line, points
from sweeps import sweep
from truth import TIMESCALE, Page, Region, de421

import astroplate
from astroplate import AstroplateWarning, InputError

BARE = {"mag": 1, "hide": "milky-way,borders,figures,constellation-names,deep-sky"}
LOOP = {"from_": "2026-11-01", "to": "2027-06-01", "epoch": 2027}
GM_SUN = 0.01720209895**2


def ticks(svg, body=None):
    shapes = [s for s in svg.shapes("tracks") if body in (None, s.get("data-id"))]
    return {s.get("data-date"): points(s)[0] for s in shapes if s.get("data-date")}


def paths(svg):
    untimed = (s for s in svg.shapes("tracks") if not s.get("data-date", s.get("data-time")))
    return [shape for shape in untimed if shape.get("data-id")]


def utc(date):
    return TIMESCALE.ut1(*map(int, date.split("-")))


def true_place(body, date, epoch=2000):
    target = body if body in ("Sun", "Moon") else f"{body} barycenter"
    seen = de421()["earth"].at(utc(date)).observe(de421()[target]).position.au
    return erfa.c2s(erfa.rxp(erfa.ltpb(epoch), seen))


def near(ra_deg, dec_deg, field_deg, **options):
    """A chart about a place of J2000, and how to read it."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", AstroplateWarning)
        drawing = astroplate.starchart(
            centre=f"{ra_deg % 360:.7f} {dec_deg:+.7f}",
            field=field_deg,
            epoch=2000,
            **BARE,
            **options,
        )
    return Svg(drawing), Region(ra_deg, dec_deg, field_deg)


def miss_arcsec(read, true):
    return np.degrees(erfa.seps(*read, *true)) * 3600


# The days on which each is furthest out, from 1900 to 2050.
WORST = [
    ("Mercury", "2023-01-08"),
    ("Venus", "1930-11-18"),
    ("Mars", "1956-09-12"),
    ("Jupiter", "1941-12-12"),
    ("Saturn", "1910-11-01"),
    ("Uranus", "1955-01-19"),
    ("Neptune", "1969-04-23"),
    ("Sun", "2049-06-01"),
    ("Moon", "2027-01-18"),
]


@pytest.mark.parametrize(("body", "date"), sweep(WORST, usual=[WORST[2], WORST[4], *WORST[-2:]]))
def test_ticks_agree_with_de421(body, date):
    svg, region = near(*np.degrees(true_place(body, date)), 8, track=body, from_=date)
    assert date in ticks(svg)
    for day, at in ticks(svg).items():
        assert miss_arcsec(region.read(at), true_place(body, day)) < 120


@pytest.mark.parametrize(
    ("name", "date", "ra_deg", "dec_deg"),
    [
        ("Ceres", "2020-06-17", 23.1437 * 15, -17.323),
        ("Pallas", "2022-09-14", 92.750, -10.561),
        ("Hale-Bopp", "2020-05-31", 15 * (23 + 59 / 60 + 16.6 / 3600), -(84 + 46 / 60 + 58 / 3600)),
        ("C/2015 A2", "2020-08-13", 15 * (18 + 46 / 60 + 46.4 / 3600), -(72 + 5 / 60 + 33 / 3600)),
    ],
)
def test_published_places(tmp_path, name, date, ra_deg, dec_deg):
    svg, region = near(
        ra_deg, dec_deg, 2, track=name, from_=date, orbits=elements.written(tmp_path)
    )
    assert miss_arcsec(region.read(ticks(svg)[date]), np.radians([ra_deg, dec_deg])) < 5


def test_a_hyperbola_follows_keplers_equation(tmp_path):
    q, e, node = 2.0, 3.4, 100.0
    visitor = elements.comet("0002I", (2019, 12, 8), (q, e, 0, node, 0), "", (9, 4), "2I/Borisov")
    when, axis = utc("2020-03-01"), q / (e - 1)
    earth = de421()["earth"].at(when).position.au - de421()["sun"].at(when).position.au
    seen = np.zeros(3)
    for _ in range(3):
        days = when.tt - TIMESCALE.tt(2019, 12, 8).tt - np.linalg.norm(seen) / erfa.DC
        anomaly = 0.0
        for _ in range(60):
            anomaly = np.arcsinh((np.sqrt(GM_SUN / axis**3) * days + anomaly) / e)
        flat = axis * np.array([e - np.cosh(anomaly), np.sqrt(e * e - 1) * np.sinh(anomaly), 0])
        seen = (
            erfa.rx(-erfa.obl80(2451545, 0), erfa.rz(-np.radians(node), np.eye(3))) @ flat - earth
        )
    ra, dec = erfa.c2s(seen)
    file = elements.written(tmp_path, [visitor])
    svg, region = near(
        np.degrees(ra), np.degrees(dec), 2, track="2I", from_="2020-03-01", orbits=file
    )
    assert miss_arcsec(region.read(ticks(svg)["2020-03-01"]), (ra, dec)) < 1


@pytest.fixture(scope="module")
def loop():
    return Svg(astroplate.starchart(centre="Mars", track="Jupiter", **LOOP))


def test_the_centre_frames_its_whole_track(loop):
    mars = next(path for path in paths(loop) if path.get("data-id") == "Mars")
    assert 60 < abs(points(mars)).max() < 80
    assert {"2026-11-01", "2027-06-01"} <= ticks(loop, "Mars").keys()


def test_ticks_start_on_their_path(loop):
    for path in paths(loop):
        feet = list(ticks(loop, path.get("data-id")).values())
        assert len(feet) > 20 and shapely.distance(line(path), dots(feet)).max() < 0.005


def test_a_loop_and_a_crossing_stay_legible(loop):
    assert collisions(loop) == []
    months = {"1 Nov 2026", "1 Dec", "1 Jan 2027", "1 Feb", "1 Mar", "1 Apr", "1 May", "1 Jun 2027"}
    assert {"Mars", "Jupiter", *months} <= {*loop.words("tracks")}


def test_each_date_stands_by_its_own_tick(loop):
    for label in loop.labels("tracks"):
        if label.get("aria-label")[0].isdigit():
            day, month, *_ = label.get("aria-label").split()
            ending = datetime.datetime.strptime(f"{day} {month} 2000", "%d %b %Y").strftime("%m-%d")
            own = [
                at
                for body in ("Mars", "Jupiter")
                for date, at in ticks(loop, body).items()
                if date.endswith(ending)
            ]
            assert shapely.distance(ink(label), dots(own)).min() < 12.5


def test_arrows_point_the_way_that_it_goes():
    svg = Svg(astroplate.starchart(centre="Sun", from_="2027-03-01", to="2027-04-01", **BARE))
    heads = [points(s, 0.1) for s in svg.shapes("tracks") if not s.get("stroke")]
    # Each begins at its tip, which is eastwards: to the left.
    assert heads and all(head[0].real == head.real.min() for head in heads)


def test_a_track_is_on_the_grid_of_the_charts_epoch():
    with pytest.warns(AstroplateWarning, match="add --epoch 2026"):
        svg = Svg(astroplate.starchart(track="Mars", **{**LOOP, "epoch": 1800}, **BARE))
    for day, at in ticks(svg).items():
        assert miss_arcsec(Page(90, -30).read(at), true_place("Mars", day, 1800)) < 120


def test_hours_are_marked_on_each_pass_of_the_moon():
    svg, _ = near(57, 25, 8, track="Moon", from_="2027-01-01", to="2027-03-01")
    days = {s.get("data-time")[:10] for s in svg.shapes("tracks") if s.get("data-time")}
    assert days == {"2027-01-18", "2027-02-14"}
    assert {"18 Jan", "14 Feb"} <= {words[:6] for words in svg.words("tracks")}


@pytest.mark.filterwarnings("ignore::astroplate.AstroplateWarning")
@pytest.mark.parametrize("seed", sweep(range(40), usual=[0, 1]))
def test_any_track_on_any_chart(seed):
    draw = random.Random(seed)
    body = draw.choice("Sun Moon Mercury Venus Mars Jupiter Saturn Uranus Neptune".split())
    first = datetime.date(1950, 1, 1) + datetime.timedelta(draw.randrange(30_000))
    last = first + datetime.timedelta(draw.choice([1, 9, 70, 400]))
    shape = draw.choice(
        [
            {"whole_sky": True},
            {"dec_limit": -80},
            {"centre": body, "field": draw.choice([1, 20, 180])},
        ]
    )
    svg = Svg(
        astroplate.starchart(
            track=body,
            from_=first,
            to=last,
            diameter=draw.choice([60, 180, 400]),
            projection=draw.choice(["stereographic", "equidistant", "equal-area"]),
            view=draw.choice(["sky", "globe"]),
            **shape,
            **BARE,
        )
    )
    assert collisions(svg) == [] and body in svg.words("tracks")
    whole = shapely.union_all([line(path) for path in paths(svg)])
    assert all(whole.distance(dots(at)) < 0.01 for at in ticks(svg).values())
    assert all(str(first) <= date <= str(last) for date in ticks(svg))


def test_only_a_track_that_misses_the_whole_chart_is_reported():
    with pytest.warns(AstroplateWarning, match="track of Mars is not on this chart"):
        astroplate.starchart(centre="Vega", track="Mars", **LOOP, **BARE)
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        astroplate.starchart(whole_sky=True, dec_limit=0, track="Mars", **LOOP, **BARE)


def test_the_file_records_the_days_that_were_drawn(run, tmp_path):
    text = astroplate.starchart(centre="Uranus", from_="today", **BARE).to_svg()
    command = unescape(text[text.index("astroplate starchart") :].partition("<")[0])
    assert f"--from {datetime.datetime.now(datetime.UTC):%Y-%m-%d} --to " in command
    assert run(*shlex.split(command)[1:], "-o", "again.svg").exit_code == 0
    assert (tmp_path / "again.svg").read_text(encoding="utf-8") == text


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"centre": "Mars"}, "moves among the stars"),
        ({"track": "Marz"}, "Did you mean Mars"),
        ({"track": "Ceres"}, "add --orbits"),
        ({"centre": "Ceres", "from_": "today"}, "add --orbits"),
        ({"track": ""}, "is empty"),
        ({"track": "Earth"}, "seen from"),
        ({"to": "2027-01-01"}, "Add its body"),
        ({"track": "Mars", "from_": "2027-02-01", "to": "2027-01-01"}, "Swap them"),
        ({"track": "Mars", "from_": "2027-02-30"}, "not a day of the calendar. Write it as 2027"),
        ({"track": "Moon", "from_": "2000-01-01", "to": "2027-01-01"}, "2 at most"),
        ({"centre": "Sun", "from_": "2027-01-01", "to": "2027-12-01"}, "--whole-sky"),
    ],
)
def test_refusals(options, message):
    with pytest.raises(InputError, match=message):
        astroplate.starchart(**options)


def test_a_shared_name_goes_to_the_brightest_or_is_refused(tmp_path):
    namesakes = [
        elements.made_up_comet(f"    CK20A0{n}0", f"C/2020 A{n} (NEOWISE)") for n in (1, 2)
    ]
    asked = {"centre": "NEOWISE", "from_": "2020-07-10", "to": "2020-07-20", **BARE}
    with pytest.warns(AstroplateWarning, match="taken as C/2020 F3"):
        astroplate.starchart(orbits=elements.written(tmp_path, namesakes + elements.ALL), **asked)
    with pytest.raises(InputError, match=r"fits 2 orbits: C/2020 A1 .*C/2020 A2"):
        astroplate.starchart(orbits=elements.written(tmp_path, namesakes), **asked)


def test_old_elements_are_warned_of(tmp_path):
    with pytest.warns(AstroplateWarning, match=r"\(1\) Ceres are for 2020, 7 years from"):
        astroplate.starchart(centre="Ceres", orbits=elements.written(tmp_path), **LOOP, **BARE)


def test_the_sky_shows_an_asteroid_where_it_is(tmp_path):
    time, file = "2020-06-17T00:00Z", elements.written(tmp_path)
    svg = Svg(astroplate.sky(-30, 60, time=time, orbits=file, label="Ceres", mag=1))
    (dot,) = (s for s in svg.shapes("bodies") if s.get("data-type"))
    assert dot.get("data-id") == "(1) Ceres" and "Ceres" in svg.words("body-names")
    ra, dec = erfa.c2s(erfa.ltpb(2020.46) @ erfa.s2c(*np.radians([23.1437 * 15, -17.323])))
    sidereal = np.radians(15 * utc("2020-06-17").gmst + 60)
    az, alt = erfa.hd2ae(sidereal - ra, dec, np.radians(-30))
    assert abs(centre(dot) - 90j * np.tan(np.pi / 4 - alt / 2) * np.exp(1j * az)) < 0.01


def test_a_body_on_its_track_is_named_once():
    asked = {"track": "Mars", "label": "Mars", "from_": "2027-01-01", "mag": 1}
    assert Svg(astroplate.sky(60, 11, time="2027-02-19T22:00Z", **asked)).words().count("Mars") == 1
    assert Svg(astroplate.starchart(centre="Leo", **asked)).words().count("Mars") == 1


def test_nothing_of_it_is_loaded_unasked():
    script = (
        "import astroplate, sys; astroplate.starchart(centre='Vega', mag=1); "
        "astroplate.sky(60, 11, mag=1); print([m for m in sys.modules if '.tracks' in m "
        "or '.orbits' in m or 'keplerlib' in m])"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "[]"


@pytest.mark.parametrize("file", ["encke-jpl.txt", "encke-xephem.edb"])
def test_encke_from_other_formats(file, record_figure):
    """PyEphem's place is for two bodies. JPL's line has an epoch, from which the planets pull."""
    orbits, place_deg = Path(__file__).parents[1] / "readers/orbits" / file, (338.1289, 3.5205)
    svg, region = near(*place_deg, 2, track="Encke", from_="2027-01-01", orbits=orbits)
    miss = miss_arcsec(region.read(ticks(svg)["2027-01-01"]), np.radians(place_deg))
    assert record_figure(f"{file} from two bodies, arcseconds", miss) < (
        5 if "edb" in file else 300
    )
