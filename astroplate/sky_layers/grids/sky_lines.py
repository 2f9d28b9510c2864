"""What is fixed among the stars: borders, great circles and the pole's path."""

import math
from dataclasses import replace
from functools import partial

import numpy as np

from ...astronomy import epoch
from ...astronomy.deep_sky.milky_way import GALACTIC_POLE
from ...astronomy.stars.constellations import border_edges
from ...drawing.lettering.text import SMALLEST_MM, Label, TextStyle
from ...drawing.placing.placer import Placer
from ...drawing.scales import FULL_CIRCLE_DEG, Division, marks, ticks
from ...drawing.shapes import Shape, Strokes
from ...geometry import Arcs, Floats, Points, Vectors
from ...geometry.arrays import floats
from ..face import Face

# One turn of the pole.
_PATH_YEARS = (-11000.0, 15000.5)
_YEAR = TextStyle("hour-numeral", SMALLEST_MM, italic=True)


def borders(j2000: Face) -> Strokes:
    edges, owner, between = border_edges()
    # No edge is more than three times as long as the chord to its middle.
    half_deg = 1.5 * np.degrees(np.linalg.norm(edges[0] - edges[1], axis=1))
    near = j2000.cap.reaches(edges[1], half_deg)
    arcs, owner = j2000.through(*edges[:, near]), owner[near]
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
    if abs(turned.cap.centre[2]) > math.sin(math.radians(min(turned.cap.radius_deg, 90))):
        return []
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
