"""One night at one place: when it is dark, and when an object is best placed in it."""

from typing import NamedTuple

import numpy as np

from ...geometry import Floats, Vectors, direction, horizon_frame, lon_lat_deg
from ...geometry.arrays import floats
from ...options.time.phrases import SUNRISE_DEG
from ..epoch import epoch_year_of, obliquity_deg, precession
from ..solar_system import sun
from ..solar_system.bodies import bodies
from . import clock

#: How far the Sun must be down, from full darkness to the least that shows any stars.
DEPTHS_DEG = (18, 12, 6)
_MINUTES = 1440
# The equation of time stays well within this.
_HOUR_DAYS = 1 / 24
_FINE_STEP_DAYS = 10 / 86400


class Showing(NamedTuple):
    """An object at its highest in the dark."""

    ut_jd: float
    alt_deg: float
    az_deg: float
    #: Positive once it has passed the meridian.
    hour_angle_deg: float
    #: The part of the Moon's disc that is lit.
    moon_phase: float
    moon_distance_deg: float
    moon_is_up: bool
    never_rises: bool
    in_twilight: bool


class Night:
    """The one that is under way at a moment, or else the next. It is sampled by the minute."""

    def __init__(self, ut_jd: float, lat_deg: float, lon_deg: float) -> None:
        self._lat_deg, self._lon_deg = lat_deg, lon_deg
        #: Local mean noon before it.
        self.noon_jd = float(np.floor(ut_jd + lon_deg / 360) - lon_deg / 360)
        past_midnight = ut_jd - self.noon_jd > 0.5
        if past_midnight and self._sun_alt_deg(floats([ut_jd]))[0] > SUNRISE_DEG:
            self.noon_jd += 1
        minutes_jd = (np.round(self.noon_jd * _MINUTES) + np.arange(_MINUTES + 1)) / _MINUTES
        sun_deg = self._sun_alt_deg(minutes_jd)
        #: The greatest of `DEPTHS_DEG` that the Sun reaches, or 0.
        self.depth_deg = next((depth for depth in DEPTHS_DEG if sun_deg.min() < -depth), 0)
        self.dark_jd = minutes_jd[sun_deg < -self.depth_deg] if self.depth_deg else minutes_jd[:0]
        #: Whether the Sun stays down by day too.
        self.is_polar = bool(sun_deg.max() < SUNRISE_DEG)
        self._dusk_jd = minutes_jd[sun_deg < -DEPTHS_DEG[-1]]
        self._to_date = precession(epoch_year_of(self.noon_jd + 0.5))

    @property
    def is_dark_throughout(self) -> bool:
        return len(self.dark_jd) > _MINUTES

    def half_turn(self, *, is_morning: bool) -> tuple[Floats, Floats]:
        """Times and the Sun's altitudes, from its highest to its lowest or back again."""
        begin_jd = self.noon_jd + (0.5 if is_morning else 0) - _HOUR_DAYS
        ut_jd = begin_jd + np.arange(0, 0.5 + 2 * _HOUR_DAYS, _FINE_STEP_DAYS)
        sun_deg = self._sun_alt_deg(ut_jd)
        first, last = sorted((sun_deg.argmax(), sun_deg.argmin()))
        return ut_jd[first : last + 1], sun_deg[first : last + 1]

    def showing(self, j2000: Vectors, *, is_bright: bool = False) -> Showing | None:
        """None if the night has no darkness. The object may be below the horizon.

        A bright one that is not up in the dark is looked for in twilight.
        """
        if not self.depth_deg:
            return None
        in_the_dark = self._highest(j2000, self.dark_jd)
        if is_bright and in_the_dark.alt_deg < 0:
            return self._highest(j2000, self._dusk_jd)._replace(in_twilight=True)
        return in_the_dark

    def _highest(self, j2000: Vectors, among_jd: Floats) -> Showing:
        of_date = self._to_date @ j2000
        ra_deg, dec_deg = lon_lat_deg(of_date)
        hour_angle_deg = (self._sidereal_deg(among_jd) - ra_deg + 180) % 360 - 180
        best = int(abs(hour_angle_deg).argmin())
        ut_jd = float(among_jd[best])
        az_deg, alt_deg = self._horizontal_deg(floats(ut_jd), of_date)
        moon = bodies(ut_jd, self._lat_deg, self._lon_deg)[1]
        return Showing(
            ut_jd=ut_jd,
            alt_deg=float(alt_deg),
            az_deg=float(az_deg) % 360,
            hour_angle_deg=float(hour_angle_deg[best]),
            moon_phase=moon.phase,
            moon_distance_deg=float(
                np.degrees(np.arccos(np.clip(moon.direction @ of_date, -1, 1)))
            ),
            moon_is_up=bool(self._horizontal_deg(floats(ut_jd), moon.direction)[1] > SUNRISE_DEG),
            never_rises=bool(abs(self._lat_deg - dec_deg) > 90),
            in_twilight=False,
        )

    def _sidereal_deg(self, ut_jd: Floats) -> Floats:
        at_noon_deg = clock.sidereal_time_deg(self.noon_jd, self._lon_deg)
        return floats(at_noon_deg + (ut_jd - self.noon_jd) * 24 * clock.SIDEREAL_DEG_PER_HOUR)

    def _horizontal_deg(self, ut_jd: Floats, of_date: Vectors) -> tuple[Floats, Floats]:
        ra_deg, dec_deg = lon_lat_deg(of_date)
        local = direction(self._sidereal_deg(ut_jd) - ra_deg, dec_deg)
        return lon_lat_deg(local @ horizon_frame(self._lat_deg))

    def _sun_alt_deg(self, ut_jd: Floats) -> Floats:
        first_deg, last_deg = sun.longitude_deg(self.noon_jd + floats([0, 1]))
        lon = np.radians(first_deg + (ut_jd - self.noon_jd) * ((last_deg - first_deg) % 360))
        tilt = np.radians(obliquity_deg(epoch_year_of(self.noon_jd)))
        of_date = np.stack(
            [np.cos(lon), np.sin(lon) * np.cos(tilt), np.sin(lon) * np.sin(tilt)], -1
        )
        return self._horizontal_deg(ut_jd, of_date)[1]


def next_darkness_jd(ut_jd: float, lat_deg: float, lon_deg: float) -> float:
    """The first minute from then on that is as dark as its night gets, or else midnight."""
    night = Night(ut_jd, lat_deg, lon_deg)
    dark_jd = night.dark_jd if night.depth_deg else floats([night.noon_jd + 0.5])
    if dark_jd[-1] < ut_jd:
        return next_darkness_jd(night.noon_jd + 1 + 1 / _MINUTES, lat_deg, lon_deg)
    return max(float(dark_jd[0]), ut_jd)
