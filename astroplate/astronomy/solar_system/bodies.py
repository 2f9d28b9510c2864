"""The Sun, Moon and planets as one observer sees them, from ERFA's analytic theories."""

import math
from typing import NamedTuple

import erfa
import numpy as np
from numpy.typing import ArrayLike

from ...geometry import Vectors
from ...geometry.arrays import floats, unit
from ..epoch import J2000_JD, epoch_year_of, precession
from ..time.clock import sidereal_time_deg, terrestrial_jd

#: The years for which the theory of the planets was fitted.
PLANET_YEARS = (1000, 3000)
# By year, the worst of the Sun and planets against VSOP87 and JPL's DE406.
_PLANET_ERRORS_DEG = ((-3000, 0.3), (-2000, 0.2), (-1000, 0.12), (4500, 0.1), (6000, 0.2))
_MOON_THEORY_DEG, _MOON_DEG_PER_SECOND = 0.1, 0.55 / 3600
#: Name: (ERFA's number, magnitude at 1 au and full phase, its terms in powers of the phase angle).
#: Mercury's, Venus's and Mars's are Mallama and Hilton's (2018). Saturn has its rings half open.
PLANETS: dict[str, tuple[int, float, tuple[float, ...]]] = {
    "Mercury": (1, -0.613, (6.328e-2, -1.6336e-3, 3.3644e-5, -3.4265e-7, 1.6893e-9, -3.0334e-12)),
    "Venus": (2, -4.384, (-1.044e-3, 3.687e-4, -2.814e-6, 8.938e-9)),
    "Mars": (4, -1.601, (2.267e-2, -1.302e-4)),
    "Jupiter": (5, -9.4, (0.005,)),
    "Saturn": (6, -9.2, (0.044,)),
    "Uranus": (7, -7.11, ()),
    "Neptune": (8, -7.0, ()),
}


class Body(NamedTuple):
    name: str
    #: On the equator and equinox of date.
    direction: Vectors
    #: To about 0.1; for Saturn 0.5, by the tilt of its rings.
    mag: float = 0.0
    #: The part of its disc that is lit.
    phase: float = 1.0
    #: "comet" or "asteroid", for a body that is known by its elements.
    kind: str = ""
    #: What such a body is called on a chart.
    label: str = ""


class Uncertainty(NamedTuple):
    planets_deg: float
    moon_deg: float

    def __str__(self) -> str:
        first, last = PLANET_YEARS
        return (
            f"Outside the years {first} to {last} positions are less sure: the Sun and planets by "
            f"up to about {self.planets_deg:.1f}°, and the Moon by about {self.moon_deg:.1f}°, "
            "as the Earth's spin is not known exactly."
        )


def uncertainty(year: float) -> Uncertainty | None:
    """None within the fitted years."""
    first, last = PLANET_YEARS
    if first <= year <= last:
        return None
    moon_deg = _MOON_THEORY_DEG + _MOON_DEG_PER_SECOND * _delta_t_error_s(year)
    years, errors_deg = np.transpose(_PLANET_ERRORS_DEG)
    return Uncertainty(float(np.interp(year, years, errors_deg)), moon_deg)


def _delta_t_error_s(year: float) -> float:
    """Morrison and Stephenson's parabola where eclipses were recorded, else Huber's random walk."""
    unobserved_years = max(-500 - year, year - 2005, 0)
    walk_ms = 365.25 * unobserved_years
    walk_ms *= math.sqrt(0.058 * unobserved_years / 3 * (1 + unobserved_years / 2500))
    return max(0.8 * ((year - 1820) / 100) ** 2, walk_ms / 1000)


def earth_from_sun_au(tt_jd: ArrayLike) -> Vectors:
    # The raw functions do not warn about the year. The caller does that.
    return floats(erfa.ufunc.epv00(J2000_JD, floats(tt_jd) - J2000_JD)[0]["p"])


def planet_from_sun_au(name: str, tt_jd: ArrayLike, seen_from_au: Vectors) -> Vectors:
    """Where it was when the light left it."""
    state = erfa.ufunc.plan94(J2000_JD, floats(tt_jd) - J2000_JD, PLANETS[name][0])[0]
    light_days = np.linalg.norm(state["p"] - seen_from_au, axis=-1, keepdims=True) / erfa.DC
    return floats(state["p"] - state["v"] * light_days)


def observer_from_sun_au(ut_jd: float, lat_deg: float, lon_deg: float) -> Vectors:
    tt_jd = float(terrestrial_jd(ut_jd))
    sidereal_rad = np.radians(sidereal_time_deg(ut_jd, lon_deg))
    of_date_au = erfa.gd2gc(erfa.WGS84, sidereal_rad, np.radians(lat_deg), 0) / erfa.DAU
    return floats(earth_from_sun_au(tt_jd) + of_date_au @ precession(epoch_year_of(tt_jd)))


def bodies(ut_jd: float, lat_deg: float, lon_deg: float) -> list[Body]:
    """The Sun first. Directions are from the observer, not the Earth's centre."""
    tt_jd = float(terrestrial_jd(ut_jd))
    days, to_date = tt_jd - J2000_JD, precession(epoch_year_of(tt_jd))
    earth_au, here_au = earth_from_sun_au(tt_jd), observer_from_sun_au(ut_jd, lat_deg, lon_deg)

    def seen(
        name: str, from_sun_au: Vectors, full_mag: float = 0, dimming: tuple[float, ...] = ()
    ) -> Body:
        from_here_au = from_sun_au - here_au
        cosine = float(unit(from_sun_au) @ unit(from_here_au))
        distances = np.linalg.norm(from_sun_au) * np.linalg.norm(from_here_au)
        phase_deg = np.degrees(np.arccos(np.clip(cosine, -1, 1)))
        mag = full_mag + 5 * np.log10(distances) + np.polyval([*dimming[::-1], 0], phase_deg)
        return Body(name, to_date @ unit(from_here_au), float(mag), (1 + cosine) / 2)

    found = [
        Body("Sun", to_date @ unit(-here_au)),
        seen("Moon", earth_au + erfa.moon98(J2000_JD, days)["p"]),
    ]
    for name, (_, full_mag, dimming) in PLANETS.items():
        found.append(seen(name, planet_from_sun_au(name, tt_jd, earth_au), full_mag, dimming))
    return found
