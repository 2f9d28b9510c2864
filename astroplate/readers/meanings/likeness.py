"""What a row looks like: a header, a row of units, a remark, or values."""

from collections.abc import Sequence

from ...astronomy.names.deep_sky import designation
from ...astronomy.names.lookup import identify
from ...options.angles import parse_angle, parse_degrees, split_pair
from ..options import HintOptions
from . import headings, statements, zodiac
from .vocabulary import squeezed, unit_of


def header_score(cells: Sequence[str], hints: HintOptions) -> int:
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


def has_header(cells: Sequence[str], hints: HintOptions) -> bool:
    score, angles = header_score(cells, hints), sum(map(is_angle, cells))
    # A star may be called "Stella", but it has numbers beside it.
    return (
        score > 1
        or (score == 1 and angles < 2)
        or (len(cells) > 1 and not angles and not _is_object(cells[0]))
    )


def _is_object(text: str) -> bool:
    return bool(designation(text) and identify(text))


def is_remark(cells: Sequence[str]) -> bool:
    is_comment = cells[0].startswith("#") and not any(cell.strip() for cell in cells[1:])
    return is_comment and not cells[0].startswith(("#Table", "#RESOURCE"))


def is_angle(text: str) -> bool:
    if len(text) > 80 or not any(map(str.isnumeric, text)):
        return False
    for parse in (parse_angle, lambda text: parse_degrees(text, "NS"), zodiac.longitude_deg):
        try:
            parse(text)
        except ValueError:
            continue
        return True
    return False


def has_values(cells: Sequence[str], width: int) -> bool:
    """Unlike a remark, a total or a header that is repeated."""
    is_scrap = 2 * len(cells) <= width or (cells[0].startswith("#") and len(cells) != width)
    return not is_scrap and any(is_angle(cell) or is_pair(cell) for cell in cells[:500])


def is_pair(text: str) -> bool:
    halves = split_pair(text.strip().lstrip("J")) if len(text) < 80 else None
    return halves is not None and all(map(is_angle, halves))


def is_units(cells: Sequence[str]) -> bool:
    """Whether it is a row of units, or of equinoxes such as "(B1950)", or of both."""
    cells = [cell[:80] for cell in cells[:500]]
    if len(cells) < 2 or any(map(is_angle, cells)):
        return False
    said = [(unit_of(rest), stated.equinoxes) for rest, stated in map(statements.in_heading, cells)]
    return any(unit for unit, _ in said) or any(unit == "" and year for unit, year in said[1:])
