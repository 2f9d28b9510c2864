"""Constellation figures and names."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from ..astronomy.constellations import Constellation, Figures, constellation_at
from ..astronomy.stars import SAME_STAR_DEG, Stars
from ..drawing.fonts import missing_characters
from ..drawing.placement import Placer
from ..drawing.positions import with_leader
from ..drawing.shapes import Shape, Strokes
from ..drawing.text import SMALLEST_MM, Label, TextStyle
from ..geometry import Arcs, Flags, Floats, Points
from ..geometry.arrays import distinct, floats, points
from .face import Face
from .star_field import DotScale, StarField

_NAME = TextStyle("constellation-name", SMALLEST_MM, tracking_em=0.03, small_caps=True)
_STAR_GAP_MM = 0.25
_FAINTEST_IN_A_FIGURE = 8.5
_GRID_POINTS = 27
_SMALL_FIGURE_POINTS = 12


def figure_lines(
    face: Face, figures: Figures, epoch_year: float, scale: DotScale | None, among: Stars | None
) -> Strokes:
    """Great-circle lines that stop short of their stars' dots, one curve for each constellation.

    With `among`, only the lines that join two of those stars.
    """
    first, last = figures.starts.directions(epoch_year), figures.ends.directions(epoch_year)
    arcs = Arcs.through(*(face.plane.project(spot) for spot in (first, first + last, last)))
    keep = np.ones(len(arcs), dtype=bool)
    if among is not None:
        keep &= _present(figures.starts, among) & _present(figures.ends, among)
    if scale is not None:
        begin_mm, short_mm = (
            scale.radius_mm(stars.mag) * (stars.mag <= scale.faintest_mag)
            for stars in (figures.starts, figures.ends)
        )
        # Between close stars the gaps give way, so that the line still shows.
        first_stretch, last_stretch = (_stretch(face, ends) for ends in (arcs, arcs.reversed()))
        length_mm = arcs.length * (first_stretch + last_stretch) / 2
        gap_mm = np.clip((length_mm - begin_mm - short_mm - 0.5) / 6, 0, _STAR_GAP_MM * scale.size)
        arcs = arcs.between(
            (begin_mm + gap_mm * (begin_mm > 0)) / first_stretch,
            arcs.length - (short_mm + gap_mm * (short_mm > 0)) / last_stretch,
        )
        keep &= arcs.length > 0
    arcs = face.drawn(arcs[keep])
    facts = [{"id": constellation.abbreviation} for constellation in figures.constellations]
    return Strokes(replace(arcs, source=figures.owner[arcs.source]), "figure", facts)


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


def constellation_names(
    face: Face,
    placer: Placer,
    figures: Figures,
    lines: Arcs,
    epoch_year: float,
    wanted: Callable[[str], bool] = lambda _: True,
    *,
    insist: bool = False,
    figureless: bool = False,
) -> list[Shape]:
    """Each name near its figure, with its middle inside its own borders.

    `wanted` picks them by abbreviation. With `figureless`, those whose figures are out of sight
    are named too.
    """
    pieces = lines.divided(lines.length / (2 * face.size))
    spots = _territories(face, figures, epoch_year) if figureless else {}
    for index in distinct(lines.source):
        own = pieces[pieces.source == index]
        spots[index] = np.concatenate([own.start, own.end])
    hearts, labels = face.projection.project(figures.hearts(epoch_year)), []
    for index in figures.lone_stars:
        if abs(hearts[index]) < face.radius_mm:
            spots.setdefault(index, hearts[[index]])
    for index in sorted(spots, key=lambda i: (figures.constellations[i].rank, i)):
        constellation = figures.constellations[index]
        if constellation.name and wanted(constellation.abbreviation):
            heart = hearts[index] if face.holds(hearts[index]) else spots[index].mean()
            labels += _name(
                face, placer, constellation, spots[index], complex(heart), epoch_year, insist=insist
            )
    return labels


def _territories(face: Face, figures: Figures, epoch_year: float) -> dict[int, Points]:
    """Points spread over each constellation of which a fair piece is in sight."""
    steps = np.linspace(-face.radius_mm, face.radius_mm, 40)
    spots = points((steps + 1j * steps[:, None]).ravel())
    spots = spots[face.holds(spots)]
    directions = face.projection.unproject(spots)
    names = np.array([part.abbreviation if part.is_iau else "" for part in figures.constellations])
    # Of the two parts of Serpens, a point belongs to the nearer.
    own = constellation_at(directions, epoch_year)[:, None] == names
    part = np.where(own, directions @ figures.hearts(epoch_year).T, -2).argmax(axis=1)
    part[~own.any(axis=1)] = len(names)
    fair = np.flatnonzero(np.bincount(part, minlength=len(names))[: len(names)] >= 8)
    return {index: spots[part == index] for index in fair.tolist()}


def with_cultures_names(field: StarField, figures: Figures, asked_for: Sequence[str]) -> StarField:
    """Bundled stars under the names of the figures' culture, but for those asked for by ours."""
    if not figures.star_names:
        return field
    names = field.stars.names.copy()
    for row, star in enumerate(field.stars.ids):
        if star in asked_for and names[row]:
            continue
        if star in figures.star_names:
            names[row] = _legible(figures.star_names[star])
        elif not figures.keeps_usual_names:
            names[row] = ""
    return replace(field, stars=replace(field.stars, names=names))


