import warnings

import numpy as np
import pytest
import shapely
import truth
from drawn import pierced_kit
from readback import Svg, dots, ink, material, xy
from sweeps import sweep, swept

import astroplate
from astroplate import AstroplateWarning, InputError
from astroplate.instruments.rete.pierced.openwork import _spellings
from astroplate.instruments.traditions.tradition import load_tradition

BRIGHT = [
    row["name"] for row in astroplate.catalog(mag=3.2).rows if row["name"][:4] not in ("", "HIP ")
]


def made(**keywords):
    """The drawing, and all that the user was told."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        drawing = astroplate.rete(style="pierced", **keywords)
    assert all(warning.category is AstroplateWarning for warning in caught)
    return drawing, " ".join(str(warning.message) for warning in caught)


def true_places(ids, epoch, diameter_mm, pole):
    """The textbook's rete, with the solstice of the outer tropic at the top."""
    known, *radians = truth.star_places(ids, epoch)
    ra_deg, dec_deg = np.degrees(radians)
    assert len(known) == len(ids)
    tilt = np.radians(truth.obliquity_deg(epoch))
    radius_mm = (
        diameter_mm / 2 * np.tan(np.radians(90 - pole * dec_deg) / 2) / np.tan(np.pi / 4 + tilt / 2)
    )
    return 1j * radius_mm * np.exp(1j * pole * np.radians(ra_deg - 180 - 90 * pole))


