"""Finding the header of a table, and with it what kind of table it is."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import chain, islice

from ...errors import InputError, shown
from ...options.angles import parse_angle, parse_degrees, split_pair
from ...options.limits import LONGEST_ROW
from ...options.text_files import refuse_long_lines
from ..fixed import star_catalogues
from ..meanings import chosen_columns, headings, notations, sampling, sources, statements, zodiac
from ..meanings.headings import Header
from ..meanings.layout import Identifier, Layout, Record, Table
from ..meanings.vocabulary import NOT_POSITIONS, squeezed, unit_of
from ..options import HintOptions
from . import splitting

# VizieR describes every column above its header.
_OPENING_LINES = 2000
_OPENING_CHARACTERS = 4_000_000
_SAMPLE_LINES = 300
_SAMPLE_ROWS = 100
_MOST_COLUMNS = 20_000


def from_text(file: str, lines: Iterator[str], hints: HintOptions) -> Table:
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
    if table := star_catalogues.recognise(opening[:_SAMPLE_LINES], lines):
        if hints.columns:
            layout = table[0]
            header = Header(layout.headings, [""] * len(layout.headings), ())
            chosen_columns.apply(file, layout, header, hints.columns)
        return table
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
        _refuse_wide(file, len(found))
        records = splitting.Aligned(file, islice(lines, 1, None), found, sample, start + 1)
        kind = "aligned text"
    return from_header(file, kind, "".join(opening[:start]), records, hints)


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


def _refuse_wide(file: str, count: int) -> None:
    if count > _MOST_COLUMNS:
        raise InputError(
            f"{file} has {count:,} columns, and the limit is {_MOST_COLUMNS:,}. Export fewer."
        )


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
    preamble = "\n".join([title, *(" ".join(cells) for _, cells in opening[:start])])
    return from_header(
        file, f'workbook, sheet "{shown(title)}"', preamble, chain(opening[start:], records), hints
    )


def _score(cells: Sequence[str], hints: HintOptions) -> int:
    """How much a row looks like the header."""
    named = {
        squeezed(part)
        for entry in (hints.columns or "").split(",")
        for part in entry.partition("=")[2].split("+")
    }
    wanted = {name for name in named if not name.isdigit()} - {""}
    return headings.known_count(cells[:500]) + 8 * len(
        wanted & {squeezed(cell) for cell in cells[:500]}
    )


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
            score = 0 if not separator and any(map(_is_angle, cells)) else _score(cells, hints)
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
        if widths[at] >= usual or sum(map(_is_angle, splitting.alone(line, separator)[:50])) > 1:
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


def from_header(
    file: str, kind: str, preamble: str, records: Iterator[Record], hints: HintOptions
) -> Table:
    """`records` begins with the header, or in a table without one, with the first row."""
    first = next(records)
    _refuse_wide(file, len(first[1]))
    names = [cell.strip().lstrip("#").strip() for cell in first[1]]
    top = [row for row in islice(records, _SAMPLE_ROWS) if not splitting.is_rule("".join(row[1]))]
    has_header = _has_header(names, hints)
    units: Sequence[str] = ()
    if not has_header:
        names, top = [""] * len(names), [first, *top]
    # Remarks right under the header say as much as those above it.
    while has_header and len(names) > 1 and top and _is_remark(top[0][1]):
        preamble += "\n" + " ".join(top.pop(0)[1])
    if has_header and top and _is_units(top[0][1]):
        units = top.pop(0)[1]
    under = [
        statements.in_heading(cell[:80]) for cell in [*units, *[""] * len(names)][: len(names)]
    ]
    header = Header(
        headings=names,
        units=[unit_of(rest) or "" for rest, _ in under],
        sample=[cells for _, cells in top if _has_values(cells, len(names))],
        preamble=preamble,
        equinoxes=[stated for _, stated in under],
        unit_cells=[rest for rest, _ in under],
    )
    layout = _layout(file, kind, header, hints)
    if not has_header and len(names) == 1 and not hints.columns:
        layout.names = [0]
    layout.has_header = has_header
    if not layout.has_position:
        _refuse_unless_names(file, layout, hints, names if has_header else first[1])
        layout.ids = layout.ids or [Identifier(column) for column in layout.names]
    if isinstance(records, splitting.TextRows):
        records.ahead.extend(top)
        return layout, records
    return layout, chain(top, records)


def _layout(file: str, kind: str, header: Header, hints: HintOptions) -> Layout:
    """Each step overrules the one before: the headings, then the file's statements or the user."""
    layout, chosen = headings.guess(kind, header, hints.equinox), set()
    if hints.columns:
        chosen = chosen_columns.apply(file, layout, header, hints.columns)
    elif not any(header.headings):
        _by_order(layout, header)
    _refuse_twins(file, layout, header, chosen)
    if layout.has_position:
        sampling.find_signs(layout, header)
        if "ra" not in chosen:
            _settle_longitudes(file, layout, header, hints)
        sampling.find_packing(layout, header)
        notations.take_stated(layout, header)
    sources.recognise(layout, header)
    for at in layout.position_columns:
        if re.fullmatch(NOT_POSITIONS, squeezed(header.headings[at])):
            layout.doubts.append(
                f"{layout.heading([at])} is read as chosen, but is likely another kind of angle."
            )
    if layout.has_position and not layout.names and "name" not in chosen:
        layout.names = sampling.text_column(layout, header)
    if not chosen & {"ra", "dec"} and (stray := headings.stray_parts(layout, header)):
        layout.doubts.append(
            f"{layout.heading(stray[:1])} is not used. If it is part of the position, join it on "
            f"with --columns, as in ra=2+3."
        )
    return layout


