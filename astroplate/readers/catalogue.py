"""From a table's layout and rows to stars, with an account of how they were understood."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..astronomy import frames
from ..astronomy.deep_sky import kind_of
from ..astronomy.names import look_up
from ..astronomy.stars import Stars
from ..errors import InputError, note, shown
from ..geometry import Floats, direction
from . import rows
from .layout import Layout, Record, Table
from .options import HintOptions

# HYG's first row is the Sun, which stands nowhere.
_SUN_MAG = -26.0
_REMARKS_IN_A_NOTE = 3


@dataclass(frozen=True, repr=False, eq=False)
class Catalogue:
    file: str
    stars: Stars
    #: How the file was understood.
    description: Sequence[str]
    remarks: rows.Remarks

    def report(self) -> list[str]:
        lines = [f"Line {line} {problem}." for line, problem in sorted(self.remarks.lines)]
        more = self.remarks.count - len(lines)
        return [
            *self.description,
            f"Rows: {len(self.stars)} read, {self.remarks.skipped} skipped",
            *lines,
            *[f"... and {more} more."] * bool(more),
        ]

    def note_remarks(self) -> None:
        if self.remarks.count:
            first = "; ".join(
                f"line {line} {why}"
                for line, why in sorted(self.remarks.lines)[:_REMARKS_IN_A_NOTE]
            )
            more = self.remarks.count - _REMARKS_IN_A_NOTE
            note(f"{self.file} {first}." + f" 'astroplate catalog' lists {more} more." * (more > 0))


def from_table(file: str, table: Table, hints: HintOptions) -> Catalogue:
    (layout, records), remarks = table, rows.Remarks()
    if layout.has_position:
        stars, description = _placed(file, layout, records, hints, remarks)
    else:
        stars, description = (
            _looked_up(layout, records, remarks),
            ["Positions: looked up in the bundled stars and Messier objects"],
        )
    if stars is None or not len(stars):
        if not remarks.lines:
            raise InputError(f"{file} has a header but no stars. Add a row for each.")
        line, problem = min(remarks.lines)
        raise InputError(
            f"{file} has no row that can be read. Line {line} {problem}.\nIf the columns were "
            f"mistaken, choose them with --columns."
        )
    return Catalogue(file, stars, [f"Format: {layout.format}", *description], remarks)


def _looked_up(layout: Layout, records: Iterator[Record], remarks: rows.Remarks) -> Stars | None:
    found = []
    for lines, columns in rows.blocks(layout, records, remarks):
        for line, name, number in zip(
            lines, _names(layout, columns), _ids(layout, columns), strict=True
        ):
            star = look_up(number if number.startswith("HIP") else name or number) or look_up(name)
            if star:
                found.append(
                    star
                    if star.names[0] or re.match(r"(?i)hip|\d", name)
                    else replace(star, names=np.array([name], dtype=object))
                )
            else:
                remarks.add(
                    line, f'"{shown(name or number)}" is not a bundled star or Messier object'
                )
    return Stars.joined(found) if found else None


def _names(layout: Layout, columns: Sequence[Sequence[str]]) -> list[str]:
    if len(layout.names) > 1:
        return rows.texts(
            [" ".join(parts) for parts in zip(*(columns[at] for at in layout.names), strict=True)]
        )
    return rows.texts(columns[layout.names[0]]) if layout.names else [""] * len(columns[0])


def _ids(layout: Layout, columns: Sequence[Sequence[str]]) -> list[str]:
    ids = [""] * len(columns[0])
    for column, prefix in layout.ids:
        own = rows.texts(columns[column])
        if prefix:
            # A table that has passed through pandas writes 25 as 25.0.
            own = [prefix + text.removesuffix(".0") if text[:1].isdigit() else text for text in own]
        ids = [first or second for first, second in zip(ids, own, strict=True)]
    return ids


def _block(
    file: str,
    layout: Layout,
    lines: list[int],
    columns: Sequence[Sequence[str]],
    remarks: rows.Remarks,
) -> dict[str, NDArray[Any]]:
    ra, written, dec_deg, faults = rows.positions(layout, columns)

    def bad_mag(column: int, row: int, text: str) -> None:
        if row not in faults:
            remarks.add(
                lines[row],
                f'its magnitude "{shown(text.strip())}" is not a number, and is left empty',
                skipped=False,
            )

    mag = np.full(len(lines), np.nan)
    for column in layout.mags:
        mag = np.where(np.isnan(mag), rows.optional(columns[column], partial(bad_mag, column)), mag)
    for row in np.flatnonzero(abs(mag) > 40).tolist():
        remarks.add(
            lines[row],
            f"its magnitude {mag[row]:g} stands for none, and is left empty",
            skipped=False,
        )
        mag[row] = np.nan
    faults |= dict.fromkeys(
        np.flatnonzero((mag < _SUN_MAG) & (ra == 0) & (dec_deg == 0)).tolist(), "it is the Sun"
    )
    if "equinox" in layout.extras:
        _check_equinox(file, layout, lines, columns[layout.extras["equinox"]])
    names = _names(layout, columns)
    for row, fault in faults.items():
        remarks.add(lines[row], f"{fault} ({shown(names[row])})" if names[row] else fault)
    block = {"line": np.array(lines), "ra": ra, "written": written, "dec_deg": dec_deg, "mag": mag}
    block |= {
        "names": np.array(names, dtype=object),
        "ids": np.array(_ids(layout, columns), dtype=object),
    }
    block |= {
        role: rows.optional(columns[at])
        for role, at in layout.extras.items()
        if role not in ("type", "equinox")
    }
    if "type" in layout.extras:
        block["kinds"] = np.array(
            [kind_of(cell) for cell in columns[layout.extras["type"]]], dtype=object
        )
    keep = np.ones(len(lines), dtype=bool)
    keep[list(faults)] = False
    return {role: values[keep] for role, values in block.items()}


def _check_equinox(file: str, layout: Layout, lines: Sequence[int], cells: Sequence[str]) -> None:
    """A column of equinoxes may say B1950 of a table that looks like any other."""
    for line, cell in zip(lines, cells, strict=True):
        if (
            stated := re.fullmatch(
                r"[jb]?(18\d\d|19\d\d)(\.0*)?|[jb]20(?!00)\d\d(\.\d*)?", cell.strip().lower()
            )
        ) and layout.frame == "J2000":
            raise InputError(
                f"{file} line {line} is for the equinox {stated[0].upper()}.\nIf all rows are, "
                f'head the columns "RA {stated[0].upper()}" and "Dec {stated[0].upper()}"; else '
                f"export them as J2000."
            )


def _placed(
    file: str, layout: Layout, records: Iterator[Record], hints: HintOptions, remarks: rows.Remarks
) -> tuple[Stars | None, list[str]]:
    parts = [
        _block(file, layout, lines, columns, remarks)
        for lines, columns in rows.blocks(layout, records, remarks)
    ]
    if not parts:
        return None, []
    table = {role: np.concatenate([part.pop(role) for part in parts]) for role in list(parts[0])}
    ra_deg, units = _ra_deg(file, layout, hints, table["ra"], table["written"])
    wild = ~((ra_deg >= 0) & (ra_deg <= 360 + 1e-7))
    for row in np.flatnonzero(wild).tolist():
        remarks.add(
            int(table["line"][row]),
            f"right ascension {table['ra'][row]:g} is outside a full circle of {units}",
        )
    if wild.any():
        table, ra_deg = {role: values[~wild] for role, values in table.items()}, ra_deg[~wild]
    dec_deg, count = table["dec_deg"], len(ra_deg)
    position, motion = direction(ra_deg, dec_deg), np.zeros((count, 3))
    moving = {"pm_ra", "pm_dec"} <= table.keys() and layout.frame == "J2000"
    if moving:
        pm_ra, pm_dec = (
            layout.pm_unit_mas * np.nan_to_num(table.pop(role)) for role in ("pm_ra", "pm_dec")
        )
        motion = frames.motion_rad_per_year(ra_deg, dec_deg, pm_ra, pm_dec)
        years = 2000 - np.nan_to_num(table.get("epoch", layout.epoch_year), nan=layout.epoch_year)
        position += motion * np.reshape(years, (-1, 1))
    ids = table["ids"]
    for row in np.flatnonzero(ids == "").tolist():
        ids[row] = table["names"][row] or f"line {table['line'][row]}"
    unknown = np.full(count, np.nan)
    stars = Stars(
        ids=ids,
        names=table["names"],
        mag=table["mag"],
        position=frames.to_j2000(position, layout.frame),
        motion_rad_per_year=motion,
        b_v=table.get("b_v", unknown),
        kinds=table.get("kinds", np.full(count, "", dtype=object)),
        size_deg=np.nan_to_num(table.get("size", unknown)) / 60,
    )
    return stars, _description(layout, units, moving=moving)


def _ra_deg(
    file: str, layout: Layout, hints: HintOptions, ra: Floats, written: NDArray[Any]
) -> tuple[Floats, str]:
    """In degrees, and the units that it was read in."""
    stated, units = hints.ra_unit or layout.ra_unit, {}
    for style in np.unique(written).tolist():
        own = ra[written == style]
        # One slip of the finger in a long column of hours must not turn it into degrees.
        beyond_hours = 20 * int((own > 24).sum()) >= len(own)
        if style in (rows.HOURS, rows.DEGREES):
            units[style] = "hours" if style == rows.HOURS else "degrees"
        elif stated in ("hours", "degrees", "radians"):
            units[style] = stated
        elif style == rows.SEXAGESIMAL:
            units[style] = "degrees" if beyond_hours and (own > 24).sum() > 1 else "hours"
        elif beyond_hours or stated == "degrees or sexagesimal hours":
            units[style] = "degrees"
        elif stated == "hours unless over 24":
            units[style] = "hours"
        else:
            raise InputError(
                f"{file}: right ascension such as {own[0]:g} could be in hours or in degrees.\n"
                "Add --ra-unit hours or --ra-unit degrees, or head the column ra_hours or ra_deg."
            )
    factors = np.ones(4)
    for style, unit in units.items():
        factors[style] = {"hours": 15, "degrees": 1, "radians": np.degrees(1)}[unit]
    return ra * factors[written], " and ".join(dict.fromkeys(units.values()))


def _description(layout: Layout, ra_units: str, *, moving: bool) -> list[str]:
    name = [layout.heading(layout.names)] * bool(layout.names) + [
        layout.heading([i.column]) for i in layout.ids
    ]
    sign = [] if layout.dec_sign is None else [layout.dec_sign]
    dec_unit = "radians" if layout.dec_in_radians else "degrees"
    columns = {
        "name": ", else ".join(name) or "none",
        "ra": f"{layout.heading(layout.ra)} in {ra_units}",
        "dec": f"{layout.heading([*sign, *(layout.dec or layout.ra)])} in {dec_unit}",
        "mag": ", else ".join(layout.heading([at]) for at in layout.mags) or "none",
    }
    frame = layout.frame if isinstance(layout.frame, str) else f"J{layout.frame:g}"
    positions = "J2000" if frame == "J2000" else f"{frame}, converted to J2000"
    if layout.epoch_year != 2000 or "epoch" in layout.extras:
        epoch = (
            layout.heading([layout.extras["epoch"]])
            if "epoch" in layout.extras
            else f"{layout.epoch_year:g}"
        )
        positions += f", of epoch {epoch}" + (
            ", moved to 2000" if moving else ", left there for want of proper motions"
        )
    motion = [
        f"Proper motions: {'arcsec' if layout.pm_unit_mas == 1000 else 'mas'} a year"
    ] * moving
    return [
        *(f"Column {role}: {text}" for role, text in columns.items()),
        f"Positions: {positions}",
        *motion,
    ]
