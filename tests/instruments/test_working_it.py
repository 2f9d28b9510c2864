"""The instrument as a whole, against the real sky."""

import re
from zoneinfo import ZoneInfo

import numpy as np
import pypdfium2
import pytest
from handling import Hands
from readback import points
from skyfield.api import Star, wgs84
from skyfield.searchlib import find_discrete
from sweeps import sweep, swept
from truth import TIMESCALE, de421, star_places, sun_longitude_deg, wrapped_deg

import astroplate
from astroplate.astronomy.stars.table import bundled_stars
from astroplate.options.languages import load_words

MONTHS, SIGNS = map(load_words("en").series, ("month", "sign"))


def seen(place, body, time):
    return (de421()["earth"] + place).at(time).observe(body).apparent()


def solar_time_hours(place, time):
    return (seen(place, de421()["sun"], time).hadec()[0].hours + 12) % 24


def passages(place, body, alt_deg, date, lon_deg=0):
    """The moments of a local day at which a body passes an altitude, and whether it is rising."""

    def above(time):
        return seen(place, body, time).altaz()[0].degrees > alt_deg

    above.step_days = 0.04
    start, end = (TIMESCALE.ut1(*date, hours - lon_deg / 15) for hours in (0, 24))
    return list(zip(*find_discrete(start, end, above, epsilon=1e-5), strict=True))


@pytest.mark.parametrize("seed", sweep(range(12), usual=range(3)))
def test_the_time_from_the_sun(tmp_path, seed, record_figure):
    rng = np.random.default_rng(seed)
    lat = (-1) ** seed * (60 if seed < 2 else rng.uniform(0, 60))
    lon, epoch = rng.uniform(-180, 180), int(rng.integers(1950, 2045))
    ring = "eccentric" if seed % 3 == 0 else "concentric"
    astroplate.astrolabe(lat, lon=lon, epoch=epoch, calendar_ring=ring).save(tmp_path)
    hands, place, misses = Hands(tmp_path), wgs84.latlon(lat, lon), []
    while len(misses) < 12:
        date = epoch + int(rng.integers(4)), int(rng.integers(1, 13)), int(rng.integers(1, 29))
        alt_deg = 5 * int(rng.integers(12))
        for time, rising in passages(place, de421()["sun"], alt_deg, date, lon):
            true_hours = solar_time_hours(place, time)
            if abs(true_hours - 12) >= 2:
                # The user knows only whether it is morning or afternoon.
                sun = hands.on_rete(
                    hands.sun_longitude_deg(f"{date[1]:02}-{date[2]:02}", 8 if rising else 16)
                )
                read_hours = hands.time_hours(sun * hands.turn(sun, alt_deg, east=rising))
                misses.append(60 * abs(read_hours - true_hours))
    assert record_figure("time from the Sun, minutes", max(misses)) < 3


@pytest.mark.parametrize(("lat", "hip"), [(52, "HIP 91262"), (-34, "HIP 32349")])
def test_the_time_from_a_star(tmp_path, lat, hip):
    astroplate.astrolabe(lat, epoch=2026).save(tmp_path)
    hands, place = Hands(tmp_path), wgs84.latlon(lat, 0)
    _, ra, dec = star_places([hip], 2000)
    star = Star(ra_hours=np.degrees(ra[0]) % 360 / 15, dec_degrees=np.degrees(dec[0]))
    found = passages(place, star, 35, (2027, 3, 5))
    assert len(found) == 2
    for time, rising in found:
        true_hours = solar_time_hours(place, time)
        sun = hands.on_rete(hands.sun_longitude_deg("03-05", true_hours))
        turn = hands.turn(hands.parts["rete"].stars()[hip], 35, east=rising)
        assert hands.time_hours(sun * turn) == pytest.approx(true_hours, abs=3 / 60)


