"""From a sheet's first rows to its layout."""

import re
from collections.abc import Sequence
from itertools import chain, islice
from typing import TypeAlias

from ...errors import InputError, shown
from ..cells import splitting
from ..cells.sheet import Sheet
from ..options import HintOptions
from . import (
    catalogues,
    chosen_columns,
    headings,
    names_only,
    notations,
    sampling,
    sizes,
    sources,
    statements,
    zodiac,
)
from .headings import Header
from .layout import Layout, Table, column_of
from .likeness import has_header, has_values, is_angle, is_remark, is_units
from .vocabulary import NOT_POSITIONS, squeezed, unit_of

_Pair: TypeAlias = tuple[headings.Angle, headings.Angle]
_SAMPLE_ROWS = 100
# In both angles together. So many give a second of arc, and more would change no drawing.
_EXACT_DIGITS = 13


def interpret(file: str, sheet: Sheet, hints: HintOptions) -> Table:
    kind, records, preamble = sheet
    first = next(records)
    splitting.refuse_wide(file, len(first[1]))
    names = [cell.strip().lstrip("#").strip() for cell in first[1]]
    top = [row for row in islice(records, _SAMPLE_ROWS) if not splitting.is_rule("".join(row[1]))]
    is_headed = has_header(names, hints)
    units: Sequence[str] = ()
    if not is_headed:
        names, top = [""] * len(names), [first, *top]
    # Remarks right under the header say as much as those above it.
    while is_headed and len(names) > 1 and top and is_remark(top[0][1]):
        preamble += "\n" + " ".join(top.pop(0)[1])
    if is_headed and top and is_units(top[0][1]):
        units = top.pop(0)[1]
    under = [
        statements.in_heading(cell[:80]) for cell in [*units, *[""] * len(names)][: len(names)]
    ]
    header = Header(
        headings=names,
        units=[unit_of(rest) or "" for rest, _ in under],
        sample=[cells for _, cells in top if has_values(cells, len(names))],
        preamble=preamble,
        equinoxes=[stated for _, stated in under],
        unit_cells=[rest for rest, _ in under],
    )
    pairs = headings.position_pairs(header, hints.equinox)
    layout = _layout(file, kind, header, hints, next(iter(pairs), None))
    if layout.is_equatorial and not chosen_columns.has_position(hints.columns):
        layout = _with_second(
            layout, [_other(file, kind, header, hints, one) for one in pairs[1:3]], header
        )
    layout.has_header = is_headed
    if not layout.has_position:
        names_only.settle(file, layout, header, hints, [first[1], *(cells for _, cells in top)])
    catalogues.number_the_names(layout, header, hints)
    if isinstance(records, splitting.TextRows):
        records.ahead.extend(top)
        return layout, records
    return layout, chain(top, records)


def _other(file: str, kind: str, header: Header, hints: HintOptions, pair: _Pair) -> Layout | None:
    try:
        return _layout(file, kind, header, hints, pair)
    except InputError:
        return None


def _with_second(layout: Layout, others: Sequence[Layout | None], header: Header) -> Layout:
    """Of two sets of positions for one equinox, the more exact wins. The other is compared."""

    def digits(one: Layout) -> int:
        cells = (column_of(header.sample, at) for at in (*one.ra, *one.dec))
        return sum(max((sum(map(str.isdigit, cell)) for cell in own), default=0) for own in cells)

    for other in others:
        if not (other and other.is_equatorial and digits(other)) or other.frame_problem:
            continue
        if {*other.position_columns} & {*layout.position_columns}:
            continue
        is_alike = (other.frame, other.epoch_year) == (layout.frame, layout.epoch_year)
        if is_alike and digits(layout) < min(digits(other) - 1, _EXACT_DIGITS):
            layout, other = other, layout
        layout.second = other
        break
    return layout


