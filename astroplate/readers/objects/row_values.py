"""From a block of cells to each row's name, position, magnitude and the rest."""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ...astronomy.deep_sky.kinds import kind_of
from ...errors import shown
from ...geometry import Floats
from ..account.remarks import Remarks
from ..meanings.catalogues import with_ic_spelt_out
from ..meanings.layout import ARCMIN, OF_DATE, Block, Layout
from ..options import parse_equinox
from . import coordinates, measures, rows

# HYG's first row is the Sun, which stands nowhere.
_SUN_MAG = -26.0
# Unlike "61 Cyg", "3C 273" or "47 Tuc", which have a name after their digits.
_NUMBERED = re.compile(r"(?!\d+ ?[^\W\d]{2}|\d+[^\W\d] ?\d)\d")
_EXTRA_NUMBERS = {
    "pm_ra": "proper motion",
    "pm_dec": "proper motion",
    "epoch": "epoch",
    "b_v": "colour index",
    "angle": "position angle",
}
#: A table's values by their role.
Columns: TypeAlias = dict[str, NDArray[Any]]


def numbered(cells: Sequence[str], prefix: str) -> list[str]:
    """As text, with their catalogue before those that are bare numbers."""
    texts = rows.texts(cells)
    if not prefix:
        return texts
    if all(map(str.isdigit, texts)):
        return [prefix + text for text in texts]
    if prefix == "NGC ":
        texts = list(map(with_ic_spelt_out, texts))
    # A table that has passed through pandas writes 25 as 25.0.
    return [prefix + one.removesuffix(".0") if _NUMBERED.match(one) else one for one in texts]


def names_of(layout: Layout, block: Block) -> list[str]:
    parts = [numbered(block.cells[at], layout.name_prefix) for at in layout.names]
    if len(parts) > 1:
        joined = (" ".join(words).removesuffix(".0") for words in zip(*parts, strict=True))
        return rows.texts(list(joined))
    return parts[0] if parts else [""] * len(block.lines)


def _ids_of(layout: Layout, block: Block) -> list[str]:
    """Each row's first."""
    ids: list[str] = []
    for column, prefix in layout.ids:
        own = numbered(block.cells[column], prefix)
        ids = [first or second for first, second in zip(ids, own, strict=True)] if ids else own
        if all(ids):
            break
    return ids


def _labels(layout: Layout, block: Block, remarks: Remarks) -> tuple[list[str], list[str]]:
    """Names and ids. A row without an id is known by its name, or else by its line."""
    names = names_of(layout, block)
    # A name that was cut differs from its cell.
    if layout.names and names != block.cells[layout.names[0]]:
        for line, name in zip(block.lines, names, strict=True):
            if len(name) == rows.LONGEST_NAME:
                remarks.add(line, f"its name is cut to {len(name)} characters", skipped=False)
    ids = _ids_of(layout, block) if layout.ids else names
    if not all(ids):
        known = zip(ids, names, block.lines, strict=True)
        ids = [own or name or f"line {line}" for own, name, line in known]
    return names, ids


def _optional(
    block: Block,
    column: int,
    label: str,
    faults: dict[int, str],
    remarks: Remarks,
    parse: Callable[[str], float] = measures.number,
) -> Floats:
    def complain(row: int, text: str) -> None:
        if row not in faults:
            problem = f'its {label} "{shown(text.strip())}" is not a number, and is left empty'
            remarks.add(block.lines[row], problem, skipped=False)

    return measures.column(block, column, parse, complain)


def _sizes_deg(layout: Layout, block: Block, faults: dict[int, str], remarks: Remarks) -> Columns:
    """The major axis, and the minor one if it has a column or shares that of the major."""
    found, major = {}, layout.extras["size"]
    for role, label in (("size", "size"), ("minor", "minor axis")):
        unit = layout.size_units.get(role, layout.size_units["size"])
        if role in layout.extras:
            parse = partial(measures.size, unit=unit)
            values = _optional(block, layout.extras[role], label, faults, remarks, parse)
        elif measures.has_two_axes(block.cells.get(major, ())):
            parse = partial(measures.size, unit=unit, minor=True)
            values = measures.column(block, major, parse, lambda *_: None)
        else:
            values = np.full(len(block.lines), np.nan)
        found[role] = np.nan_to_num(values) * ARCMIN[unit] / 60
    return found


