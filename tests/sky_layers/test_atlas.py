"""The Milky Way, borders, deep-sky objects and labels."""

import erfa
import numpy as np
import pytest
import shapely
from drawn import chart
from readback import Svg, centre, collisions, dots, ink, pieces, points, xy
from skyfield.api import load_constellation_map, position_of_radec
from sweeps import sweep
from truth import Page, Region

import astroplate
from astroplate import AstroplateWarning
from astroplate.astronomy.deep_sky.milky_way import milky_way_tones
from astroplate.astronomy.stars.table import bundled_stars
from astroplate.charts.sky.options import SKY
from astroplate.charts.starchart.options import STARCHART

EVERYTHING = "borders,deep-sky,galactic-equator,precession"
NORTH = Page(90, -30)


def to_j2000(ra, dec, year):
    return erfa.c2s(erfa.trxp(erfa.ltp(year), erfa.s2c(ra, dec)))


def odd(rings, at):
    return (
        sum(
            shapely.contains_xy(shapely.Polygon(xy(ring)), at.real, at.imag)
            for ring in rings
            if len(ring) > 3
        )
        % 2
        == 1
    )


def assert_milky_way(svg, j2000_of):
    """Against the same outlines laid flat in galactic coordinates, where nothing can invert."""
    rng = np.random.default_rng(0)
    at = 89.9 * np.sqrt(rng.random(1500)) * np.exp(7j * rng.random(1500))

    def flat(ra, dec):
        lon, lat = erfa.icrs2g(ra, dec)
        return (np.pi / 2 - lat) * np.exp(1j * lon)

    tones = svg.by("milky-way", "tone")
    for tone, (corners, ring) in enumerate(milky_way_tones()[:3], 1):
        true = odd(
            np.split(flat(*erfa.c2s(corners)), np.flatnonzero(np.diff(ring)) + 1),
            flat(*j2000_of(at)),
        )
        rings = pieces(tones[tone], 1.5) if tone in tones else []
        assert (true != (odd(rings, at) if rings else False)).mean() < 0.01
        assert all(abs(ring).max() < 90.001 for ring in rings)


def only(layers, *kept):
    return ",".join(name for name in layers.ids if name not in kept)


@pytest.mark.parametrize("hour", sweep(range(0, 24, 2), usual=range(0, 24, 6)))
def test_the_milky_way_never_floods_at_latitude_minus_23(hour):
    svg = Svg(astroplate.sky(-23, 0, time=f"2000-01-01T{hour:02}:00Z", hide=only(SKY, "milky-way")))
    sidereal_rad = erfa.gmst82(2451544.5, hour / 24)

    def j2000_of(at):
        hour_angle, dec = erfa.ae2hd(*Page(90, 0, mirror=-1).read(at), np.radians(-23))
        return sidereal_rad - hour_angle, dec

    assert_milky_way(svg, j2000_of)


@pytest.mark.parametrize(
    ("ra", "dec", "field"),
    # Opposite the Sagittarius star cloud, opposite Cygnus, wholly inside, and at a galactic pole.
    [
        (91, 29, 180),
        (91, 29, 40),
        (115, -36, 120),
        (271, -29, 2),
        (192.85948, 27.12825, 180),
        (12.85948, -27.12825, 20),
    ],
)
def test_the_milky_way_with_the_eye_inside_it_or_the_field(ra, dec, field):
    svg = chart(
        centre=f"{ra} {dec:+}", field=field, show="milky-way", hide=only(STARCHART, "milky-way")
    )
    assert_milky_way(svg, Region(ra, dec, field).read)


