"""The chart of any region of the sky."""

import math
import re

import numpy as np

from ...astronomy.names.lookup import Target
from ...astronomy.names.spelling import plain
from ...drawing.lettering.text import Label
from ...drawing.model import Drawing
from ...drawing.shapes import Strokes
from ...errors import note
from ...geometry import Arcs, lon_lat_deg
from ...sky_layers.face import Face, size_for
from ...sky_layers.grids import equatorial
from ..legend import Entry, entry, finished
from ..options import CHART_DIAMETER_MM
from ..region.draw import Region
from ..region.grid import DEC_STEPS_DEG
from .chart import Chart, lettered_sky
from .options import STARCHART
from .region_choice import field_of_view


def region_chart(chart: Chart, centre: Target, field_deg: float) -> Drawing:
    """`field_deg` is the angle across its width."""
    words, view = chart.contents.words, field_of_view(chart.options, centre, field_deg)
    side_mm = math.sqrt(view.width_mm * (view.height_mm or view.width_mm))
    # A page-sized rectangle is read from as near as a round chart that fits the same page.
    size = size_for(
        min(side_mm, 1.1 * min(view.width_mm, view.height_mm or math.inf)), CHART_DIAMETER_MM
    )
    region = Region(view, chart.contents, size, chart.options.rings)
    sky_map, face = region.sky_map, region.face
    shapes, placer = lettered_sky(sky_map, chart.observer, region.placer())
    shapes |= region.surroundings(placer)
    if region.rings and (lost_deg := region.rings.out_of_sight_deg):
        note(
            f"The ring of {lost_deg[0]:g}° lies beyond the edge. "
            f"Try --field {math.ceil(1.1 * lost_deg[-1])}."
        )
    ra_deg, dec_deg = map(float, lon_lat_deg(centre.direction))
    place = words.sky_place(ra_deg, dec_deg)
    details = [
        words.say("centred-on", place=place),
        words.say("field-across" if view.frame else "field", angle=words.degrees(field_deg)),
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
        extent=region.extent,
        description=[
            chart.options.title or centre.label or details.pop(0),
            *details,
            *chart.details(),
        ],
        subtitle=chart.options.subtitle,
        name=f"starchart-{slug or 'region'}",
        scale_bar=[_scale_bar(face, field_deg)],
        compact=view.frame is not None,
    )


def _scale_bar(face: Face, field_deg: float) -> Entry:
    """True at the centre. The scale changes towards the edge."""
    words = face.words
    bar_deg = max(
        (step for step in DEC_STEPS_DEG if step <= field_deg / 4), default=DEC_STEPS_DEG[0]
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
