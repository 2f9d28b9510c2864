"""JPL's and XEphem's elements. The places and magnitudes are from PyEphem 4.2.1."""

import math
from pathlib import Path

import elements
import erfa
import numpy as np
import pytest
from readback import Svg
from truth import TIMESCALE, de421

import astroplate
from astroplate import InputError
from astroplate.astronomy.solar_system.orbits import magnitude, on_conics_au
from astroplate.astronomy.solar_system.perturbations import Ephemeris
from astroplate.readers.orbits.designations import usual_form
from astroplate.readers.orbits.lines import read_line
from astroplate.readers.orbits.search import HEAD_LINES, search

FILES = Path(__file__).parent / "orbits"
ENCKE = (FILES / "encke-xephem.edb").read_text().strip()
CERES = "1 Ceres,e,10.5886,80.2870,73.7316,2.767657,{},0.0775571,162.6863,{},{},{}3.4,0.15"
BORISOV = "2I/Borisov,h,12/08.5549/2019,44.0526,308.1488,209.1244,3.356636,2.006548,{},11.0,4.0"
PARABOLA = "C/2015 A2 (PANSTARRS),p,08/01.8353/2015,109.1696,208.8369,5.341055,258.5042,2000,10.5,4"
JPL_CERES = "     1 Ceres  59000  2.7676570 0.07755710  10.58860  73.73160  80.28700 162.6863000"
JPL_COMETS = [
    "C/2015 A2 (PANSTARRS) 57235 5.341055 1.00000000 109.1696 208.8369 258.5042 20150801.83530 3",
    "  2I/Borisov (C/2019 Q4) 58825 2.006548 3.356636 44.0526 209.1244 308.1488 20191208.55490 5",
]
QUERY = '"spkid","full_name","epoch","e","a","q","i","om","w","ma","tp","H","G","M1","K1"\n'
AT_CERES = ((2020, 7, 1), 348.5717, -17.9136, 8.59)
AT_PARABOLA = ((2015, 10, 1), 79.5907, -13.1575)
AT_BORISOV = ((2020, 1, 1), 181.4222, -36.0741)
PLACES = {
    ENCKE: ((2027, 1, 1), 338.1289, 3.5205, 11.01),
    (FILES / "encke-jpl.txt").read_text(): ((2027, 1, 1), 338.1289, 3.5205, math.inf),
    CERES.format(0.2140601, "05/31.0/2020|1/1/2020|1/1/2021", 2000, "H "): AT_CERES,
    CERES.format("", 2020.4126, 1950, ""): ((2020, 7, 1), 349.3344, -17.5418, 8.6),
    PARABOLA: (*AT_PARABOLA, 21.29),
    BORISOV.format(2000): (*AT_BORISOV, 15.6),
    BORISOV.format("1/1/1900"): ((2020, 1, 1), 182.8149, -36.2524, 15.63),
    f"{JPL_CERES}  3.40 0.15 JPL 48": AT_CERES,
    f"2020 AB1{JPL_CERES[12:]} 99.00 0.15 JPL 1": (*AT_CERES[:3], math.inf),
    JPL_COMETS[0]: (*AT_PARABOLA, math.inf),
    JPL_COMETS[1]: (*AT_BORISOV, math.inf),
    f'{QUERY}20000001,"  1 Ceres (A801 AA)",2459000.5,.0775571,2.767657,,10.5886,80.287,73.7316,'
    "162.6863,,3.4,,,": AT_CERES,
    f"{QUERY}1003639,C/2019 Q4 (Borisov),2458825.5,3.356636,-.85,2.006548,44.0526,308.1488,"
    "209.1244,,2458826.0549,,,11,10": (*AT_BORISOV, 15.6),
}


def earth_au(when):
    return (de421()["earth"] - de421()["sun"]).at(when).position.au


@pytest.mark.parametrize("text", PLACES, ids=lambda text: text.splitlines()[-1].strip()[:26])
def test_each_format_gives_the_place_and_the_magnitude(saved, text, record_figure):
    day, ra_deg, dec_deg, mag = PLACES[text]
    (orbit,), when = search([saved(text)], []).first, TIMESCALE.utc(*day)
    seen = np.zeros(3)
    for _ in range(3):
        left_jd = when.tt - np.linalg.norm(seen) / erfa.DC
        seen = on_conics_au([orbit], np.array([left_jd]))[0, 0] - earth_au(when)
    miss_arcsec = np.degrees(erfa.sepp(seen, erfa.s2c(*np.radians([ra_deg, dec_deg])))) * 3600
    # PyEphem is 13″ from our parabola, which test_tracks holds within 5″ of its published place.
    most_arcsec = 15 if orbit.eccentricity == 1 else 5
    assert record_figure("JPL's and XEphem's elements, arcseconds", miss_arcsec) < most_arcsec
    assert magnitude(orbit, seen + earth_au(when), earth_au(when)) == pytest.approx(mag, abs=0.05)


