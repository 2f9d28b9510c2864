"""Which comet or asteroid a name means, and how far its elements can be trusted."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from ...astronomy.epoch import epoch_year_of, precession
from ...astronomy.solar_system.bodies import Body, earth_from_sun_au, observer_from_sun_au
from ...astronomy.solar_system.orbits import Orbit, magnitude, on_conics_au
from ...astronomy.solar_system.perturbations import Ephemeris
from ...astronomy.solar_system.tracks import MINOR_BODY_DAYS, Mover
from ...astronomy.time.clock import terrestrial_jd
from ...errors import InputError, note, shown
from ...geometry import Floats, Vectors
from ...geometry.arrays import unit
from ...readers.orbits.designations import parts, short_name
from ...readers.orbits.search import Found, search

_MOST_YEARS, _STEP_DAYS = 100, 4
_STALE_YEARS = 2
# One of several of a name is taken only if it outshines the rest by so much.
_CLEAR_LEAD_MAG = 2.0
_MOST_LISTED = 5


class OrbitFiles:
    """What the files hold of some names."""

    def __init__(self, paths: Sequence[str], names: Sequence[str]) -> None:
        self.found: Found = search(paths, names)
        self._chosen: dict[str, Orbit] = {}

    def has(self, text: str) -> bool:
        return text in self.found.matches

    def spellings(self) -> list[str]:
        """To suggest for a name that is not there."""
        return [part for orbit in self.found.first for part in parts(orbit.name) if part]

    def orbit(self, flag: str, text: str, span_jd: tuple[float, float]) -> Orbit:
        if text not in self._chosen:
            orbits = freshest(self.found.best(text), span_jd)
            self._chosen[text] = _meant(f'{flag} "{shown(text)}"', orbits, span_jd)
        return self._chosen[text]

    def mover(self, flag: str, text: str, span_jd: tuple[float, float]) -> Mover:
        orbit = self.orbit(flag, text, span_jd)
        return Mover(
            id=orbit.name,
            label=short_name(orbit.name),
            seen_au=partial(_from_earth_au, Ephemeris(orbit, *span_jd)),
            usual_days=MINOR_BODY_DAYS,
            most_years=_MOST_YEARS,
            step_days=_STEP_DAYS,
        )

    def note_passed_over(self, text: str) -> None:
        """For a name that is taken as something among the stars."""
        if names := [*dict.fromkeys(orbit.name for orbit in self.found.best(text))]:
            note(
                f'"{shown(text)}" is taken as the fixed object of that name, and not '
                f'{some_of(names)} of --orbits. For that, give its whole name: "{names[0]}".'
            )

    def note_stale(self, span_jd: tuple[float, float]) -> None:
        note_stale(self.chosen, span_jd)

    @property
    def chosen(self) -> list[Orbit]:
        return list({orbit.name: orbit for orbit in self._chosen.values()}.values())


def _from_earth_au(ephemeris: Ephemeris, tt_jd: Floats) -> Vectors:
    return ephemeris.seen_au(tt_jd, earth_from_sun_au(tt_jd))


def freshest(orbits: Sequence[Orbit], span_jd: tuple[float, float]) -> list[Orbit]:
    """Each body once, with the elements that are nearest to the dates."""
    by_age = sorted(orbits, key=lambda orbit: abs(orbit.dated_jd - sum(span_jd) / 2), reverse=True)
    best = {orbit.name: orbit for orbit in by_age}
    return [best[name] for name in dict.fromkeys(orbit.name for orbit in orbits)]


def _meant(where: str, orbits: list[Orbit], span_jd: tuple[float, float]) -> Orbit:
    if len(orbits) == 1:
        return orbits[0]
    times_jd = np.linspace(*span_jd, 7)
    earth_au = earth_from_sun_au(times_jd)
    mags = {
        orbit: float(magnitude(orbit, from_sun_au, earth_au).min())
        for orbit, from_sun_au in zip(orbits, on_conics_au(orbits, times_jd), strict=True)
    }
    ranked = sorted(orbits, key=mags.__getitem__)
    # Whoever says Halley means the comet, not the asteroid that was named for the same man.
    best, *rivals = [orbit for orbit in ranked if orbit.kind == "comet"] or ranked
    if rivals and not mags[best] + _CLEAR_LEAD_MAG < mags[rivals[0]]:
        raise InputError(
            f"{where} fits {len(ranked)} orbits: {_listed(ranked)}.\n"
            f'Give its designation, such as "{parts(best.name)[0]}".'
        )
    why = "the brightest of that name then" if rivals else "the comet of that name"
    others = [orbit for orbit in ranked if orbit is not best]
    note(f"{where} is taken as {best.name}, {why}, and not {_listed(others)}.")
    return best


def _listed(orbits: Sequence[Orbit]) -> str:
    return some_of([orbit.name for orbit in orbits])


def some_of(names: Sequence[str]) -> str:
    first = ", ".join(names[:_MOST_LISTED])
    return f"{first} and {len(names) - _MOST_LISTED} more" if names[_MOST_LISTED:] else first


def note_stale(orbits: Sequence[Orbit], span_jd: tuple[float, float]) -> None:
    ages = {orbit: max(abs(jd - orbit.dated_jd) for jd in span_jd) / 365.25 for orbit in orbits}
    stale = sorted((orbit for orbit in ages if ages[orbit] > _STALE_YEARS), key=ages.__getitem__)
    if not stale:
        return
    worst = stale.pop()
    others = f" So are those of {_listed(stale)}." if stale else ""
    note(
        f"The elements of {worst.name} are for {int(epoch_year_of(worst.dated_jd))}, "
        f"{ages[worst]:.0f} years from the dates drawn.{others} It may be far from where it is "
        "drawn: "
        "get elements for those dates from the Minor Planet Center or JPL."
    )


def seen_body(orbit: Orbit, ut_jd: float, lat_deg: float, lon_deg: float) -> Body:
    """As one observer sees it."""
    tt_jd, here_au = terrestrial_jd([ut_jd]), observer_from_sun_au(ut_jd, lat_deg, lon_deg)
    seen_au = Ephemeris(orbit, ut_jd, ut_jd).seen_au(tt_jd, here_au)[0]
    return Body(
        name=orbit.name,
        direction=precession(epoch_year_of(float(tt_jd[0]))) @ unit(seen_au),
        mag=float(magnitude(orbit, seen_au + here_au, here_au)),
        kind=orbit.kind,
        label=short_name(orbit.name),
    )
