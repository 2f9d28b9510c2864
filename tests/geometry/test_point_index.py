"""The index finds what a search of every point finds."""

import numpy as np
import pytest

from astroplate.geometry import batches
from astroplate.geometry.point_index import PointIndex


@pytest.mark.parametrize("count", [0, 1, 2000])
@pytest.mark.parametrize("batch_size", [7, batches.BATCH_SIZE])
def test_against_every_pair(monkeypatch, count, batch_size):
    monkeypatch.setattr(batches, "BATCH_SIZE", batch_size)
    # Whole numbers put many points on the edges of strips and boxes.
    rng = np.random.default_rng(0)
    at, middles = (rng.integers(-20, 20, (n, 2)) @ np.array([1, 1j]) for n in (count, 50))
    corners = rng.integers(0, 6, (50, 2)) @ np.array([1, 1j])
    index, offsets = PointIndex(at, 2.0), at - middles[:, None]

    assert np.array_equal(index.counts(middles, 3), (abs(offsets) < 3).sum(axis=1))
    inside = (abs(offsets.real.T) <= corners.real) & (abs(offsets.imag.T) <= corners.imag)
    found = [pair for part in index.in_boxes(middles, corners) for pair in zip(*part, strict=True)]
    assert sorted(found) == list(zip(*np.nonzero(inside.T), strict=True))
    for middle in middles:
        rows = index.around(middle, 3)
        assert np.array_equal(rows[abs(at[rows] - middle) <= 3], *np.nonzero(abs(at - middle) <= 3))
