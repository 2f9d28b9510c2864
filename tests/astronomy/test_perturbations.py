"""The stepped course of a small body, against DE421 and Skyfield's conics."""

import numpy as np
import pytest
from skyfield.data.spice import inertial_frames
from skyfield.elementslib import osculating_elements_of
from truth import TIMESCALE, de421

from astroplate.astronomy.solar_system import perturbations
from astroplate.astronomy.solar_system.orbits import GAUSS_RAD_PER_DAY, Orbit, on_conics_au

EPOCH_JD = 2459000.5
SUN_GM_KM3_S2 = GAUSS_RAD_PER_DAY**2 * 149597870.7**3 / 86400**2


def test_pluto_from_its_elements_keeps_to_de421():
    pluto = de421()["pluto barycenter"] - de421()["sun"]
    own = osculating_elements_of(
        pluto.at(TIMESCALE.tt_jd(EPOCH_JD)), inertial_frames["ECLIPJ2000"], SUN_GM_KM3_S2
    )
    angles = (own.argument_of_periapsis, own.longitude_of_ascending_node, own.inclination)
    orbit = Orbit(
        "Pluto",
        "asteroid",
        EPOCH_JD,
        own.periapsis_time.tt,
        own.periapsis_distance.au,
        own.eccentricity,
        *(angle.degrees for angle in angles),
        0,
        0,
    )
    tt_jd = EPOCH_JD + np.linspace(-3000, 3000, 9)
    true_au = pluto.at(TIMESCALE.tt_jd(tt_jd)).position.au.T
    stepped_au = perturbations.Ephemeris(orbit, *tt_jd[[0, -1]]).from_sun_au(tt_jd)
    assert (
        abs(stepped_au - true_au).max()
        < 1e-4
        < 1e-2
        < abs(on_conics_au([orbit], tt_jd) - true_au).max()
    )


@pytest.mark.parametrize(("perihelion_au", "eccentricity"), [(0.006, 1), (0.7, 0.2), (1.4, 6.1)])
def test_without_planets_the_steps_keep_to_the_conic(monkeypatch, perihelion_au, eccentricity):
    monkeypatch.setattr(perturbations, "_PLANETS_GM", np.zeros(9))
    orbit = Orbit(
        "", "comet", EPOCH_JD, EPOCH_JD + 30, perihelion_au, eccentricity, 9, 50, 70, 0, 0
    )
    tt_jd = EPOCH_JD + np.linspace(-50, 250, 31)
    stepped_au = perturbations.Ephemeris(orbit, *tt_jd[[0, -1]]).from_sun_au(tt_jd)
    assert abs(stepped_au - on_conics_au([orbit], tt_jd)).max() < 1e-5
