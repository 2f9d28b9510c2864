"""The star chart about a celestial pole."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..drawing import english, words
from ..drawing.captions import caption
from ..drawing.model import Drawing, Frame, Layers, compose
from ..drawing.placement import Placer
from ..drawing.scales import Division, ticks
from ..drawing.shapes import Shape, Strokes
from ..errors import note
from ..features import equatorial
from ..features.face import Face
from ..features.figures import constellation_names, figure_lines
from ..features.local_sky import LocalSky
from ..features.star_field import FIRST_MAGNITUDE, DotScale, StarField, magnitude_key
from ..geometry import Circles, Eye, Floats, Points, clip, horizon_frame, hour_angle_frame
from ..options.defaults import CHART_DIAMETER_MM
from ..sky import epoch
from ..sky.stars import BUNDLED_FAINTEST_MAG, Stars, bundled_stars
from .rim import right_ascension_rim, rim_radius_mm

# The equator's radius on the default chart, for which the dots are sized.
_USUAL_EQUATOR_MM = 52.0


@dataclass(frozen=True)
class ChartOptions:
    #: The pole projected from. The other is at the centre.
    eye: Eye
    #: True for the sphere seen from outside.
    mirrored: bool
    dec_limit_deg: float
    #: Of the circle at the declination limit.
    diameter_mm: float
    faintest_mag: float
    epoch_year: float
    #: None for the epoch's own.
    obliquity_override_deg: float | None
    lat_deg: float | None
    sidereal_time_hours: float | None
    alt_step_deg: float
    az_step_deg: float
    #: None for the bundled stars.
    catalog: Stars | None
    #: Whether to draw figure lines whose stars the catalogue lacks.
    all_figures: bool
    #: The ids of the layers to draw, from the bottom up.
    layers: tuple[str, ...]
    title: str

    @cached_property
    def obliquity_deg(self) -> float:
        return self.obliquity_override_deg or epoch.obliquity_deg(self.epoch_year)

    @cached_property
    def face(self) -> Face:
        """Projects right ascension and declination."""
        return Face.polar(
            self.diameter_mm,
            self.dec_limit_deg,
            self.eye,
            usual_diameter_mm=CHART_DIAMETER_MM,
            mirrored=self.mirrored,
        )

    @cached_property
    def sky(self) -> LocalSky | None:
        if self.lat_deg is None or self.sidereal_time_hours is None:
            return None
        frame = hour_angle_frame(15 * self.sidereal_time_hours) @ horizon_frame(self.lat_deg)
        return LocalSky(
            self.face.for_frame(frame), self.alt_step_deg, self.az_step_deg, overlay=True
        )

    @property
    def circumpolar_dec_deg(self) -> float | None:
        """Beyond it, stars never set. On the equator all do."""
        return math.copysign(90, self.lat_deg) - self.lat_deg if self.lat_deg else None

    @property
    def dec_step_deg(self) -> float:
        span_deg = 90 - self.dec_limit_deg * equatorial.central_pole(self.face)
        return next((step for step in (10, 5, 2, 1, 0.5) if span_deg >= 4 * step), 0.25)


def polar_chart(options: ChartOptions) -> Drawing:
    face, shown = options.face, options.layers
    field = _star_field(options)
    figures = figure_lines(
        face,
        options.epoch_year,
        field.scale if "stars" in shown else None,
        None if options.all_figures else options.catalog,
    )
    circles = _circles(options)
    heading, *details = _description(options)
    key_mm = -rim_radius_mm(face) - 5 * face.size
    brightest_mag = field.stars.mag.min(initial=options.faintest_mag)
    width_mm, size = 2 * rim_radius_mm(face), face.size
    caption_mm = key_mm - 4.5 * size if "magnitude-key" in shown else key_mm
    return compose(
        {
            **circles,
            **(options.sky.lines() if options.sky else {}),
            "figures": [figures],
            "stars": [field.dots()],
            "rim": right_ascension_rim(face),
            **_lettering(options, field, figures, circles),
            "magnitude-key": magnitude_key(
                field.scale, brightest_mag, y_mm=key_mm, width_mm=width_mm, size=size
            ),
            "caption": caption(heading, details, top_mm=caption_mm, width_mm=width_mm, size=size),
        },
        shown,
        extent=Frame.of_disc(rim_radius_mm(face)),
        title=", ".join([heading, *details]),
        name=_file_name(options),
        pen_scale=size,
        unbroken=("horizon", "rim"),
    )


def _star_field(options: ChartOptions) -> StarField:
    face, catalog, faintest_mag = options.face, options.catalog, options.faintest_mag
    if catalog is None and faintest_mag > BUNDLED_FAINTEST_MAG:
        note(
            f"The bundled stars end at magnitude {BUNDLED_FAINTEST_MAG:g}. "
            "For fainter ones, use --catalog."
        )
        faintest_mag = BUNDLED_FAINTEST_MAG
    # Where the sky is squeezed the dots shrink with it, so that they stay apart.
    squeeze = (
        np.clip(face.projection.equator_radius / face.size / _USUAL_EQUATOR_MM, 0.55, 1.6) ** 0.5
    )
    scale = DotScale(faintest_mag, face.size * float(squeeze))
    stars = bundled_stars(faintest_mag) if catalog is None else catalog
    field = StarField.on(face, stars, options.epoch_year, scale)
    if catalog is not None and len(field.stars) < len(catalog):
        faint = int((catalog.mag > faintest_mag).sum())
        causes = {
            f"fainter than --mag {faintest_mag:g}": faint,
            f"beyond --dec-limit {options.dec_limit_deg:g}": len(catalog)
            - len(field.stars)
            - faint,
        }
        left_out = ", ".join(f"{count} {cause}" for cause, count in causes.items() if count)
        note(
            f"Drew {len(field.stars)} of the catalogue's {len(catalog)} stars. "
            f"Left out: {left_out}."
        )
    return field


def _circles(options: ChartOptions) -> dict[str, list[Shape]]:
    face, step_deg = options.face, options.dec_step_deg
    layers = {
        "parallels": equatorial.parallels(
            face, step_deg, with_equator="tropics" not in options.layers
        ),
        "meridians": equatorial.meridians(face, step_deg, "ra"),
        "tropics": equatorial.tropics(face, options.obliquity_deg),
        "ecliptic": _ecliptic(face.for_frame(epoch.ecliptic_frame(options.obliquity_deg))),
    }
    if options.circumpolar_dec_deg is not None:
        layers["circumpolar"] = [face.parallels(options.circumpolar_dec_deg, "circumpolar", "dec")]
    return layers


def _ecliptic(face: Face) -> list[Shape]:
    """The circle, and ticks of longitude that stand on it. `face` projects the ecliptic's frame."""

    def track(lon_deg: Floats) -> tuple[Points, Points]:
        return face.point(lon_deg, 0), face.northward(lon_deg, 0)

    divisions = [
        Division(30, 1.6 * face.size),
        Division(10, 1.0 * face.size),
        Division(2, 0.45 * face.size),
    ]
    field = Circles.discs(0, face.radius_mm)
    return [
        Strokes(face.visible(face.projection.parallels(0)), "ecliptic"),
        *(
            replace(rank, arcs=clip(rank.arcs[field.contains(rank.arcs.start)], field))
            for rank in ticks(track, (0, 360), divisions, "lon")
        ),
    ]


