"""From a table's angles, in whatever unit and frame, to stars on the axes of J2000."""

from collections.abc import Iterator, Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ...astronomy import frames
from ...astronomy.stars.table import Stars
from ...errors import InputError
from ...geometry import Floats, Indices, Vectors, direction
from ..account.remarks import Remarks
from ..cells.sheet import Record
from ..meanings.layout import Layout
from ..meanings.statements import name_of
from ..options import HintOptions
from . import coordinates, cross_check, rows, second_position
from .row_values import Columns, read_block

#: The rows that are in each frame.
_Groups: TypeAlias = dict[str | float, Indices | slice]


def placed_stars(
    file: str, layout: Layout, records: Iterator[Record], hints: HintOptions, remarks: Remarks
) -> tuple[Stars | None, str, dict[str, str]]:
    """Also the unit of their right ascensions, and other facts for the account."""
    parts = [read_block(layout, block, remarks) for block in rows.blocks(layout, records, remarks)]
    if not parts:
        return None, "", {}
    table = {role: np.concatenate([part.pop(role) for part in parts]) for role in list(parts[0])}
    table["unit_deg"], units = _units(file, layout, table)
    table = _within_a_circle(layout, table, units, remarks)
    count = len(table["ra"])
    if not count:
        return None, "", {}
    groups = _by_frame(layout, table)
    position, motion = _directions(layout, table, groups, hints.drawn_obliquity_deg())
    stars = Stars(
        ids=table["ids"],
        names=table["names"],
        mag=table["mag"],
        position=position,
        motion_rad_per_year=np.zeros((count, 3)) if motion is None else motion,
        b_v=table["b_v"] if "b_v" in table else np.full(count, np.nan),
        kinds=table["kinds"] if "kinds" in table else np.full(count, "", dtype=object),
        size_deg=table["size"] if "size" in table else np.zeros(count),
        ellipses_deg=_ellipses_deg(table),
    )
    # Of a table with several equinoxes, the rows of the first.
    frame, own = next(iter(groups.items()))
    lon, unit_deg, lat_deg = (table[role][own] for role in ("ra", "unit_deg", "dec_deg"))
    reading = cross_check.Reading(lon, unit_deg, lat_deg, frame=frame, ecliptic=layout.ecliptic)
    layout.doubts += cross_check.doubts(
        stars if isinstance(own, slice) else stars[own], reading, layout
    )
    if (second := layout.second) and "equinox" not in table:
        lon, lat_deg = table["ra_2"], table["dec_deg_2"]
        unit_deg, _ = _ra_units(second, lon, table["written_2"]) or _nearer(
            lon, reading.lon * unit_deg
        )
        other = cross_check.Reading(lon, unit_deg, lat_deg, second.frame, ecliptic=False)
        layout.doubts += second_position.doubts(layout, reading, other, stars, table["line"])
    return stars, units, {"Positions": _positions(layout, list(groups), moving=motion is not None)}


def _units(file: str, layout: Layout, table: Columns) -> tuple[Floats, str]:
    ra = table["ra"]
    if units := _ra_units(layout, ra, table.pop("written")):
        return units
    # A second set of positions may tell hours from degrees.
    other = layout.second and _ra_units(layout.second, table["ra_2"], table["written_2"])
    if other and np.isfinite(other_deg := table["ra_2"] * other[0]).any():
        return _nearer(ra, other_deg)
    raise InputError(
        f"{file}: right ascension such as {ra[0]:g} could be in hours or in degrees.\n"
        "Add --ra-unit hours or --ra-unit degrees, or head the column ra_hours or ra_deg."
        + " If it is no position, add --columns name=1."
        * (not layout.has_header)
    )


def _nearer(ra: Floats, known_deg: Floats) -> tuple[Floats, str]:
    """The unit that brings these nearer to what is known."""
    is_hours = np.nansum(abs(15 * ra - known_deg)) < np.nansum(abs(ra - known_deg))
    return np.full(len(ra), 15.0 if is_hours else 1.0), "hours" if is_hours else "degrees"


def _ellipses_deg(table: Columns) -> Floats | None:
    if "minor" not in table or not table["minor"].any():
        return None
    return np.column_stack([table["minor"], table.get("angle", np.full(len(table["ra"]), np.nan))])


