"""Stars as dots, their names, and the key to their sizes."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from itertools import product

import numpy as np
from numpy.typing import ArrayLike

from ..drawing import english, words
from ..drawing.placement import Placer
from ..drawing.positions import beside, with_leader
from ..drawing.shapes import Dots, Shape
from ..drawing.text import SMALLEST_MM, Label, TextStyle
from ..geometry import Floats, Points
from ..geometry.arrays import floats, points
from ..sky.stars import Stars
from .face import Face

#: Stars this bright have first claim to room for their names.
FIRST_MAGNITUDE = 1.5
_SIRIUS_MAG = -1.5
_NAME = TextStyle("name", SMALLEST_MM, italic=True)
_KEY = TextStyle("caption", SMALLEST_MM)
# No label may cover a star this bright.
_BRIGHT_MAG = 3.5
# In a list this short, every star matters.
_SHORT_LIST = 150
_MOST_NAME_COST = 70.0
# Each name claims about this much of the chart.
_ROOM_PER_NAME_MM2 = 680.0


@dataclass(frozen=True)
class DotScale:
    faintest_mag: float
    size: float

    def radius_mm(self, mag: ArrayLike) -> Floats:
        """From just printable at the faintest magnitude, growing faster towards the brightest."""
        faintest = max(self.faintest_mag, 5.0)
        brightness = np.clip((faintest - floats(mag)) / (faintest - _SIRIUS_MAG), 0, 1.3)
        smallest_mm = 0.085 if faintest <= 6.5 else 0.06
        return floats(self.size * (smallest_mm + 0.36 * brightness + 0.75 * brightness**1.8))


@dataclass(frozen=True)
class StarField:
    """The stars that fall on a face, brightest first."""

    stars: Stars
    at: Points
    scale: DotScale

    @staticmethod
    def on(face: Face, stars: Stars, epoch_year: float, scale: DotScale) -> "StarField":
        at = face.projection.project(stars.directions(epoch_year))
        inside = np.flatnonzero(
            (abs(at) <= face.radius_mm + 1e-9) & (stars.mag <= scale.faintest_mag)
        )
        inside = inside[np.argsort(stars.mag[inside], kind="stable")]
        return StarField(stars[inside], at[inside], scale)

    def dots(self) -> Dots:
        facts = zip(self.stars.ids, self.stars.mag.tolist(), strict=True)
        radii_mm = self.scale.radius_mm(self.stars.mag)
        return Dots(self.at, radii_mm, "star", [{"id": name, "mag": mag} for name, mag in facts])

    def reserve(self, placer: Placer, *, every: bool = False) -> None:
        """Keep labels off the bright stars, or off every one."""
        radii_mm = self.scale.radius_mm(self.stars.mag)
        bright = (self.stars.mag <= _BRIGHT_MAG) | every
        bright[:_SHORT_LIST] = True
        placer.avoid_discs(self.at[bright], radii_mm[bright])
        placer.add_clutter(self.at, radii_mm / self.scale.size / 0.1)

    def to_name(self, face: Face, room_per_name_mm2: float = _ROOM_PER_NAME_MM2) -> list[int]:
        """As many of the brightest named stars as the face has room for."""
        room = round(math.pi * (face.radius_mm / face.size) ** 2 / room_per_name_mm2)
        named = np.flatnonzero(self.stars.names != "")
        # A short list of nothing but named stars was chosen to be named.
        named = named if len(named) == len(self.stars) <= _SHORT_LIST else named[: max(room, 4)]
        radii_mm = self.scale.radius_mm(self.stars.mag[named])
        # A companion lost in a brighter star's dot would seem to rename it.
        covered = abs(self.at[named, None] - self.at[named]) < radii_mm
        return list(named[~np.tril(covered, -1).any(axis=1)].tolist())

    def name(self, face: Face, placer: Placer, index: int, *, insist: bool = False) -> list[Shape]:
        """The star's name. Where that would mislead or not fit, it gets a leader or is left out."""
        label = Label(self.stars.names[index], _NAME.scaled(face.size))
        at, mag = complex(self.at[index]), self.stars.mag[index]
        radius_mm = float(self.scale.radius_mm(mag))
        rivals = self.at[(self.stars.mag < mag + 1.5) & (abs(self.at - at) > radius_mm)]
        shapes = dict.fromkeys([label, replace(label, text=label.text.replace(" ", "\n", 1))])
        attempts: list[Callable[..., list[Shape]]] = [
            partial(beside, rivals=rivals, most_cost=_MOST_NAME_COST)
        ]
        if insist or mag <= FIRST_MAGNITUDE or len(self.stars) <= _SHORT_LIST:
            attempts += [with_leader, partial(beside, rivals=rivals)]
        for attempt, shape in product(attempts, shapes):
            placed: list[Shape] = attempt(shape, placer, at, radius_mm)
            if placed:
                return placed
        return []


def magnitude_key(
    scale: DotScale, brightest_mag: float, *, y_mm: float, width_mm: float, size: float
) -> list[Shape]:
    """A centred row of dots, each followed by its magnitude."""
    style = _KEY.scaled(size)
    faintest = math.floor(scale.faintest_mag)
    mags = list(range(min(max(round(brightest_mag), -1), faintest), faintest + 1))
    pitch_mm = 7.5 * size
    lead = Label(english.WORDS["magnitude"], style._replace(italic=True))
    room = max(int((width_mm - lead.width_mm) // pitch_mm), 3)
    mags = mags[:: -math.ceil(len(mags) / room)][::-1]
    left_mm = -(lead.width_mm + len(mags) * pitch_mm) / 2
    centres = left_mm + lead.width_mm + (np.arange(len(mags)) + 0.55) * pitch_mm + 1j * y_mm
    radii_mm = scale.radius_mm(mags)
    shapes: list[Shape] = [
        lead.moved(complex(left_mm + lead.width_mm / 2, y_mm)),
        Dots(points(centres), radii_mm, "star", [{"mag": mag} for mag in mags]),
    ]
    for mag, centre, radius_mm in zip(mags, centres.tolist(), radii_mm.tolist(), strict=True):
        numeral = Label(words.number(mag), style)
        shapes.append(numeral.moved(centre + radius_mm + 0.8 * size + numeral.width_mm / 2))
    return shapes
