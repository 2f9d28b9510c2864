"""What is written on a plate, the most needed first."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice, product

import numpy as np

from ...drawing.lettering.text import LETTERING_GAP_MM, SMALLEST_MM, Label, TextStyle
from ...drawing.model import Layers
from ...drawing.placing.placer import Placer
from ...drawing.placing.positions import along
from ...drawing.placing.sparing_placer import SparingPlacer
from ...drawing.scales import Ring
from ...drawing.shapes import Shape
from ...geometry import Arcs, Points, clip
from ...sky_layers.grids import equatorial
from ...sky_layers.grids.line_names import line_name
from ...sky_layers.grids.local_sky import TWILIGHTS_DEG
from ...sky_layers.grids.numerals import on_meridian
from .lines import DEC_STEP_DEG, Plate

_HOUR = TextStyle("hour-numeral", 2.1)
_SMALL_HOUR = TextStyle("hour-numeral", SMALLEST_MM, side_room_em=0.15)
_HOUSE = TextStyle("hour-numeral", 2.0, side_room_em=0.1)
_PRAYER = TextStyle("hour-numeral", 1.8, italic=True, side_room_em=0.25)
_INSCRIPTION = TextStyle("name", 2.6, tracking_em=0.05, small_caps=True, side_room_em=0.2)
# In their own heights from the outer tropic. The first leaves room for that tropic's name.
_HOUR_INSETS = (3.7, 3.1, 2.5)
# How far the rete's outer ring may reach within the tropic.
_UNDER_THE_RETE_MM = 1.2
_OFF_MERIDIAN_MM = 2.2


def plate_lettering(plate: Plate) -> Layers:
    instrument, shown = plate.instrument, plate.shown
    placer = _placer(plate)
    plate.sky.reserve(placer, shown)
    placer.avoid_discs(0, instrument.hole_radius_mm)
    for strokes in plate.strokes("tropics"):
        placer.add_clutter_lines(strokes.arcs, 1)
    layers = dict(plate.sky.lettering(placer, shown))
    writers = {
        "hour-numerals": _hour_numerals,
        "inscription": _inscription,
        "prayer-names": _prayer_names,
        "qibla-name": _qibla_name,
        "house-numerals": _house_numerals,
        "sunrise-numerals": _sunrise_numerals,
        "sunset-numerals": _sunset_numerals,
        "hour-angle-numerals": _hour_angle_numerals,
        "declination-numerals": _declination_numerals,
        "line-names": _line_names,
    }
    return layers | {
        layer: write(plate, placer) for layer, write in writers.items() if layer in shown
    }


def _placer(plate: Plate) -> Placer:
    """It keeps clear of the rete's outer ring, and if it can of the equator and the meridian."""
    face = plate.instrument.face
    equator, meridian = (
        Arcs.rings(0, face.projection.equator_radius),
        Arcs.segments(-1j * face.radius_mm, 1j * face.radius_mm),
    )
    spared = [
        arcs for layer, arcs in (("tropics", equator), ("axes", meridian)) if layer in plate.shown
    ]
    within_mm = face.radius_mm - _UNDER_THE_RETE_MM * face.size
    return SparingPlacer(
        within_mm,
        LETTERING_GAP_MM * face.size,
        Arcs.chained(spared) if spared else equator[np.arange(0)],
        # The italic numerals are the azimuths', which would step off their own lines.
        may_step=lambda label: not label.style.italic,
    )


def _hour_numerals(plate: Plate, placer: Placer) -> list[Shape]:
    """Each hour's number in its field, near the outer end, if the fields are wide enough."""
    sun, instrument = plate.sun, plate.instrument
    style = _HOUR.scaled(instrument.size)
    outer_deg = -instrument.pole * sun.rising_limit_deg
    height_deg = style.height_mm / float(instrument.face.mm_per_deg(0, outer_deg))
    back_deg = height_deg * np.array(_HOUR_INSETS)
    back_deg = back_deg[back_deg <= sun.rising_limit_deg / 2, None]
    spots = sun.night_point(np.arange(0, 12.5, 0.5), outer_deg + instrument.pole * back_deg)
    spots = spots[abs(np.diff(spots[:, ::2])).min(axis=1) >= 2 * style.height_mm]
    middles = spots[:, 1::2]
    # Off the east-west line, which would otherwise be broken.
    clear = middles.real + 1j * np.copysign(
        np.maximum(abs(middles.imag), 1.1 * style.height_mm), middles.imag
    )
    return list(
        placer.each(
            _level(Label(instrument.engraved.number(hour), style), places)
            for hour, places in enumerate(clear.T, 1)
        )
    )


