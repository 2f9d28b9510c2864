"""The dates at a track's ticks, and its name."""

import copy
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...astronomy.time.clock import dates_of
from ...drawing.lettering.text import Label, TextStyle
from ...drawing.placing.placer import Placer
from ...drawing.placing.positions import facing, with_leader
from ...drawing.placing.protected_lines import ProtectedLines
from ...drawing.shapes import Shape, Strokes
from ...geometry import Arcs, Boxes, Flags, Floats, Points
from ...geometry.arrays import points
from ...language.words import Words
from ..bodies import body_name
from .path import Path
from .ticks import DAY, END, INTERVAL_DAYS, MONTH, YEAR, Ticks, calendar_ranks

_DATE = TextStyle("track-date", 1.8, side_room_em=0.12)
_NAME = TextStyle("track-date", 2.5, italic=True, tracking_em=0.03)
# Along the path, between dates. A rank is dated only if its own ticks are that far apart.
_DATE_GAP_MM, _MONTH_GAP_MM = 10.0, 3.0
# Of a leader: how far it turns from its tick, and its length.
_TURNS = np.exp(1j * np.radians([0, 25, -25, 50, -50, 75, -75]))
_LEADERS_MM = np.array([1.6, 3.0, 4.6, 6.5, 9.0, 12.0, 15.0])
# By how round a date is: the most that it may cost, and its longest leader.
_EFFORTS = {END: (np.inf, 15.0), MONTH: (900.0, 9.0), DAY: (120.0, 4.6)}
_YEARLESS_DAYS = 366
_NAME_STEP_MM = 2.0


class Dated(NamedTuple):
    #: The unit vector along the tick, which may have changed sides.
    outward: complex
    shapes: list[Shape]


def wants_date(path: Path, ticks: Ticks, index: int, dated: Flags) -> bool:
    """Whether a tick is round enough for its place, and far enough from those that have dates."""
    rank, size = ticks.ranks[index], path.face.size
    if rank == END or is_first(path, ticks, index, dated):
        return True
    ut_jd = ticks.ut_jd[index]
    gap_mm = (_MONTH_GAP_MM if rank <= MONTH else _DATE_GAP_MM) * size * path.laps**0.5
    run_mm = path.run_mm(ut_jd + np.array([-1, 0, 1]) * INTERVAL_DAYS[rank])
    if np.diff(run_mm).max() < (gap_mm if rank > MONTH else 2 * gap_mm):
        return False
    return bool(abs(path.run_mm(ticks.ut_jd[dated]) - run_mm[1]).min() >= 0.8 * gap_mm)


def is_first(path: Path, ticks: Ticks, index: int, dated: Flags) -> bool:
    """Whether nothing is dated yet on its pass through the field, or for an hour, on its day."""
    ut_jd, others_jd = ticks.ut_jd[index], ticks.ut_jd[dated]
    comings_jd = path.passes_jd[:, 0]
    alike = np.searchsorted(comings_jd, others_jd, "right") == np.searchsorted(
        comings_jd, ut_jd, "right"
    )
    if ticks.ranks[index] > DAY:
        alike &= (others_jd - 0.5) // 1 == (ut_jd - 0.5) // 1
    return not alike.any()


def date_label(path: Path, ut_jd: float, rank: int, *, first: bool) -> Label:
    """The year is said by the first that is dated, the ends, New Year, and all of a long track."""
    track, words = path.track, path.face.words
    long = track.last_jd - track.first_jd > _YEARLESS_DAYS
    ((year, month, day),) = dates_of([ut_jd]).tolist()
    facts = {"day": day, "month": words.say(f"month-short.{month}"), "year": words.number(year)}
    round_rank = calendar_ranks(np.array([ut_jd]))[0]
    if rank > DAY:
        text = _hour(words, ut_jd, facts if first else None)
    elif long and rank != END and round_rank <= MONTH:
        text = words.say("track.month", **facts)
    elif long or first or rank == END or round_rank <= YEAR:
        text = words.say("track.day-and-year", **facts)
    else:
        text = words.say("track.day", **facts)
    return Label(text, _DATE.scaled(path.face.size))


def _hour(words: Words, ut_jd: float, day: dict[str, object] | None) -> str:
    hour = round((ut_jd - 0.5) % 1 * 24)
    return words.say("track.day-and-hour" if day else "track.hour", hour=hour, **(day or {}))


