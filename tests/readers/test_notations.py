"""Angles whose heading says how to read them. The right values are worked out from the cells."""

import pytest

import astroplate
from astroplate import AstroplateWarning, InputError

TO_MINUTES, TO_SECONDS = (101.25, -16 - 43 / 60), (101.2875, -16 - 42 / 60 - 58 / 3600)


def last_row(path, **options):
    return list(astroplate.catalog(path, **options).rows)[-1]


def place(path, **options):
    row = last_row(path, **options)
    return pytest.approx((row["ra_deg"], row["dec_deg"]), abs=1e-4)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("RA (hh.mm),Dec (dd.mm)\n6.45,-16.43", TO_MINUTES),
        ("RA (h.m),Dec (d.m)\n6.45,16.43 S", TO_MINUTES),
        ("RA [HH.MM],Dec [deg.min]\n6.45h,-16.43°", TO_MINUTES),
        ("RA (hh,mm);Dec (dd,mm)\n6,45;-16,43", TO_MINUTES),
        ("RA,Dec\nhh.mm,dd.mm\n6.45,-16.43", TO_MINUTES),
        ("RA (ddd.mm),Dec (dd.mm)\n101.15,-16.43", TO_MINUTES),
        ("RA in hh.mm and Dec in dd.mm\nName,RA (h),Dec\nx,6.45,-16.43", TO_MINUTES),
        ("RA (hours.minutes),Dec (degrees.minutes)\n6.45,-16.43", TO_MINUTES),
        ("RA (hh.mm),Dec (dd.mm)\n6.4,-0.3", (100, -0.5)),
        ("RA (hh.mmm),Dec (dd.mmm)\n6.452,-16.435", (101.3, -16.725)),
        ("RA (hh.mmss),Dec (dd.mmss)\n6.4509,-16.4258", TO_SECONDS),
        ("RA (hh.mm.ss),Dec (dd.mm.ss)\n6.45.09,-16.42.58", TO_SECONDS),
        ("RA (h.m.s),Dec (d.m.s)\n06 45 09,-16 42 58", TO_SECONDS),
        ("RA (hh.hhh),Dec (dd.ddd)\n6.45,-16.43", (96.75, -16.43)),
        ("RA (hh.mm),Dec (dd.mm)\nhh.hh,dd.dd\n6.45,-16.43", (96.75, -16.43)),
        ("RA (hhmm.m),Dec (ddmm)\n645.0,-1643", TO_MINUTES),
        ("RA (hhmm.m),Dec\n1836.9,38.5", (279.225, 38.5)),
    ],
)
def test_decimals_that_are_minutes(saved, text, expected):
    assert place(saved(text)) == expected


def test_minutes_after_a_point_hold_beyond_the_first_rows(saved):
    assert place(saved("RA (hh.mm),Dec (dd.mm)\n" + "6.45,-16.43\n" * 300)) == TO_MINUTES
    assert place({"RA (hh.mm)": [6.45] * 300, "Dec (dd.mm)": [-16.43] * 300}) == TO_MINUTES


@pytest.mark.parametrize("longitude", ["257.20", "Sagittarius 17.20"])
def test_ecliptic_minutes_after_a_point(saved, longitude):
    row = last_row(saved("Longitude,Latitude\n257 20,-62 30"), equinox=137)
    path = saved(f"Longitude (d.m),Latitude (d.m)\n{longitude},-62.30")
    assert place(path, equinox=137) == (row["ra_deg"], row["dec_deg"])


def test_doubtful_minutes_are_reported(saved):
    table = astroplate.catalog(saved("RA (hh.mm),Dec (dd.mm)\n6.45,1\n6.75,1\n6.4509,1"))
    assert "Rows: 1 read, 2 skipped" in table.heading
    with pytest.warns(AstroplateWarning, match="speaks of minutes"):
        assert place(saved("RA (h m),Dec\n6.45,1")) == (96.75, 1)
    with pytest.warns(AstroplateWarning, match="50 minutes"):
        astroplate.catalog(saved("RA (h.m),Dec (d.m)\n6.5,1"))


