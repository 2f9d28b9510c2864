"""The rete that is printed on film."""

import numpy as np
import pytest
import shapely
from readback import Svg, centre, dots, ink, line, middle, points
from sweeps import sweep, swept
from truth import equatorial, plate_page, star_places

import astroplate

SIDES = pytest.mark.parametrize("lat", [52, -34])


def on_rete(lat, year, ra, dec):
    """The solstice of the outer tropic is at the top."""
    return plate_page(lat, year).place(np.radians(270 if lat > 0 else 90) - ra, dec)


@SIDES
@pytest.mark.parametrize("year", [2000, swept(1391), -127])
def test_the_retes_ticks_and_stars(lat, year, record_figure):
    svg = Svg(astroplate.rete(lat, epoch=year))
    ticks = svg.by("ecliptic", "lon")
    assert sorted(ticks) == list(range(360))
    true = on_rete(lat, year, *equatorial(year, list(ticks)))
    feet, tips = np.array([points(tick)[[0, -1]] for tick in ticks.values()]).T
    assert record_figure("the rete's ecliptic ticks, mm", abs(feet - true).max()) < 0.01
    assert abs(np.angle(tips / true)).max() < 1e-4, "ticks lie along the rule"
    drawn = svg.stars()
    ids, ra, dec = star_places(drawn, year)
    assert abs(on_rete(lat, year, ra, dec) - [drawn[name] for name in ids]).max() < 0.01
    for ra_deg, tick in svg.by("rim", "ra").items():
        assert abs(np.angle(points(tick)[0] / on_rete(lat, year, np.radians(ra_deg), 0))) < 1e-4
    assert max(points(svg.shapes("index")[0]), key=abs).real == 0


@SIDES
@pytest.mark.parametrize("year", sweep([-1000, 1391, 2026], usual=[2026]))
@pytest.mark.parametrize(("signs", "diameter"), [("names", 150), ("symbols", 150), ("names", 400)])
def test_every_sign_is_named_in_its_field_and_hides_no_star(lat, year, signs, diameter):
    svg = Svg(astroplate.rete(lat, epoch=year, signs=signs, diameter=diameter))
    names = [label for label in svg.labels("signs") if label.get("aria-label").isalpha()]
    assert [
        label.get("aria-label")[:3] for label in names
    ] == "Ari Tau Gem Can Leo Vir Lib Sco Sag Cap Aqu Pis".split()
    for sign, label in enumerate(names):
        field_middle = on_rete(lat, year, *equatorial(year, 30 * sign + 15))
        assert abs(np.angle(middle(label) / field_middle, deg=True)) < 15
    lettering = shapely.union_all([ink(label) for label in svg.labels()])
    assert (
        min(lettering.distance(dots(centre(s))) - float(s.get("r")) for s in svg.shapes("stars"))
        > 0.2
    )
    first = (
        {"Vega", "Capella", "Pollux", "Regulus"} if lat > 0 else {"Canopus", "Achernar", "Antares"}
    )
    assert first | {"Sirius", "Spica", "Aldebaran"} <= set(svg.words("star-names"))


def test_a_mirrored_rete_is_the_mirror_image_lettering_and_all():
    plain, mirrored = (Svg(astroplate.rete(epoch=2000, mirror=flag)) for flag in (False, True))
    for first, second in zip(plain.shapes(), mirrored.shapes(), strict=True):
        assert (
            line(first).hausdorff_distance(shapely.affinity.scale(line(second), -1, origin=(0, 0)))
            < 0.01
        )
    for first, second in zip(plain.labels(), mirrored.labels(), strict=True):
        assert (
            ink(first).hausdorff_distance(shapely.affinity.scale(ink(second), -1, origin=(0, 0)))
            < 0.01
        )
