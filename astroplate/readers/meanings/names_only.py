"""A table without positions that we know: a list of names to look up, or one to refuse."""

import re
from collections.abc import Sequence
from itertools import pairwise

from ...errors import InputError, shown
from ..options import HintOptions
from . import catalogues, headings, vocabulary
from .headings import Header
from .layout import Identifier, Layout, column_of
from .likeness import is_angle, is_pair
from .vocabulary import squeezed

_Rows = Sequence[Sequence[str]]


def settle(file: str, layout: Layout, header: Header, hints: HintOptions, top: _Rows) -> None:
    """`top` is the header or the first row, and those under it."""
    if len(header.headings) == 1 and not layout.ids:
        layout.names = [0]
    layout.ids = [*layout.ids, *catalogues.numbered_columns(layout, header)]
    if not layout.names and not any(one.prefix for one in layout.ids):
        layout.names, layout.ids = [one.column for one in layout.ids[:1]], []
    # Beside a name, a bare id is a row's number.
    layout.ids = [one for one in layout.ids if one.prefix or not _is_numeric(header, one)]
    angles = _angle_columns(layout, header)
    is_chosen = hints.columns and layout.names and not layout.ra and not layout.dec
    strange = [
        one for one in header.headings if re.fullmatch(vocabulary.NOT_POSITIONS, squeezed(one))
    ]
    has_half = (
        layout.ra
        or layout.dec
        or any(one.axis in ("ra", "dec") for one in headings.angles_in(header))
    )
    if is_chosen or ((layout.names or layout.ids) and not (angles[1:] or strange or has_half)):
        # All else is as we have it.
        layout.mags, layout.extras = (), {}
        return
    name = _name_column(layout, top[-1])
    by_name = f"look the objects up by name with --columns name={name}"
    if strange:
        raise InputError(
            f'{file}: "{shown(strange[0])}" is neither right ascension nor declination.\n'
            f"Give those, N.P.D., or ecliptic longitude and latitude, or {by_name}."
        )
    advice = by_name
    if pair := _likely_position(header, angles):
        ra, dec = (at + 1 for at in pair)
        advice = f"choose them with --columns name={name},ra={ra},dec={dec}, or {by_name}"
    raise InputError(
        f"{file} has no columns of right ascension and declination that are known. "
        f"{headings.listing(top[0])}\nYou can {advice}."
    )


def _is_numeric(header: Header, identifier: Identifier) -> bool:
    return all(map(catalogues.BARE.fullmatch, column_of(header.sample, identifier.column)))


def _angle_columns(layout: Layout, header: Header) -> list[int]:
    """Those that could be a position under headings that we do not know. A pair counts twice."""
    found = []
    for at, heading in enumerate(header.headings[:200]):
        cells = column_of(header.sample, at)
        is_known = heading and re.fullmatch(vocabulary.NOTES, squeezed(heading))
        counts_rows = cells == [str(number) for number in range(1, len(cells) + 1)]
        if at not in layout.used_columns and not is_known and not counts_rows:
            if 2 * sum(map(is_angle, cells)) > len(cells):
                found.append(at)
            elif 2 * sum(map(is_pair, cells)) > len(cells):
                found += [at, at]
    return found


def _likely_position(header: Header, angles: Sequence[int]) -> tuple[int, int] | None:
    """Two neighbours, of which the second has signs if any has."""
    pairs = [(ra, dec) for ra, dec in pairwise(angles) if dec - ra < 2]
    signed = (p for p in pairs if any(one[0] in "+-−" for one in column_of(header.sample, p[1])))
    return next(signed, next(iter(pairs), None))


def _name_column(layout: Layout, row: Sequence[str]) -> int:
    """Counted from 1."""
    words = (
        at for at, cell in enumerate(row) if re.search(r"[^\W\d]", cell) and not is_angle(cell)
    )
    return next(iter([*layout.names, *(one.column for one in layout.ids), *words]), 0) + 1
