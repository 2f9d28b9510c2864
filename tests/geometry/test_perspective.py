import numpy as np
import pytest
from numpy.testing import assert_allclose

from astroplate.geometry import Perspective, Stereographic, direction, recover


@pytest.fixture(params=range(12))
def rng(request):
    return np.random.default_rng(request.param)


@pytest.fixture
def view(rng):
    return Perspective(*rng.normal(size=(3, 3)))


def off_line(points, first, second):
    along = (second - first) / np.linalg.norm(second - first, axis=-1, keepdims=True)
    return np.linalg.norm(np.cross(points - first, along), axis=-1)


def test_an_image_is_in_the_plane_and_on_the_ray(rng, view):
    points = rng.normal(size=(4, 25, 3))
    images = view.image(points)
    assert_allclose((images - view.plane_point) @ view.plane_normal, 0, atol=1e-8)
    assert_allclose(off_line(images, view.eye, points), 0, atol=1e-8)


def test_a_point_level_with_the_eye_has_no_image(rng, view):
    level = np.cross(view.plane_normal, rng.normal(size=(5, 3)))
    assert np.isnan(view.image(view.eye + level)).all()
    assert np.isnan(view.vanishing_point(level)).all()
    assert np.isnan(view.image(view.eye)).all()


def test_parallel_lines_map_to_lines_through_one_vanishing_point(rng, view):
    heading, starts = rng.normal(size=3), rng.normal(size=(6, 1, 3))
    vanishing = view.vanishing_point(heading)
    images = view.image(starts + heading * rng.normal(size=(20, 1)))
    assert_allclose(off_line(images, vanishing, images[:, :1]), 0, atol=1e-6)
    assert_allclose(view.image(starts + 1e11 * heading) - vanishing, 0, atol=1e-5)


def test_a_line_through_the_eye_maps_to_its_vanishing_point(rng, view):
    heading = rng.normal(size=3)
    images = view.image(view.eye + heading * np.array([[-3], [0.5], [40]]))
    assert_allclose(images - view.vanishing_point(heading), 0, atol=1e-9)


def test_a_plane_parallel_to_the_picture_maps_by_a_similarity(rng, view):
    points = rng.normal(size=3) + np.cross(view.plane_normal, rng.normal(size=(12, 3)))
    lengths, image_lengths = (
        np.linalg.norm(np.diff(p, axis=0), axis=1) for p in (points, view.image(points))
    )
    assert_allclose(image_lengths / lengths, image_lengths[0] / lengths[0])


def test_two_images_give_the_point_back(rng, view):
    other, points = Perspective(*rng.normal(size=(3, 3))), rng.normal(size=(30, 3))
    found, miss = recover(view.eye, view.image(points), other.eye, other.image(points))
    assert_allclose(found, points, atol=1e-8)
    assert_allclose(miss, 0, atol=1e-8)


def test_rays_that_miss_give_the_least_squares_point_and_the_gap(rng):
    eye, image, other_eye, other_image = rng.normal(size=(4, 3))
    rays = np.column_stack([image - eye, other_eye - other_image])
    (s, t), squared_gap, *_ = np.linalg.lstsq(rays, other_eye - eye)
    found, miss = recover(eye, image, other_eye, other_image)
    assert_allclose(found, (eye + s * rays[:, 0] + other_eye - t * rays[:, 1]) / 2)
    assert_allclose(miss, np.sqrt(squared_gap[0]))


def test_parallel_rays_fix_no_point():
    found, miss = recover([0, 0, 0], [0, 0, 1], [3, 4, 0], [3, 4, 7])
    assert np.isnan(found).all()
    assert miss == pytest.approx(5)


def test_an_eye_in_the_picture_plane_is_refused():
    with pytest.raises(ValueError, match="must not hold the eye"):
        Perspective([1, 2, 0], [0, 0, 0], [0, 0, 1])


def test_stereographic_projection_is_perspective_from_the_south_pole(rng):
    points = direction(rng.uniform(0, 360, 50), rng.uniform(-85, 90, 50))
    x, y, _ = Perspective([0, 0, -1], [0, 0, 0], [0, 0, 1]).image(points).T
    assert_allclose(Stereographic(7).project(points), 7 * (x + 1j * y))
