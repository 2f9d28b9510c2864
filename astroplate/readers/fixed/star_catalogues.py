"""Catalogues without a header, known by the look of their lines."""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import chain, islice
from typing import BinaryIO

from ...options.text_files import parse_lines
from ..catalogue import Catalogue, from_table
from ..meanings import chosen_columns
from ..meanings.headings import Header
from ..meanings.layout import Identifier, Layout
from ..options import HintOptions

_HIPPARCOS_EPOCH_YEAR = 1991.25
_OPENING_LINES = 300
_HIP_MAIN = re.compile(r"H\| *\d+\|.\|\d\d \d\d \d\d\.\d\d\|[+-]\d\d ")
_HIP2 = re.compile(r" *\d+(?:[ |]+\d+){3}[ |]+\d\.\d{10}[ |]+-?\d\.\d{10}[ |]")
_BRIGHT_STARS = re.compile(r"[ \d]{3}\d.{56}(?:\d{6}\.\d[+-]\d{6}){2}")
# The Bright Star Catalogue's bytes, from its ReadMe (CDS V/50). The 1900 position is not used.
_BRIGHT_STAR_FIELDS = {
    "HR": (0, 4),
    "RAh": (75, 77),
    "RAm": (77, 79),
    "RAs": (79, 83),
    "DE-": (83, 84),
    "DEd": (84, 86),
    "DEm": (86, 88),
    "DEs": (88, 90),
    "Vmag": (102, 107),
    "B-V": (109, 114),
    "pmRA": (148, 154),
    "pmDE": (154, 160),
}


def recognises(opening: str, hints: HintOptions) -> bool:
    return _described(opening.split("\n")) is not None


def read(file: str, source: BinaryIO, hints: HintOptions) -> Catalogue:
    def parse(lines: Iterator[str]) -> Catalogue:
        opening = list(islice(lines, _OPENING_LINES))
        layout, split = _described(opening) or _hip_main()
        if hints.columns:
            header = Header(layout.headings, [""] * len(layout.headings), ())
            chosen_columns.apply(file, layout, header, hints.columns)
        numbered = enumerate(chain(opening, lines), 1)
        records = ((at, split(line)) for at, line in numbered if line.strip() and line[0] != "#")
        return from_table(file, (layout, records), hints)

    return parse_lines(file, source, parse, hints.encoding)


def _described(opening: Sequence[str]) -> tuple[Layout, Callable[[str], list[str]]] | None:
    for pattern, describe in (
        (_HIP_MAIN, _hip_main),
        (_HIP2, _hip2),
        (_BRIGHT_STARS, _bright_stars),
    ):
        if any(map(pattern.match, opening[:_OPENING_LINES])):
            return describe()
    return None


def _hip_main() -> tuple[Layout, Callable[[str], list[str]]]:
    def split(line: str) -> list[str]:
        cells = [cell.strip() for cell in line.split("|")]
        if len(cells) < 14:
            return cells[:1]
        # Some bright multiple stars have only the rounder, sexagesimal position.
        position = cells[8:10] if cells[8] else [cells[3].replace(" ", "h", 1), cells[4]]
        return [
            cells[1],
            *position,
            cells[5],
            cells[12],
            cells[13],
            cells[37] if len(cells) > 37 else "",
        ]

    headings = ["HIP", "RAdeg, else RAhms", "DEdeg, else DEdms", "Vmag", "pmRA", "pmDE", "B-V"]
    return _hipparcos("Hipparcos main catalogue", headings, "degrees"), split


def _hip2() -> tuple[Layout, Callable[[str], list[str]]]:
    def split(line: str) -> list[str]:
        cells = line.replace("|", " ").split()
        return [cells[at] for at in (0, 4, 5, 19, 7, 8, 23)] if len(cells) > 23 else cells[:1]

    headings = ["HIP", "RArad", "DErad", "Hpmag", "pmRA", "pmDE", "B-V"]
    return _hipparcos("Hipparcos new reduction", headings, "radians"), split


def _hipparcos(name: str, headings: list[str], unit: str) -> Layout:
    return Layout(
        name,
        headings,
        ra=[1],
        dec=[2],
        ra_unit=unit,
        dec_in_radians=unit == "radians",
        ids=[Identifier(0, "HIP ")],
        mags=[3],
        extras={"pm_ra": 4, "pm_dec": 5, "b_v": 6},
        epoch_year=_HIPPARCOS_EPOCH_YEAR,
    )


def _bright_stars() -> tuple[Layout, Callable[[str], list[str]]]:
    layout = Layout(
        "Yale Bright Star Catalogue",
        list(_BRIGHT_STAR_FIELDS),
        ra=[1, 2, 3],
        dec=[5, 6, 7],
        dec_sign=4,
        ra_unit="hours",
        ids=[Identifier(0, "HR ")],
        mags=[8],
        extras={"b_v": 9, "pm_ra": 10, "pm_dec": 11},
        pm_unit_mas=1000,
    )
    return layout, lambda line: [
        line[start:end].strip() for start, end in _BRIGHT_STAR_FIELDS.values()
    ]
