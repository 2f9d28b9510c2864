"""Finding the header of a table, and with it what kind of table it is."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import chain, islice

from ...errors import InputError, shown
from ...options.limits import LONGEST_ROW
from ...options.text_files import refuse_long_lines
from ..meanings.likeness import header_score, is_angle
from ..options import HintOptions
from . import splitting
from .sheet import Record, Sheet

# VizieR describes every column above its header.
_OPENING_LINES = 2000
_OPENING_CHARACTERS = 4_000_000
_SAMPLE_LINES = 300


def from_text(file: str, lines: Iterator[str], hints: HintOptions) -> Sheet:
    opening = _opening(file, lines)
    lines = chain(opening, lines)
    if all(map(splitting.is_rule, opening)):
        raise InputError(
            f"{file} is empty. It needs a row for each star, under name, ra, dec and mag."
        )
    if re.match(r"\s*[{\[<]\s*[\"{\w!]?", opening[0]) and opening[0].lstrip()[:2] in (
        "{\n",
        '{"',
        "[\n",
        "[{",
        "<!",
        "<V",
        "<h",
    ):
        raise InputError(
            f"{file} is JSON or markup, not a table. Save it as CSV; for Stellarium's figures, use "
            f"--figures."
        )
    start, separator, wide = _header(opening, hints)
    lines = islice(lines, start, None)
    records: Iterator[Record]
    if separator:
        records, kind = (
            splitting.Separated(file, lines, separator, start),
            f"table with {splitting.SEPARATORS[separator]}",
        )
    else:
        top = (
            opening[start].replace("#", " ", 1)
            if opening[start].lstrip().startswith("#")
            else opening[start]
        )
        found, sample = (
            splitting.aligned_headings(top, wide=wide),
            opening[start + 1 : start + _SAMPLE_LINES],
        )
        splitting.refuse_wide(file, len(found))
        records = splitting.Aligned(file, islice(lines, 1, None), found, sample, start + 1)
        kind = "aligned text"
    return Sheet(kind, records, "".join(opening[:start]))


def _opening(file: str, lines: Iterator[str]) -> list[str]:
    """The lines among which the header must be."""
    opening, characters = [], 0
    for line in islice(lines, _OPENING_LINES):
        opening.append(line)
        characters += len(line)
        if characters > _OPENING_CHARACTERS:
            break
    refuse_long_lines(file, opening, 1, LONGEST_ROW)
    return opening


def from_sheets(
    file: str, sheets: Iterator[tuple[str, Iterator[Record]]], hints: HintOptions
) -> Sheet:
    """The sheet that looks most like a table of stars."""
    candidates = []
    for title, records in sheets:
        opening = [record for record in islice(records, _SAMPLE_LINES) if any(record[1])]
        scores = [header_score(cells, hints) for _, cells in opening]
        if opening:
            candidates.append((max(scores), title, opening, scores.index(max(scores)), records))
    if not candidates:
        raise InputError(
            f"{file} is empty. It needs a row for each star, under name, ra, dec and mag."
        )
    _, title, opening, start, records = max(candidates, key=lambda candidate: candidate[0])
    preamble = "\n".join([title, *(" ".join(cells) for _, cells in opening[:start])])
    return Sheet(f'workbook, sheet "{shown(title)}"', chain(opening[start:], records), preamble)


def _header(opening: Sequence[str], hints: HintOptions) -> tuple[int, str, bool]:
    """The header's index, its separator (empty for spaces), and whether those come in twos."""
    best, best_score = None, 0
    for index, line in enumerate(opening):
        if len(line) > 50_000 or not re.search(r"[^\W\d_eE]", line):
            continue
        ways = {
            (separator, False): splitting.alone(line, separator)
            for separator in splitting.SEPARATORS
            if separator in line
        }
        ways[",", False] = splitting.alone(line, ",")
        for wide in (True, False):
            ways["", wide] = [match[0] for match in splitting.aligned_headings(line, wide=wide)]
        for (separator, wide), cells in ways.items():
            # Other lines that hold the right words, such as a query, have numbers among them.
            score = 0 if not separator and any(map(is_angle, cells)) else header_score(cells, hints)
            # "Alpha Centauri" is a name, not two headings.
            score *= bool(
                separator
                or wide
                or score > 1
                or not re.match(r"(?i)\s*(alpha|alfa|delta|α|δ|a[dr]|rk|m|ngc|hip|hd|hr) ", line)
            )
            score = 2 * score + bool(score and separator and len(cells) > 1)
            # A sentence can hold the same words, but has no rows like itself under it.
            if score > best_score and _heads_rows(
                cells, separator, opening[index + 1 : index + 12]
            ):
                best, best_score = (index, separator, wide), score
        if best and best_score > 8 and index > best[0] + 20:
            break
    if best:
        return best
    start = next(
        (at for at, line in enumerate(opening) if not splitting.is_rule(line) and line[0] != "#"), 0
    )
    rows = [line for line in opening[start : start + 20] if line.strip()]
    # With decimal commas there are more commas than separators, so those come last.
    for separator in ("\t", ";", "|", ","):
        if 2 * sum(separator in row for row in rows) > len(rows):
            return start + _title_lines(opening[start : start + 20], separator), separator, False
    if len(opening[start].split()) > 2 and re.search(r"\d\s+[+−-]?\d", opening[start]):
        return start, "", len(re.split(r" {2,}", opening[start].strip())) > 2
    return start, ",", False


def _title_lines(lines: Sequence[str], separator: str) -> int:
    """How many stand above the first that is as wide as most."""
    widths = [len(splitting.alone(line, separator)) for line in lines]
    usual = max(Counter(widths).items(), key=lambda item: item[::-1])[0]
    for at, line in enumerate(lines):
        if widths[at] >= usual or sum(map(is_angle, splitting.alone(line, separator)[:50])) > 1:
            return at
    return 0


def _heads_rows(cells: Sequence[str], separator: str, following: Sequence[str]) -> bool:
    rows = [line for line in following if not splitting.is_rule(line) and not line.startswith("#")][
        :4
    ]
    if not rows:
        return bool(separator)
    if separator:
        return any(
            len(splitting.alone(row, separator)) >= min(len(cells), 3) - (len(cells) == 2)
            for row in rows
        )
    others = any(len(splitting.alone(rows[0], mark)) > 3 for mark in ";\t|") or (
        rows[0].count(",") > 1 and len(rows[0].split()) < len(cells)
    )
    return (
        len(cells) > 1
        and not others
        and any(len(row.split()) >= len(cells) - 1 and re.search(r"\d", row) for row in rows)
    )
