import numpy as np
import pytest
import shapely
from numpy.testing import assert_allclose
from readback import dots, xy

from astroplate.geometry import Arcs, Boxes, Circles, Stereographic, clip, cut_out, within_disc
from astroplate.geometry import almucantars as almucantar_circles

SAMPLES = 4000


@pytest.fixture(params=range(15))
def rng(request):
    return np.random.default_rng(request.param)


def spots(rng, count, spread=20):
    return rng.normal(0, spread, count) + 1j * rng.normal(0, spread, count)


def random_arcs(rng, count=40):
    """Lines, nearly straight arcs, ordinary arcs and whole circles."""
    curvature = rng.choice([0, 1e-14, 1e-7, 0.01, 0.05, 0.2], count) * rng.choice([-1, 1], count)
    length = np.minimum(rng.uniform(5, 200, count), 2 * np.pi / np.maximum(abs(curvature), 1e-3))
    return Arcs.of(spots(rng, count), np.exp(2j * np.pi * rng.random(count)), curvature, length)


def random_boxes(rng, count):
    return Boxes.of(
        spots(rng, count), np.exp(7j * rng.random(count)), *rng.uniform(1, 15, (2, count))
    )


def polygons(boxes):
    return shapely.polygons(xy(boxes.corners().T))


def assert_same_as_sampling(arcs, kept, wanted):
    samples = arcs.at(arcs.length * (np.arange(SAMPLES)[:, None] + 0.5) / SAMPLES)
    lengths = np.bincount(kept.source, kept.length, len(arcs))
    assert_allclose(lengths / arcs.length, wanted(samples).mean(axis=0), atol=5 / SAMPLES)
    assert wanted(kept.at(kept.length * np.array([[0.001], [0.5], [0.999]]))).all()


@pytest.mark.parametrize("side", [1, -1], ids=["inside", "outside"])
def test_clipping_to_a_disc_is_exact(rng, side):
    arcs, centre, radius = random_arcs(rng), spots(rng, 1)[0], rng.uniform(5, 40)
    disc = Circles.discs(centre, radius)
    kept = clip(arcs, disc if side == 1 else disc.outside())
    assert_same_as_sampling(arcs, kept, lambda at: side * (abs(at - centre) - radius) < 0)
    for ends, own_ends in ((kept.start, arcs.start), (kept.end, arcs.end)):
        on_rim = abs(abs(ends - centre) - radius) < 1e-9
        assert (on_rim | (abs(ends - own_ends[kept.source]) < 1e-9)).all()


def test_each_curve_can_have_its_own_region(rng):
    arcs, through, outward = random_arcs(rng), spots(rng, 40), np.exp(7j * rng.random(40))
    kept = clip(arcs, Circles.half_planes(through, outward))
    for index in range(len(arcs)):
        alone = clip(
            arcs[arcs.source == index], Circles.half_planes(through[index], outward[index])
        )
        assert_allclose(kept.length[kept.source == index], alone.length)
    assert (
        ((kept.at(kept.length / 2) - through[kept.source]) / outward[kept.source]).real < 0
    ).all()


def test_cutting_out_boxes(rng):
    arcs, boxes = random_arcs(rng, 15), random_boxes(rng, 12)
    covered = shapely.union_all(polygons(boxes))
    kept = cut_out(arcs, boxes)
    assert_same_as_sampling(arcs, kept, lambda at: ~shapely.contains_xy(covered, at.real, at.imag))


def test_boxes_agree_with_shapely(rng):
    first, second, at = random_boxes(rng, 20), random_boxes(rng, 30), spots(rng, 25)
    assert (
        first.overlaps(second) == shapely.intersects(polygons(second)[:, None], polygons(first))
    ).all()
    assert_allclose(
        first.distances(at), shapely.distance(dots(at)[:, None], polygons(first)), atol=1e-9
    )


def test_an_arc_through_three_points(rng):
    start, via, end = spots(rng, 60).reshape(3, -1)
    arcs = Arcs.through(start, via, end)
    assert_allclose(arcs.end, end)
    assert_allclose(abs(via - arcs.circles().centre), arcs.circles().radius)
    assert_allclose(arcs.reversed().end, start)


def test_a_clipped_circle_is_one_piece_wherever_it_started():
    kept = clip(Arcs.rings(0, 1), Circles.half_planes(0, -1))
    assert_allclose([*kept.start, *kept.end, *kept.length], [-1j, 1j, np.pi], atol=1e-12)


@pytest.mark.parametrize(
    ("centre", "radius", "inside"), [(0, 10, 1), (4, 6, 1), (14, 4, 0), (-5, 15, 0)]
)
def test_touching_and_coincident_circles_are_whole_or_gone(centre, radius, inside):
    kept = within_disc(Circles.discs(centre, radius), 10)
    assert kept.is_closed.tolist() == [True] * inside


@pytest.mark.parametrize("lat_deg", [0, 1e-13, 1e-10, 1e-7, 1e-4, 0.1])
def test_end_points_stay_exact_when_the_radius_is_huge(lat_deg):
    horizon = within_disc(almucantar_circles(Stereographic.polar(50), lat_deg, 0), 75)
    # The sunset equation, at the declination of the edge.
    dec = np.pi / 2 - 2 * np.arctan(75 / 50)
    hour_angle = np.arccos(-np.tan(np.radians(lat_deg)) * np.tan(dec))
    sunset = 75 * (np.sin(hour_angle) + 1j * np.cos(hour_angle))
    assert_allclose([*horizon.start, *horizon.end], [-sunset.conj(), sunset], rtol=0, atol=1e-11)
