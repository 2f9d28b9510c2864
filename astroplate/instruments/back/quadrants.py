"""What an upper quadrant of the back can hold."""

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from ...drawing.lettering.text import SMALLEST_MM, Label, TextStyle
from ...drawing.scales import is_multiple
from ...drawing.shapes import Shape, Strokes, facts
from ...frozen import frozen
from ...geometry import Arcs, Circles, Floats, Indices, Points, clip, fit_curves
from ...geometry.arrays import floats, points
from ...language.words import Words

_NUMERAL = TextStyle("numeral", SMALLEST_MM, side_room_em=0.1)
_HOUR = TextStyle("hour-numeral", 1.9, side_room_em=0.2)
_SYMBOL = TextStyle("sign", 2.2)
_SINE_PARTS = 60


@frozen
class Quadrant:
    radius_mm: float
    #: 1 for the right, -1 for the left.
    side: int
    size: float
    words: Words

    def at(self, alt_deg: ArrayLike, reach: ArrayLike = 1) -> Points:
        """The point along the alidade at that altitude, a fraction of the radius out."""
        alt = np.radians(floats(alt_deg))
        return points(self.radius_mm * floats(reach) * (self.side * np.cos(alt) + 1j * np.sin(alt)))


def draw(
    kind: str, quadrant: Quadrant, obliquity_deg: float, latitudes_deg: Sequence[float]
) -> list[Shape]:
    if kind == "signs":
        noons = _noon_lines(quadrant, obliquity_deg, latitudes_deg) if latitudes_deg else []
        return _sign_arcs(quadrant) + noons
    return [] if kind == "none" else {"hours": _unequal_hours, "sines": _sine_grid}[kind](quadrant)


def _unequal_hours(quadrant: Quadrant) -> list[Shape]:
    """The old horary quadrant: an arc from the pivot to each 15° of the rim."""
    hours = np.arange(1, 7)

    def point(fraction: float) -> Points:
        alt_deg = 15 * hours * fraction
        return quadrant.at(alt_deg, np.sin(np.radians(alt_deg)) / np.sin(np.radians(15 * hours)))

    arcs = Arcs.through(0, point(0.5), point(1))
    style = _HOUR.scaled(quadrant.size)
    from_rim_mm = np.where(hours < 5, 4 * style.height_mm, 0.42 * arcs.length)
    spots, headings = (at(arcs.length - from_rim_mm).tolist() for at in (arcs.at, arcs.heading_at))
    labels = [
        Label(
            " · ".join(map(quadrant.words.number, sorted({hour, 12 - hour}))), style, at, heading
        ).upright()
        for hour, at, heading in zip(hours.tolist(), spots, headings, strict=True)
    ]
    # The last two arcs run close together, so their numbers stand on either side of the pair.
    for index, side in ((4, -1), (5, 1)):
        labels[index] = labels[index].moved(
            0.85j * side * quadrant.side * headings[index] * style.height_mm
        )
    return [Strokes(arcs, "hour", facts("hour", floats(hours))), *labels]


def _sine_grid(quadrant: Quadrant) -> list[Shape]:
    """Sines up and cosines across, in sixtieths of the radius."""
    part_mm = quadrant.radius_mm / _SINE_PARTS
    step = next(parts for parts in (1, 2, 5, 10) if parts * part_mm >= 1.0 or parts == 10)
    values = floats(np.arange(step, _SINE_PARTS, step))
    major = is_multiple(values, 5 if step == 1 else 10)
    near_mm, far_mm = part_mm * values, part_mm * np.sqrt(_SINE_PARTS**2 - values**2)
    side, shapes = quadrant.side, list[Shape]()
    for fact, start, along in (("sine", 1j, side), ("cosine", side, 1j)):
        lines = Arcs.of(start * near_mm, along, 0, far_mm)
        shapes += [
            Strokes(lines[~major], "grid", facts(fact, values)),
            Strokes(lines[major], "minor-tick", facts(fact, values)),
        ]
    style = _NUMERAL.scaled(quadrant.size)
    for value in range(10, _SINE_PARTS, 10):
        numeral = Label(quadrant.words.number(value), style)
        shapes.append(
            numeral.moved(
                complex(side * (numeral.width_mm / 2 + 0.9 * quadrant.size), value * part_mm)
            )
        )
        shapes.append(numeral.moved(complex(side * value * part_mm, 1.1 * style.height_mm)))
    return shapes


