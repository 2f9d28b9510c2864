"""Each closed form against point-by-point projection."""

import erfa
import numpy as np
import pytest
from numpy.testing import assert_allclose
from truth import Observer, Page

from astroplate import geometry
from astroplate.astronomy.epoch import ecliptic_frame
from astroplate.geometry import Stereographic, direction

R = 60.0
PLATE = Stereographic.polar(R)
TURN = np.radians(np.arange(0.5, 360, 5))


@pytest.fixture(params=range(12))
def rng(request):
    return np.random.default_rng(request.param)


@pytest.fixture(params=[1, -1], ids=["eye south", "eye north"])
def pole(request):
    return request.param


@pytest.fixture
def projection(pole):
    return Stereographic.polar(R, "south" if pole == 1 else "north")


def anywhere(rng, *shape):
    vectors = rng.normal(size=(*shape, 3))
    return vectors / np.linalg.norm(vectors, axis=-1, keepdims=True)


def circle_on_sphere(axis, radius_deg):
    first, second = np.linalg.svd(axis[None])[2][1:]
    around = np.cos(TURN)[:, None] * first + np.sin(TURN)[:, None] * second
    return axis * np.cos(np.radians(radius_deg)) + around * np.sin(np.radians(radius_deg))


def test_parallels_are_circles_and_meridians_are_rays(rng, projection, pole):
    angle_deg, dec_deg = rng.uniform(0, 360, (8, 1)), rng.uniform(-89, 89, 9)
    expected = Page(R, 0, pole).place(np.radians(angle_deg), np.radians(dec_deg))
    assert_allclose(projection.project(direction(angle_deg, dec_deg)), expected, rtol=1e-10)


def test_the_inverse_undoes_the_projection(rng, projection):
    points = anywhere(rng, 3, 40)
    assert_allclose(projection.unproject(projection.project(points)), points, atol=1e-12)


def test_the_eye_has_no_image(projection, pole):
    assert np.isnan(projection.project([0, 0, -pole]))
    assert projection.scale([0, 0, -pole]) == np.inf


def test_a_mirrored_projection_swaps_left_and_right(rng):
    points = anywhere(rng, 20)
    assert_allclose(
        Stereographic.polar(R, mirrored=True).project(points), -PLATE.project(points).conj()
    )


def test_it_is_conformal_with_the_stated_scale(rng, projection, pole):
    point = anywhere(rng)
    steps = projection.project(circle_on_sphere(point, 1e-5)) - projection.project(point)
    assert_allclose(abs(steps) / np.radians(1e-5), R / (1 + pole * point[2]), rtol=1e-4)
    assert_allclose(abs(np.angle(steps[1:] / steps[:-1], deg=True)), 5, atol=1e-3)
    assert_allclose(projection.scale(point), R / (1 + pole * point[2]))


def test_one_formula_draws_every_circle(rng, projection):
    axes, radii_deg = anywhere(rng, 20), rng.uniform(0.01, 179, 20)
    circles = projection.circles(axes, radii_deg)
    for i in range(20):
        images = projection.project(circle_on_sphere(axes[i], radii_deg[i]))
        assert_allclose(abs(images - circles.centre[i]), circles.radius[i], rtol=1e-9)
    probes = anywhere(rng, 50)
    in_cap = probes @ axes.T > np.cos(np.radians(radii_deg))
    assert (circles.contains(projection.project(probes)[:, None]) == in_cap).all()


def test_a_circle_through_the_eye_is_a_line(rng):
    axis, projection = anywhere(rng), Stereographic(R)
    radius_deg = np.degrees(np.arccos(-axis[2]))
    image = projection.circles(axis, radius_deg)
    assert image.is_line and image.radius == np.inf and np.isnan(image.centre)
    at = projection.project(circle_on_sphere(axis, radius_deg))
    assert_allclose(axis[0] * at.real + axis[1] * at.imag, -R * axis[2], atol=1e-6)
    assert_allclose(image.power(at) / R, 0, atol=1e-6)


def test_circles_that_touch_at_the_eye_are_parallel_lines(rng):
    tilt_deg = rng.uniform(-80, 80, 6)
    lines = Stereographic(R).circles(direction(rng.uniform(0, 360), tilt_deg), 90 + tilt_deg)
    normals = lines.nearest_to_origin()[1]
    assert lines.is_line.all()
    assert_allclose(normals, normals[0])


