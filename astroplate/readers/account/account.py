"""What each column was used as, what was assumed, and what became of the rows."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from typing import NamedTuple

from ...errors import note, shown
from ...frozen import frozen
from ..meanings.layout import Layout
from .remarks import Remarks

_REMARKS_IN_A_NOTE = 3
# The roles of `Layout.extras`, where --columns has another word.
_ROLE_WORDS = {"angle": "pa", "pm_ra": "pmra", "pm_dec": "pmdec", "b_v": "B-V"}


class ColumnUse(NamedTuple):
    #: Counted from 1, as --columns counts.
    number: int
    heading: str
    #: Such as "ra", or empty if it is not used.
    role: str = ""
    #: Or for numbers of objects, their catalogue.
    unit: str = ""

    @property
    def called(self) -> str:
        return f'"{shown(self.heading)}"' if self.heading else f"column {self.number}"


@frozen
class Account:
    file: str
    format: str
    #: All of them, by role. One that holds a whole position has two.
    columns: Sequence[ColumnUse]
    #: Such as the equinox, under "Positions".
    facts: Mapping[str, str]
    #: Whatever could move or resize an object, if we have it wrong.
    doubts: Sequence[str]
    rows_read: int
    remarks: Remarks

    def report(self) -> list[str]:
        lines = [f"Line {line} {problem}." for line, problem in sorted(self.remarks.lines)]
        more = self.remarks.count - len(lines)
        return [
            f"Format: {self.format}",
            *(_of_role(role, [*own]) for role, own in groupby(self.columns, lambda c: c.role)),
            *(f"{topic}: {fact}" for topic, fact in self.facts.items()),
            f"Rows: {self.rows_read} read, {self.remarks.skipped} skipped",
            *lines,
            *[f"... and {more} more."] * bool(more),
        ]

    def note_doubts(self) -> None:
        for doubt in self.doubts:
            note(f"{self.file}: {doubt}")

    def note_remarks(self, *, every: bool = False) -> None:
        lines = [f"line {line} {why}" for line, why in sorted(self.remarks.lines)]
        if every and self.remarks.count == len(lines):
            for line in lines:
                note(f"{self.file} {line}.")
        elif lines:
            first, more = (
                "; ".join(lines[:_REMARKS_IN_A_NOTE]),
                self.remarks.count - _REMARKS_IN_A_NOTE,
            )
            note(f"{self.file} {first}." + f" 'astroplate catalog' lists {more} more." * (more > 0))


def _of_role(role: str, columns: Sequence[ColumnUse]) -> str:
    if not role:
        return f"Not used: {', '.join(one.called for one in columns)}"
    if role in ("id", "mag", "name"):
        each = (one.called + f" as {one.unit} numbers" * bool(one.unit) for one in columns)
        return f"Column {role}: {(' + ' if role == 'name' else ', else ').join(each)}"
    unit = f" in {columns[0].unit}" * bool(columns[0].unit)
    return f"Column {role}: {' + '.join(one.called for one in columns)}{unit}"


def column_uses(layout: Layout, ra_unit: str) -> list[ColumnUse]:
    used = [(at, role, unit) for role, own, unit in _roles(layout, ra_unit) for at in own]
    unused = sorted({*range(len(layout.headings))} - {at for at, _, _ in used})
    return [
        ColumnUse(at + 1, layout.headings[at], role, unit)
        for at, role, unit in (*used, *((at, "", "") for at in unused))
    ]


def _roles(layout: Layout, ra_unit: str) -> Iterator[tuple[str, Sequence[int], str]]:
    yield "name", layout.names, layout.name_prefix.strip(" -")
    for column, prefix in layout.ids:
        yield "id", [column], prefix.strip(" -")
    lon, lat = ("ra", "dec") if layout.is_equatorial else ("lon", "lat")
    zodiac, sign = ([] if at is None else [at] for at in (layout.zodiac_sign, layout.dec_sign))
    yield lon, [*zodiac, *layout.ra], ra_unit + ", as sidereal hour angle" * layout.is_hour_angle
    dec_unit = "radians" if layout.dec_in_radians else "degrees"
    counted = f", as {layout.dec_counted}" * bool(layout.dec_counted)
    yield lat, [*sign, *(layout.dec or layout.ra)], dec_unit + counted
    yield "mag", layout.mags, ""
    motion = {1: "mas", 1000: "arcsec"}.get(
        round(layout.pm_unit_mas), f"{layout.pm_unit_mas:g} mas"
    )
    units = {
        **dict.fromkeys(("pm_ra", "pm_dec"), f"{motion} a year"),
        **{"minor": layout.size_units["size"], **layout.size_units, "angle": "degrees"},
    }
    for role, at in layout.extras.items():
        yield _ROLE_WORDS.get(role, role), [at], units.get(role, "")
    if layout.second:
        yield "for comparison", layout.second.position_columns, ""
