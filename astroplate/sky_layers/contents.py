"""What a chart is asked to show of the sky."""

import math
from collections.abc import Mapping, Sequence, Sized
from functools import cached_property
from typing import TYPE_CHECKING

from ..astronomy import epoch
from ..astronomy.deep_sky import ngc
from ..astronomy.names.lookup import Target
from ..astronomy.stars.constellations import Figures
from ..astronomy.stars.table import ObservingList, Stars
from ..frozen import frozen
from ..language.words import Words

if TYPE_CHECKING:
    from ..astronomy.solar_system.tracks import Track

#: The layers that a forced label needs, by the kind of its object.
FORCED_LAYERS = {
    "star": ("star-names",),
    "constellation": ("constellation-names",),
    "asterism": ("asterisms", "asterism-names"),
    "deep-sky": ("deep-sky", "deep-sky-names"),
}
DEEP_SKY_LAYERS = ("deep-sky-tint", "deep-sky", "deep-sky-names")


@frozen
class Contents:
    """What is to be drawn of the sky."""

    epoch_year: float
    #: None for the epoch's own.
    obliquity_override_deg: float | None
    faintest_mag: float
    #: None for the bundled stars.
    catalog: Stars | None
    marks: Sequence[ObservingList]
    figures: Figures
    #: Infinite for all of a catalogue's deep-sky objects, or the bundled ones that suit the scale.
    faintest_deep_sky_mag: float
    #: Whether to draw figure lines whose stars the catalogue lacks.
    all_figures: bool
    #: The ids of the layers that were chosen.
    layers: tuple[str, ...]
    #: What must be labelled, whatever else gives way.
    forced: Sequence[Target]
    font_scale: float
    words: Words
    #: Of a region's chart. A star there is drawn however faint, and named if any stars are.
    centre: Target | None = None
    #: Whether `faintest_mag` holds only where there is room for so many stars.
    by_room: bool = False
    #: Whether the Milky Way was asked for by name, and so is drawn even in a narrow field.
    milky_way_at_any_scale: bool = False
    tracks: Sequence["Track"] = ()
    #: Even if they were not chosen, these hold the centre's object and the Magellanic Clouds.
    unasked_layers: tuple[str, ...] = DEEP_SKY_LAYERS
    #: Whether a chart with few deep-sky objects goes on to fainter ones, as an atlas does.
    deeper_where_empty: bool = False
    #: Fainter stars get no name or Bayer letter unasked.
    faintest_lettered_mag: float = math.inf

    @cached_property
    def obliquity_deg(self) -> float:
        return self.obliquity_override_deg or epoch.obliquity_deg(self.epoch_year)

    def forced_ids(self, kind: str) -> list[str]:
        return [target.id for target in self.forced if target.kind == kind]

    @property
    def wanted_stars(self) -> list[Target]:
        """Those that are drawn however faint."""
        targets = (self.centre, *self.forced)
        return [target for target in targets if target and target.kind == "star"]

    @property
    def centre_deep_sky_id(self) -> str:
        """Empty if the chart is of something else."""
        if self.centre and self.centre.kind == "asterism":
            return ngc.CLUSTER_OF_ASTERISM.get(self.centre.id, "")
        return self.centre.id if self.centre and self.centre.kind == "deep-sky" else ""

    def wanted_deep_sky_ids(self, layer: str = "deep-sky") -> list[str]:
        """Those that are in that layer however faint."""
        shown = layer in (*self.layers, *self.unasked_layers)
        ids = [self.centre_deep_sky_id if shown else "", *self.forced_ids("deep-sky")]
        return list(filter(None, dict.fromkeys(ids)))

    def first_named_ids(self) -> list[str]:
        if "star-names" in self.layers:
            return [target.id for target in self.wanted_stars]
        return self.forced_ids("star")

    def drawn_of(self, order: Sequence[str], shapes: Mapping[str, Sized]) -> list[str]:
        """Those that are `drawn`, and the unasked ones and the tints if they hold anything."""
        always = {*self.drawn(order)} - {"deep-sky-tint"}
        possible = (*self.layers, *self.unasked_layers)
        return [one for one in order if one in always or (one in possible and shapes.get(one))]

    def drawn(self, order: Sequence[str]) -> list[str]:
        """The chosen layers, and those that the forced labels stand in."""
        needed = {layer for target in self.forced for layer in FORCED_LAYERS[target.kind]}
        return [layer for layer in order if layer in self.layers or layer in needed]