def test_chaucers_example(tmp_path):
    """Treatise on the Astrolabe II.3: Oxford, 12 March 1391, the morning Sun at 25° 30′."""
    astroplate.astrolabe("51:50", epoch=1391, alt_step=1.5).save(tmp_path)
    hands = Hands(tmp_path)
    lon_deg = hands.sun_longitude_deg("03-12", 9)
    assert 0 < lon_deg < 2
    sun = hands.on_rete(lon_deg)
    turn = hands.turn(sun, 25.5, east=True)
    assert hands.time_hours(sun * turn) == pytest.approx(9, abs=8 / 60)
    assert hands.rising_longitude_deg(turn) == pytest.approx(60 + 20, abs=3)


@pytest.mark.parametrize(
    ("lat", "epoch"), [(52, 2026), swept(-34, 1960), swept(0, 2026), swept(69.6, 2040), (-80, 2000)]
)
def test_the_printed_examples_are_true(tmp_path, lat, epoch):
    astroplate.astrolabe(lat, epoch=epoch).save(tmp_path / "kit.pdf")
    with pypdfium2.PdfDocument(tmp_path / "kit.pdf") as document:
        text = " ".join(
            " ".join(page.get_textpage().get_text_bounded() for page in document).split()
        )
    place, date, sign = wgs84.latlon(lat, 0), r"(\d+) (\w+)", r"(\w+) (\d+)(½?)°"
    stars = bundled_stars(3)

    def check(body, day, month, alt_deg, rising, name, whole, half, hour, minute):
        found = passages(place, body, float(alt_deg), (epoch, MONTHS.index(month) + 1, int(day)))
        (time,) = (time for time, up in found if up == rising)
        assert solar_time_hours(place, time) * 60 == pytest.approx(
            60 * int(hour) + int(minute), abs=0.8
        )
        lon_deg = 30 * SIGNS.index(name) + int(whole) + 0.5 * bool(half)
        assert abs(wrapped_deg(lon_deg - sun_longitude_deg(time))) < 0.27

    sun = de421()["sun"]
    found = re.search(
        rf"on {date} the morning Sun stands ([\d.]+)° high. Set {sign}.*?time is (\d+):(\d+)", text
    ).groups()
    check(sun, *found[:3], True, *found[3:])
    found = re.search(rf"On {date} the Sun is at {sign}. It rises at (\d+):(\d+)", text).groups()
    check(sun, *found[:2], 0, True, *found[2:])
    pattern = rf"night of {date}, ([\w ]+) stands ([\d.]+)° high in the (\w+)\."
    pattern += rf".*?at {sign}. The time is (\d+):(\d+)"
    day, month, name, alt_deg, side, *rest = re.search(pattern, text).groups()
    _, ra, dec = star_places(stars.ids[stars.names == name], 2000)
    star = Star(ra_hours=np.degrees(ra[0]) % 360 / 15, dec_degrees=np.degrees(dec[0]))
    check(star, day, month, alt_deg, side == "east", *rest)


def pdf_text(kit, folder):
    kit.save(folder / "kit.pdf")
    with pypdfium2.PdfDocument(folder / "kit.pdf") as document:
        text = " ".join(page.get_textpage().get_text_range() for page in document)
    return " ".join(text.split()).replace("−", "-")


def printed_table(text, cell):
    """By month and day."""
    rows = re.findall(rf" (\d+)((?: {cell}){{12}})", text.partition("Day Jan")[2])[:6]
    return {(month, int(day)): one for day, row in rows for month, one in enumerate(row.split(), 1)}


def clock_hours(text):
    hour, minute = text.removesuffix("½").split(":")
    return int(hour) + (int(minute) + 0.5 * text.endswith("½")) / 60


