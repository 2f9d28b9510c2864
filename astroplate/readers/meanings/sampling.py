"""What the first rows show that the headings do not: signs, packed angles, and the names."""

import re
from collections.abc import Sequence

from ...options.angles import split_pair
from ..objects.coordinates import PACKED
from ..objects.rows import texts
from . import headings, vocabulary, zodiac
from .headings import Header
from .layout import DEC_SIGNS, Layout, Packing, column_of
from .vocabulary import squeezed

_COLUMNS_SEARCHED = 200
# Spectral types, dates, addresses, answers, and angles with their units.
_NOT_A_NAME = re.compile(
    r"[OBAFGKM]\d(?:\.\d)? ?[IV]+.*|\d{4}-\d\d.*|\w+://.*|(?i:yes|no|true|false)"
    r"|[-+−\d][\d\W]*(?:(?:[dhmsevxNS]|deg|mag|ly|pc)[\d\W]*)*"
)


def find_signs(layout: Layout, header: Header) -> None:
    """The columns that hold the sign of the zodiac, and north or south."""
    _find_zodiac(layout, header)
    if len(layout.dec) > 1:
        # Among three parts, these are degrees.
        numbers = {"-1", "+1"} if len(layout.dec) < 4 else set()
        for at in (layout.dec[0], layout.dec[-1]):
            is_headed = re.fullmatch(vocabulary.DEC_SIGN, squeezed(header.headings[at]))
            if layout.dec_sign is None and (is_headed or _sign_words(header, at) - numbers):
                layout.dec_sign, layout.dec = at, [other for other in layout.dec if other != at]
    if layout.dec_sign is None:
        free = (at for at in range(len(header.headings)) if at not in layout.used_columns)
        layout.dec_sign = next((at for at in free if _is_dec_sign(layout, header, at)), None)
    columns = [*layout.dec, *([] if layout.dec_sign is None else [layout.dec_sign])]
    sides = {
        cell.strip("0123456789 .,:;°'′").lower()
        for at in columns
        for cell in column_of(header.sample, at)
        if cell.isupper() or cell.isalpha()
    }
    layout.s_is_north = {"s", "m"} <= sides and "n" not in sides


def _sign_words(header: Header, column: int) -> set[str]:
    """Empty unless most of its cells say north or south."""
    cells = [cell.lower().rstrip(".") for cell in column_of(header.sample, column)]
    known = [cell for cell in cells if cell in DEC_SIGNS or cell == "1"]
    return {*known} - {"1"} if 2 * len(known) > len(cells) else set()


def _is_dec_sign(layout: Layout, header: Header, column: int) -> bool:
    heading = header.headings[column]
    named = re.fullmatch(vocabulary.DEC_SIGN, squeezed(heading)) or heading in ("+/-", "+-", "±")
    beside = bool(layout.dec) and column in (layout.dec[0] - 1, layout.dec[-1] + 1)
    if not (named or beside):
        return False
    words = _sign_words(header, column)
    if named:
        # Under the same heading, a sign of the zodiac is something else.
        return bool(words) or not column_of(header.sample, column)
    # A letter alone may be a class or a grade, and a dash may stand for nothing.
    if layout.is_equatorial:
        words -= {"a", "b", "m", "-1", "+1"}
    if not heading:
        return bool(words)
    is_unsigned = not any(cell[0] in "+-−–" for cell in column_of(header.sample, layout.dec[0]))
    return is_unsigned and {DEC_SIGNS[word] for word in words} == {1, -1}


def _find_zodiac(layout: Layout, header: Header) -> None:
    first = layout.ra[0]
    angle = next((one for one in headings.angles_in(header) if one.column == first), None)
    if layout.frame == "galactic" or (angle and angle.axis == "ra" and layout.is_equatorial):
        return
    if len(layout.ra) == 1 and _holds_signs(header, first):
        # The degrees may follow under no heading of their own.
        after = range(first + 1, layout.dec[0] if layout.dec else 0)
        layout.ra = [first, *(at for at in after[:3] if at not in layout.used_columns)]
    is_headed = re.fullmatch(vocabulary.ZODIAC_SIGN, squeezed(header.headings[first]))
    if len(layout.ra) > 1 and (
        layout.zodiac_sign == first or is_headed or _holds_signs(header, first)
    ):
        layout.zodiac_sign, layout.ra = first, layout.ra[1:]
    if layout.zodiac_sign is None and _is_within_signs(layout, header):
        free = [at for at in range(len(header.headings)) if at not in layout.used_columns]
        free.sort(key=lambda at: abs(at - first))
        layout.zodiac_sign = next((at for at in free if _is_zodiac_sign(header, at, first)), None)
    if layout.zodiac_sign is not None and layout.aries_number is None:
        _number_the_signs(layout, layout.zodiac_sign, column_of(header.sample, layout.zodiac_sign))
    has_signs = any(map(zodiac.has_sign, column_of(header.sample, layout.ra[0])))
    if not layout.ecliptic and (has_signs or layout.zodiac_sign is not None):
        headings.set_system(layout, "ecliptic")


