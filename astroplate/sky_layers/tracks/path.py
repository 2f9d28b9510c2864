"""A track on the page."""

from functools import cached_property

import erfa
import numpy as np

from ...astronomy.solar_system.tracks import Places, Track
from ...frozen import frozen
from ...geometry import Arcs, Flags, Floats, Points
from ...geometry.arrays import floats, points
from ..face import Face

# How far a chord may stray from the curve, and the longest chord, however straight it seems.
_FIT_MM, _LONGEST_STEP_MM = 0.004, 4.0
SAMPLE_MM = 0.5
_CELL_MM = 3.0
_MINUTE_DAYS = 1 / 1440


@frozen
class Path:
    track: Track
    face: Face
    #: The corners of a line that follows it closely wherever it is in sight.
    places: Places

    @staticmethod
    def on(face: Face, track: Track) -> "Path":
        fine = track.refined(track.places, lambda places: Path(track, face, places)._too_long)
        return Path(track, face, fine)

    def through(self, ut_jd: Floats) -> "Path":
        """With corners at those times too."""
        if not len(ut_jd):
            return self
        return Path(self.track, self.face, self.places.merged(self.track.at(ut_jd)))

    @cached_property
    def corners(self) -> Points:
        with np.errstate(divide="ignore", invalid="ignore"):
            return points(np.nan_to_num(self.face.projection.project(self.places.directions)))

    @cached_property
    def _near(self) -> Flags:
        """Which steps may reach into the field. The far side of the sphere has no good image."""
        projection = self.face.projection
        centre = projection.axes[2]
        reach_rad = erfa.sepp(projection.unproject(self.face.radius_mm), centre)
        out_rad = erfa.sepp(self.places.directions, centre)
        return np.asarray(np.minimum(out_rad[:-1], out_rad[1:]) < reach_rad + self.places.steps_rad)

    @property
    def _too_long(self) -> Flags:
        steps = np.diff(self.corners)
        turns_rad = np.pad(abs(np.angle(steps[1:] * steps[:-1].conj())), 1)
        bows_mm = abs(steps) * np.maximum(turns_rad[:-1], turns_rad[1:]) / 8
        return np.asarray(self._near & ((bows_mm > _FIT_MM) | (abs(steps) > _LONGEST_STEP_MM)))

    @cached_property
    def arcs(self) -> Arcs:
        """What is in sight, as one curve."""
        steps = Arcs.polyline(self.corners)
        return self.face.within(steps[self._near & (steps.length > 0)])

    @cached_property
    def _run_mm(self) -> Floats:
        return floats(np.append(0, np.minimum(abs(np.diff(self.corners)), 1e4).cumsum()))

    def run_mm(self, ut_jd: Floats) -> Floats:
        """How far along the path those times are."""
        return floats(np.interp(ut_jd, self.places.ut_jd, self._run_mm))

    def time_at(self, run_mm: Floats) -> Floats:
        return floats(np.interp(run_mm, self._run_mm, self.places.ut_jd))

    def at(self, ut_jd: Floats) -> Points:
        return points(np.interp(ut_jd, self.places.ut_jd, self.corners))

    def heading(self, ut_jd: Floats) -> Points:
        step = self.at(ut_jd + _MINUTE_DAYS) - self.at(ut_jd - _MINUTE_DAYS)
        return points(np.exp(1j * np.angle(step)))

    @cached_property
    def _in_sight(self) -> Flags:
        held = self.face.holds(self.corners)
        return np.asarray(held[:-1] | held[1:])

    @cached_property
    def passes_jd(self) -> Floats:
        """A row for each time that it crosses the field: when it comes and when it goes."""
        changes = np.flatnonzero(np.diff(np.pad(self._in_sight, 1)))
        return floats(self.places.ut_jd[changes].reshape(-1, 2))

    @cached_property
    def samples(self) -> Points:
        """Evenly along what is in sight."""
        spacing_mm = SAMPLE_MM * self.face.size
        runs_mm = [np.arange(come, go, spacing_mm) for come, go in self.run_mm(self.passes_jd)]
        at = self.at(self.time_at(np.concatenate([*runs_mm, self._run_mm[[0, -1]]])))
        return at[self.face.holds(at)]

    @cached_property
    def laps(self) -> float:
        """About how many times it covers the same ground, as an outer planet does in its loops."""
        cells = np.round(self.samples / (_CELL_MM * self.face.size))
        return max(len(cells) * SAMPLE_MM / _CELL_MM / max(len({*cells.tolist()}), 1), 1)

    @property
    def brisk_mm_per_day(self) -> float:
        """It is slower than this for three quarters of the way that is in sight."""
        lengths_mm = np.diff(self._run_mm)[self._in_sight]
        speeds = lengths_mm / np.diff(self.places.ut_jd)[self._in_sight]
        if not lengths_mm.any():
            return 0.0
        return float(np.quantile(speeds, 0.75, weights=lengths_mm, method="inverted_cdf"))

    @property
    def outer_hand(self) -> complex:
        """The quarter turn from its heading to the outside of its bends, or else to the top."""
        steps = np.diff(self.corners)[self._in_sight]
        turn_rad = np.angle(steps[1:] * steps[:-1].conj()).sum()
        if abs(turn_rad) > 1:
            return -1j if turn_rad > 0 else 1j
        return 1j if steps.sum().real > 0 else -1j
