"""The familiar patterns, drawn heavier than the figures that they are part of."""

from collections.abc import Collection, Mapping
from dataclasses import replace

import numpy as np

from ...astronomy.stars.asterisms import asterisms
from ...astronomy.stars.constellations import Constellation, Figures
from ...astronomy.stars.table import Stars
from ...drawing.lettering.text import SMALLEST_MM, TextStyle
from ...drawing.placing.placer import Placer
from ...drawing.shapes import Shape, Strokes
from ..face import Face
from ..stars.field import StarField
from .figures import figure_lines
from .names import ConstellationNamer

# These span several constellations. Drawn heavy, they would hide the figures within them.
_WIDE = ("summer-triangle", "winter-triangle", "winter-hexagon", "spring-triangle", "great-diamond")
_NAME = TextStyle("name", SMALLEST_MM, italic=True, tracking_em=0.06)
_DRAWN_WIDE = ("summer-triangle", "winter-triangle")


def familiar(asked_for: Collection[str] = (), *, wide: bool = True) -> Figures:
    """The lines of the best-known asterisms, and of those with these ids."""
    every = asterisms()
    shown = [
        one.abbreviation in (*asked_for, *(_DRAWN_WIDE if wide else ()))
        or (one.rank == 1 and one.abbreviation not in _WIDE)
        for one in every.constellations
    ]
    return every.only(np.array(shown)[every.owner])


def asterism_lines(
    face: Face, figures: Figures, epoch_year: float, field: StarField | None, among: Stars | None
) -> tuple[Strokes, Strokes]:
    """The compact ones, and the wide ones."""
    lines = figure_lines(face, figures, epoch_year, field, among)
    wide = np.array([one.abbreviation in _WIDE for one in figures.constellations])[
        lines.arcs.source
    ]
    return replace(lines, arcs=lines.arcs[~wide], role="asterism"), replace(
        lines, arcs=lines.arcs[wide], role="wide-asterism"
    )


def asterism_names(
    face: Face, placer: Placer, names: Mapping[str, str], epoch_year: float, *, insist: bool
) -> list[Shape]:
    """`names` gives the text for each id."""
    every = asterisms()
    parts = tuple(
        Constellation(one.abbreviation, names.get(one.abbreviation, ""), 1, is_iau=False)
        for one in every.constellations
    )
    lines = np.array([bool(part.name) for part in parts])[every.owner]
    figures = replace(every, constellations=parts).only(lines)
    arcs = figure_lines(face, figures, epoch_year, None, None).arcs
    return ConstellationNamer(face, figures, arcs, epoch_year, _NAME).names(
        placer, bool, insist=insist
    )
