"""Finding the header of a table, and with it what kind of table it is."""

import re
from collections.abc import Iterator, Sequence
from itertools import chain, islice

from ..errors import InputError, shown
from ..options.angles import parse_angle
from . import fixed_formats, headings, splitting
from .layout import Identifier, Layout, Record, Table
from .options import HintOptions

# VizieR describes every column above its header.
_OPENING_LINES = 2000
_SAMPLE_LINES = 300


def from_text(file: str, lines: Iterator[str], hints: HintOptions) -> Table:
    opening = list(islice(lines, _OPENING_LINES))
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
    if table := fixed_formats.recognise(opening[:_SAMPLE_LINES], lines):
        if hints.columns:
            headings.override(file, table[0], hints.columns, ())
        return table
    start, separator, wide = _header(opening, hints)
    lines = islice(lines, start, None)
    if separator:
        records, kind = (
            splitting.separated(file, lines, separator, start),
            f"table with {splitting.SEPARATORS[separator]}",
        )
    else:
        header = (
            opening[start].replace("#", " ", 1)
            if opening[start].lstrip().startswith("#")
            else opening[start]
        )
        found, sample = (
            splitting.aligned_headings(header, wide=wide),
            opening[start + 1 : start + _SAMPLE_LINES],
        )
        rest = splitting.aligned(islice(lines, 1, None), found, sample, start + 1)
        records, kind = chain([(start + 1, [match[0] for match in found])], rest), "aligned text"
    return from_header(file, kind, "".join(opening[:start]), records, hints)


def from_sheets(
    file: str, sheets: Iterator[tuple[str, Iterator[Record]]], hints: HintOptions
) -> Table:
    """The sheet that looks most like a table of stars."""
    candidates = []
    for title, records in sheets:
        opening = [record for record in islice(records, _SAMPLE_LINES) if any(record[1])]
        scores = [_score(cells, hints) for _, cells in opening]
        if opening:
            candidates.append((max(scores), title, opening, scores.index(max(scores)), records))
    if not candidates:
        raise InputError(
            f"{file} is empty. It needs a row for each star, under name, ra, dec and mag."
        )
    _, title, opening, start, records = max(candidates, key=lambda candidate: candidate[0])
    preamble = " ".join(cell for _, cells in opening[:start] for cell in cells)
    return from_header(
        file, f'workbook, sheet "{shown(title)}"', preamble, chain(opening[start:], records), hints
    )


def _score(cells: Sequence[str], hints: HintOptions) -> int:
    """How much a row looks like the header."""
    named = {
        headings.squeezed(part)
        for entry in (hints.columns or "").split(",")
        for part in entry.partition("=")[2].split("+")
    }
    wanted = {name for name in named if not name.isdigit()} - {""}
    return headings.known_count(cells[:500]) + 8 * len(
        wanted & {headings.squeezed(cell) for cell in cells[:500]}
    )


