"""The plate: the observer's sky for one latitude, as it lies under the rete."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..drawing import words
from ..drawing.captions import caption
from ..drawing.model import Drawing, Layers, compose
from ..drawing.placement import Placer
from ..drawing.shapes import Shape, Strokes
from ..drawing.text import Label
from ..features import equatorial
from ..features.face import Face
from ..features.line_names import line_name
from ..features.local_sky import TWILIGHTS_DEG, LocalSky
from ..features.numerals import on_meridian
from ..geometry import Arcs, Eye, clip, horizon_frame
from ..options.defaults import PLATE_DIAMETER_MM
from ..sky import epoch

_DEC_STEP_DEG = 10.0
_CENTRE_RADIUS_MM = 0.7


@dataclass(frozen=True)
class PlateOptions:
    lat_deg: float
    #: The pole projected from.
    eye: Eye
    #: Of the outer tropic.
    diameter_mm: float
    epoch_year: float
    #: None for the epoch's own.
    obliquity_override_deg: float | None
    alt_step_deg: float
    az_step_deg: float
    #: The ids of the layers to draw, from the bottom up.
    layers: tuple[str, ...]
    title: str

    @cached_property
    def obliquity_deg(self) -> float:
        return self.obliquity_override_deg or epoch.obliquity_deg(self.epoch_year)

    @cached_property
    def face(self) -> Face:
        """Projects hour angle and declination."""
        edge_deg = -self.obliquity_deg if self.eye == "south" else self.obliquity_deg
        return Face.polar(self.diameter_mm, edge_deg, self.eye, usual_diameter_mm=PLATE_DIAMETER_MM)

    @cached_property
    def sky(self) -> LocalSky:
        local = self.face.for_frame(horizon_frame(self.lat_deg))
        return LocalSky(local, self.alt_step_deg, self.az_step_deg)

    @cached_property
    def lines(self) -> Layers:
        """Every curve of the plate, before lettering makes gaps in them."""
        face = self.face
        ends = face.radius_mm * np.array([1j, 1])
        axes = Strokes(
            Arcs.segments(-ends, ends), "axis", [{"id": "meridian"}, {"id": "east-west"}]
        )
        layers = {
            **self.sky.lines(),
            "tropics": equatorial.tropics(face, self.obliquity_deg),
            "axes": [axes],
        }
        if "parallels" in self.layers:
            with_equator = "tropics" not in self.layers
            layers["parallels"] = equatorial.parallels(
                face, _DEC_STEP_DEG, with_equator=with_equator
            )
        if "meridians" in self.layers:
            layers["meridians"] = equatorial.meridians(face, _DEC_STEP_DEG, "hour-angle")
        return layers


def plate(options: PlateOptions) -> Drawing:
    face = options.face
    heading, *details = description(options)
    below = caption(
        heading,
        details,
        top_mm=-face.radius_mm - 4 * face.size,
        width_mm=options.diameter_mm,
        size=face.size,
    )
    return compose(
        {**options.lines, "centre": _centre_mark(face), **_lettering(options), "caption": below},
        options.layers,
        radius_mm=face.radius_mm,
        title=", ".join([heading, *details]),
        name=f"plate-{words.latitude_slug(options.lat_deg)}",
        pen_scale=face.size,
        unbroken=("horizon", "centre"),
    )


def description(options: PlateOptions) -> list[str]:
    """A heading, then what else a reader needs to know."""
    parts = [options.title, words.latitude(options.lat_deg), words.epoch(options.epoch_year)]
    given_deg = options.obliquity_override_deg
    parts.append(
        words.WORDS["obliquity"].format(words.degrees(given_deg or round(options.obliquity_deg, 3)))
    )
    if (options.eye == "north") != (options.lat_deg < 0):
        parts.append(words.WORDS[f"eye-{options.eye}"])
    return [part for part in parts if part]


def _centre_mark(face: Face) -> list[Shape]:
    radius_mm = _CENTRE_RADIUS_MM * face.size
    arms = radius_mm * np.array([1, 1j])
    return [
        Strokes(Arcs.rings(0, radius_mm), "mark"),
        Strokes(Arcs.segments(-arms, arms), "minor-tick"),
    ]


def _lettering(options: PlateOptions) -> Layers:
    face, shown = options.face, options.layers
    placer = face.placer(grain_mm=1)
    options.sky.reserve(placer, shown)
    placer.avoid_discs(0, _CENTRE_RADIUS_MM * face.size)
    for strokes in options.lines["tropics"] if "tropics" in shown else ():
        if isinstance(strokes, Strokes):
            placer.add_clutter_lines(strokes.arcs, 1)
    layers = dict(options.sky.lettering(placer, shown))
    if "hour-angle-numerals" in shown:
        layers["hour-angle-numerals"] = _hour_angle_numerals(face, placer)
    if "declination-numerals" in shown:
        numerals = equatorial.declination_numerals(face, placer, _DEC_STEP_DEG, [157.5])
        layers["declination-numerals"] = numerals
    if "line-names" in shown:
        layers["line-names"] = _line_names(options, placer)
    return layers


def _hour_angle_numerals(face: Face, placer: Placer) -> list[Shape]:
    style = equatorial.GRID_NUMERAL.scaled(face.size)
    edge = face.point(equatorial.HOURS_DEG, 0)
    inward = Arcs.segments(edge / abs(edge) * face.radius_mm, 0)
    labels: list[Shape] = []
    for hour in range(24):
        numeral = Label(f"{hour}ʰ", style, meaning=f"{hour}h")
        labels += placer.first(on_meridian(numeral, inward[inward.source == hour]))
    return labels


def _line_names(options: PlateOptions, placer: Placer) -> list[Shape]:
    """Names go only under the horizon, and only where no other line has to make way."""
    face, sky, shown = options.face, options.sky.face, options.layers
    night = sky.projection.parallels(0).outside()
    for layer in {"twilight", "tropics", "axes"}.intersection(shown):
        for strokes in options.lines[layer]:
            if isinstance(strokes, Strokes):
                placer.avoid_lines(clip(strokes.arcs, night), 0)
    labels: list[Shape] = []
    if "tropics" in shown:
        for word, side in (("northern-tropic", 1), ("equator", 0), ("southern-tropic", -1)):
            dec_deg = side * options.obliquity_deg
            arcs = clip(face.visible(face.projection.parallels(dec_deg)), night)
            labels += line_name(face, placer, word, arcs, complex(face.point(157.5, dec_deg)))
    if "twilight" in shown:
        dark_deg = min(TWILIGHTS_DEG)
        arcs = sky.visible(sky.projection.parallels(dark_deg))
        towards = 0.6 * complex(face.point(205, 0))
        labels += line_name(face, placer, "twilight", arcs, towards, beneath=True)
    return labels