def _refuse_twins(file: str, layout: Layout, header: Header, chosen: set[str]) -> None:
    """Two columns that nothing tells apart, for a role that the user has not chosen."""
    roles = {"ra": layout.ra[:1], "dec": layout.dec[:1], "mag": layout.mags, "name": layout.names}
    labels = [(one.lower(), unit) for one, unit in zip(header.headings, header.units, strict=True)]
    for role, columns in roles.items():
        for at in () if role in chosen else columns:
            # Beside Vmag, VMag is the absolute magnitude.
            twins = (
                header.headings.count(header.headings[at])
                if role == "mag"
                else labels.count(labels[at])
            )
            if header.headings[at] and twins > 1:
                raise InputError(
                    f'{file} has two columns headed "{shown(header.headings[at])}". Choose by '
                    f"number, as in --columns {role}={at + 1}."
                )


def _settle_longitudes(file: str, layout: Layout, header: Header, hints: HintOptions) -> None:
    """Bare longitudes and latitudes are ecliptic if they have an equinox. They may be anything."""
    axes = {angle.column: angle.axis for angle in headings.angles_in(header)}
    if not layout.is_equatorial or axes.get(layout.ra[0]) != "lon":
        return
    is_dated = layout.frame_is_headed or "equinox" in layout.extras or hints.equinox is not None
    if not is_dated and not statements.in_text(header.preamble).equinoxes:
        lon, lat = layout.ra[0] + 1, layout.dec[0] + 1
        raise InputError(
            f"{file}: {layout.heading(layout.ra)} could be ecliptic or galactic.\nFor ecliptic "
            f"places add --equinox YEAR, and for galactic ones --columns glon={lon},glat={lat}."
        )
    layout.ecliptic, layout.ra_unit = True, layout.ra_unit or "degrees"


def _refuse_unless_names(
    file: str, layout: Layout, hints: HintOptions, first_row: Sequence[str]
) -> None:
    is_chosen = hints.columns and layout.names and not layout.ra and not layout.dec
    if not headings.is_list_of_names(layout) and not is_chosen:
        for heading in first_row:
            if re.fullmatch(NOT_POSITIONS, squeezed(heading)):
                raise InputError(
                    f'{file}: "{shown(heading)}" is neither right ascension nor declination.\n'
                    "Give those, N.P.D., or ecliptic longitude and latitude, or look the stars up "
                    "by name with --columns name=..."
                )
        raise InputError(
            f"{file} has no columns of right ascension and declination that are known. "
            f"{headings.listing(first_row)}\n"
            "Choose them with --columns ra=...,dec=..., or look stars up by name with --columns "
            "name=..."
        )


def _has_header(cells: Sequence[str], hints: HintOptions) -> bool:
    score, angles = _score(cells, hints), sum(map(_is_angle, cells))
    # A star may be called "Stella", but it has numbers beside it.
    return score > 1 or (score == 1 and angles < 2) or (len(cells) > 1 and not angles)


def _is_remark(cells: Sequence[str]) -> bool:
    is_comment = cells[0].startswith("#") and not any(cell.strip() for cell in cells[1:])
    return is_comment and not cells[0].startswith(("#Table", "#RESOURCE"))


def _is_angle(text: str) -> bool:
    if len(text) > 80 or not any(map(str.isnumeric, text)):
        return False
    for parse in (parse_angle, lambda text: parse_degrees(text, "NS"), zodiac.longitude_deg):
        try:
            parse(text)
        except ValueError:
            continue
        return True
    return False


def _has_values(cells: Sequence[str], width: int) -> bool:
    """Unlike a remark, a total or a header that is repeated."""
    is_scrap = 2 * len(cells) <= width or (cells[0].startswith("#") and len(cells) != width)
    return not is_scrap and any(_is_angle(cell) or _is_pair(cell) for cell in cells[:500])


def _is_pair(text: str) -> bool:
    halves = split_pair(text.strip().lstrip("J")) if len(text) < 80 else None
    return halves is not None and all(map(_is_angle, halves))


def _is_units(cells: Sequence[str]) -> bool:
    """Whether it is a row of units, or of equinoxes such as "(B1950)", or of both."""
    cells = [cell[:80] for cell in cells[:500]]
    if len(cells) < 2 or any(map(_is_angle, cells)):
        return False
    said = [(unit_of(rest), stated.equinoxes) for rest, stated in map(statements.in_heading, cells)]
    return any(unit for unit, _ in said) or any(unit == "" and year for unit, year in said[1:])


def _by_order(layout: Layout, header: Header) -> None:
    """Without a header: a name followed by ra, dec and perhaps mag."""
    width = len(layout.headings)
    # "61 Leo" is a name, although it could be a longitude.
    is_named = not any(_is_angle(row[0]) and not zodiac.has_sign(row[0]) for row in header.sample)
    if width in (3, 4) and is_named:
        layout.names, layout.ra, layout.dec, layout.mags = [0], [1], [2], [3][: width - 3]
        if re.search(
            r"(?i)(ecliptic|galactic) (places|coord|longitude|positions)", header.preamble
        ):
            headings.set_system(layout, statements.system_in(header.preamble))
