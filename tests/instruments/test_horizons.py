"""The plate of horizons."""

import numpy as np
import pytest
from readback import Svg, points
from truth import Observer, plate_page

import astroplate


@pytest.mark.parametrize("latitudes", [None, [0, 5, 66.6, 80, 90], [-10, -34, -52]])
def test_the_plate_of_horizons(latitudes):
    svg = Svg(astroplate.horizons(latitudes, epoch=2000))
    horizons = svg.by("horizons", "lat")
    assert set(horizons) == set(latitudes or range(12, 67, 2))
    assert len(svg.labels("latitude-numerals")) == len(horizons)
    for lat, shape in horizons.items():
        page = plate_page(lat, 2000)
        at = points(shape) * np.exp(1j * page.pole * np.radians(float(shape.get("data-turn"))))
        assert Observer(page, lat).altitude_miss_mm(at, 0) < 0.005
        assert (page.pole * at.real < 0.001).all()