def _layout(file: str, kind: str, header: Header, hints: HintOptions, pair: _Pair | None) -> Layout:
    """Each step overrules the one before: the headings, then the file's statements or the user."""
    layout, chosen = headings.guess(kind, header, pair), set()
    if hints.columns:
        chosen = chosen_columns.apply(file, layout, header, hints.columns)
    elif not any(header.headings):
        _by_order(layout, header)
    _refuse_twins(file, layout, header, chosen)
    if layout.has_position:
        sampling.find_signs(layout, header)
        if "ra" not in chosen:
            _settle_longitudes(file, layout, header, hints)
        sampling.find_packing(layout, header)
        notations.take_stated(layout, header)
    sources.recognise(layout, header)
    catalogues.find_neighbour(layout, header, chosen)
    if layout.has_position:
        sizes.find(layout, header, chosen)
        sizes.settle_units(layout, header, hints)
    for at in layout.position_columns:
        if re.fullmatch(NOT_POSITIONS, squeezed(header.headings[at])):
            layout.doubts.append(
                f"{layout.heading([at])} is read as chosen, but is likely another kind of angle."
            )
    if layout.has_position and not layout.names and "name" not in chosen:
        layout.names = sampling.text_column(layout, header)
    if not chosen & {"ra", "dec"} and (stray := headings.stray_parts(layout, header)):
        layout.doubts.append(
            f"{layout.heading(stray[:1])} is not used. If it is part of the position, join it on "
            f"with --columns, as in ra=2+3."
        )
    return layout


def _refuse_twins(file: str, layout: Layout, header: Header, chosen: set[str]) -> None:
    """Two columns that nothing tells apart, for a role that the user has not chosen."""
    roles = {"ra": layout.ra[:1], "dec": layout.dec[:1], "mag": layout.mags, "name": layout.names}
    labels = [(one.lower(), unit) for one, unit in zip(header.headings, header.units, strict=True)]

    def has_twin(role: str, at: int) -> bool:
        # Beside Vmag, VMag is the absolute magnitude.
        count = (
            header.headings.count(header.headings[at])
            if role == "mag"
            else labels.count(labels[at])
        )
        return count > 1 and bool(header.headings[at]) and role not in chosen

    if twins := {role: at for role, own in roles.items() for at in own if has_twin(role, at)}:
        choice = ",".join(f"{role}={at + 1}" for role, at in twins.items())
        raise InputError(
            f'{file} has two columns headed "{shown(header.headings[min(twins.values())])}". '
            f"Choose by number, as in --columns {choice}."
        )


def _settle_longitudes(file: str, layout: Layout, header: Header, hints: HintOptions) -> None:
    """Bare longitudes and latitudes are ecliptic if they have an equinox. They may be anything."""
    axes = {angle.column: angle.axis for angle in headings.angles_in(header)}
    if not layout.is_equatorial or axes.get(layout.ra[0]) != "lon":
        return
    is_dated = layout.frame_is_headed or "equinox" in layout.extras or hints.equinox is not None
    if not is_dated and not statements.in_text(header.preamble).equinoxes:
        lon, lat = layout.ra[0] + 1, layout.dec[0] + 1
        raise InputError(
            f"{file}: {layout.heading(layout.ra)} could be ecliptic or galactic.\nFor ecliptic "
            f"places add --equinox YEAR, and for galactic ones --columns glon={lon},glat={lat}."
        )
    layout.ecliptic, layout.ra_unit = True, layout.ra_unit or "degrees"


def _by_order(layout: Layout, header: Header) -> None:
    """Without a header: a name followed by ra, dec and perhaps mag."""
    width = len(layout.headings)
    # "61 Leo" is a name, although it could be a longitude.
    is_named = not any(is_angle(row[0]) and not zodiac.has_sign(row[0]) for row in header.sample)
    # In "M 13 5.8" the number is part of the name.
    is_named &= not all(map(catalogues.known_prefix, column_of(header.sample, 0) or ["?"]))
    if width in (3, 4) and is_named and any(map(is_angle, column_of(header.sample, 1))):
        layout.names, layout.ra, layout.dec, layout.mags = [0], [1], [2], [3][: width - 3]
        # Only such numbers would do as well the other way round.
        cells = [*column_of(header.sample, 1), *column_of(header.sample, 2)]
        if all(re.fullmatch(r"[0-8]?\d(?:[.,]\d*)?", cell) for cell in cells):
            layout.unconfirmed = [
                "it has no header, and its columns are taken for name, ra, dec and mag. If that "
                "is wrong, give their order, as in --columns name,dec,ra."
            ]
        if re.search(
            r"(?i)(ecliptic|galactic) (places|coord|longitude|positions)", header.preamble
        ):
            headings.set_system(layout, statements.system_in(header.preamble))