def _inscription(plate: Plate, placer: Placer) -> list[Shape]:
    """To tell plates apart once they are cut out: the town, and the latitude to its right."""
    words = plate.instrument.engraved
    lat_deg = round(plate.lat_deg, 2) if plate.source_town else plate.lat_deg
    latitudes = [words.latitude(lat_deg), words.latitude(lat_deg, bare=True)]
    beside, tradition = plate.engraved_name, plate.instrument.tradition
    if tradition and tradition.inscription == "longest-day":
        beside = words.say("longest-day", hours=words.degrees(plate.longest_day_hours))
    if not beside:
        return list(placer.first(_beside_meridian(plate, placer, latitudes, 1)))
    return [
        *placer.first(_beside_meridian(plate, placer, [beside], -1)),
        *placer.first(
            _beside_meridian(plate, placer, latitudes if tradition else latitudes[1:], 1)
        ),
    ]


def _beside_meridian(
    plate: Plate, placer: Placer, texts: Sequence[str], side: int
) -> Iterator[Label]:
    """In the dark, where there is any."""
    face = plate.instrument.face
    heights_mm = face.radius_mm * np.array([0.77, 0.74, 0.82, 0.86, 0.7, 0.9])
    spots = np.append(-1j * heights_mm, 1j * heights_mm)
    by_day = plate.sky.face.plane.parallels(0).contains(spots)
    # Just over an hour's numeral, it would be read with it.
    beside = spots * np.exp(0.2j * side * np.sign(-spots.imag))
    crowded = placer.taken.distances(beside).min(axis=1, initial=np.inf) < 4.2 * face.size
    spots = spots[np.lexsort((crowded, by_day))]
    for text, style in product(texts, (_INSCRIPTION, _INSCRIPTION._replace(height_mm=1.9))):
        style = style.scaled(face.size)
        width_mm = Label(text, style).width_mm
        if width_mm > 0.55 * face.radius_mm:
            continue
        for at in spots.tolist():
            turn_rad = -side * (width_mm / 2 + _OFF_MERIDIAN_MM * face.size) / at.imag
            yield (
                Ring(abs(at), face.bearing).label(text, style, at * np.exp(1j * turn_rad)).upright()
            )


def _on_line(placer: Placer, label: Label, arcs: Arcs, towards: complex) -> list[Label]:
    return placer.first(islice(along(label, arcs, towards, 0), 12))


