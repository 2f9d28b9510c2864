"""Tables of real stars, each spoilt in one way that the warning must name."""

import erfa
import numpy as np
import pytest

import astroplate
from astroplate import AstroplateWarning

# From SIMBAD.
STARS = {
    "Aldebaran": (68.9802, 16.5093),
    "HIP 24608": (79.1723, 45.9980),
    "beta Ori": (78.6345, -8.2016),
    "Betelgeuse": (88.7929, 7.4071),
    "Hamal": (31.7934, 23.4624),
}
RA, DEC = np.array(list(STARS.values())).T


def table(ra, dec, top="name,ra_deg,dec"):
    return "\n".join(
        [top, *(f"{n},{a:.6f},{d:.6f}" for n, a, d in zip(STARS, ra, dec, strict=True))]
    )


def turned(convert):
    return np.degrees(convert(*np.radians([RA, DEC])))


def of_year(year):
    ra, dec = turned(lambda ra, dec: erfa.c2s(erfa.s2c(ra, dec) @ erfa.ltp(year).T))
    return ra % 360, dec


def minutes_as_decimals(values):
    return np.trunc(values) + 0.6 * (values - np.trunc(values))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (table(RA / 15, DEC), "in hours. Add --ra-unit hours"),
        (table(*np.radians([RA, DEC])), "in radians"),
        (table(DEC, RA), "swapped"),
        (table(DEC, RA / 15), "swapped"),
        (table(RA, abs(DEC)), "lost their minus sign"),
        (table(RA, -DEC), "wrong sign"),
        (table(*of_year(1950)), "Add --equinox B1950"),
        (table(*of_year(1391)), r"Add --equinox 139\d"),
        (table(RA, DEC, "name,RA B1950 (deg),Dec B1950"), "Add --equinox J2000"),
        (table(*turned(erfa.icrs2g)), "galactic"),
        (table(*turned(lambda *at: erfa.lteqec(2000, *at))), "ecliptic"),
        (table(*map(minutes_as_decimals, (RA / 15, DEC)), "name,ra_h,dec"), "minutes and seconds"),
        (table(RA // 15, np.trunc(DEC), "name,ra_h,dec"), "minutes seem to be missing"),
        (table(np.roll(RA, 1), np.roll(DEC, 1)), "Check the names"),
    ],
    ids=range(14),
)
def test_the_warning_names_the_cause(saved, text, cause):
    with pytest.warns(AstroplateWarning, match=f"disagree with ours.*\n.*{cause}"):
        astroplate.catalog(saved(text))


def test_degrees_taken_for_hours(saved):
    with pytest.warns(AstroplateWarning, match="Add --ra-unit degrees"):
        astroplate.catalog(
            saved("name,ra,dec\nAlpheratz,2.097,29.09\nMirach,17.433,35.62"), ra_unit="hours"
        )


@pytest.mark.parametrize(
    "text",
    [
        table(RA, DEC),
        table(RA.round(), DEC.round()),
        table(np.where(RA < 40, 200, RA), DEC),
        table(of_year(137)[0] - 1, of_year(137)[1], "equinox 137\nname,ra_deg,dec"),
        "id,ra_deg,dec\n32349,10,10\n91262,20,20",
    ],
    ids=["right", "rounded", "one slip", "Ptolemy's error", "numbers of its own"],
)
def test_sound_tables_get_no_warning(saved, text):
    assert astroplate.catalog(saved(text)).rows
