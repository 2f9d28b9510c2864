"""The rete: the turning sky, for printing on transparency."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np

from ...astronomy.constellations import Figures
from ...astronomy.stars import BUNDLED_FAINTEST_MAG, Stars, bundled_stars
from ...drawing.model import Drawing, Frame, Layers
from ...drawing.move import Move
from ...drawing.scales import FULL_CIRCLE_DEG, Division, Ring, roomy_marks, ticks
from ...drawing.shapes import Shape, Strokes
from ...drawing.text import Label, TextStyle
from ...geometry import Arcs, clip, hour_angle_frame
from ...options.defaults import PLATE_DIAMETER_MM
from ...options.layers import RETE
from ...sky_layers.face import Face
from ...sky_layers.figures import constellation_names, figure_lines
from ...sky_layers.marks import Marks
from ...sky_layers.star_field import DotScale, StarField, note_left_out
from ...sky_layers.star_names import StarNamer
from ..instrument import Instrument
from .ecliptic_ring import EclipticRing

_HOUR = TextStyle("numeral", 1.8)
_MINUTE_DEG = 0.25
_ROOM_PER_NAME_MM2 = 480.0
_LEAST_OF_FIGURE = 0.45


class Piercing(NamedTuple):
    """What a pierced rete needs besides."""

    pointer: Literal["flame", "dagger"]
    min_width_mm: float
    #: None to have them chosen.
    stars: Stars | None


@dataclass(frozen=True)
class ReteOptions:
    instrument: Instrument
    faintest_mag: float
    signs: Literal["names", "symbols"]
    #: For printing on the underside of the film.
    mirrored: bool
    #: None for the bundled stars.
    catalog: Stars | None
    marks: Stars | None
    figures: Figures
    #: Stars that must be named.
    forced_ids: Sequence[str]
    #: For the names of stars and constellations.
    font_scale: float
    #: None for a rete on film.
    piercing: Piercing | None = None

    @property
    def top_ra_deg(self) -> float:
        """The solstice of the outer tropic lies at the top."""
        return 180 + 90 * self.instrument.pole

    def description(self) -> list[str]:
        instrument = self.instrument
        return [
            self.instrument.words.say("rete"),
            instrument.hemisphere_detail(),
            *instrument.epoch_details(),
        ]

    @cached_property
    def face(self) -> Face:
        """Projects right ascension and declination."""
        return self.instrument.face.for_frame(hour_angle_frame(self.top_ra_deg))

    @cached_property
    def field(self) -> StarField:
        shrink = min(self.instrument.diameter_mm / PLATE_DIAMETER_MM, 1) ** 0.5
        scale = DotScale(self.faintest_mag, 1.05 * shrink * self.instrument.size)
        stars = self.catalog or bundled_stars(
            BUNDLED_FAINTEST_MAG if self.forced_ids else self.faintest_mag
        )
        return StarField.on(
            self.face, stars, self.instrument.epoch_year, scale, also=self.forced_ids
        )


def rete(options: ReteOptions) -> Drawing:
    if options.piercing:
        # It needs shapely, which is slow to load.
        from .pierced.draw import pierced_rete

        drawing = pierced_rete(options, options.piercing)
    else:
        drawing = _film_rete(options)
    return drawing.placed(Move(mirror=True)) if options.mirrored else drawing


def _film_rete(options: ReteOptions) -> Drawing:
    instrument = options.instrument
    edge = Ring(instrument.rete_radius_mm, options.face.bearing)
    drawing = instrument.finished(
        RETE._replace(ids=tuple(name for name in RETE.ids if name != "body")),
        {
            "outline": [edge.circle("outline")],
            "rim": _right_ascensions(options, edge),
            "index": [_index(options, edge)],
            **_sky(options),
        },
        name="rete",
        description=[*options.description(), options.instrument.words.say("on-film")],
        extent=Frame.of_disc(edge.radius_mm),
        blank=instrument.blank(edge.circle().arcs),
        unbroken=("marks",),
    )
    return replace(drawing, on_film=True)


def _sky(options: ReteOptions) -> Layers:
    instrument, face, field = options.instrument, options.face, options.field
    shown = instrument.layers.of(RETE)
    ring = EclipticRing.on(face, instrument.obliquity_deg)
    placer = face.placer(grain_mm=0.25)
    placer.avoid_discs(0, instrument.pin_radius_mm)
    if "stars" in shown:
        field.reserve(placer, every=True)
    layers: dict[str, list[Shape]] = {"ecliptic": [*ring.lines()], "stars": field.dots()}
    if options.catalog:
        note_left_out(options.catalog, field)
    marks = None
    if options.marks and "marks" in shown:
        marks = Marks.on(face, options.marks, instrument.epoch_year, instrument.size)
        marks.reserve(placer)
        layers["marks"] = marks.shapes()
    if "signs" in shown:
        layers["signs"] = [*ring.sign_names(placer, options.signs), *ring.numerals(placer)]
    figures = figure_lines(face, options.figures, instrument.epoch_year, field.scale, field.stars)
    whole = figure_lines(face, options.figures, instrument.epoch_year, None, None).arcs
    # A figure that has lost most of its stars is only a few stray sticks.
    kept, total = (
        np.bincount(arcs.source, minlength=len(figures.facts)) for arcs in (figures.arcs, whole)
    )
    figures = replace(
        figures, arcs=figures.arcs[(kept >= _LEAST_OF_FIGURE * total)[figures.arcs.source]]
    )
    lines = [figures.arcs]
    if "ecliptic" in shown:
        ring.reserve(placer)
        lines = [
            clip(figures.arcs, side)
            for side in (ring.disc(ring.edge).outside(), ring.disc(ring.inner))
        ]
    layers["figures"] = [replace(figures, arcs=Arcs.joined(lines))]
    if "figures" in shown:
        placer.add_clutter_lines(figures.arcs, 2)
    lettering = replace(face, size=face.size * options.font_scale)
    namer = StarNamer(field, lettering, _ROOM_PER_NAME_MM2)
    if marks and "mark-names" in shown:
        namer.leave_unnamed(marks.at)
        layers["mark-names"] = marks.names(lettering, placer)
    if "star-names" in shown:
        names = namer.forced(placer, options.forced_ids) + namer.first_magnitude(placer)
        # The others are not worth a leader.
        layers["star-names"] = names + namer.others(placer)
    if "constellation-names" in shown:
        layers["constellation-names"] = constellation_names(
            lettering, placer, options.figures, figures.arcs, instrument.epoch_year
        )
    return layers


def _right_ascensions(options: ReteOptions, edge: Ring) -> list[Shape]:
    """The hour of this scale at the top of the limb is the sidereal time."""
    size = options.instrument.size
    divisions = [
        Division(60 * _MINUTE_DEG, 1.5 * size, "major-tick"),
        Division(20 * _MINUTE_DEG, 1.5 * size),
        Division(4 * _MINUTE_DEG, 0.8 * size),
    ]
    style = _HOUR.scaled(size)
    ra_deg = roomy_marks(
        edge.inward, FULL_CIRCLE_DEG, (15, 30, 90), 2 * Label("20", style).width_mm
    )
    ra_deg = ra_deg[ra_deg != options.top_ra_deg]
    row = Ring(options.face.radius_mm + 1.55 * size, options.face.bearing)
    return [
        Ring(options.face.radius_mm, options.face.bearing).circle("minor-tick"),
        *ticks(edge.inward, FULL_CIRCLE_DEG, divisions, "ra"),
        *row.labels(ra_deg, (options.instrument.words.number(ra / 15) for ra in ra_deg), style),
    ]


def _index(options: ReteOptions, edge: Ring) -> Strokes:
    """The tooth that counts degrees on the limb."""
    foot = 1.3 * options.instrument.size + 1j * options.face.radius_mm
    tooth = Arcs.polyline([1j * edge.radius_mm, -foot.conjugate(), foot, 1j * edge.radius_mm])
    return Strokes(tooth, "sign", [{"ra": options.top_ra_deg}], filled=True)
