"""The mater, rete, rule and saphea, and how the parts fit."""

import erfa
import numpy as np
import pytest
import shapely
from readback import Svg, centre, collisions, dots, ink, line, middle, pieces, points, xy
from truth import obliquity_deg, plate_page, star_places, wrapped_deg

import astroplate

SIDES = pytest.mark.parametrize("lat", [52, -34])


def outline(svg):
    (loop,) = pieces(svg.shapes("outline")[0], 0.4)
    assert abs(loop[0] - loop[-1]) < 0.001
    polygon = shapely.Polygon(xy(loop.round(4)))
    assert polygon.is_valid
    return polygon


def on_rete(lat, year, ra, dec):
    """The solstice of the outer tropic is at the top."""
    return plate_page(lat, year).place(np.radians(270 if lat > 0 else 90) - ra, dec)


def equatorial(year, lon_deg, lat_deg=0):
    tilt = erfa.rx(-np.radians(obliquity_deg(year)), np.eye(3))
    return erfa.c2s(erfa.rxp(tilt, erfa.s2c(np.radians(lon_deg), np.radians(lat_deg))))


@SIDES
@pytest.mark.parametrize("year", [2000, 1391, -127])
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
@pytest.mark.parametrize("year", [-1000, 1391, 2026])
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


@pytest.mark.parametrize("diameter", [40, 90, 150, 400])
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


@pytest.mark.parametrize("diameter", [90, 115, 150, 240, 400])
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


@pytest.mark.parametrize(
    "options",
    [
        {"diameter": 20},
        {"diameter": 5000},
        {"obliquity": 1},
        {"obliquity": 60},
        {"epoch": -3000},
        {"epoch": 6000},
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
