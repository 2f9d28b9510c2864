from datetime import datetime

import numpy as np
import pypdfium2
import pytest
import shapely
from drawn import drawing
from handling import bearing_deg
from readback import Svg, centre, collisions, dots, ink, line, middle, points, xy
from skyfield.api import Star, wgs84
from sweeps import swept
from truth import TIMESCALE, de421, star_places

from astroplate.options.zones import zone


def parts(lat, **options):
    return {name: Svg(part) for name, part in drawing("planisphere", lat, **options).parts.items()}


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
    kit = parts(lat, lon=lon if tz else None, tz=tz, epoch=2026)
    dates = {
        s.get("data-date"): bearing_deg(s)
        for s in kit["wheel"].shapes("calendar")
        if s.get("data-date")
    }
    hours, drawn = kit["holder"].by("hours", "hour"), kit["wheel"].stars()
    window = shapely.MultiPoint(
        xy(np.concatenate([points(s, 0.5) for s in kit["holder"].shapes("window")]))
    ).convex_hull
    ids, ra, dec = star_places(drawn, 2000)
    stars, on_wheel = (
        Star(ra_hours=np.degrees(ra) % 360 / 15, dec_degrees=np.degrees(dec)),
        np.array([drawn[name] for name in ids]),
    )
    circle_45 = line(kit["overlay"].by("almucantars", "alt")[45]).convex_hull
    rng = np.random.default_rng(1)
    for hour in (0, 2.5, 5, 19, 21, 23.5):
        year, month, day = (
            int(rng.integers(2026, 2030)),
            int(rng.integers(1, 13)),
            int(rng.integers(1, 29)),
        )
        at = on_wheel * np.exp(
            1j * np.radians(bearing_deg(hours[hour]) - dates[f"{month:02}-{day:02}"])
        )
        here = (de421()["earth"] + wgs84.latlon(lat, lon)).at(
            TIMESCALE.ut1(year, month, day, hour - standard_hours)
        )
        seen = here.observe(stars).apparent()
        alt_deg, hour_angle = seen.altaz()[0].degrees, seen.hadec()[0].radians
        assert (
            abs(alt_deg[window.buffer(0.02).contains(dots(at)) != (alt_deg > 0)]).max(initial=0) < 1
        )
        assert circle_45.contains(dots(at[alt_deg > 47])).all() or lat < 10
        away_from_pole = abs(dec) < 1.2
        turn_deg = abs(np.angle(at / 1j / np.exp(1j * np.sign(lat) * hour_angle), deg=True))
        assert (
            record_figure("planisphere, degrees of turn", np.median(turn_deg[away_from_pole])) < 1
        )


def test_summer_time_is_mentioned_where_there_is_one():
    assert datetime(2026, 7, 1, tzinfo=zone("Europe/Madrid")).dst()
    with_it, without = (
        " ".join(parts(40, lon=0, tz=tz, mag=1)["holder"].words())
        for tz in ("Europe/Madrid", "UTC")
    )
    assert "UTC+1" in with_it and "summer time" in with_it and "summer time" not in without


@pytest.mark.parametrize(
    ("lat", "words"),
    [(-34, "north of declination +40°"), (0, "south of declination −40°"), (52, None)],
)
def test_the_holder_says_what_is_left_out(lat, words):
    inscription = " ".join(parts(lat, mag=1)["holder"].words("inscription"))
    assert words in inscription if words else "left out" not in inscription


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
        for label in parts(lat, mag=1)["holder"].labels("compass")
    }
    assert np.sign(letters["E"].real) == east_side == -np.sign(letters["W"].real)
    assert (letters["N"].imag < letters["S"].imag) == (lat > 0)


@pytest.mark.parametrize(
    ("lat", "diameter"),
    [(52, 160), swept(-34, 160), swept(0, 160), swept(90, 160), (75, 100), swept(-20, 300)],
)
def test_the_parts_fit_and_nothing_touches_the_lettering(lat, diameter):
    kit = parts(lat, diameter=diameter)
    assert [collisions(svg) for svg in kit.values()] == [[]] * 4
    assert kit["holder"].shapes("outline")[0].get("d") == kit["base"].shapes("outline")[0].get("d")
    hour_edge, date_edge = (
        abs(points(kit[part].shapes(layer)[-1])[0])
        for part, layer in (("holder", "hours"), ("wheel", "calendar"))
    )
    assert hour_edge == pytest.approx(date_edge, abs=0.001)
    window = shapely.MultiPoint(
        xy(np.concatenate([points(s) for s in kit["holder"].shapes("window")]))
    ).convex_hull
    assert not any(window.intersects(ink(label)) for label in kit["holder"].labels())


@pytest.mark.parametrize("paper", [None, "letter"])
def test_the_kit_prints_without_tiles(tmp_path, paper):
    drawing("planisphere", 52).save(tmp_path / "kit.pdf", paper=paper)
    with pypdfium2.PdfDocument(tmp_path / "kit.pdf") as document:
        texts = [page.get_textpage().get_text_bounded() for page in document]
    headings = ["Planisphere", "Finding the stars", "Star wheel", "Holder", "Base", "Overlay"]
    assert all(heading in text for heading, text in zip(headings, texts, strict=True))
