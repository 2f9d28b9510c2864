"""The scales on the mater's limb."""

import numpy as np
import pytest
from readback import Svg, middle, points
from truth import plate_page, wrapped_deg

import astroplate

SIDES = pytest.mark.parametrize("lat", [52, -34])


@SIDES
def test_the_limb(lat):
    svg, page = Svg(astroplate.mater(lat, degrees=360)), plate_page(lat, 2000)
    hours, degrees = svg.by("hours", "hour"), svg.by("degrees", "hour-angle")
    assert (len(hours), len(degrees)) == (288, 360)
    marked = [(15 * hour - 180, points(tick)[0], 1e-3) for hour, tick in hours.items()]
    marked += [(angle, points(tick)[0], 1e-3) for angle, tick in degrees.items()]
    marked += [(15 * int(n.get("aria-label")) - 180, middle(n), 0.2) for n in svg.labels("hours")]
    marked += [(int(n.get("aria-label")), middle(n), 0.2) for n in svg.labels("degrees")]
    for hour_angle_deg, at, within_deg in marked:
        assert abs(wrapped_deg(np.degrees(page.read(at)[0]) - hour_angle_deg)) < within_deg


@pytest.mark.parametrize(
    ("options", "layer", "top", "right"),
    [
        ({}, "hours", "12", "18"),
        ({"hours": "roman"}, "hours", "XII", "VI"),
        ({"hours": "letters"}, "hours", "☩", "F"),
        ({}, "degrees", "90", "0"),
    ],
)
def test_how_the_limb_is_numbered(options, layer, top, right):
    labels = Svg(astroplate.mater(**options)).labels(layer)
    assert max(labels, key=lambda label: middle(label).imag).get("aria-label") == top
    assert max(labels, key=lambda label: middle(label).real).get("aria-label") == right
