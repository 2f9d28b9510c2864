"""An observer's sky: horizon, almucantars, azimuths and twilights, and their numerals."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import islice

import numpy as np

from ...drawing.lettering.text import SMALLEST_MM, Label, TextStyle
from ...drawing.model import Layers
from ...drawing.placing.placer import Placer
from ...drawing.scales import is_multiple, marks
from ...drawing.shapes import Dots, Shape, Strokes, facts
from ...frozen import frozen
from ...geometry import Arcs, Boxes, Circles, Floats, lon_lat_deg
from ...geometry.arrays import floats
from ...language.script import has_right_to_left
from ..face import Face, numbered_interval_deg
from .numerals import on_meridian, on_parallel, parallel_interval_deg

#: The Sun's altitude at the end of civil, nautical and astronomical twilight.
TWILIGHTS_DEG = (-6.0, -12.0, -18.0)
_COMPASS_WORDS = {0.0: "north", 90.0: "east", 180.0: "south", 270.0: "west"}

_ALTITUDE = TextStyle("numeral", SMALLEST_MM)
# A minus sign in line with the dashes needs air to be seen.
_DEPRESSION = _ALTITUDE._replace(side_room_em=0.35)
_AZIMUTH = TextStyle("numeral", SMALLEST_MM, italic=True)
_COMPASS = TextStyle("name", 2.3, side_room_em=0.15)
# How much further under the horizon a numeral may go, and a letter, to pass the numerals' row.
_DROPS_MM = (0, 0.25, 0.6, 1.0, 1.4)
_LETTER_DROPS_MM = (0, 0.6, 1.4, 2.5, 3.2)
_ZENITH_RADIUS_MM = 0.4
_HORIZON_HALF_WIDTH_MM = 0.25


@frozen
class LocalSky:
    #: Projects azimuth and altitude.
    face: Face
    alt_step_deg: float
    az_step_deg: float
    #: Whether it lies over stars, where its lines must not pass for figures.
    overlay: bool = False

    def lines(self) -> Layers:
        alt_deg = marks(self.alt_step_deg, self.alt_step_deg, 90)
        # Among many, the numbered ones are heavier. Among few they would look like tropics.
        many = self._numbered_alt_deg > 2.5 * self.alt_step_deg and self.alt_step_deg < 5
        major = is_multiple(alt_deg, self._numbered_alt_deg) & many
        az_deg = marks(self.az_step_deg, 0, 360)
        azimuths = self.verticals(az_deg, self.face.clear_of_pole(az_deg, 1, self.alt_step_deg))
        alt_role, az_role = ("overlay", "overlay") if self.overlay else ("almucantar", "azimuth")
        return {
            "horizon": [self._horizon],
            "almucantars": [
                self.face.parallels(alt_deg[~major], alt_role, "alt"),
                self.face.parallels(alt_deg[major], "major-almucantar", "alt"),
            ],
            "azimuths": [Strokes(azimuths, az_role, facts("az", az_deg))],
            "twilight": [self.face.parallels(TWILIGHTS_DEG, "twilight", "alt")],
            "zenith": [self._zenith],
        }

    def reserve(self, placer: Placer, shown: Collection[str]) -> None:
        """Keep lettering off what must stay whole."""
        if "horizon" in shown:
            placer.avoid_lines(self._horizon.arcs, _HORIZON_HALF_WIDTH_MM * self.face.size)
        if "zenith" in shown:
            placer.avoid_discs(self._zenith.centres, self._zenith.radii_mm)

    def lettering(self, placer: Placer, shown: Collection[str]) -> Layers:
        layers: dict[str, list[Shape]] = {}
        # Among the stars a letter has nowhere else to go. On a plate it can step aside.
        if "compass" in shown and self.overlay:
            layers["compass"] = self._compass(placer)
        if "azimuth-numerals" in shown:
            numerals = self.azimuth_numerals(placer, beside_compass="compass" in shown)
            layers["azimuth-numerals"] = numerals
        if "compass" in shown and not self.overlay:
            layers["compass"] = self._compass(placer)
        if "altitude-numerals" in shown:
            alt_deg = marks(
                self._numbered_alt_deg,
                self._numbered_alt_deg,
                90 if self._numbered_alt_deg <= 45 else 0,
            )
            numerals = self._altitude_numerals(placer, alt_deg, 134)
            if "twilight" in shown and self._numbered_alt_deg <= 15:
                numerals += self._altitude_numerals(placer, floats(TWILIGHTS_DEG), 64)
            layers["altitude-numerals"] = numerals
        return layers

    @cached_property
    def _horizon(self) -> Strokes:
        return self.face.parallels(0, "horizon", "alt")

    @cached_property
    def _zenith(self) -> Dots:
        centre = self.face.point([0], 90)
        centre = centre[self.face.holds(centre)]
        radius_mm = np.full(len(centre), _ZENITH_RADIUS_MM * self.face.size)
        return Dots(centre, radius_mm, "mark", [{"alt": 90.0}])

    def verticals(self, az_deg: Floats, *regions: Circles) -> Arcs:
        return self.face.meridians(az_deg, self.face.plane.parallels(0), *regions)

    @cached_property
    def _numbered_alt_deg(self) -> float:
        height_mm = _ALTITUDE.height_mm * self.face.size
        return parallel_interval_deg(self.face, self.alt_step_deg, 1, height_mm)

    def azimuth_numerals(
        self, placer: Placer, *, beside_compass: bool, above_horizon: bool = False
    ) -> list[Shape]:
        """As many as there is room for, which varies around the horizon."""
        words = self.face.words
        style = self._numerals_style(_AZIMUTH)
        widest = Label(words.azimuth(330 - self.az_step_deg % 1), style)
        room_mm = widest.width_mm + 0.7 * style.height_mm
        places = []
        feet = list(self._feet(marks(self.az_step_deg, 0, 360)))
        az_deg, alt_deg = [foot[0] for foot in feet], [foot[2] for foot in feet]
        mm_per_deg = self.face.mm_per_deg(az_deg, alt_deg) * np.cos(np.radians(alt_deg))
        # Among the lines, away from the horizon, numerals need more air.
        closest_deg = np.maximum(
            room_mm * np.where(floats(alt_deg) > 1e-6, 1.25, 1) / mm_per_deg, 5
        ).tolist()
        for (az, vertical, foot_alt_deg), least_deg in zip(feet, closest_deg, strict=True):
            interval_deg = numbered_interval_deg(
                self.az_step_deg, least_deg, (5, 10, 15, 30, 45, 90)
            )
            # As on a compass card, the letters stand in for their numbers.
            if is_multiple(floats(az), interval_deg) and not (beside_compass and az % 90 == 0):
                numeral = Label(words.azimuth(az), style)
                above = on_meridian(self.face, numeral, vertical)
                places.append(
                    above if above_horizon else self._foot_places(numeral, vertical, foot_alt_deg)
                )
        return list(placer.each(places))

    def _numerals_style(self, usual: TextStyle) -> TextStyle:
        """A lone letter of abjad is slighter than a figure, and would be lost among the lines."""
        if has_right_to_left(self.face.words.number(1)):
            usual = usual.scaled(1.2)._replace(side_room_em=0.2)
        return usual.scaled(self.face.size)

    def _compass(self, placer: Placer) -> list[Shape]:
        labels: list[Shape] = []
        for az, vertical, foot_alt_deg in self._feet(floats(list(_COMPASS_WORDS))):
            if word := self.face.words.say(_COMPASS_WORDS[az]):
                letters = (Label(word, _COMPASS.scaled(self.face.size * one)) for one in (1, 0.75))
                labels += placer.first(
                    place
                    for one in letters
                    for place in self._compass_places(one, vertical, foot_alt_deg)
                )
        return labels

    def _compass_places(
        self, letter: Label, vertical: Arcs, foot_alt_deg: float
    ) -> Iterator[Label]:
        """Level, since a tilted W reads as E or M. East and west stand under their line."""
        is_on_axis = foot_alt_deg < 1e-6 and abs(vertical.start[0].imag) < 1e-6
        highest_mm = -0.7 * self.face.size - letter.boxes.corners().imag.max()
        for place in self._foot_places(letter, vertical, foot_alt_deg, _LETTER_DROPS_MM):
            at = complex(place.at.real, min(place.at.imag, highest_mm)) if is_on_axis else place.at
            yield replace(place, at=at, heading=1)
        # A whole word may have room only along the horizon, or on the sky's side of it.
        if len(letter.text) > 2:
            places = self._foot_places(letter, vertical, foot_alt_deg, _LETTER_DROPS_MM)
            yield from (place.upright() for place in places)

    def _altitude_numerals(self, placer: Placer, alt_deg: Floats, wanted_deg: float) -> list[Shape]:
        """Two columns, east and west, each between two azimuth lines and near `wanted_deg`.

        That azimuth counts from the side of the horizon that the central pole is on.
        """
        style = self._numerals_style(_DEPRESSION if (alt_deg < 0).any() else _ALTITUDE)
        pitch_deg = self.az_step_deg * np.ceil(10 / self.az_step_deg)
        columns_deg = marks(pitch_deg, 0, 180) + pitch_deg / 2
        _, upward, poleward = self.face.projection.axes[:, 0]
        # At a pole neither side has it, and the page's top decides.
        from_pole_deg = columns_deg if poleward - 1e-9 * upward > 0 else 180 - columns_deg
        labels: list[Shape] = []
        for az_deg in (columns_deg, -columns_deg):
            places = self.face.point(az_deg[:, None], alt_deg)
            in_sight = self.face.holds(places, 4 * style.height_mm)
            room = Boxes.of(np.where(in_sight, places, 0), 1, *[1.6 * style.height_mm] * 2)
            clutter = placer.clutter_under(room).reshape(places.shape)
            costs = np.where(in_sight, np.minimum(clutter, 12), 60).sum(axis=1)
            best_deg = az_deg[np.argsort(costs + abs(from_pole_deg - wanted_deg) / 2)[:3]]
            numerals = {alt: Label(self.face.words.degrees(alt), style) for alt in alt_deg.tolist()}
            labels += placer.each(
                on_parallel(self.face, numeral, alt, best_deg) for alt, numeral in numerals.items()
            )
        return labels

    def _feet(self, az_deg: Floats) -> Iterator[tuple[float, Arcs, float]]:
        """Each azimuth in sight, its arc from the lowest point up, and that point's altitude."""
        arcs = self.verticals(az_deg)
        ends = self.face.projection.unproject(np.stack([arcs.start, arcs.end]))
        start_alt_deg, end_alt_deg = lon_lat_deg(ends)[1]
        arcs = arcs.reversed(start_alt_deg > end_alt_deg)
        foot_alt_deg = np.minimum(start_alt_deg, end_alt_deg)
        order = np.lexsort((foot_alt_deg, arcs.source))
        for piece in order[np.diff(arcs.source[order], prepend=-1) > 0]:
            yield float(az_deg[arcs.source[piece]]), arcs[piece[None]], float(foot_alt_deg[piece])

    def _foot_places(
        self,
        label: Label,
        vertical: Arcs,
        foot_alt_deg: float,
        drops_mm: Sequence[float] = _DROPS_MM,
    ) -> Iterator[Label]:
        """Where an azimuth begins: under the horizon, or else just inside the field's edge."""
        if foot_alt_deg < 1e-6:
            foot, up = complex(vertical.start[0]), complex(vertical.heading[0])
            drop_mm = label.style.height_mm / 2 + 0.7 * self.face.size
            for extra_mm in drops_mm:
                at = foot - up * (drop_mm + extra_mm * self.face.size)
                yield replace(label, at=at, heading=-1j * up)
        # The nearest place to the edge is too near for most.
        yield from islice(on_meridian(self.face, label, vertical), int(foot_alt_deg >= 1e-6), None)
