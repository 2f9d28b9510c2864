"""The night's plan: when to look at each object, and what a page says of that."""

from datetime import tzinfo

from ...astronomy.places.sites import Site
from ...astronomy.time import clock
from ...astronomy.time.civil_time import chosen_zone
from ...astronomy.time.night import DEPTHS_DEG, Night, Showing
from ...astronomy.time.town_clock import offset_hours_at
from ...errors import InputError, note
from ...language.words import Words
from ...options.time.clock_readings import Reading
from ...options.time.moments import Moment, WallClock
from ...options.time.phrases import read_phrase
from .options import FinderCommand

# Lower than this, haze and trees hide most things.
_LOW_DEG = 10.0


def chosen_moment(options: FinderCommand, site: Site | None) -> Moment:
    zone = chosen_zone(options.tz, site.zone_name if site else "UTC")
    lon_deg = site.lon_deg if site and options.tz is None else None
    phrase = read_phrase(options.time)
    names_a_night = options.time is not None and not isinstance(phrase.time, Reading)
    if zone is None and names_a_night and lon_deg is not None:
        # A date names its night in any zone, so the nearest whole hour will do.
        note("The times are in the zone of the longitude. For your own clock, add --tz.")
        zone = chosen_zone(f"UTC{round(lon_deg / 15):+d}", None)
    return WallClock(zone, lon_deg).moment(phrase)


class Plan:
    def __init__(self, site: Site, when: Moment, tz: str | None, words: Words) -> None:
        if site.lon_deg is None:
            raise InputError("The night's times depend on the longitude. Add --lon.")
        self._when, self._words = when, words
        self._zone: tzinfo | None = None
        if not (when.local_mean or when.is_julian):
            self._zone = chosen_zone(tz, site.zone_name)
        self._place = site.name or words.coordinates(round(site.lat_deg, 2), round(site.lon_deg, 2))
        self.night = Night(clock.moment_jd(when), site.lat_deg, site.lon_deg)
        if not self.night.depth_deg:
            note("The sky does not get dark there that night, so the pages give no times.")
        elif self.night.depth_deg < DEPTHS_DEG[0]:
            note(
                "The sky does not get fully dark there that night. The times are for the Sun "
                f"{self.night.depth_deg}° or more below the horizon."
            )

    def summary(self) -> str:
        """The place, the evening's date, and the hours of darkness."""
        night, words = self.night, self._words
        year, month, day = clock.calendar_date(
            night.noon_jd + self._offset_hours(night.noon_jd) / 24
        )
        heading = {"place": self._place, "date": words.date(month, day), "year": words.year(year)}
        if not night.depth_deg:
            return words.say("finder.no-dark", **heading)
        if night.is_dark_throughout:
            return words.say("finder.all-dark", **heading)
        first, last = self._clock(night.dark_jd[0]), self._clock(night.dark_jd[-1])
        key = "finder.dark" if night.depth_deg == DEPTHS_DEG[0] else "finder.twilight"
        return words.say(key, first=first, last=last, depth=night.depth_deg, **heading)

    def advice(self, showing: Showing) -> list[str]:
        words = self._words
        if showing.alt_deg < 0:
            return [words.say("finder.never-up" if showing.never_rises else "finder.not-up")]
        offset_hours = self._offset_hours(showing.ut_jd)
        zone = (
            words.say("local-mean-time")
            if self._when.local_mean
            else words.utc_offset(offset_hours)
        )
        key = "finder.low" if showing.alt_deg < _LOW_DEG else "finder.highest"
        highest = words.say(
            "finder.in-twilight" if showing.in_twilight else key,
            time=self._clock(showing.ut_jd),
            zone=zone,
            altitude=words.degrees(round(showing.alt_deg)),
            direction=words.say(f"direction.{2 * round(showing.az_deg / 45) % 16 + 1}"),
        )
        moon = words.say(
            "finder.moon-up" if showing.moon_is_up else "finder.moon-down",
            percent=round(100 * showing.moon_phase),
            distance=words.degrees(round(showing.moon_distance_deg)),
        )
        return [highest, moon]

    def _offset_hours(self, ut_jd: float) -> float:
        """The clocks may change in the night."""
        if self._zone is None:
            return self._when.offset_hours
        return offset_hours_at(self._zone, ut_jd)

    def _clock(self, ut_jd: float) -> str:
        return self._words.time_of_day((ut_jd + 0.5) % 1 * 24 + self._offset_hours(float(ut_jd)))


def observing_order(showing: Showing | None) -> tuple[bool, float, float]:
    """By time. Of those that are best at dusk or at dawn, the furthest west goes first."""
    if showing is None or showing.alt_deg < 0:
        return True, 0, 0
    return False, showing.ut_jd, -showing.hour_angle_deg
