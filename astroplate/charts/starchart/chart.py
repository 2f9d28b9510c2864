"""What the polar chart and the chart of a region share."""

import math
from collections.abc import Sequence

from ...drawing.placing.placer import Placer
from ...drawing.shapes import Shape
from ...frozen import frozen
from ...geometry import horizon_frame, hour_angle_frame
from ...sky_layers.contents import Contents
from ...sky_layers.face import Face
from ...sky_layers.grids import equatorial
from ...sky_layers.grids.local_sky import LocalSky
from ...sky_layers.sky_map import SkyMap
from .options import StarchartCommand


@frozen
class Observer:
    """Whose sky is marked on a chart."""

    lat_deg: float
    sidereal_time_hours: float | None
    alt_step_deg: float
    az_step_deg: float
    #: Whether the chart goes on beyond what rises, so that this limit is drawn too.
    with_rising_limit: bool = False

    @property
    def circumpolar_dec_deg(self) -> float:
        """Beyond it, stars never set."""
        return math.copysign(90, self.lat_deg) - self.lat_deg

    @property
    def limits_dec_deg(self) -> list[float]:
        dec_deg = self.circumpolar_dec_deg
        return [dec_deg, -dec_deg] if self.with_rising_limit and dec_deg else [dec_deg]

    def sky(self, face: Face) -> LocalSky | None:
        if self.sidereal_time_hours is None:
            return None
        frame = hour_angle_frame(15 * self.sidereal_time_hours) @ horizon_frame(self.lat_deg)
        return LocalSky(face.for_frame(frame), self.alt_step_deg, self.az_step_deg, overlay=True)


@frozen
class Chart:
    options: StarchartCommand
    contents: Contents
    observer: Observer | None
    #: What the caption says of its tracks.
    track_details: Sequence[str] = ()

    @property
    def mirrored(self) -> bool:
        """True for the sphere seen from outside."""
        return self.options.view == "globe"

    def details(self) -> list[str]:
        words = self.contents.words
        contents, observer = self.contents, self.observer
        parts = [*self.track_details, words.epoch(contents.epoch_year)]
        if contents.obliquity_override_deg:
            parts.append(
                words.say("obliquity", angle=words.degrees(contents.obliquity_override_deg))
            )
        if observer:
            parts.append(words.latitude(observer.lat_deg))
        if observer and observer.sidereal_time_hours is not None:
            parts.append(words.say("sidereal-time", time=words.clock(observer.sidereal_time_hours)))
        if self.options.rotate:
            parts.append(words.say("turned", angle=words.degrees(self.options.rotate % 360)))
        if self.mirrored:
            at_eyepiece = self.options.given("rotate", "rings")
            parts.append(words.say("mirrored" if at_eyepiece else "globe-view"))
        return parts


def lettered_sky(
    sky_map: SkyMap, observer: Observer | None, placer: Placer | None = None
) -> tuple[dict[str, Sequence[Shape]], Placer]:
    """The sky with the observer's circles over it, and the placer that its lettering has filled."""
    face, shown, placer = sky_map.face, sky_map.contents.layers, placer or sky_map.placer()
    shapes = {**sky_map.shapes, "tropics": equatorial.tropics(face, sky_map.contents.obliquity_deg)}
    if observer and observer.lat_deg and "circumpolar" in shown:
        circle = face.parallels(observer.limits_dec_deg, "circumpolar", "dec")
        shapes["circumpolar"] = [circle]
        placer.add_clutter_lines(circle.arcs, 2.5)
    local = observer.sky(face) if observer else None
    if local:
        local.reserve(placer, shown)
    first = sky_map.first_names(placer)
    if local:
        shapes |= {**local.lines(), **local.lettering(placer, shown)}
    return {**shapes, **sky_map.other_names(placer, first)}, placer
