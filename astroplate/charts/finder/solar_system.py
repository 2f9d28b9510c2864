"""The Moon, planets, comets and asteroids, where they are at each page's own time."""

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from ...astronomy.epoch import epoch_year_of, precession
from ...astronomy.places.sites import Site
from ...astronomy.solar_system.bodies import PLANETS, Body, bodies
from ...lazy import Lazy

if TYPE_CHECKING:
    from ..tracks.minor_bodies import OrbitFiles

_ORBIT_FILES: "Lazy[Callable[..., OrbitFiles]]" = Lazy("charts.tracks.minor_bodies:OrbitFiles")
_SEEN: Lazy[Callable[..., Body]] = Lazy("charts.tracks.minor_bodies:seen_body")


def is_major(name: str) -> bool:
    """By its English name."""
    return name in PLANETS


class SolarSystem:
    def __init__(self, site: Site | None, orbits: Sequence[str], sought: Sequence[str]) -> None:
        self._place = (site.lat_deg, site.lon_deg or 0.0) if site else (0.0, 0.0)
        self._files = _ORBIT_FILES.load()(orbits, sought) if orbits else None

    def has(self, text: str) -> bool:
        return is_major(text) or bool(self._files and self._files.has(text))

    def major(self, ut_jd: float) -> list[Body]:
        """On the J2000 axes, the Sun first."""
        return [_in_j2000(body, ut_jd) for body in bodies(ut_jd, *self._place)]

    def named(self, text: str, ut_jd: float) -> Body:
        if is_major(text):
            return next(one for one in self.major(ut_jd) if one.name == text)
        assert self._files
        orbit = self._files.orbit("--orbits", text, (ut_jd, ut_jd))
        return _in_j2000(_SEEN.load()(orbit, ut_jd, *self._place), ut_jd)

    def note_passed_over(self, text: str) -> None:
        if self._files:
            self._files.note_passed_over(text)

    def note_stale(self, ut_jd: float) -> None:
        if self._files:
            self._files.note_stale((ut_jd, ut_jd))


def _in_j2000(body: Body, ut_jd: float) -> Body:
    return body._replace(direction=body.direction @ precession(epoch_year_of(ut_jd)))
