"""The pierced rete as a thing that is cut out, handled and read."""

import warnings
from functools import cache

import numpy as np
import pytest
import shapely
import truth
from readback import Svg, dots, ink, material
from sweeps import sweep, swept

import astroplate
from astroplate.instruments.traditions import TRADITIONS
from astroplate.options.machine import Machine

BRIGHT = [
    row["name"] for row in astroplate.catalog(mag=3.2).rows if row["name"][:4] not in ("", "HIP ")
]
# These crowd the ecliptic's outer edge, in one hemisphere or the other.
ZODIACAL = "Spica,Regulus,Aldebaran,Antares,Dschubba,Alhena,Nunki,Elnath,Pollux,Acrab,Porrima"


def keywords_of(case):
    """The defaults in each hemisphere, and for a number, a seeded choice of everything."""
    if isinstance(case, str) and "-" in case:
        tradition, like = case.split("-")
        keywords = keywords_of(int(like) if like.isdigit() else like)
        return keywords | {"tradition": tradition, "pointer": None}
    usual = {"lat": 52, "epoch": 2026, "diameter": 150, "min_width": 2}
    if isinstance(case, str):
        return usual | {"north": {}, "south": {"lat": -34, "pointer": "dagger"}}[case]
    random = np.random.default_rng(case)
    diameter_mm = float(random.choice([80, 100, 150, 300, random.uniform(80, 250)]))
    return {
        "lat": (52, -34)[case % 2],
        "epoch": int(random.integers(-1000, 3000)),
        "diameter": diameter_mm,
        "min_width": float(random.choice([1, 2, 2, 2, 3, np.floor(diameter_mm * 4) / 100])),
        "pointer": ("flame", "dagger")[case // 2 % 2],
        "stars": (None, ZODIACAL, ",".join(random.choice(BRIGHT, 25, replace=False)))[case % 3],
    }


@cache
def cut_out(case):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", astroplate.AstroplateWarning)
        svg = Svg(astroplate.rete(style="pierced", **keywords_of(case)))
    piece = material(svg.shapes("outline"))
    shapely.prepare(piece)
    return svg, piece


def tips_of(svg):
    ids = [shape.get("data-id") for shape in svg.shapes("stars") if float(shape.get("r")) < 0.2]
    return np.array([svg.stars()[star] for star in ids])


def runs_deg(flags, step_deg):
    rolled = np.roll(flags, -flags.argmin())
    return step_deg * np.bincount(np.cumsum(~rolled), rolled)


OLD = [f"{name}-{like}" for name in TRADITIONS[1:] for like in ("north", "south", *range(14))]
CASES = ["north", "south", *sweep([*range(60), 97, *OLD], usual=[1, "maghribi-north"])]
USUAL = ["north", swept("south")]


@pytest.mark.parametrize("case", CASES)
def test_the_sun_is_seen_all_year(case, record_figure):
    keywords, (_, piece) = keywords_of(case), cut_out(case)
    tilt, tropic_mm = np.radians(truth.obliquity_deg(keywords["epoch"])), keywords["diameter"] / 2
    equator_mm = tropic_mm / np.tan(np.pi / 4 + tilt / 2)
    lon = np.radians(np.arange(0, 360, 0.1))
    ra = np.arctan2(np.sin(lon) * np.cos(tilt), np.cos(lon))
    dec = np.arcsin(np.sin(lon) * np.sin(tilt))
    sun = equator_mm * np.tan(np.pi / 4 - dec / 2) * np.exp(-1j * ra)
    outward = (sun - 1j * equator_mm * np.tan(tilt)) * np.cos(tilt) / equator_mm
    air = sun + outward * np.linspace(0.1, min(2, tropic_mm / 37.5), 6)[:, None]
    covered = shapely.contains_xy(piece, air.real, air.imag).any(axis=0)
    within = sun - 0.1 * outward
    assert shapely.contains_xy(piece, within.real, within.imag).all()
    record_figure("ecliptic without a free edge, degrees", 0.1 * covered.sum())
    record_figure("longest covered run of the ecliptic, degrees", runs_deg(covered, 0.1).max())
    assert 0.1 * (~covered).sum() >= 325
    assert runs_deg(covered, 0.1).max() <= 8


@pytest.mark.parametrize("case", CASES)
def test_no_part_hangs_by_one_bridge(case):
    """Such a bridge would have the same opening on both sides, and more than a pointer beyond."""
    keywords, (_, piece) = keywords_of(case), cut_out(case)
    assert piece.is_valid and piece.geom_type == "Polygon"
    core = piece.buffer(-keywords["min_width"] / 2)
    assert core.geom_type == "Polygon"
    # Every bridge is wide enough, for none of the openings has run into another.
    assert len(core.interiors) == len(piece.interiors)
    outside = piece.envelope.buffer(30) - shapely.Polygon(piece.exterior)
    reach_mm = keywords["diameter"] / 40 + 1
    for opening in [outside, *map(shapely.Polygon, piece.interiors)]:
        # In one step, GEOS can leave a false hole in the middle of a round bud.
        grown = opening.buffer(reach_mm / 2, quad_segs=4).buffer(reach_mm / 2, quad_segs=4)
        closed = grown.buffer(0.05 - reach_mm, quad_segs=4)
        areas_mm2 = np.sort(shapely.area(shapely.get_parts(piece - closed)))
        assert (areas_mm2[:-1] < (keywords["diameter"] / 50) ** 2).all()


@pytest.mark.parametrize("case", CASES)
def test_pointers_are_sturdy(case, record_figure):
    svg, piece = cut_out(case)
    tips = tips_of(svg)
    around = tips[:, None] + 1.5 * np.exp(2j * np.pi * np.arange(720) / 720)
    widths_mm = 2 * np.pi * 1.5 * shapely.contains_xy(piece, around.real, around.imag).mean(axis=1)
    assert (widths_mm > 1).all()


@pytest.mark.parametrize("case", USUAL)
def test_pointers_are_short_and_their_names_beside_them(case):
    svg, piece = cut_out(case)
    names = np.array([ink(label) for label in svg.labels("star-names")])
    stars = dots(np.array([*svg.stars().values()]))
    # A name stands on the frame, so a pointer is shorter than the way from its tip to its name.
    assert shapely.distance(stars, names).max() < 13.5
    # Along the metal, no other name is as near to a star as its own.
    for star, name in zip(stars, names, strict=True):
        reached = star.buffer(0.5) & piece
        nearby = piece & star.buffer(20)
        while not shapely.intersects(reached, names).any():
            reached = reached.buffer(0.7, quad_segs=3) & nearby
        assert reached.intersects(name)


@pytest.mark.parametrize("case", [*USUAL, *map(swept, [*range(0, 60, 3), *OLD])])
def test_a_knife_can_take_out_every_opening(case):
    _, piece = cut_out(case)
    assert not any(shapely.Polygon(ring).buffer(-1.5).is_empty for ring in piece.interiors)
    # Where a blade 1.4 mm wide cannot go, there are only corners, and no slits.
    unreached = shapely.get_parts((piece.buffer(0.7).buffer(-0.7) - piece).buffer(-0.03))
    assert 2 * shapely.minimum_bounding_radius(unreached).max(initial=0) < 2.5


@pytest.mark.parametrize("case", USUAL)
def test_it_shows_most_of_the_plate_and_its_index_reaches_the_limb(case, record_figure):
    svg, piece = cut_out(case)
    plate = shapely.Point(0, 0).buffer(75, quad_segs=64)
    record_figure("plate hidden by the pierced rete, share", (piece & plate).area / plate.area)
    assert (piece & plate).area < 0.3 * plate.area
    assert svg.shapes("index")
    assert piece.boundary.distance(shapely.Point(0, 79.8)) < 0.01
    assert shapely.Point(0, 0).buffer(79.81, quad_segs=256).contains(piece)


def test_the_frame_comes_to_a_star_that_is_far_from_it():
    stars = "Mirfak,Alphard,Menkar,Algorab,Dschubba,Vindemiatrix,Zaurak"
    svg = Svg(astroplate.rete(style="pierced", epoch=2026, stars=stars))
    assert svg.words("star-names") == stars.split(",")
    names = [ink(label) for label in svg.labels("star-names")]
    assert shapely.distance(dots(np.array([*svg.stars().values()])), names).max() < 13.5


@pytest.mark.parametrize("lat", [52, swept(-34)])
def test_for_a_printer_the_main_stars_and_the_signs_have_large_names(lat):
    machine = Machine(solid=True, thickness_mm=3, clearance_mm=0.3, nozzle_mm=0.4)
    svg = Svg(astroplate.rete(lat=lat, epoch=2026).recipe.remake(machine))
    piece, labels = material(svg.shapes("outline")), svg.labels("star-names", "signs")
    assert len(svg.words("signs")) == 12
    assert len(svg.words("star-names")) == len(svg.stars()) >= 15
    wanted = {"Vega", "Capella", "Altair"} if lat > 0 else {"Canopus", "Achernar", "Antares"}
    assert wanted | {"Sirius", "Arcturus"} <= set(svg.words("star-names"))
    assert all(piece.contains(ink(label)) for label in labels)
    assert all(shapely.minimum_rotated_rectangle(ink(label)).area > 8 for label in labels)


def test_the_two_pointers_differ():
    flame = material(Svg(astroplate.rete(style="pierced", stars="Sirius")).shapes("outline"))
    dagger = Svg(astroplate.rete(style="pierced", stars="Sirius", pointer="dagger"))
    assert flame.symmetric_difference(material(dagger.shapes("outline"))).area > 2
