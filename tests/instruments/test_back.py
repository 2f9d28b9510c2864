import calendar

import erfa
import numpy as np
import pytest
from handling import bearing_deg
from readback import Svg, centre, middle, points
from sweeps import swept
from truth import TIMESCALE, de421, obliquity_deg, sun_longitude_deg, wrapped_deg

import astroplate


def dates(svg):
    return {s.get("data-date"): s for s in svg.shapes("calendar") if s.get("data-date")}


def test_the_zodiac_and_the_altitudes():
    svg = Svg(astroplate.back())
    zodiac = svg.by("zodiac", "lon")
    assert sorted(zodiac) == list(range(360))
    assert max(abs(wrapped_deg(bearing_deg(tick) - lon)) for lon, tick in zodiac.items()) < 1e-3
    assert len(svg.shapes("altitudes")) == 181
    marked = [(tick.get("data-alt"), points(tick)[0], 1e-3) for tick in svg.shapes("altitudes")]
    marked += [(n.get("aria-label"), middle(n), 0.2) for n in svg.labels("altitudes")]
    for alt, at, within_deg in marked:
        assert np.degrees(np.arctan2(at.imag, abs(at.real))) == pytest.approx(
            float(alt), abs=within_deg
        )
    names = {
        label.get("aria-label"): np.angle(middle(label), deg=True)
        for label in svg.labels("zodiac", "calendar")
    }
    assert [names["Aries"], names["Cancer"], names["April"]] == pytest.approx(
        [15, 105, 25.8], abs=0.6
    )


@pytest.mark.parametrize("ring", ["concentric", "eccentric"])
@pytest.mark.parametrize(
    ("epoch", "lon"),
    [(1900, 0), swept(1999, 0), (2024, 151.2), swept(2025, -122.4), swept(2026, 0), (2047, 180)],
)
def test_the_calendar_on_every_day_of_its_four_years(epoch, lon, ring, record_figure):
    ticks = dates(Svg(astroplate.back(epoch=epoch, lon=lon, calendar_ring=ring)))
    days = [
        (y, m, d)
        for y in range(epoch, epoch + 4)
        for m in range(1, 13)
        for d in range(1, calendar.monthrange(y, m)[1] + 1)
    ]
    assert set(ticks) == {f"{m:02}-{d:02}" for _, m, d in days}
    angles = {date: bearing_deg(tick) for date, tick in ticks.items()}
    true_deg = sun_longitude_deg(TIMESCALE.ut1(*np.array(days).T, -lon / 15))
    misses = wrapped_deg([angles[f"{m:02}-{d:02}"] for _, m, d in days] - true_deg)
    assert record_figure("calendar, degrees", abs(misses).max()) < 0.45
    assert abs(misses.mean()) < 0.01


@pytest.mark.parametrize(
    ("options", "equinox", "name"),
    [
        ({"epoch": 1391}, "03-12", "Julian"),
        ({"epoch": 1582}, "03-10", "Julian"),
        ({"epoch": 1583}, "03-20", "Gregorian"),
        ({"epoch": 1391, "calendar": "gregorian"}, "03-20", "Gregorian"),
        ({"epoch": 2026, "calendar": "julian"}, "03-07", "Julian"),
        # Hipparchus timed the equinox of 146 BC on 24 March.
        ({"epoch": -146}, "03-24", "Julian"),
    ],
)
def test_the_date_of_the_equinox(options, equinox, name):
    svg = Svg(astroplate.back(**options))
    assert -1 < bearing_deg(dates(svg)[equinox]) <= 0
    assert name in " ".join(svg.words("caption"))


@pytest.mark.parametrize("epoch", [-500, 1391, 2026])
def test_an_eccentric_calendar_has_evenly_spaced_days(epoch):
    svg = Svg(astroplate.back(epoch=epoch, calendar_ring="eccentric"))
    ring, ticks = centre(svg.shapes("calendar")[0]), dates(svg)
    feet = np.array([points(ticks[date])[0] for date in sorted(ticks) if date >= "03-01"]) - ring
    assert abs(ring) > 2
    assert np.angle(feet[1:] / feet[:-1], deg=True) == pytest.approx(360 / 365.2422, rel=0.002)


