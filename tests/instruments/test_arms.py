"""The rule and the alidade."""

import numpy as np
import pytest
from readback import Svg, centre, dots, ink, line, middle, outline, points
from truth import plate_page

import astroplate

SIDES = pytest.mark.parametrize("lat", [52, -34])


@pytest.mark.parametrize("arms", ["straight", "counterchanged"])
@pytest.mark.parametrize("part", [astroplate.rule, astroplate.alidade])
def test_reading_edges_pass_through_the_pivot(part, arms):
    svg = Svg(part(arms=arms))
    body, reach_mm = outline(svg), np.linspace(9, 88, 30)
    left_side = -1 if arms == "straight" else 1
    for x_mm, side in ((reach_mm, -1), (-reach_mm, left_side)):
        assert body.contains(dots(x_mm + 0.01j * side)).all()
        assert not body.contains(dots(x_mm - 0.01j * side)).any()
    assert all(body.buffer(0.01).contains(line(s)) for s in svg.shapes())
    assert all(body.contains(ink(label)) for label in svg.labels(*svg.layers.keys() - {"caption"}))


def test_the_sights_are_alike_and_on_the_reading_line():
    shapes = Svg(astroplate.alidade()).shapes("sights")
    holes = [centre(s) for s in shapes if s.get("data-id") == "sight"]
    folds = [points(s).real for s in shapes if s.get("data-id") == "fold"]
    assert holes[0] == -holes[1] and holes[0].imag == 0
    assert np.ptp(abs(np.concatenate(folds))) < 1e-9 and abs(holes[0]) > abs(folds[0][0]) + 5


@SIDES
def test_the_rules_declinations(lat):
    svg, page = Svg(astroplate.rule(lat, epoch=2000)), plate_page(lat, 2000)
    ticks = svg.shapes("declinations")
    assert {0, 23, -23, page.pole * 70} <= {float(tick.get("data-dec")) for tick in ticks}
    for tick in ticks:
        foot = points(tick)[0]
        assert foot.imag == 0
        assert abs(foot) == pytest.approx(
            abs(page.place(0, np.radians(float(tick.get("data-dec"))))), abs=0.005
        )
    for label in svg.labels("declinations"):
        dec = np.radians(float(label.get("aria-label").replace("−", "-")))
        assert abs(middle(label).real) == pytest.approx(abs(page.place(0, dec)), abs=0.3)
