"""Stars, deep-sky objects, constellations and asterisms, by name: for flags and lists alike."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Literal, NamedTuple

import numpy as np

from ...errors import note, shown
from ...geometry import Vectors
from ...geometry.arrays import unit
from ...options.checks import listed
from ..deep_sky import ngc
from ..deep_sky.kinds import KINDS
from ..stars.asterisms import asterisms
from ..stars.constellations import Figures, bundled_figures
from ..stars.table import Stars, bundled_stars, star_with_id
from .advice import advice_on
from .deep_sky import designation
from .designations import Known, name_key
from .meanings import OBJECTS, Use, described, meanings
from .own_catalogue import in_catalogue, original
from .refusals import refusal

_COMMAS = "[,،、，]"
_IN_A_LIST, _ON_A_CHART = Use(OBJECTS), Use()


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


def find(
    flag: str, text: str, epoch_year: float, catalog: Stars | None = None, use: Use = _ON_A_CHART
) -> Target:
    """Something in the user's catalogue, or else anything that is bundled and suits the use."""
    own = None if catalog is None else in_catalogue(text, catalog)
    if own and own.kinds[0] != "duplicate":
        return _object(own, epoch_year)
    if own and catalog:
        known = identify(text) or Known("deep-sky", "", designation(text) or text)
        return _object(original(known, catalog) or look_up(text) or own, epoch_year)
    known = _meant(flag, text, use)
    if known.kind in ("constellation", "asterism"):
        return _figure(known, epoch_year)
    row = _row(known)
    assert row
    if catalog is None:
        return _object(row, epoch_year)._replace(designation="" if row.names[0] else known.written)
    return _object(_own_row(known, row, catalog) or row, epoch_year)


def look_up(text: str) -> Stars | None:
    """A bundled star or deep-sky object, by any name, designation or number, as one row."""
    known = identify(text)
    return _row(known) if known else None


def identify(text: str) -> Known | None:
    """Which star or deep-sky object the text means, unless it may mean several."""
    found = meanings(str(text), _IN_A_LIST)
    return found[0] if len(found) == 1 else None


def suggestion(text: str) -> str:
    """For a name that `look_up` lacks: a sentence on what it is or may have meant, or nothing."""
    advice = advice_on(text, _IN_A_LIST)
    return advice.hint or (f"It is {advice.what}." if advice.what else "")


def each_name(texts: Iterable[str], catalog: Stars | None) -> list[str]:
    """ "Vega,Deneb" is two names, unless the catalogue has one that is spelt so."""
    return [name for text in texts for name in _parted(text, catalog)]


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


def _parted(text: str, catalog: Stars | None) -> Iterator[str]:
    if not re.search(_COMMAS, text) or re.fullmatch(r"(?i)(hip|hd) ?\d{1,3},\d{3}", text):
        yield text
        return
    labels = () if catalog is None else catalog.labels
    own = set(map(name_key, filter(re.compile(_COMMAS).search, labels)))
    parts = re.split(_COMMAS, text)
    while parts:
        runs = range(len(parts), 1, -1) if own else ()
        count = next((n for n in runs if name_key("".join(parts[:n])) in own), 1)
        if name := ",".join(parts[:count]).strip():
            yield name
        del parts[:count]


def _meant(flag: str, text: str, use: Use) -> Known:
    """Of things that share a name, the one of the kind that the use prefers, with a note."""
    found = meanings(text, use)
    if not found or (found[1:] and found[0].kind == found[1].kind):
        raise refusal(flag, text, use)
    # The Southern Cross is Crux.
    if others := [described(one) for one in found[1:] if one.kind != "asterism"]:
        note(f'"{shown(text)}" is taken as {described(found[0])}, and not {listed(others)}.')
    return found[0]


def _own_row(known: Known, row: Stars, catalog: Stars) -> Stars | None:
    """The catalogue may have the North Star as Polaris, and the Plejaden as M 45."""
    if known.kind == "deep-sky" and (own := original(known, catalog)):
        return own
    if row.ids[0] in catalog.ids:
        return None
    return catalog[catalog.names == row.labels[0]] or in_catalogue(known.written, catalog)


def _row(known: Known) -> Stars | None:
    return star_with_id(known.id) if known.kind == "star" else ngc.table(ngc.rows_of([known.id]))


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
