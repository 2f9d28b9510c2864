"""The chart of any region of the sky, with north at the top."""

import math
import re
from collections.abc import Sequence

import numpy as np

from ...astronomy.names import Target
from ...astronomy.places import plain
from ...drawing.model import Drawing, Frame
from ...drawing.placement import Placer
from ...drawing.scales import marks
from ...drawing.shapes import Shape, Strokes, facts
from ...drawing.text import Label
from ...geometry import Arcs, direction, lon_lat_deg
from ...geometry.arrays import floats
from ...geometry.azimuthal import PROJECTIONS
from ...sky_layers import equatorial
from ...sky_layers.face import Face, size_for
from ...sky_layers.numerals import on_parallel
from ...sky_layers.sky_map import SkyMap, squeezed_dot_size
from ..legend import Entry, entry, finished
from ..options import CHART_DIAMETER_MM
from .chart import Chart, lettered_sky
from .options import STARCHART

_MARGIN_MM = 7.2
_DEC_STEPS_DEG = (1 / 12, 1 / 6, 0.25, 0.5, 1, 2, 5, 10, 15, 30)
_RA_STEPS_MINUTES = (0.5, 1, 2, 5, 10, 20, 30, 60, 120)
# At most about this many lines of each kind cross the field.
_LINES = 8


def region_chart(chart: Chart, centre: Target, field_deg: float) -> Drawing:
    """`field_deg` is the angle across the round field."""
    words = chart.contents.words
    ra_deg, dec_deg = map(float, lon_lat_deg(centre.direction))
    west = direction(ra_deg + (90 if chart.mirrored else -90), 0)
    radius_mm = chart.options.diameter / 2
    kind = PROJECTIONS[chart.options.projection]
    edge = float(abs(kind().project(direction(0, 90 - field_deg / 2))))
    axes = np.array([west, direction(ra_deg, dec_deg + 90), centre.direction])
    projection = kind(radius_mm / edge, axes)
    pen_face = Face(
        projection, radius_mm, size_for(chart.options.diameter, CHART_DIAMETER_MM), words
    )
    sky_map = SkyMap(pen_face, chart.contents, squeezed_dot_size(pen_face))
    face, shown = sky_map.face, chart.contents.layers
    shapes, placer = lettered_sky(sky_map, chart.observer)
    parallels, meridians = _grid(face, field_deg, dec_deg)
    margin = Placer(radius_mm + _MARGIN_MM * face.size, placer.gap_mm, grain_mm=1)
    margin.avoid_discs(0, radius_mm + 0.3 * face.size)
    shapes |= {
        "parallels": [parallels],
        "meridians": [meridians],
        "rim": [Strokes(Arcs.rings(0, radius_mm), "border")],
    }
    if "declination-numerals" in shown:
        shapes["declination-numerals"] = _declinations(face, parallels, margin, placer, ra_deg)
    if "right-ascension-numerals" in shown:
        hours = [words.right_ascension(float(about["ra"])) for about in meridians.facts]
        shapes["right-ascension-numerals"] = _at_edge(face, meridians.arcs, hours, margin)
    place = f"{words.clock(ra_deg / 15)}, {words.degrees_and_minutes(dec_deg, signed=True)}"
    details = [
        words.say("centred-on", place=place),
        words.say("field", angle=words.degrees(field_deg)),
    ]
    slug = re.sub(
        r"[^a-z0-9]+",
        "-",
        plain(centre.name or f"{ra_deg:.0f} {abs(dec_deg):.0f}{'ns'[dec_deg < 0]}"),
    ).strip("-")
    return finished(
        sky_map,
        STARCHART,
        shapes,
        extent=Frame.of_disc(margin.radius_mm),
        description=[
            chart.options.title or centre.label or details.pop(0),
            *details,
            *chart.details(),
        ],
        subtitle=chart.options.subtitle,
        name=f"starchart-{slug or 'region'}",
        scale_bar=[_scale_bar(face, field_deg)],
    )


