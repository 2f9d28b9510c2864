from datetime import datetime

import erfa
import numpy as np
import pypdfium2
import pytest
import shapely
from drawn import drawing
from handling import bearing_deg
from planispheres import BARE, dates_deg, parts, sides, window
from readback import _placings, centre, collisions, dots, ink, line, middle, points, xy
from skyfield.api import Star, wgs84
from sweeps import swept
from truth import TIMESCALE, de421, star_places

import astroplate
from astroplate import InputError
from astroplate.options.time.zones import zone


@pytest.mark.parametrize(
    ("lat", "lon", "tz", "standard_hours"),
    [
        swept(52, 0, None, 0),
        (40.4, -3.7, "Europe/Madrid", 1),
        (-33.9, 151.2, "Australia/Sydney", 10),
        (1.9, -157.4, "Pacific/Kiritimati", 14),
        swept(69.6, 19, "+01:00", 1),
        swept(-34, -170, None, -170 / 15),
    ],
)
def test_set_to_a_date_and_hour_the_window_shows_the_sky(
    lat, lon, tz, standard_hours, record_figure
):
    kit = parts(lat, lon=lon if tz else None, tz=tz, epoch=2026, **BARE | {"mag": 3})
    for pole, (wheel, panel, overlay) in zip(
        (np.sign(lat), -np.sign(lat)), sides(kit), strict=False
    ):
        dates, hours, drawn = dates_deg(wheel), panel.by("hours", "hour"), wheel.stars()
        opening = window(panel).buffer(0.02)
        ids, ra, dec = star_places(drawn, 2000)
        stars = Star(ra_hours=np.degrees(ra) % 360 / 15, dec_degrees=np.degrees(dec))
        on_wheel = np.array([drawn[name] for name in ids])
        circle_45 = line(overlay.by("almucantars", "alt")[45]).convex_hull
        rng = np.random.default_rng(1)
        for hour in (0, 2.5, 5, 19, 21, 23.5):
            year, month, day = map(
                int, (rng.integers(2026, 2030), rng.integers(1, 13), rng.integers(1, 29))
            )
            at = on_wheel * np.exp(
                1j * np.radians(bearing_deg(hours[hour]) - dates[f"{month:02}-{day:02}"])
            )
            here = (de421()["earth"] + wgs84.latlon(lat, lon)).at(
                TIMESCALE.ut1(year, month, day, hour - standard_hours)
            )
            seen = here.observe(stars).apparent()
            alt_deg, hour_angle = seen.altaz()[0].degrees, seen.hadec()[0].radians
            assert abs(alt_deg[opening.contains(dots(at)) != (alt_deg > 0)]).max(initial=0) < 1
            if panel is kit["holder"]:
                assert circle_45.contains(dots(at[alt_deg > 47])).all() or lat < 10
            away_from_pole = abs(dec) < 1.2
            turn_deg = abs(np.angle(at / 1j / np.exp(1j * pole * hour_angle), deg=True))
            assert (
                record_figure("planisphere, degrees of turn", np.median(turn_deg[away_from_pole]))
                < 1
            )


RADII = {
    "stereographic": lambda angle: np.tan(angle / 2),
    "equidistant": lambda angle: angle,
    "equal-area": lambda angle: np.sin(angle / 2),
}


@pytest.mark.parametrize("projection", RADII)
@pytest.mark.parametrize(
    ("lat", "reach_deg"), [(-20, 40), swept(52, 38), swept(0, 40), swept(80, 10)]
)
def test_stars_and_window_are_where_erfa_puts_them(projection, lat, reach_deg):
    kit = parts(lat, epoch=2026, projection=projection, **BARE | {"mag": 2.5})
    front, radius = -1 if lat < 0 else 1, RADII[projection]

    for pole, (wheel, panel, _) in zip((front, -front), sides(kit), strict=False):

        def place(angle, dec, pole=pole):
            radius_mm = 80 * radius(np.pi / 2 - pole * dec) / radius(np.radians(90 + reach_deg))
            return 1j * radius_mm * np.exp(1j * pole * angle)

        drawn = wheel.stars()
        ids, ra, dec = star_places(drawn, 2026)
        assert abs(place(-ra, dec) - [drawn[name] for name in ids]).max() < 0.02
        az = np.radians(np.arange(0.01, 360, 0.05))
        horizon = place(*erfa.ae2hd(az, 0, np.radians(lat)))
        truth = shapely.LinearRing(xy(horizon))
        edge = points(panel.by("window", "alt")[0])
        assert shapely.distance(truth, dots(edge)).max() < 0.005