def _within_a_circle(layout: Layout, table: Columns, units: str, remarks: Remarks) -> Columns:
    ra_deg = table["ra"] * table["unit_deg"]
    # Longitudes may be counted both ways.
    label, least_deg = ("right ascension", 0) if layout.is_equatorial else ("longitude", -180)
    sound = (ra_deg >= least_deg) & (ra_deg <= 360 + 1e-7)
    if sound.all():
        return table
    for row in np.flatnonzero(~sound).tolist():
        problem = f"{label} {table['ra'][row]:g} is outside a full circle of {units}"
        remarks.add(int(table["line"][row]), problem)
    return {role: values[sound] for role, values in table.items()}


def _by_frame(layout: Layout, table: Columns) -> _Groups:
    if "equinox" not in table:
        return {layout.frame: slice(None)}
    groups: dict[str | float, list[int]] = {}
    for row, frame in enumerate(table["equinox"]):
        groups.setdefault(frame, []).append(row)
    return {frame: np.array(own) for frame, own in groups.items()}


def _directions(
    layout: Layout, table: Columns, groups: _Groups, tilt_deg: float | None
) -> tuple[Vectors, Vectors | None]:
    """For J2000, and the motions if there are any.

    Stars of another equinox do not move, so that a drawing for that year shows them as listed.
    """
    ra_deg, dec_deg = table["ra"] * table["unit_deg"], table["dec_deg"]
    position, motion = direction(ra_deg, dec_deg), None
    if {"pm_ra", "pm_dec"} <= table.keys() and "J2000" in groups and not layout.ecliptic:
        scale_mas = np.zeros(len(ra_deg))
        scale_mas[groups["J2000"]] = layout.pm_unit_mas
        pm_ra, pm_dec = (scale_mas * np.nan_to_num(table.pop(role)) for role in ("pm_ra", "pm_dec"))
        motion = frames.motion_rad_per_year(ra_deg, dec_deg, pm_ra, pm_dec)
        years = 2000 - np.nan_to_num(table.get("epoch", layout.epoch_year), nan=layout.epoch_year)
        position += motion * np.reshape(years, (-1, 1))
    for frame, own in groups.items():
        if layout.ecliptic:
            position[own] = frames.ecliptic_to_j2000(position[own], frame, tilt_deg)
        elif frame != "J2000" or motion is not None:
            position[own] = frames.to_j2000(position[own], frame)
    return position, motion


def _ra_units(layout: Layout, ra: Floats, written: NDArray[Any]) -> tuple[Floats, str] | None:
    """The degrees in each one's unit, and the units' names. None if that cannot be told."""
    stated, units = layout.ra_unit, {}
    for style in np.flatnonzero(np.bincount(written)).tolist():
        own = ra[written == style]
        # One slip of the finger in a long column of hours must not turn it into degrees.
        beyond_hours = 20 * int((own > 24).sum()) >= len(own)
        if style in (coordinates.HOURS, coordinates.DEGREES):
            units[style] = "hours" if style == coordinates.HOURS else "degrees"
        elif stated in ("hours", "degrees") or (stated, style) == ("radians", coordinates.BARE):
            units[style] = str(stated)
        elif style == coordinates.SEXAGESIMAL:
            units[style] = "degrees" if beyond_hours and (own > 24).sum() > 1 else "hours"
        elif beyond_hours or stated == "degrees or sexagesimal hours":
            units[style] = "degrees"
        elif stated == "hours unless over 24":
            units[style] = "hours"
        else:
            return None
    factors = np.ones(4)
    for style, unit in units.items():
        factors[style] = {"hours": 15, "degrees": 1, "radians": np.degrees(1)}[unit]
    return factors[written], " and ".join(dict.fromkeys(units.values()))


def _positions(layout: Layout, in_frames: Sequence[str | float], *, moving: bool) -> str:
    said = "ecliptic, " * layout.ecliptic + " and ".join(map(name_of, in_frames[:5]))
    said += ", converted to J2000" * (said != "J2000")
    if "J2000" in in_frames and (layout.epoch_year != 2000 or "epoch" in layout.extras):
        at = layout.extras.get("epoch")
        said += f", of epoch {f'{layout.epoch_year:g}' if at is None else layout.heading([at])}"
        said += ", moved to 2000" if moving else ", left there for want of proper motions"
    return said
