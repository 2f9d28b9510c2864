"""Examples for the instructions, computed for the instrument's own latitude and epoch."""

from collections.abc import Collection
from typing import NamedTuple

import numpy as np

from ...astronomy.epoch import ecliptic_frame
from ...astronomy.solar_system import sun
from ...astronomy.time import clock
from ...astronomy.time.town_clock import TownClock
from ...frozen import frozen
from ...geometry import Floats, direction, lon_lat_deg
from ...geometry.arrays import floats
from ..back.draw import Back
from ..plate.lines import Plate
from ..rete.model import Rete

#: Nearer a pole than this, altitudes change too little in a day to tell the time.
HIGHEST_LAT_DEG = 85.0


class Setting(NamedTuple):
    """The instrument as it is set for one example."""

    month: int
    day: int
    sun_lon_deg: float
    solar_time_hours: float
    sidereal_time_deg: float
    #: Of the Sun, or of the star if there is one.
    alt_deg: float
    hour_angle_deg: float
    dec_deg: float
    star: str = ""


@frozen
class Examples:
    plate: Plate
    rete: Rete
    back: Back
    hour_style: str
    #: With one, the examples end in its time.
    town: TownClock | None = None

    @property
    def possible(self) -> bool:
        return abs(self.plate.lat_deg) <= HIGHEST_LAT_DEG

    def spring_morning(self) -> Setting:
        """The Sun on an almucantar, at about nine o'clock."""
        date = self._date(1)
        dec_deg = self._sun(date, 9)[2]
        return self._sun_at(date, self._drawn_altitude_deg(-45, dec_deg))

    def sunrise(self) -> Setting:
        return self._sun_at(self._date(1), 0)

    def autumn_evening(self, named: Collection[str]) -> Setting | None:
        """A bright star that is named on the rete and climbing or sinking fast, at about nine."""
        date, stars = self._date(-1), self.rete.field.stars
        ra_deg, dec_deg = lon_lat_deg(stars.directions(self.plate.instrument.epoch_year))
        hour_angle_deg = (self._sun(date, 21)[1] + 135 - ra_deg + 180) % 360 - 180
        alt_deg = self._altitude_deg(hour_angle_deg, dec_deg)
        pace = abs(self._altitude_deg(hour_angle_deg + 1, dec_deg) - alt_deg)
        fit = (
            np.isin(self.rete.engraved(stars).names, list(named)) & (alt_deg > 12) & (alt_deg < 65)
        )
        fit &= pace > 0.7 * np.cos(np.radians(self.plate.lat_deg))
        if not fit.any():
            return None
        star = int(fit.argmax())
        dec, alt = (
            float(dec_deg[star]),
            self._drawn_altitude_deg(hour_angle_deg[star], dec_deg[star]),
        )
        hour_angle = float(
            np.copysign(self.plate.sun.hour_angle_deg(dec, alt), hour_angle_deg[star])
        )
        sidereal_deg, hours = float(ra_deg[star] + hour_angle) % 360, 21.0
        for _ in range(3):
            lon_deg, sun_ra_deg, _ = self._sun(date, hours)
            hours += ((sidereal_deg - sun_ra_deg - 15 * hours) % 360 - 180) / 15
        return Setting(*date, lon_deg, hours, sidereal_deg, alt, hour_angle, dec, stars.names[star])

    def _sun_at(self, date: tuple[int, int], alt_deg: float) -> Setting:
        hours = 9.0
        # The Sun moves a little between the guess and the answer.
        for _ in range(4):
            lon_deg, ra_deg, dec_deg = self._sun(date, hours)
            hour_angle_deg = -float(self.plate.sun.hour_angle_deg(dec_deg, alt_deg))
            hours = 12 + hour_angle_deg / 15
        return Setting(
            *date, lon_deg, hours, (ra_deg + hour_angle_deg) % 360, alt_deg, hour_angle_deg, dec_deg
        )

    def _date(self, season: int) -> tuple[int, int]:
        """A round date well after the spring (1) or autumn (-1) equinox, on which the Sun rises."""
        days, lat_deg, tilt_deg = (
            self.back.days,
            self.plate.lat_deg,
            self.plate.instrument.obliquity_deg,
        )
        sine = min(0.62, np.sin(np.radians(45 - abs(lat_deg) / 2)) / np.sin(np.radians(tilt_deg)))
        wanted_deg = np.degrees(np.arcsin(sine)) + (180 if (lat_deg < 0) == (season > 0) else 0)
        off_deg = abs((days.angle_deg - wanted_deg + 180) % 360 - 180)
        off_deg += np.where(np.isin(days.day, (1, 10, 20)), 0, 6 if sine > 0.3 else 0)
        best = np.where((days.month == 2) & (days.day == 29), np.inf, off_deg).argmin()
        return int(days.month[best]), int(days.day[best])

    def _sun(self, date: tuple[int, int], hours: float) -> tuple[float, float, float]:
        """Longitude, right ascension and declination."""
        back = self.back
        start_jd = clock.day_start_jd(
            back.first_year, *date, julian=back.julian, lon_deg=back.lon_deg
        )
        lon_deg = float(sun.longitude_deg(start_jd + hours / 24))
        ra_deg, dec_deg = lon_lat_deg(
            ecliptic_frame(back.instrument.obliquity_deg) @ direction(lon_deg, 0)
        )
        return lon_deg, float(ra_deg), float(dec_deg)

    def _altitude_deg(self, hour_angle_deg: Floats, dec_deg: Floats) -> Floats:
        return np.degrees(
            np.arcsin(direction(hour_angle_deg, dec_deg) @ direction(0, self.plate.lat_deg))
        )

    def _drawn_altitude_deg(self, hour_angle_deg: float, dec_deg: float) -> float:
        """The altitude of an almucantar that is passed within the hour, or else a round figure."""
        early, now, late = self._altitude_deg(
            hour_angle_deg + floats([-12, 0, 12]), floats(dec_deg)
        )
        for step_deg in (self.plate.options.alt_step, 1, 0.5):
            alt_deg = round(now / step_deg) * step_deg
            if alt_deg > 0 and min(early, late) < alt_deg < max(early, late):
                return float(alt_deg)
        return float(round(now, 1))
