"""The rete for printing on transparency."""

from dataclasses import replace

import numpy as np

from ...drawing.model import Drawing, Frame, Layers
from ...drawing.scales import FULL_CIRCLE_DEG, Division, Ring, roomy_marks, ticks
from ...drawing.shapes import Shape, Strokes
from ...drawing.text import Label, TextStyle
from ...geometry import Arcs, clip
from ...sky_layers.figures import constellation_names, figure_lines, with_cultures_names
from ...sky_layers.marks import Marks
from ...sky_layers.star_field import note_left_out
from ...sky_layers.star_names import StarNamer
from .ecliptic_ring import EclipticRing
from .model import Rete
from .options import RETE

_HOUR = TextStyle("numeral", 1.8)
_MINUTE_DEG = 0.25
_ROOM_PER_NAME_MM2 = 480.0
_LEAST_OF_FIGURE = 0.45


def film_rete(rete: Rete) -> Drawing:
    instrument = rete.instrument
    edge = Ring(instrument.rete_radius_mm, rete.face.bearing)
    drawing = instrument.finished(
        RETE._replace(ids=tuple(name for name in RETE.ids if name != "body")),
        {
            "outline": [edge.circle("outline")],
            "rim": _right_ascensions(rete, edge),
            "index": [_index(rete, edge)],
            **_sky(rete),
        },
        name="rete",
        description=[*rete.description(), rete.instrument.words.say("on-film")],
        extent=Frame.of_disc(edge.radius_mm),
        blank=instrument.blank(edge.circle().arcs),
        unbroken=("marks",),
    )
    return replace(drawing, on_film=True)


def _sky(rete: Rete) -> Layers:
    instrument, face, field = rete.instrument, rete.face, rete.field
    shown = instrument.layers.of(RETE)
    ring = EclipticRing.on(face, instrument.obliquity_deg)
    placer = face.placer(grain_mm=0.25)
    placer.avoid_discs(0, instrument.pin_radius_mm)
    if "stars" in shown:
        field.reserve(placer, every=True)
    layers: dict[str, list[Shape]] = {"ecliptic": [*ring.lines()], "stars": field.dots()}
    if rete.own.catalog:
        note_left_out(rete.own.catalog, field)
    marks = None
    if rete.own.marks and "marks" in shown:
        marks = Marks.on(face, rete.own.marks, instrument.epoch_year, instrument.size, field)
        marks.reserve(placer)
        layers["marks"] = marks.shapes()
    if "signs" in shown:
        layers["signs"] = [*ring.sign_names(placer, rete.options.signs), *ring.numerals(placer)]
    figures = figure_lines(face, rete.own.figures, instrument.epoch_year, field.scale, field.stars)
    whole = figure_lines(face, rete.own.figures, instrument.epoch_year, None, None).arcs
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
    lettering = replace(face, size=face.size * rete.options.font_scale)
    if rete.own.catalog is None:
        field = with_cultures_names(field, rete.own.figures, rete.forced_ids)
    namer = StarNamer(field, lettering, _ROOM_PER_NAME_MM2)
    if marks and "mark-names" in shown:
        namer.leave_unnamed(marks.at)
        layers["mark-names"] = marks.names(lettering, placer)
    if "star-names" in shown:
        names = namer.forced(placer, rete.forced_ids) + namer.first_magnitude(placer)
        # The others are not worth a leader.
        layers["star-names"] = names + namer.others(placer)
    if "constellation-names" in shown:
        layers["constellation-names"] = constellation_names(
            lettering, placer, rete.own.figures, figures.arcs, instrument.epoch_year
        )
    return layers


def _right_ascensions(rete: Rete, edge: Ring) -> list[Shape]:
    """The hour of this scale at the top of the limb is the sidereal time."""
    size = rete.instrument.size
    divisions = [
        Division(60 * _MINUTE_DEG, 1.5 * size, "major-tick"),
        Division(20 * _MINUTE_DEG, 1.5 * size),
        Division(4 * _MINUTE_DEG, 0.8 * size),
    ]
    style = _HOUR.scaled(size)
    ra_deg = roomy_marks(
        edge.inward, FULL_CIRCLE_DEG, (15, 30, 90), 2 * Label("20", style).width_mm
    )
    ra_deg = ra_deg[ra_deg != rete.top_ra_deg]
    row = Ring(rete.face.radius_mm + 1.55 * size, rete.face.bearing)
    return [
        Ring(rete.face.radius_mm, rete.face.bearing).circle("minor-tick"),
        *ticks(edge.inward, FULL_CIRCLE_DEG, divisions, "ra"),
        *row.labels(ra_deg, (rete.instrument.words.number(ra / 15) for ra in ra_deg), style),
    ]


def _index(rete: Rete, edge: Ring) -> Strokes:
    """The tooth that counts degrees on the limb."""
    foot = 1.3 * rete.instrument.size + 1j * rete.face.radius_mm
    tooth = Arcs.polyline([1j * edge.radius_mm, -foot.conjugate(), foot, 1j * edge.radius_mm])
    return Strokes(tooth, "sign", [{"ra": rete.top_ra_deg}], filled=True)