def test_the_plough_is_large_enough_to_find():
    stars = parts(52, **BARE | {"mag": 2})["wheel"].stars()
    assert abs(stars["HIP 67301"] - stars["HIP 54061"]) >= 15


@pytest.mark.parametrize("lat", [-34, swept(0), swept(44.9), swept(45), swept(20), swept(-60)])
def test_every_star_that_rises_is_on_a_wheel(lat):
    options = BARE | {"mag": 3, "epoch": 2026}
    every = {name for wheel, *_ in sides(parts(0, **options)) for name in wheel.stars()}
    ids, _, dec = star_places(every, 2026)
    rising = {name for name, own in zip(ids, np.degrees(dec), strict=True) if abs(own - lat) < 90}
    assert {"HIP 11767", "HIP 60718"} < every
    assert rising <= {name for wheel, *_ in sides(parts(lat, **options)) for name in wheel.stars()}


def test_star_names_are_upright_on_the_meridian_for_someone_who_faces_the_equator():
    kit = parts(-34, mag=2, hide="milky-way,figures,constellation-names")
    # That person has the raised pole above, and the other pole below.
    for wheel, to_top in ((kit["wheel"], -1), (kit["reverse-wheel"], 1)):
        names = [name for name in wheel.labels("star-names") if abs(middle(name)) > 25]
        tops = np.array([1j * _placings(name)[0, 0] / middle(name) for name in names])
        assert len(names) > 10 and abs(np.angle(to_top * tops, deg=True)).max() < 30


@pytest.mark.parametrize(
    ("lat", "lon", "tz", "ahead_hours"),
    [(52, 13.4, "Europe/Berlin", 1), swept(-31.5, 159, "Australia/Lord_Howe", 0.5)],
)
def test_the_inner_ring_keeps_summer_time(lat, lon, tz, ahead_hours):
    for _, panel, _ in sides(parts(lat, lon=lon, tz=tz, **BARE)):
        standard, summer = panel.by("hours", "hour"), panel.by("summer-hours", "hour")
        numerals = {one.get("aria-label"): middle(one) for one in panel.labels("summer-hours")}
        assert {"summer time", "standard time", *map(str, range(24))} == numerals.keys()
        for hour in range(1, 24):
            tick = points(standard[hour - ahead_hours])[0]
            assert abs(np.angle(numerals[str(hour)] / tick, deg=True)) < 4
            if hour in summer:
                assert abs(np.angle(points(summer[hour])[0] / tick, deg=True)) < 0.01
        assert len(summer) >= 22
        assert collisions(panel) == []


@pytest.mark.parametrize(
    ("lat", "options"),
    [
        (52, {"lon": 13.4, "tz": "Europe/Berlin"}),
        (-34, {}),
        swept(90, {}),
        swept(1, {"projection": "stereographic"}),
        swept(60, {"dec_limit": -50}),
    ],
)
def test_the_point_towards_the_equator_stands_on_the_meridian(lat, options):
    letters = {
        one.get("aria-label"): middle(one)
        for one in parts(lat, **options, **BARE)["holder"].labels("compass")
    }
    at = letters["S" if lat > 0 else "N"]
    assert abs(at.real) < 0.05 and at.imag > 0


@pytest.mark.parametrize(
    ("lat", "options", "cause"),
    [
        (75, {"sides": 2}, "one wheel holds all that rises"),
        (1, {"pin": 3}, "would stand in the window"),
        (52, {"sides": 3}, "Use 1 or 2"),
        (52, {"dec_limit": 10}, "before the equator"),
    ],
)
def test_refusals(lat, options, cause):
    with pytest.raises(InputError, match=cause):
        astroplate.planisphere(lat, **options)


def test_summer_time_is_mentioned_where_there_is_one():
    assert datetime(2026, 7, 1, tzinfo=zone("Europe/Madrid")).dst()
    with_it, without = (
        " ".join(parts(50, lon=0, tz=tz, **BARE)["holder"].words())
        for tz in ("Europe/Madrid", "UTC")
    )
    assert "UTC+1" in with_it and "summer time" in with_it and "summer time" not in without


