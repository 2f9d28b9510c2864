"""What is fixed among the stars: the Milky Way, borders, great circles and the pole's path."""

from dataclasses import replace
from functools import partial

import numpy as np

from ..astronomy import epoch
from ..astronomy.constellations import border_edges
from ..astronomy.deep_sky import GALACTIC_POLE, milky_way_tones
from ..drawing.placement import Placer
from ..drawing.scales import FULL_CIRCLE_DEG, Division, marks, ticks
from ..drawing.shapes import Shape, Strokes
from ..drawing.text import SMALLEST_MM, Label, TextStyle
from ..geometry import Arcs, Floats, Points, Vectors, region_outline
from ..geometry.arrays import floats
from .face import Face

# The outline wiggles more finely than this, but print does not show it.
_MILKY_WAY_GRAIN_MM = 0.45
# One turn of the pole.
_PATH_YEARS = (-11000.0, 15000.5)
_YEAR = TextStyle("hour-numeral", SMALLEST_MM, italic=True)


def milky_way(j2000: Face) -> list[Shape]:
    """Tones from faint to bright, each lying on the one before."""
    # Either galactic pole is outside it. The nearer one is never opposite the eye.
    outside = GALACTIC_POLE * (-1 if GALACTIC_POLE @ j2000.projection.axes[2] > 0 else 1)
    frame = j2000.frame.corners if j2000.frame else None
    return [
        Strokes(
            region_outline(
                j2000.projection,
                j2000.radius_mm,
                corners,
                ring,
                outside,
                grain=_MILKY_WAY_GRAIN_MM,
                frame=frame,
            ),
            f"milky-way-{tone}",
            [{"tone": tone}],
            filled=True,
        )
        for tone, (corners, ring) in enumerate(milky_way_tones(), 1)
    ]


def borders(j2000: Face) -> Strokes:
    edges, owner, between = border_edges()
    arcs = j2000.through(*edges)
    return Strokes(
        replace(arcs, source=owner[arcs.source]),
        "constellation-border",
        [{"id": " ".join(pair)} for pair in between],
    )


def galactic_equator(j2000: Face) -> Strokes:
    return Strokes(j2000.visible(j2000.plane.circles(GALACTIC_POLE, 90)), "galactic-equator")


def ecliptic(face: Face, obliquity_deg: float) -> list[Shape]:
    """The circle, and ticks of longitude that stand on it."""
    turned, size = face.for_frame(epoch.ecliptic_frame(obliquity_deg)), face.size

    def track(lon_deg: Floats) -> tuple[Points, Points]:
        return turned.point(lon_deg, 0), turned.northward(lon_deg, 0)

    divisions = [
        Division(30, 1.6 * size, "ecliptic"),
        Division(10, 1.0 * size, "ecliptic"),
        Division(2, 0.6 * size, "ecliptic"),
    ]
    marked = ticks(track, FULL_CIRCLE_DEG, divisions, "lon")
    return [
        Strokes(turned.visible(turned.plane.parallels(0)), "ecliptic"),
        *map(face.standing_in, marked),
    ]


def _pole_track(j2000: Face, pole: int, years: Floats) -> tuple[Points, Points]:
    """The pole's place in those years, and the way out of its circle."""
    at, soon = (j2000.projection.project(pole * epoch.pole_of(years + more)) for more in (0, 1))
    axis = j2000.projection.project(pole * epoch.pole_of(years + 13000))
    across = 1j * np.exp(1j * np.angle(soon - at))
    return at, across * np.sign(((at - axis) / across).real)


def precession_path(j2000: Face) -> list[Shape]:
    """Where each pole of the sky has been and will be, with a tick every thousand years."""
    years, shapes = marks(500, *_PATH_YEARS), list[Shape]()
    for pole in (1, -1):
        path: Vectors = pole * epoch.pole_of(years)
        arcs = Arcs.chained([j2000.through(path[:-1:2], path[1::2], path[2::2])])
        if len(arcs):
            division = Division(1000, 0.9 * j2000.size, "pointer-line")
            marked = ticks(partial(_pole_track, j2000, pole), _PATH_YEARS, [division], "year")
            shapes += [
                Strokes(arcs, "pointer-line", circular=False),
                *map(j2000.standing_in, marked),
            ]
    return shapes


def precession_years(j2000: Face, placer: Placer) -> list[Shape]:
    style, labels = _YEAR.scaled(j2000.size), list[Shape]()
    years = floats([*marks(4000, -8000, 15000), *marks(4000, -8000, 15000) - 2000])
    for pole in (1, -1):
        for year, at, outward in zip(years.tolist(), *_pole_track(j2000, pole, years), strict=True):
            label = Label(j2000.words.number(year), style)
            reach_mm = (
                abs(outward.real) * label.width_mm / 2 + abs(outward.imag) * style.height_mm / 2
            )
            if j2000.holds(at):
                labels += placer.first([label.moved(at + outward * (reach_mm + 1.4 * j2000.size))])
    return labels