def _magnitudes(layout: Layout, block: Block, faults: dict[int, str], remarks: Remarks) -> Floats:
    mag = np.full(len(block.lines), np.nan)
    for column in layout.mags:
        own = _optional(block, column, "magnitude", faults, remarks, measures.magnitude)
        mag = np.where(np.isnan(mag), own, mag)
    for row in np.flatnonzero(abs(mag) > 40).tolist():
        problem = f"its magnitude {mag[row]:g} stands for none, and is left empty"
        remarks.add(block.lines[row], problem, skipped=False)
        mag[row] = np.nan
    return mag


def _kinds(layout: Layout, block: Block) -> NDArray[Any]:
    column = layout.extras["type"]
    kinds = {cell: kind_of(cell) for cell in set(block.cells[column])}
    # "Pl" is a planetary nebula in NGC 2000.0, but a planet in SIMBAD.
    if layout.format.startswith("SIMBAD") or re.match(
        "typ$|otype|main_type", layout.headings[column].lower()
    ):
        kinds |= {cell: "" for cell in kinds if cell.strip() in ("Pl", "Pl?")}
    return np.array([kinds[cell] for cell in block.cells[column]], dtype=object)


def _equinoxes(layout: Layout, block: Block, faults: dict[int, str]) -> NDArray[Any]:
    """Each row's own. Where its cell is blank, the table's."""
    cells, found = block.cells[layout.extras["equinox"]], {}
    for cell in set(cells):
        is_blank = cell.strip().lower() in rows.NOTHING and layout.frame != OF_DATE
        with suppress(ValueError):
            found[cell] = layout.frame if is_blank else parse_equinox(cell)
    for row, cell in enumerate(cells):
        if cell not in found:
            faults.setdefault(
                row, f'its equinox "{shown(cell.strip())}" is not a year that can be used'
            )
    return np.array([found.get(cell) for cell in cells], dtype=object)


def read_block(layout: Layout, block: Block, remarks: Remarks) -> Columns:
    """The sound rows' values, by role."""
    ra, written, dec_deg, faults = coordinates.positions(layout, block)
    part: Columns = {"ra": ra, "written": written, "dec_deg": dec_deg}
    if "equinox" in layout.extras:
        part["equinox"] = _equinoxes(layout, block, faults)
    if "type" in layout.extras:
        part["kinds"] = _kinds(layout, block)
    part["mag"] = _magnitudes(layout, block, faults, remarks)
    for role, label in _EXTRA_NUMBERS.items():
        if role in layout.extras:
            part[role] = _optional(block, layout.extras[role], label, faults, remarks)
    if "size" in layout.extras:
        part |= _sizes_deg(layout, block, faults, remarks)
    if layout.second:
        second = coordinates.positions(layout.second, block)
        second.ra[list(second.faults)] = np.nan
        part |= {"ra_2": second.ra, "written_2": second.written, "dec_deg_2": second.dec_deg}
    is_sun = (part["mag"] < _SUN_MAG) & (ra == 0) & (dec_deg == 0)
    faults |= dict.fromkeys(np.flatnonzero(is_sun).tolist(), "it is the Sun")
    names, ids = _labels(layout, block, remarks)
    for row, fault in faults.items():
        remarks.add(block.lines[row], f"{fault} ({shown(names[row])})" if names[row] else fault)
    lines = block.lines
    part["line"] = (
        np.arange(lines.start, lines.stop) if isinstance(lines, range) else np.array(lines)
    )
    part["names"] = np.fromiter(names, object, len(names))
    part["ids"] = part["names"] if ids is names else np.fromiter(ids, object, len(ids))
    if faults:
        return {role: np.delete(values, list(faults)) for role, values in part.items()}
    return part