@pytest.mark.parametrize(
    ("text", "dec_deg", "mag"),
    [
        ("Name,RA,Dec,m\nA,6.75h,-16,1.5\nB,18.6h,39,2.1", 39, 2.1),
        ("Name,RA,Dec,m\nA,6h45m,-16°,1\nB,18h37m,39°,2", 39, 2),
        ("Name,RA,Dec,m\nA,6 45 09,-16 42 58,1\nB,18 36 56,38 30 00,2", 38.5, 2),
        ("Name,RA,Dec,mag\nB,18h,39,2m.1", 39, 2.1),
        ("Name,RA h,RA m,Dec,m\nB,18,36,39,2.1", 39, 2.1),
        ("Name,RA h,m,Dec d,m\nB,18,36,39,6", 39.1, None),
        ("Name,RA,Dec,m,s\nB,18h,39,6,0", 39.1, None),
        ("Name,RA,Dec,m\nB,18h,39,30", 39.5, None),
    ],
)
def test_a_column_headed_m(saved, text, dec_deg, mag):
    row = last_row(saved(text))
    assert (row["dec_deg"], row["mag"], row["id"]) == (pytest.approx(dec_deg), mag, "B")


@pytest.mark.parametrize(
    "text",
    [
        "RA,Dec\n6ч 45м 09с,−16° 42м 58с",
        "RA,Dec\n6u45m09s,16°42′58″ Z",
        "RA,Dec\n6:45:09 AM,16 42 58 südl.",
        "RA,Dec\n6:45:09 a.m.,16°42′58″ ю",
        "RA,Dec (S)\n6 45 09,16 42 58",
        "RA,Dec (°S)\n6 45 09,16.71611",
        "RA,Dec\nh,deg S\n6 45 09,16.71611",
        "RA,Dec (D M S)\n6 45 09,-16 42 58",
        "RA,Dec S (deg)\n6 45 09,16.71611",
        "RA,South declination\n6 45 09,16 42 58 S",
        "R.A.,N.P.D.\n6 45 09,106 42 58",
        "RA,NPD deg,NPD min,NPD sec\n6 45 09,106,42,58",
        "RA,South polar distance\n6 45 09,73 17 02",
        "RA,NPD,Dec\n6 45 09,1,-16 42 58",
        "J2000\nStar,SHA,Dec\nx,258 42.75,S16 42 58",
        "J2000\nStar,SHA,NPD\n" + "x,258.7125,106.71611\n" * 300,
    ],
    ids=lambda text: text[:40],
)
def test_other_ways_to_write_and_to_count(saved, text):
    assert place(saved(text)) == TO_SECONDS


@pytest.mark.parametrize(
    ("cell", "ra_deg"), [("6:30 PM", 277.5), ("12:30 AM", 7.5), ("12:30:00 PM", 187.5)]
)
def test_a_right_ascension_saved_as_a_time_of_day(saved, cell, ra_deg):
    assert place(saved(f"RA,Dec\n{cell},1")) == (ra_deg, 1)


def test_50_in_a_heading_is_1950(saved):
    row = last_row(saved("RA1950,Dec1950\n6h,1"))
    assert place(saved("RA50,Dec50\n6h,1")) == (row["ra_deg"], row["dec_deg"])


def test_angles_counted_another_way_are_never_taken_for_the_usual(saved):
    assert place(saved("RA,N.P.D.\n6h,51"), columns="ra=1,dec=2") == (90, 39)
    table = astroplate.catalog(saved("RA,Dec (S)\n6h,16\n6h,-16\n6h,16 N"))
    assert "Rows: 1 read, 2 skipped" in table.heading
    with pytest.warns(AstroplateWarning, match="its own year"):
        assert place(saved("SHA,Dec\n20,1")) == (340, 1)
    with pytest.raises(InputError, match=r'"Mediation" is neither') as refusal:
        astroplate.catalog(saved("Star,Mediation,Declination\nAlhabor,Cancer 4,-15 50"))
    assert "ra=" not in str(refusal.value)