def test_horizons_gives_its_solution_and_its_table(saved):
    solution, row, halley = search([FILES / "horizons.txt"], []).first
    assert (solution.name, solution.absolute_mag, solution.slope) == ("(1) Ceres", 3.33, 0.12)
    assert (halley.kind, halley.absolute_mag, halley.slope) == ("comet", 5.5, 8 / 2.5)
    # JPL's elements of 2020, stepped on by us, must give the place that its row for 2022 does.
    when = TIMESCALE.tt_jd(row.epoch_jd)
    seen = [
        Ephemeris(orbit, when.tt, when.tt).seen_au(np.array([when.tt]), earth_au(when))[0]
        for orbit in (solution, row)
    ]
    assert np.degrees(erfa.sepp(*seen)) * 3600 < 5
    text = (FILES / "horizons.txt").read_text()
    for other in (text.replace("Sun (10)", "Earth (399)"), text.replace(": Ecliptic of", ": ICRF")):
        assert search([saved(other)], []).first == [solution, halley]


@pytest.mark.parametrize(
    ("given", "usual"),
    [
        ("   433 Eros (A898 PA)", "(433) Eros"),
        ("2024 McLaughlin", "(2024) McLaughlin"),
        ("2024 YR4", "2024 YR4"),
        ("(2024 YR4)", "2024 YR4"),
        ("15760 (1992 QB1)", "(15760) 1992 QB1"),
        ("Hale-Bopp (C/1995 O1)", "C/1995 O1 (Hale-Bopp)"),
        ("73P/Schwassmann-Wachmann 3-B", "73P-B/Schwassmann-Wachmann 3"),
        ("67P/Churyumov-Gerasimenko", "67P/Churyumov-Gerasimenko"),
    ],
)
def test_a_body_has_one_name_in_every_format(given, usual):
    assert usual_form(given) == usual


@pytest.mark.parametrize("filler", [0, HEAD_LINES])
def test_formats_mix_and_are_searched_to_the_end(tmp_path, filler):
    numbers = JPL_COMETS[0].partition(") ")[2]
    lines = [
        elements.HALLEY,
        "Vega,f|S|A0,18:36:56.336,38:47:01.280,0.030,2000",
        f"#{PARABOLA}",
        *["-"] * filler,
        ENCKE,
        f"{JPL_CERES} 3.40 0.15 JPL 48",
        f"  9P/Tempel 1 {numbers}",
        f" 10P/Tempel 2 {numbers}",
    ]
    names = {"2P": "2P/Encke", "1": "(1) Ceres", "Tempel 2": "10P/Tempel 2", "9P": "9P/Tempel 1"}
    found = search([elements.written(tmp_path, lines)], [*names, "Vega", "PANSTARRS"])
    assert {text: [orbit.name for orbit in found.best(text)] for text in found.matches} == {
        text: [name] for text, name in names.items()
    }


@pytest.mark.parametrize(
    "line", [ENCKE, PARABOLA, BORISOV.format(2000), f"{JPL_CERES} 3.40 0.15", *JPL_COMETS]
)
def test_a_line_that_is_cut_short_never_gives_another_orbit(line):
    whole = read_line(line).orbit
    for length in range(len(line)):
        try:
            entry = read_line(line[:length])
        except ValueError:
            continue
        assert entry is None or entry.orbit[3:9] == pytest.approx(whole[3:9], abs=1e-4)


@pytest.mark.parametrize(
    ("right", "wrong", "cause"),
    [
        ("02/10.2378/2027", "20270210.2378", "not month/day/year"),
        ("02/10.2378/2027", "25/10/2027", "not a date"),
        ("2.218005", "3.218005", "daily motion"),
        ("0.847233", "1.847233", "does not go with its eccentricity"),
        ("187.2802", "nan", "missing or misspelt"),
        ("187.2802,", "", "has 13 fields"),
    ],
)
def test_a_damaged_line_is_refused_with_its_cause(saved, right, wrong, cause):
    with pytest.raises(InputError, match=cause):
        search([saved(ENCKE.replace(right, wrong))], ["Encke"])


def test_a_comets_magnitude_is_called_a_rough_prediction():
    (page,) = astroplate.finder(
        "Lemmon", orbits=FILES / "comet-a6.txt", time="2025-10-20 00:00Z", mag=5
    )
    assert "Magnitude 10.5 (a rough prediction)" in " ".join(Svg(page).words())


def test_a_sky_says_how_little_it_knows_of_a_long_files_magnitudes(tmp_path):
    lines = [elements.NEOWISE, *(JPL_COMETS[0].replace("A2", f"A{n}") for n in range(12))]
    with pytest.warns(astroplate.AstroplateWarning) as caught:
        astroplate.sky(52, 0, time="2020-07-20 23:00Z", orbits=elements.written(tmp_path, lines))
    notes = " ".join(str(warning.message) for warning in caught)
    assert "no magnitude for 12" in notes and "rough prediction" in notes