def _legible(names: Sequence[str]) -> str:
    """The first that the fonts can write. If none, a note on the drawing will say so."""
    return next(
        (name for name in names if name.isascii() or not missing_characters(name)), names[0]
    )


def _folded(name: str) -> str:
    """On two lines, as nearly equal as its words allow."""
    spaces = [at for at, letter in enumerate(name) if letter == " "]
    if not spaces:
        return name
    cut = min(spaces, key=lambda at: abs(2 * at + 1 - len(name)))
    return f"{name[:cut]}\n{name[cut + 1 :]}"


def _name(
    face: Face,
    placer: Placer,
    constellation: Constellation,
    figure: Points,
    heart: complex,
    epoch_year: float,
    *,
    insist: bool,
) -> list[Shape]:
    def inside(spots: Points) -> Flags:
        if not constellation.is_iau:
            return np.ones(spots.shape, dtype=bool)
        found = constellation_at(face.projection.unproject(spots.ravel()), epoch_year)
        return np.asarray(found == constellation.abbreviation).reshape(spots.shape)

    # Names grow with the sky towards the edge, so that they fill their constellations alike.
    mm_per_deg = np.radians(face.projection.scale(face.projection.unproject(figure.mean())))
    growth = float(
        np.clip((mm_per_deg / face.size / 0.7) ** 0.45, 1, 1.6 - 0.15 * constellation.rank)
    )
    style, margin_mm = _NAME.scaled(face.size * growth), 5 * face.size
    across, upward = (
        np.linspace(values.min() - margin_mm, values.max() + margin_mm, _GRID_POINTS)
        for values in (figure.real, figure.imag)
    )
    spots = points((across + 1j * upward[:, None]).ravel())
    spots = spots[inside(spots)]
    from_middle = abs(spots - heart) / (abs(figure - figure.mean()).max() + margin_mm)
    from_figure_mm = abs(spots[:, None] - figure).min(axis=1)
    remoteness = 45 * from_middle**2 + 4 * from_figure_mm / face.size

    name = _legible([constellation.name, *constellation.other_names])
    spellings = {name: 0.0, _folded(name): 0.0}
    if constellation.is_iau:
        # The lesser a constellation, the sooner it makes do with its abbreviation.
        spellings.setdefault(constellation.abbreviation, 170 / constellation.rank**1.3)
    most_cost = math.inf if insist else 240 / constellation.rank**0.8
    best: tuple[float, Label] | None = None
    for text, cost in spellings.items():
        # The other costs only add to these, so most places are out of the running already.
        hopeful = cost + remoteness < (min(best[0], most_cost) if best else most_cost)
        if not hopeful.any():
            continue
        label, places = Label(text, style, meaning=name), spots[hopeful]
        trespass = ~inside(places + label.width_mm * np.array([[-0.45], [-0.22], [0.22], [0.45]]))
        costs = cost + remoteness[hopeful] + 11 * trespass.sum(axis=0)
        if len(figure) <= _SMALL_FIGURE_POINTS:
            # A small figure is lost if its name cuts it.
            gaps_mm = label.bounds.distances((figure[:, None] - places).ravel())
            costs += 15 * (gaps_mm.reshape(len(figure), -1).min(axis=0) < face.size)
        option = placer.cheapest(label, places, costs)
        best = option if option and not (best and best[0] <= option[0]) else best
    if best and best[0] < most_cost:
        return [placer.take(best[1])]
    # A famous little one, such as Crux, may have no room within its borders.
    extent_mm = float(abs(figure - figure.mean()).max())
    if insist or (constellation.rank < 3 and extent_mm < 2 * style.height_mm and len(name) < 6):
        return with_leader(
            Label(name, style),
            placer,
            complex(figure.mean()),
            extent_mm + 0.5 * face.size,
        )
    return []
