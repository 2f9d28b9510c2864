"""The back: altitudes, the Sun's place by date, and the surveyor's and timekeeper's scales."""

from dataclasses import replace
from functools import cached_property, partial

from ...astronomy.places.sites import find_sites
from ...astronomy.solar_system.sun import longitude_deg
from ...astronomy.time.year_ring import YearRing
from ...drawing.lettering.text import LETTERING_GAP_MM, Label
from ...drawing.model import Drawing
from ...drawing.placing.placer import Placer
from ...drawing.scales import Ring, counter_clockwise
from ...drawing.shapes import Shape, trimmed
from ...errors import InputError, note
from ...frozen import frozen
from ...geometry import clip
from ...language.words import Words
from ...options.limits import GREGORIAN_FROM_YEAR
from ...sky_layers.grids.line_names import line_name
from ..body import body
from ..equation_of_time import equation_of_time_curve
from ..instrument import Instrument
from ..plate.lines import axes
from . import quadrants, rings
from .medallion import medallion, medallion_disc
from .options import BACK, BackCommand, BackOptions
from .quadrants import Quadrant
from .shadows import cotangent_scale, shadow_square

# The inside is left plain when it is smaller than this.
_SMALLEST_INSIDE_MM = 14.0


@frozen
class Back:
    instrument: Instrument
    options: BackOptions
    #: For the noon lines among the arcs of the signs.
    latitudes_deg: tuple[float, ...]
    #: Days start at midnight there.
    lon_deg: float

    def __post_init__(self) -> None:
        asked = self.options.given("upper_left", "upper_right")
        if asked and self.options.has_signs and not self.latitudes_deg:
            raise InputError("The quadrant of signs needs a latitude for its noon line. Add --lat.")

    @property
    def julian(self) -> bool:
        calendar = self.options.calendar
        return calendar == "julian" if calendar else self.first_year < GREGORIAN_FROM_YEAR

    @property
    def has_calendar(self) -> bool:
        """In the east, the Sun's place came from a table."""
        return "calendar" in self.instrument.layers.of(BACK) or not self.instrument.tradition

    @property
    def first_year(self) -> int:
        return int(self.instrument.epoch_year // 1)

    @cached_property
    def days(self) -> YearRing:
        return YearRing.of(longitude_deg, self.first_year, julian=self.julian, lon_deg=self.lon_deg)


def make_back(options: BackCommand, words: Words) -> Drawing:
    sites = find_sites(options.place, options.lat, options.lon)
    if options.lat and not options.has_signs:
        note("On the back, --lat changes only the quadrant of signs. Add --upper-left signs.")
    lon_deg = sites[0].lon_deg if sites else next(iter(options.lon), None)
    lat_deg = tuple(site.lat_deg for site in sites)
    return draw_back(Back(Instrument.at(sites, options, words), options, lat_deg, lon_deg or 0.0))


def draw_back(back: Back) -> Drawing:
    words = back.instrument.engraved
    instrument = back.instrument
    shown, size = instrument.layers.of(BACK), instrument.size
    outline, extent, blank = body(instrument)
    edge = Ring(instrument.outer_radius_mm, counter_clockwise)
    layers, eccentric = {**outline}, back.has_calendar and back.options.calendar_ring == "eccentric"
    layers["altitudes"], ring = rings.altitudes(
        edge, size, words, all_round="cotangent" not in shown
    )
    layers["cotangent"] = cotangent_scale(edge, size, back.options.shadow_square, words)
    layers["zodiac"], ring = rings.zodiac(ring, size, words)
    if eccentric:
        ring = rings.eccentric_within(ring, instrument.epoch_year, size)
    if back.has_calendar:
        layers["calendar"], ring = rings.calendar(ring, size, back.days, words)
    if eccentric:
        ring = Ring(ring.radius_mm - abs(ring.centre) - 0.6 * size, counter_clockwise)
        layers["calendar"] = [*layers["calendar"], ring.circle()]
    if "mansions" in shown and ring.radius_mm > 2 * _SMALLEST_INSIDE_MM:
        layers["mansions"], ring = rings.mansions(ring, size, words)
    return instrument.finished(
        BACK,
        layers | _inside(back, ring.radius_mm),
        name="back",
        description=[instrument.words.say("back"), *_details(back)],
        extent=extent,
        blank=blank,
    )


def _inside(back: Back, radius_mm: float) -> dict[str, list[Shape]]:
    words = back.instrument.engraved
    instrument, size = back.instrument, back.instrument.size
    layers = {"axes": axes(radius_mm)}
    if radius_mm < _SMALLEST_INSIDE_MM:
        return layers
    layers["shadow-square"] = shadow_square(radius_mm, size, back.options.shadow_square, words)
    for layer, side, kind in (
        ("upper-left", -1, back.options.upper_left),
        ("upper-right", 1, back.options.upper_right),
    ):
        quadrant = Quadrant(radius_mm, side, size, words)
        layers[layer] = quadrants.draw(kind, quadrant, instrument.obliquity_deg, back.latitudes_deg)
    if "medallion" in instrument.layers.of(BACK) and not (
        layers["upper-left"] or layers["upper-right"]
    ):
        layers["medallion"] = medallion(radius_mm)
        around = medallion_disc(radius_mm).outside()
        layers |= trimmed({"axes": layers["axes"]}, partial(clip, regions=around))
    elif "medallion" in back.options.layer_choice().show:
        note("The medallion needs the upper half. Add --upper-left none --upper-right none.")
    placer = Placer(radius_mm, LETTERING_GAP_MM * size, grain_mm=1)
    placer.avoid_discs(0, instrument.hole_radius_mm)
    curve = (
        equation_of_time_curve(instrument)
        if "equation-of-time" in instrument.layers.of(BACK)
        else None
    )
    if curve:
        # A gap in it would be days that cannot be read.
        placer.avoid_lines(curve.arcs, 0.15 * size)
    # On a small back, some lettering has to give way.
    layers = {
        layer: [s for s in shapes if not isinstance(s, Label) or placer.first([s])]
        for layer, shapes in layers.items()
    }
    if curve:
        face = replace(instrument.face, radius_mm=radius_mm)
        name = line_name(
            face,
            placer,
            "equation-of-time",
            curve.arcs,
            (0.3 - 0.4j) * radius_mm,
            beneath=True,
            further_mm=0.2,
        )
        layers["equation-of-time"] = [curve, *name]
    return layers


def _details(back: Back) -> list[str]:
    words = back.instrument.words
    if not back.has_calendar:
        return [words.epoch(back.instrument.epoch_year)]
    return [
        words.epoch(back.instrument.epoch_year),
        words.calendar(back.first_year, julian=back.julian),
        words.say("midnight-at", longitude=words.longitude(back.lon_deg)),
    ]
