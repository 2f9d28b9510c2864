"""The sleeve, put together from the finished files as its instructions say."""

import numpy as np
import pytest
import shapely
from drawn import drawing
from planispheres import BARE, card, dates_deg, enclosed, parts, sides, window
from readback import Svg, collisions, dots, ink, line, material, points
from shapely.affinity import rotate, scale, translate
from sweeps import swept

from astroplate import AstroplateWarning, InputError
from astroplate.drawing.model import Frame

KITS = [
    (52, {"lon": 13.4, "tz": "Europe/Berlin"}),
    (-34, {}),
    swept(69.6, {"lon": 19, "tz": "Europe/Oslo"}),
    swept(43, {"lon": -8.4, "tz": "Europe/Madrid", "pin": 3}),
    swept(0, {"diameter": 100}),
    swept(90, {"diameter": 400}),
    swept(30, {"projection": "stereographic"}),
]


def at_both_ends(region):
    return region | rotate(region, 180, origin=(0, 0))


@pytest.mark.parametrize(("lat", "options"), KITS)
def test_the_spacers_centre_the_wheel_and_glue_never_meets_it(lat, options):
    kit = parts(lat, **options, **BARE)
    wheel, outlines = enclosed(kit["wheel"].shapes("outline")), kit["spacers"].shapes("outline")
    assert len(outlines) == 2 * sum(name.endswith(("wheel", "backing")) for name in kit)
    spacers = at_both_ends(enclosed(outlines[:1]))
    assert 0.25 < wheel.distance(spacers) < 0.35
    for way in 0.5 * np.exp(1j * np.radians(np.arange(0, 360, 15))):
        assert translate(wheel, way.real, way.imag).intersects(spacers)
    assert line(kit["spacers"].shapes("inscription")[0]).distance(wheel) > 2
    assert spacers.area / 2 > 0.05 * wheel.area
    # The base is turned over if it has a window.
    for panel in (card(kit["holder"]), scale(card(kit["base"]), -1, 1, origin=(0, 0))):
        assert panel.geom_type == "Polygon"
        assert panel.buffer(0.01).contains(spacers)
        assert panel.bounds[1::2] == pytest.approx(spacers.bounds[1::2], abs=0.01)
        # A lip keeps the wheel from climbing over a spacer.
        rim = 1j * (wheel.bounds[2] - 1) * np.exp(1j * np.radians(np.arange(-45, 46)))
        assert panel.contains(dots(np.append(rim, -rim))).all()
        assert wheel.bounds[2] - panel.bounds[2] > 9


@pytest.mark.parametrize(("lat", "options"), KITS)
def test_every_half_hour_of_the_night_meets_a_date_in_sight(lat, options):
    for wheel, panel, _ in sides(parts(lat, **options, **BARE)):
        cover = card(panel)
        for hour, tick in panel.by("hours", "hour").items():
            foot = points(tick)[0]
            # A winter's stars are out by 16:00 of the Sun's time, and all day in the far north.
            if hour % 0.5 == 0 and (abs(np.angle(foot / 1j, deg=True)) < 124 or abs(lat) > 58):
                assert not cover.intersects(
                    dots(foot / abs(foot) * (abs(foot) + np.arange(1, 8)))
                ).any()
        assert all(
            cover.contains(ink(label))
            for label in panel.labels()
            if label not in panel.labels("caption")
        )
        lip_mm = max(abs(points(panel.shapes("slots")[0])))
        for label in wheel.labels("calendar"):
            assert abs(shapely.get_coordinates(ink(label)) @ [1, 1j]).max() < 1.005 * lip_mm


def test_setting_one_side_sets_the_other():
    (front, holder, _), (back, base, _) = sides(parts(-34, **BARE))
    behind = dates_deg(back)
    for date, angle_deg in dates_deg(front).items():
        assert np.sin(np.radians(angle_deg)) == pytest.approx(
            np.sin(np.radians(behind[date])), abs=1e-3
        )
    hours = base.by("hours", "hour")
    for hour, tick in holder.by("hours", "hour").items():
        assert points(tick)[0] == pytest.approx(-points(hours[hour])[0].conjugate(), abs=0.01)


@pytest.mark.parametrize(("lat", "pierced"), [(52, "backing"), swept(20, "reverse-wheel")])
def test_a_pin_stays_behind_the_wheel(lat, pierced):
    kit = parts(lat, pin=4, **BARE)
    for name in (pierced, "base"):
        assert [float(hole.get("r")) for hole in kit[name].shapes("centre")] == [2]
    assert card(kit["base"]).contains(dots(0j).buffer(3))
    assert kit[pierced].shapes("outline")[0].attrib == kit["wheel"].shapes("outline")[0].attrib
    assert all(line(mark).distance(dots(0j)) > 1.2 for mark in kit["wheel"].shapes("centre"))


def test_each_step_has_a_picture():
    _, steps, *_ = drawing("planisphere", -34, **BARE).sections(Frame(0, 0, 196, 257))
    assert len(steps) == 6
    assert all(any(layer.endswith("sketch") for layer in step.layers) for step in steps)


@pytest.mark.parametrize(
    ("lat", "options", "holes"),
    [
        (52, {"pin": 4}, {"wheel": 0, "backing": 1, "holder": 2, "base": 1}),
        swept(-34, {}, {"wheel": 0, "reverse-wheel": 0, "holder": 2, "base": 2}),
    ],
)
def test_a_laser_cuts_the_same_parts(tmp_path, lat, options, holes):
    with pytest.warns(AstroplateWarning, match="overlay is not among the pieces"):
        drawing("planisphere", lat, **options, **BARE).save(
            tmp_path / "a.svg", cut=True, kerf=0.2, sheet="900x600"
        )
    edges = Svg((tmp_path / "a.svg").read_text("utf-8")).shapes("cut")
    cut = {
        name: material([edge for edge in edges if edge.get("data-id") == name])
        for name in {edge.get("data-id") for edge in edges}
    }
    assert len(cut.pop("spacers").geoms) == 4
    assert {name: len(piece.interiors) for name, piece in cut.items()} == holes
    printed = card(parts(lat, **options, **BARE)["holder"])
    assert cut["holder"].area == pytest.approx(printed.area + 0.1 * printed.length, rel=1e-3)


def test_it_is_not_printed_in_3d(tmp_path):
    with pytest.raises(InputError, match="card or thin sheet"):
        drawing("planisphere", 52, **BARE).save(tmp_path / "a.stl")


@pytest.mark.parametrize("seed", [0, *map(swept, range(1, 30))])
def test_any_sleeve_holds_together_with_clear_lettering(seed):
    rng = np.random.default_rng(seed)
    kit = parts(
        round(rng.uniform(-90, 90), 1),
        lon=round(rng.uniform(-20, 40), 1),
        tz="Europe/Berlin",
        diameter=round(rng.uniform(60, 260)),
        projection=str(rng.choice(["stereographic", "equidistant", "equal-area"])),
        **BARE,
    )
    for _, panel, _ in sides(kit):
        assert card(panel).geom_type == "Polygon" and window(panel).area > 0
        assert collisions(panel) == []
