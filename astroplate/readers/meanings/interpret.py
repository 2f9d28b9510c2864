"""From a sheet's first rows to its layout."""

import re
from collections.abc import Sequence
from itertools import chain, islice

from ...errors import InputError, shown
from ..cells import splitting
from ..cells.sheet import Sheet
from ..options import HintOptions
from . import chosen_columns, headings, notations, sampling, sources, statements, zodiac
from .headings import Header
from .layout import Identifier, Layout, Table
from .likeness import has_header, has_values, is_angle, is_remark, is_units
from .vocabulary import NOT_POSITIONS, squeezed, unit_of

_SAMPLE_ROWS = 100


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
    layout = _layout(file, kind, header, hints)
    if not is_headed and len(names) == 1 and not hints.columns:
        layout.names = [0]
    layout.has_header = is_headed
    if not layout.has_position:
        _refuse_unless_names(file, layout, hints, names if is_headed else first[1])
        layout.ids = layout.ids or [Identifier(column) for column in layout.names]
    if isinstance(records, splitting.TextRows):
        records.ahead.extend(top)
        return layout, records
    return layout, chain(top, records)


def _layout(file: str, kind: str, header: Header, hints: HintOptions) -> Layout:
    """Each step overrules the one before: the headings, then the file's statements or the user."""
    layout, chosen = headings.guess(kind, header, hints.equinox), set()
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
    for role, columns in roles.items():
        for at in () if role in chosen else columns:
            # Beside Vmag, VMag is the absolute magnitude.
            twins = (
                header.headings.count(header.headings[at])
                if role == "mag"
                else labels.count(labels[at])
            )
            if header.headings[at] and twins > 1:
                raise InputError(
                    f'{file} has two columns headed "{shown(header.headings[at])}". Choose by '
                    f"number, as in --columns {role}={at + 1}."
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


def _refuse_unless_names(
    file: str, layout: Layout, hints: HintOptions, first_row: Sequence[str]
) -> None:
    is_chosen = hints.columns and layout.names and not layout.ra and not layout.dec
    if not headings.is_list_of_names(layout) and not is_chosen:
        for heading in first_row:
            if re.fullmatch(NOT_POSITIONS, squeezed(heading)):
                raise InputError(
                    f'{file}: "{shown(heading)}" is neither right ascension nor declination.\n'
                    "Give those, N.P.D., or ecliptic longitude and latitude, or look the stars up "
                    "by name with --columns name=..."
                )
        raise InputError(
            f"{file} has no columns of right ascension and declination that are known. "
            f"{headings.listing(first_row)}\n"
            "Choose them with --columns ra=...,dec=..., or look stars up by name with --columns "
            "name=..."
        )


def _by_order(layout: Layout, header: Header) -> None:
    """Without a header: a name followed by ra, dec and perhaps mag."""
    width = len(layout.headings)
    # "61 Leo" is a name, although it could be a longitude.
    is_named = not any(is_angle(row[0]) and not zodiac.has_sign(row[0]) for row in header.sample)
    if width in (3, 4) and is_named:
        layout.names, layout.ra, layout.dec, layout.mags = [0], [1], [2], [3][: width - 3]
        if re.search(
            r"(?i)(ecliptic|galactic) (places|coord|longitude|positions)", header.preamble
        ):
            headings.set_system(layout, statements.system_in(header.preamble))
