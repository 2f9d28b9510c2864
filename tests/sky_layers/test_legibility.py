"""What a beginner needs of every default drawing, measured in the finished file."""

from functools import cache

import numpy as np
import pytest
import shapely
from drawn import chart, drawing, svg_of
from readback import Svg, centre, dots, ink, line, middle
from skyfield.api import load_constellation_names
from sweeps import sweep

import astroplate

NIGHT = "2027-01-15T21:00Z"
DEFAULTS = {
    "north": ("starchart", (), {"epoch": 2026}),
    "south": ("starchart", (), {"epoch": 2026, "eye": "north"}),
    "sky north": ("sky", (52, 0), {"time": NIGHT}),
    "sky south": ("sky", (-34, 18), {"time": "2027-04-15T20:00Z"}),
    "rete north": ("rete", (52,), {"epoch": 2026}),
    "rete south": ("rete", (-34,), {"epoch": 2026}),
    "wheel north": ("planisphere", (52,), {"epoch": 2026}),
    "wheel south": ("planisphere", (-34,), {"epoch": 2026}),
    "whole sky": ("starchart", (), {"epoch": 2026, "whole_sky": True}),
    "facing": ("sky", (52, 0), {"time": NIGHT, "facing": "N"}),
    "next year": ("starchart", (), {"epoch": 2027}),
    "south next year": ("starchart", (), {"epoch": 2027, "eye": "north"}),
    "equidistant": ("starchart", (), {"epoch": 2026, "projection": "equidistant"}),
    "for 52": ("starchart", (), {"epoch": 2026, "lat": 52}),
    "Orion": ("starchart", (), {"epoch": 2026, "centre": "Orion"}),
    "sky equator": ("sky", (0, 0), {"time": "2027-07-15T22:00Z"}),
}
each_default = pytest.mark.parametrize("name", sweep(list(DEFAULTS), usual=list(DEFAULTS)[:8]))
LETTERING = "star-names,constellation-names,asterism-names,declination-numerals"
NAMES = dict(load_constellation_names()) | {"Boo": "Boötes"}
ZODIAC = "Aries Taurus Gemini Cancer Leo Virgo Libra Capricornus Aquarius Pisces".split()


@cache
def default(name, *, lettered=True):
    command, arguments, options = DEFAULTS[name]
    if not lettered:
        hidden = {"rete": "star-names,signs", "planisphere": LETTERING.rpartition(",")[0]}
        options = options | {"hide": f"stars,{hidden.get(command, LETTERING)}"}
    if command == "planisphere":
        return Svg(drawing(command, *arguments, **options).parts["wheel"])
    return svg_of(command, *arguments, **options)


def discs(svg):
    stars = svg.shapes("stars")
    return np.array([centre(s) for s in stars]), np.array([float(s.get("r")) for s in stars])


def figures(svg):
    found = {}
    for shape in svg.shapes("figures"):
        found[shape.get("data-id")] = line(shape, 0.1) | found.get(
            shape.get("data-id"), shapely.LineString()
        )
    return found


@each_default
def test_dots_can_be_seen_and_stand_apart(name, record_figure):
    at, radii_mm = discs(default(name))
    assert radii_mm.min() >= 0.15 and len(at) > 300
    touching = (abs(at[:, None] - at) < radii_mm[:, None] + radii_mm).sum(axis=1) > 1
    assert record_figure("dots that touch another, %", 100 * touching.mean()) <= 4


@each_default
def test_no_star_touches_a_letter(name):
    svg = default(name)
    at, radii_mm = discs(svg)
    letters = shapely.STRtree([ink(label) for label in svg.labels()])
    assert not letters.query(dots(at), "dwithin", radii_mm + 0.1).size


@each_default
def test_figures_keep_their_lines(name, record_figure):
    kept, whole = figures(default(name)), figures(default(name, lettered=False))
    assert kept.keys() == whole.keys()
    at, radii_mm = discs(default(name))
    ink_of_stars = shapely.union_all(shapely.buffer(dots(at), radii_mm))
    # A line is not lost where it runs under a star.
    lost = max(
        1 - (kept[key] - ink_of_stars).length / (whole[key] - ink_of_stars).length for key in whole
    )
    assert record_figure("of a figure lost to gaps and lettering, %", 100 * lost) <= 10


