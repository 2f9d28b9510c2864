"""From the cells of a position to its two angles. A cell is understood whole, or is a fault."""

import re
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...errors import shown
from ...geometry import Floats
from ...options.angles import parse_angle, parse_degrees, split_pair
from ..meanings import zodiac
from ..meanings.layout import DEC_SIGNS, Block, Dotted, Layout, Packing
from .rows import NOTHING, numbers

#: How a right ascension was written.
BARE, SEXAGESIMAL, HOURS, DEGREES = range(4)
PACKED = re.compile(r"(?P<sign>[-+−–NnSs]? ?)(?P<whole>\d+)(?P<rest>(?:[.,]\d*)?(?: ?[NS])?)")
_DOTTED = re.compile(
    r"(?P<before>[^\d.,]*|[^\W\d]+\. ?|\d\d? ?[sˢ] ?)(?P<whole>\d+)[.,](?P<digits>\d+)"
    r"(?:[.,](?P<seconds>\d+(?:[.,]\d+)?))?(?P<unit> ?[°h](?![a-z]))?(?P<after>\D*)"
)
_TWO_NUMBERS = re.compile(r"\d[^\d.,]+\d")
_SIDE_WORD = re.compile(r"([^\W\d_]+)\.? ?(\d.*)|(.*[\d°'′\"″¼-¾⅐-⅞]) ?([^\W\d_]+)\.?")


class Positions(NamedTuple):
    #: In the unit that each was written in.
    ra: Floats
    written: NDArray[Any]
    dec_deg: Floats
    #: By row.
    faults: dict[int, str]


def positions(layout: Layout, block: Block) -> Positions:
    faults: dict[int, str] = {}
    written = np.full(len(block.lines), BARE, dtype=np.int8)
    if layout.ra[0] in block.numbers:
        ra, dec = block.numbers[layout.ra[0]], block.numbers[layout.dec[0]]
        return Positions(ra, written, np.degrees(dec) if layout.dec_in_radians else dec, faults)
    ra_cells, dec_cells = (
        _joined([block.cells[at] for at in axis]) for axis in (layout.ra, layout.dec or layout.ra)
    )
    if layout.paired:
        pairs = [split_pair(cell.strip().lstrip("J")) or (cell, "") for cell in ra_cells]
        ra_cells, dec_cells = [pair[0] for pair in pairs], [pair[1] for pair in pairs]
    _question_trailing_s(ra_cells, dec_cells, faults)
    ra = _longitudes(layout, block, ra_cells, written, faults)
    if layout.is_hour_angle:
        circle = {"hours": 24, "radians": 2 * np.pi}.get(layout.ra_unit or "", 360)
        ra = np.select([written == HOURS, written == DEGREES], [24, 360], circle) - ra
    return Positions(ra, written, _latitudes(layout, block, dec_cells, faults), faults)


def _question_trailing_s(ra: Sequence[str], dec: Sequence[str], faults: dict[int, str]) -> None:
    """In "38 47 01s" it is south, unless the writer marks seconds so, as in "18 36 56s"."""
    if "s" not in "".join(dec):
        return
    for row, cell in enumerate(dec):
        if (
            re.fullmatch(r"(?:\d+[^\dm.]+){2}[\d.,]+s", cell.strip())
            and ra[row].strip()[-1:] == "s"
        ):
            faults[row] = f'the s in "{shown(cell.strip())}" may be seconds or south. Add its sign'


