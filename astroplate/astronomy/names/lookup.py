"""Stars, deep-sky objects, constellations and asterisms, by name."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Literal, NamedTuple

import numpy as np

from ...errors import InputError, shown
from ...geometry import Vectors
from ...geometry.arrays import unit
from ..deep_sky import ngc
from ..deep_sky.kinds import KINDS
from ..stars.asterisms import asterisms
from ..stars.constellations import Figures, bundled_figures
from ..stars.table import Stars, bundled_stars, star_with_id
from .advice import advice_on
from .designations import Known
from .english import figure_named, identify
from .own_catalogue import each_name, in_catalogue, original

__all__ = ["Target", "each_name", "find", "identify", "look_up", "suggestion"]


class Target(NamedTuple):
    kind: Literal["star", "constellation", "asterism", "deep-sky", "point", "track"]
    #: As in the SVG's data-id.
    id: str
    #: Its proper name, or without one its id.
    name: str
    #: On the axes of the epoch that was asked for.
    direction: Vectors
    #: From side to side.
    size_deg: float = 0.0
    #: For a bundled star without a proper name, what it was asked for by, such as "η Car".
    designation: str = ""

    @property
    def label(self) -> str:
        return self.designation or self.name


def find(flag: str, text: str, epoch_year: float, catalog: Stars | None = None) -> Target:
    """Something in the user's catalogue, or else anything that is bundled."""
    if catalog is not None and (listed := in_catalogue(text, catalog)):
        if listed.kinds[0] == "duplicate":
            listed = original(text, catalog) or look_up(text) or listed
        return _object(listed, epoch_year)
    if figure := figure_named(text):
        return _figure(figure, epoch_year)
    known = identify(text)
    if not (known and (row := _row(known))):
        raise InputError(
            f'{flag} "{shown(text)}" is not a known constellation, star or deep-sky object.\n'
            f"{advice_on(text)}"
        )
    if catalog is None:
        return _object(row, epoch_year)._replace(designation="" if row.names[0] else known.written)
    if row.kinds[0] and (listed := original(text, catalog)):
        return _object(listed, epoch_year)
    # The catalogue may have the North Star as Polaris.
    own = catalog[catalog.names == row.labels[0]] if row.ids[0] not in catalog.ids else None
    return _object(own or row, epoch_year)


def look_up(text: str) -> Stars | None:
    """A bundled star by name, designation or number, or a deep-sky object, as one row."""
    known = identify(text)
    return _row(known) if known else None


def bundled_stars_with(targets: Sequence[Target], faintest_mag: float) -> Stars:
    """The stars to a magnitude and those among `targets`, which are named as they were asked."""
    return with_targets(bundled_stars(faintest_mag), targets)


def with_targets(stars: Stars, targets: Sequence[Target]) -> Stars:
    for target in targets:
        if target.kind == "star" and (row := star_with_id(target.id)):
            if target.id not in stars.ids:
                stars = stars.followed_by(row)
            names = np.where(stars.ids == target.id, target.label, stars.names)
            stars = replace(stars, names=names)
    return stars


def suggestion(text: str) -> str:
    """A question that names what an unknown name may have meant, or nothing."""
    advice = advice_on(text)
    return advice if advice.endswith("?") else ""


def _row(known: Known) -> Stars | None:
    is_star = known.id.startswith(("HIP ", "HR "))
    return star_with_id(known.id) if is_star else ngc.table(ngc.rows_of([known.id]))


def _object(row: Stars, epoch_year: float) -> Target:
    at, deep = row.directions(epoch_year)[0], row.kinds[0] in KINDS
    return Target(
        "deep-sky" if deep else "star", row.ids[0], row.labels[0], at, float(row.size_deg[0])
    )


def _figure(known: Known, epoch_year: float) -> Target:
    names = [
        part.name for part in bundled_figures().constellations if part.abbreviation == known.id
    ]
    if names:
        extent = _extent(bundled_figures(), known.id, epoch_year)
        return Target("constellation", known.id, names[0].removesuffix(" Caput"), *extent)
    return Target("asterism", known.id, known.written, *_extent(asterisms(), known.id, epoch_year))


def _extent(figures: Figures, figure_id: str, epoch_year: float) -> tuple[Vectors, float]:
    """A figure's middle, and its size in degrees."""
    parts = [i for i, part in enumerate(figures.constellations) if part.abbreviation == figure_id]
    own = np.isin(figures.owner, parts)
    stars = np.concatenate(
        [ends[own].directions(epoch_year) for ends in (figures.starts, figures.ends)]
    )
    # Halfway between the two stars that are furthest apart.
    first, second = np.unravel_index((stars @ stars.T).argmin(), (len(stars), len(stars)))
    middle = unit(stars[first] + stars[second])
    return middle, 2 * float(np.degrees(np.arccos((stars @ middle).min())))
