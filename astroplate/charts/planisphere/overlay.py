"""Altitudes and azimuths, on a disc of film that is glued behind a window."""

from dataclasses import replace

from ...drawing.model import Drawing, Frame
from ...drawing.shapes import Strokes
from ...geometry import Arcs
from ...sky_layers.grids.local_sky import LocalSky
from .model import Side


def overlay(side: Side) -> Drawing:
    planisphere, options = side.planisphere, side.planisphere.options
    words, placer = planisphere.words, side.face.placer(grain_mm=1)
    local = LocalSky(side.sky, options.alt_step, options.az_step, overlay=True)
    shown = set(planisphere.contents.layers) - {"compass"}
    local.reserve(placer, shown)
    radius_mm = planisphere.sleeve.hours_radius_mm - 2 * side.face.size
    shapes = {
        **local.lines(),
        **local.lettering(placer, shown - {"azimuth-numerals"}),
        "outline": [Strokes(Arcs.rings(0, radius_mm), "outline")],
    }
    if "azimuth-numerals" in shown:
        shapes["azimuth-numerals"] = local.azimuth_numerals(
            placer, beside_compass=False, above_horizon=True
        )
    if not side.is_front:
        shapes["centre"] = planisphere.pin_hole()
    drawing = planisphere.finished(
        side.part_name("overlay"),
        shapes,
        extent=Frame.of_disc(radius_mm),
        description=[
            side.heading("overlay"),
            words.latitude(planisphere.lat_deg),
            words.say("on-film"),
        ],
        blank=None,
    )
    return replace(drawing, on_film=True)
