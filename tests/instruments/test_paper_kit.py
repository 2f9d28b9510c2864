"""The paper astrolabe, put together from its finished files as its instructions say."""

import re
from functools import cache

import drawn
import numpy as np
import pytest
import shapely
from readback import Svg, centre, dots, line, material, outline, points, xy
from shapely import affinity
from sweeps import sweep, swept

import astroplate
from astroplate.drawing.lettering.text import Label
from astroplate.drawing.model import Frame

VARIANTS = {
    "film": ((52,), {}),
    "small-south": ((-34, -20), {"diameter": 80, "arms": "straight", "mirror": True}),
    "pierced": ((52,), {"style": "pierced"}),
    "pierced-south": ((-34,), {"style": "pierced", "diameter": 80, "arms": "straight"}),
    "large": ((10, 65), {"diameter": 300}),
    "large-pierced": ((40,), {"diameter": 300, "style": "pierced", "arms": "straight"}),
}
KITS = pytest.mark.parametrize("variant", sweep([*VARIANTS], usual=["film", "small-south"]))
# In grams a square metre.
PAPER, CARD, FILM = 160, 350, 140


def kit_of(variant):
    lat, options = VARIANTS[variant]
    return drawn.drawing("astrolabe", lat, epoch=2026, **options)


@cache
def files(variant):
    return {name: Svg(part) for name, part in kit_of(variant).parts.items()}


def marked(svg, layer, name):
    return [shape for shape in svg.shapes(layer) if shape.get("data-id") == name]


def polygon(shape):
    return shapely.Polygon(xy(points(shape, 0.2)))


def turned(region, angle_deg):
    return affinity.rotate(region, angle_deg, origin=(0, 0))


def plates(parts):
    return [cut_plate(svg) for name, svg in parts.items() if name.startswith("plate")]


def cut_plate(svg):
    tabs = [polygon(tab) for tab in svg.shapes("tab")]
    radius_mm = max(abs(points(tropic)).max() for tropic in svg.shapes("tropics"))
    return shapely.union_all([shapely.Point(0, 0).buffer(radius_mm, 256), *tabs])


def cut_rete(svg):
    return material(svg.shapes("outline"))


@cache
def slit_ends(mater):
    return [points(slit)[[0, -1]] for slit in marked(mater, "hold", "slit")]


def passes(plate, mater):
    """Whether a tab is in each slit, and all that crosses the slit's line goes through it."""
    for ends in slit_ends(mater):
        middle = ends.mean()
        crossing = plate & shapely.LineString(xy(middle + 50 * (ends - middle)))
        if not plate.contains(dots(middle + 2 * middle / abs(middle))):
            return False
        if not shapely.LineString(xy(ends)).buffer(1e-3).contains(crossing):
            return False
    return True


def play_deg(plate, mater):
    """From stop to stop."""
    angles_deg = np.arange(-0.4, 0.4, 0.01)
    return 0.01 * sum(passes(turned(plate, angle), mater) for angle in angles_deg)


@KITS
def test_every_plate_is_held_one_way_round_with_little_play(variant):
    parts = files(variant)
    mater = parts["mater"]
    for plate in plates(parts):
        assert passes(plate, mater)
        assert 0.05 < play_deg(plate, mater) < 0.2
        assert not any(passes(turned(plate, angle), mater) for angle in range(5, 360, 5))
        # Even with no pin it cannot slide.
        for way in 0.3 * 1j ** np.arange(4):
            assert not passes(affinity.translate(plate, way.real, way.imag), mater)


@KITS
def test_the_tabs_lie_in_unglued_pockets_clear_of_the_scales(variant):
    parts = files(variant)
    mater, limb_mm = parts["mater"], float(parts["mater"].shapes("limb")[0].get("r"))
    patches = [polygon(patch) for patch in marked(mater, "hold", "no-glue")]
    slits = marked(mater, "hold", "slit")
    tabs = next(svg for name, svg in parts.items() if name.startswith("plate")).shapes("tab")
    assert len(tabs) == 2
    for patch, slit, tab in zip(patches, slits, tabs, strict=True):
        assert patch.contains(polygon(tab).buffer(1.4)) and patch.contains(line(slit).buffer(2))
        assert np.ptp(points(tab).imag) > 3
        assert shapely.Point(0, 0).buffer(limb_mm + 0.01, 256).contains(patch)
    pricks = [centre(dot) for dot in marked(mater, "hold", "slit-end")]
    ends = np.concatenate([points(slit)[[0, -1]] for slit in slits])
    assert np.sort(pricks) == pytest.approx(np.sort(ends), abs=0.002)
    assert len(mater.labels("hold")) == 2


