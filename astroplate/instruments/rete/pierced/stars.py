"""Which stars the pierced rete shows, and what the user is told of the others."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray

from ....astronomy.stars.table import Stars, bundled_stars
from ....errors import note
from ....geometry import Indices, Points
from ....geometry.polygons import holds
from ...arms.shape import Arms
from ...instrument import Instrument
from ...options import PLATE_DIAMETER_MM
from ..model import Rete
from .openwork import LEAST_POINTER_MM, MARK_MM, Openwork, Outcome, Star

# Stars of the old retes that brightness alone would pass over.
_TRADITIONAL = """Alphard Alphecca Rasalhague Menkar Markab Alpheratz Algol Denebola Alkaid Diphda
    Algorab Hamal Scheat Unukalhai Enif Dubhe Procyon Regulus Spica Aldebaran""".split()
_FIRST_MAG = 1.4
USUAL_COUNT, _FEWEST, _MOST = 24, 12, 30
# Of two stars so close, the first takes the room.
_TWINS_MM = 2.5
# Of the diameter: how far an optional star keeps from those already shown.
_SPREAD = 0.062


class Wanted(NamedTuple):
    """The stars in order of merit."""

    stars: Stars
    #: As they are engraved.
    names: NDArray[np.object_]
    at: Points
    #: How many of the first are worth every effort.
    musts: int
    #: Whether the user chose them, and so is told of each that must do without.
    chosen: bool


def candidates(rete: Rete) -> tuple[Stars, int]:
    """The stars in order of merit, and how many of the first are worth every effort."""
    if rete.chosen is not None:
        return rete.chosen, len(rete.chosen)
    stars = rete.own.catalog or bundled_stars(3.4 if rete.instrument.tradition else 3.0)
    named = rete.engraved(stars).names != ""
    stars = stars[(stars.kinds == "") & (named | bool(rete.own.catalog))]
    at = rete.face.projection.project(stars.directions(rete.instrument.epoch_year))
    stars = stars[(abs(at) < rete.face.radius_mm) & (abs(at) > rete.instrument.workshop_pin_mm)]
    merit = np.nan_to_num(stars.mag, nan=99) - 1.2 * np.isin(stars.names, _TRADITIONAL)
    stars = stars[
        np.argsort(np.where(stars.mag < _FIRST_MAG, stars.mag - 9, merit), kind="stable")[:300]
    ]
    if rete.own.catalog:
        note(
            f"A pierced rete cannot point to all of the catalogue's {len(rete.own.catalog)} stars, "
            "so it takes bright, well-spread ones. Choose your own with --stars."
        )
    return stars, int((stars.mag[: _MOST // 2] < _FIRST_MAG).sum())


def add_stars(work: Openwork, wanted: Wanted) -> Indices:
    """Give out pointers, marks and names. Returns the rows shown."""
    instrument, names = work.frame.skeleton.instrument, wanted.names
    hub_mm = Arms("straight", instrument.outer_radius_mm, instrument.size, instrument.words).hub_mm
    shown: list[int] = []
    troubles: dict[str, list[str]] = defaultdict(list)

    for row in _worth_trying(work, wanted, shown):
        obstacle = _obstacle(instrument, wanted.at[row])
        outcome = Outcome.LEFT_OFF if obstacle else _add_star(work, wanted, row)
        if outcome is Outcome.LEFT_OFF:
            cause = obstacle or "with no room for a pointer"
            troubles[f"Left off the rete, {cause}"].append(names[row])
            continue
        shown.append(row)
        if abs(wanted.at[row]) < hub_mm:
            troubles["On the rete, but hidden by the rule's hub"].append(names[row])
        if outcome is Outcome.NAMELESS:
            troubles["On the rete, but without room for a name"].append(names[row])

    if wanted.chosen:
        for trouble, stars in troubles.items():
            note(f"{trouble}: {', '.join(stars)}.")
    return np.array(shown, dtype=np.intp)


def _worth_trying(work: Openwork, wanted: Wanted, shown: Sequence[int]) -> Iterator[int]:
    """The musts, then while `shown` is short, the well-spread ones that suit the frame."""
    skeleton, at = work.frame.skeleton, wanted.at
    yield from range(wanted.musts)
    diameter_mm = skeleton.instrument.diameter_mm
    enough = int(np.clip(USUAL_COUNT * diameter_mm / PLATE_DIAMETER_MM, _FEWEST, _MOST))
    clear_mm = abs(work.frame.nearest(at) - at)
    handy = (clear_mm > LEAST_POINTER_MM * skeleton.size) & (clear_mm < skeleton.reach_mm)
    handy |= np.isin(wanted.stars.names, _TRADITIONAL)
    # Outside the horns a pointer would catch on things.
    handy &= holds(shapely.Polygon(work.frame.region.exterior), at)
    for row in range(wanted.musts, len(at)):
        if len(shown) >= enough:
            return
        apart_mm = abs(at[shown] - at[row]).min(initial=np.inf)
        if apart_mm >= _SPREAD * diameter_mm and handy[row]:
            yield row


def _obstacle(instrument: Instrument, at: complex) -> str:
    if not abs(at) <= instrument.face.radius_mm:
        return "beyond its outer tropic"
    if abs(at) < instrument.workshop_pin_mm / 2 + MARK_MM * instrument.size:
        return "in or at the hole for the pin"
    return ""


def _add_star(work: Openwork, wanted: Wanted, row: int) -> Outcome:
    at = complex(wanted.at[row])
    star = Star(wanted.names[row], at, insist=row < wanted.musts, keep=wanted.chosen)
    waiting = wanted.at[row + 1 : wanted.musts]
    return work.add(star, waiting[abs(waiting - at) > _TWINS_MM * work.frame.skeleton.size])
