"""Which region is asked for, and the field, depth and layers that suit it."""

import math
from typing import TYPE_CHECKING, NamedTuple

from ...astronomy.names.lookup import Target
from ...astronomy.stars.table import BUNDLED_FAINTEST_MAG, Stars
from ...geometry import Vectors
from ...language.words import Words
from ...options.layers import LayerSet
from ...sky_layers.stars import room as star_room
from ..options import CHART_DIAMETER_MM
from ..region.field_of_view import FieldOfView
from .centre import read_centre
from .options import STARCHART, StarchartCommand

if TYPE_CHECKING:
    from ..tracks.request import Tracking

_FIELD_DEG = 20.0
# Between a track and the frame, for its dates.
_TRACK_ROOM_MM = 18.0


class ChosenRegion(NamedTuple):
    centre: Target
    field_deg: float
    layers: LayerSet
    usual_mag: float


def chosen_region(
    options: StarchartCommand, catalog: Stars | None, tracking: "Tracking | None", words: Words
) -> ChosenRegion:
    if tracking and (region := tracking.region(options.field)):
        (centre, field_deg), path = region, tracking.centred_directions
        if options.frame and not options.field and path is not None:
            field_deg = _framing_deg(field_of_view(options, centre, field_deg), path)
    else:
        typed = read_centre(str(options.centre), options.epoch, catalog, words)
        centre = typed.target
        field_deg = options.field or _usual_field_deg(options, centre)
        typed.note_doubt(field_deg, options.epoch)
    width_mm = options.frame.width_mm if options.frame else options.diameter
    return ChosenRegion(
        centre, field_deg, _region_layers(options, field_deg), _region_mag(field_deg, width_mm)
    )


def field_of_view(options: StarchartCommand, centre: Target, field_deg: float) -> FieldOfView:
    width_mm, height_mm = options.frame or (options.diameter, None)
    if options.poster and height_mm:
        # A poster chooses the size, and keeps the frame's shape.
        width_mm, height_mm = options.diameter, options.diameter * height_mm / width_mm
    return FieldOfView(
        centre.direction,
        field_deg,
        width_mm,
        height_mm,
        rotate_deg=options.rotate or 0,
        mirrored=options.view == "globe",
        kind=options.projection,
    )


def _framing_deg(view: FieldOfView, path: Vectors) -> float:
    """The narrowest field whose frame holds the path."""
    assert view.frame
    room = view.frame.grown(-min(_TRACK_ROOM_MM, view.frame.width / 8, view.frame.height / 8))
    holding = (
        field_deg
        for field_deg in range(4, 180)
        if room.holds(view._replace(field_deg=field_deg).projection.project(path)).all()
    )
    return float(next(holding, 180))


def _usual_field_deg(options: StarchartCommand, centre: Target) -> float:
    field_deg = _snug_field_deg(centre)
    if options.rings:
        widest_deg = max(options.rings)
        if centre.kind not in ("constellation", "asterism"):
            field_deg = min(field_deg, max(5 * widest_deg, 1.5 * centre.size_deg, 0.5))
        field_deg = max(field_deg, math.ceil(1.15 * widest_deg))
    if options.frame:
        # It is to fit the shorter side.
        field_deg *= max(options.frame.width_mm / options.frame.height_mm, 1)
    return min(round(field_deg, 1), 180)


def _snug_field_deg(centre: Target) -> float:
    if centre.kind not in ("constellation", "asterism"):
        return _FIELD_DEG
    return min(5.0 * math.ceil(max(1.25 * centre.size_deg + 4, 12) / 5), 180)


def _region_mag(field_deg: float, width_mm: float) -> float:
    """A large chart has larger dots instead of more. A small one is thinned by room as well."""
    as_usual = star_room.usual_mag(CHART_DIAMETER_MM / field_deg)
    as_drawn = star_room.usual_mag(width_mm / field_deg)
    return min(as_usual, max(as_drawn, BUNDLED_FAINTEST_MAG))


def _region_layers(options: StarchartCommand, field_deg: float) -> LayerSet:
    """A chart of a region has room for more than a polar one, so it shows more unasked."""
    widest_deg = {"borders": 180, "deep-sky": 180, "bayer": 90, "flamsteed": 25}
    if options.given("rotate") or options.view == "globe":
        widest_deg["orientation"] = 180
    optional = (name for name in STARCHART.optional if field_deg > widest_deg.get(name, 0))
    return STARCHART._replace(optional=tuple(optional))