def test_plates_of_any_size_fit_their_maters():
    for diameter in np.random.default_rng(14).uniform(30, 600, 3).round(1).tolist():
        plate = cut_plate(Svg(astroplate.plate(40, diameter=diameter, alt_step=30, az_step=90)))
        mater = Svg(astroplate.mater(diameter=diameter))
        assert passes(plate, mater) and play_deg(plate, mater) < 0.2
        assert not passes(turned(plate, 180), mater)


@KITS
def test_the_stack_turns_on_one_pin_with_nothing_in_its_way(variant):
    parts = files(variant)
    holes = {(centre(c), c.get("r")) for c in (svg.shapes("centre")[0] for svg in parts.values())}
    ((at, radius),) = holes
    rete, body = cut_rete(parts["rete"]), outline(parts["mater"])
    for part in (rete, body, outline(parts["rule"]), outline(parts["alidade"]), *plates(parts)):
        assert at == 0 and part.contains(shapely.Point(0, 0).buffer(float(radius) + 2))
    # In a full turn the rete sweeps a disc, and keeps off the limb's scales.
    reach_mm = np.hypot(*shapely.get_coordinates(rete).T).max()
    assert reach_mm < float(parts["mater"].shapes("limb")[0].get("r"))
    # All that it passes over is flat: no part of a plate is left standing beyond a slit.
    slits = [line(slit) for slit in marked(parts["mater"], "hold", "slit")]
    for plate in plates(parts):
        beyond = plate - shapely.Point(0, 0).buffer(plate.bounds[2] + 0.01, 256)
        assert len(beyond.geoms) == 2
        assert all(min(tab.distance(slit) for slit in slits) < 0.02 for tab in beyond.geoms)
    rim_mm, eye = -body.bounds[1], parts["mater"].shapes("outline")[1]
    assert outline(parts["rule"]).bounds[2] < abs(centre(eye)) - float(eye.get("r"))
    hinge_mm = abs(points(marked(parts["alidade"], "sights", "fold")[0]).real).max()
    assert rim_mm < hinge_mm


@KITS
def test_the_back_turned_over_matches_the_mater(variant):
    mater, back = (files(variant)[name] for name in ("mater", "back"))
    over = affinity.scale(outline(back), -1, origin=(0, 0))
    assert over.hausdorff_distance(outline(mater)) < 0.01
    eye, other = (centre(svg.shapes("outline")[1]) for svg in (mater, back))
    assert eye == -other.conjugate()


@KITS
def test_it_hangs_plumb_however_it_is_set(variant):
    parts = files(variant)
    rete_weight = PAPER + CARD if "pierced" in variant else FILM
    fixed = [(outline(parts["mater"]), 2 * PAPER + CARD), (plates(parts)[0], PAPER)]
    turning = [
        (cut_rete(parts["rete"]), rete_weight),
        *((outline(parts[name]), PAPER + CARD) for name in ("rule", "alidade")),
    ]
    mass = sum(region.area * weight for region, weight in fixed + turning)

    def moment(region, weight):
        return region.area * weight * complex(region.centroid.x, region.centroid.y)

    middle = sum(moment(*part) for part in fixed) / mass
    # At worst, all that turns is heavy on the same side.
    aside_mm = abs(middle.real) + sum(abs(moment(*part)) for part in turning) / mass
    drop_mm = centre(parts["mater"].shapes("outline")[1]).imag - middle.imag
    assert np.degrees(aside_mm / drop_mm) < (0.6 if "pierced" in variant else 0.25)
    # With the rete's tooth at the top, as the last step advises for one of card.
    rete, *arms = (moment(*part) for part in turning)
    aside_mm = abs(middle.real) + (abs(rete.real) + sum(map(abs, arms))) / mass
    assert np.degrees(aside_mm / drop_mm) < 0.25


def folded(at, *creases):
    """Points of the sheet, turned up through a right angle about each crease in turn."""
    spots = np.column_stack([at.real, at.imag, 0 * at.real])
    for ends, moving in creases:
        axis = (ends[1] - ends[0]) / abs(ends[1] - ends[0])
        side = np.sign(((moving - ends[0]) / axis).imag)
        origin = [ends[0].real, ends[0].imag, 0]
        along, offsets = side * np.array([axis.real, axis.imag, 0]), spots - origin
        spots = origin + np.cross(along, offsets) + np.outer(offsets @ along, along)
    return spots


