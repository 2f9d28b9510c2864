"""Stars as dots."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ..astronomy.stars import Stars
from ..drawing.placement import Placer
from ..drawing.shapes import Dots, Facts, Shape, Strokes
from ..errors import InputError, note
from ..geometry import Arcs, Flags, Floats, Points
from ..geometry.arrays import floats, points
from ..options.limits import MOST_STARS_DRAWN
from .face import Face

#: In a list this short, every star matters.
SHORT_LIST = 150
_SIRIUS_MAG = -1.5
# No label may cover a star this bright.
_BRIGHT_MAG = 3.5
# The roles from blue to red, and the B−V between each two.
_TINTS = ("star-blue", "star", "star-yellow", "star-orange", "star-red")
_TINT_BORDERS = (-0.02, 0.45, 0.95, 1.5)


@dataclass(frozen=True, repr=False, eq=False)
class DotScale:
    faintest_mag: float
    size: float

    def radius_mm(self, mag: ArrayLike) -> Floats:
        """From just printable at the faintest magnitude, growing faster towards the brightest."""
        faintest = max(self.faintest_mag, 5.0)
        brightness = np.clip(
            (faintest - np.nan_to_num(floats(mag), nan=faintest)) / (faintest - _SIRIUS_MAG), 0, 1.3
        )
        smallest_mm = 0.085 if faintest <= 6.5 else 0.07
        return floats(self.size * (smallest_mm + 0.36 * brightness + 0.75 * brightness**1.8))


@dataclass(frozen=True, repr=False, eq=False)
class StarField:
    """The stars that fall on a face, brightest first."""

    stars: Stars
    at: Points
    scale: DotScale

    @staticmethod
    def on(
        face: Face, stars: Stars, epoch_year: float, scale: DotScale, also: Sequence[str] = ()
    ) -> "StarField":
        """Those without a magnitude are kept, and so are those whose ids are in `also`."""
        wanted = ~(stars.mag > scale.faintest_mag) & (stars.kinds == "")
        if also:
            wanted |= np.array([name in also for name in stars.ids], dtype=bool)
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
        bright = (self.stars.mag <= _BRIGHT_MAG) | every
        bright[:SHORT_LIST] = True
        placer.avoid_discs(self.at[bright], self.radii_mm[bright])
        placer.add_clutter(self.at, self.radii_mm / self.scale.size / 0.1)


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