def _prayer_names(plate: Plate, placer: Placer) -> list[Shape]:
    style, labels = _PRAYER.scaled(plate.instrument.size), []
    for line in plate.strokes("prayers"):
        if len(line.arcs):
            spots = line.arcs.sampled(1)
            outer_third = spots[np.argsort(abs(spots))[len(spots) * 2 // 3]]
            labels += _on_line(
                placer,
                Label(plate.instrument.engraved.say(str(line.facts[0]["id"])), style),
                line.arcs,
                outer_third,
            )
    return list(labels)


def _qibla_name(plate: Plate, placer: Placer) -> list[Shape]:
    label = Label(plate.instrument.engraved.say("qibla"), _PRAYER.scaled(plate.instrument.size))
    lines = [line.arcs for line in plate.strokes("qibla") if len(line.arcs)]
    return [
        name
        for arcs in lines
        for name in _on_line(placer, label, arcs, arcs.at(arcs.length / 2)[0])
    ]


def _house_numerals(plate: Plate, placer: Placer) -> list[Shape]:
    """Each house's number in the middle of its field, near the equator."""
    if abs(plate.lat_deg) > 80:
        return []
    style, houses = _HOUSE.scaled(plate.instrument.size), np.arange(1, 13)
    spots = plate.sun.house_points(houses[:, None] + 0.5, np.array([-5, 5, -10, 10, -15, 15]))
    places = [
        _level(Label(plate.instrument.engraved.roman(int(n)), style), row)
        for n, row in zip(houses, spots, strict=True)
    ]
    return list(placer.each(places))


def _level(label: Label, spots: Points) -> Iterator[Label]:
    return (replace(label, at=at) for at in spots.tolist())


def _sunrise_numerals(plate: Plate, placer: Placer) -> list[Shape]:
    return _hour_line_numerals(plate, placer, "hours-from-sunrise", 0.45, italic=False)


def _sunset_numerals(plate: Plate, placer: Placer) -> list[Shape]:
    return _hour_line_numerals(plate, placer, "hours-from-sunset", 0.7, italic=True)


def _hour_line_numerals(
    plate: Plate, placer: Placer, layer: str, outwards: float, *, italic: bool
) -> list[Shape]:
    """Each line's number on it, all about as far from the centre."""
    style, labels = _SMALL_HOUR._replace(italic=italic).scaled(plate.instrument.size), []
    for lines in plate.strokes(layer):
        for source in np.unique(lines.arcs.source):
            arcs = lines.arcs[lines.arcs.source == source]
            spots = arcs.sampled(0.5)
            reach_mm = abs(spots).min() + outwards * np.ptp(abs(spots))
            towards = spots[abs(abs(spots) - reach_mm).argmin()]
            labels += _on_line(
                placer,
                Label(plate.instrument.engraved.hours(source + 1), style, meaning=f"{source + 1}h"),
                arcs,
                towards,
            )
    return list(labels)


def _hour_angle_numerals(plate: Plate, placer: Placer) -> list[Shape]:
    face = plate.instrument.face
    style = equatorial.GRID_NUMERAL.scaled(face.size)
    inward = Arcs.segments(Ring(face.radius_mm, face.bearing).at(equatorial.HOURS_DEG), 0)
    numerals = [Label(face.words.hours(hour), style, meaning=f"{hour}h") for hour in range(24)]
    return list(
        placer.each(
            [on_meridian(face, n, inward[inward.source == h]) for h, n in enumerate(numerals)]
        )
    )


def _declination_numerals(plate: Plate, placer: Placer) -> list[Shape]:
    return equatorial.declination_numerals(plate.instrument.face, placer, DEC_STEP_DEG, [217.5])


def _line_names(plate: Plate, placer: Placer) -> list[Shape]:
    """Names go only under the horizon, where they hide nothing of the sky."""
    face, sky = plate.instrument.face, plate.sky.face
    night = sky.plane.parallels(0).outside()
    for twilight in plate.strokes("twilight"):
        placer.avoid_lines(twilight.arcs, 0)
    # These names are not worth a gap in the meridian.
    placer.avoid_lines(Arcs.segments(-1j * face.radius_mm, 1j * face.radius_mm), 0)
    labels: list[Shape] = []
    for tropics in plate.strokes("tropics"):
        arcs = clip(tropics.arcs, night)
        placer.avoid_lines(arcs, 0)
        for source, word in enumerate(("southern-tropic", "equator", "northern-tropic")):
            towards = complex(
                plate.sun.night_point(
                    6 + 2 * plate.instrument.pole, float(tropics.facts[source]["dec"])
                )
            )
            outer = source == 1 - plate.instrument.pole
            labels += line_name(
                face,
                placer,
                word,
                arcs[arcs.source == source],
                towards,
                either_side=not outer,
                further_mm=_UNDER_THE_RETE_MM if outer else 0,
            )
    for twilight in plate.strokes("twilight"):
        arcs = twilight.arcs[twilight.arcs.source == len(TWILIGHTS_DEG) - 1]
        labels += line_name(
            face,
            placer,
            "twilight",
            arcs,
            complex(plate.sun.night_point(10.5, -plate.instrument.pole * 12)),
            beneath=True,
        )
    return labels
