"""One latitude's plate, and its curves."""

import re
from collections.abc import Callable
from functools import cached_property

import numpy as np

from ...astronomy.names.spelling import plain
from ...astronomy.places.qibla import qibla_azimuth_deg
from ...astronomy.places.sites import Site, exactly_one, find_sites
from ...drawing.model import Layers
from ...drawing.shapes import Shape, Strokes
from ...errors import note
from ...frozen import frozen
from ...geometry import Arcs, horizon_frame
from ...geometry.arrays import floats
from ...language.words import Words, latitude_slug
from ...sky_layers.grids import equatorial
from ...sky_layers.grids.local_sky import LocalSky
from ..instrument import Instrument
from .options import PLATE, PlateCommand, PlateOptions
from .time_lines import ASR_SHADOWS, SunPaths

DEC_STEP_DEG = 10.0


@frozen
class Plate:
    instrument: Instrument
    options: PlateOptions
    lat_deg: float
    #: Needed for the qibla.
    lon_deg: float | None
    town: str = ""
    #: From 1 to 7, for a plate of one of the climates.
    climate: int = 0
    #: The main name of the town that gave the latitude, if one did.
    source_town: str = ""

    @staticmethod
    def at(site: Site, instrument: Instrument, options: PlateOptions) -> "Plate":
        if (
            options.changed("dawn_depression", "dusk_depression")
            and "prayers" not in instrument.layers.show
        ):
            note(
                "The depressions of dawn and dusk change only the prayer lines. Add --show prayers."
            )
        return Plate(
            instrument, options, site.lat_deg, site.lon_deg, site.name, source_town=site.town
        )

    @staticmethod
    def of(options: PlateCommand, words: Words) -> "Plate":
        site = exactly_one(find_sites(options.place, options.lat, options.lon, options.place_name))
        instrument = Instrument.at([site], options, words)
        if options.lon and "qibla" not in instrument.layers.show:
            note("On a plate, --lon changes only the qibla. Add --show qibla.")
        return Plate.at(site, instrument, options)

    @cached_property
    def shown(self) -> tuple[str, ...]:
        return self.instrument.layers.of(PLATE)

    @cached_property
    def sky(self) -> LocalSky:
        local = self.instrument.face.for_frame(horizon_frame(self.lat_deg))
        return LocalSky(local, self.options.alt_step, self.options.az_step)

    @cached_property
    def sun(self) -> SunPaths:
        return SunPaths(self.instrument.face, self.lat_deg, self.instrument.obliquity_deg)

    @cached_property
    def lines(self) -> Layers:
        """The curves that are shown, before lettering makes gaps in them."""
        face, sun = self.instrument.face, self.sun
        sky = self.sky.lines()
        makers: dict[str, Callable[[], list[Shape]]] = {
            "tropics": lambda: equatorial.tropics(face, sun.obliquity_deg),
            "axes": lambda: axes(face.radius_mm),
            "parallels": lambda: equatorial.parallels(
                face, DEC_STEP_DEG, with_equator="tropics" not in self.shown
            ),
            "meridians": lambda: equatorial.meridians(face, DEC_STEP_DEG, "hour-angle"),
            "unequal-hours": lambda: [sun.unequal_hours()],
            "hours-from-sunrise": lambda: [sun.hours_from("sunrise")],
            "hours-from-sunset": lambda: [sun.hours_from("sunset")],
            "houses": lambda: [sun.houses()],
            "prayers": self._prayers,
            "qibla": self._qibla,
        }
        return {
            layer: sky[layer] if layer in sky else makers[layer]()
            for layer in self.shown
            if layer in sky or layer in makers
        }

    def strokes(self, layer: str) -> list[Strokes]:
        return [shape for shape in self.lines.get(layer, ()) if isinstance(shape, Strokes)]

    def _prayers(self) -> list[Shape]:
        return [
            self.sun.twilight_prayer("dawn", self.options.dawn_depression),
            self.sun.twilight_prayer("dusk", self.options.dusk_depression),
            *map(self.sun.afternoon_prayer, ASR_SHADOWS),
        ]

    def _qibla(self) -> list[Shape]:
        az_deg = None if self.lon_deg is None else qibla_azimuth_deg(self.lat_deg, self.lon_deg)
        if az_deg is None:
            return []
        return [Strokes(self.sky.verticals(floats([az_deg])), "curve", [{"az": az_deg}])]

    @property
    def engraved_name(self) -> str:
        words = self.instrument.engraved
        return words.say("climate", number=words.roman(self.climate)) if self.climate else self.town

    @property
    def longest_day_hours(self) -> float:
        """By the Sun's centre, without refraction."""
        lat, tilt = np.radians([abs(self.lat_deg), self.instrument.obliquity_deg])
        return float(np.degrees(np.arccos(max(-np.tan(lat) * np.tan(tilt), -1))) / 7.5)

    @property
    def slug(self) -> str:
        """For the name of a file."""
        if self.climate:
            return "climates"
        words = re.findall("[a-z0-9]+", plain(self.source_town))
        return "-".join(words) or latitude_slug(self.lat_deg)

    def description(self) -> list[str]:
        words = self.instrument.words
        parts = [
            *filter(None, [self.town]),
            words.latitude(self.lat_deg),
            *self.instrument.epoch_details(),
        ]
        if (self.instrument.eye == "north") != (self.lat_deg < 0):
            parts.append(words.say(f"eye-{self.instrument.eye}"))
        for qibla in self.strokes("qibla"):
            azimuth = words.degrees(round(float(qibla.facts[0]["az"]), 1))
            parts.append(words.say("qibla-at", azimuth=azimuth))
        return parts


def axes(radius_mm: float) -> list[Shape]:
    ends = radius_mm * np.array([1j, 1])
    return [Strokes(Arcs.segments(-ends, ends), "axis", [{"id": "meridian"}, {"id": "east-west"}])]
