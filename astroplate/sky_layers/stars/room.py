"""As many stars as each part of a face has room for."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...astronomy.stars.constellations import Figures
from ...astronomy.stars.table import BUNDLED_FAINTEST_MAG, DEEPEST_MAG, Stars
from ...geometry import Arcs, Flags, Floats, Points
from ...geometry.arrays import floats
from ...language.words import Words
from ..face import Face
from .field import BRIGHT_MAG, DotScale, StarField

# A smaller dot is lost on a home printer.
_LEAST_RADIUS_MM = 0.152
_DOT_GAP_MM = 0.15
# Stars to this magnitude have room at this scale. Each further magnitude has three times as many.
_ROOMY_MAG, _ROOMY_MM_PER_DEG, _DEX_PER_MAG = 4.0, 0.45, 0.49
# Within this of the limit, a star is one of many, and gives way to a name.
_YIELDING_MAGS, _STEADFAST_MAG = 1.5, 3.0
_CONSPICUOUS_MAGS = 3.0
_LINE_CELL_MM = 0.45
# The faintest magnitude unasked, by the least mm a degree: about one star to 35 mm² of paper.
_USUAL_MAGS = ((17.0, 10.0), (13.0, 9.5), (9.5, 9.0), (7.2, 8.0), (3.6, 7.0), (2.0, 6.5), (0, 6.0))
# From this scale on, the faintest stars have room for dots that differ plainly.
_GRADED_MM_PER_DEG = 6.0


def usual_mag(mm_per_deg: float) -> float:
    """How faint the stars of a region usefully go, at that scale over the face's size."""
    return next(mag for least, mag in _USUAL_MAGS if mm_per_deg >= least)


def is_close_view(face: Face, faintest_mag: float) -> bool:
    """Whether it is for the telescope, where a pattern of faint stars must be found again."""
    is_deep = BUNDLED_FAINTEST_MAG < faintest_mag <= DEEPEST_MAG
    return is_deep and face.central_mm_per_deg >= _GRADED_MM_PER_DEG


def limit_mag(face: Face, at: Points, deepest_mag: float) -> Floats:
    mm_per_deg = np.radians(face.projection.scale(face.projection.unproject(at))) / face.size
    roomy_mag = _ROOMY_MAG + 2 * np.log10(mm_per_deg / _ROOMY_MM_PER_DEG) / _DEX_PER_MAG
    return floats(np.minimum(roomy_mag, deepest_mag))


def stars_with_room(
    face: Face,
    stars: Stars,
    epoch_year: float,
    scale: DotScale,
    *,
    figures: Sequence[Figures],
    also: Sequence[str],
) -> StarField:
    """The figures keep all their stars, however faint, and so do the ids in `also`."""
    needed = set(also)
    for ends in (ends for one in figures for ends in (one.starts, one.ends)):
        rows = np.flatnonzero(ends.mag > scale.faintest_mag).tolist()
        if faint := {ends.ids[row]: row for row in rows if ends.ids[row] not in needed}:
            stars = stars.followed_by(ends[np.array([*faint.values()], dtype=np.intp)])
        needed.update(ends.ids)
    field = StarField.on(
        face, stars, epoch_year, replace(scale, least_mm=_LEAST_RADIUS_MM), also=needed
    )
    is_needed = np.array([star in needed for star in field.stars.ids], dtype=bool)
    mag, limit = field.stars.mag, limit_mag(face, field.at, scale.faintest_mag)
    yielding = ~is_needed & (
        mag > np.maximum(limit - _YIELDING_MAGS, np.minimum(limit, _STEADFAST_MAG))
    )
    wanted = is_needed | (mag <= limit)
    field = replace(field, yielding=yielding).only(wanted)
    # Among stars four magnitudes fainter, Alcor would be missed.
    conspicuous = is_needed | (mag <= limit - _CONSPICUOUS_MAGS)
    return field.only(~_crowded_out(field, conspicuous[wanted]))


def off_the_lines(field: StarField, lines: Arcs) -> StarField:
    """A faint star on a figure's line would be taken for one of its corners."""
    if field.yielding is None:
        return field

    def cells(at: Points) -> list[complex]:
        return list((at / _LINE_CELL_MM).round().tolist())

    crossed = set(cells(lines.sampled(_LINE_CELL_MM / 2)))
    on_line = np.array([cell in crossed for cell in cells(field.at)], dtype=bool)
    return field.only(~(on_line & field.yielding))


def room_remark(face: Face, field: StarField, words: Words) -> str:
    """What a key says of stars that were chosen by room. Empty for others."""
    if field.yielding is None or not len(field.at):
        return ""
    limits = limit_mag(face, field.at, field.scale.faintest_mag)
    middle, edge = (words.number(round(2 * mag) / 2) for mag in (limits.min(), limits.max()))
    return words.say(
        "stars-by-room" if middle == edge else "stars-by-room-from", middle=middle, edge=edge
    )


def _crowded_out(field: StarField, needed: Flags) -> Flags:
    """Of two dots that would touch, the one that is not needed, or else the fainter."""
    out = np.zeros(len(field.at), dtype=bool)
    for brighter, fainter in sorted(_touching(field.at, field.radii_mm + _DOT_GAP_MM / 2)):
        if out[brighter] or out[fainter]:
            continue
        if not needed[fainter]:
            out[fainter] = True
        elif not needed[brighter] and field.stars.mag[brighter] > BRIGHT_MAG:
            out[brighter] = True
    return out


def _touching(at: Points, radii_mm: Floats) -> list[tuple[int, int]]:
    """Pairs of rows, the lower first. From left to right, each is tried against the next."""
    order, pairs = np.argsort(at.real, kind="stable"), list[tuple[int, int]]()
    spots, reach_mm = at[order], radii_mm[order]
    for step in range(1, len(at)):
        apart = spots[step:] - spots[:-step]
        if apart.real.min() > 2 * radii_mm.max():
            break
        left = np.flatnonzero(abs(apart) < reach_mm[step:] + reach_mm[:-step])
        pairs += zip(*np.sort([order[left], order[left + step]], axis=0).tolist(), strict=True)
    return pairs