def _longitudes(
    layout: Layout,
    block: Block,
    cells: Sequence[str],
    written: NDArray[Any],
    faults: dict[int, str],
) -> Floats:
    signs = None if layout.zodiac_sign is None else block.cells[layout.zodiac_sign]

    def read(row: int, text: str) -> float:
        text = _unpacked(text, layout.ra_packing)
        if signs is not None or (layout.ecliptic and zodiac.has_sign(text)):
            written[row] = DEGREES
            if signs is None:
                return zodiac.longitude_deg(text)
            sign = signs[row]
            if layout.zodiac_sign == layout.ra[0]:
                sign, text, *_ = [*re.split(r"[\s:]+", text, maxsplit=1), ""]
            return zodiac.within_sign_deg(_sign_index(sign, layout.aries_number or 0), text)
        angle = parse_angle(_on_24_hours(text) if text[-1:] in "Mm." else text)
        bare = SEXAGESIMAL if angle.sexagesimal else BARE
        written[row] = {"hours": HOURS, "degrees": DEGREES, None: bare}[angle.unit]
        return angle.value

    plain = None if signs is not None or layout.ra_packing else numbers(cells)
    label = "right ascension" if layout.is_equatorial else "longitude"
    return _angles(cells, plain, read, label, faults)


def _on_24_hours(text: str) -> str:
    """A spreadsheet takes 18:36:56 for a time of day, and saves it as 6:36:56 PM."""
    match = re.fullmatch(r"(?i)(0?\d|1[0-2])(:[\d:.,]+)\s?([ap])\.?m\.?", text)
    if not match:
        return text
    return f"{int(match[1]) % 12 + (12 if match[3] in 'pP' else 0)}{match[2]}"


def _sign_index(cell: str, aries_number: int) -> int:
    if number := re.fullmatch(r"(\d\d?) ?[sˢ]?", cell.strip()):
        return int(number[1]) - aries_number
    if (index := zodiac.sign_index(cell)) is None:
        raise ValueError(f'is in "{shown(cell.strip())}", which is no sign of the zodiac')
    return index


def _latitudes(
    layout: Layout, block: Block, cells: Sequence[str], faults: dict[int, str]
) -> Floats:
    def read(row: int, text: str) -> float:
        text = _unpacked(text, layout.dec_packing)
        value = parse_degrees(_with_side_letter(text, layout), "NS")
        # A cell's own marks say more than its heading does.
        is_radians = layout.dec_in_radians and re.fullmatch(r"[-+−–]?[\d.,]+(?:[eE].*)?", text)
        return float(np.degrees(value)) if is_radians else value

    plain = None if layout.dec_packing else numbers(cells)
    if plain is not None and layout.dec_in_radians:
        plain = np.degrees(plain)
    label = "declination" if layout.is_equatorial else "latitude"
    dec = _angles(cells, plain, read, label, faults)
    if layout.dec_counted:
        dec = _as_declinations(layout, cells, dec, faults)
    for row, cell in enumerate(() if layout.dec_sign is None else block.cells[layout.dec_sign]):
        sign = _side(cell, layout)
        if cell.strip() and (sign is None or (sign > 0 and dec[row] < 0)):
            faults.setdefault(row, f'the sign "{shown(cell.strip())}" does not suit its {label}')
        dec[row] = -abs(dec[row]) if sign == -1 else dec[row]
    for row in np.flatnonzero(abs(dec) > 90 + 1e-7).tolist():
        faults.setdefault(row, f'{label} "{shown(cells[row].strip())}" is beyond the pole')
    return dec


def _as_declinations(
    layout: Layout, cells: Sequence[str], angles_deg: Floats, faults: dict[int, str]
) -> Floats:
    """A sign may repeat the heading or reverse it, so its row is reported."""
    for row, cell in enumerate(map(str.strip, cells)):
        has_side = re.search("^[NnSs]|[NS]$", _with_side_letter(cell, layout))
        is_south = layout.dec_counted == "south declination" and angles_deg[row] < 0
        if re.match("[-−–]", cell) or (has_side and not is_south):
            problem = f'"{shown(cell)}" has a sign, which a {layout.dec_counted} has not'
            faults.setdefault(row, problem)
    if layout.dec_counted == "south declination":
        return -abs(angles_deg)
    return 90 - angles_deg if layout.dec_counted == "north polar distance" else angles_deg - 90


def _side(word: str, layout: Layout) -> int | None:
    word = word.strip().lower().rstrip(".")
    return 1 if word == "1" or (word == "s" and layout.s_is_north) else DEC_SIGNS.get(word)


