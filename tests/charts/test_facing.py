"""The view towards one part of the horizon. ERFA and DE421 say where things are."""

import erfa
import numpy as np
import pytest
import shapely
from drawn import svg_of
from hypothesis import given
from hypothesis import strategies as st
from readback import centre, collisions, dots, ink, middle, points
from skyfield.api import wgs84
from sweeps import sweep
from truth import TIMESCALE, de421, star_places

import astroplate
from astroplate import AstroplateWarning, InputError
from astroplate.options.quantities import Azimuth

LAWS = {
    "stereographic": (lambda angle: np.tan(angle / 2), lambda radius: 2 * np.arctan(radius)),
    "equidistant": (lambda angle: angle, lambda radius: radius),
    "equal-area": (lambda angle: np.sin(angle / 2), lambda radius: 2 * np.arcsin(radius)),
}
NOON_2000, EVENING = "2000-01-01T12:00Z", "2027-01-15T21:00Z"
BRIGHT_STARS = {"HIP 32349", "HIP 30438", "HIP 69673", "HIP 91262", "HIP 24608", "HIP 24436"}


class Window:
    """180 mm wide, with the point that one faces at the origin and azimuth growing to the right."""

    def __init__(self, az_deg, field_deg=120, projection="stereographic"):
        (self.out, self.back), self.az = LAWS[projection], np.radians(az_deg)
        self.mm = 90 / self.out(np.radians(field_deg / 2))

    def place(self, az, alt):
        apart, bearing = erfa.seps(self.az, 0, az, alt), erfa.pas(self.az, 0, az, alt)
        return self.mm * self.out(apart) * 1j * np.exp(-1j * bearing)

    def read(self, at):
        turn, alt = erfa.ae2hd(np.angle(at / 1j), np.pi / 2 - self.back(abs(at) / self.mm), 0)
        return self.az + turn, alt


def frame_of(svg):
    at = points(svg.shapes("rim")[0])
    return shapely.box(at.real.min(), at.imag.min(), at.real.max(), at.imag.max())


def south_west(**options):
    return svg_of("sky", 60, 10, time=EVENING, facing="SW", **options)


@pytest.mark.parametrize("seed", sweep(range(45), usual=range(3)))
def test_stars_lines_and_scales(seed, record_figure):
    rng, projection = np.random.default_rng(seed), [*LAWS][seed % 3]
    lat, az_deg, field_deg = rng.uniform([-90, 0, 40], [90, 360, 180])
    options = {"facing": az_deg, "field": field_deg, "projection": projection}
    svg = svg_of("sky", lat, 0, time=NOON_2000, mag=3, show="azimuths", **options)
    window, frame, stars = Window(az_deg, field_deg, projection), frame_of(svg), svg.stars()

    ids, ra, dec = star_places({*stars, *BRIGHT_STARS}, 2000)
    true = window.place(*erfa.hd2ae(erfa.gmst82(2451545, 0) - ra, dec, np.radians(lat)))
    inside = frame.contains(dots(true))
    assert [name in stars for name in ids] == inside.tolist()
    miss_mm = abs(true[inside] - [stars[name] for name in ids if name in stars]).max()
    assert record_figure("stars facing one way, mm", miss_mm) < 0.02

    for layer, fact in (("almucantars", "alt"), ("azimuths", "az"), ("rim", "az"), ("rim", "alt")):
        shapes = [shape for shape in svg.shapes(layer) if shape.get(f"data-{fact}")]
        assert shapes
        for shape in shapes:
            at = points(shape)[:1] if layer == "rim" else points(shape)
            seen = dict(zip(("az", "alt"), window.read(at), strict=True))
            seen[fact] = np.radians(float(shape.get(f"data-{fact}")))
            miss_mm = abs(window.place(**seen) - at).max()
            assert record_figure("curves and ticks facing one way, mm", miss_mm) < 0.005

    assert frame.bounds[:3] == pytest.approx((-90, 0, 90), abs=1e-3)
    for shape in svg.shapes("milky-way", "figures", "ecliptic", "almucantars", "azimuths"):
        assert frame.buffer(0.002).contains(dots(points(shape))).all()
    assert all(frame.contains(ink(x)) for x in svg.labels("star-names", "constellation-names"))
    assert "clipPath" not in svg.text


