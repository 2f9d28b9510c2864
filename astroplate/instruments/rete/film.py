"""The rete for printing on transparency."""

from dataclasses import replace

from ...astronomy.names.translated import figures_in
from ...drawing.lettering.text import Label, TextStyle
from ...drawing.model import Drawing, Frame, Layers
from ...drawing.placing.placer import Placer
from ...drawing.scales import FULL_CIRCLE_DEG, Division, Ring, roomy_marks, ticks
from ...drawing.shapes import Shape, Strokes
from ...geometry import Arcs
from ...sky_layers.constellations.asterisms import asterism_lines, familiar
from ...sky_layers.constellations.figures import HIDDEN_SHARE, figure_lines, with_cultures_names
from ...sky_layers.constellations.names import ConstellationNamer
from ...sky_layers.marks import Marks
from ...sky_layers.stars.field import StarField, note_left_out
from ...sky_layers.stars.names import StarNamer
from ...sky_layers.stars.room import off_the_lines, room_remark
from .ecliptic_ring import EclipticRing
from .model import Rete
from .options import RETE

_HOUR = TextStyle("numeral", 1.8)
_MINUTE_DEG = 0.25
_ROOM_PER_NAME_MM2 = 480.0


def film_rete(rete: Rete) -> Drawing:
    instrument = rete.instrument
    edge, words = Ring(instrument.rete_radius_mm, rete.face.bearing), instrument.words
    remark = room_remark(rete.face, rete.field, words)
    drawing = instrument.finished(
        RETE._replace(ids=tuple(name for name in RETE.ids if name != "body")),
        {
            "outline": [edge.circle("outline")],
            "rim": _right_ascensions(rete, edge),
            "index": [_index(rete, edge)],
            **_sky(rete),
        },
        name="rete",
        description=[*rete.description(), words.say("on-film"), *filter(None, [remark])],
        extent=Frame.of_disc(edge.radius_mm),
        blank=instrument.blank(edge.circle().arcs),
        unbroken=("marks",),
    )
    return replace(drawing, on_film=True)


def _sky(rete: Rete) -> Layers:
    instrument, face, field = rete.instrument, rete.face, rete.field
    shown = instrument.layers.of(RETE)
    ring, placer = EclipticRing.on(face, instrument.obliquity_deg), face.placer(grain_mm=0.25)
    placer.avoid_discs(0, instrument.hole_radius_mm)
    if "stars" in shown:
        field.reserve(placer, every=True)
    layers: dict[str, list[Shape]] = {"ecliptic": [*ring.lines()]}
    if rete.own.catalog:
        note_left_out(rete.own.catalog, field)
    marks = None
    if rete.own.marks and "marks" in shown:
        marks = Marks.on(face, rete.own.marks, instrument.epoch_year, instrument.size, field)
        marks.reserve(placer)
        layers["marks"] = marks.shapes()

    figures = figure_lines(face, rete.figures, instrument.epoch_year, field, field.stars)
    if "figures" in shown:
        layers["figures"], field = [figures], off_the_lines(field, figures.arcs)
        placer.protect(figures.arcs, HIDDEN_SHARE)
        placer.add_clutter_lines(figures.arcs, 2)
    if "asterisms" in shown and (
        rete.options.figures is None or "asterisms" in instrument.layers.show
    ):
        # The wide ones would be taken for lines of the plate.
        compact, _ = asterism_lines(face, familiar(), instrument.epoch_year, field, field.stars)
        layers["asterisms"] = [compact]
        placer.protect(compact.arcs, 0)
    if "signs" in shown:
        layers["signs"] = [*ring.sign_names(placer, rete.options.signs), *ring.numerals(placer)]
    if "ecliptic" in shown:
        ring.reserve(placer)
    names = _names(rete, field, placer, figures.arcs, marks)
    return {**layers, **names, "stars": field.clear_of_lettering(placer).dots()}


def _names(
    rete: Rete, field: StarField, placer: Placer, lines: Arcs, marks: Marks | None
) -> Layers:
    shown, layers = rete.instrument.layers.of(RETE), {}
    face = replace(rete.face, size=rete.face.size * rete.options.font_scale)
    if rete.own.catalog is None:
        field = replace(field, stars=rete.engraved(field.stars))
        field = with_cultures_names(field, rete.own.figures, rete.forced_ids)
    namer = StarNamer(field, face, _ROOM_PER_NAME_MM2)
    if marks and "mark-names" in shown:
        namer.leave_unnamed(marks.at)
        layers["mark-names"] = marks.names(face, placer)
    if "star-names" in shown:
        first = (
            namer.forced(placer, rete.forced_ids)
            + namer.pole_star(placer)
            + namer.first_magnitude(placer)
        )
        # The others are not worth a leader.
        layers["star-names"] = first + namer.others(placer)
    if "constellation-names" in shown:
        figures = ConstellationNamer(
            face, figures_in(rete.instrument.words, rete.figures), lines, rete.instrument.epoch_year
        )
        layers["constellation-names"] = figures.names(placer, bool)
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
        *row.labels(ra_deg, (rete.instrument.engraved.number(ra / 15) for ra in ra_deg), style),
    ]


def _index(rete: Rete, edge: Ring) -> Strokes:
    """The tooth that counts degrees on the limb."""
    foot = 1.3 * rete.instrument.size + 1j * rete.face.radius_mm
    tooth = Arcs.polyline([1j * edge.radius_mm, -foot.conjugate(), foot, 1j * edge.radius_mm])
    return Strokes(tooth, "sign", [{"ra": rete.top_ra_deg}], filled=True)
