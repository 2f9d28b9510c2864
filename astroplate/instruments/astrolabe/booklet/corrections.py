"""The tables that take the instrument from near enough to the minute."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from ....astronomy.solar_system import sun
from ....astronomy.time import clock
from ....astronomy.time.town_clock import TownClock
from ....drawing.lettering.text import Label
from ....drawing.pages.grid_table import FIGURE
from ....geometry import Floats
from ....geometry.arrays import floats
from ....language.words import Words
from ...back.draw import Back

_DAYS = (1, 6, 11, 16, 21, 26)
_YEARS = 8
_HEAD = FIGURE._replace(italic=True)


def leap_rows(back: Back) -> list[list[Label]]:
    """The calendar is a mean of four years. From March to March, the Sun is evenly off it."""
    words, years = back.instrument.words, range(back.first_year - 1, back.first_year - 1 + _YEARS)
    (mean_deg,) = back.days.angle_deg[(back.days.month == 9) & (back.days.day == 1)]
    starts_jd = floats(
        [clock.day_start_jd(year, 9, 1, julian=back.julian, lon_deg=back.lon_deg) for year in years]
    )
    ahead_deg = (sun.longitude_deg(starts_jd) - mean_deg + 180) % 360 - 180
    return [
        [
            Label(words.say("table.from-march"), _HEAD),
            *(Label(words.number(year), _HEAD) for year in years),
        ],
        [
            Label(words.say("table.add"), _HEAD),
            *(
                Label(words.degrees(round(one, 1), signed=True), FIGURE)
                for one in ahead_deg.tolist()
            ),
        ],
    ]


def sun_rows(back: Back) -> list[list[Label]]:
    """What a calendar on the back would give at noon."""
    words, days = back.instrument.words, back.days
    rows = [[Label(text, _HEAD) for text in (words.say("table.day"), *words.series("month-short"))]]
    for day in (1, 11, 21):
        places = (words.zodiac_place(lon + 0.5) for lon in days.angle_deg[days.day == day].tolist())
        rows.append([Label(words.number(day), _HEAD), *(Label(one, FIGURE) for one in places)])
    return rows


def clock_rows(back: Back, town: TownClock | None) -> list[list[Label]]:
    """The town's clock at the Sun's noon, or without a town, the equation of time."""
    words, months = back.instrument.words, np.arange(1, 13)
    rows = [[Label(text, _HEAD) for text in (words.say("table.day"), *words.series("month-short"))]]
    for day in _DAYS:
        ahead_minutes = _ahead_minutes(back, months, day)
        if town is None:
            cells = [
                Label(words.number(round(2 * one) / 2, signed=True), FIGURE)
                for one in ahead_minutes.tolist()
            ]
        else:
            summer = list(map(town.is_summer, _noons_jd(back, months, day).tolist()))
            hours = town.mean_noon_hours + town.summer_hours * floats(summer) - ahead_minutes / 60
            cells = [
                Label(words.time_to_half_minute(one), FIGURE._replace(italic=is_summer))
                for one, is_summer in zip(hours.tolist(), summer, strict=True)
            ]
        rows.append([Label(words.number(day), _HEAD), *cells])
    return rows


def noon_hours(back: Back, town: TownClock, month: int, day: int) -> float:
    """What the town's clock says at the Sun's noon."""
    summer_hours = town.summer_hours if town.is_summer(float(_noons_jd(back, month, day))) else 0
    return town.mean_noon_hours + summer_hours - float(_ahead_minutes(back, [month], day)[0]) / 60


def clock_changes(back: Back, town: TownClock, words: Words) -> Sequence[str]:
    """The dates of the first year on which summer time begins or ends."""
    noons_jd = _noons_jd(back, 1, np.arange(1, 366))
    changed = np.diff(floats(list(map(town.is_summer, noons_jd.tolist())))) != 0
    dates = (clock.calendar_date(jd + back.lon_deg / 360) for jd in noons_jd[1:][changed].tolist())
    return [words.date(month, day) for _, month, day in dates]


def _noons_jd(back: Back, month: ArrayLike, day: ArrayLike) -> Floats:
    start_jd = clock.day_start_jd(
        back.first_year, month, day, julian=back.julian, lon_deg=back.lon_deg
    )
    return start_jd + 0.5


def _ahead_minutes(back: Back, months: ArrayLike, day: int) -> Floats:
    """At noon, in the mean of the calendar's four years."""
    days = back.days
    rows = np.flatnonzero((days.day == day) & np.isin(days.month, months))
    return sun.equation_of_time_minutes(days.angle_deg[rows] + 0.5, back.instrument.epoch_year)
