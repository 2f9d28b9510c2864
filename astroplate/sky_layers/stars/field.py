"""Stars as dots."""

import math
from collections.abc import Collection, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ...astronomy.stars.table import BUNDLED_FAINTEST_MAG, Stars
from ...drawing.placing.placer import Placer
from ...drawing.shapes import Dots, Facts, Shape, Strokes
from ...errors import InputError, note
from ...frozen import frozen
from ...geometry import Arcs, Flags, Floats, Points
from ...geometry.arrays import floats, points
from ...options.limits import MOST_STARS_DRAWN
from ..face import Face

#: In a list this short, every star matters.
SHORT_LIST = 150
# A dot's radius by magnitude, which no limit changes up to the first of the faint ones.
_MAGS = (-1.5, 0, 1, 2, 3, 4, 5, 6, 7, 8)
_RADII_MM = (1.15, 0.83, 0.62, 0.47, 0.35, 0.25, 0.185, 0.15, 0.1, 0.07)
_FIXED_TO_MAG = 3.0
# The same for a close view. Each faint magnitude has about twice the ink of the next.
_GRADED_MAGS = (-1.5, 2, 4, 5, 6, 7, 8, 9, 10)
_GRADED_RADII_MM = (2.0, 1.42, 1.07, 0.89, 0.72, 0.56, 0.41, 0.28, 0.18)
# Labels keep off as many stars of a close view as have this much room each.
_ROOM_PER_GUARDED_MM2 = 14.0
# No label may cover a star this bright.
BRIGHT_MAG = 3.5
# The roles from blue to red, and the B−V between each two.
_TINTS = ("star-blue", "star", "star-yellow", "star-orange", "star-red")
_TINT_BORDERS = (-0.02, 0.45, 0.95, 1.5)


@frozen
class DotScale:
    faintest_mag: float
    size: float
    least_mm: float = 0.0
    #: For a close view: wider steps between the faint stars, the same whatever the limit.
    graded: bool = False

    def radius_mm(self, mag: ArrayLike) -> Floats:
        """In a list that goes deeper than the table, the faint stars share its last rows."""
        known = np.nan_to_num(floats(mag), nan=max(self.faintest_mag, 6))
        if self.graded:
            return floats(self.size * np.interp(known, _GRADED_MAGS, _GRADED_RADII_MM))
        squeeze = (_MAGS[-1] - _FIXED_TO_MAG) / (max(self.faintest_mag, _MAGS[-1]) - _FIXED_TO_MAG)
        ranked = np.where(
            known > _FIXED_TO_MAG, _FIXED_TO_MAG + squeeze * (known - _FIXED_TO_MAG), known
        )
        return floats(np.maximum(self.size * np.interp(ranked, _MAGS, _RADII_MM), self.least_mm))


