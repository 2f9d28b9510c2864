"""A comet's or asteroid's course under the pull of the planets, stepped from its elements' epoch.

The conic alone puts Pallas 21″ out after eight months.
"""

import math
from typing import NamedTuple

import erfa
import numpy as np

from ...geometry import Floats, Vectors
from ...geometry.arrays import floats
from ..epoch import J2000_JD
from .bodies import earth_from_sun_au
from .orbits import GAUSS_RAD_PER_DAY, Orbit, on_conics_au, state_at

_SUN_GM = GAUSS_RAD_PER_DAY**2
# The Sun's mass over each one's, from Mercury to Neptune, and then the Moon (IAU 2009).
_PLANETS_GM = _SUN_GM / floats(
    [6023600, 408523.7, 332946.05, 3098704, 1047.349, 3497.90, 22903.0, 19412.3, 27068703]
)
# ERFA's third is the Earth and Moon together, which does for both except from close by.
_NUMBERS, _EARTH, _MOON, _CLOSE_AU = np.array([1, 2, 3, 4, 5, 6, 7, 8, 3]), 2, 8, 0.05
# Of the time to swing a radian about the Sun, and of that to reach the nearest planet.
_SOLAR_STEP, _PLANETARY_STEP = 0.02, 0.08
_STEP_LIMITS_DAYS, _MOST_STEPS = (1e-4, 10.0), 30_000
# Further from its epoch, rounding and a comet's jets spoil an orbit as much as the planets do.
_MOST_DAYS = 30 * 365.25
# For light time, and for TT against UT.
_MARGIN_DAYS = 2


class Course(NamedTuple):
    tt_jd: Floats
    #: For each time, the place in au and the velocity in au a day.
    states: Floats

    def from_sun_au(self, tt_jd: Floats) -> Vectors:
        """By Hermite's cubic between the two nearest steps."""
        row = np.clip(np.searchsorted(self.tt_jd, tt_jd) - 1, 0, len(self.tt_jd) - 2)
        days = np.diff(self.tt_jd)[row, None]
        part = (tt_jd - self.tt_jd[row])[:, None] / days
        (start, leaving), (end, arriving) = (self.states[row + n].swapaxes(0, 1) for n in (0, 1))
        bow = (1 - part) * (leaving * days - (end - start)) - part * (
            arriving * days - (end - start)
        )
        return floats(start + part * (end - start) + part * (1 - part) * bow)


class Ephemeris:
    """Where one body is between two dates."""

    def __init__(self, orbit: Orbit, first_jd: float, last_jd: float) -> None:
        self._orbit = orbit
        self._course = _course(orbit, first_jd - _MARGIN_DAYS, last_jd + _MARGIN_DAYS)

    def from_sun_au(self, tt_jd: Floats) -> Vectors:
        if self._course is None:
            return floats(on_conics_au([self._orbit], tt_jd)[0])
        return self._course.from_sun_au(tt_jd)

    def seen_au(self, tt_jd: Floats, observer_au: Vectors) -> Vectors:
        """From an observer to where it was when the light left it."""
        light_days = np.linalg.norm(self.from_sun_au(tt_jd) - observer_au, axis=-1) / erfa.DC
        return self.from_sun_au(tt_jd - light_days) - observer_au


def _course(orbit: Orbit, first_jd: float, last_jd: float) -> Course | None:
    """None if the conic must do: the elements have no epoch, or it is too far off."""
    epoch_jd = orbit.epoch_jd
    if epoch_jd is None or max(epoch_jd - first_jd, last_jd - epoch_jd) > _MOST_DAYS:
        return None
    state = state_at(orbit, epoch_jd)
    before = _steps(epoch_jd, state, min(first_jd, epoch_jd - 1))
    after = _steps(epoch_jd, state, max(last_jd, epoch_jd + 1))
    if before is None or after is None:
        return None
    times_jd, states = zip(*before[:0:-1], *after, strict=True)
    return Course(floats(times_jd), floats(states))


def _steps(tt_jd: float, state: Floats, end_jd: float) -> list[tuple[float, Floats]] | None:
    """By the classical Runge-Kutta rule, to just past the end."""
    steps, way, planets = [(tt_jd, state)], end_jd - tt_jd, _planets(tt_jd, state[0])
    while (end_jd - tt_jd) * way > 0:
        if len(steps) > _MOST_STEPS:
            return None
        days = math.copysign(_step_days(state, planets), way)
        # As long as the step between two dates really is, once they are rounded.
        days = (tt_jd + days) - tt_jd
        halfway, ahead = _planets(tt_jd + days / 2, state[0]), _planets(tt_jd + days, state[0])
        first = _rates(state, planets)
        second = _rates(state + first * days / 2, halfway)
        third = _rates(state + second * days / 2, halfway)
        fourth = _rates(state + third * days, ahead)
        state = state + (first + 2 * (second + third) + fourth) * days / 6
        tt_jd, planets = tt_jd + days, ahead
        steps.append((tt_jd, state))
    return steps


class _Planets(NamedTuple):
    at_au: Vectors
    au_per_day: Vectors
    #: The Sun is pulled too, and the axes go with it.
    suns_pull: Vectors


def _planets(tt_jd: float, body_au: Vectors) -> _Planets:
    states = erfa.ufunc.plan94(J2000_JD, tt_jd - J2000_JD, _NUMBERS)[0]
    at_au = states["p"]
    if math.dist(at_au[_EARTH], body_au) < _CLOSE_AU:
        at_au[_EARTH] = earth_from_sun_au(tt_jd)
        at_au[_MOON] = at_au[_EARTH] + erfa.moon98(J2000_JD, tt_jd - J2000_JD)["p"]
    return _Planets(at_au, states["v"], _pull(at_au))


def _pull(towards_au: Vectors) -> Vectors:
    return floats((_PLANETS_GM * np.vecdot(towards_au, towards_au) ** -1.5) @ towards_au)


def _rates(state: Floats, planets: _Planets) -> Floats:
    at_au, au_per_day = state
    pull = _pull(planets.at_au - at_au) - planets.suns_pull
    return floats([au_per_day, pull - _SUN_GM * (at_au @ at_au) ** -1.5 * at_au])


def _step_days(state: Floats, planets: _Planets) -> float:
    at_au, au_per_day = state
    sun_au, apart, closing = (
        math.hypot(*at_au),
        planets.at_au - at_au,
        planets.au_per_day - au_per_day,
    )
    solar_days = min(sun_au**1.5 / GAUSS_RAD_PER_DAY, 1.5 * sun_au / math.hypot(*au_per_day))
    planetary_days = math.sqrt((np.vecdot(apart, apart) / np.vecdot(closing, closing)).min())
    shortest, longest = _STEP_LIMITS_DAYS
    return max(min(_SOLAR_STEP * solar_days, _PLANETARY_STEP * planetary_days, longest), shortest)
