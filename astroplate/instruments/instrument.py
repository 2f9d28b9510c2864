"""What all the parts of one astrolabe share, so that they fit together."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from ..astronomy import epoch
from ..astronomy.places.sites import Site, find_sites
from ..drawing.blank import Blank
from ..drawing.holes import pin_hole_mm
from ..drawing.model import Drawing, Frame, Layers, compose
from ..drawing.pages.captions import caption
from ..drawing.shapes import Shape, Strokes
from ..frozen import frozen
from ..geometry import Arcs, Eye
from ..language.words import Words
from ..lazy import Lazy
from ..options.layers import LayerChoice, LayerSet
from ..options.quantities import limit_by_diameter
from ..sky_layers.face import Face
from .options import LOAD_TRADITION, PLATE_DIAMETER_MM, HemisphereOptions, InstrumentOptions

if TYPE_CHECKING:
    from .traditions.tradition import Tradition

_ENGRAVED_WORDS: Lazy[Callable[..., Words]] = Lazy(
    "instruments.traditions.lettering:engraved_words"
)
# Outside the plate the mater has a plain band, which the tab enters and the rete's scale covers.
_BAND_MM, _LIMB_MM = 5.2, 13.0
_PIN_RADIUS_MM = 1.5
# A pin that is cut from sheet needs room for its wedge's slot.
_WORKSHOP_PIN_MM = 8.0
# The rete ends just inside the limb's scales.
_PLAY_MM = 0.4
_TAB_HALF_WIDTH_MM, _TAB_HEIGHT_MM = 3.5, 3.2


@frozen
class Instrument:
    options: InstrumentOptions
    words: Words
    #: The pole projected from.
    eye: Eye
    layers: LayerChoice
    #: Empty on the parts of a kit, whose title is the cover's.
    title: str

    @staticmethod
    def at(sites: Sequence[Site], options: InstrumentOptions, words: Words) -> "Instrument":
        """The first site that is off the equator chooses the hemisphere."""
        limit_by_diameter(options, "pin", options.diameter / 8)
        eye = options.eye_at(next((site.lat_deg for site in sites if site.lat_deg), 0))
        has_longitude = any(site.lon_deg is not None for site in sites)
        needs = {} if has_longitude else dict.fromkeys(("qibla", "qibla-name"), "--lon")
        chosen = options.layer_choice(needs)
        if options.tradition != "modern":
            tradition = LOAD_TRADITION.load()(options.tradition)
            shown = (layer for layer in tradition.show if layer not in chosen.hide)
            hidden = (layer for layer in tradition.hide if layer not in chosen.show)
            chosen = LayerChoice((*chosen.show, *shown), (*chosen.hide, *hidden))
        return Instrument(options, words, eye, chosen, options.title)

    @staticmethod
    def of(options: HemisphereOptions, words: Words) -> "Instrument":
        return Instrument.at(find_sites(options.place, options.lat), options, words)

    @property
    def tradition(self) -> "Tradition | None":
        """None for a modern one."""
        name = self.options.tradition
        return None if name == "modern" else LOAD_TRADITION.load()(name)

    @cached_property
    def engraved(self) -> Words:
        """What is written on the instrument itself. `words` are for captions and instructions."""
        return _ENGRAVED_WORDS.load()(self.tradition, self.words) if self.tradition else self.words

    @property
    def diameter_mm(self) -> float:
        """Of the outer tropic."""
        return self.options.diameter

    @property
    def epoch_year(self) -> float:
        return self.options.epoch

    @cached_property
    def obliquity_deg(self) -> float:
        return self.options.obliquity or epoch.obliquity_deg(self.epoch_year)

    @property
    def pole(self) -> int:
        """1 with the north pole at the pivot, -1 with the south."""
        return 1 if self.eye == "south" else -1

    @cached_property
    def face(self) -> Face:
        """Projects hour angle and declination."""
        edge_deg = -self.pole * self.obliquity_deg
        return Face.polar(
            self.diameter_mm,
            edge_deg,
            self.eye,
            usual_diameter_mm=PLATE_DIAMETER_MM,
            words=self.engraved,
        )

    @property
    def size(self) -> float:
        return self.face.size

    @property
    def limb_radius_mm(self) -> float:
        """Where the limb's scales begin."""
        return self.face.radius_mm + _BAND_MM * self.size

    @property
    def outer_radius_mm(self) -> float:
        return self.limb_radius_mm + _LIMB_MM * self.size

    @property
    def pin_radius_mm(self) -> float:
        usual_mm = min(_PIN_RADIUS_MM * self.size, self.diameter_mm / 60)
        return self.options.pin / 2 if self.options.pin else usual_mm

    @property
    def workshop_pin_mm(self) -> float:
        """The hole's diameter in a part that is cut or printed in 3D."""
        hole_mm = min(_WORKSHOP_PIN_MM, self.diameter_mm / 12.5)
        if machine := self.options.machine:
            hole_mm = pin_hole_mm(hole_mm, machine.thickness_mm, most_mm=self.diameter_mm / 7)
        return self.options.pin or hole_mm

    @property
    def hole_radius_mm(self) -> float:
        """What lettering keeps off: a machine's hole is larger than the one in paper."""
        return self.workshop_pin_mm / 2 if self.options.machine else self.pin_radius_mm

    @property
    def rete_radius_mm(self) -> float:
        return self.limb_radius_mm - _PLAY_MM

    def blank(self, contours: Arcs) -> Blank:
        return Blank(contours, self.workshop_pin_mm)

    def plate_edge(self, tab_clearance_mm: float = 0.0) -> Arcs:
        """All round a plate and its tab."""
        tab = self.tab(tab_clearance_mm)
        return Arcs.chained(
            [tab, Arcs.through(tab.end[-1], -1j * self.face.radius_mm, tab.start[0])]
        )

    def tab(self, clearance_mm: float = 0.0) -> Arcs:
        """The three sides of the tab at the top of a plate, from right to left."""
        radius_mm = self.face.radius_mm
        half_mm = min(_TAB_HALF_WIDTH_MM * self.size, radius_mm / 12) + clearance_mm
        foot_mm = np.sqrt(radius_mm**2 - half_mm**2)
        top_mm = radius_mm + _TAB_HEIGHT_MM * self.size + clearance_mm
        right = half_mm + 1j * np.array([foot_mm, top_mm])
        return Arcs.polyline(np.append(right, -right[::-1].conj()))

    def centre_mark(self, at: complex = 0j) -> list[Shape]:
        """The hole for the pin, with a cross to prick it by."""
        arms = self.pin_radius_mm * np.array([1, 1j])
        return [
            Strokes(Arcs.rings(at, self.pin_radius_mm), "mark"),
            Strokes(Arcs.segments(at - arms, at + arms), "minor-tick"),
        ]

    def epoch_details(self) -> list[str]:
        tilt = self.words.degrees(self.options.obliquity or round(self.obliquity_deg, 3))
        return [self.words.epoch(self.epoch_year), self.words.say("obliquity", angle=tilt)]

    def hemisphere_detail(self) -> str:
        return self.words.say("northern" if self.eye == "south" else "southern")

    def finished(
        self,
        layers: LayerSet,
        shapes: Layers,
        *,
        name: str,
        description: Sequence[str],
        extent: Frame,
        blank: Blank,
        unbroken: Collection[str] = (),
    ) -> Drawing:
        """A part with its centre mark and caption. The description's first item is the heading."""
        heading, *details = filter(None, [self.title, *description])
        top_mm = extent.bottom - 4 * self.size
        below = caption(heading, details, top_mm=top_mm, width_mm=extent.width, size=self.size)
        drawing = compose(
            {"centre": self.centre_mark(), "caption": below, **shapes},
            self.layers.of(layers),
            extent=extent,
            title=self.words.listed([heading, *details]),
            name=name,
            pen_scale=self.size,
            unbroken=("centre", "outline", "tab", *unbroken),
        )
        return replace(drawing, blank=blank)
