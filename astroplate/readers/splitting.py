"""Ways to cut lines of text into cells."""

import csv
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from ..errors import InputError
from .layout import Record

SEPARATORS = {",": "commas", ";": "semicolons", "\t": "tabs", "|": "bars"}
_RULE = re.compile(r"[\s\-=+|_:;,]*")


def is_rule(text: str) -> bool:
    """Whether it is blank, or only a line drawn with dashes."""
    return bool(_RULE.fullmatch(text))


def separated(
    file: str, lines: Iterable[str], separator: str, skipped: int = 0
) -> Iterator[Record]:
    """Each row with the number of its first line."""
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    line = skipped + 1
    try:
        for cells in reader:
            # A quote that is never closed would swallow the rows after it unseen.
            if reader.line_num + skipped > line and any(
                cell.count(separator) > 1 and "\n" in cell for cell in cells
            ):
                raise csv.Error
            yield line, cells
            line = reader.line_num + skipped + 1
    except csv.Error:
        raise InputError(
            f"{file} line {line} runs on into the next ones. Close its quote."
        ) from None


def alone(line: str, separator: str) -> list[str]:
    """One line's cells, whatever the other lines hold."""
    try:
        return [
            cell.strip()
            for cell in next(
                csv.reader([line.rstrip("\n")], delimiter=separator, skipinitialspace=True), []
            )
        ]
    except csv.Error:
        return []


def aligned_headings(line: str, *, wide: bool) -> list[re.Match[str]]:
    """Headings parted by two spaces or more, or else by any. Bracketed units stay with them."""
    pattern = r"\S+(?: \S+)*" if wide else r"\S+(?: [(\[][^)\]]*[)\]])?"
    return list(re.finditer(pattern, line.expandtabs()))


def aligned(
    lines: Iterable[str], headings: Sequence[re.Match[str]], sample: Sequence[str], skipped: int
) -> Iterator[Record]:
    """Cut in the widest gutter between each two headings, or where there is none, at the spaces."""
    rows = [
        row.expandtabs()
        for row in sample
        if not is_rule(row) and not row.startswith("#") and re.search(r"\d", row)
    ]
    cuts = [_gutter(left.end(), right.start(), rows) for left, right in pairwise(headings)]
    for number, raw in enumerate(lines, skipped + 1):
        line = raw.expandtabs().rstrip()
        if all(cuts) and not any(line[cut : cut + 1].strip() for cut in cuts):
            yield (
                number,
                [line[start:end].strip() for start, end in pairwise([0, *cuts, len(line)])],
            )
        else:
            wide = re.split(r" {2,}", line.strip())
            yield number, wide if len(wide) == len(headings) else _words(line)


def _words(line: str) -> list[str]:
    """Quotes hold a name's words together."""
    return [quoted or word for quoted, word in re.findall(r'"([^"]+)"(?!\S)|(\S+)', line)]


def _gutter(start: int, end: int, rows: Sequence[str]) -> int:
    """A column that is blank in nearly every row, or 0."""
    blank = "".join(
        " " if sum(bool(row[at : at + 1].strip()) for row in rows) <= len(rows) // 20 else "x"
        for at in range(start, end)
    )
    runs = sorted(re.finditer(" +", blank), key=lambda run: (len(run[0]), run.start()))
    return start + runs[-1].end() - 1 if runs else 0
