"""The star chart about a celestial pole."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from ...drawing.model import Drawing
from ...drawing.placement import Placer
from ...drawing.shapes import Shape
from ...geometry import Eye, horizon_frame, hour_angle_frame
from ...language.words import latitude_slug
from ...options.defaults import CHART_DIAMETER_MM
from ...options.layers import STARCHART
from ...sky_layers import equatorial
from ...sky_layers.face import Face
from ...sky_layers.local_sky import LocalSky
from ...sky_layers.sky_map import Contents, SkyMap, squeezed_dot_size
from ..legend import finished
from ..rim import right_ascension_rim, rim_radius_mm


@dataclass(frozen=True)
class Observer:
    """Whose sky is marked on a chart."""

    lat_deg: float
    sidereal_time_hours: float | None
    alt_step_deg: float
    az_step_deg: float

    @property
    def circumpolar_dec_deg(self) -> float:
        """Beyond it, stars never set."""
        return math.copysign(90, self.lat_deg) - self.lat_deg

    def sky(self, face: Face) -> LocalSky | None:
        if self.sidereal_time_hours is None:
            return None
        frame = hour_angle_frame(15 * self.sidereal_time_hours) @ horizon_frame(self.lat_deg)
        return LocalSky(face.for_frame(frame), self.alt_step_deg, self.az_step_deg, overlay=True)


@dataclass(frozen=True)
class ChartOptions:
    """What the polar chart and the chart of a region share."""

    contents: Contents
    #: Of the field, without the rim.
    diameter_mm: float
    #: True for the sphere seen from outside.
    mirrored: bool
    observer: Observer | None
    title: str
    subtitle: str

    def details(self) -> list[str]:
        words = self.contents.words
        contents, observer = self.contents, self.observer
        parts = [words.epoch(contents.epoch_year)]
        if contents.obliquity_override_deg:
            parts.append(
                words.say("obliquity", angle=words.degrees(contents.obliquity_override_deg))
            )
        if observer:
            parts.append(words.latitude(observer.lat_deg))
        if observer and observer.sidereal_time_hours is not None:
            parts.append(words.say("sidereal-time", time=words.clock(observer.sidereal_time_hours)))
        return [*parts, words.say("globe-view")] if self.mirrored else parts


def polar_chart(options: ChartOptions, eye: Eye, dec_limit_deg: float) -> Drawing:
    words = options.contents.words
    pen_face = Face.polar(
        options.diameter_mm,
        dec_limit_deg,
        eye,
        usual_diameter_mm=CHART_DIAMETER_MM,
        words=words,
        mirrored=options.mirrored,
    )
    sky_map = SkyMap(pen_face, options.contents, squeezed_dot_size(pen_face))
    face, shown = sky_map.face, options.contents.layers
    span_deg = 90 - dec_limit_deg * equatorial.central_pole(face)
    step_deg = next((step for step in (10, 5, 2, 1, 0.5) if span_deg >= 4 * step), 0.25)
    shapes, placer = lettered_sky(sky_map, options.observer)
    shapes["parallels"] = equatorial.parallels(face, step_deg, with_equator="tropics" not in shown)
    shapes["meridians"] = equatorial.meridians(face, step_deg, "ra")
    shapes["rim"] = right_ascension_rim(face)
    if "declination-numerals" in shown:
        shapes["declination-numerals"] = equatorial.declination_numerals(
            face, placer, step_deg, [0, 180]
        )
    side = "north" if eye == "south" else "south"
    limit = words.say("to-declination", dec=words.degrees(dec_limit_deg, signed=True))
    slug = latitude_slug(options.observer.lat_deg) if options.observer else side
    return finished(
        sky_map,
        STARCHART,
        shapes,
        outer_mm=rim_radius_mm(face),
        description=[options.title or words.say(f"{side}ern-sky"), limit, *options.details()],
        subtitle=options.subtitle,
        name=f"starchart-{slug}",
    )


def lettered_sky(
    sky_map: SkyMap, observer: Observer | None
) -> tuple[dict[str, Sequence[Shape]], Placer]:
    """The sky with the observer's circles over it, and the placer that its lettering has filled."""
    face, shown, placer = sky_map.face, sky_map.contents.layers, sky_map.placer()
    shapes = {**sky_map.shapes, "tropics": equatorial.tropics(face, sky_map.contents.obliquity_deg)}
    if observer and observer.lat_deg and "circumpolar" in shown:
        circle = face.parallels(observer.circumpolar_dec_deg, "circumpolar", "dec")
        shapes["circumpolar"] = [circle]
        placer.add_clutter_lines(circle.arcs, 2.5)
    local = observer.sky(face) if observer else None
    if local:
        local.reserve(placer, shown)
    first = sky_map.first_names(placer)
    if local:
        shapes |= {**local.lines(), **local.lettering(placer, shown)}
    return {**shapes, **sky_map.other_names(placer, first)}, placer
