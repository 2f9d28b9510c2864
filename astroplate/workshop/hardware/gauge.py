"""The test piece and its key, which tell what --kerf, --thickness and --clearance to give."""

from collections.abc import Sequence
from typing import NamedTuple

import shapely

from ...drawing.blank import Blank
from ...drawing.lettering.text import Label, TextStyle
from ...drawing.model import Drawing, Frame
from ...geometry.polygons import Region, contours, disc
from ...language.words import Words
from ..fit import Fit
from ..pieces import Piece

#: The names of the test piece and of its key.
GAUGE, KEY = "test", "test-key"
_CLEARANCES_MM = (0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6)
_COUNT = len(_CLEARANCES_MM)
_TONGUE_MM, _NOTCH_MM = 6.0, 5.0
_NUMERAL = TextStyle("numeral", 2.6)
_FLAG = TextStyle("caption", 2.0, italic=True)


class Gauge(NamedTuple):
    comb: Drawing
    #: Its peg points up, and is as the pin. Its tongue points down.
    key: Piece


def gauge(fit: Fit, kerf_mm: float, words: Words) -> Gauge:
    """Both are to be cut with `kerf_mm`. A printer has no kerf or sheet, so it gets only holes."""
    pitch_mm = max(fit.pin_mm + 3.5, 11.0)
    across_mm = [pitch_mm * (index - (_COUNT - 1) / 2) for index in range(_COUNT)]
    radius_mm = fit.pin_mm / 2

    def row(values_mm: Sequence[float], y_mm: float) -> list[Label]:
        spots = zip(values_mm, across_mm, strict=True)
        return [Label(words.number(one), _NUMERAL, complex(x_mm, y_mm)) for one, x_mm in spots]

    holes = [disc(x, radius_mm + one / 2) for x, one in zip(across_mm, _CLEARANCES_MM, strict=True)]
    labels = row(_CLEARANCES_MM, -radius_mm - 3)
    top_mm, bottom_mm = radius_mm + 3, -radius_mm - 6.5
    if not fit.solid:
        top_mm, bottom_mm = radius_mm + 15.5, -radius_mm - 22.5
        kerfs_mm = _steps(kerf_mm, 0.05, 0, 1)
        sheets_mm = _steps(fit.sheet_mm, 0.1, 0.3, 7)
        # A beam that is wider than was allowed for both widens the notch and narrows the tongue.
        holes += _notches(across_mm, [_TONGUE_MM - 2 * (one - kerf_mm) for one in kerfs_mm], top_mm)
        holes += _notches(across_mm, sheets_mm, bottom_mm)
        labels += [
            *row(kerfs_mm, top_mm - 7.6),
            Label("--kerf", _FLAG, 1j * (top_mm - 11.6)),
            Label("--clearance", _FLAG, 1j * (-radius_mm - 6.8)),
            *row(sheets_mm, bottom_mm + 7.6),
            Label("--thickness", _FLAG, 1j * (bottom_mm + 11.4)),
        ]
    frame = Frame(-pitch_mm * _COUNT / 2 - 1.5, bottom_mm, pitch_mm * _COUNT / 2 + 1.5, top_mm)
    material = shapely.box(*frame) - shapely.union_all(holes)
    blank = Blank(contours(material, 0.002), pin_mm=0, pivots=())
    return Gauge(Drawing({"numerals": labels}, frame, name=GAUGE, blank=blank), _key(fit))


def _steps(given_mm: float, step_mm: float, least_mm: float, most_mm: float) -> list[float]:
    """Values about the given one, all of which its flag accepts."""
    first_mm = max(given_mm - step_mm * (_COUNT // 2), least_mm)
    first_mm = min(first_mm, most_mm - step_mm * (_COUNT - 1))
    return [round(first_mm + step_mm * index, 2) for index in range(_COUNT)]


def _notches(
    across_mm: Sequence[float], widths_mm: Sequence[float], edge_mm: float
) -> list[Region]:
    return [
        shapely.box(
            x_mm - wide_mm / 2, edge_mm - _NOTCH_MM, x_mm + wide_mm / 2, edge_mm + _NOTCH_MM
        )
        for x_mm, wide_mm in zip(across_mm, widths_mm, strict=True)
    ]


def _key(fit: Fit) -> Piece:
    half_mm = fit.pin_width_mm / 2
    key = shapely.box(-half_mm, -1, half_mm, fit.sheet_mm + 3) | shapely.box(-9, -10, 9, 0)
    if not fit.solid:
        key |= shapely.box(-_TONGUE_MM / 2, -24, _TONGUE_MM / 2, -9)
    return Piece(KEY, key)