def at_tick(
    label: Label,
    placer: Placer,
    tick: tuple[complex, list[complex], float],
    rank: int,
    rivals: Points,
) -> Dated | None:
    """At the tip of a tick, given as its foot, the ways that it may point and its length.

    Where another tick's tip is as near, or there is no room, a leader goes on from the tip.
    """
    foot, outwards, length_mm = tick
    size = label.style.height_mm / _DATE.height_mm
    turns = np.append(1, np.repeat(_TURNS, len(_LEADERS_MM)))
    leaders_mm = np.tile(np.append(0, np.tile(_LEADERS_MM, len(_TURNS))), len(outwards)) * size
    outward = np.repeat(points(outwards), len(turns))
    bearings, tips = outward * np.tile(turns, len(outwards)), foot + outward * length_mm
    ends = tips + bearings * leaders_mm
    spots = ends + bearings * 1.7 * placer.gap_mm + facing(label, bearings) - label.bounds.centre[0]
    most_cost, longest_mm = _EFFORTS[END if rank == END else MONTH if rank <= MONTH else DAY]
    in_reach = leaders_mm <= longest_mm * size
    # Among many laps there is seldom room, and that is where leaders are slowest to judge.
    if not placer.has_room(label, spots[in_reach]):
        return None

    # The leader's box starts clear of its own tick.
    skip_mm = np.minimum(leaders_mm, 0.8 * size)
    leaders = Boxes.of(
        tips + bearings * (leaders_mm + skip_mm) / 2, bearings, leaders_mm - skip_mm, 0
    )
    costs = np.where(leaders_mm > 0, 25 + 9 * leaders_mm / size + placer.leader_costs(leaders), 0)
    costs += 14 * abs(np.angle(bearings / outward)) + np.where(outward == outwards[0], 0, 22)
    costs += _confusion(label, spots, ends, rivals) * np.where(leaders_mm > 0, 0.3, 1)
    possible = np.flatnonzero(np.isfinite(costs) & in_reach)
    # The first and last day matter more than a constellation's lines.
    judge = _careless_of_lines(placer) if rank == END else placer
    found = judge.cheapest(label, spots[possible], costs[possible], most_cost=most_cost)
    if not found:
        return None
    chosen = possible[[abs(spots[possible] - found[1].at).argmin()]]
    shapes: list[Shape] = [placer.take(found[1])]
    if leaders_mm[chosen[0]]:
        placer.avoid_boxes(leaders[chosen])
        shapes.append(Strokes(Arcs.segments(tips[chosen], ends[chosen]), "track-leader"))
    return Dated(complex(outward[chosen[0]]), shapes)


def _careless_of_lines(placer: Placer) -> Placer:
    careless = copy.copy(placer)
    careless.protected = ProtectedLines.none()
    return careless


def _confusion(label: Label, spots: Points, own: Points, rivals: Points) -> Floats:
    """A cost for each place that is hardly nearer to its own tick than to a rival's tip."""
    near = rivals[abs(rivals - own[0]) < 3 * label.width_mm]
    own_mm = label.bounds.distances(own - spots)[:, 0]
    others_mm = label.bounds.distances((near[:, None] - spots).ravel()).reshape(
        len(near), len(spots)
    )
    lead = (others_mm.min(axis=0, initial=np.inf) - own_mm) / label.style.height_mm
    return np.asarray(300 * np.clip(1 - lead / 0.45, 0, 2))


def track_name(path: Path, placer: Placer, others: Points, kept: Points) -> list[Shape]:
    """Beside the path, early on it, well away from other tracks, and off what is kept for dates."""
    label = body_name(path.track.mover.label, _NAME.scaled(path.face.size))
    size = path.face.size
    steps = path.arcs[
        :: max(int(len(path.arcs) * _NAME_STEP_MM * size / path.arcs.length.sum()), 1)
    ]
    steps = steps[:: len(steps) // 150 + 1]
    lateness = 12 * abs(np.linspace(0, 1, len(steps)) - 0.15)
    for feet, bearings, lift_mm in _sides(steps, size):
        spots = feet + bearings * lift_mm + facing(label, bearings) - label.bounds.centre[0]
        costs = np.tile(lateness, 2) + _nearness(label, spots, others, lift_mm + 4 * size)
        costs += _nearness(label, spots, kept, 2.5 * size) / 4
        if found := placer.cheapest(label, spots, costs, most_cost=400):
            return [placer.take(found[1])]
    apart_mm = abs(steps.start[:, None] - others).min(axis=1, initial=np.inf)
    for index in np.argsort(-np.minimum(apart_mm, 10 * size), kind="stable")[::6][:12]:
        if shapes := with_leader(label, placer, complex(steps.start[index]), 0):
            return shapes
    return []


def _sides(steps: Arcs, size: float) -> Iterator[tuple[Points, Points, float]]:
    """Close to the path, and then past its ticks."""
    for lift_mm in (1.3, 2.6, 4.0):
        bearings = np.append(1j * steps.heading, -1j * steps.heading)
        yield np.tile(steps.start, 2), bearings, lift_mm * size


def _nearness(label: Label, spots: Points, others: Points, clear_mm: float) -> Floats:
    boxes = Boxes.of(spots, 1, label.width_mm, label.style.height_mm)
    apart_mm = boxes.distances(others).min(axis=0, initial=np.inf)
    return np.asarray(600 * np.maximum(1 - apart_mm / clear_mm, 0))
