"""All of a chart's tracks: their paths, ticks and arrows, and the order in which they are dated."""

from collections.abc import Sequence
from dataclasses import field, replace

import numpy as np

from ...astronomy.solar_system.tracks import Track
from ...astronomy.time.clock import dates_of
from ...drawing.lettering.text import Label
from ...drawing.placing.placer import Placer
from ...drawing.shapes import Shape, Strokes
from ...errors import InputError, counted
from ...frozen import frozen
from ...geometry import Arcs, Flags, Floats, Points
from ...geometry.arrays import floats, points
from ...geometry.point_index import PointIndex
from ...options.time.dates import date_text
from ...progress import each_of
from ..bodies import BodyField
from ..face import Face
from .lettering import at_tick, date_label, is_first, track_name, wants_date
from .path import SAMPLE_MM, Path
from .ticks import DAY, END, HOUR, MONTH, Ticks, ticks_along

# From the finest rank on a track to the roundest, and for any tick with a date.
_TICKS_MM, _DATED_TICK_MM = (0.8, 1.25, 1.6), 2.0
# Where a track doubles back or two cross, closer ticks could not be told apart.
_CLOSEST_TICKS_MM = 0.8
_ARROW_MM, _ARROW_EVERY_MM = 2.1, 70.0
_ARROW = np.array([0.5, -0.5 + 0.3j, -0.3, -0.5 - 0.3j, 0.5])
# A lone line has at most that many samples within that reach of a point on it.
_CROSSING_MM, _OWN_SAMPLES = 0.7, 3
_ON_TRACK_MM = 2.0
_MOST_DATES = 400
# A line's weight in the crowding is a bell curve, of which nothing is left at five widths.
_BELL_MM, _BELL_WIDTHS = 2.2, 5
_STRIP_MM = 1.0
# Of all the paths on one disc or field, so that a chart takes less than 500 MB: at the usual size,
# and on a larger chart, which has fewer samples to a metre.
_MOST_USUAL_LENGTH_M, _MOST_LENGTH_M = 400, 600


@frozen
class _Graduated:
    path: Path
    ticks: Ticks
    feet: Points
    #: Along each tick.
    outward: Points
    #: Whether a tick would be as clear on the other side.
    may_turn: Flags
    #: Whether another line runs through its foot, so that a date might be read for that one.
    on_crossing: Flags
    lengths_mm: Floats
    dated: Flags

    @property
    def tips(self) -> Points:
        return points(self.feet + self.outward * self.lengths_mm)

    @property
    def room_for_dates(self) -> Points:
        """Where its rounder dates would best stand."""
        rounder = self.ticks.ranks <= max(MONTH, self.ticks.ranks.max(initial=0) - 1)
        return points(self.feet + self.outward * 1.8 * _DATED_TICK_MM * self.path.face.size)[
            rounder
        ]

    def strokes(self) -> list[Shape]:
        path, about = self.path, {"id": self.path.track.mover.id}
        ticks = Arcs.of(self.feet, self.outward, 0, self.lengths_mm)
        facts = [about | _when(*tick) for tick in zip(*self.ticks, strict=True)]
        return [
            Strokes(path.arcs, "track", [about], circular=False),
            Strokes(path.face.within(ticks), "track-tick", facts, rooted=True),
        ]


