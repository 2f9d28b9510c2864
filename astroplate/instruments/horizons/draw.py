"""The plate of horizons: rising times for many latitudes on one plate."""

from collections.abc import Sequence
from itertools import islice

import numpy as np

from ...astronomy.places.sites import find_sites
from ...drawing.lettering.text import SMALLEST_MM, Label, TextStyle
from ...drawing.model import Drawing
from ...drawing.placing.placer import Placer
from ...drawing.placing.positions import along
from ...drawing.scales import Division, marks, ticks
from ...drawing.shapes import Facts, Shape, Strokes
from ...geometry import Floats, Points, clip, direction
from ...language.words import Words
from ...sky_layers.grids import equatorial
from ..instrument import Instrument
from ..plate.draw import plate_extent
from ..plate.lines import axes
from ..tabs import tab_lines
from .options import HORIZONS, USUAL_LATITUDES_DEG, HorizonsCommand

_NUMERAL = TextStyle("numeral", SMALLEST_MM, side_room_em=0.2)


def make_horizons(options: HorizonsCommand, words: Words) -> Drawing:
    sites = find_sites(options.place, options.lat)
    instrument = Instrument.at(sites, options, words)
    usual_deg = [instrument.pole * lat for lat in USUAL_LATITUDES_DEG]
    return _horizons(instrument, [site.lat_deg for site in sites] or usual_deg)


def _horizons(instrument: Instrument, latitudes_deg: Sequence[float]) -> Drawing:
    """Eastern half-horizons, dealt into four groups a quarter turn apart for room."""
    words = instrument.words
    face, lat_deg = (
        instrument.face,
        np.array(sorted(set(latitudes_deg), key=lambda lat: (abs(lat), lat)), float),
    )
    turn_deg = 90.0 * (np.arange(len(lat_deg)) % 4)
    whole = face.visible(face.plane.circles(direction(turn_deg, lat_deg), 90))
    halves = clip(whole, face.plane.circles(direction(turn_deg - 90, 0), 90))
    about: list[Facts] = [
        {"lat": lat, "turn": turn}
        for lat, turn in zip(lat_deg.tolist(), turn_deg.tolist(), strict=True)
    ]

    placer = face.placer(grain_mm=1)
    placer.avoid_discs(0, instrument.hole_radius_mm)
    numerals: list[Shape] = []
    for source, lat in enumerate(lat_deg.tolist()):
        arcs = halves[halves.source == source]
        label = Label(instrument.engraved.latitude(lat, bare=True), _NUMERAL.scaled(face.size))
        spots = arcs.sampled(1)
        # A group's horizons all meet on the equator, and are furthest apart near the edge.
        for reach_mm in (0.93 * abs(spots).max(), abs(spots).min() + label.width_mm):
            towards = spots[abs(abs(spots) - reach_mm).argmin()]
            if placed := placer.first(islice(along(label, arcs, towards, 0), 4)):
                numerals += placed
                break
    first, last = (words.latitude(lat, bare=True) for lat in lat_deg[[0, -1]])
    heading = words.say("horizons", first=first, last=last)
    return instrument.finished(
        HORIZONS,
        {
            "horizons": [Strokes(halves, "almucantar", about)],
            "tropics": equatorial.tropics(face, instrument.obliquity_deg),
            "axes": axes(face.radius_mm),
            "declinations": _declination_scales(instrument, placer),
            "latitude-numerals": numerals,
            "tab": tab_lines(instrument),
        },
        name="horizons",
        description=[heading, *instrument.epoch_details()],
        extent=plate_extent(instrument),
        blank=instrument.blank(instrument.plate_edge()),
    )


def _declination_scales(instrument: Instrument, placer: Placer) -> list[Shape]:
    """Between the tropics, on each of the four half-axes."""
    size, shapes = instrument.size, list[Shape]()
    divisions = [Division(10, 1.8 * size), Division(5, 1.3 * size), Division(1, 0.7 * size)]
    for turn_deg in (0, 90, 180, 270):

        def track(dec_deg: Floats, turn_deg: float = turn_deg) -> tuple[Points, Points]:
            feet = instrument.face.point(turn_deg, dec_deg)
            return feet, 1j * feet / abs(feet)

        reach_deg = instrument.obliquity_deg - 0.25
        shapes += ticks(track, (-reach_deg, reach_deg), divisions, "dec")
        dec_deg = marks(10, -reach_deg, reach_deg)
        for dec, foot, across in zip(dec_deg.tolist(), *track(dec_deg), strict=True):
            numeral = Label(
                instrument.engraved.number(dec, signed=True),
                _NUMERAL.scaled(size),
                foot + 3.2 * size * across,
                1j * across,
            )
            shapes += placer.first([numeral.upright()] * bool(dec))
    return list(shapes)