@pytest.mark.parametrize("seed", sweep(range(36), usual=[0, 1, 2, 3, 25]))
def test_it_is_one_strong_open_piece_that_points_to_its_stars(seed, record_figure):
    random = np.random.default_rng(seed)
    pole, epoch = (1, -1)[seed % 2], int(random.integers(-1000, 3000))
    diameter_mm = float(
        random.choice([100, 300, random.uniform(100, 300), random.uniform(100, 180)])
    )
    width_mm, kerf_mm = random.choice([1, 2, 2, 3, 4]), random.choice([0, 0.1, 0.3])
    names = [BRIGHT[i] for i in random.choice(len(BRIGHT), 25, replace=False)] if seed % 3 else None
    tradition = "modern" if seed < 24 else ("latin", "arabic", "maghribi")[seed // 4 % 3]
    drawing, told = made(
        lat=50 * pole,
        epoch=epoch,
        diameter=diameter_mm,
        min_width=width_mm,
        stars=names,
        pointer=("flame", "dagger")[seed // 2 % 2] if seed < 24 else None,
        tradition=tradition,
    )
    # It is drawn anew for the cutter, with the same notes.
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", AstroplateWarning)
        svg, cut = Svg(drawing), Svg(drawing.to_svg(cut=True, kerf=kerf_mm))
    piece = material(cut.shapes("cut"))
    assert piece.is_valid and piece.geom_type == "Polygon"
    # What is left when the beam has taken its width.
    piece = piece.buffer(-kerf_mm / 2, quad_segs=32)
    assert piece.geom_type == "Polygon"
    assert piece.buffer(-width_mm / 2).geom_type == "Polygon"
    plate = shapely.Point(0, 0).buffer(diameter_mm / 2, 64)
    assert (piece & plate).area < plate.area / 2

    stars = {shape.get("data-id"): float(shape.get("r")) for shape in svg.shapes("stars")}
    at, tips = true_places(stars, epoch, diameter_mm, pole), np.array([*stars.values()]) < 0.2
    miss_mm = shapely.distance(piece.boundary, dots(at[tips]))
    record_figure("pointer tip from its star after kerf, mm", miss_mm.max())
    assert miss_mm.max() < 0.05
    # A tip is a point: little of a small circle around it is metal.
    assert (shapely.area(shapely.buffer(dots(at[tips]), 0.1) & piece) < 0.4 * np.pi * 0.01).all()
    assert shapely.contains_xy(piece, xy(at[~tips])).all()

    inks = [ink(label) for label in svg.labels("star-names", "signs")]
    assert all(piece.contains(one) for one in inks)
    assert shapely.distance(piece.boundary, inks[: len(svg.labels("star-names"))]).min() > 0.2
    assert shapely.STRtree(inks).query(inks, "intersects").shape[1] == len(inks)
    engraved = svg.words("star-names")
    old = load_tradition(tradition).stars if tradition != "modern" else {}
    assert all(name in engraved or name in told for name in map(old.get, names or (), names or ()))
    assert len(svg.words("signs")) >= 12


@pytest.mark.parametrize("lat", [52, swept(-34)])
@pytest.mark.parametrize("epoch", sweep([-127, 1391, 2026], usual=[2026]))
def test_the_usual_stars_are_many_and_all_named(lat, epoch):
    drawing, told = made(lat=lat, epoch=epoch)
    svg = Svg(drawing)
    assert not told
    assert 20 <= len(svg.stars()) == len(svg.words("star-names")) <= 30
    wanted = (
        {"Vega", "Sirius", "Arcturus", "Capella"} if lat > 0 else {"Sirius", "Canopus", "Achernar"}
    )
    assert wanted <= set(svg.words("star-names"))


def test_a_small_rete_has_fewer_stars():
    assert 10 <= len(Svg(made(diameter=100, epoch=2026)[0]).stars()) <= 16


def test_pointers_make_no_new_openings():
    """One that crossed another, or touched the frame twice, would close off a hole."""

    def openings(**keywords):
        return len(material(Svg(made(epoch=2026, **keywords)[0]).shapes("outline")).interiors)

    assert openings() == openings(pointer="dagger")


def test_stars_that_cannot_be_served_are_named():
    drawing, told = made(stars="Vega, Canopus, polaris, HIP 32349", epoch=2026)
    assert "outer tropic: Canopus" in told and "pin: Polaris" in told
    assert Svg(drawing).words("star-names") == ["Vega", "Sirius"]


def test_a_star_on_the_frame_gets_a_mark():
    svg = Svg(made(stars="Pollux", epoch=2026)[0])
    assert material(svg.shapes("outline")).contains(dots(svg.stars()["HIP 37826"]).buffer(0.5))
    assert svg.words("star-names") == ["Pollux"]


def test_a_catalogue_chooses_the_stars(saved):
    drawing, _ = made(catalog=saved("name,ra,dec,mag\nMine,100.5,-10,2\nYours,250,40,9\n"))
    assert Svg(drawing).words("star-names") == ["Mine", "Yours"]


def test_the_kit_and_its_picture_use_it():
    kit = pierced_kit()
    assert Svg(kit.parts["rete"]).shapes("body")
    assert Svg(kit.picture()).shapes("front-rete-body")


@pytest.mark.parametrize(
    ("keywords", "message"),
    [
        ({"stars": "Vega"}, "Add --style pierced"),
        ({"style": "lace"}, "film or pierced"),
        ({"style": "pierced", "stars": "Vegga"}, "Vega"),
        ({"style": "pierced", "stars": "Orion"}, "is a constellation"),
        ({"style": "pierced", "stars": ","}, "names no star"),
        ({"style": "pierced", "min_width": 9}, "0.5 to 6"),
        ({"style": "pierced", "min_width": "nan"}, "--min-width"),
        ({"style": "pierced", "diameter": 60}, "80 mm or more"),
        ({"pin": 40}, "1 to 12"),
    ],
)
def test_refusals(keywords, message):
    with pytest.raises(InputError, match=message):
        astroplate.rete(**keywords)


def test_a_long_name_leaves_the_next_pointer_its_own(saved):
    table = saved(
        "Name,Longitude,Latitude\nOculus Tauri,Taurus 29 50,5 10 S\n"
        "Pes Orionis,Gemini 7 0,31 30 S\nHumerus,Gemini 19 10,17 0 S\n"
        "Venter Ceti,Aries 12 10,20 0 S\n"
    )
    drawing, told = made(tradition="latin", catalog=table, epoch=1252, equinox=1252)
    svg = Svg(drawing)
    assert not told and svg.words("star-names") == list(svg.stars())
    names = [ink(label) for label in svg.labels("star-names")]
    stars = dots(np.array([*svg.stars().values()]))
    assert shapely.distance(stars[:, None], names).argmin(axis=1).tolist() == [0, 1, 2, 3]


@pytest.mark.parametrize(
    ("name", "short"), [("Venter Ceti", "V. Ceti"), ("Deneb Algedi", "D. Alge.")]
)
def test_only_a_word_that_is_cut_short_ends_in_a_stop(name, short):
    assert short in _spellings(name, terse=True)
