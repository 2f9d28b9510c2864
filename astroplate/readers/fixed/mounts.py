"""The lists that telescopes' computers load: Argo Navis's catalogues and EQMOD's tours."""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import BinaryIO

from ...options.text_files import parse_lines
from ..account.remarks import Remarks
from ..catalogue import Catalogue
from ..options import HintOptions
from .entries import content, from_entries

# Argo Navis's types that our own table of kinds lacks.
_ARGO_KINDS = {"OPEN": "open-cluster", "BRIGHT": "nebula", "DARK": "nebula", "GALAXY CL": "other"}
_COMMENT_MARKS = "#!"
_ARGO_LINE = re.compile(r"[^|]+\| *\d+:[\d:.]+ *\| *[+-]?\d+:[\d:.]+ *\| *[A-Za-z][A-Za-z ]*\|")
_EQMOD_LINE = re.compile(r"[\d.,]+ *; *[+-]?[\d.,]+ *;")


def _begins_with(line: re.Pattern[str], opening: str, hints: HintOptions) -> bool:
    _, first = next(content(opening.split("\n"), _COMMENT_MARKS), (0, ""))
    return not hints.says_it_is_a_table and bool(line.match(first))


def is_argo_navis(opening: str, hints: HintOptions) -> bool:
    return _begins_with(_ARGO_LINE, opening, hints)


def is_eqmod(opening: str, hints: HintOptions) -> bool:
    """Without its mark, nothing says that these are hours, or for which equinox."""
    return bool(re.search(r"(?im)^ *!J2000", opening)) and _begins_with(_EQMOD_LINE, opening, hints)


def _reader(
    kind: str, headings: Sequence[str], cells: Callable[[str], list[str]]
) -> Callable[[str, BinaryIO, HintOptions], Catalogue]:
    def read(file: str, source: BinaryIO, hints: HintOptions) -> Catalogue:
        def parse(lines: Iterator[str]) -> Catalogue:
            entries = [(number, cells(line)) for number, line in content(lines, _COMMENT_MARKS)]
            return from_entries(file, kind, headings, entries, Remarks(), hints)

        return parse_lines(file, source, parse, hints.encoding)

    return read


def _argo_cells(line: str) -> list[str]:
    name, ra, dec, kind, mag, remark = [*map(str.strip, line.split("|", 5)), *[""] * 5][:6]
    return [
        name,
        ra,
        dec,
        _ARGO_KINDS.get(kind.upper(), kind),
        re.sub("(?i)^any$", "", mag),
        remark,
    ]


read_argo_navis = _reader(
    "Argo Navis catalogue", ("name", "ra_hours", "dec", "type", "mag", "description"), _argo_cells
)
read_eqmod = _reader("EQMOD tour", ("ra_hours", "dec", "name"), lambda line: line.split(";", 2))
