"""Finding the header of a table, and with it what kind of table it is."""

import re
from collections import Counter, deque
from collections.abc import Iterator, Sequence
from itertools import chain, islice
from typing import NamedTuple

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
_BEGINS_A_NAME = r"(?i)\s*(alpha|alfa|delta|α|δ|a[dr]|rk|m|ngc|hip|hd|hr) "
_MARKUP = ("{\n", '{"', "[\n", "[{", "<!", "<V", "<h")


class _Cutting(NamedTuple):
    #: The index of the header, or of the first row.
    start: int
    #: As --separator gives it.
    separator: str


def from_text(file: str, lines: Iterator[str], hints: HintOptions) -> Sheet:
    skipped = _opening(file, islice(lines, hints.skip_lines or 0))
    deque(islice(lines, (hints.skip_lines or 0) - len(skipped)), maxlen=0)
    opening = _opening(file, lines)
    if all(map(splitting.is_rule, opening)):
        raise _empty(file, hints)
    if opening[0].lstrip().startswith(_MARKUP):
        raise InputError(
            f"{file} is JSON or markup, not a table. Save it as CSV. If it is one of Stellarium's "
            "sky cultures, list it with: astroplate catalog --figures FILE"
        )
    start, separator = _under_header(opening, hints) or _by_its_rows(opening, hints)
    rest, above = chain(opening[start:], lines), (hints.skip_lines or 0) + start
    records: splitting.TextRows
    if separator in ("spaces", "gaps"):
        kind, records = "aligned text", _aligned(file, rest, opening[start:], separator, above)
    elif separator[0].isdigit():
        starts = [int(place) for place in separator.split(",")]
        kind, records = "text of fixed widths", splitting.Fixed(file, rest, starts, above)
    else:
        kind = f"table with {splitting.SEPARATORS.get(separator, repr(separator))}"
        records = splitting.Separated(file, rest, separator, above)
    return Sheet(kind, records, "".join([*skipped, *opening[:start]]))


def _aligned(
    file: str, lines: Iterator[str], opening: Sequence[str], separator: str, above: int
) -> splitting.Aligned:
    top = re.sub(r"^(\s*)#", r"\1 ", next(lines))
    found, rows = splitting.aligned_headings(top, wide=separator == "gaps"), _rows(opening[1:])
    splitting.refuse_wide(file, len(found))
    cells, cuts = [match[0] for match in found], splitting.cuts_under(found, rows)
    if separator == "spaces" and sum(map(is_angle, cells)) > 1:
        # Without a header, words are cells, and what follows the last number is one.
        last = max(at for at, cell in enumerate(cells) if is_angle(cell))
        cells[last + 1 :] = filter(None, [" ".join(cells[last + 1 :])])
        cuts = [0] * (len(cells) - 1)
    records = splitting.Aligned(file, lines, cuts, [one.start() for one in found[1:]], above + 1)
    records.ahead.append((above + 1, cells))
    return records


def _rows(lines: Sequence[str]) -> list[str]:
    """The first that hold values."""
    return [
        line.expandtabs()
        for line in lines[:_SAMPLE_LINES]
        if not splitting.is_rule(line) and not line.startswith("#") and re.search(r"\d", line)
    ]


def _empty(file: str, hints: HintOptions) -> InputError:
    if hints.skip_lines:
        return InputError(f"{file} has nothing after line {hints.skip_lines}. Lower --skip-lines.")
    return InputError(
        f"{file} is empty. It needs a row for each star, under name, ra, dec and mag."
    )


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
        below = [at for at, (line, _) in enumerate(opening) if line > (hints.skip_lines or 0)]
        scores = {at: header_score(opening[at][1], hints) for at in below[: _searched(hints)]}
        if scores:
            start = max(scores, key=scores.__getitem__)
            candidates.append((scores[start], title, opening, start, records))
    if not candidates:
        raise _empty(file, hints)
    _, title, opening, start, records = max(candidates, key=lambda candidate: candidate[0])
    preamble = "\n".join([title, *(" ".join(cells) for _, cells in opening[:start])])
    return Sheet(f'workbook, sheet "{shown(title)}"', chain(opening[start:], records), preamble)


def _searched(hints: HintOptions) -> int | None:
    """How many lines may be the header: only the first, if the user has counted those above."""
    return None if hints.skip_lines is None else 1


