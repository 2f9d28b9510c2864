"""The words of a poster, set as one centred block."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...errors import InputError
from ...geometry import Arcs
from ..lettering.text import SMALLEST_MM, Label, TextStyle, wrapped
from ..model import Frame
from ..shapes import Shape, Strokes

# Heights and gaps here are in units that the poster chooses, about a hundredth of its side.
_HEADING = TextStyle("caption", 3.5, tracking_em=0.04)
_SUBTITLE = TextStyle("caption", 1.75, tracking_em=0.03)
_DEDICATION = TextStyle("caption", 1.6, italic=True)
_DETAILS = TextStyle("caption", 1.0, tracking_em=0.09)
_ORNAMENT = TextStyle("sign", 1.3)
_RULE_GAP, _RULE_END, _RULE_WEIGHT = 1.8, 11.0, 0.3
_PARAGRAPH_GAP, _DEDICATION_GAP = 2.7, 3.8
# From one line to the next, in heights of its numerals.
_PITCH, _HEADING_PITCH, _DETAILS_PITCH = 2.0, 1.7, 2.3
_SEPARATOR = "  ·  "
# A line is set this much smaller before it is broken.
_LEAST_SQUEEZE = 0.72
_SHRINK, _LEAST_UNIT_MM = 0.94, 0.4


class Wording(NamedTuple):
    heading: Sequence[str] = ()
    subtitle: Sequence[str] = ()
    dedication: Sequence[str] = ()
    details: Sequence[str] = ()


class Block(NamedTuple):
    """Shapes that hang from the origin."""

    shapes: Sequence[Shape]
    height_mm: float
    width_mm: float


def set_block(wording: Wording, unit_mm: float, width_mm: float, most_height_mm: float) -> Block:
    """In type of that unit, or as much smaller as it takes to fit."""
    while unit_mm > _LEAST_UNIT_MM:
        block = _block(wording, unit_mm, width_mm)
        if block.height_mm <= most_height_mm and block.width_mm <= width_mm:
            return block
        unit_mm *= _SHRINK
    raise InputError(
        "The poster's words do not fit its paper. Shorten --title, --subtitle or --dedication, "
        "or choose a larger --paper."
    )


def _block(wording: Wording, unit_mm: float, width_mm: float) -> Block:
    def sized(style: TextStyle) -> TextStyle:
        return style._replace(height_mm=max(style.height_mm * unit_mm, SMALLEST_MM))

    rows = _rows(wording.details, sized(_DETAILS), width_mm)
    paragraphs = [
        (wording.heading, _HEADING, _HEADING_PITCH),
        (wording.subtitle, _SUBTITLE, _PITCH),
        (["✦"] if wording.heading else [], _ORNAMENT, _PITCH),
        (wording.dedication, _DEDICATION, _PITCH),
        (rows, _DETAILS, _DETAILS_PITCH),
    ]
    labels, rules, top_mm = list[Label](), list[Shape](), 0.0
    for lines, style, pitch in paragraphs:
        if any(lines):
            labels += _paragraph(lines, sized(style), width_mm, top_mm, pitch)
            last = labels[-1]
            rules += [_rules(last.at, unit_mm)] if style is _ORNAMENT else []
            gap = _DEDICATION_GAP if style is _DEDICATION else _PARAGRAPH_GAP
            top_mm = last.at.imag - last.style.height_mm / 2 - gap * unit_mm
    if not labels:
        return Block([], 0, 0)
    ink = Frame.around(*(label.boxes.corners() for label in labels))
    return Block([*labels, *rules], -ink.bottom, ink.width)


def _paragraph(
    lines: Sequence[str], style: TextStyle, width_mm: float, top_mm: float, pitch: float
) -> Iterator[Label]:
    """A label for each line. An empty line leaves its room."""
    squeeze = 0.999 * width_mm / max(_width_mm(line, style) for line in lines)
    if max(_LEAST_SQUEEZE, SMALLEST_MM / style.height_mm) <= squeeze < 1:
        style = style.scaled(squeeze)
    for row, text in enumerate(row for line in lines for row in _broken(line, style, width_mm)):
        if text:
            yield Label(text, style, 1j * (top_mm - style.height_mm * (0.5 + row * pitch)))


def _width_mm(text: str, style: TextStyle) -> float:
    return max(Label(text, style).width_mm, style.height_mm) if text else 0.0


def _broken(line: str, style: TextStyle, width_mm: float) -> list[str]:
    """In as few rows as fit, and those as even as can be, so that no word is left alone."""
    if _width_mm(line, style) <= width_mm:
        return [line]
    tries = (wrapped(line, style, width_mm * share) for share in np.linspace(0.5, 1, 11))
    return min((text.split("\n") for text in tries), key=len)


def _rows(details: Sequence[str], style: TextStyle, width_mm: float) -> list[str]:
    """Two share a row. Of more, the first stands alone, and the others share what rows they can."""
    alone = 1 if len(details) > 2 else 0
    rows = list(details[: alone + 1])
    for detail in details[alone + 1 :]:
        if _width_mm(rows[-1] + _SEPARATOR + detail, style) <= width_mm:
            rows[-1] += _SEPARATOR + detail
        else:
            rows.append(detail)
    return rows


def _rules(middle: complex, unit_mm: float) -> Strokes:
    """A fine line on each side of the ornament."""
    sides = np.array([-unit_mm, unit_mm])
    arcs = Arcs.segments(middle + _RULE_GAP * sides, middle + _RULE_END * sides)
    return Strokes(arcs, "pointer-line", weight=_RULE_WEIGHT * unit_mm)
