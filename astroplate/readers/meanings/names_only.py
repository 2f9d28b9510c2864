"""A table without positions that we know: a list of names to look up, or one to refuse."""

import re
from collections.abc import Sequence
from itertools import pairwise

from ...errors import InputError, shown
from ..options import HintOptions
from . import catalogues, headings, vocabulary
from .headings import Header
from .layout import Identifier, Layout, column_of, numbers_of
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
    if not layout.names and not layout.ids:
        layout.names = _only_numbers(header)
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
        if is_chosen:
            layout.ids = [one for one in layout.ids if one.prefix == "HIP "]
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
        advice = f"choose them with --columns name={name},{pair}, or {by_name}"
    raise InputError(
        f"{file} has no columns of right ascension and declination that are known. "
        f"{headings.listing(top[0])}\nYou can {advice}."
    )


def _counts_rows(cells: Sequence[str]) -> bool:
    return cells == [str(number) for number in range(1, len(cells) + 1)]


def _only_numbers(header: Header) -> list[int]:
    """The one column of whole numbers, if no other could name the objects."""
    numbers = []
    for at, word in enumerate(map(squeezed, header.headings[:200])):
        cells = column_of(header.sample, at)
        is_note = word and (
            re.fullmatch(vocabulary.NOTES, word) or re.search(vocabulary.NOT_NAMES, word)
        )
        if _counts_rows(cells):
            continue
        if (
            word
            and all(map(catalogues.BARE.fullmatch, cells))
            and not (is_note and catalogues.prefix_under(word))
        ):
            numbers.append(at)
        elif not is_note:
            return []
    return numbers if len(numbers) == 1 else []


def _is_numeric(header: Header, identifier: Identifier) -> bool:
    return all(map(catalogues.BARE.fullmatch, column_of(header.sample, identifier.column)))


def _angle_columns(layout: Layout, header: Header) -> list[int]:
    """Those that could be a position under headings that we do not know. A pair counts twice."""
    found = []
    for at, heading in enumerate(header.headings[:200]):
        cells = column_of(header.sample, at)
        is_known = heading and re.fullmatch(vocabulary.NOTES, squeezed(heading))
        if at not in layout.used_columns and not is_known and not _counts_rows(cells):
            if 2 * sum(map(is_angle, cells)) > len(cells):
                found.append(at)
            elif 2 * sum(map(is_pair, cells)) > len(cells):
                found += [at, at]
    return found


def _likely_position(header: Header, angles: Sequence[int]) -> str:
    """As --columns takes it. Two neighbours, of which the second has signs if any has."""
    cells = {at: column_of(header.sample, at) for at in angles}
    pairs = [([ra], [dec]) for ra, dec in pairwise(angles) if dec - ra < 2]
    if angles and all(cell.isdecimal() and int(cell) < 24 for cell in cells[angles[0]]):
        # Hours, with their minutes and perhaps seconds in columns of their own.
        for count in (3, 2):
            own = list(range(angles[0], angles[0] + 2 * count))
            wholes = (cells.get(at, "?") for at in (*own[: count - 1], *own[count:-1]))
            if own[-1] in cells and all(
                cell.lstrip("+-−").isdecimal() for one in wholes for cell in one
            ):
                pairs = [(own[:count], own[count:])]
                break
    signed = (pair for pair in pairs if any(cell[0] in "+-−" for cell in cells[pair[1][0]]))
    ra, dec = next(signed, next(iter(pairs), ([], [])))
    return f"ra={numbers_of(ra)},dec={numbers_of(dec)}" if ra else ""


def _name_column(layout: Layout, row: Sequence[str]) -> str:
    words = (
        [at] for at, cell in enumerate(row) if re.search(r"[^\W\d]", cell) and not is_angle(cell)
    )
    return numbers_of(layout.names or [one.column for one in layout.ids[:1]] or next(words, [0]))