def _with_side_letter(text: str, layout: Layout) -> str:
    """With N or S for another word of the same meaning, such as "bor." or "Süd"."""
    if (text[-1:].isdigit() and not text[:1].isalpha()) or not (
        match := _SIDE_WORD.fullmatch(text)
    ):
        return text
    word, angle = match[1] or match[4], match[2] or match[3]
    # In Russian, "с" is north, but right after a number it is seconds.
    if re.search(r"\dс$|м ?[\d.,]+ с$", text):
        return text
    # In most tables these two are minutes and seconds.
    if word in ("m", "s") or (word in ("M", "S") and not layout.s_is_north):
        return text
    sign = _side(word, layout)
    return text if sign is None else f"{'N' if sign > 0 else 'S'} {angle}"


def _unpacked(text: str, packing: Packing | Dotted | None) -> str:
    """183656.3 as 18:36:56.3."""
    if isinstance(packing, Dotted):
        return _undotted(text, packing)
    if not packing or not (match := PACKED.fullmatch(text)):
        return text
    digits = match["whole"].zfill(packing.digits) if packing.stripped else match["whole"]
    if len(digits) != packing.digits:
        raise ValueError(f"has not the {packing.digits} digits of the others")
    return match["sign"] + ":".join(re.findall("..", digits)) + match["rest"]


def _undotted(text: str, dotted: Dotted) -> str:
    """6.4509 as 6:45:09. A spreadsheet drops zeros at the end, so 6.4 is 6:40."""
    if not (match := _DOTTED.fullmatch(text)):
        return text
    minutes, rest = match["digits"][:2].ljust(2, "0"), match["digits"][2:].rstrip("0")
    if rest and (match["seconds"] or not dotted.rest):
        raise ValueError(
            "has more digits than its minutes. For seconds, head it hh.mmss or dd.mmss"
        )
    if match["seconds"]:
        minutes = f"{match['digits']}:{match['seconds']}"
    elif rest and dotted.rest == "seconds":
        minutes += f":{rest[:2].ljust(2, '0')}.{rest[2:]}0"
    elif rest:
        minutes += f".{rest}"
    return f"{match['before']}{match['whole']}{match['unit'] or ':'}{minutes}{match['after']}"


def _joined(parts: Sequence[Sequence[str]]) -> Sequence[str]:
    if len(parts) == 1:
        return parts[0]
    return [_one_angle([cell.strip() for cell in cells]) for cells in zip(*parts, strict=True)]


def _one_angle(cells: list[str]) -> str:
    """From its whole part, minutes and seconds. Where they do not fit, a text that is no angle."""
    while cells and cells[-1].lower() in NOTHING:
        cells.pop()
    if len(cells) > 1 and any(map(_TWO_NUMBERS.search, cells)):
        return " | ".join(cells)
    if len(cells) > 1:
        # A spreadsheet writes 18 as 18.0.
        cells[:-1] = [cell.removesuffix(".0").removesuffix(",0") for cell in cells[:-1]]
    if len(cells) == 3:
        # In the column of seconds this is their unit, not south.
        cells[2] = re.sub(r"(?<=\d) ?s$", "", cells[2])
    # A blank between two parts stays, so that the seconds cannot move up to be minutes.
    return ":".join(cells)


def _angles(
    cells: Sequence[str],
    plain: Floats | None,
    read: Callable[[int, str], float],
    label: str,
    faults: dict[int, str],
) -> Floats:
    """`plain` has their values if all are numbers or blank. The others are read one by one."""
    values = np.full(len(cells), np.nan) if plain is None else plain
    for row in np.flatnonzero(np.isnan(values)).tolist():
        text = cells[row].strip()
        try:
            values[row] = read(row, text)
        except ValueError as cause:
            is_blank = text.lower() in NOTHING
            fault = f"it has no {label}" if is_blank else f'{label} "{shown(text)}" {cause}'
            faults.setdefault(row, fault)
    return values
