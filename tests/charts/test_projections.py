"""Each projection's law is applied here on its own, and ERFA says where things are."""

import erfa
import numpy as np
import pytest
from drawn import chart, svg_of
from hypothesis import given
from hypothesis import strategies as st
from readback import collisions, points
from truth import star_places

from astroplate.geometry import EqualArea, Equidistant, direction

LAWS = {
    "equidistant": (lambda angle: angle, lambda radius: radius),
    "equal-area": (lambda angle: np.sin(angle / 2), lambda radius: 2 * np.arcsin(radius)),
}
each_projection = pytest.mark.parametrize("name", LAWS)


class Disc:
    """A 180 mm chart, with longitude 0 at the top and running clockwise if `turn` is 1."""

    def __init__(self, name, edge_deg, turn=1):
        (self.out, self.back), self.turn = LAWS[name], turn
        self.mm = 90 / self.out(np.radians(edge_deg))

    def place(self, lon, lat):
        return self.mm * self.out(np.pi / 2 - lat) * 1j * np.exp(-1j * self.turn * lon)

    def read(self, at):
        return -self.turn * np.angle(at / 1j), np.pi / 2 - self.back(abs(at) / self.mm)


def drawn_stars(svg):
    stars = svg.stars()
    known, ra, dec = star_places(stars, 2000)
    return np.array([stars[key] for key in known]), ra, dec


@each_projection
def test_a_polar_chart(name, record_figure):
    svg, disc = (
        chart(projection=name, mag=4, lat=52, sidereal_time=3, dec_limit=-30),
        Disc(name, 120),
    )
    at, *there = drawn_stars(svg)
    true = disc.place(*there)
    assert record_figure("stars in other projections, mm", abs(true - at).max()) < 0.02
    sidereal, lat, worst_mm = np.radians(45), np.radians(52), 0
    for layer, fact in (("almucantars", "alt"), ("horizon", "alt"), ("azimuths", "az")):
        for value, shape in svg.by(layer, fact).items():
            at = points(shape, 0.5)
            ra, dec = disc.read(at)
            seen = dict(zip(("az", "alt"), erfa.hd2ae(sidereal - ra, dec, lat), strict=True))
            seen[fact] = np.radians(value)
            hour, dec = erfa.ae2hd(seen["az"], seen["alt"], lat)
            worst_mm = max(worst_mm, abs(disc.place(sidereal - hour, dec) - at).max())
    assert record_figure("curves in other projections, mm", worst_mm) < 0.005
    assert collisions(svg) == []


@each_projection
def test_the_sky_and_a_region(name):
    sky = svg_of("sky", 52, 0, time="2000-01-01T12:00Z", projection=name, mag=3)
    at, ra, dec = drawn_stars(sky)
    seen = erfa.hd2ae(erfa.gmst82(2451545, 0) - ra, dec, np.radians(52))
    assert abs(Disc(name, 90, -1).place(*seen) - at).max() < 0.02

    region = chart(centre="80 +60", field=100, projection=name, mag=3)
    (at, *there), middle = drawn_stars(region), np.radians([80, 60])
    true = Disc(name, 50, -1).place(
        erfa.pas(*middle, *there), np.pi / 2 - erfa.seps(*middle, *there)
    )
    assert abs(true - at).max() < 0.02
    assert "+75°" in region.words("declination-numerals") and collisions(region) == []


@pytest.mark.parametrize("kind", [Equidistant, EqualArea])
@given(st.floats(0, 360), st.floats(-85, 89))
def test_a_point_comes_back_and_the_scale_is_that_of_areas(kind, lon_deg, lat_deg):
    projection, step_deg = kind(50), 1e-5
    here, east, north = projection.project(
        direction(lon_deg + np.array([0, step_deg, 0]), lat_deg + np.array([0, 0, step_deg]))
    )
    assert projection.unproject(here) == pytest.approx(direction(lon_deg, lat_deg), abs=1e-9)
    area = abs(((east - here).conjugate() * (north - here)).imag)
    solid_angle = np.radians(step_deg) ** 2 * np.cos(np.radians(lat_deg))
    assert projection.scale(direction(lon_deg, lat_deg)) ** 2 == pytest.approx(
        area / solid_angle, rel=1e-3
    )
