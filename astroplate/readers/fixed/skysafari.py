"""SkySafari's observing lists (.skylist), which name their objects but give no positions."""

import re
from collections.abc import Iterator
from typing import BinaryIO

from ...astronomy.names.lookup import look_up
from ...errors import shown
from ...options.text_files import parse_lines
from ..account.remarks import Remarks
from ..catalogue import Catalogue
from ..cells.sheet import Record
from ..options import HintOptions
from .entries import MOVES, from_entries

# The first number of an ObjectID. A moon or an asteroid may have a star's name, as Atlas has.
_SOLAR_SYSTEM = "1"


def recognises(opening: str, hints: HintOptions) -> bool:
    return bool(re.search(r"(?im)^[ \t]*(SkySafariObservingListVersion|SkyObject) *=", opening))


def read(file: str, source: BinaryIO, hints: HintOptions) -> Catalogue:
    return parse_lines(file, source, lambda lines: _read(file, lines, hints), hints.encoding)


def _read(file: str, lines: Iterator[str], hints: HintOptions) -> Catalogue:
    entries: list[Record] = []
    remarks = Remarks()
    for line, facts in _objects(lines, remarks):
        # A number is surer than a common name, which several objects may share.
        names = [*facts.get("catalognumber", ()), *facts.get("commonname", ())]
        label = shown(" = ".join(names))
        if not names:
            remarks.add(line, "its object has no name or catalogue number")
        elif facts.get("objectid", [""])[0].partition(",")[0].strip() == _SOLAR_SYSTEM:
            remarks.add(line, f'"{label}" {MOVES}')
        elif known := next((name for name in names if not name.isdigit() and look_up(name)), None):
            entries.append((line, [known]))
        else:
            remarks.add_unknown(line, label)
    return from_entries(file, "SkySafari observing list", ["name"], entries, remarks, hints)


def _objects(lines: Iterator[str], remarks: Remarks) -> Iterator[tuple[int, dict[str, list[str]]]]:
    """Each one's first line, and its values by key."""
    start = 0
    facts: dict[str, list[str]] = {}
    for number, line in enumerate(lines, 1):
        key, equals, value = (part.strip() for part in line.partition("="))
        key = key.lower()
        if key in ("skyobject", "endobject"):
            if start:
                yield start, facts
            start, facts = number if key == "skyobject" else 0, {}
        elif start:
            if value:
                facts.setdefault(key, []).append(value)
        elif key in ("catalognumber", "commonname") or (key and not equals and key[0] != "#"):
            remarks.add(number, f'"{shown(line.strip())}" stands outside any SkyObject')
    if start:
        yield start, facts