@pytest.mark.parametrize(
    ("lat", "words"),
    [(-34, "north of declination +40°"), (0, "south of declination −40°"), (52, None)],
)
def test_the_holder_says_what_is_left_out(lat, words):
    inscription = " ".join(
        parts(lat, dec_limit=40 if lat < 0 else -40, **BARE)["holder"].words("inscription")
    )
    assert words in inscription if words else "left out" not in inscription


@pytest.mark.parametrize("lat", [70, *map(swept, (0, 20, 44, 58, 64, 80, 90))])
def test_the_holder_keeps_its_latitude_and_clock_when_it_is_cut_out(lat):
    for _, panel, _ in sides(parts(lat, lon=19, tz="Europe/Oslo", **BARE)):
        inscription = " ".join(panel.words("inscription"))
        assert f"Latitude {lat}°" in inscription and "UTC+2" in inscription
        assert collisions(panel) == []


def test_constellation_names_are_upright_on_the_meridian():
    names = parts(52)["wheel"].labels("constellation-names")
    tops = np.array([1j * _placings(name)[0, 0] / middle(name) for name in names])
    leans_deg = abs(np.angle(-tops, deg=True))
    assert len(names) > 45 and np.median(leans_deg) < 2 and leans_deg.max() < 25


def test_crux_is_legible_at_minus_34():
    wheel = parts(-34)["wheel"]
    cross = [
        s
        for s in wheel.shapes("stars")
        if s.get("data-id") in {f"HIP {n}" for n in (60718, 62434, 61084, 59747)}
    ]
    discs = [dots(centre(star)).buffer(float(star.get("r"))) for star in cross]
    assert len(discs) == 4 and min(a.distance(b) for a in discs for b in discs if a is not b) > 0.3
    leaders = [line(s) for s in wheel.shapes("star-names", "constellation-names")]
    assert not any(leader.intersects(disc) for leader in leaders for disc in discs)
    (name,) = (
        label for label in wheel.labels("constellation-names") if label.get("aria-label") == "Crux"
    )
    assert ink(name).distance(discs[0]) < 10
    assert max(leader.length for leader in leaders) < 12
    cross_area = shapely.MultiPoint([disc.centroid for disc in discs]).convex_hull
    assert not any(leader.intersects(cross_area) for leader in leaders)


@pytest.mark.parametrize(("lat", "east_side"), [(52, 1), (-34, -1)])
def test_facing_the_pole_east_is_where_it_should_be(lat, east_side):
    letters = {
        label.get("aria-label"): middle(label)
        for label in parts(lat, **BARE)["holder"].labels("compass")
    }
    assert np.sign(letters["E"].real) == east_side == -np.sign(letters["W"].real)
    assert (letters["N"].imag < letters["S"].imag) == (lat > 0)


@pytest.mark.parametrize(
    ("lat", "diameter"),
    [(52, 160), swept(-34, 160), swept(0, 160), swept(90, 160), (75, 100), swept(-20, 300)],
)
def test_the_parts_fit_and_nothing_touches_the_lettering(lat, diameter):
    kit = parts(lat, diameter=diameter)
    assert [collisions(svg) for svg in kit.values()] == [[]] * len(kit)
    assert kit["holder"].shapes("outline")[0].get("d") == kit["base"].shapes("outline")[0].get("d")
    hour_edge, date_edge = (
        abs(points(kit[part].shapes(layer)[-1])[0])
        for part, layer in (("holder", "hours"), ("wheel", "calendar"))
    )
    assert hour_edge == pytest.approx(date_edge, abs=0.001)
    for _, panel, _ in sides(kit):
        opening = window(panel)
        assert not any(opening.intersects(ink(label)) for label in panel.labels())


@pytest.mark.parametrize(
    ("lat", "paper"), [(52, None), (52, "letter"), swept(-34, None), swept(-34, "letter")]
)
def test_the_kit_prints_without_tiles(tmp_path, lat, paper):
    drawing("planisphere", lat, **BARE).save(tmp_path / "kit.pdf", paper=paper)
    with pypdfium2.PdfDocument(tmp_path / "kit.pdf") as document:
        texts = [page.get_textpage().get_text_bounded() for page in document]
    each = 1 if lat == 52 else 2
    headings = ["Planisphere", "Close the sleeve", "Finding the stars", *["Star wheel"] * each]
    headings += ["Holder", "Base", "Spacers", *["Overlay"] * each]
    assert all(heading in text for heading, text in zip(headings, texts, strict=True))