def _holds_signs(header: Header, column: int) -> bool:
    cells = column_of(header.sample, column)
    return 2 * sum(zodiac.sign_index(cell) is not None for cell in cells) > len(cells)


def _is_within_signs(layout: Layout, header: Header) -> bool:
    """Beside whole longitudes, a column of signs only repeats them."""
    cells = column_of(header.sample, layout.ra[0])
    degrees = [int(match[0]) for cell in cells if (match := re.match(r"\d{1,3}", cell))]
    within = sum(value <= 30 for value in degrees)
    return 10 * within >= 9 * len(cells) and not any(map(zodiac.has_sign, cells))


def _is_zodiac_sign(header: Header, column: int, longitude: int) -> bool:
    word = squeezed(header.headings[column])
    if not re.fullmatch(vocabulary.ZODIAC_SIGN, word):
        # A column of constellations has the same names.
        return not word and abs(column - longitude) == 1 and _holds_signs(header, column)
    cells = column_of(header.sample, column)
    is_numbered = bool(cells) and all(cell.isdecimal() for cell in cells)
    return _holds_signs(header, column) or (is_numbered and (word != "s" or column < longitude))


def _number_the_signs(layout: Layout, column: int, cells: Sequence[str]) -> None:
    firsts = (cell.split()[0] for cell in cells)
    numbers = {int(cell) for cell in firsts if cell.isdecimal() and len(cell) < 3}
    if 12 in numbers and 0 not in numbers:
        layout.aries_number = 1
    elif numbers and 0 not in numbers:
        layout.doubts.append(
            "its signs are numbered, and Aries is taken for 0. If it is 1, choose their column "
            f"with --columns sign1={column + 1}."
        )


def find_packing(layout: Layout, header: Header) -> None:
    if layout.dec_in_radians or not layout.is_equatorial:
        return
    ra = column_of(header.sample, layout.ra[0])
    if layout.paired:
        pairs = [pair for cell in ra if (pair := split_pair(cell))]
        ra, dec = [pair[0].lstrip("J") for pair in pairs], [pair[1] for pair in pairs]
    else:
        dec = column_of(header.sample, layout.dec[0])
    # Parts in columns of their own are never packed.
    ra, dec = (
        [] if len(axis) > 1 else cells for axis, cells in ((layout.ra, ra), (layout.dec, dec))
    )
    # A spreadsheet that drops leading zeros also drops plus signs.
    is_text = any(re.match(r"[+NnSs]|[-−]?0\d|.*[NS]$", cell) for cell in (*ra, *dec))
    layout.ra_packing, layout.dec_packing = (
        _packing(cells, most, is_text=is_text) for cells, most in ((ra, 24), (dec, 91))
    )


def _packing(cells: Sequence[str], most: int, *, is_text: bool) -> Packing | None:
    """Decimal degrees never have four digits before the point."""
    wholes = [match["whole"] for cell in cells if (match := PACKED.fullmatch(cell))]
    long = [whole.zfill(6) for whole in wholes if len(whole) in (5, 6)]
    short = [whole for whole in wholes if len(whole) == 4]
    if 2 * len(long) > len(cells):
        packed, packing = long, Packing(6, stripped=not is_text)
    elif 10 * len(short) > 9 * len(cells) and (is_text or len(short) > 4):
        packed, packing = short, Packing(4, stripped=False)
    else:
        return None
    sound = sum(int(one[:2]) < most and max(one[2::2]) < "6" for one in packed)
    return packing if 10 * sound >= 9 * len(packed) else None


def text_column(layout: Layout, header: Header) -> list[int]:
    """The column that must hold the names, though its heading is not known, or none."""
    words = [squeezed(heading) for heading in header.headings[:_COLUMNS_SEARCHED]]
    used = layout.used_columns
    found = [
        at
        for at, word in enumerate(words)
        if at not in used
        and not re.search(vocabulary.NOT_NAMES, word)
        and not (word and re.fullmatch(vocabulary.NOTES, word))
        and _looks_like_names(column_of(header.sample, at), is_numbered=bool(layout.ids))
    ]
    named = [at for at in found if "name" in words[at]]
    return named[:1] or (found[:1] if len(found) == 1 or found[:1] == [0] else [])


def _looks_like_names(cells: Sequence[str], *, is_numbered: bool) -> bool:
    """Rows that already have a catalogue's number gain nothing from another's."""
    cells = [cell for cell in texts(cells) if cell]
    names = {
        cell
        for cell in cells
        if 1 < len(cell) < 60
        and re.search(r"[^\W\d_]", cell)
        and not _NOT_A_NAME.fullmatch(cell)
        and not (is_numbered and re.search(r"\d{3}|^[A-Z]\w?$", cell))
    }
    return 3 * len(names) > 2 * len(cells)
