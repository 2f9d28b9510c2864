"""The parts as a set."""

import numpy as np
import pytest
import shapely
from readback import Svg, centre, dots, line, outline, points, xy
from sweeps import sweep, swept

import astroplate


@pytest.mark.parametrize("diameter", sweep([40, 90, 150, 400], usual=[40, 150]))
def test_parts_of_one_diameter_fit_together(diameter):
    kit = astroplate.astrolabe(52, diameter=diameter)
    parts = {name.split("-")[0]: Svg(part) for name, part in kit.parts.items()}
    assert len({tuple(svg.shapes("centre")[0].attrib.items()) for svg in parts.values()}) == 1
    assert outline(parts["mater"]).equals(outline(parts["back"]))
    assert (
        shapely.affinity.scale(outline(parts["back"]), -1, origin=(0, 0)).hausdorff_distance(
            outline(parts["mater"])
        )
        < 0.01
    )
    hole = parts["mater"].shapes("outline")[1]
    assert centre(hole).real == 0 and outline(parts["mater"]).contains(line(hole))

    womb = shapely.Polygon(xy(points(parts["mater"].shapes("womb")[0], 0.1)))
    tab = points(parts["plate"].shapes("tab")[0], 0.1)
    assert womb.buffer(0.001).contains(dots(tab)).all()
    assert not womb.contains(dots(tab * np.exp(0.01j))).all(), "the notch stops the plate turning"
    assert float(parts["rete"].shapes("outline")[0].get("r")) < float(
        parts["mater"].shapes("limb")[0].get("r")
    )
    rim_mm = -outline(parts["mater"]).bounds[1]
    assert outline(parts["rule"]).bounds[2] == pytest.approx(rim_mm, abs=0.01)
    assert min(abs(points(fold)).min() for fold in parts["alidade"].shapes("sights")) > rim_mm


@pytest.mark.parametrize(
    "options",
    [
        {"diameter": 20},
        swept({"diameter": 5000}),
        swept({"obliquity": 1}),
        swept({"obliquity": 60}),
        {"epoch": -3000},
        swept({"epoch": 6000}),
    ],
    ids=str,
)
def test_the_ends_of_the_ranges_still_draw(options):
    kit = astroplate.astrolabe(
        40, calendar_ring="eccentric", show="mansions,equation-of-time", **options
    )
    for part in (
        *kit.parts.values(),
        kit.picture(),
        astroplate.saphea(**options),
        astroplate.horizons(**options),
    ):
        svg = Svg(part)
        assert "nan" not in svg.text.replace("Menkalinan", "")
        assert svg.frame.contains(
            dots(np.concatenate([points(s, 500) for s in svg.shapes()[::7]]))
        ).all()
