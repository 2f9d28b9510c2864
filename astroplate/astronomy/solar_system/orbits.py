"""Comets and asteroids on their conics about the Sun, without the pull of the planets."""

import math
from collections.abc import Sequence
from typing import Literal, NamedTuple

import erfa
import numpy as np
from skyfield.keplerlib import propagate

from ...geometry import Floats, Vectors
from ...geometry.arrays import dot, floats, unit
from ..epoch import ecliptic_frame

#: Gauss's constant: the daily motion at 1 au.
GAUSS_RAD_PER_DAY = 0.01720209895
# The Minor Planet Center's ecliptic of J2000 is that of IAU 1976.
_OBLIQUITY_DEG = 84381.448 / 3600


class Orbit(NamedTuple):
    """Osculating elements on the ecliptic and equinox of J2000. Times are TT."""

    #: In full: "C/2020 F3 (NEOWISE)" or "(1) Ceres".
    name: str
    kind: Literal["comet", "asteroid"]
    #: None for a comet whose orbit was fitted as a plain conic.
    epoch_jd: float | None
    perihelion_jd: float
    perihelion_au: float
    eccentricity: float
    argument_deg: float
    node_deg: float
    inclination_deg: float
    #: NaN if it is not known.
    absolute_mag: float
    #: G of an asteroid. For a comet, the power of the Sun's distance by which it fades.
    slope: float

    @property
    def dated_jd(self) -> float:
        """When the elements are best."""
        return self.perihelion_jd if self.epoch_jd is None else self.epoch_jd


def from_equinox(orbit: Orbit, year: float) -> Orbit:
    """Elements that were given on the ecliptic and equinox of that year, on those of J2000."""
    if year == 2000:
        return orbit
    to_orbit = _to_orbit(floats(orbit[6:9])) @ erfa.ltecm(year) @ erfa.ltecm(2000).T
    pole, ecliptic_pole = to_orbit[2], to_orbit[:, 2]
    return orbit._replace(
        argument_deg=math.degrees(math.atan2(ecliptic_pole[0], ecliptic_pole[1])) % 360,
        node_deg=math.degrees(math.atan2(pole[0], -pole[1])) % 360,
        inclination_deg=math.degrees(math.atan2(math.hypot(pole[0], pole[1]), pole[2])),
    )


def _to_orbit(angles_deg: Floats) -> Floats:
    """From the ecliptic's axes to those of the perihelion and the orbit's pole."""
    argument, node, inclination = np.radians(angles_deg)
    return floats(erfa.rz(argument, erfa.rx(inclination, erfa.rz(node, np.eye(3)))))


def _states(orbits: Sequence[Orbit], tt_jd: Floats) -> Floats:
    """Places and velocities on the axes of J2000. The times have a row for each orbit."""
    start_jd, nearest_au, eccentricity, *angles_deg = floats([orbit[3:9] for orbit in orbits]).T
    axes = _to_orbit(floats(angles_deg)) @ ecliptic_frame(_OBLIQUITY_DEG).T
    speed = GAUSS_RAD_PER_DAY * np.sqrt((1 + eccentricity) / nearest_au)
    # From perihelion, ellipses, parabolas and hyperbolas are all one case.
    both = propagate(
        axes[:, 0].T * nearest_au, axes[:, 1].T * speed, start_jd, tt_jd, GAUSS_RAD_PER_DAY**2
    )
    return floats(np.moveaxis(np.reshape(both, (2, 3, *tt_jd.shape)), 1, -1))


def state_at(orbit: Orbit, tt_jd: float) -> Floats:
    """The place in au, and the velocity in au a day."""
    return _states([orbit], floats([[tt_jd]]))[:, 0, 0]


def on_conics_au(orbits: Sequence[Orbit], tt_jd: Floats) -> Vectors:
    """From the Sun: a row for each orbit, and a column for each time."""
    return floats(_states(orbits, np.tile(tt_jd, (len(orbits), 1)))[0])


def magnitude(orbit: Orbit, from_sun: Vectors, observer_au: Vectors) -> Floats:
    """A forecast, which a comet may miss by several magnitudes. Infinite if there is none."""
    seen = from_sun - observer_au
    sun_au, away_au = np.linalg.norm(from_sun, axis=-1), np.linalg.norm(seen, axis=-1)
    if math.isnan(orbit.absolute_mag):
        return np.full(np.shape(sun_au), math.inf)
    if orbit.kind == "comet":
        return floats(
            orbit.absolute_mag + np.log10(away_au**5) + 2.5 * orbit.slope * np.log10(sun_au)
        )
    # The IAU's H and G system (Bowell and others, 1989).
    tangent = np.tan(np.arccos(np.clip(dot(unit(from_sun), unit(seen)), -1, 1)) / 2)
    lit = (1 - orbit.slope) * np.exp(-3.33 * tangent**0.63)
    lit += orbit.slope * np.exp(-1.87 * tangent**1.22)
    dimming = -2.5 * np.log10(np.maximum(lit, 1e-9))
    return floats(orbit.absolute_mag + 5 * np.log10(sun_au * away_au) + dimming)
