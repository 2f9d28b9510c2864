"""The moment that a --time means at one place, where "sunset" and "tonight" can be worked out."""

from datetime import timedelta, timezone

from ...errors import InputError, note
from ...options.time.clock_readings import Reading
from ...options.time.dates import Date, date_text
from ...options.time.days import day_meant
from ...options.time.moments import Moment, WallClock, now_jd, today_in
from ...options.time.phrases import Phrase, SunTime
from .clock import moment_jd
from .night import DEPTHS_DEG, Night, next_darkness_jd

_MINUTES = 1440
_NOON = Reading(12 * 60, "", None)
# Without a sunrise or a sunset, morning and evening are 6:00 and 18:00 by mean time.
_QUARTER_DAY = 0.25


def local_moment(phrase: Phrase, wall_clock: WallClock, lat_deg: float, lon_deg: float) -> Moment:
    where, day, time = phrase
    if not isinstance(time, SunTime):
        return wall_clock.moment(phrase)
    if phrase.is_tonight:
        ut_jd = next_darkness_jd(now_jd(), lat_deg, lon_deg)
        why = _darkness(Night(ut_jd - 1 / _MINUTES, lat_deg, lon_deg))
    else:
        zone = wall_clock.zone or timezone(timedelta(hours=round(lon_deg / 15)))
        date = day_meant(where, day, today_in(zone))
        noon = wall_clock.showing(where, date, _NOON, zone)
        # Kiribati's date is a day ahead of its longitude, so the Sun's noon is the nearest one.
        noon_jd = round(moment_jd(noon) + lon_deg / 360) - lon_deg / 360
        night = Night(noon_jd + _QUARTER_DAY - time.is_morning, lat_deg, lon_deg)
        if time.alt_deg is None:
            ut_jd, why = _dark_jd(night, is_morning=time.is_morning), _darkness(night)
        else:
            ut_jd, why = _passing_jd(where, night, time, date), f"{time.name} there"
    if time.minutes_later:
        side = "after" if time.minutes_later > 0 else "before"
        why = f"{abs(time.minutes_later):g} minutes {side} {time.name}"
    when = wall_clock.at(where, ut_jd + time.minutes_later / _MINUTES)
    note(f"{where} is taken as {when.in_full}: {why}.")
    return when


def _dark_jd(night: Night, *, is_morning: bool) -> float:
    """The first or the last minute that is as dark as the night gets."""
    midnight_jd = night.noon_jd + 0.5
    if not night.depth_deg:
        return midnight_jd
    first_jd, last_jd = float(night.dark_jd[0]), float(night.dark_jd[-1])
    if night.is_polar:
        first_jd = max(first_jd, midnight_jd - _QUARTER_DAY)
        last_jd = min(last_jd, midnight_jd + _QUARTER_DAY)
    return last_jd if is_morning else first_jd


def _darkness(night: Night) -> str:
    if not night.depth_deg:
        return "the sky does not get dark there that night"
    if night.depth_deg < DEPTHS_DEG[0]:
        return f"the Sun is {night.depth_deg}° down, and the sky does not get fully dark that night"
    return "it is polar night there" if night.is_polar else "the sky is fully dark"


def _passing_jd(where: str, night: Night, time: SunTime, date: Date) -> float:
    assert time.alt_deg is not None
    samples_jd, sun_deg = night.half_turn(is_morning=time.is_morning)
    if not sun_deg.min() <= time.alt_deg <= sun_deg.max():
        stays = "high" if sun_deg.min() > time.alt_deg else "low"
        raise InputError(
            f"{where} does not come: on {date_text(date)} the Sun stays too {stays} there for "
            f'{time.name}. Give a time by the clock, such as "{date_text(date)} 22:00".'
        )
    return float(samples_jd[abs(sun_deg - time.alt_deg).argmin()])