@pytest.mark.parametrize("year", [2000, 200])
def test_everything_precesses_with_the_stars(year):
    svg = chart(epoch=year, show=EVERYTHING)
    assert_milky_way(svg, lambda at: to_j2000(*NORTH.read(at), year))
    assert (
        abs(
            erfa.icrs2g(*to_j2000(*NORTH.read(points(svg.shapes("galactic-equator")[0])), year))[1]
        ).max()
        < 1e-4
    )
    objects = {shape.get("data-id"): shape for shape in svg.shapes("deep-sky")}
    for name, kind, place_deg in (
        ("M 31", "galaxy", (10.685, 41.269)),
        ("M 13", "globular-cluster", (250.42, 36.46)),
        ("M 42", "nebula", (83.82, -5.39)),
        ("M 57", "planetary-nebula", (283.40, 33.03)),
        ("M 45", "open-cluster", (56.75, 24.12)),
    ):
        box = shapely.MultiPoint(xy(points(objects[name], 0.05))).envelope.centroid
        assert objects[name].get("data-type") == kind
        assert (
            np.degrees(
                erfa.seps(
                    *to_j2000(*NORTH.read(complex(box.x, box.y)), year), *np.radians(place_deg)
                )
            )
            < 0.12
        )
    for when, tick in svg.by("precession", "year").items():
        assert (
            abs(points(tick)[0] - NORTH.place(*erfa.c2s(erfa.ltp(year) @ erfa.ltpequ(when))))
            < 0.005
        )
    assert abs(points(svg.by("ecliptic", "lon")[0])[0] - NORTH.place(0, 0)) < 0.001


@pytest.mark.parametrize(
    ("options", "page"),
    [
        ({"epoch": 200}, NORTH),
        ({"eye": "north"}, Page(90, 30, pole=-1)),
        ({"centre": "0h +20d", "field": 60}, Region(0, 20, 60)),
    ],
    ids=["AD 200", "south", "across 0h"],
)
def test_each_piece_of_border_parts_the_constellations_it_names(options, page):
    svg, lookup, count = chart(show="borders", mag=1, **options), load_constellation_map(), 0
    for shape in svg.shapes("borders"):
        for piece in pieces(shape, 1):
            assert abs(piece).max() < 90.001
            steps = np.diff(piece)
            middles, across = (
                (piece[:-1] + steps / 2)[abs(steps) > 0.3],
                0.06j * steps[abs(steps) > 0.3] / abs(steps[abs(steps) > 0.3]),
            )
            if len(middles):
                ra, dec = np.degrees(
                    to_j2000(
                        *page.read(np.append(middles + across, middles - across)),
                        options.get("epoch", 2000),
                    )
                )
                sides = np.sort(
                    lookup(position_of_radec(ra % 360 / 15, dec)).reshape(2, -1), axis=0
                )
                assert (
                    sorted(name[:3] for name in shape.get("data-id").split()) == sides.T
                ).all(), shape.get("data-id")
                count += len(middles)
    assert count > 500


def test_letters_and_numbers_are_nearest_to_their_own_stars():
    svg = chart(centre="5h35m -2d", field=24)
    stars = svg.stars()
    bright = {
        s.get("data-id"): centre(s) for s in svg.shapes("stars") if float(s.get("data-mag")) < 4.5
    }
    for layer, text, hip in (
        ("bayer", "α", 27989),
        ("bayer", "ζ", 26727),
        ("bayer", "κ", 27366),
        ("flamsteed", "32", 25813),
        ("star-names", "Mintaka", 25930),
    ):
        own = stars[f"HIP {hip}"]
        label = min(
            (ink(n) for n in svg.labels(layer) if n.get("aria-label") == text),
            key=dots(own).distance,
        )
        assert min(bright.values(), key=lambda at: label.distance(dots(at))) == own


def test_every_name_is_nearest_to_its_own_star_or_has_a_leader():
    catalogue = bundled_stars(4)
    for svg in (chart(), chart(eye="north")):
        at = svg.stars()
        leader_ends = [points(leader)[0] for leader in svg.shapes("star-names")]
        for label in svg.labels("star-names"):
            (row,) = np.flatnonzero(catalogue.names == label.get("aria-label"))
            own, letters = at[catalogue.ids[row]], ink(label).envelope
            rivals = [
                at[i]
                for i in catalogue.ids[catalogue.mag < catalogue.mag[row] + 1.5]
                if abs(at.get(i, own) - own) > 0.9
            ]
            nearest = letters.distance(dots(own)) < shapely.distance(letters, dots(rivals)).min()
            assert nearest or min(abs(np.array(leader_ends) - own)) < 1.6