def _separators(hints: HintOptions, usual: Sequence[str]) -> Sequence[str]:
    return [hints.separator.replace("tab", "\t")] if hints.separator else usual


def _cells(line: str, separator: str) -> list[str]:
    if len(separator) == 1:
        return splitting.alone(line, separator)
    return [match[0] for match in splitting.aligned_headings(line, wide=separator == "gaps")]


def _under_header(opening: Sequence[str], hints: HintOptions) -> _Cutting | None:
    """Of all the lines and ways to cut them, the one with the most headings that we know."""
    best, best_score = None, 0
    filled = [(index, line) for index, line in enumerate(opening) if not splitting.is_rule(line)]
    for index, line in filled[: _searched(hints)]:
        if len(line) > 50_000 or not re.search(r"[^\W\d_eE]", line):
            continue
        marks = dict.fromkeys([*(mark for mark in splitting.SEPARATORS if mark in line), ","])
        for separator in _separators(hints, [*marks, "gaps", "spaces"]):
            cells, mark = _cells(line, separator), separator if len(separator) == 1 else ""
            # Other lines that hold the right words, such as a query, have numbers among them.
            score = 0 if not mark and any(map(is_angle, cells)) else header_score(cells, hints)
            if separator == "spaces" and score == 1 and _is_prose(line, opening[index + 1 :]):
                score = 0
            score = 2 * score + bool(score and mark and len(cells) > 1)
            # A sentence can hold the same words, but has no rows like itself under it.
            if score > best_score and _heads_rows(cells, mark, opening[index + 1 : index + 12]):
                best, best_score = _Cutting(index, separator), score
        if best and best_score > 8 and index > best.start + 20:
            break
    return best


def _is_prose(line: str, following: Sequence[str]) -> bool:
    """One known word is not enough: "Alpha Centauri" is a name, and "My star table" a title."""
    words, rows = splitting.aligned_headings(line, wide=False), _rows(following[:20])
    fits = all(splitting.cuts_under(words, rows)) or len(rows[0].split()) == len(words)
    return bool(re.match(_BEGINS_A_NAME, line)) or not fits


def _by_its_rows(opening: Sequence[str], hints: HintOptions) -> _Cutting:
    """For a table whose headings we do not know, or that has none."""
    is_counted = hints.skip_lines is not None
    filled = [at for at, line in enumerate(opening) if not splitting.is_rule(line)]
    start = next((at for at in filled if is_counted or opening[at][0] != "#"), 0)
    top = [at for at in filled if at >= start][:20]
    numeric = [at for at in top if _has_angles(opening[at], "spaces")]
    # A title and a header may stand over the rows.
    is_most = 2 * len(numeric) >= len(top) or (hints.columns and numeric == top[2:] != [])
    is_spaced = is_most and re.search(r"\d\s+[+−-]?\d", opening[numeric[0]])
    # With decimal commas there are more commas than separators, so those come last.
    for mark in _separators(hints, "\t;|,"):
        if len(mark) > 1 or not (
            hints.separator or 2 * sum(mark in opening[at] for at in top) > len(top)
        ):
            continue
        # A spectral type such as "N1;C9,2" has marks that part nothing.
        if hints.separator or not is_spaced or any(_has_angles(opening[at], mark) for at in top):
            titles = 0 if is_counted else _title_lines(opening[start : start + 20], mark)
            return _Cutting(start + titles, mark)
    if not (is_spaced or hints.separator):
        return _Cutting(start, ",")
    first = next(iter(numeric), start)
    is_wide = splitting.has_wide_gaps(_rows(opening[first:]) or [opening[first]])
    separator = hints.separator or ("gaps" if is_wide else "spaces")
    above = max((at for at in top if at < first), default=first)
    is_header = len(_cells(opening[above], separator)) == len(_cells(opening[first], separator))
    return _Cutting(start if is_counted else above if is_header else first, separator)


def _has_angles(line: str, separator: str) -> bool:
    cells = _cells(line[:2000], separator)
    return sum(map(is_angle, cells[:50])) > 1 and (len(cells) > 2 or len(separator) == 1)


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
        and any(
            len(row.split()) >= max(len(cells) - 1, 2) and re.search(r"\d", row) for row in rows
        )
    )
