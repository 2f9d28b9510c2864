"""The numbers that a row may do without: its magnitude, its size and the like."""

import re
from collections.abc import Callable, Sequence

import numpy as np

from ...geometry import Floats
from ..meanings.layout import ARCMIN, Block
from .rows import NOTHING, numbers

_NUMBER = r"[+-]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[+-]?\d\d?)?"
# Its band, or a mark for a variable or a doubtful value.
_MAGNITUDE = rf"[~≈(\[]? ?({_NUMBER}) ?(?:[bvrgpm]|pg|ph|mag|var\.?|\(var\.?\))?[:?)\]]?"
_BETWEEN = r" ?(?:-|/|\.\.\.?|…|to|\+|&|;|, |(?<=\.\d),|(?<=\.\d\d),) ?"
_SIZE_UNITS = {
    "degrees": "°|d|deg",
    "arcmin": "['′’]|m|min|arcmin",
    "arcsec": "''|[\"″”]|s|sec|arcsec",
}
_SIZE = re.compile(rf"~?(\d+[.,]?\d*|[.,]\d+) ?({'|'.join(_SIZE_UNITS.values())})?")


def column(
    block: Block, at: int, parse: Callable[[str], float], complain: Callable[[int, str], None]
) -> Floats:
    """NaN where a cell is blank, and after a complaint where `parse` raises ValueError."""
    if at in block.numbers:
        return block.numbers[at]
    cells = block.cells[at]
    if (values := numbers(cells)) is not None:
        return values
    values = np.full(len(cells), np.nan)
    for row, cell in enumerate(cells):
        text = cell.strip().lower().replace("−", "-").replace("–", "-")
        try:
            values[row] = np.nan if text in NOTHING else parse(text)
        except ValueError:
            complain(row, cell)
    return values


def number(text: str) -> float:
    if not re.fullmatch(rf"{_NUMBER} ?[:°]?", text, re.ASCII):
        raise ValueError(text)
    return float(text.rstrip(" :°").replace(",", "."))


def magnitude(text: str) -> float:
    """Of a variable's range or a double's pair, the brightest."""
    # Almanacs set the unit over the point: 1m.46.
    text = re.sub(r"(?<=\d)[mᵐ](?=[.,]\d)", "", text)
    for count in (1, 2, 3):
        if match := re.fullmatch(_BETWEEN.join([_MAGNITUDE] * count), text, re.ASCII):
            return min(map(number, match.groups()))
    raise ValueError(text)


def size(text: str, unit: str, *, minor: bool = False) -> float:
    """In that unit, from "29 m", "86″" or "29' x 6.8'". Of two axes it gives the greater."""
    # The unit may stand over the point: 1'.4.
    text = re.sub(r"(?<=\d)([°'′\"″])([.,]\d+)", r"\2\1", text)
    axes = [_SIZE.fullmatch(part) for part in re.split(r" ?[x×] ?", text)]
    matches = [match for match in axes if match]
    if len(matches) < len(axes) or len(axes) > 2:
        raise ValueError(text)
    # In "29 x 6.8'", one mark serves both.
    marks = [match[2] or matches[-1][2] or "" for match in matches]
    units = [
        next((u for u, own in _SIZE_UNITS.items() if re.fullmatch(own, m)), unit) for m in marks
    ]
    values = [
        number(m[1]) * ARCMIN[own] / ARCMIN[unit] for m, own in zip(matches, units, strict=True)
    ]
    return (min(values) if values[1:] else np.nan) if minor else max(values)


def has_two_axes(cells: Sequence[str]) -> bool:
    return bool(re.search("[xX×]", "".join(cells)))
