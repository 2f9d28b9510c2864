import numpy as np
import pytest
from readback import Svg, collisions, line, points
from sweeps import sweep

import astroplate
from astroplate import InputError


def section_of(svg):
    """The section's points, in radii of its sphere."""
    at = svg.stars("section-points")
    return {name: spot / abs(at["E"]) for name, spot in at.items()}


@pytest.mark.parametrize(("lat", "alt"), [(52, 30), (-34, 10), (20, 60), (70, 0), (36, -6)])
def test_the_construction_gives_the_textbooks_centre_and_radius(lat, alt):
    svg = Svg(astroplate.diagram(lat, alt=alt))
    at, phi, h = section_of(svg), np.radians(abs(lat)), np.radians(alt)
    assert at["C"] == pytest.approx(np.cos(phi) / (np.sin(phi) + np.sin(h)), abs=1e-4)
    assert abs(at["A′"] - at["C"]) == pytest.approx(np.cos(h) / (np.sin(phi) + np.sin(h)), abs=1e-4)
    assert at["Z′"] == pytest.approx(np.tan(np.pi / 4 - phi / 2), abs=1e-4)
    assert at["C"].real > at["Z′"].real


def test_an_azimuths_radius_makes_its_angle_with_the_line_of_centres():
    at = section_of(Svg(astroplate.diagram(40, az=55)))
    radius = at["C"] - at["Z′"]
    assert np.degrees(np.arctan(abs(radius.real / radius.imag))) == pytest.approx(55, abs=0.01)
    assert abs(at["C"] - at["N′"]) == pytest.approx(abs(radius), abs=1e-4)


def test_rays_leave_the_eye_and_meet_both_circles():
    svg = Svg(astroplate.diagram(52, hide="names"))
    at, curves = (
        svg.stars("points"),
        [[line(s) for s in svg.shapes(n)] for n in ("circle", "image")],
    )
    assert np.angle((at["zenith"] - at["eye"]) / (at["zenith-image"] - at["eye"])) == pytest.approx(
        0, abs=1e-4
    )
    rays = svg.shapes("rays")
    assert sum(abs(points(ray)[0] - at["eye"]) < 0.01 for ray in rays) == 19
    for curve in curves:
        assert sum(any(line(ray).distance(part) < 0.1 for part in curve) for ray in rays) >= 18
    for layer in ("rays", "sphere", "circle"):
        assert {bool(shape.get("stroke-dasharray")) for shape in svg.shapes(layer)} == {True, False}


@pytest.mark.parametrize("lat", sweep([0, 5, 52, 89.999, 90, -90, -34], usual=[52, -90]))
@pytest.mark.parametrize(
    "circle", [{}, {"alt": -5}, {"alt": 85}, {"az": 0}, {"az": 90}, {"az": 200}], ids=str
)
def test_every_case_is_clean_and_fits_a_page(lat, circle):
    drawing = astroplate.diagram(lat, **circle)
    svg = Svg(drawing)
    assert "nan" not in svg.text and not collisions(svg)
    assert drawing.width_mm < 265 and drawing.height_mm < 185


def test_one_circle_at_a_time():
    with pytest.raises(InputError, match="Give one"):
        astroplate.diagram(52, alt=10, az=10)
