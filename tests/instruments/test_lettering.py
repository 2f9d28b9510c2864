"""On every part and at every size, lettering stands clear."""

import pytest
from readback import Svg, collisions
from sweeps import sweep

import astroplate


@pytest.mark.parametrize("diameter", sweep([90, 115, 150, 240, 400], usual=[150]))
@pytest.mark.parametrize(
    ("part", "options"),
    [("plate", {"lat": lat}) for lat in (0, 11, 35, 52, 69, 90, -34)]
    + [
        (
            "plate",
            {
                "lat": lat,
                "lon": 20,
                "show": "houses,prayers,qibla,hours-from-sunrise,hours-from-sunset",
            },
        )
        for lat in (11, -52)
    ]
    + [(part, {"lat": lat}) for part in ("rete", "rule", "saphea") for lat in (52, -34)]
    + [("mater", {"hours": hours, "degrees": 360}) for hours in ("arabic", "roman", "letters")]
    + [
        ("back", {}),
        ("alidade", {}),
        ("horizons", {}),
        ("rete", {"epoch": -500, "show": "constellation-names"}),
    ]
    + [
        (
            "back",
            {
                "lat": [52, 11],
                "upper_left": "signs",
                "calendar_ring": "eccentric",
                "show": "mansions,equation-of-time",
            },
        )
    ],
    ids=str,
)
def test_nothing_touches_the_lettering(part, options, diameter):
    assert (
        collisions(Svg(getattr(astroplate, part)(diameter=diameter, **{"epoch": 2026} | options)))
        == []
    )


@pytest.mark.parametrize("part", ["mater", "back", "rule", "alidade"])
@pytest.mark.parametrize("diameter", [90, 150, 400])
def test_lettering_breaks_no_ring_or_tick(part, diameter):
    svg = Svg(getattr(astroplate, part)(diameter=diameter))
    scales = svg.layers.keys() & {
        "limb",
        "hours",
        "degrees",
        "zodiac",
        "calendar",
        "altitudes",
        "cotangent",
        "declinations",
        "minutes",
    }
    for shape in svg.shapes(*scales):
        assert shape.get("r") or shape.get("d").count("M") == 1 == shape.get("d").count("L")