@pytest.mark.parametrize("arms", ["counterchanged", "straight"])
@pytest.mark.parametrize("diameter", [150, swept(80), swept(300)])
def test_the_folded_sights_stand_square_over_the_reading_edge(arms, diameter):
    svg = drawn.svg_of("alidade", arms=arms, diameter=diameter)
    sheet, holes = outline(svg), []
    cheek_folds = [points(fold)[[0, -1]] for fold in marked(svg, "sights", "cheek-fold")]
    flaps = [polygon(grey) for grey in marked(svg, "sights", "no-glue")]
    on_card = (sheet - shapely.union_all(flaps).buffer(0.002)).buffer(-0.01).buffer(0.03)
    assert on_card.geom_type == "Polygon"
    for fold, hole, flap in zip(
        marked(svg, "sights", "fold"), marked(svg, "sights", "sight"), flaps, strict=True
    ):
        hinge, at = points(fold)[[0, -1]], centre(hole)
        holes.append(folded(np.array([at]), (hinge, at))[0])
        corners = shapely.get_coordinates(flap) @ [1, 1j]
        sides = [ends for ends in cheek_folds if ends[0].real * at.real > 0]
        assert len(sides) == 2
        assert on_card.contains(shapely.LineString(xy(np.array([s[0] for s in sides]))))
        for side in sides:
            outside = corners.imag / side[0].imag > 1.001
            foot = corners[outside & (abs(corners.real) < abs(hinge[0].real) - 0.01)]
            glued = folded(foot, (hinge, foot[0]), (side, foot[0]), (hinge, at))
            # It comes to lie flat on the arm just when the vane is upright.
            assert np.ptp(glued[:, 0]) > 4 and glued[:, 2] == pytest.approx(0, abs=0.002)
            assert on_card.contains(shapely.points(glued[:, :2])).all()
            assert (glued[:, 1] / side[0].imag > 0.1).all(), "the feet do not meet"
    first, second = holes
    assert first == pytest.approx(second * [-1, 1, 1], abs=0.002)
    assert first[1] == pytest.approx(0, abs=0.002) and first[2] > 6


@pytest.mark.parametrize("arms", ["counterchanged", "straight"])
@pytest.mark.parametrize("cut", [False, True])
def test_the_rules_tips_are_sturdy_and_end_on_the_reading_line(arms, cut):
    part = drawn.drawing("rule", arms=arms)
    rule = material(Svg(part.to_svg(cut=True, kerf=0)).shapes("cut")) if cut else outline(Svg(part))
    for end_mm in rule.bounds[::2]:
        assert rule.distance(dots(complex(end_mm))) < 0.01
        for x_mm in end_mm * np.linspace(0.7, 0.999, 20):
            across = rule & shapely.LineString([(x_mm, -20), (x_mm, 20)])
            assert across.length > 2.4 and min(map(abs, across.bounds[1::2])) < 0.01


@pytest.mark.parametrize("part", ["mater", "alidade"])
def test_a_machine_gets_nothing_that_is_meant_for_paper(part):
    svg = Svg(drawn.drawing(part).to_svg(cut=True))
    assert not re.search("no-glue|slit|fold|glue", svg.text)


def steps(variant):
    blocks = kit_of(variant).sections(Frame(0, 0, 190, 260))[1]
    return {block.name: block for block in blocks if block.name.startswith("paper-")}


def text_of(variant):
    shapes = (shape for block in steps(variant).values() for shape in block.shapes())
    return " ".join(s.words for s in shapes if isinstance(s, Label)).replace("\xa0", " ")


@KITS
def test_what_you_need_comes_first_and_every_step_has_a_picture(variant):
    needs, *others = steps(variant).values()
    assert needs.name == "paper-needs" and len(others) == 10
    for block in others:
        assert any(name.endswith("sketch") and own for name, own in block.layers.items())
        assert block.bounds.width <= needs.bounds.width + 0.01


def test_the_instructions_suit_the_kit():
    film, mirrored, pierced = map(text_of, ("film", "small-south", "pierced"))
    assert "--style pierced added" in film and "ink upwards" in film
    assert "--style pierced in place of --mirror" in mirrored and "ink downwards" in mirrored
    assert "To change plates" in mirrored and "To change plates" not in film
    assert "tooth to the top" in pierced and "tooth to the top" not in film
    assert "pointer’s tip" in pierced and "transparency" not in pierced
