"""The way that a body takes among the stars, as seen from the Earth's centre.

Places are astrometric, as those of the stars are: with light time, but no aberration.
"""

from collections.abc import Callable
from functools import cached_property, partial
from typing import NamedTuple

import erfa
import numpy as np

from ...frozen import frozen
from ...geometry import Flags, Floats, Vectors
from ...geometry.arrays import floats, unit
from ...geometry.batches import batches
from ..epoch import J2000_JD, precession
from ..time.clock import terrestrial_jd
from .bodies import PLANETS, earth_from_sun_au, planet_from_sun_au

_EARTH_RADIUS_AU = 6378.137e3 / erfa.DAU
_LONGEST_STEP_RAD = np.radians(1.5)
_MOST_HALVINGS = 14


class Mover(NamedTuple):
    #: As in the SVG's data-id.
    id: str
    #: As it is printed.
    label: str
    #: From dates in TT to vectors from the Earth's centre, on the axes of J2000.
    seen_au: Callable[[Floats], Vectors]
    #: How long a track is if nobody says.
    usual_days: int
    #: The longest track that can be drawn.
    most_years: int
    #: No turn of the track hides between two places that are this far apart.
    step_days: float

    @property
    def in_a_sentence(self) -> str:
        return f"the {self.label}" if self.id in ("Sun", "Moon") else self.label


def _sun_au(tt_jd: Floats) -> Vectors:
    return -earth_from_sun_au(tt_jd)


def _moon_au(tt_jd: Floats) -> Vectors:
    return floats(erfa.moon98(J2000_JD, tt_jd - J2000_JD)["p"])


def _planet_au(name: str, tt_jd: Floats) -> Vectors:
    earth_au = earth_from_sun_au(tt_jd)
    return planet_from_sun_au(name, tt_jd, earth_au) - earth_au


_USUAL_DAYS = {"Mercury": 60, "Venus": 90, "Mars": 180}
_MOST_YEARS = {"Mercury": 10, "Venus": 20, "Mars": 40}
#: The usual length of a comet's or an asteroid's track.
MINOR_BODY_DAYS = 60
MAJOR_BODIES = ("Sun", "Moon", *PLANETS)


def major_body(name: str, label: str) -> Mover:
    if name == "Sun":
        return Mover(name, label, _sun_au, usual_days=90, most_years=10, step_days=8)
    if name == "Moon":
        return Mover(name, label, _moon_au, usual_days=10, most_years=2, step_days=1)
    return Mover(
        name,
        label,
        partial(_planet_au, name),
        usual_days=_USUAL_DAYS.get(name, 365),
        most_years=_MOST_YEARS.get(name, 200),
        step_days=4 if name == "Mercury" else 16,
    )


class Places(NamedTuple):
    """Of one body, in order of time."""

    ut_jd: Floats
    directions: Vectors

    @property
    def steps_rad(self) -> Floats:
        return floats(erfa.sepp(self.directions[:-1], self.directions[1:]))

    def merged(self, others: "Places") -> "Places":
        ut_jd, rows = np.unique(np.append(self.ut_jd, others.ut_jd), return_index=True)
        return Places(ut_jd, np.concatenate([self.directions, others.directions])[rows])


@frozen
class Track:
    mover: Mover
    #: Both at 0h UTC.
    first_jd: float
    last_jd: float
    #: Of the chart, on whose axes the directions are, whatever their own dates.
    epoch_year: float

    def at(self, ut_jd: Floats) -> Places:
        tt_jd = terrestrial_jd(ut_jd)
        seen = np.concatenate([self.mover.seen_au(tt_jd[part]) for part in batches(len(tt_jd))])
        return Places(ut_jd, unit(seen) @ precession(self.epoch_year).T)

    @cached_property
    def places(self) -> Places:
        """From end to end, no more than 1.5° apart."""
        count = max(int((self.last_jd - self.first_jd) / self.mover.step_days), 24)
        coarse = self.at(np.linspace(self.first_jd, self.last_jd, count + 2))
        return self.refined(coarse, lambda places: places.steps_rad > _LONGEST_STEP_RAD)

    def refined(self, places: Places, too_long: Callable[[Places], Flags]) -> Places:
        """With steps halved until none is too long."""
        for _ in range(_MOST_HALVINGS):
            halved = too_long(places)
            if not halved.any():
                break
            places = places.merged(self.at((places.ut_jd[:-1] + places.ut_jd[1:])[halved] / 2))
        return places

    @cached_property
    def parallax_deg(self) -> float:
        """The most by which the view from the ground differs."""
        ut_jd = self.places.ut_jd
        seen = self.mover.seen_au(terrestrial_jd(ut_jd[:: len(ut_jd) // 300 + 1]))
        sine = _EARTH_RADIUS_AU / np.linalg.norm(seen, axis=-1).min()
        return float(np.degrees(np.arcsin(min(sine, 1))))
