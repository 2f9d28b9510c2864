"""The universal plate."""

import erfa
import numpy as np
import pytest
import shapely
from readback import Svg, centre, dots, points, xy
from truth import equatorial, star_places

import astroplate


@pytest.mark.parametrize("pole", [1, -1])
def test_the_saphea(pole):
    svg = Svg(astroplate.saphea(45 * pole, epoch=1391))

    def place(ra, dec):
        x, y, z = np.moveaxis(erfa.s2c(ra, dec), -1, 0)
        return 75 * pole * (y + 1j * z) / (1 + abs(x))

    turn_deg = np.linspace(-90, 90, 1801)
    families = {
        ("parallels", "dec"): lambda dec: np.radians([turn_deg, np.full(1801, dec)]),
        ("meridians", "ra"): lambda ra: np.radians([np.full(1801, ra), turn_deg]),
        ("ecliptic", "lat"): lambda lat: equatorial(1391, turn_deg, lat),
        ("ecliptic-parallels", "lat"): lambda lat: equatorial(1391, turn_deg, lat),
        ("ecliptic-meridians", "lon"): lambda lon: equatorial(1391, lon, turn_deg),
    }
    assert [len(svg.by(*family)) for family in families] == [35, 35, 1, 10, 11]
    for family, true in families.items():
        for value, shape in svg.by(*family).items():
            curve = shapely.LineString(xy(place(*true(value))))
            assert shapely.distance(dots(points(shape, 5)), curve).max() < 0.005
    stars = {shape.get("data-id"): shape for shape in svg.shapes("stars")}
    ids, ra, dec = star_places(stars, 1391)
    assert len(svg.labels("star-names")) == len(ids) > 25
    for name, at, far in zip(ids, place(ra, dec), np.cos(ra) < 0, strict=True):
        assert abs(centre(stars[name]) - at) < 0.01
        assert (stars[name].get("fill") == "none") == far
    for tick in (s for s in svg.shapes("rule") if s.get("data-angle")):
        true_mm = abs(place(np.radians(float(tick.get("data-angle"))), 0))
        assert abs(points(tick)[0].real) == pytest.approx(true_mm, abs=0.005)