@each_default
def test_a_name_is_nearest_to_its_own_figure(name):
    svg = default(name)
    lines = figures(svg)
    for label in svg.labels("constellation-names") if "constellation-names" in svg.layers else ():
        (own,) = (
            key
            for key, full in NAMES.items()
            if label.get("aria-label") in (full, f"{full} Caput", f"{full} Cauda")
        )
        # Where these two are small, a name is several times as long as its figure.
        spots = [ink(label)] if own in ("Cru", "UMi") else [ink(label), dots(middle(label))]
        for spot in spots if own in lines else ():
            assert min(lines, key=lambda key: lines[key].distance(spot)) == own


@pytest.mark.parametrize(
    ("name", "landmarks", "patterns"),
    [
        (
            "north",
            "Ursa Major,Ursa Minor,Cassiopeia,Orion,Cygnus,Lyra,Polaris,The Plough",
            "big-dipper cassiopeias-w orions-hourglass",
        ),
        (
            "south",
            "Crux,Centaurus,Orion,Scorpius,Canis Major",
            "southern-cross teapot orions-hourglass",
        ),
        (
            "sky north",
            "Ursa Major,Ursa Minor,Cassiopeia,Orion,Polaris,The Plough",
            "big-dipper little-dipper",
        ),
        ("sky south", "Crux,Centaurus,Canis Major", "southern-cross"),
        ("wheel north", "Ursa Major,Ursa Minor,Cassiopeia,Orion,Polaris", "big-dipper"),
        ("wheel south", "Crux,Orion,Scorpius", "southern-cross"),
        ("rete north", "Polaris", "big-dipper"),
        ("whole sky", "Crux,Orion,Cassiopeia,Polaris,The Plough", "big-dipper southern-cross"),
    ],
)
def test_the_landmarks_are_named_in_full_and_drawn_heavier(name, landmarks, patterns):
    svg = default(name)
    letters = {label.get("aria-label"): len(label) for label in svg.labels()}
    for word in [*landmarks.split(","), *(ZODIAC if name == "north" else ())]:
        assert letters[word] == len(word.replace(" ", ""))
    widths_mm = {s.get("data-id"): float(s.get("stroke-width")) for s in svg.shapes("asterisms")}
    usual_mm = float(svg.shapes("figures")[0].get("stroke-width"))
    assert all(widths_mm[pattern] > 1.5 * usual_mm for pattern in patterns.split())


def test_the_key_says_how_stars_were_chosen_and_mag_draws_them_all():
    usual, every = default("north"), chart(epoch=2026, mag=6)
    assert "to magnitude 4 in the middle, and 6 at the edge" in usual.words("magnitude-key")[-1]
    assert every.words("magnitude-key")[-1] == "6" and len(every.stars()) > 2 * len(usual.stars())
    for drawn in (default("rete north"), default("wheel north")):
        assert "room" in " ".join(drawn.words("caption"))


def test_bright_stars_keep_their_size_whatever_the_limit():
    def bright(svg):
        return {
            s.get("data-id"): s.get("r")
            for s in svg.shapes("stars")
            if float(s.get("data-mag")) < 3
        }

    for mag in (3, 7):
        assert bright(default("north")).items() <= bright(chart(epoch=2026, mag=mag)).items()


def test_numerals_keep_out_of_the_middle_and_to_one_notation():
    numerals = default("north").labels("declination-numerals")
    assert len(numerals) >= 6 and min(abs(middle(label)) for label in numerals) > 30
    narrow = chart(centre="M 1", field=0.5)
    assert "+22° 15′" in narrow.words("declination-numerals")
    assert not any("." in text for text in narrow.words("declination-numerals"))


def test_the_keys_list_only_what_is_on_the_chart():
    svg = chart(centre="12h40m +27d", field=3, hide="deep-sky")
    mags = [float(star.get("data-mag")) for star in svg.shapes("stars")]
    keyed = svg.by("magnitude-key", "mag")
    assert (min(keyed), max(keyed)) == (round(min(mags)), round(max(mags)))
    assert svg.words("legend") == []


def test_a_rete_has_a_faint_figure_whole_or_not_at_all():
    assert "Lyr" in figures(default("rete north"))
    assert "Lyr" not in figures(svg_of("rete", 52, epoch=2026, mag=4))


def test_a_planet_beside_a_bright_star_keeps_its_own_name():
    with pytest.warns(astroplate.AstroplateWarning, match="less sure"):
        svg = Svg(astroplate.sky(41.89, 12.51, time="15 Mar 44 BC 20:10", tz="UTC"))
    (name,) = (ink(one) for one in svg.labels("body-names") if one.get("aria-label") == "Uranus")
    (uranus,) = (centre(one) for one in svg.shapes("bodies") if one.get("data-id") == "Uranus")
    assert name.distance(dots(uranus)) < name.distance(dots(svg.stars()["HIP 65474"]))