@frozen
class TrackField:
    #: Only those that are in sight.
    paths: Sequence[Path]
    ticks: Sequence[Ticks]
    _unnamed: set[str] = field(default_factory=set)

    def leave_unnamed(self, bodies: BodyField, names: Sequence[Shape]) -> None:
        """The tracks on which their own body stands, with one of those names."""
        written = {shape.words for shape in names if isinstance(shape, Label)}
        places = dict(zip((body.name for body in bodies.bodies), bodies.at, strict=True))
        for path in self.paths:
            mover = path.track.mover
            apart_mm = abs(path.samples - places.get(mover.id, np.inf)).min(initial=np.inf)
            if mover.label in written and apart_mm < _ON_TRACK_MM * path.face.size:
                self._unnamed.add(mover.id)

    def reserve(self, placer: Placer) -> None:
        for path in self.paths:
            placer.avoid_discs(path.samples, 0.3 * path.face.size)

    def shapes(self, placer: Placer) -> list[Shape]:
        """With their lettering, for which the paths must have been reserved."""
        if not self.paths:
            return []
        samples = [path.samples for path in self.paths]
        every = PointIndex(np.concatenate(samples), _STRIP_MM * self.paths[0].face.size)
        crowded = list(zip(self.paths, self.ticks, strict=True))
        tracks = [_graduated(*one, every) for one in each_of("Placing ticks", crowded)]
        lines: list[Shape] = []
        for track in tracks:
            placer.avoid_discs(track.feet + track.outward * track.lengths_mm * 0.6, 0.2)
        labels = _dates(tracks, placer, range(END, END + 1))
        arrows = [_arrows(one, tracks, every, placer) for one in each_of("Placing arrows", tracks)]
        for index, track in enumerate(tracks):
            if track.path.track.mover.id in self._unnamed:
                continue
            others = np.concatenate([points([]), *samples[:index], *samples[index + 1 :]])
            labels += track_name(
                track.path, placer, others[:: 2 + len(others) // 4000], track.room_for_dates
            )
        labels += _dates(tracks, placer, range(END + 1, HOUR + 1))
        for track in tracks:
            placer.avoid_discs(track.tips, 0.1)
            lines += track.strokes()
        return [*lines, *arrows, *labels]


def track_field(face: Face, tracks: Sequence[Track]) -> TrackField:
    _check_length(face, tracks)
    followed = each_of(f"Following {counted(len(tracks), 'track')}", tracks)
    paths = [path for track in followed if len((path := Path.on(face, track)).arcs)]
    ticks = [ticks_along(path) for path in paths]
    exact = [path.through(own.ut_jd) for path, own in zip(paths, ticks, strict=True)]
    return TrackField(exact, ticks)


def _check_length(face: Face, tracks: Sequence[Track]) -> None:
    """By their first rough places, which cost the same on any size of chart."""
    length_mm, most_m = 0.0, min(_MOST_USUAL_LENGTH_M * face.size, _MOST_LENGTH_M)
    for track in each_of(f"Measuring {counted(len(tracks), 'track')}", tracks):
        length_mm += Path(track, face, track.places).arcs.length.sum()
        if length_mm > 1000 * most_m:
            raise InputError(
                f"The tracks would be over {most_m:.0f} m long on this chart, which is the "
                "limit. Bring --from and --to closer, track fewer bodies, or draw a smaller chart."
            )


def _graduated(path: Path, crowded: Ticks, lines: PointIndex) -> _Graduated:
    size = path.face.size
    ticks = _apart(crowded, path.at(crowded.ut_jd), _CLOSEST_TICKS_MM * size)
    feet, usual = path.at(ticks.ut_jd), path.heading(ticks.ut_jd) * path.outer_hand
    here, there = (_crowding(feet, side, lines, size) for side in (usual, -usual))
    fineness = np.searchsorted(sorted({*-ticks.ranks}), -ticks.ranks)
    return _Graduated(
        path=path,
        ticks=ticks,
        feet=feet,
        outward=np.where(here > there + 0.6, -usual, usual),
        may_turn=abs(here - there) < 1.5,
        on_crossing=lines.counts(feet, _CROSSING_MM * size) > _OWN_SAMPLES,
        lengths_mm=np.take(_TICKS_MM, fineness, mode="clip") * size,
        dated=np.zeros(len(feet), dtype=bool),
    )


def _apart(ticks: Ticks, feet: Points, least_mm: float) -> Ticks:
    """Of two that would be taken for each other, the rounder."""
    kept = np.zeros(len(feet), dtype=bool)
    for index in np.argsort(ticks.ranks, kind="stable"):
        is_clear = abs(feet[kept] - feet[index]).min(initial=np.inf) >= least_mm
        kept[index] = is_clear or ticks.ranks[index] == END
    return ticks.only(kept)


def _crowding(feet: Points, outward: Points, lines: PointIndex, size: float) -> Floats:
    """How much of any path lies where each tick and its date would be."""
    probes, bell_mm = feet + outward * 2.4 * size, _BELL_MM * size
    apart_mm = (abs(lines.at[lines.around(at, _BELL_WIDTHS * bell_mm)] - at) for at in probes)
    return floats([np.exp(-((own_mm / bell_mm) ** 2)).sum() for own_mm in apart_mm])


def _dates(tracks: Sequence[_Graduated], placer: Placer, ranks: range) -> list[Shape]:
    """The rounder dates of all the tracks choose first."""
    shapes: list[Shape] = []
    waiting = [
        (track, index)
        for rank in ranks
        for track in tracks
        for index in np.flatnonzero(track.ticks.ranks == rank)[:_MOST_DATES].tolist()
        if rank <= MONTH or not track.on_crossing[index]
    ]
    for track, index in each_of("Placing dates", waiting):
        if wants_date(track.path, track.ticks, index, track.dated):
            shapes += _date(track, index, tracks, placer)
    return shapes


def _date(
    track: _Graduated, index: int, tracks: Sequence[_Graduated], placer: Placer
) -> list[Shape]:
    ut_jd, rank = float(track.ticks.ut_jd[index]), int(track.ticks.ranks[index])
    label = date_label(
        track.path, ut_jd, rank, first=is_first(track.path, track.ticks, index, track.dated)
    )
    outward, length_mm = complex(track.outward[index]), _DATED_TICK_MM * track.path.face.size
    rivals = [other.tips for other in tracks if other is not track]
    sides = [outward, -outward] if track.may_turn[index] else [outward]
    tick = (complex(track.feet[index]), sides, length_mm)
    tips = np.concatenate([np.delete(track.tips, index), *rivals])
    found = at_tick(label, placer, tick, rank, tips)
    if found is None and rank == END:
        folded = replace(label, text="\n".join(label.text.rsplit(" ", 1)))
        found = at_tick(folded, placer, tick, rank, tips)
    if found is None:
        return []
    track.outward[index], track.lengths_mm[index] = found.outward, length_mm
    track.dated[index] = True
    placer.avoid_discs(track.feet[index] + found.outward * length_mm * floats([0.5, 0.9]), 0.1)
    return found.shapes


def _arrows(
    track: _Graduated, tracks: Sequence[_Graduated], lines: PointIndex, placer: Placer
) -> Strokes:
    """On each stretch of the path, one head where ticks and other lines leave it most room."""
    path, size = track.path, track.path.face.size
    feet = np.concatenate([one.feet for one in tracks])
    length_mm, times_jd = _ARROW_MM * size, []
    for begin_mm, end_mm in path.run_mm(path.passes_jd):
        count = max(round((end_mm - begin_mm) / (_ARROW_EVERY_MM * size)), 1)
        for stretch_mm in np.linspace(begin_mm, end_mm, 100 * count).reshape(count, -1):
            ut_jd = path.time_at(stretch_mm)
            at = path.at(ut_jd)
            room = _nearest_mm(at, feet, length_mm) / length_mm
            room -= 0.25 * lines.counts(at, length_mm) * SAMPLE_MM * size / length_mm
            room -= 0.25 * abs(np.linspace(-1, 1, len(at)))
            fits = path.face.holds(at, length_mm) & ~placer.covers(
                at, np.full(len(at), length_mm / 2)
            )
            fits &= (stretch_mm > begin_mm + length_mm) & (stretch_mm < end_mm - length_mm)
            if fits.any():
                times_jd.append(ut_jd[fits][room[fits].argmax()])
    at, headings = path.at(floats(times_jd)), path.heading(floats(times_jd))
    placer.avoid_discs(at, length_mm / 2)
    corners = at[:, None] + headings[:, None] * length_mm * _ARROW
    sides = Arcs.segments(corners[:, :-1], corners[:, 1:])
    return Strokes(replace(sides, source=sides.source // (len(_ARROW) - 1)), "track", filled=True)


def _nearest_mm(at: Points, others: Points, most_mm: float) -> Floats:
    near = others[abs(others - at.mean()) < abs(at - at.mean()).max() + most_mm]
    return floats(abs(at[:, None] - near).min(axis=1, initial=most_mm))


def _when(ut_jd: float, rank: int) -> dict[str, str]:
    ((year, month, day),) = dates_of([ut_jd]).tolist()
    date = date_text((year, month, day))
    if rank <= DAY:
        return {"date": date}
    return {"time": f"{date}T{round((ut_jd - 0.5) % 1 * 24):02}:00Z"}
