"""From a chart's options to what it shows of the sky."""

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING, Protocol

from ..astronomy.names.lookup import Target
from ..astronomy.names.translated import figures_in
from ..errors import InputError
from ..language.words import Words
from ..options.layers import LayerChoice, LayerSet
from ..readers.own_stars import OwnStars
from ..sky_layers.contents import DEEP_SKY_LAYERS, Contents
from .names import labelled

if TYPE_CHECKING:
    from ..astronomy.solar_system.tracks import Track


class ContentOptions(Protocol):
    """Those of a chart or an atlas."""

    @property
    def mag(self) -> float | None: ...

    @property
    def label(self) -> Sequence[str]: ...

    @property
    def figures(self) -> object: ...

    @property
    def font_scale(self) -> float: ...

    @property
    def deep_sky_mag(self) -> float | None: ...


def chart_contents(
    options: ContentOptions,
    words: Words,
    own: OwnStars,
    *,
    chosen: LayerChoice,
    layers: LayerSet,
    epoch_year: float,
    usual_mag: float,
    obliquity_deg: float | None = None,
    always_named: Sequence[str] = (),
    centre: Target | None = None,
    tracks: Sequence["Track"] = (),
) -> Contents:
    shown, hidden = chosen.show, (*chosen.hide, *own.unused_layers())
    if not tracks:
        hidden = (*hidden, "tracks")
    elif "tracks" not in hidden and any(track.mover.id == "Sun" for track in tracks):
        # Its degrees would be taken for the Sun's days.
        hidden = (*hidden, "ecliptic")
    has_deep_sky = own.catalog is not None and bool((own.catalog.kinds != "").any())
    deep_sky_mag = options.deep_sky_mag
    if deep_sky_mag is not None and "deep-sky" in hidden:
        raise InputError("--deep-sky-mag has nothing to draw with --hide deep-sky. Leave one out.")
    if (has_deep_sky or deep_sky_mag is not None) and "deep-sky" not in hidden:
        shown = (*shown, "deep-sky")
    if has_deep_sky and deep_sky_mag is None:
        deep_sky_mag = options.mag
    if options.figures is not None and "asterisms" not in shown:
        # They belong to our own figures.
        hidden = (*hidden, "asterisms")
    forced = labelled(
        options.label,
        words,
        epoch_year,
        own.catalog,
        always_named=always_named,
        options=options,
    )
    return Contents(
        epoch_year=epoch_year,
        obliquity_override_deg=obliquity_deg,
        faintest_mag=own.faintest_mag(options.mag, usual_mag),
        faintest_deep_sky_mag=math.inf if deep_sky_mag is None else deep_sky_mag,
        unasked_layers=LayerChoice(shown, hidden).of(LayerSet(DEEP_SKY_LAYERS)),
        catalog=own.catalog,
        marks=own.marks,
        figures=figures_in(words, own.figures),
        all_figures="figures" in shown or options.figures is not None,
        layers=LayerChoice(shown, hidden).of(layers),
        forced=forced,
        centre=centre,
        by_room=options.mag is None and own.catalog is None,
        milky_way_at_any_scale="milky-way" in shown,
        font_scale=options.font_scale,
        words=words,
        tracks=tracks,
    )
