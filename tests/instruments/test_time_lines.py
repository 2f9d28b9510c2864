"""The plate's hours, houses, prayers and qibla."""

import erfa
import numpy as np
import pytest
import shapely
import svgelements
from readback import Svg, dots, middle, points, xy
from truth import Observer, obliquity_deg, plate_page

import astroplate
from astroplate import AstroplateWarning

LATITUDES = [0, 11, 35, 52, 66, 66.57, 72, 85, -34, -72]
TILT = np.radians(obliquity_deg(2000))
BARE = "altitude-numerals,azimuth-numerals,compass,line-names,hour-numerals,inscription"


def plate(lat, **options):
    return Svg(astroplate.plate(lat, epoch=2000, **options)), plate_page(lat, 2000)


def hour_angle_at(lat, dec, alt):
    """By bisection on ERFA's altitudes."""
    low, high = np.zeros_like(dec), np.full_like(dec, np.pi)
    for _ in range(45):
        guess = (low + high) / 2
        above = erfa.hd2ae(guess, dec, np.radians(lat))[1] > alt
        low, high = np.where(above, guess, low), np.where(above, high, guess)
    return low


def rising_declinations(lat):
    return min(TILT, np.radians(90 - abs(lat))) * np.cos(np.linspace(0, np.pi, 1500))


def apart_mm(shape, true_points):
    """The furthest that either the drawn or the true curve strays from the other."""
    at = points(shape, 0.2)
    drawn, true = shapely.LineString(xy(at)), shapely.LineString(xy(true_points))
    return max(
        shapely.distance(dots(at[::3]), true).max(),
        shapely.distance(dots(true_points[::25]), drawn).max(),
    )


@pytest.mark.parametrize("lat", LATITUDES)
def test_unequal_hours_divide_each_night_into_twelve(lat, record_figure):
    svg, page = plate(lat, hide=BARE)
    hours, dec = svg.by("unequal-hours", "hour"), rising_declinations(lat)
    sunset = hour_angle_at(lat, dec, 0)
    assert sorted(hours) == list(range(1, 12))
    for hour, shape in hours.items():
        miss_mm = apart_mm(shape, page.place(sunset + hour / 6 * (np.pi - sunset), dec))
        assert record_figure("unequal hours, mm", miss_mm) < 0.02


@pytest.mark.parametrize("lat", [52, 66.5, 72, -80])
def test_hour_lines_have_no_kinks(lat):
    for shape in plate(lat, hide=BARE)[0].shapes("unequal-hours"):
        segments = list(svgelements.Path(shape.get("d")))[1:]
        assert not any(isinstance(segment, svgelements.Move) for segment in segments)
        near = np.array([[complex(*s.point(t)) for t in (0, 0.01, 0.99, 1)] for s in segments])
        bends = np.angle((near[1:, 1] - near[1:, 0]) / (near[:-1, 3] - near[:-1, 2]), deg=True)
        assert abs(bends).max() < 1.5


@pytest.mark.parametrize("lat", [90, -90])
def test_a_pole_has_no_hours_or_houses(lat):
    with pytest.warns(AstroplateWarning, match="houses layer is empty"):
        svg, _ = plate(lat, show="houses")
    assert (
        svg.shapes("unequal-hours", "houses") == svg.labels("hour-numerals", "house-numerals") == []
    )


@pytest.mark.parametrize("lat", [0, 52, 69, -34])
def test_hour_numerals_stand_in_their_fields(lat):
    svg, page = plate(lat)
    assert len(svg.labels("hour-numerals")) >= (12 if abs(lat) < 60 else 8)
    for label in svg.labels("hour-numerals"):
        hour_angle, dec = page.read(middle(label))
        sunset = hour_angle_at(lat, dec, 0)
        hours = 6 * (hour_angle % (2 * np.pi) - sunset) / (np.pi - sunset)
        assert hours == pytest.approx(int(label.get("aria-label")) - 0.5, abs=0.3)


@pytest.mark.parametrize("lat", [0, 52, 72, -34])
@pytest.mark.parametrize(("event", "side"), [("sunrise", -1), ("sunset", 1)])
def test_equal_hours_from_sunrise_and_sunset(lat, event, side):
    svg, page = plate(lat, show=f"hours-from-{event}", hide=f"{BARE},{event}-numerals")
    hours, dec = svg.by(f"hours-from-{event}", "hour"), rising_declinations(lat)
    start = side * hour_angle_at(lat, dec, 0)
    assert sorted(hours) == list(range(1, 24))
    for hour in (1, 6, 13, 23):
        assert apart_mm(hours[hour], page.place(start + np.radians(15 * hour), dec)) < 0.005


@pytest.mark.parametrize("lat", [0, 52, 72, -34])
def test_houses_follow_regiomontanus(lat):
    svg, page = plate(lat, show="houses")
    houses = svg.by("houses", "house")
    assert sorted(houses) == list(range(1, 13))
    for house, shape in houses.items():
        # The tenth begins on the meridian, and the next ones lie to the east of it.
        on_equator = erfa.s2c(*erfa.hd2ae(np.radians(30 * (10 - house)), 0, np.radians(lat)))
        local = erfa.s2c(*Observer(page, lat).read(points(shape)))
        assert abs(local @ erfa.pn(np.cross([1, 0, 0], on_equator))[1]).max() < 2e-5
        assert (local[:, 1:] @ on_equator[1:]).min() > -2e-5
    assert len(svg.labels("house-numerals")) >= (12 if abs(lat) < 60 else 8)


@pytest.mark.parametrize("lat", [0, 11, 37.9, 60, 72, -34])
def test_prayer_lines(lat):
    svg, page = plate(
        lat, show="prayers", dawn_depression=19.5, dusk_depression=17, hide=f"{BARE},prayer-names"
    )
    lines, observer = {s.get("data-id"): s for s in svg.shapes("prayers")}, Observer(page, lat)
    for name, alt_deg, side in (("dawn", -19.5, -1), ("dusk", -17, 1)):
        hour_angle, dec = page.read(points(lines[name]))
        assert observer.altitude_miss_mm(points(lines[name]), alt_deg) < 0.005
        assert (side * np.sin(hour_angle) > -1e-5).all() and abs(dec).max() < TILT + 1e-5
    dec = np.linspace(max(-TILT, np.radians(lat - 90) + 1e-9), TILT, 3001)
    dec = dec[0] + (dec - dec[0]) ** 2 / np.ptp(dec)
    noon = erfa.hd2ae(0, dec, np.radians(lat))[1]
    for shadows in (1, 2):
        alt = np.arctan(1 / (shadows + 1 / np.tan(noon)))
        assert (
            apart_mm(lines[f"asr-{shadows}"], page.place(hour_angle_at(lat, dec, alt), dec)) < 0.02
        )


@pytest.mark.parametrize(
    ("lat", "lon", "az_deg"),
    [(51.5074, -0.1278, 118.987), (-33.8688, 151.2093, 277.4996), (61.2181, -149.9003, 350.883)],
)
def test_the_qibla_has_the_values_that_adhan_publishes(lat, lon, az_deg):
    svg, page = plate(lat, lon=lon, show="qibla")
    (shape,) = svg.shapes("qibla")
    assert float(shape.get("data-az")) == pytest.approx(az_deg, abs=0.001)
    assert Observer(page, lat).azimuth_miss_mm(points(shape), az_deg) < 0.005


def test_mecca_has_no_qibla():
    with pytest.warns(AstroplateWarning, match="qibla layer is empty"):
        assert plate(21.4225241, lon=39.8261818, show="qibla")[0].shapes("qibla") == []
