"""A face with a rectangular frame shows just what the round face around it shows there."""

from dataclasses import replace

import numpy as np
import pytest
import shapely
from readback import dots, xy
from sweeps import sweep

from astroplate.drawing.model import Frame
from astroplate.geometry import Boxes, direction
from astroplate.geometry.azimuthal import PROJECTIONS
from astroplate.options.languages import load_words
from astroplate.sky_layers.deep_sky.milky_way import milky_way
from astroplate.sky_layers.face import Face

each_seed = pytest.mark.parametrize("seed", sweep(range(90), usual=range(6)))


def some_face(rng, seed):
    """Turned any way, with a frame that need not hold the origin."""
    kind = [*PROJECTIONS.values()][seed % 3]
    (left, right), (bottom, top) = np.sort(rng.uniform(-90, 90, (2, 2)))
    frame = Frame(left - 5, bottom - 5, right + 5, top + 5)
    axes = np.linalg.qr(rng.normal(size=(3, 3)))[0]
    projection = kind(abs(frame.corners).max() / rng.uniform(0.2, 1.3), axes)
    return Face.framed(projection, frame, 1, load_words())


def filled(strokes, spots):
    """By the even-odd rule: how many edges a ray to the right crosses."""
    arcs = strokes.arcs.divided(abs(strokes.arcs.curvature) * strokes.arcs.length / 0.005)
    start, end = arcs.start[:, None] - spots, arcs.end[:, None] - spots
    spans = (start.imag > 0) != (end.imag > 0)
    return (spans & ((start.conj() * end).imag * (end - start).imag > 0)).sum(axis=0) % 2


@each_seed
def test_lines_end_on_the_frame(seed):
    rng = np.random.default_rng(seed)
    face = some_face(rng, seed)
    circles = face.plane.circles(rng.normal(size=(12, 3)), rng.uniform(5, 175, 12))
    arcs, box = face.visible(circles), shapely.box(*face.frame)
    around = replace(face, frame=None).visible(circles)
    around = around.divided(around.length / 0.1)
    lines = shapely.linestrings(np.stack([xy(around.start), xy(around.end)], axis=1))
    inside_mm = shapely.length(shapely.clip_by_rect(lines, *face.frame)).sum()
    assert arcs.length.sum() == pytest.approx(inside_mm, abs=0.01)
    assert box.buffer(1e-6).contains(dots(arcs.sampled(1))).all()


@each_seed
def test_the_milky_way_fills_the_frame_and_no_more(seed):
    rng = np.random.default_rng(seed)
    face = some_face(rng, seed)
    left, bottom, right, top = face.frame
    spots = rng.uniform(left, right, 150) + 1j * rng.uniform(bottom, top, 150)
    for tone, whole in zip(milky_way(face), milky_way(replace(face, frame=None)), strict=True):
        assert face.holds(tone.arcs.start).all()
        assert (filled(tone, spots) == filled(whole, spots)).all()


def test_a_milky_way_that_only_passes_by_leaves_nothing():
    # About the galactic pole, the round field holds the Milky Way and the frame does not.
    pole = direction(192.86, 27.13)
    axes = np.array([direction(282.86, 0), direction(192.86, 117.13), pole])
    face = Face.framed(PROJECTIONS["equidistant"](90, axes), Frame(-5, -5, 5, 5), 1, load_words())
    assert not any(len(tone.arcs) for tone in milky_way(replace(face, radius_mm=100)))


def test_points_and_labels_keep_inside():
    face = Face.framed(PROJECTIONS["stereographic"](50), Frame(-40, 0, 40, 30), 1, load_words())
    assert face.radius_mm == 50 and face.area_mm2 == 2400
    assert face.holds([0, 40 + 30j, -0.1j, 31j, 41 + 1j]).tolist() == [True] * 2 + [False] * 3
    assert face.holds([2.1j, 1.9j], 2).tolist() == [True, False]
    boxes = Boxes.of([15j, 0.9j, 29j, 38 + 5j, -10j], 1, 6, 2)
    assert face.placer(1).free(boxes).tolist() == [True] + [False] * 4
