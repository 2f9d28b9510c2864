"""The figures of constellations, and a culture's names."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...astronomy.stars.constellations import Figures
from ...astronomy.stars.table import SAME_STAR_DEG, Stars
from ...drawing.lettering.fonts import is_foreign
from ...drawing.shapes import Strokes
from ...geometry import Arcs, Flags, Floats
from ...geometry.arrays import dot, floats
from ..face import Face
from ..stars.field import StarField

_STAR_GAP_MM = 0.25
_FAINTEST_IN_A_FIGURE = 8.5
#: How much of a figure lettering may hide. With the gaps at its stars, nine tenths are left.
HIDDEN_SHARE = 0.065


def figure_lines(
    face: Face, figures: Figures, epoch_year: float, field: StarField | None, among: Stars | None
) -> Strokes:
    """Great-circle lines that stop short of their stars' dots, one curve for each constellation.

    With `among`, only the lines that join two of those stars.
    """
    first, last = figures.starts.directions(epoch_year), figures.ends.directions(epoch_year)
    facts = [{"id": constellation.abbreviation} for constellation in figures.constellations]
    # A line lies within its own length of its start.
    length_deg = np.degrees(np.arccos(dot(first, last).clip(-1, 1)))
    near = face.cap.reaches(first, length_deg)
    if not near.any():
        return Strokes(Arcs.segments([], []), "figure", facts, circular=False)
    figures, first, last = figures.only(near), first[near], last[near]
    arcs = Arcs.through(*(face.plane.project(spot) for spot in (first, first + last, last)))
    keep = np.ones(len(arcs), dtype=bool)
    if among is not None:
        keep &= lines_among(figures, among)
    if field is not None:
        begin_mm, short_mm = field.radii_of(figures.starts), field.radii_of(figures.ends)
        # Between close stars the gaps give way, so that the figure holds together.
        first_stretch, last_stretch = (_stretch(face, ends) for ends in (arcs, arcs.reversed()))
        length_mm = arcs.length * (first_stretch + last_stretch) / 2
        gap_mm = np.clip(
            (length_mm - begin_mm - short_mm - 3) / 60, 0, _STAR_GAP_MM * field.scale.size
        )
        # The edge may leave only a stub of a line, which a gap would swallow.
        is_whole = face.holds(face.from_plane(arcs.start)) & face.holds(face.from_plane(arcs.end))
        gap_mm = np.where(is_whole, gap_mm, 0)
        arcs = arcs.between(
            (begin_mm + gap_mm * (begin_mm > 0)) / first_stretch,
            arcs.length - (short_mm + gap_mm * (short_mm > 0)) / last_stretch,
        )
        keep &= arcs.length > 0
    arcs = face.drawn(arcs[keep])
    return Strokes(
        replace(arcs, source=figures.owner[arcs.source]), "figure", facts, circular=False
    )


def lines_among(figures: Figures, stars: Stars) -> Flags:
    """Which lines have both their ends there."""
    return _present(figures.starts, stars) & _present(figures.ends, stars)


def _stretch(face: Face, arcs: Arcs) -> Floats:
    """How much longer the start of each arc of the plane is on the page."""
    step = 1e-3
    ahead = face.from_plane(arcs.start + step * arcs.heading)
    return floats(abs(ahead - face.from_plane(arcs.start)) / step)


def _present(wanted: Stars, among: Stars) -> Flags:
    targets, offered = (
        wanted.directions(2000),
        among[~(among.mag > _FAINTEST_IN_A_FIGURE)].directions(2000),
    )
    found = np.zeros(len(targets), dtype=bool)
    # In bands of declination, each of which only a few targets can match.
    offered, reach = offered[offered[:, 2].argsort()], np.radians(SAME_STAR_DEG)
    for start in range(0, len(offered), 1024):
        band = offered[start : start + 1024]
        near = (targets[:, 2] > band[0, 2] - reach) & (targets[:, 2] < band[-1, 2] + reach)
        found[near] |= (targets[near] @ band.T > np.cos(reach)).any(axis=1)
    return found


def with_cultures_names(field: StarField, figures: Figures, asked_for: Sequence[str]) -> StarField:
    """Bundled stars under the names of the figures' culture, but for those asked for by ours."""
    if not figures.star_names:
        return field
    names = field.stars.names.copy()
    for row, star in enumerate(field.stars.ids):
        if star in asked_for and names[row]:
            continue
        if star in figures.star_names:
            names[row] = legible(figures.star_names[star])
        elif not figures.keeps_usual_names:
            names[row] = ""
    return replace(field, stars=replace(field.stars, names=names))


def legible(names: Sequence[str]) -> str:
    """The first that the fonts can write. If none, a note on the drawing will say so."""
    return next((name for name in names if name.isascii() or not is_foreign(name)), names[0])