def _grid(face: Face, field_deg: float, dec_deg: float) -> tuple[Strokes, Strokes]:
    dec_step_deg = next(
        step for step in _DEC_STEPS_DEG if step * _LINES >= field_deg or step == _DEC_STEPS_DEG[-1]
    )
    # Near a pole the field takes in more hours, and at last all of them.
    sine = math.sin(math.radians(field_deg / 2)) / max(math.cos(math.radians(dec_deg)), 1e-9)
    span_minutes = 8 * math.degrees(math.asin(sine)) if sine < 1 else 1440
    ra_step_deg = (
        next((step for step in _RA_STEPS_MINUTES if step * _LINES >= span_minutes), 120) / 4
    )
    ra_deg = marks(ra_step_deg, 0, 360)
    poles = [pole for pole in (1, -1) if face.holds(face.point(0, 90 * pole))]
    arcs = face.meridians(
        ra_deg, *(face.clear_of_pole(ra_deg, pole, dec_step_deg) for pole in poles)
    )
    return face.parallels(marks(dec_step_deg, -90 + 1e-6, 90), "grid", "dec"), Strokes(
        arcs, "grid", facts("ra", ra_deg)
    )


def _declinations(
    face: Face, parallels: Strokes, margin: Placer, inside: Placer, ra_deg: float
) -> list[Shape]:
    values = [float(about["dec"]) for about in parallels.facts]
    texts = [face.words.degrees_and_minutes(dec, signed=True) for dec in values]
    labels = _at_edge(face, parallels.arcs, texts, margin)
    # Those around a pole never reach the edge.
    arcs = parallels.arcs
    reaching = arcs.source[~face.holds(arcs.start, 1e-6) | ~face.holds(arcs.end, 1e-6)]
    for source in sorted({*arcs.source.tolist()} - {*reaching.tolist()}):
        numeral = Label(texts[source], equatorial.GRID_NUMERAL.scaled(face.size))
        places = on_parallel(
            face, numeral, values[source], ra_deg + floats([15, -15, 45, -45, 165, 195])
        )
        labels += inside.clearest(places, step_cost=1, most_clutter=math.inf)
    return labels


def _at_edge(face: Face, arcs: Arcs, texts: Sequence[str], margin: Placer) -> list[Shape]:
    """Each line's value just outside the edge, wherever it meets it."""
    style, places = equatorial.GRID_NUMERAL.scaled(face.size), []
    arcs = arcs[~arcs.is_closed]
    for source, end in zip(
        np.tile(arcs.source, 2).tolist(), np.append(arcs.start, arcs.end).tolist(), strict=True
    ):
        if abs(end) > face.radius_mm - 1e-6:
            outward = end / abs(end)
            label = Label(texts[source], style, heading=-1j * outward).upright()
            places.append([label.moved(end + outward * 2.5 * face.size)])
    return list(margin.each(places))


def _scale_bar(face: Face, field_deg: float) -> Entry:
    """True at the centre. The scale changes towards the edge."""
    words = face.words
    bar_deg = max(
        (step for step in _DEC_STEPS_DEG if step <= field_deg / 4), default=_DEC_STEPS_DEG[0]
    )
    length_mm = float(face.projection.scale(face.projection.axes[2])) * math.radians(bar_deg)
    ends = Arcs.of(np.linspace(0, length_mm, 6) - 0.7j * face.size, 1j, 0, 1.4 * face.size)
    bar = [
        Strokes(Arcs.segments(0, length_mm), "ring", [{"angle": bar_deg}]),
        Strokes(ends, "major-tick"),
    ]
    text = words.say("at-centre", angle=words.degrees_and_minutes(bar_deg))
    return entry(
        bar,
        length_mm,
        Label(text, equatorial.GRID_NUMERAL._replace(role="caption").scaled(face.size)),
        face.size,
    )
