"""Both hemispheres side by side, the northern on the left.

Each has 0h at the top. Right ascension runs opposite ways round them, so where the rims touch they
agree, like two gears in mesh.
"""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...astronomy.stars.table import Stars
from ...drawing.lettering.text import Label, TextStyle
from ...drawing.model import Drawing, Frame, Layers
from ...drawing.move import Move
from ...drawing.scales import Ring
from ...drawing.shapes import Shape
from ...errors import held_notes, note
from ...frozen import frozen
from ...geometry import Eye, Flags, Vectors
from ...language.words import latitude_slug
from ...sky_layers.deep_sky.field import DeepSkyField
from ...sky_layers.face import Face
from ...sky_layers.marks import Marks
from ...sky_layers.sky_map import SkyMap
from ...sky_layers.stars.field import StarField, note_left_out
from ...sky_layers.stars.names import CRAMPED_LEADER_MM
from ..legend import finished
from ..rim import rim_radius_mm
from .chart import Chart
from .options import OVERLAP_DEG, STARCHART
from .polar import polar_map, polar_shapes

_TITLE = TextStyle("caption", 2.8, tracking_em=0.12, small_caps=True)
_TITLE_LIFT_MM = 3.4
# With full-sized dots, Crux would be one blot.
_DOT_SIZE = 0.85


class Hemisphere(NamedTuple):
    name: str
    eye: Eye
    pole: int

    def owns(self, directions: Vectors) -> Flags:
        """Each direction belongs to just one of the two, even where both show it."""
        return np.asarray((directions[..., 2] >= 0) == (self.pole > 0))


_HEMISPHERES = (Hemisphere("northern", "south", 1), Hemisphere("southern", "north", -1))


@frozen
class _BothDiscs(SkyMap):
    """All that the one key has to explain. Places are on each thing's own disc."""

    discs: Sequence[SkyMap] = ()

    @cached_property
    def field(self) -> StarField:
        """With each star once."""
        north, south = (
            disc.field.only(half.owns(disc.field.stars.directions(self.contents.epoch_year)))
            for half, disc in zip(_HEMISPHERES, self.discs, strict=True)
        )
        yielding = None
        if north.yielding is not None and south.yielding is not None:
            yielding = np.append(north.yielding, south.yielding)
        stars, at = Stars.joined([north.stars, south.stars]), np.append(north.at, south.at)
        return StarField(stars, at, north.scale, yielding)

    @cached_property
    def deep_sky(self) -> DeepSkyField:
        return DeepSkyField.joined([disc.deep_sky for disc in self.discs])

    @cached_property
    def marks(self) -> Marks | None:
        north, south = (disc.marks for disc in self.discs)
        if north is None or south is None:
            return None
        return Marks(
            list_names=north.list_names,
            targets=Stars.joined([north.targets, south.targets]),
            lists=np.append(north.lists, south.lists),
            at=np.append(north.at, south.at),
            radii_mm=np.append(north.radii_mm, south.radii_mm),
        )


def whole_sky_chart(chart: Chart) -> Drawing:
    options, contents, words = chart.options, chart.contents, chart.contents.words
    overlap_deg = OVERLAP_DEG if options.dec_limit is None else abs(options.dec_limit)
    discs, notes, shapes = [], {}, dict[str, list[Shape]]()
    for half in _HEMISPHERES:
        with held_notes() as notes[half.name]:
            disc, layers = _disc(chart, half, -half.pole * overlap_deg)
        aside = Move(complex(-half.pole * rim_radius_mm(disc.face)))
        for layer, content in layers.items():
            shapes.setdefault(layer, []).extend(shape.placed(aside) for shape in content)
        discs.append(disc)
    both = _BothDiscs(discs[0].pen_face, contents, discs[0].dot_size, discs=discs)
    if contents.catalog is not None:
        note_left_out(contents.catalog, both.field)
    _pass_on(notes)
    rim_mm = rim_radius_mm(both.face)
    overlap = [words.say("overlap", angle=words.degrees(overlap_deg))] if overlap_deg else []
    slug = f"-{latitude_slug(chart.observer.lat_deg)}" if chart.observer else ""
    return finished(
        both,
        STARCHART,
        shapes,
        extent=Frame(-2 * rim_mm, -rim_mm, 2 * rim_mm, rim_mm + _headroom_mm(both)),
        description=[
            options.title or words.say("whole-sky"),
            *overlap,
            *chart.details(),
            *_never_rising(chart),
        ],
        subtitle=options.subtitle,
        name=f"starchart-whole-sky{slug}",
    )


def _disc(chart: Chart, half: Hemisphere, edge_dec_deg: float) -> tuple[SkyMap, Layers]:
    disc = _with_its_share(polar_map(chart, half.eye, edge_dec_deg), half)
    disc = replace(disc, dot_size=_DOT_SIZE * disc.dot_size, longest_leader_mm=CRAMPED_LEADER_MM)
    if chart.contents.catalog is not None:
        # One disc's account of the catalogue would miss the stars on the other.
        with held_notes():
            _ = disc.field
    shapes = polar_shapes(chart, disc, edge_dec_deg)
    return disc, {**shapes, "hemisphere-names": [_title(disc.face, half)]}


def _with_its_share(disc: SkyMap, half: Hemisphere) -> SkyMap:
    """Asked only for the marks that it can show, and the labels of its own hemisphere."""
    contents, face = disc.contents, disc.pen_face

    def in_sight(stars: Stars) -> Stars:
        return stars[face.holds(face.projection.project(stars.directions(contents.epoch_year)))]

    marks = [one._replace(targets=in_sight(one.targets)) for one in contents.marks]
    forced = [target for target in contents.forced if half.owns(target.direction)]
    return replace(disc, contents=replace(contents, marks=marks, forced=forced))


def _title(face: Face, half: Hemisphere) -> Label:
    ring = Ring(rim_radius_mm(face) + _TITLE_LIFT_MM * face.size, face.bearing)
    title = face.words.say(f"{half.name}-sky")
    return ring.label(title, _TITLE.scaled(face.size), 1j * ring.radius_mm)


def _headroom_mm(sky_map: SkyMap) -> float:
    if "hemisphere-names" not in sky_map.contents.layers:
        return 0.0
    return (_TITLE_LIFT_MM + _TITLE.height_mm / 2) * sky_map.face.size


def _never_rising(chart: Chart) -> list[str]:
    """What the circle around the hidden pole means."""
    observer, words = chart.observer, chart.contents.words
    if not observer or not observer.lat_deg or "circumpolar" not in chart.contents.layers:
        return []
    side = "south" if observer.lat_deg > 0 else "north"
    limit = words.degrees_and_minutes(-observer.circumpolar_dec_deg, signed=True)
    return [words.say(f"never-rise-{side}", dec=limit)]


def _pass_on(notes: dict[str, list[str]]) -> None:
    """Once if it is true of both discs, and otherwise with the disc that it is about."""
    north, south = notes.values()
    for message in north:
        if message in south:
            note(message)
    for name, messages in notes.items():
        for message in messages:
            if (message in north) != (message in south):
                note(f"On the {name} disc: {message}")
