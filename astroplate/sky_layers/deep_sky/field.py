"""The clusters, nebulae and galaxies on a face, at their true size where that can be seen."""

import math
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...astronomy.epoch import precession
from ...astronomy.stars.table import Stars
from ...drawing.placing.placer import Placer
from ...drawing.shapes import Shape, Strokes
from ...frozen import frozen
from ...geometry import Arcs, Floats, Points, Vectors
from ...geometry.regions import region_outline
from ..contents import Contents
from ..face import Face
from .choice import chosen_objects
from .symbols import SYMBOL_RADIUS_MM, outline_figure, outlines, role, true_radii_mm, turned_symbol

# Any narrower, and an outline's two sides would run together.
_NARROWEST_MM = 0.55
_SPIKE_MM = 0.55
_SHINING = ("galaxy", "nebula", "planetary-nebula")
# Within an outline of this radius there is room for labels.
_LARGE_MM = 2.2


class Figure(NamedTuple):
    """One object as it is drawn."""

    #: Its kind, or one of `FINER_LOOKS`.
    look: str
    #: What is in sight of it.
    arcs: Arcs
    radius_mm: float
    famous: bool
    #: On the sphere. None for a symbol.
    outline: Vectors | None = None
    #: Whether labels can stand within it.
    is_large: bool = False


@frozen
class DeepSkyField:
    """The objects that reach into a face, the most prominent first."""

    objects: Stars
    #: A large one's middle may be beyond the edge.
    at: Points
    figures: Sequence[Figure]
    #: Infinite if they were not chosen by magnitude.
    faintest_mag: float = math.inf
    #: False for those of a user's catalogue.
    bundled: bool = True

    @staticmethod
    def on(face: Face, contents: Contents) -> "DeepSkyField":
        """The face's size is that of the pens."""
        objects, looks, famous, faintest_mag, bundled = chosen_objects(face, contents)
        if not len(objects):
            return DeepSkyField(objects, np.empty(0, dtype=complex), [], faintest_mag)
        directions = objects.directions(contents.epoch_year)
        at = face.projection.project(directions)
        radii_mm = true_radii_mm(face, directions, objects.size_deg)
        least_deg = np.degrees(_NARROWEST_MM * face.size / face.projection.scale(directions))
        around = outlines(objects, least_deg) @ precession(contents.epoch_year).T
        tilted = np.isfinite(objects.minor_and_angle_deg[:, 1]) & (objects.kinds == "galaxy")
        on_page = face.projection.project(around)
        headings = np.where(tilted, np.exp(1j * np.angle(on_page[:, 0] - at)), 1)
        figures = {}
        for row, look in enumerate(looks):
            figure = Figure(look, Arcs.segments([], []), float(radii_mm[row]), bool(famous[row]))
            if figure.radius_mm > SYMBOL_RADIUS_MM * face.size:
                figure = _at_true_size(face, figure, around[row], on_page[row])
            # So is one that is larger than the whole field.
            if not len(figure.arcs) and face.holds(at[row]):
                figure = _as_symbol(face, figure, complex(at[row]), complex(headings[row]))
            # A sliver of a small one would be a riddle.
            if len(figure.arcs) and (figure.is_large or face.holds(at[row])):
                figures[row] = figure
        rows = np.array(list(figures), dtype=np.intp)
        return DeepSkyField(objects[rows], at[rows], list(figures.values()), faintest_mag, bundled)

    @staticmethod
    def joined(fields: Sequence["DeepSkyField"]) -> "DeepSkyField":
        return DeepSkyField(
            Stars.joined([field.objects for field in fields]),
            np.concatenate([field.at for field in fields]),
            [figure for field in fields for figure in field.figures],
            min(field.faintest_mag for field in fields),
            fields[0].bundled,
        )

    @cached_property
    def radii_mm(self) -> Floats:
        return np.array([figure.radius_mm for figure in self.figures])

    def symbols(self) -> list[Shape]:
        return [
            Strokes(figure.arcs, role(figure.look), [{"id": name, "type": kind}])
            for name, kind, figure in zip(
                self.objects.ids, self.objects.kinds, self.figures, strict=True
            )
        ]

    def tints(self, face: Face) -> list[Shape]:
        """Of the galaxies and bright nebulae that are at true size."""
        return [
            Strokes(_filled(face, figure.outline), "deep-sky-tint", filled=True)
            for figure in self.figures
            if figure.outline is not None and figure.look in _SHINING
        ]

    def reserve(self, placer: Placer) -> None:
        small = np.array([not figure.is_large for figure in self.figures], dtype=bool)
        placer.avoid_discs(self.at[small], self.radii_mm[small] + 0.1)
        if large := [figure.arcs for figure in self.figures if figure.is_large]:
            placer.avoid_lines(Arcs.joined(large), 0.12)


def _at_true_size(face: Face, figure: Figure, outline: Vectors, on_page: Points) -> Figure:
    if not np.isfinite(on_page).all():
        return figure
    # What is of no known kind, but wide, is a patch of stars.
    look = "open-cluster" if figure.look == "other" else figure.look
    spike_mm = _SPIKE_MM * face.size if look == "planetary-nebula" else 0
    arcs = outline_figure(look, on_page, spike_mm)
    if not face.holds(on_page, spike_mm + 0.01 * figure.radius_mm).all():
        arcs = face.within(arcs)
    is_large = figure.radius_mm > _LARGE_MM * face.size
    radius_mm = figure.radius_mm + spike_mm
    return Figure(look, arcs, radius_mm, figure.famous, outline, is_large)


def _as_symbol(face: Face, figure: Figure, at: complex, heading: complex) -> Figure:
    radius_mm = SYMBOL_RADIUS_MM * face.size
    arcs = turned_symbol(figure.look, at, radius_mm, heading)
    arcs = arcs if face.holds(at, radius_mm) else face.within(arcs)
    return Figure(figure.look, arcs, radius_mm, figure.famous)


def _filled(face: Face, outline: Vectors) -> Arcs:
    on_page = face.projection.project(outline)
    whole = outline_figure("", on_page, 0)
    if face.holds(on_page).all():
        return whole
    corners = face.projection.unproject(whole.divided(np.full(len(whole), 6)).start)
    corners = np.concatenate([corners, corners[:1]])
    # A quarter of the sky away, and so neither in the object nor at the centre of the field.
    outside = np.cross(outline[0], face.projection.axes[2] + 0.01)
    return region_outline(
        face.projection,
        face.radius_mm,
        corners,
        np.zeros(len(corners), dtype=np.intp),
        outside / np.linalg.norm(outside),
        frame=face.frame.corners if face.frame else None,
    )
