"""The plate's circles as numbers, for work with compass and ruler."""

import math
from collections.abc import Iterator

import numpy as np

from ...drawing.shapes import Dots, Facts, Strokes
from ...drawing.table import Cell, Table
from ...language.words import Words
from .lines import Plate
from .options import TableCommand

COLUMNS = (
    "layer",
    "quantity",
    "value",
    "shape",
    "centre_right_mm",
    "centre_up_mm",
    "radius_mm",
    "upper_crossing_mm",
    "lower_crossing_mm",
    "line_angle_deg",
)
# From the circles that are drawn first.
_ORDER = ("tropics", "axes", "horizon", "almucantars", "zenith", "twilight", "azimuths")


def make_table(options: TableCommand, words: Words) -> Table:
    """Read off the plate's own curves, so that the two cannot disagree."""
    plate = Plate.of(options, words)
    lines, instrument = plate.lines, plate.instrument
    rows: list[dict[str, Cell]] = []
    for layer in dict.fromkeys([*_ORDER, *lines]):
        found: list[dict[str, Cell]] = []
        for shape in lines.get(layer, ()):
            if isinstance(shape, Strokes) and shape.circular:
                found += _curves(layer, shape)
            elif isinstance(shape, Dots):
                found += _points(layer, shape)
        rows += sorted(found, key=lambda row: float(row["value"] or 0))
    settings: dict[str, Cell] = {
        "title": instrument.title or None,
        "lat_deg": plate.lat_deg,
        "eye": instrument.eye,
        "diameter_mm": instrument.diameter_mm,
        "epoch_year": instrument.epoch_year,
        "obliquity_deg": round(instrument.obliquity_deg, 6),
    }
    summary = words.listed(
        filter(
            None, [instrument.title, *plate.description(), words.diameter(instrument.diameter_mm)]
        )
    )
    return Table([summary, *words.series("table-guide")], settings, COLUMNS, rows)


def _curves(layer: str, strokes: Strokes) -> Iterator[dict[str, Cell]]:
    arcs = strokes.arcs[np.unique(strokes.arcs.source, return_index=True)[1]]
    circles = arcs.circles()
    upper_mm, lower_mm = circles.vertical_crossings()
    angle_deg = np.round(90 - np.angle(arcs.heading, deg=True), 6) % 180
    angle_deg[~circles.is_line] = math.nan
    centre = circles.centre
    numbers = np.column_stack(
        [centre.real, centre.imag, circles.radius, upper_mm, lower_mm, angle_deg]
    )
    for source, is_line, values in zip(arcs.source, circles.is_line, numbers.tolist(), strict=True):
        yield _row(layer, strokes.facts[source], "line" if is_line else "circle", values)


def _points(layer: str, dots: Dots) -> Iterator[dict[str, Cell]]:
    for at, facts in zip(dots.centres.tolist(), dots.facts, strict=False):
        yield _row(layer, facts, "point", [at.real, at.imag, 0, at.imag, at.imag, math.nan])


def _row(layer: str, facts: Facts, shape: str, numbers: list[float]) -> dict[str, Cell]:
    quantity, value = next(iter(facts.items()))
    named: list[Cell] = [value, None] if isinstance(value, str) else [quantity, round(value, 6)]
    cells = [round(number, 4) + 0.0 if math.isfinite(number) else None for number in numbers]
    return dict(zip(COLUMNS, [layer, *named, shape, *cells], strict=True))