def _lettering(
    options: ChartOptions, field: StarField, figures: Strokes, circles: Layers
) -> Layers:
    """All that is written in the field, the most wanted first."""
    face, shown = options.face, options.layers
    placer = _placer(options, field, figures, circles)
    layers = dict(options.sky.lettering(placer, shown)) if options.sky else {}
    named = field.to_name(face) if "star-names" in shown else []
    brightest = [index for index in named if field.stars.mag[index] <= FIRST_MAGNITUDE]
    names = [label for index in brightest for label in field.name(face, placer, index)]
    if "constellation-names" in shown:
        layers["constellation-names"] = constellation_names(
            face, placer, figures.arcs, options.epoch_year
        )
    names += [
        label for index in named[len(brightest) :] for label in field.name(face, placer, index)
    ]
    if "declination-numerals" in shown:
        numerals = equatorial.declination_numerals(face, placer, options.dec_step_deg, [0, 180])
        layers["declination-numerals"] = numerals
    return {**layers, "star-names": names}


def _placer(options: ChartOptions, field: StarField, figures: Strokes, circles: Layers) -> Placer:
    face, shown = options.face, options.layers
    placer = face.placer(grain_mm=0.25)
    if options.sky:
        options.sky.reserve(placer, shown)
    if "stars" in shown:
        field.reserve(placer)
    if "figures" in shown:
        placer.add_clutter_lines(figures.arcs, 5)
    for layer in ("ecliptic", "circumpolar"):
        for shape in circles.get(layer, ()) if layer in shown else ():
            if isinstance(shape, Strokes):
                placer.add_clutter_lines(shape.arcs, 2.5)
    return placer


def _description(options: ChartOptions) -> list[str]:
    text = english.WORDS
    parts = [
        options.title or text["northern-sky" if options.eye == "south" else "southern-sky"],
        text["to-declination"].format(words.degrees(options.dec_limit_deg, signed=True)),
        words.epoch(options.epoch_year),
    ]
    if options.obliquity_override_deg:
        parts.append(text["obliquity"].format(words.degrees(options.obliquity_override_deg)))
    if options.lat_deg is not None:
        parts.append(words.latitude(options.lat_deg))
    if options.circumpolar_dec_deg is not None and "circumpolar" in options.layers:
        parts.append(
            text["circumpolar"].format(words.degrees(options.circumpolar_dec_deg, signed=True))
        )
    if options.sidereal_time_hours is not None:
        parts.append(text["sidereal-time"].format(words.clock(options.sidereal_time_hours)))
    return [*parts, text["globe-view"]] if options.mirrored else parts


def _file_name(options: ChartOptions) -> str:
    if options.lat_deg is not None:
        return f"starchart-{words.latitude_slug(options.lat_deg)}"
    return "starchart-north" if options.eye == "south" else "starchart-south"
