"""The parts of a planisphere: a wheel of stars, and a holder with one latitude's window."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np

from ...astronomy import clock
from ...astronomy.year_ring import YearRing
from ...drawing.captions import caption
from ...drawing.model import Drawing, Frame, Layers, compose
from ...drawing.scales import Division, Ring, roomy_marks, ticks
from ...drawing.shapes import Shape, Strokes
from ...drawing.text import Label, TextStyle
from ...geometry import Arcs, Eye, Floats, Points, clip, horizon_frame
from ...geometry.arrays import floats, points
from ...options.limits import GREGORIAN_FROM_YEAR
from ...sky_layers import calendar_ring, equatorial
from ...sky_layers.face import Face
from ...sky_layers.local_sky import LocalSky
from ...sky_layers.sky_map import Contents, SkyMap, squeezed_dot_size
from .options import PLANISPHERE, PLANISPHERE_DIAMETER_MM, PlanisphereCommand

_HOUR_RING_MM, _PIN_RADIUS_MM = 7.4, 0.6
# The foot reaches this far past the wheel, and is glued there.
_FOOT_MM, _GLUE_GAP_MM, _FOOT_HALF_ANGLE_DEG = 20.0, 3.0, 20.0
_HOUR = TextStyle("hour-numeral", 2.1)
_POINT = TextStyle("sign", 3.2, tracking_em=0.05)
_NOTE = TextStyle("caption", 1.9, italic=True)
_MINUTES_A_DAY = (0.0, 1440.0)


@dataclass(frozen=True, repr=False, eq=False)
class Clock:
    """The time that the hour ring keeps."""

    lon_deg: float
    #: Of the zone's standard time from Greenwich.
    offset_hours: float
    summer_hours: float


@dataclass(frozen=True, repr=False, eq=False)
class Planisphere:
    options: PlanisphereCommand
    contents: Contents
    lat_deg: float
    #: None for local mean time.
    clock: Clock | None
    dec_limit_deg: float

    @property
    def eye(self) -> Eye:
        return "north" if self.lat_deg < 0 else "south"

    @cached_property
    def sky_map(self) -> SkyMap:
        face = Face.polar(
            self.options.diameter,
            self.dec_limit_deg,
            self.eye,
            usual_diameter_mm=PLANISPHERE_DIAMETER_MM,
            words=self.contents.words,
        )
        # Smaller dots than a chart's, or Crux would be one blot.
        return SkyMap(face, self.contents, 0.8 * squeezed_dot_size(face))

    @cached_property
    def face(self) -> Face:
        """The holder's, which projects hour angle and declination."""
        return Face.polar(
            self.options.diameter,
            self.dec_limit_deg,
            self.eye,
            usual_diameter_mm=PLANISPHERE_DIAMETER_MM,
            words=self.contents.words,
            mirrored=True,
        )

    @cached_property
    def local(self) -> LocalSky:
        return LocalSky(
            self.face.for_frame(horizon_frame(self.lat_deg)),
            self.options.alt_step,
            self.options.az_step,
            overlay=True,
        )

    @cached_property
    def days(self) -> YearRing:
        """The right ascension on the meridian at each date's local midnight."""
        year, lon_deg = (
            int(self.contents.epoch_year // 1),
            self.clock.lon_deg if self.clock else 0.0,
        )
        return YearRing.of(
            partial(clock.sidereal_time_deg, lon_deg=lon_deg),
            year,
            julian=year < GREGORIAN_FROM_YEAR,
            lon_deg=lon_deg,
        )

    def hour_angle_deg(self, clock_hours: Floats) -> Floats:
        """How far the sky has turned since midnight. It turns 361° a day, so 24:00 is past 0:00."""
        ahead_hours = self.clock.offset_hours - self.clock.lon_deg / 15 if self.clock else 0.0
        return clock.SIDEREAL_DEG_PER_HOUR * (clock_hours - ahead_hours)

    @property
    def holder_radius_mm(self) -> float:
        return self.face.radius_mm + _HOUR_RING_MM * self.face.size

    @property
    def wheel_radius_mm(self) -> float:
        return self.holder_radius_mm + calendar_ring.BAND_MM * self.face.size

    @property
    def foot_half_width_mm(self) -> float:
        return self.holder_radius_mm * float(np.sin(np.radians(_FOOT_HALF_ANGLE_DEG)))

    @property
    def foot_end_mm(self) -> float:
        return self.wheel_radius_mm + _FOOT_MM * self.face.size

    @property
    def left_out(self) -> str:
        """What rises here but is not on the wheel."""
        words = self.contents.words
        pole = equatorial.central_pole(self.face)
        if abs(self.lat_deg) - 90 >= pole * self.dec_limit_deg - 1e-9:
            return ""
        side = words.say("guide.south" if pole == 1 else "guide.north")
        return words.say("left-out", side=side, dec=words.degrees(self.dec_limit_deg, signed=True))

    def time_notes(self) -> list[str]:
        words = self.contents.words
        if not self.clock:
            return [words.say("mean-time")]
        notes = [
            words.say(
                "clock-time",
                zone=words.utc_offset(self.clock.offset_hours),
                longitude=words.longitude(round(self.clock.lon_deg, 2)),
            )
        ]
        if self.clock.summer_hours:
            notes.append(words.say("summer-time", minutes=round(60 * self.clock.summer_hours)))
        return notes

    def finished(self, part: str, shapes: Layers, extent: Frame, details: Sequence[str]) -> Drawing:
        heading, size = self.contents.words.say(part), self.face.size
        below = caption(
            heading, details, top_mm=extent.bottom - 4 * size, width_mm=extent.width, size=size
        )
        shapes = {**shapes, "caption": below}
        order = [layer for layer in self.contents.drawn(PLANISPHERE.ids) if layer in shapes]
        return compose(
            shapes,
            order,
            extent=extent,
            title=", ".join([heading, *details]),
            name=part,
            pen_scale=size,
            unbroken=("outline", "window", "horizon", "deep-sky", "marks", "centre"),
        )


def wheel(planisphere: Planisphere) -> Drawing:
    words = planisphere.contents.words
    sky_map, size = planisphere.sky_map, planisphere.face.size
    face, placer = sky_map.face, sky_map.placer()
    placer.avoid_discs(0, _PIN_RADIUS_MM * size)
    edge = Ring(planisphere.holder_radius_mm, face.bearing)
    dates, rim = calendar_ring.calendar_band(edge, size, planisphere.days, words, inward=False)
    shapes = {
        **sky_map.shapes,
        **sky_map.other_names(placer, sky_map.first_names(placer)),
        "parallels": equatorial.parallels(face, 30, with_equator=True),
        "meridians": equatorial.meridians(face, 30, "ra"),
        "rim": [Ring(face.radius_mm, face.bearing).circle("minor-tick")],
        "calendar": [edge.circle(), *dates],
        "outline": [rim.circle("outline")],
        "centre": _centre(size),
    }
    year = planisphere.contents.epoch_year
    calendar = words.calendar(year // 1, julian=year < GREGORIAN_FROM_YEAR)
    return planisphere.finished(
        "wheel",
        shapes,
        Frame.of_disc(rim.radius_mm),
        [words.epoch(year), calendar],
    )


def holder(planisphere: Planisphere) -> Drawing:
    words = planisphere.contents.words
    outline, extent = _with_foot(planisphere)
    inscription = _inscription(planisphere)
    shapes: Layers = {
        "outline": [outline],
        "window": [
            Strokes(
                window(planisphere), "horizon", [{"alt": 0}, {"dec": planisphere.dec_limit_deg}]
            )
        ],
        "hours": _hours(planisphere),
        "compass": _compass(planisphere),
        "inscription": inscription,
    }
    notes = (
        []
        if inscription
        else [words.latitude(planisphere.lat_deg), *planisphere.time_notes(), planisphere.left_out]
    )
    return planisphere.finished(
        "holder", shapes, extent, [words.say("cut-window"), *filter(None, notes)]
    )


def base(planisphere: Planisphere) -> Drawing:
    words = planisphere.contents.words
    outline, extent = _with_foot(planisphere)
    top_mm, size = (
        -planisphere.wheel_radius_mm - _GLUE_GAP_MM * planisphere.face.size,
        planisphere.face.size,
    )
    half_mm = planisphere.foot_half_width_mm
    glue: list[Shape] = [
        Strokes(Arcs.segments(complex(-half_mm, top_mm), complex(half_mm, top_mm)), "fold")
    ]
    label = Label(words.say("glue"), _NOTE.scaled(size), 0.5j * (top_mm + extent.bottom))
    glue += [label] * (label.width_mm < 1.8 * half_mm)
    return planisphere.finished(
        "base",
        {"outline": [outline], "centre": _centre(size), "inscription": glue},
        extent,
        [words.say("on-card")],
    )


def overlay(planisphere: Planisphere) -> Drawing:
    """Altitudes and azimuths, on a disc of film the size of the holder."""
    words = planisphere.contents.words
    local, placer = planisphere.local, planisphere.face.placer(grain_mm=1)
    shown = set(planisphere.contents.layers) - {"compass"}
    local.reserve(placer, shown)
    rim = Ring(planisphere.holder_radius_mm - 2 * planisphere.face.size, planisphere.face.bearing)
    shapes = {
        **local.lines(),
        **local.lettering(placer, shown - {"azimuth-numerals"}),
        "outline": [rim.circle("outline")],
    }
    if "azimuth-numerals" in shown:
        shapes["azimuth-numerals"] = local.azimuth_numerals(
            placer, beside_compass=False, above_horizon=True
        )
    drawing = planisphere.finished(
        "overlay",
        shapes,
        Frame.of_disc(rim.radius_mm),
        [words.latitude(planisphere.lat_deg), words.say("on-film")],
    )
    return replace(drawing, on_film=True)


def window(planisphere: Planisphere) -> Arcs:
    """The horizon, and where that leaves the wheel's stars, their edge."""
    sky = planisphere.local.face.plane.parallels(0)
    horizon, edge = (
        planisphere.local.face.visible(sky),
        clip(Arcs.rings(0, planisphere.face.radius_mm), sky),
    )
    edge = edge[~edge.is_closed] if len(horizon) else edge
    return Arcs.joined([horizon, replace(edge, source=edge.source + 1)])


def _centre(size: float) -> list[Shape]:
    return [Strokes(Arcs.rings(0, _PIN_RADIUS_MM * size), "mark")]


def _with_foot(planisphere: Planisphere) -> tuple[Strokes, Frame]:
    """A disc with a foot under it. The foot hides only dates that face the hours about noon."""
    radius_mm = planisphere.holder_radius_mm
    half_mm, bottom_mm = planisphere.foot_half_width_mm, -planisphere.foot_end_mm
    right = half_mm + 1j * floats([-np.sqrt(radius_mm**2 - half_mm**2), bottom_mm])
    foot = Arcs.polyline(np.append(-right.conj(), right[::-1]))
    outline = Arcs.chained([foot, Arcs.through(right[0], 1j * radius_mm, -right[0].conjugate())])
    return Strokes(outline, "outline"), Frame.of_disc(radius_mm)._replace(bottom=bottom_mm)


def _hours(planisphere: Planisphere) -> list[Shape]:
    size = planisphere.face.size

    def bearing(minutes: Floats) -> Points:
        return planisphere.face.bearing(planisphere.hour_angle_deg(minutes / 60))

    edge = Ring(planisphere.holder_radius_mm, bearing)
    divisions = [
        Division(60, 2.1 * size, "major-tick"),
        Division(30, 2.1 * size),
        Division(10, 1.2 * size),
    ]
    minutes = roomy_marks(edge.inward, _MINUTES_A_DAY, (60, 120, 180), 7 * size)
    return [
        *ticks(edge.inward, _MINUTES_A_DAY, divisions, lambda minute: {"hour": minute / 60}),
        *edge.inset(4.0 * size).labels(
            minutes,
            (planisphere.contents.words.number(minute / 60) for minute in minutes),
            _HOUR.scaled(size),
        ),
    ]


def _compass(planisphere: Planisphere) -> list[Shape]:
    """Around the window, each upright when its side of the window is at the bottom."""
    words = planisphere.contents.words
    sky, size, places = planisphere.local.face, planisphere.face.size, []
    placer = replace(sky, radius_mm=sky.radius_mm + 2.4 * size).placer(grain_mm=1)
    placer.avoid_lines(window(planisphere), 0.25 * size)
    for index in (0, 2, 4, 6, 1, 3, 5, 7):
        style = _POINT.scaled(size * (0.7 if index % 2 else 1))
        foot, up = complex(sky.point(45 * index, 0)), complex(sky.northward(45 * index, 0))
        at = foot - up * (style.height_mm / 2 + 1.1 * size)
        places.append(
            [Label(words.series("compass")[index], style, at, -1j * up)] if np.isfinite(at) else []
        )
    labels = placer.each(places)
    # The point under the top of the wheel is never beside the horizon, so it stands in the ring.
    towards = words.series("compass")[4 if planisphere.eye == "south" else 0]
    if towards not in {label.text for label in labels}:
        hour_deg = planisphere.hour_angle_deg(floats(np.arange(24) + 0.5))
        between_deg = hour_deg[abs((hour_deg + 180) % 360 - 180).argsort()[:2]]
        ring = Ring(planisphere.holder_radius_mm - 4.6 * size, planisphere.face.bearing)
        if np.radians(7.5 * ring.radius_mm) > 6 * size:
            labels += [
                label.turned_over()
                for label in ring.labels(between_deg[:1], [towards], _POINT.scaled(0.75 * size))
            ]
    return list(labels)


def _inscription(planisphere: Planisphere) -> list[Shape]:
    """Under the window, if there is room."""
    words = planisphere.contents.words
    face, size = planisphere.face, planisphere.face.size
    lowest_mm = window(planisphere).sampled(1).imag.min()
    heading = planisphere.options.title or words.say("planisphere")
    details = [
        words.latitude(planisphere.lat_deg),
        *planisphere.time_notes(),
        *filter(None, [planisphere.left_out]),
    ]
    lines = caption(
        heading,
        details,
        top_mm=lowest_mm - 11 * size,
        width_mm=1.1 * face.radius_mm,
        size=size,
        one_a_line=True,
    )
    corners = np.concatenate([points(line.boxes.corners()).ravel() for line in lines])
    return list(lines) if abs(corners).max() < face.radius_mm else []