def _header(opening: Sequence[str], hints: HintOptions) -> tuple[int, str, bool]:
    """The header's index, its separator (empty for spaces), and whether those come in twos."""
    best, best_score = None, 0
    for index, line in enumerate(opening):
        if len(line) > 50_000 or not re.search("[A-Za-zα]", line):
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
            score = 0 if not separator and any(map(_is_angle, cells)) else _score(cells, hints)
            # "Alpha Centauri" is a name, not two headings.
            score *= bool(
                separator
                or wide
                or score > 1
                or not re.match(r"(?i)\s*(alpha|delta|α|δ|m|ngc|hip|hd|hr) ", line)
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
            return start, separator, False
    if len(opening[start].split()) > 2 and re.search(r"\d\s+[+−-]?\d", opening[start]):
        return start, "", len(re.split(r" {2,}", opening[start].strip())) > 2
    return start, ",", False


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


def from_header(
    file: str, kind: str, preamble: str, records: Iterator[Record], hints: HintOptions
) -> Table:
    """`records` begins with the header, or in a table without one, with the first row."""
    first = next(records)
    names = [cell.strip().lstrip("#").strip() for cell in first[1]]
    top = [
        (line, cells)
        for line, cells in islice(records, 40)
        if not splitting.is_rule("".join(cells))
    ]
    has_header = _score(names, hints) > 0 or (len(names) > 1 and not any(map(_is_angle, names)))
    units: Sequence[str] = ()
    if not has_header:
        names, top = [""] * len(names), [first, *top]
    elif top and _is_units(top[0][1]):
        units = top.pop(0)[1]
    sample = next((cells for _, cells in top if any(map(_is_angle, cells))), ())
    layout = headings.guess(file, kind, names, units, sample)
    layout.has_header = has_header
    if not has_header and not hints.columns:
        _by_order(layout, [cells for _, cells in top])
    if hints.columns:
        headings.override(file, layout, hints.columns, units)
    if layout.has_position:
        rows = [cells for _, cells in top if any(map(_is_angle, cells))]
        layout.dec_sign = headings.sign_column(layout, rows)
    _recognise_source(file, layout, preamble)
    looked_up = headings.is_list_of_names(layout) or (
        hints.columns and layout.names and not layout.ra and not layout.dec
    )
    if not layout.has_position and not looked_up:
        raise InputError(
            f"{file} has no columns of right ascension and declination that are known. "
            f"{headings.listing(names if has_header else first[1])}\n"
            "Choose them with --columns ra=...,dec=..., or look stars up by name with --columns "
            "name=..."
        )
    return layout, chain(top, records)


def _is_angle(text: str) -> bool:
    try:
        parse_angle(text)
    except ValueError:
        return False
    return True


def _is_units(cells: Sequence[str]) -> bool:
    return (
        not any(map(_is_angle, cells))
        and any(headings.unit_of(cell) for cell in cells)
        and len(cells) > 1
    )


def _by_order(layout: Layout, rows: Sequence[Sequence[str]]) -> None:
    """Without a header: a list of names, or a name followed by ra, dec and perhaps mag."""
    width = len(layout.headings)
    if width == 1:
        layout.names = [0]
    elif width in (3, 4) and not any(_is_angle(cells[0]) for cells in rows):
        layout.names, layout.ra, layout.dec, layout.mags = [0], [1], [2], [3][: width - 3]


def _recognise_source(file: str, layout: Layout, preamble: str) -> None:
    """What is known of the usual sources, and what the lines above a header say of the frame."""
    words = {headings.squeezed(heading): at for at, heading in enumerate(layout.headings)}
    ra_heading = layout.headings[layout.ra[0]] if layout.ra else "?"
    described = re.search(rf"^#Column\s+{re.escape(ra_heading)}\s.*", preamble, re.MULTILINE)
    source = None
    if "VizieR" in preamble or described:
        source = "VizieR"
        # Its description holds the equinox and the epoch, which must not be confused.
        text = described[0] if described else ""
        if epoch := re.search(r"Ep(?:och)?\s*=\s*J?(\d{4}(?:\.\d+)?)", text):
            layout.epoch_year = float(epoch[1])
        preamble = text.replace(epoch[0], "") if epoch else text
    elif "SIMBAD" in preamble:
        source, preamble, layout.ra_unit = (
            "SIMBAD",
            "",
            layout.ra_unit or "degrees or sexagesimal hours",
        )
    elif {"sourceid", "photgmeanmag"} & words.keys():
        source, layout.epoch_year, layout.ra_unit = (
            "Gaia archive",
            2016.0,
            layout.ra_unit or "degrees",
        )
    elif {"type", "majax", "posang"} <= words.keys():
        source, layout.mags = (
            "OpenNGC",
            [*layout.mags, *([words["bmag"]] if "bmag" in words else [])],
        )
    elif "proper" in words:
        source, layout.ra_unit = "HYG", layout.ra_unit or "hours unless over 24"
    if source:
        layout.format = f"{source} ({layout.format})"
    stated = re.search(
        r"\b(?:[JB]\s?|(?:equinox|epoch)\W{1,3})((?:18|19|20)\d\d)\b|\bFK4\b",
        preamble,
        re.IGNORECASE,
    )
    if (
        stated
        and layout.ra
        and not re.search(r"\d|icrs", ra_heading.lower())
        and layout.frame == "J2000"
        and "2000" not in preamble
    ):
        layout.frame = headings.frame_of(
            file, headings.squeezed(stated[0]), f'the table under "{stated[0]}"'
        )
    if not layout.has_position:
        layout.ids = layout.ids or [Identifier(column) for column in layout.names]