def _reach(lon_deg: ArrayLike) -> Floats:
    """The arcs of the signs are evenly spaced, from Capricorn's inside to Cancer's outside."""
    return floats(0.94 - 0.6 * abs((floats(lon_deg) + 90) % 360 - 180) / 180)


def _sign_arcs(quadrant: Quadrant) -> list[Shape]:
    lon_deg = np.arange(-90.0, 91, 10)
    arcs = Arcs.through(*(quadrant.at(alt_deg, _reach(lon_deg)) for alt_deg in (0, 45, 90)))
    border, about = lon_deg % 30 == 0, facts("lon", lon_deg % 360)
    shapes: list[Shape] = [
        Strokes(arcs[border], "minor-tick", about),
        Strokes(arcs[~border], "grid", about),
    ]
    style = _SYMBOL.scaled(quadrant.size)
    for sign in range(12):
        reach_mm = quadrant.radius_mm * float(_reach(30 * sign + 15))
        beside_mm = 1.15 * style.height_mm
        # Northbound signs along the bottom, and southbound ones up the side.
        at = complex(beside_mm, reach_mm) if 3 <= sign < 9 else complex(reach_mm, beside_mm)
        place = replace(
            Label(
                quadrant.words.sign_mark(sign), style, meaning=quadrant.words.series("sign")[sign]
            ),
            at=complex(quadrant.side * at.real, at.imag),
        )
        shapes.append(place)
    return shapes


def _noon_lines(
    quadrant: Quadrant, obliquity_deg: float, latitudes_deg: Sequence[float]
) -> list[Shape]:
    """The Sun's noon altitude in each sign."""
    words = quadrant.words
    lat_deg = floats(latitudes_deg)

    def curve(index: Indices, t: Floats) -> Points:
        lon_deg = 180 * t - 90
        dec_deg = np.degrees(
            np.arcsin(np.sin(np.radians(obliquity_deg)) * np.sin(np.radians(lon_deg)))
        )
        return quadrant.at(90 - abs(lat_deg[index] - dec_deg), _reach(lon_deg))

    arcs = clip(fit_curves(curve, len(lat_deg), 0.001), Circles.half_planes(0, -1j))
    style, shapes = _HOUR._replace(italic=True).scaled(quadrant.size), list[Shape]()
    for index, lat in enumerate(lat_deg.tolist()):
        at, ahead = curve(
            np.array(index), floats([0, 0.01]) + _name_place(curve, index, len(lat_deg))
        ).tolist()
        heading = (ahead - at) / abs(ahead - at)
        label = Label(
            words.say("noon", latitude=words.latitude(lat, bare=True)), style, at, heading
        ).upright()
        shapes.append(label.moved(1.3j * label.heading * style.height_mm))
    return [Strokes(arcs, "pointer-line", facts("lat", lat_deg), circular=False), *shapes]


def _name_place(curve: Callable[[Indices, Floats], Points], index: int, count: int) -> float:
    """How far along a noon line it is furthest from the others and from the quadrant's sides."""
    t = np.linspace(0.25, 0.75, 11)
    lines = curve(np.arange(count)[:, None], t)
    others = abs(np.delete(lines, index, axis=0) - lines[index]).min(axis=0, initial=np.inf)
    return float(
        t[np.minimum(others, np.minimum(abs(lines[index].real), lines[index].imag)).argmax()]
    )