@frozen
class StarField:
    """The stars that fall on a face, brightest first."""

    stars: Stars
    at: Points
    scale: DotScale
    #: The stars that give way to lettering. None if every one was asked for.
    yielding: Flags | None = None

    @staticmethod
    def on(
        face: Face, stars: Stars, epoch_year: float, scale: DotScale, also: Collection[str] = ()
    ) -> "StarField":
        """Those without a magnitude are kept, and so are those whose ids are in `also`."""
        wanted = ~(stars.mag > scale.faintest_mag) & (stars.kinds == "")
        if also:
            wanted[~wanted] = [name in also for name in stars.ids[~wanted]]
        stars = stars[wanted]
        at = face.projection.project(stars.directions(epoch_year))
        inside = np.flatnonzero(face.holds(at))
        if len(inside) > MOST_STARS_DRAWN:
            fewer_mag = (
                np.sort(np.nan_to_num(stars.mag[inside], nan=scale.faintest_mag))[MOST_STARS_DRAWN]
                - 0.05
            )
            raise InputError(
                f"This would draw {len(inside):,} stars, and the limit is {MOST_STARS_DRAWN:,}. "
                f"Use --mag {fewer_mag:.1f} or less."
            )
        inside = inside[np.argsort(stars.mag[inside], kind="stable")]
        return StarField(stars[inside], at[inside], scale)

    @cached_property
    def radii_mm(self) -> Floats:
        return self.scale.radius_mm(self.stars.mag)

    def facts(self, which: Flags) -> list[Facts]:
        return star_facts(self.stars[which])

    def dots(self) -> list[Shape]:
        tint = np.searchsorted(_TINT_BORDERS, np.nan_to_num(self.stars.b_v, nan=0.2))
        groups = {role: tint == index for index, role in enumerate(_TINTS)}
        return [
            Dots(self.at[own], self.radii_mm[own], role, self.facts(own))
            for role, own in groups.items()
        ]

    def reserve(self, placer: Placer, *, every: bool = False) -> None:
        """Keep labels off the bright stars, or off every one."""
        bright = (self.stars.mag <= BRIGHT_MAG) | every
        bright[:SHORT_LIST] = True
        if self.scale.graded:
            bright[: self._guarded_count(placer.radius_mm)] = True
        if self.yielding is not None:
            bright = ~self.yielding
        placer.avoid_discs(self.at[bright], self.radii_mm[bright])
        placer.add_clutter(self.at, self.radii_mm / self.scale.size / 0.1)

    def _guarded_count(self, radius_mm: float) -> int:
        return round(math.pi * (radius_mm / self.scale.size) ** 2 / _ROOM_PER_GUARDED_MM2)

    def yielding_if_dense(self, face: Face) -> "StarField":
        """Where a close view has no room for names, its faintest nameless stars give way."""
        surplus = np.arange(len(self.at)) >= self._guarded_count(face.radius_mm)
        yielding = surplus & (self.stars.names == "")
        return replace(self, yielding=yielding) if yielding.any() else self

    def radii_of(self, stars: Stars) -> Floats:
        """Of a figure's stars: 0 for those that are too faint to be drawn."""
        drawn = (stars.mag <= self.scale.faintest_mag) | (self.yielding is not None)
        return floats(self.scale.radius_mm(stars.mag) * drawn)

    def only(self, rows: Flags) -> "StarField":
        yielding = None if self.yielding is None else self.yielding[rows]
        return StarField(self.stars[rows], self.at[rows], self.scale, yielding)

    def clear_of_lettering(self, placer: Placer) -> "StarField":
        """Without the stars that gave way. Lettering that comes later keeps off all the rest."""
        if self.yielding is None:
            return self
        kept = ~self.yielding
        kept[self.yielding] = ~placer.covers(self.at[self.yielding], self.radii_mm[self.yielding])
        placer.avoid_discs(self.at[kept & self.yielding], self.radii_mm[kept & self.yielding])
        return self.only(kept)


def drawable_mag(face: Face, stars: Stars, epoch_year: float, faintest_mag: float) -> float:
    """That magnitude, or with a note a brighter one, if the deep stars would be too many."""
    if faintest_mag <= BUNDLED_FAINTEST_MAG or len(stars) <= MOST_STARS_DRAWN:
        return faintest_mag
    mag = stars.mag[face.holds(face.projection.project(stars.directions(epoch_year)))]
    if len(mag) <= MOST_STARS_DRAWN:
        return faintest_mag
    fewer_mag = math.floor(10 * float(np.sort(mag)[MOST_STARS_DRAWN]) - 0.05) / 10
    note(
        f"The stars end at magnitude {fewer_mag:g} here, since a chart holds at most "
        f"{MOST_STARS_DRAWN:,}. A smaller part of the sky can go to {faintest_mag:g}."
    )
    return fewer_mag


def star_facts(stars: Stars) -> list[Facts]:
    rows = zip(stars.ids, stars.mag.tolist(), strict=True)
    return [{"id": name} if math.isnan(mag) else {"id": name, "mag": mag} for name, mag in rows]


def note_left_out(catalog: Stars, field: StarField) -> None:
    """Account for every row of a user's catalogue that is not drawn as it stands."""
    is_star, limit = catalog.kinds == "", field.scale.faintest_mag
    total, faint = (
        int(is_star.sum()),
        int((catalog.mag[is_star] > limit).sum() - (field.stars.mag > limit).sum()),
    )
    causes = {
        f"fainter than --mag {limit:g}": faint,
        "beyond the edge": total - len(field.stars) - faint,
    }
    if left_out := ", ".join(f"{count} {cause}" for cause, count in causes.items() if count):
        note(f"Drew {len(field.stars)} of the catalogue's {total} stars. Left out: {left_out}.")
    if unknown := int(np.isnan(field.stars.mag).sum()):
        note(f"{unknown} stars have no magnitude, and are drawn as the faintest.")
    if duplicates := int((catalog.kinds == "duplicate").sum()):
        note(f"{duplicates} entries are duplicates or do not exist, and are not drawn.")


def planet(at: complex, dot_mm: float, halo_mm: float, about: Sequence[Facts] = ()) -> list[Shape]:
    return [
        Dots(points([at]), floats([dot_mm]), "planet", about),
        Strokes(Arcs.rings(at, halo_mm), "planet"),
    ]