@pytest.mark.parametrize("gnomon", [12, 10, 7])
def test_shadow_scales(gnomon):
    svg = Svg(astroplate.back(shadow_square=gnomon))
    count = 0
    for layer, fact in (
        ("cotangent", "shadow"),
        ("shadow-square", "recta"),
        ("shadow-square", "versa"),
    ):
        for tick in (s for s in svg.shapes(layer) if s.get(f"data-{fact}")):
            at = points(tick)[-1]
            ratio = abs(at.imag / at.real) if fact == "versa" else abs(at.real / at.imag)
            assert gnomon * ratio == pytest.approx(float(tick.get(f"data-{fact}")), abs=1e-3)
            count += 1
    assert count > 20 * gnomon
    for label in (n for n in svg.labels("cotangent") if n.get("aria-label").isdigit()):
        true_deg = np.degrees(np.arctan2(float(label.get("aria-label")), gnomon))
        assert abs(np.angle(1j * middle(label), deg=True)) == pytest.approx(true_deg, abs=0.2)


def test_the_sine_grid_and_the_horary_quadrant():
    svg = Svg(astroplate.back(upper_left="hours", upper_right="sines"))
    radius_mm = abs(points(svg.shapes("axes")[0])).max()
    for fact, part in (("sine", np.imag), ("cosine", np.real)):
        lines = svg.by("upper-right", fact)
        assert len(lines) == 59
        for value, shape in lines.items():
            assert part(points(shape)) == pytest.approx(radius_mm * value / 60, abs=0.001)
    for hour, shape in svg.by("upper-left", "hour").items():
        # A bead set for noon altitude H meets the line where sin h = sin H · sin(15° · hour).
        at = points(shape)[1:]
        assert at.imag / abs(at) == pytest.approx(
            abs(at) / radius_mm * np.sin(np.radians(15 * hour)), abs=1e-4
        )
        assert at.real.max() < 0.001


@pytest.mark.parametrize("lat", [52, 11, -34, 72])
def test_the_noon_line_crosses_each_signs_arc_at_its_noon_altitude(lat):
    svg = Svg(astroplate.back(lat, epoch=2000, upper_right="signs"))
    at, checked = points(svg.by("upper-right", "lat")[lat], 0.02), 0
    for lon, arc in svg.by("upper-right", "lon").items():
        dec = np.arcsin(np.sin(np.radians(obliquity_deg(2000))) * np.sin(np.radians(lon)))
        noon_deg = np.degrees(erfa.hd2ae(0, dec, np.radians(lat))[1])
        off_mm = abs(abs(at) - abs(points(arc)[0]))
        if off_mm.min() < 0.02:
            assert np.angle(at[off_mm.argmin()], deg=True) == pytest.approx(noon_deg, abs=0.05)
            checked += 1
    assert checked >= 13


def test_the_alidade_reads_the_equation_of_time(record_figure):
    back, alidade = (
        Svg(astroplate.back(epoch=2026, show="equation-of-time")),
        Svg(astroplate.alidade()),
    )
    scale = sorted(
        {
            (abs(points(tick)[0]), float(tick.get("data-minutes")))
            for tick in alidade.shapes("minutes")
        }
    )
    (curve,) = back.shapes("equation-of-time")
    checked = 0
    at = points(curve, 0.1)
    for date, tick in list(dates(back).items())[::9]:
        time = TIMESCALE.ut1(2027, *map(int, date.split("-")))
        sun = de421()["earth"].at(time).observe(de421()["sun"]).apparent()
        true_minutes = 4 * wrapped_deg(15 * (time.gast - sun.radec("date")[0].hours) + 180)
        crossing = at[abs(wrapped_deg(np.angle(at, deg=True) - bearing_deg(tick))).argmin()]
        if abs(wrapped_deg(np.angle(crossing, deg=True) - bearing_deg(tick))) > 0.2:
            continue  # A numeral stands in the way.
        checked += 1
        miss = abs(np.interp(abs(crossing), *zip(*scale, strict=True)) - true_minutes)
        assert record_figure("equation of time, minutes", miss) < 0.25
    assert checked >= 36


def test_the_mansions():
    svg = Svg(astroplate.back(show="mansions", diameter=200))
    borders = svg.by("mansions", "mansion")
    assert [bearing_deg(borders[n]) % 360 for n in range(1, 29)] == pytest.approx(
        np.arange(28) * 360 / 28, abs=1e-3
    )
    pleiades = next(
        label for label in svg.labels("mansions") if label.get("aria-label") == "al-Thurayyā"
    )
    assert np.angle(middle(pleiades), deg=True) == pytest.approx(2.5 * 360 / 28, abs=0.3)
