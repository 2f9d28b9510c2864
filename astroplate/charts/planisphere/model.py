"""What a planisphere's parts have in common: its place and clock, and the sky of each side."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property, partial

import numpy as np

from ...astronomy.time import clock
from ...astronomy.time.town_clock import TownClock
from ...astronomy.time.year_ring import YearRing
from ...drawing.blank import Blank
from ...drawing.lettering.text import Label
from ...drawing.model import Drawing, Frame, Layers, compose
from ...drawing.pages.captions import caption
from ...drawing.shapes import Shape, Strokes
from ...frozen import frozen
from ...geometry import Arcs, Flags, Floats, Points, clip, horizon_frame, lon_lat_deg
from ...language.words import Words
from ...options.limits import GREGORIAN_FROM_YEAR
from ...sky_layers.contents import Contents
from ...sky_layers.face import Face
from .options import PLANISPHERE, PLANISPHERE_DIAMETER_MM, PlanisphereCommand
from .sleeve import Sleeve, bridge_place_deg

# Beyond this latitude a winter's stars are out in the hours that the foot would cover.
_DARK_AFTERNOONS_DEG = 58.0
# What is left of the wheel's edge where the horizon only touches it.
_SLIVER_MM = 0.01


@frozen
class Planisphere:
    options: PlanisphereCommand
    contents: Contents
    lat_deg: float
    #: None for local mean time.
    clock: TownClock | None
    #: How far past the equator each wheel reaches.
    reach_deg: float
    two_sided: bool

    @property
    def words(self) -> Words:
        return self.contents.words

    @cached_property
    def sides(self) -> list["Side"]:
        """The front has the pole that is above the horizon."""
        pole = -1 if self.lat_deg < 0 else 1
        front = Side(self, pole, is_front=True)
        return [front, Side(self, -pole, is_front=False)] if self.two_sided else [front]

    @property
    def front(self) -> "Side":
        return self.sides[0]

    @cached_property
    def sleeve(self) -> Sleeve:
        return Sleeve(
            sky_radius_mm=self.front.face.radius_mm,
            size=self.front.face.size,
            bridge_deg=bridge_place_deg(self.hour_angle_deg(np.arange(48) / 2)),
            open_foot=abs(self.lat_deg) > _DARK_AFTERNOONS_DEG,
        )

    @property
    def wheel_layers(self) -> int:
        """How many thicknesses of card the wheel has, and so each spacer."""
        return 2 if self.two_sided or self.options.pin else 1

    @cached_property
    def days(self) -> YearRing:
        """The right ascension on the meridian at each date's local midnight."""
        year, lon_deg = int(self.contents.epoch_year // 1), self.clock.lon_deg if self.clock else 0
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
    def summer_hours(self) -> float:
        """How far ahead the ring of summer time is, or 0 if there is none."""
        shown = "summer-hours" in self.contents.layers
        return self.clock.summer_hours if self.clock and shown else 0.0

    @property
    def left_out(self) -> str:
        """What rises here but is on no wheel."""
        if self.two_sided or self.reach_deg >= 90 - abs(self.lat_deg) - 1e-9:
            return ""
        side = "south" if self.front.pole == 1 else "north"
        dec = self.words.degrees(self.front.edge_dec_deg, signed=True)
        return self.words.say(f"left-out-{side}", dec=dec)

    def time_notes(self) -> list[str]:
        words = self.words
        if not self.clock:
            return [words.say("mean-time")]
        zone = words.utc_offset(self.clock.offset_hours)
        longitude = words.longitude(round(self.clock.lon_deg, 2))
        notes = [words.say("clock-time", zone=zone, longitude=longitude)]
        if self.summer_hours:
            summer_zone = words.utc_offset(self.clock.offset_hours + self.summer_hours)
            notes.append(words.say("summer-ring", zone=summer_zone))
        elif self.clock.summer_hours:
            notes.append(words.say("summer-time", minutes=round(60 * self.clock.summer_hours)))
        return notes

    def blank(self, contours: Sequence[Arcs], *, pinned: bool = False) -> Blank:
        """From closed curves, with the pin's hole if there is a pin and it goes through here."""
        numbered = [replace(one, source=np.full(len(one), n)) for n, one in enumerate(contours)]
        pin_mm = self.options.pin or 0.0
        return Blank(Arcs.joined(numbered), pin_mm, (0j,) if pinned and pin_mm else ())

    def pin_hole(self) -> list[Shape]:
        return [Strokes(Arcs.rings(0, self.options.pin / 2), "mark")] if self.options.pin else []

    def finished(
        self,
        name: str,
        shapes: Layers,
        *,
        extent: Frame,
        description: Sequence[str],
        blank: Blank | None,
    ) -> Drawing:
        """The description's first item is the heading."""
        (heading, *details), size = description, self.sleeve.size
        below = caption(
            heading, details, top_mm=extent.bottom - 4 * size, width_mm=extent.width, size=size
        )
        shapes = {**shapes, "caption": below}
        drawing = compose(
            shapes,
            [layer for layer in self.contents.drawn_of(PLANISPHERE.ids, shapes) if layer in shapes],
            extent=extent,
            title=self.words.listed(description),
            name=name,
            pen_scale=size,
            unbroken=("outline", "slots", "window", "horizon", "deep-sky", "marks", "centre"),
        )
        return replace(drawing, blank=blank)


@frozen
class Side:
    """One wheel, and the window that it is seen through. Both have the upper meridian on top."""

    planisphere: Planisphere
    #: The one in the middle: 1 for the north pole and -1 for the south.
    pole: int
    is_front: bool

    @property
    def edge_dec_deg(self) -> float:
        return -self.pole * self.planisphere.reach_deg + 0.0

    @property
    def upright(self) -> complex:
        """The direction of reading for someone who faces the equator and holds it up.

        That person has the raised pole at the top, and so the front's midnight at the bottom.
        """
        return -1 + 0j if self.is_front else 1 + 0j

    def along_ring(self, label: Label) -> Label:
        """A ring's label, turned to be upright as it crosses the meridian."""
        return label.turned_over() if self.is_front else label

    @property
    def letter(self) -> str:
        return self.planisphere.words.say("side-letter.1" if self.is_front else "side-letter.2")

    def part_name(self, part: str) -> str:
        return part if self.is_front else f"reverse-{part}"

    def heading(self, part: str) -> str:
        words = self.planisphere.words
        if not self.planisphere.two_sided:
            return words.say(part)
        return words.say("part-of-side", part=words.say(part), letter=self.letter)

    @cached_property
    def wheel_face(self) -> Face:
        """Projects right ascension and declination."""
        return self._face(mirrored=False)

    @cached_property
    def face(self) -> Face:
        """Projects hour angle and declination."""
        return self._face(mirrored=True)

    @cached_property
    def sky(self) -> Face:
        """Projects azimuth and altitude."""
        return self.face.for_frame(horizon_frame(self.planisphere.lat_deg))

    @cached_property
    def window(self) -> Arcs:
        """A closed chain: the horizon, and where that leaves the wheel's stars, their edge."""
        above = self.sky.plane.parallels(0)
        horizon = self.sky.visible(above)
        plane_radius = abs(
            self.face.plane.project(self.face.projection.unproject(self.face.radius_mm))
        )
        edge = self.face.drawn(clip(Arcs.rings(0, plane_radius), above))
        edge = edge[~edge.is_closed & (edge.length > _SLIVER_MM)]
        edge = edge.reversed(abs(edge.end - horizon.end[-1]) < abs(edge.start - horizon.end[-1]))
        return Arcs.joined([horizon, replace(edge, source=edge.source + 1)])

    def shows(self, at: Points) -> Flags:
        """Whether points lie in the window."""
        return self.sky.holds(at) & (lon_lat_deg(self.sky.projection.unproject(at))[1] > 0)

    def _face(self, *, mirrored: bool) -> Face:
        options = self.planisphere.options
        return Face.polar(
            options.diameter,
            self.edge_dec_deg,
            "south" if self.pole == 1 else "north",
            usual_diameter_mm=PLANISPHERE_DIAMETER_MM,
            words=self.planisphere.words,
            mirrored=mirrored,
            projection=options.projection,
        )