@pytest.mark.parametrize(
    "diameter", sweep([120, 150, 174, 178, 180, 182, 186, 250], usual=[120, 180])
)
def test_first_magnitude_stars_keep_their_names_at_any_size(diameter):
    both = "Sirius Arcturus Rigel Procyon Betelgeuse Altair Aldebaran Spica Antares Pollux".split()
    both += ["Fomalhaut", "Regulus", "Adhara"]
    assert {*both, "Castor", "Vega", "Capella", "Deneb"} <= set(
        chart(diameter=diameter).words("star-names")
    )
    south = {*both, "Canopus", "Rigil Kentaurus", "Achernar", "Hadar", "Acrux", "Mimosa"}
    assert south <= set(chart(diameter=diameter, eye="north").words("star-names"))


def test_forced_labels():
    wanted = ("Alcor", "HIP 78727", "M 13", "Sagitta")
    with pytest.warns(AstroplateWarning, match="Canopus is not drawn"):
        svg = Svg(
            astroplate.starchart(
                epoch=2000, mag=3, label=(*wanted, "Canopus"), hide="constellation-names"
            )
        )
    assert set(wanted) <= set(svg.words()) and svg.words("constellation-names") == ["Sagitta"]
    assert "HIP 65477" in svg.stars() and [s.get("data-id") for s in svg.shapes("deep-sky")] == [
        "M 13"
    ]
    assert "Thuban" in Svg(astroplate.rete(label="thuban")).words("star-names")


def test_font_scale_enlarges_all_lettering_and_no_star():
    plain, large = chart(), chart(font_scale=1.5)
    for word in ("Sirius", "6h", "The Northern Sky", "Magnitude"):
        areas = [
            next(ink(n) for n in svg.labels() if n.get("aria-label") == word).area
            for svg in (plain, large)
        ]
        assert areas[1] / areas[0] == pytest.approx(2.25, rel=0.01)
    assert plain.shapes("stars")[0].attrib == large.shapes("stars")[0].attrib
    assert collisions(large) == []


def test_with_every_layer_nothing_touches_the_lettering_and_the_legend_explains_them():
    svg = chart(diameter=300, show=f"{EVERYTHING},bayer,flamsteed")
    assert collisions(svg) == []
    assert {
        "Milky Way",
        "Ecliptic",
        "Border",
        "Galaxy",
        "Globular cluster",
        "Path of the pole",
    } <= set(svg.words("legend"))
    assert chart().words("legend") == ["Milky Way", "Asterism", "Ecliptic"]
    assert "HIP 78727" in svg.stars()


def test_stars_are_coloured_only_in_coloured_themes():
    drawing = astroplate.starchart(mag=2)
    fills = [
        {s.get("data-id"): s.get("fill") for s in Svg(drawing.to_svg(theme=theme)).shapes("stars")}
        for theme in ("ink", "night")
    ]
    assert set(fills[0].values()) == {"#000000"}
    (rigel_red, _, rigel_blue), (antares_red, _, antares_blue) = (
        bytes.fromhex(fills[1][f"HIP {hip}"][1:]) for hip in (24436, 80763)
    )
    assert rigel_blue > rigel_red and antares_red > antares_blue + 50


def test_arcturus_moves_on_the_chart():
    now, later = (
        to_j2000(*NORTH.read(chart(epoch=year, mag=1).stars()["HIP 69673"]), year)
        for year in (2000, 3000)
    )
    assert np.degrees(erfa.seps(*now, *later)) == pytest.approx(0.63, abs=0.005)
