"""From keywords to what a chart shows. The TypedDict lists the keywords that all charts take."""

import math
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING

from ..astronomy.sites import several
from ..language.words import load_words
from ..options import values
from ..options.layers import LayerChoice, LayerNames, LayerSet
from ..options.values import Value
from .own_stars import FileKeywords, Files

if TYPE_CHECKING:
    from ..sky_layers.sky_map import Contents


class ChartKeywords(FileKeywords, total=False):
    #: A town's name, in place of `lat` and `lon`.
    place: str | None
    #: The faintest magnitude drawn.
    mag: Value | None
    #: Names of stars, constellations or Messier objects that must be labelled.
    label: str | Iterable[str] | None
    #: How much larger than usual all lettering is.
    font_scale: Value
    #: Of the field of stars, in mm. Rims lie outside it.
    diameter: Value
    #: Degrees between almucantars, and between azimuths.
    alt_step: Value
    az_step: Value
    #: Ids of layers to add, and to leave out.
    show: LayerNames
    hide: LayerNames
    title: str | None


def layer_choice(
    keywords: ChartKeywords, layers: LayerSet, needs: Mapping[str, str] | None = None
) -> LayerChoice:
    values.refuse_unknown(keywords, ChartKeywords)
    return layers.choose(keywords.get("show"), keywords.get("hide"), needs)


def steps_deg(keywords: ChartKeywords, usual_deg: tuple[float, float]) -> tuple[float, float]:
    return (
        values.step_deg("--alt-step", keywords.get("alt_step", usual_deg[0])),
        values.step_deg("--az-step", keywords.get("az_step", usual_deg[1])),
    )


def contents(
    keywords: ChartKeywords,
    chosen: LayerChoice,
    layers: LayerSet,
    files: Files,
    *,
    epoch_year: float,
    usual_mag: float,
    obliquity_deg: float | None = None,
) -> "Contents":
    from ..astronomy.names import find
    from ..sky_layers.sky_map import Contents

    mag, hidden = keywords.get("mag"), (*chosen.hide, *files.unused_layers())
    has_objects = files.catalog is not None and bool((files.catalog.kinds != "").any())
    chosen = LayerChoice(
        (*chosen.show, *["deep-sky"] * (has_objects and "deep-sky" not in hidden)), hidden
    )
    return Contents(
        epoch_year=epoch_year,
        obliquity_override_deg=obliquity_deg,
        faintest_mag=files.faintest_mag(mag, usual_mag),
        faintest_deep_sky_mag=math.inf
        if mag is None or files.catalog is None
        else values.magnitude(mag),
        catalog=files.catalog,
        marks=files.marks,
        figures=files.figures,
        all_figures="figures" in chosen.show or keywords.get("figures") is not None,
        layers=chosen.of(layers),
        forced=[
            find("--label", str(name), epoch_year, files.catalog)
            for name in several(keywords.get("label"))
        ],
        words=load_words("en"),
        font_scale=values.font_scale(keywords.get("font_scale", 1)),
    )
