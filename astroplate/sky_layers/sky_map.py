"""The sky itself, on any face: what every chart has in common."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from ..astronomy import epoch
from ..astronomy.names.lookup import with_targets
from ..astronomy.names.translated import stars_in
from ..astronomy.stars.constellations import Figures, bundled_figures
from ..astronomy.stars.table import BUNDLED_FAINTEST_MAG, DEEPEST_MAG, Stars, bundled_stars_in
from ..drawing.model import Layers
from ..drawing.placing.placer import Placer
from ..drawing.shapes import Shape, Strokes
from ..errors import note
from ..frozen import frozen
from ..lazy import Lazy
from .constellations.asterisms import asterism_lines, asterism_names, familiar
from .constellations.figures import HIDDEN_SHARE, figure_lines, with_cultures_names
from .constellations.names import LANDMARKS, ConstellationNamer
from .constellations.narrow_field_names import NarrowFieldNames, is_narrow
from .contents import FORCED_LAYERS, Contents
from .deep_sky.field import DeepSkyField
from .deep_sky.milky_way import milky_way, shows_its_form
from .deep_sky.names import DeepSkyNamer
from .face import Face
from .grids import sky_lines
from .marks import Marks
from .stars.field import DotScale, StarField, drawable_mag, note_left_out
from .stars.names import StarNamer
from .stars.room import is_close_view, off_the_lines, stars_with_room

if TYPE_CHECKING:
    from .tracks.field import TrackField

_DEEP_STARS_IN: Lazy[Callable[..., Stars]] = Lazy("astronomy.stars.faint:deep_stars_in")
_TRACK_FIELD: Lazy[Callable[..., "TrackField"]] = Lazy("sky_layers.tracks.field:track_field")
# What a label pays for each gap's length of a line that it breaks.
_LINE_COSTS = {
    "figures": 5.0,
    "asterisms": 2.0,
    "ecliptic": 2.5,
    "precession": 2.5,
    "borders": 0.4,
    "galactic-equator": 1.0,
}
# The one asterism that is better known than its constellation, and so is named unasked.
_PLOUGH = "big-dipper"


@frozen
class SkyMap:
    #: Projects right ascension and declination of the epoch. Its size is that of the pens.
    pen_face: Face
    contents: Contents
    #: How much larger than usual the stars' dots are, over and above the face's size.
    dot_size: float = 1.0
    longest_leader_mm: float = math.inf

    @cached_property
    def face(self) -> Face:
        """The same, at the size of the lettering."""
        return replace(self.pen_face, size=self.pen_face.size * self.contents.font_scale)

    @cached_property
    def j2000(self) -> Face:
        return self.face.for_frame(epoch.precession(self.contents.epoch_year))

    @cached_property
    def field(self) -> StarField:
        contents, faintest_mag = self.contents, self.contents.faintest_mag
        if contents.catalog is None and faintest_mag > DEEPEST_MAG:
            note(
                f"The bundled stars end at magnitude {DEEPEST_MAG:g}. For fainter ones, "
                f"use --catalog."
            )
            faintest_mag = DEEPEST_MAG
        stars, wanted = contents.catalog, contents.wanted_stars
        if stars is None:
            stars = with_targets(self._stars_in_sight(faintest_mag), wanted)
            faintest_mag = drawable_mag(self.face, stars, contents.epoch_year, faintest_mag)
        scale = DotScale(faintest_mag, self.pen_face.size * self.dot_size)
        also = [target.id for target in wanted]
        if is_close_view(self.pen_face, faintest_mag):
            scale = DotScale(faintest_mag, self.pen_face.size, graded=True)
        elif contents.by_room:
            drawn = {"figures": contents.figures, "asterisms": self._familiar}
            figures = [drawn[layer] for layer in contents.drawn(list(drawn))]
            return stars_with_room(
                self.pen_face, stars, contents.epoch_year, scale, figures=figures, also=also
            )
        field = StarField.on(self.face, stars, contents.epoch_year, scale, also=also)
        if contents.catalog is not None:
            note_left_out(contents.catalog, field)
        return field.yielding_if_dense(self.face) if contents.by_room else field

    def _stars_in_sight(self, faintest_mag: float) -> Stars:
        cap, year = self.j2000.cap, self.contents.epoch_year
        stars = bundled_stars_in(cap, faintest_mag, year)
        if faintest_mag <= BUNDLED_FAINTEST_MAG:
            return stars
        return stars.followed_by(_DEEP_STARS_IN.load()(cap, faintest_mag, year))

    @cached_property
    def deep_sky(self) -> DeepSkyField:
        return DeepSkyField.on(self.pen_face, self.contents)

    @cached_property
    def marks(self) -> Marks | None:
        contents = self.contents
        if not contents.marks or "marks" not in contents.layers:
            return None
        return Marks.on(
            self.face, contents.marks, contents.epoch_year, self.pen_face.size, self.field
        )

    @cached_property
    def tracks(self) -> "TrackField | None":
        if not self.contents.tracks or "tracks" not in self.contents.layers:
            return None
        return _TRACK_FIELD.load()(self.face, self.contents.tracks)

    @cached_property
    def figures(self) -> Strokes:
        return figure_lines(self.face, self.contents.figures, *self._line_ends)

    @property
    def _line_ends(self) -> tuple[float, StarField | None, Stars | None]:
        """The epoch, the dots that lines stop at, and the stars that they may join."""
        contents = self.contents
        field = self.field if "stars" in contents.layers else None
        return contents.epoch_year, field, None if contents.all_figures else contents.catalog

    @cached_property
    def _familiar(self) -> Figures:
        targets = (self.contents.centre, *self.contents.forced)
        asked_for = [one.id for one in targets if one and one.kind == "asterism"]
        return familiar(asked_for, wide=not is_narrow(self.face))

    @cached_property
    def _asterisms(self) -> tuple[Strokes, Strokes]:
        return asterism_lines(self.face, self._familiar, *self._line_ends)

    @cached_property
    def shapes(self) -> Layers:
        """All that is shown but the lettering."""
        makers: dict[str, Callable[[], list[Shape]]] = {
            "milky-way": lambda: milky_way(self.j2000) if self._has_milky_way else [],
            "borders": lambda: [sky_lines.borders(self.j2000)],
            "galactic-equator": lambda: [sky_lines.galactic_equator(self.j2000)],
            "ecliptic": lambda: sky_lines.ecliptic(self.pen_face, self.contents.obliquity_deg),
            "precession": lambda: sky_lines.precession_path(self.j2000),
            "figures": lambda: [self.figures],
            "asterisms": lambda: [*self._asterisms],
            "stars": self.field.dots,
        }
        shown = {layer: makers[layer]() for layer in self.contents.drawn(list(makers))}
        return shown | {
            "deep-sky-tint": self.deep_sky.tints(self.face),
            "deep-sky": self.deep_sky.symbols(),
            "marks": self.marks.shapes() if self.marks else [],
        }

    @property
    def _has_milky_way(self) -> bool:
        return self.contents.milky_way_at_any_scale or shows_its_form(self.pen_face)

    def placer(self) -> Placer:
        """One that knows what is in the way."""
        placer = self.face.placer(grain_mm=0.25)
        if "stars" in self.contents.layers:
            self.field.reserve(placer)
        self.deep_sky.reserve(placer)
        if self.marks:
            self.marks.reserve(placer)
        if self.tracks:
            self.tracks.reserve(placer)
        if "figures" in self.shapes:
            placer.protect(self.figures.arcs, HIDDEN_SHARE)
        if "asterisms" in self.shapes:
            placer.protect(self._asterisms[0].arcs, 0)
        for layer, cost in _LINE_COSTS.items():
            for shape in self.shapes.get(layer, ()):
                if isinstance(shape, Strokes):
                    placer.add_clutter_lines(shape.arcs, cost)
        return placer

    def first_names(self, placer: Placer) -> dict[str, list[Shape]]:
        """What was forced, the landmarks, then the first-magnitude stars: they choose first."""
        contents, namer = self.contents, self._namer
        names = {
            "tracks": self.tracks.shapes(placer) if self.tracks else [],
            "mark-names": self.marks.names(self.face, placer)
            if self.marks and "mark-names" in contents.layers
            else [],
            "deep-sky-names": self._deep_sky_namer.forced(placer),
            "star-names": namer.forced(placer, contents.first_named_ids()),
            "constellation-names": self._constellation_names(placer, forced=True),
            "asterism-names": self._asterism_names(placer),
        }
        for target in contents.forced:
            words = {getattr(shape, "words", "") for shape in names[FORCED_LAYERS[target.kind][-1]]}
            words |= {getattr(shape, "words", "") for shape in names["mark-names"]}
            if not any(word.startswith((target.label, target.name)) for word in words):
                note(
                    f"--label {target.label} is not drawn: it is not on this chart, or has no room."
                )
        if "star-names" in contents.layers:
            names["star-names"] += namer.pole_star(placer)
        if "constellation-names" in contents.layers:
            first = {*LANDMARKS} - {*contents.forced_ids("constellation")}
            names["constellation-names"] += self._named(placer, first.__contains__)
        if "asterism-names" in contents.layers and _PLOUGH not in contents.forced_ids("asterism"):
            plough = {_PLOUGH: contents.words.say(f"asterism.{_PLOUGH}")}
            names["asterism-names"] += asterism_names(
                self.face, placer, plough, contents.epoch_year, insist=False
            )
        if "star-names" in contents.layers:
            names["star-names"] += namer.first_magnitude(placer)
        names["deep-sky-names"] += self._deep_sky_namer.landmarks(placer)
        return names

    def other_names(self, placer: Placer, first: dict[str, list[Shape]]) -> Layers:
        """The rest, in order of priority, joined to the first, and the stars that they leave."""
        writers: dict[str, Callable[[], list[Shape]]] = {
            "constellation-names": lambda: self._constellation_names(placer, forced=False),
            "star-names": lambda: self._namer.others(placer, self.contents.faintest_lettered_mag),
            "deep-sky-names": lambda: self._deep_sky_namer.others(placer),
            "precession-years": lambda: sky_lines.precession_years(self.j2000, placer),
            "bayer": lambda: self._namer.designations(
                placer, "bayer", self.contents.faintest_lettered_mag
            ),
            "flamsteed": lambda: self._namer.designations(placer, "flamsteed"),
        }
        shown = (*self.contents.layers, *self.contents.unasked_layers)
        lettering = first | {
            layer: first.get(layer, []) + write()
            for layer, write in writers.items()
            if layer in shown
        }
        if "stars" not in shown:
            return lettering
        return lettering | {"stars": self._unconfusing.clear_of_lettering(placer).dots()}

    @cached_property
    def _unconfusing(self) -> StarField:
        return (
            off_the_lines(self.field, self.figures.arcs) if "figures" in self.shapes else self.field
        )

    @cached_property
    def _namer(self) -> StarNamer:
        field, contents = self._unconfusing, self.contents
        if contents.catalog is None:
            asked_for = contents.forced_ids("star")
            field = replace(field, stars=stars_in(contents.words, field.stars, asked_for))
            field = with_cultures_names(field, contents.figures, asked_for)
        namer = StarNamer(field, self.face, longest_leader_mm=self.longest_leader_mm)
        if self.marks:
            namer.leave_unnamed(self.marks.at)
        return namer

    @cached_property
    def _deep_sky_namer(self) -> DeepSkyNamer:
        marks = self.marks if "mark-names" in self.contents.layers else None
        marked = set(marks.targets.ids) if marks else set()
        return DeepSkyNamer(self.deep_sky, self.face, self.contents, marked)

    def _constellation_names(self, placer: Placer, *, forced: bool) -> list[Shape]:
        wanted = self.contents.forced_ids("constellation")
        if forced:
            return self._named(placer, wanted.__contains__, insist=True) if wanted else []
        return self._named(placer, lambda abbreviation: abbreviation not in (*wanted, *LANDMARKS))

    def _asterism_names(self, placer: Placer) -> list[Shape]:
        """Those that were forced, under the names that they were asked for by."""
        asked = {one.id: one.name for one in self.contents.forced if one.kind == "asterism"}
        year = self.contents.epoch_year
        return asterism_names(self.face, placer, asked, year, insist=True) if asked else []

    def _named(
        self, placer: Placer, wanted: Callable[[str], bool], *, insist: bool = False
    ) -> list[Shape]:
        if self._narrow_field_names and not insist:
            return self._narrow_field_names.names(placer, wanted)
        figureless = insist or "borders" in self.contents.layers
        return self._figure_namer.names(placer, wanted, insist=insist, figureless=figureless)

    @cached_property
    def _narrow_field_names(self) -> NarrowFieldNames | None:
        """Only for a narrow field, and for figures that have borders."""
        figures = self.contents.figures
        if not is_narrow(self.face) or figures.starts is not bundled_figures().starts:
            return None
        return NarrowFieldNames(self.face, figures, self.contents.epoch_year)

    @cached_property
    def _figure_namer(self) -> ConstellationNamer:
        contents = self.contents
        return ConstellationNamer(
            self.face, contents.figures, self.figures.arcs, contents.epoch_year
        )


def squeezed_dot_size(face: Face) -> float:
    """Where a chart squeezes the sky, its dots shrink too, so that they stay apart."""
    usual_mm_per_rad = 26.0
    mm_per_rad = float(face.projection.scale(face.projection.axes[2]))
    return float(np.clip(mm_per_rad / face.size / usual_mm_per_rad, 0.55, 5) ** 0.5)