@pytest.mark.parametrize(
    ("lat", "lon", "zone", "epoch"),
    [
        (40.42, -3.7, "Europe/Madrid", 2026),
        swept(59.91, 10.75, "Europe/Oslo", 2028),
        swept(-33.87, 151.21, "Australia/Sydney", 2027),
        swept(27.7, 85.32, "Asia/Kathmandu", 2041),
        swept(1.87, -157.4, "Pacific/Kiritimati", 2033),
    ],
)
def test_with_its_tables_it_tells_the_clock_to_a_minute(
    tmp_path, lat, lon, zone, epoch, record_figure
):
    kit = astroplate.astrolabe(lat, lon=lon, tz=zone, epoch=epoch)
    kit.save(tmp_path)
    text, hands, place = pdf_text(kit, tmp_path), Hands(tmp_path), wgs84.latlon(lat, lon)
    years, added = re.search(r"From March of ([\d ]+) Add((?: \S+°){8})", text).groups()
    leap_deg = dict(
        zip(map(int, years.split()), map(float, added.replace("°", "").split()), strict=True)
    )
    noons = {date: clock_hours(one) for date, one in printed_table(text, r"\d+:\d\d½?").items()}
    assert len(noons) == 72
    rng, misses = np.random.default_rng(epoch), []
    while len(misses) < 16:
        # The clocks change in the other months, on dates that the table gives for one year.
        year, month, day = (
            epoch + int(rng.integers(4)),
            int(rng.choice([1, 2, 5, 6, 7, 8, 9, 11, 12])),
            int(rng.integers(1, 27)),
        )
        alt_deg, days = 5 * int(rng.integers(10)), range(1, 27, 5)
        for time, rising in passages(place, de421()["sun"], alt_deg, (year, month, day), lon):
            if abs(solar_time_hours(place, time) - 12) < 2:
                continue
            read_hours = 8 if rising else 16
            # The first reading tells how far past the tick to go.
            for _ in range(2):
                lon_deg = hands.sun_longitude_deg(f"{month:02}-{day:02}", read_hours)
                sun = hands.on_rete(lon_deg + leap_deg[year - (month < 3)])
                read_hours = hands.time_hours(sun * hands.turn(sun, alt_deg, east=rising))
            read_hours += np.interp(day, days, [noons[month, one] for one in days]) - 12
            true = time.astimezone(ZoneInfo(zone))
            misses.append(abs(60 * (read_hours - true.hour) - true.minute - true.second / 60))
    assert record_figure("clock time from the Sun, minutes", max(misses)) < 1

    day, month, alt_deg, said = re.search(
        r"on (\d+) (\w+) the morning Sun stands ([\d.]+)°.*?By the clock that is ([\d:]+)", text
    ).groups()
    date = epoch, MONTHS.index(month) + 1, int(day)
    true = passages(place, de421()["sun"], float(alt_deg), date, lon)[0][0].astimezone(
        ZoneInfo(zone)
    )
    assert 60 * (clock_hours(said) - true.hour) == pytest.approx(
        true.minute + true.second / 60, abs=0.8
    )


def test_the_table_the_curve_and_the_alidade_agree(tmp_path):
    kit = astroplate.astrolabe(52, epoch=2026)
    kit.save(tmp_path)
    table, hands = printed_table(pdf_text(kit, tmp_path), r"[-+]?[\d.]+"), Hands(tmp_path)
    ticks = [s for s in hands.parts["alidade"].shapes("minutes") if s.get("data-minutes")]
    scale = sorted((abs(points(tick)[0]), float(tick.get("data-minutes"))) for tick in ticks)
    (curve,) = hands.parts["back"].shapes("equation-of-time")
    at = points(curve, 0.05)
    assert len(table) == 72 and abs(np.diff(at)).max() < 0.3
    for (month, day), printed in table.items():
        off_deg = wrapped_deg(np.angle(at, deg=True) - hands.dates[f"{month:02}-{day:02}"] - 0.5)
        read = np.interp(abs(at[abs(off_deg).argmin()]), *zip(*scale, strict=True))
        assert float(printed) == pytest.approx(read, abs=0.3)
    assert (
        "minutes" not in astroplate.astrolabe(52, hide="equation-of-time").parts["alidade"].layers
    )


def test_a_kit_is_named_after_its_town_and_a_zone_needs_a_longitude(run, tmp_path):
    assert "Wrote astrolabe-madrid.pdf" in run("astrolabe", "--place", "Madrid").output
    assert "Add --lon" in run("astrolabe", "--lat", "52", "--tz", "Europe/Berlin").output