def test_almucantars(rng, projection, pole):
    lat_deg, alt_deg = rng.uniform(-89, 89), rng.uniform(-30, 89, 12)
    circles = geometry.almucantars(projection, lat_deg, alt_deg)
    images = Observer(Page(R, 0, pole), lat_deg).place(TURN[:, None], np.radians(alt_deg))
    assert_allclose(abs(images - circles.centre) / circles.radius, 1)
    phi, h = np.radians(pole * lat_deg), np.radians(alt_deg)
    assert_allclose(circles.centre, 1j * R * np.cos(phi) / (np.sin(phi) + np.sin(h)))
    assert_allclose(circles.radius, R * np.cos(h) / abs(np.sin(phi) + np.sin(h)))
    crossings = np.sort([R / np.tan((phi + h) / 2), -R * np.tan((phi - h) / 2)], axis=0)
    assert_allclose(circles.vertical_crossings(), crossings[::-1])


def test_below_minus_the_latitude_the_sky_is_outside_the_circle():
    circles = geometry.almucantars(PLATE, 10, [-18, -10, -6])
    assert circles.is_line.tolist() == [False, True, False]
    assert circles.contains(geometry.zenith(PLATE, 10)).all()
    assert circles.contains(circles.centre)[[0, 2]].tolist() == [False, True]


def test_azimuth_circles_hold_two_azimuths_and_meet_at_zenith_and_nadir(rng, projection, pole):
    lat_deg, az_deg = rng.uniform(-89, 89), rng.uniform(1, 179, 12)
    circles = geometry.azimuth_circles(projection, lat_deg, az_deg)
    observer, alt = Observer(Page(R, 0, pole), lat_deg), np.linspace(-np.pi / 2, np.pi / 2, 31)
    for turn_deg in (0, 180):
        images = observer.place(np.radians(az_deg + turn_deg), alt[:, None])
        assert_allclose(abs(images - circles.centre) / circles.radius, 1)
    assert_allclose(geometry.nadir(projection, lat_deg), images[0, 0], atol=1e-8)
    assert_allclose(geometry.zenith(projection, lat_deg), images[-1, 0], atol=1e-8)


def test_azimuth_closed_form(rng):
    phi, az = np.radians(rng.uniform(-89, 89)), np.radians(rng.uniform(1, 179, 12))
    circles = geometry.azimuth_circles(PLATE, np.degrees(phi), np.degrees(az))
    assert_allclose(circles.centre, R / np.cos(phi) / np.tan(az) - 1j * R * np.tan(phi))
    assert_allclose(circles.radius, R / np.cos(phi) / np.sin(az))


def test_the_meridian_and_all_azimuths_at_a_pole_are_lines():
    assert geometry.azimuth_circles(PLATE, 52, [0, 180]).is_line.all()
    assert geometry.azimuth_circles(PLATE, 90, np.arange(360)).is_line.all()


def test_a_small_circle_has_three_different_centres(rng):
    phi, h = np.radians(rng.uniform(10, 80, 2))
    of_image = geometry.almucantars(PLATE, np.degrees(phi), np.degrees(h)).centre.imag
    of_pole = geometry.zenith(PLATE, np.degrees(phi)).imag
    in_sphere = np.sin(h) * direction(0, np.degrees(phi))
    of_inner = R * geometry.Perspective([0, 0, -1], [0, 0, 0], [0, 0, 1]).image(in_sphere)[0]
    assert of_inner == pytest.approx(R * np.cos(phi) * np.sin(h) / (1 + np.sin(phi) * np.sin(h)))
    assert of_inner < of_pole < of_image


def test_the_ecliptic(rng):
    tilt = np.radians(rng.uniform(20, 26))
    ecliptic = PLATE.for_frame(ecliptic_frame(np.degrees(tilt)))
    circle = ecliptic.parallels(0)
    assert_allclose([abs(circle.centre), circle.radius], [R * np.tan(tilt), R / np.cos(tilt)])
    ra_dec = erfa.c2s(erfa.rxp(erfa.rx(-tilt, np.eye(3)), erfa.s2c(TURN, 0)))
    assert_allclose(ecliptic.project(direction(np.degrees(TURN), 0)), Page(R, 0).place(*ra_dec))


def test_ptolemys_ecliptic_radius():
    ecliptic = PLATE.for_frame(ecliptic_frame(23 + 51 / 60 + 20 / 3600)).parallels(0)
    assert ecliptic.radius == pytest.approx(65 + 36 / 60 + 17 / 3600, abs=0.001)