def test_facing_south_east_is_to_the_left_under_a_straight_horizon():
    svg = svg_of("sky", 60, 10, time=EVENING, facing="south", field=180, mag=2)
    horizon = points(svg.by("horizon", "alt")[0])
    assert (horizon.imag == 0).all() and (horizon.real.min(), horizon.real.max()) == (-90, 90)
    labels = {label.get("aria-label"): middle(label) for label in svg.labels("rim")}
    names = ["E", "ESE", "SE", "SSE", "S", "SSW", "SW", "WSW", "W", "90°", "180°", "270°"]
    at = np.array([labels[name] for name in names])
    true = Window(180, 180).place(np.radians([*np.linspace(90, 270, 9), 90, 180, 270]), 0)
    assert at.real == pytest.approx(true.real, abs=0.1) and at[0].real < 0
    assert (at.imag < 0).all() and svg.words("rim").count("30°") == 2


def test_the_moon_and_planets():
    svg, window = south_west(), Window(225)
    here = (de421()["earth"] + wgs84.latlon(60, 10)).at(TIMESCALE.utc(2027, 1, 15, 21))
    drawn = {s.get("data-id"): centre(s) for s in svg.shapes("bodies") if s.get("data-id")}
    assert {*drawn} == {*svg.words("body-names")} == {"Moon", "Saturn", "Uranus", "Neptune"}
    for name, at in drawn.items():
        body = de421()["moon" if name == "Moon" else f"{name} barycenter"]
        alt, az, _ = here.observe(body).apparent().altaz()
        assert np.degrees(erfa.seps(*window.read(at), az.radians, alt.radians)) < 0.1


def test_the_default_reaches_overhead_and_says_which_way():
    svg = south_west()
    assert svg.words("zenith") == ["Overhead"] and svg.words("altitude-numerals") == ["60°", "75°"]
    assert svg.words("caption")[0] == "Facing south-west from 60° N, 10° E"
    assert collisions(svg) == []
    titled = svg_of("sky", 60, 10, time=EVENING, facing=0, title="Ours", mag=1, show="parallels")
    assert titled.words("caption")[1].startswith("Facing north  ·  15 January")
    assert "+60°" in titled.words("declination-numerals") and "--facing 0" in titled.text


@pytest.mark.parametrize(
    ("text", "az_deg"),
    [
        *((text, 225) for text in ("SW", "sw", "S.W.", "south-west", "South West", "southwest")),
        *((text, 225) for text in (225, "225", "225°", "225 degrees")),
        ("north-northeast", 22.5),
        ("WNW", 292.5),
        ("360", 0),
    ],
)
def test_spellings(text, az_deg):
    assert Azimuth().read("--facing", text) == az_deg


@given(st.text("NSEWnorthsua-. 0123°", max_size=9))
def test_any_text_is_an_azimuth_or_refused(text):
    try:
        assert 0 <= Azimuth().read("--facing", text) < 360
    except InputError as error:
        assert "south-west" in str(error)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"facing": "up"}, "--facing up is not one of the 16 points"),
        ({"facing": "WS"}, "16 points"),
        ({"facing": -45}, "outside 0 to 360"),
        ({"facing": "S", "field": 360}, "outside 10 to 180"),
        ({"field": 90}, "Add --facing"),
    ],
)
def test_refusals(options, message):
    with pytest.raises(InputError, match=message):
        astroplate.sky(60, 10, time=EVENING, **options)


def test_a_step_for_lines_that_are_not_drawn_is_noted():
    with pytest.warns(AstroplateWarning, match="--show azimuths"):
        astroplate.sky(60, 10, time=EVENING, facing="S", az_step=10, mag=1)
